import { describe, expect, test } from "bun:test";
import {
  CLAUDE,
  CLAUDE_MARKET,
  COPILOT_MARKET,
  marketplace,
  PACKAGE,
  plugin,
  skillFile,
  useSandboxes,
} from "../testing/sandbox.ts";

const { repository, released } = useSandboxes();

const versioned = (name, line) => skillFile(name).replace("\n---\n", `\n${line}\n---\n`);

/** Releases the last of `versions` after the others, and expects every file to be as `filesAt` has it. */
function expectRelease(filesAt, versions, ...flags) {
  const repo = released(filesAt, versions.slice(0, -1));
  const version = versions.at(-1);
  repo.must([...repo.script("execute"), version, "--bump-only", "--no-new-manifests", ...flags]);
  for (const step of ["--commit", "--push"]) repo.must([...repo.script("execute"), version, step]);
  repo.write(filesAt(version));
  expect(repo.git("diff", "HEAD")).toBe("");
  expect(repo.remoteGit("tag", "--points-at", "main")).toBe(`v${version}`);
}

describe("every version", () => {
  test("in any host's manifest and marketplace, and in each known file, but not metadata.version", () => {
    const filesAt = (version) => ({
      [CLAUDE]: plugin(version),
      ".unheard-of-plugin/plugin.json": plugin(version),
      ".plugin/plugin.json": plugin(version),
      "plugin.json": plugin(version),
      "acme-extension.json": plugin(version),
      ".acme-plugin/marketplace.json": marketplace([{ ...plugin(version), source: "." }], { version: "1.0.0" }),
      ".agents/plugins/marketplace.json": {
        plugins: [{ ...plugin(version), source: { source: "local", path: "./" } }],
      },
      ".odd-plugin/marketplace.json": { version: "2", plugins: [{ id: "kit", source: "https://example.com/a/b" }] },
      ".github/.release-please-manifest.json": { ".": version, tools: "1.0.0" },
      "SKILL.md": versioned("top", `version: ${version} # Keep\nmetadata:\n  version: '${version}'`),
      VERSION: `v${version}\n`,
      "CITATION.cff": `cff-version: 1.0.0\nversion: "${version}"\n`,
      "pyproject.toml": `[tool.x]\nversion = "1.0.0"\n\n[project]\nname = "my_kit"\nversion = "${version}"\n`,
      "uv.lock": `[[package]]\nname = "dep"\nversion = "1.0.0"\n\n[[package]]\nname = "my-kit"\nversion = "${version}"\n`,
      "skills/alpha/SKILL.md": versioned("alpha", "version: 1.0.0"),
      "tools/package.json": { name: "tools", version: "1.0.0" },
      [`tests/fixtures/${CLAUDE}`]: plugin("1.0.0"),
    });
    expectRelease(filesAt, ["1.0.0", "1.1.0"]);
  });

  test("in what .version-bump.json and release-please list", () => {
    const filesAt = (version) => ({
      [CLAUDE]: plugin(version),
      ".version-bump.json": {
        files: [
          { path: "meta/app.json", field: "builds.1.number" },
          { path: "meta/chart.yaml", key: "app.version" },
          { path: "gone.json", field: "version" },
        ],
        prose: [{ path: "GUIDE.md", prefix: "Version:" }],
      },
      "meta/app.json": { builds: [{ number: "1.0.0" }, { number: version }] },
      "meta/chart.yaml": `app:\n  version: ${version}\n`,
      "GUIDE.md": `Version: ${version}\nBegan as 1.0.0.\nVersion: 0.0.1\n`,
      ".release-please-manifest.json": { ".": version },
      "release-please-config.json": {
        packages: { ".": { "extra-files": ["src/a.ts", { type: "json", path: "b.json", jsonpath: "$.list[0].v" }] } },
      },
      "src/a.ts": `const own = "${version}"; // x-release-please-version\nconst other = "1.0.0";\n`,
      "b.json": { list: [{ v: version }] },
    });
    expectRelease(filesAt, ["1.0.0", "1.1.0"]);
  });

  test("wherever the maintainers' last bump changed nothing else", () => {
    const filesAt = (version) => ({
      [CLAUDE]: plugin(version),
      [CLAUDE_MARKET]: { ...marketplace([{ name: "kit", source: "./" }]), version },
      "README.md": `![](badge/version-${version}-blue)\nNeeds tool 1.1.0.\n`,
      "lib/about.py": `__version__ = "${version}"\r\n`,
      "skills/alpha/SKILL.md": versioned("alpha", `metadata:\n  version: "${version}"`),
      ".editor/skills/alpha/SKILL.md": versioned("alpha", `version: ${version}`),
      "runner/package.json": { name: "runner", version },
      "runner/package-lock.json": { version, packages: { "": { version }, "node_modules/a": { version: "1.1.0" } } },
    });
    expectRelease(filesAt, ["1.0.0", "1.1.0", "1.2.0"]);
  });

  test("but not a release's news, or a skill that has its own version among others", () => {
    const filesAt = (version) => ({
      [CLAUDE]: plugin(version),
      "README.md": `## New in ${version}\n`,
      "skills/alpha/SKILL.md": versioned("alpha", `version: ${version}`),
      "skills/beta/SKILL.md": versioned("beta", "version: 3.0.0"),
    });
    const repo = released(filesAt, ["1.0.0", "1.1.0"]);
    expect(repo.data("execute", "1.2.0", "--bump-only").leftovers).toEqual([
      "README.md:1: ## New in 1.1.0",
      "skills/alpha/SKILL.md:4: version: 1.1.0",
    ]);
  });

  test("in the files that --bump-in names, which need not be named again", () => {
    const filesAt = (version) => ({
      [CLAUDE_MARKET]: marketplace([{ name: "kit", source: "./" }], { version }),
      "docs/use.md": `Install ${version}, not 11.0.0 or 1.0.0-rc.1.\n`,
    });
    expectRelease(filesAt, ["1.0.0", "1.1.0"], "--bump-in", CLAUDE_MARKET, "--bump-in", "docs/use.md");
  });

  test("in an entry that pins this repository's last tag, and in no other", () => {
    const pin = (name, repo, version) => ({ name, version, source: { source: "github", repo, ref: `v${version}` } });
    const filesAt = (version) => ({
      [CLAUDE]: plugin(version),
      [CLAUDE_MARKET]: marketplace([
        pin("kit", "Acme/skills", version),
        pin("kit-old", "acme/skills", "0.9.0"),
        pin("far", "acme/far", "1.0.0"),
      ]),
    });
    expectRelease(filesAt, ["1.0.0", "1.1.0"]);
  });

  test("in a host's manifest that missed the last bump", () => {
    const repo = released((version) => ({ [CLAUDE]: plugin(version), "plugin.json": plugin() }), ["1.0.0", "1.1.0"]);
    expect(repo.preflight()).toMatchObject({ status: 0, stdout: expect.stringContaining('plugin.json has "1.0.0"') });
    repo.prepare("1.2.0");
    expect(repo.json("plugin.json").version).toBe("1.2.0");
  });
});

test("what is left is named, and never passed off as every manifest", () => {
  const repo = repository({
    [CLAUDE_MARKET]: marketplace([{ ...plugin(), source: "./" }], { version: "1.0.0" }),
    [COPILOT_MARKET]: null,
    ".acme-plugin/plugin.json": plugin("0.2.0"),
    ".version-bump.json": { audit: { exclude: ["archive/"] } },
    "archive/old.md": "1.0.0\n",
    "CHANGELOG.md": "## 1.0.0\n",
    "docs/é.md": "Not 21.0.0 or 1.0.0.1\nGet v1.0.0.\nOr 1.0.0\n",
  });
  const preflight = repo.preflight().stdout;
  expect(repo.data("execute", "1.1.0", "--bump-only")).toMatchObject({
    leftAlone: [".acme-plugin/plugin.json (has its own version, 0.2.0)"],
    leftovers: [
      `${CLAUDE_MARKET}: metadata.version, which versions the catalogue`,
      "docs/é.md:2: Get v1.0.0. (and 1 more line)",
    ],
  });
  expect(preflight + repo.execute("1.1.0", "--bump-only").stdout).not.toMatch(/every manifest/i);
  repo.execute("1.1.0", "--commit");
  expect(repo.execute("1.1.0", "--push").stdout).toContain("docs/é.md:2");
});

test("no version is added where the maintainers keep none", () => {
  const files = {
    [PACKAGE]: { name: "kit", private: true },
    [CLAUDE_MARKET]: marketplace([{ name: "kit", source: "./" }]),
  };
  expectRelease((version) => ({ ...files, [CLAUDE]: plugin(version) }), ["1.0.0", "1.1.0"]);
});

test("a package.json that versions something else is left alone", () => {
  const repo = released((version) => ({ [CLAUDE]: plugin(version), [PACKAGE]: plugin("7.0.0") }), ["1.0.0", "1.1.0"]);
  expect(repo.preflight().status).toBe(0);
  expect(repo.data("analyze").currentVersion).toBe("1.1.0");
  repo.prepare("1.2.0");
  expect(repo.json(PACKAGE).version).toBe("7.0.0");
});

test("a second bump replaces the first, in lines too", () => {
  const repo = released((version) => ({ [CLAUDE]: plugin(version), "a.txt": `At ${version}\n` }), ["1.0.0", "1.1.0"]);
  repo.execute("1.1.1", "--bump-only");
  repo.prepare("1.2.0");
  expect([repo.git("show", "HEAD:a.txt"), repo.git("status", "--porcelain")]).toEqual(["At 1.2.0", ""]);
});

test("--bump-in refuses a file that is not there or lacks the version", () => {
  const repo = repository();
  expect(repo.execute("1.1.0", "--bump-only", "--bump-in", "gone.md").stderr).toContain("is not in the repository");
  expect(repo.execute("1.1.0", "--bump-only", "--bump-in", "skills/beta/SKILL.md").stderr).toContain(
    "does not have 1.0.0",
  );
  expect(repo.git("status", "--porcelain")).toBe("");
});
