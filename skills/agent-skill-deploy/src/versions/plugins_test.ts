import { describe, expect, test } from "bun:test";
import {
  CLAUDE,
  CLAUDE_MARKET,
  marketplace,
  NO_MANIFESTS,
  PACKAGE,
  plugin,
  skillFile,
  useSandboxes,
} from "../testing/sandbox.ts";

const { repository, released } = useSandboxes();

/** A marketplace of plugins in subfolders, by name and version. */
function catalogue(versions) {
  const names = Object.keys(versions);
  const entries = names.map((name) => ({ name, version: versions[name], source: `./plugins/${name}` }));
  const files = names.flatMap((name) => [
    [`plugins/${name}/${CLAUDE}`, { name, version: versions[name] }],
    [`plugins/${name}/skills/help/SKILL.md`, skillFile("help")],
  ]);
  return { ...NO_MANIFESTS, skills: null, [CLAUDE_MARKET]: marketplace(entries), ...Object.fromEntries(files) };
}

function twoPlugins(changes = {}) {
  const repo = repository({ ...catalogue({ red: "1.0.0", blue: "2.0.0" }), ...changes }, null);
  repo.commit("fix: mend red", { "plugins/red/skills/help/a.md": "a\n" });
  return repo;
}

describe("--plugin", () => {
  test("has its own version, commits, skills and tag, and leaves the root and the others alone", () => {
    const repo = twoPlugins({
      [PACKAGE]: plugin(),
      "plugins/red/.acme-plugin/plugin.json": { name: "red", version: "1.0.0" },
      ".acme-plugin/plugins/red.json": { name: "red", version: "1.0.0" },
      ".acme-plugin/plugins/green.json": { name: "green", version: "1.0.0" },
    });
    repo.commit("feat!: redo blue", { "plugins/blue/skills/help/SKILL.md": "Broken" });
    expect(repo.data("preflight", "--plugin", "red")).toMatchObject({
      ok: true,
      skills: [{ folder: "plugins/red/skills/help" }],
    });
    expect(repo.preflight("--plugin", "blue").status).toBe(1);
    expect(repo.data("analyze", "--plugin", "red")).toMatchObject({
      commits: { total: 1 },
      recommendation: { tag: "red--v1.0.1" },
    });

    repo.execute("1.0.1", "--bump-only", "--plugin", "red");
    repo.execute("1.0.1", "--commit");
    expect(repo.committed()).toEqual([
      ".acme-plugin/plugins/red.json",
      CLAUDE_MARKET,
      "plugins/red/.acme-plugin/plugin.json",
      `plugins/red/${CLAUDE}`,
    ]);
    expect(repo.execute("1.0.1", "--push").status).toBe(0);
    expect([repo.remoteGit("tag"), Object.keys(repo.gh().releases)]).toEqual(["red--v1.0.1", ["red--v1.0.1"]]);
    expect(repo.data("analyze", "--plugin", "red")).toMatchObject({
      lastReleaseTag: "red--v1.0.1",
      commits: { total: 0 },
    });
    expect(repo.data("analyze").pluginsChanged.map(({ name }) => name)).toEqual(["blue"]);
  });

  test("does not keep the root from taking the same version next", () => {
    const repo = twoPlugins({ [PACKAGE]: plugin(), "SKILL.md": skillFile("top") });
    repo.prepare("1.1.0", "--plugin", "red");
    repo.prepare("1.1.0");
    expect([repo.committed(), repo.git("tag", "--points-at", "HEAD")]).toEqual([[PACKAGE], "v1.1.0"]);
  });

  test("takes the form of its siblings' tags", () => {
    const repo = twoPlugins();
    repo.git("tag", "blue@2.0.0");
    expect(repo.data("execute", "1.0.1", "--dry-run", "--plugin", "red").tag).toBe("red@1.0.1");
  });

  test("given twice makes one commit and a tag for each; with the root, one tag", () => {
    const repo = twoPlugins({ [PACKAGE]: plugin() });
    expect(repo.data("execute", "3.0.0", "--dry-run", "--plugin", "red,.").tags).toEqual(["v3.0.0"]);
    repo.prepare("3.0.0", "--plugin", "red", "--plugin", "blue");
    repo.execute("3.0.0", "--push");
    expect(Object.keys(repo.gh().releases)).toEqual(["red--v3.0.0", "blue--v3.0.0"]);
  });

  test("is repeated in the command for the next step, with the root", () => {
    const repo = twoPlugins({ [PACKAGE]: plugin() });
    const step = (name) => repo.execute("3.0.0", name, "--plugin", "red,.").stdout;
    expect(step("--bump-only")).toContain("Next: --plugin red --plugin . --commit");
    expect(step("--pull-request")).toContain("3.0.0 --plugin red --plugin . --tag");
  });

  test("catches an entry that disagrees with its plugin", () => {
    const repo = twoPlugins({ [`plugins/red/${CLAUDE}`]: { name: "red", version: "1.2.0" } });
    const mismatch = `1.2.0 in plugins/red/${CLAUDE}; 1.0.0 in ${CLAUDE_MARKET} (red)`;
    expect(repo.preflight("--plugin", "red")).toMatchObject({ status: 1, stdout: expect.stringContaining(mismatch) });
    expect(repo.preflight()).toMatchObject({ status: 0, stdout: expect.stringContaining(mismatch) });
  });

  test.each(["preflight", "analyze"])("%s refuses an unknown one", (script) => {
    expect(twoPlugins()[script]("--plugin", "rad")).toMatchObject({
      status: 1,
      output: expect.stringContaining('did you mean "red"?'),
    });
  });

  test("works for entries that share the root, each with its list of skills", () => {
    const entry = (name, version) => ({ name, version, source: "./", strict: false, skills: [`./skills/${name}`] });
    const repo = repository(
      { ...NO_MANIFESTS, [CLAUDE_MARKET]: marketplace([entry("alpha", "1.0.0"), entry("beta", "2.0.0")]) },
      null,
    );
    repo.commit("fix: one", { "skills/beta/a.md": "a\n" });
    expect(repo.data("analyze").pluginsChanged).toMatchObject([{ name: "beta" }]);
    expect(repo.data("preflight", "--plugin", "beta")).toMatchObject({ ok: true, skills: [{ name: "beta" }] });
    repo.prepare("2.0.1", "--plugin", "beta");
    expect(repo.json(CLAUDE_MARKET).plugins.map(({ version }) => version)).toEqual(["1.0.0", "2.0.1"]);
  });
});

describe("--plugin beside a root that has its own releases", () => {
  const { skills: _kept, ...plugins } = catalogue({ red: "0.1.0", blue: "0.2.0" });
  const withRoot = (tag = "v1.0.0") => repository({ ...plugins, [CLAUDE]: plugin(), "README.md": "Red 0.1.0\n" }, tag);
  const warnings = (repo, version, ...args) => repo.data("execute", version, "--plugin", "red", ...args).warnings;

  test("warns at every step that the root's changes stay behind, unless the root is named too", () => {
    const repo = withRoot();
    repo.commit("fix: one", { "skills/alpha/a.md": "a\n" });
    expect(warnings(repo, "1.1.0", "--dry-run", "--plugin", ".")).toEqual([]);
    for (const step of ["--dry-run", "--bump-only", "--commit", "--push"]) {
      expect(warnings(repo, "1.1.0", step)).toEqual([expect.stringMatching(/since v1\.0\.0.*`--plugin \.`/)]);
    }
  });

  test("warns of a commit that changed both the root and a plugin", () => {
    const repo = withRoot();
    repo.commit("fix: both", { "skills/alpha/a.md": "a\n", "plugins/red/a.md": "a\n" });
    expect(warnings(repo, "1.1.0", "--dry-run")).toEqual([expect.stringContaining("`--plugin .`")]);
  });

  test("warns of a root that was never released", () => {
    expect(warnings(withRoot(null), "1.1.0", "--dry-run")).toEqual([expect.stringContaining("`--plugin .`")]);
  });

  test("does not take the plugins' work and releases for the root's", () => {
    const repo = withRoot();
    repo.commit("fix: both", { "plugins/red/a.md": "a\n", "plugins/blue/a.md": "a\n" });
    repo.write({ "README.md": "Red 0.3.0\n" });
    repo.prepare("0.3.0", "--plugin", "red", "--include", "README.md");
    expect(warnings(repo, "0.4.0", "--dry-run")).toEqual([]);
  });

  test("says nothing of a root that only lists plugins", () => {
    const repo = twoPlugins({ [PACKAGE]: plugin() });
    repo.commit("docs: explain", { "README.md": "Plugins\n" });
    expect(warnings(repo, "1.1.0", "--dry-run")).toEqual([]);
  });
});

describe("without --plugin", () => {
  test("a catalogue lists the plugins that changed, finds their skills, and releases nothing", () => {
    const repo = twoPlugins();
    expect(repo.data("analyze")).toMatchObject({
      needsPlugin: true,
      pluginsChanged: [{ name: "red", version: "1.0.0" }],
    });
    expect(repo.preflight().stdout).toMatch(/2 skills.*changed since its last release: red\n.*with 1 warning/s);
    expect(repo.data("analyze", "--plugin", ".").needsPlugin).toBe(false);
    const before = repo.snapshot();
    for (const step of ["--dry-run", "--bump-only", "--commit"]) {
      expect(repo.execute("3.0.0", step)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining("release: red."),
      });
    }
    expect(repo.snapshot()).toEqual(before);
  });

  test("another plugin's commits and skills do not decide the root's version", () => {
    const { skills: _kept, ...files } = catalogue({ red: "2.0.0" });
    const repo = repository({ ...files, [CLAUDE]: plugin() });
    repo.commit("feat!: drop help", { "plugins/red/skills": null });
    repo.commit("fix: one", { "skills/alpha/a.md": "a\n" });
    expect(repo.data("analyze")).toMatchObject({
      recommendation: { version: "1.0.1" },
      pluginsChanged: [{ name: "red" }],
    });
  });

  test("plugins that have been bumped together are released together", () => {
    const repo = released((version) => catalogue({ red: version, blue: version }), ["1.0.0", "1.1.0"]);
    repo.prepare("1.2.0");
    expect(repo.committed()).toEqual([CLAUDE_MARKET, `plugins/blue/${CLAUDE}`, `plugins/red/${CLAUDE}`]);
    expect(repo.git("tag", "--points-at", "HEAD")).toBe("v1.2.0");
  });

  test("a plugin that had the new version all along does not stop the push", () => {
    const filesAt = (version) => ({
      ...catalogue({ red: version, blue: version, green: "0.1.0" }),
      [`plugins/green/${CLAUDE}`]: { name: "green", version: "1.2.0" },
    });
    const repo = released(filesAt, ["1.0.0", "1.1.0"]);
    repo.prepare("1.2.0");
    expect(repo.data("execute", "1.2.0", "--push")).toMatchObject({ ok: true, tag: "v1.2.0" });
  });

  test.each([[[]], [["--plugin", "red"]]])("a repository's only plugin is the collection (%j)", (flags) => {
    const repo = released(
      (version) => ({ ...catalogue({ red: version }), [PACKAGE]: plugin(version) }),
      ["1.0.0", "1.1.0"],
    );
    repo.prepare("1.2.0", ...flags);
    expect(repo.committed()).toEqual([CLAUDE_MARKET, PACKAGE, `plugins/red/${CLAUDE}`]);
    expect(repo.git("tag", "--points-at", "HEAD")).toBe("v1.2.0");
  });
});

test("skills are found where a manifest says, and one that joins its list is a minor release", () => {
  const listing = (...names) => ({ [CLAUDE]: { ...plugin(), skills: names.map((name) => `./lib/${name}`) } });
  const repo = repository({
    skills: null,
    "lib/a/SKILL.md": skillFile("a"),
    "lib/b/SKILL.md": skillFile("b"),
    ...listing("a"),
  });
  repo.commit("chore: ship b", listing("a", "b"));
  expect(repo.data("analyze")).toMatchObject({
    skillsChanged: [{ name: "b", status: "added" }],
    recommendation: { bump: "minor" },
  });
});

test("with no manifest and no skills folder, skills are found at the top", () => {
  const repo = repository({ ...NO_MANIFESTS, skills: null, "one/SKILL.md": skillFile("one") });
  expect(repo.data("preflight")).toMatchObject({ ok: true, skills: [{ folder: "one" }] });
});

test("a plugin of only commands is no blocker", () => {
  expect(repository({ skills: null, "commands/go.md": "Go\n" }).preflight().status).toBe(0);
});
