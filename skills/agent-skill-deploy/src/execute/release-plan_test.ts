// Every step releases what the dry run showed, though the bump changes the files that a plan is read from.
import { describe, expect, test } from "bun:test";
import { CLAUDE, COPILOT, COPILOT_MARKET, marketplace, PACKAGE, plugin, useSandboxes } from "../testing/sandbox.ts";

const { released } = useSandboxes();
const VERSIONS = ["1.0.0", "1.1.0"];

const onlyPackage = (version) => ({ [PACKAGE]: plugin(version) });

const inStep = (version) => ({
  [COPILOT]: plugin(version),
  [COPILOT_MARKET]: marketplace([
    { name: "kit", source: "./" },
    ...["a", "b"].map((name) => ({ name, source: `./plugins/${name}` })),
  ]),
  [`plugins/a/${COPILOT}`]: { name: "a", version },
  [`plugins/b/${COPILOT}`]: { name: "b", version },
});

const withLines = (version) => ({
  [PACKAGE]: plugin(version),
  VERSION: `${version}\n`,
  "README.md": `![](badge/version-${version}-blue)\n`,
  "lib/about.py": `__version__ = "${version}"\n`,
});

/** Opens the pull request of a bump, and merges it. */
function merge(repo, version) {
  repo.execute(version, "--bump-only");
  repo.remoteGit("update-ref", "refs/heads/main", repo.data("execute", version, "--pull-request").branch);
  repo.git("switch", "main");
  repo.git("pull", "--ff-only");
}

describe("a manifest that the bump creates", () => {
  test.each([
    ["a package.json with tags of another name", onlyPackage, "bundle-v", [CLAUDE, COPILOT]],
    ["a Copilot-only root with two plugins in step", inStep, "v", [CLAUDE]],
    ["a VERSION file, a badge and a constant", withLines, "v", [CLAUDE, COPILOT]],
  ])("changes neither this release nor the next of %s", (_, filesAt, prefix, created) => {
    const repo = released(filesAt, VERSIONS, prefix);
    const files = [...Object.keys(filesAt("")).filter((file) => file !== COPILOT_MARKET), ...created].sort();
    for (const version of ["1.2.0", "1.3.0"]) {
      expect(repo.data("execute", version, "--dry-run").tags).toEqual([prefix + version]);
      repo.prepare(version);
      expect(repo.execute(version, "--push").status).toBe(0);
      expect(repo.remoteGit("tag", "--points-at", "main")).toBe(prefix + version);
      expect([repo.committed(), repo.git("status", "--porcelain")]).toEqual([files, ""]);
    }
  });

  test.each([[[]], [[CLAUDE]]])("is replaced by a second bump, and committed (staged: %j)", (staged) => {
    const repo = released(onlyPackage, VERSIONS, "bundle-v");
    repo.execute("1.1.1", "--bump-only");
    for (const file of staged) repo.git("add", file);
    repo.prepare("1.2.0");
    expect([repo.json(CLAUDE).version, repo.git("status", "--porcelain")]).toEqual(["1.2.0", ""]);
    expect(repo.git("tag", "--points-at", "HEAD")).toBe("bundle-v1.2.0");
  });

  test("does not bind a package.json that versions something else", () => {
    const repo = released((version) => ({ [PACKAGE]: plugin("7.0.0"), VERSION: `${version}\n` }), VERSIONS);
    repo.prepare("1.2.0");
    expect(repo.execute("1.2.0", "--push").status).toBe(0);
    expect([repo.json(PACKAGE).version, repo.preflight().status]).toEqual(["7.0.0", 0]);
  });

  test("is in the tag of a pull request that brought nothing else", () => {
    const repo = released(onlyPackage, VERSIONS, "bundle-v");
    repo.commit("chore: bump", onlyPackage("1.2.0"));
    merge(repo, "1.2.0");
    const merged = repo.git("rev-parse", "HEAD");
    repo.commit("fix: later");
    repo.execute("1.2.0", "--tag");
    expect(repo.execute("1.2.0", "--push").status).toBe(0);
    expect(repo.remoteGit("rev-parse", "bundle-v1.2.0")).toBe(merged);
  });

  test("stops the commit if it has been broken since", () => {
    const repo = released(onlyPackage, VERSIONS);
    repo.execute("1.2.0", "--bump-only");
    repo.write({ [CLAUDE]: "{" });
    expect(repo.execute("1.2.0", "--commit")).toMatchObject({ status: 1, stderr: expect.stringContaining(CLAUDE) });
  });
});

test("unlisted plugins that follow a collection with nothing but tags are released under its tag", () => {
  const repo = released((version) => ({ [`plugins/a/${CLAUDE}`]: { name: "a", version } }), VERSIONS);
  expect(repo.data("execute", "1.2.0", "--dry-run").tags).toEqual(["v1.2.0"]);
  repo.prepare("1.2.0");
  expect(repo.data("execute", "1.2.0", "--push")).toMatchObject({ ok: true, tags: ["v1.2.0"] });
  expect(repo.committed()).toEqual([`plugins/a/${CLAUDE}`]);
});

describe("--push refuses a tag that lacks", () => {
  function expectRefusal(repo, file, ...flags) {
    const { status, stderr } = repo.execute("1.2.0", "--push", ...flags);
    expect([status, stderr]).toEqual([1, expect.stringContaining(file)]);
    expect(repo.remoteGit("tag")).not.toContain("1.2.0");
  }

  function tagWithout(filesAt, file) {
    const repo = released(filesAt, VERSIONS);
    repo.execute("1.2.0", "--bump-only");
    repo.git("add", "--", ".", `:!${file}`);
    repo.git("commit", "-m", "By hand");
    repo.git("tag", "v1.2.0");
    return repo;
  }

  test.each([PACKAGE, CLAUDE, "VERSION", "README.md"])("the bumped %s", (file) => {
    expectRefusal(tagWithout(withLines, file), file);
  });

  test("a plugin that was bumped in step", () => {
    expectRefusal(tagWithout(inStep, "plugins"), `plugins/a/${COPILOT}`, "--plugin", ".");
  });

  test("a bumped file that was edited further", () => {
    const repo = released((version) => ({ [CLAUDE]: plugin(version), "use.md": "Get 1.1.0\n" }), VERSIONS);
    repo.execute("1.2.0", "--bump-only", "--bump-in", "use.md");
    repo.write({ "use.md": "Get 1.2.0\nEnjoy\n" });
    repo.execute("1.2.0", "--commit");
    expectRefusal(repo, "use.md");
  });

  test("a bumped file that only a later commit has", () => {
    const repo = tagWithout(withLines, "README.md");
    repo.commit("chore: the rest");
    repo.git("push", "origin", "main");
    expectRefusal(repo, "README.md");
  });

  test("but not one that lacks other edits, or results recorded since", () => {
    const results = (version, seconds) => ({ "results.json": { version, seconds } });
    const repo = released(
      (version) => ({ [CLAUDE]: plugin(version), "a.md": "A\n", ...results("1.1.0", 3) }),
      VERSIONS,
    );
    repo.prepare("1.2.0");
    repo.write({ "a.md": "A\nSoon after 1.2.0\n", ...results("1.2.0", 2) });
    expect(repo.execute("1.2.0", "--push").status).toBe(0);
  });
});
