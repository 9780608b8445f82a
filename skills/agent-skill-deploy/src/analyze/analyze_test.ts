import { describe, expect, test } from "bun:test";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { historyStream } from "../testing/history.ts";
import { NO_MANIFESTS, skillFile, useSandboxes } from "../testing/sandbox.ts";

const { repository } = useSandboxes();

test("prints the whole analysis, whatever git's display settings", () => {
  const repo = repository();
  for (const [key, value] of [
    ["color.ui", "always"],
    ["log.showSignature", "true"],
    ["i18n.logOutputEncoding", "UTF-16"],
  ]) {
    repo.git("config", key, value);
  }
  repo.commit("fix(alpha): mend a typo", { "skills/alpha/SKILL.md": skillFile("alpha", "Mended.\n") });
  repo.commit("feat: draw a logo", { "skills/alpha/logo.png": Buffer.from([0, 1, 2]), "skills/beta/a.md": "a\nb\n" });
  repo.commit("test: cover beta", { "skills/beta/test.js": "1\n" });
  repo.commit("fix: install link", { "README.md": "Hello\n" });
  repo.commit("Tidy up");
  expect(repo.analyze().stdout).toBe(`Skills (2):
  alpha (skills/alpha)
  beta (skills/beta)

Last release tag: v1.0.0
Current version: 1.0.0
Commits since: 5 (fix: 2, other: 1, test: 1, feat: 1)
Files changed: 5 (4 added, 1 modified, 0 deleted, 0 renamed), +5 -1

Breaking changes: none

Skills Changed (2):
  alpha (skills/alpha): modified, 2 files, +1 -1
  beta (skills/beta): modified, 2 files, +3 -0

Recommended bump: minor, to 1.1.0 (1 feat commit)
Candidates: major 2.0.0, minor 1.1.0, patch 1.0.1

Draft changelog:

### alpha
- New: draw a logo
- Fixed: mend a typo

### beta
- New: draw a logo

### General
- Fixed: install link
`);
});

test("a first release counts every commit and skill", () => {
  const { stdout } = repository({}, null).analyze();
  expect(stdout).toContain("Last release tag: none (first release)");
  expect(stdout).toContain("Commits since: 1 (chore: 1)");
  expect(stdout).toContain("beta (skills/beta): added");
  expect(stdout).toContain("Recommended bump: minor");
});

test("says when there is nothing to release", () => {
  expect(repository().data("analyze").warnings).toEqual(["Nothing to release: there are no commits since v1.0.0."]);
});

describe("the last release", () => {
  test("is the nearest tag in HEAD's history, not the highest or the newest", () => {
    const repo = repository(NO_MANIFESTS, "v9.0.0");
    repo.commit("fix: one");
    repo.git("tag", "v1.9.0");
    repo.git("tag", "-a", "v1.10.0", "-m", "Annotated");
    repo.git("switch", "-c", "next");
    repo.commit("feat: elsewhere");
    repo.git("tag", "v2.0.0");
    repo.git("switch", "main");
    repo.commit("fix: two");
    expect(repo.data("analyze")).toMatchObject({ lastReleaseTag: "v1.10.0", recommendation: { version: "1.10.1" } });
  });

  test("is not a maintenance release that was merged in later", () => {
    const repo = repository(NO_MANIFESTS);
    repo.commit("feat: one");
    repo.git("tag", "v1.1.0");
    repo.git("switch", "-c", "old", "v1.0.0");
    repo.commit("fix: backport", { "skills/beta/fix.md": "Fix\n" });
    repo.git("tag", "v1.0.1");
    repo.git("switch", "main");
    repo.git("merge", "--no-edit", "old");
    expect(repo.data("analyze")).toMatchObject({ lastReleaseTag: "v1.1.0", commits: { byType: { merge: 1, fix: 1 } } });
  });

  test("may lack its v, when all do", () => {
    expect(repository({}, "1.0.0").data("analyze").lastReleaseTag).toBe("1.0.0");
  });
});

describe("Skills Changed", () => {
  test.each([
    ["a removal", { "skills/beta": null }, ["beta removed"], ["Removed the beta skill"]],
    [
      "a folder that lost its SKILL.md",
      { "skills/beta/SKILL.md": null, "skills/beta/a.md": "a" },
      ["beta removed"],
      ["Removed the beta skill"],
    ],
    [
      "a new name in the same folder",
      { "SKILL.md": skillFile("peak") },
      ["peak renamed"],
      ["Renamed the top skill to peak"],
    ],
    [
      "a new folder for the same name",
      { "skills/beta": null, "skills/b/SKILL.md": skillFile("beta") },
      ["beta renamed"],
      ["Renamed the folder of the beta skill from skills/beta to skills/b"],
    ],
    [
      "a move into a group",
      { "skills/beta": null, "skills/g/beta/SKILL.md": skillFile("beta") },
      ["beta modified"],
      [],
    ],
    ["a move from the root", { "SKILL.md": null, "skills/top/SKILL.md": skillFile("top") }, ["top modified"], []],
    ["a new skill", { "skills/alpha-two/SKILL.md": skillFile("alpha-two") }, ["alpha-two added"], []],
    ["a template inside a skill", { "skills/beta/t/SKILL.md": skillFile("t") }, ["beta modified"], []],
    ["the repository's own files", { "README.md": "a", ".github/ci.yml": "b", "skills/README.md": "c" }, [], []],
  ])("%s", (_, files, changed, breaking) => {
    const repo = repository({ "SKILL.md": skillFile("top") });
    repo.commit("chore: change", files);
    const analysis = repo.data("analyze");
    expect(analysis.skillsChanged.map(({ name, status }) => `${name} ${status}`)).toEqual(changed);
    expect(analysis.breaking).toEqual(breaking);
    expect(analysis.recommendation.bump).toBe(
      breaking.length > 0 ? "major" : changed.join().endsWith("added") ? "minor" : "patch",
    );
  });

  test("sees a submodule move to another commit", () => {
    const repo = repository({}, null);
    for (const digit of ["1", "2"]) {
      repo.git("tag", "-f", "v1.0.0");
      repo.git("update-index", "--add", "--cacheinfo", `160000,${digit.repeat(40)},skills/vendored`);
      repo.git("commit", "-m", "fix: update");
    }
    expect(repo.data("analyze").skillsChanged).toMatchObject([{ name: "vendored", status: "modified" }]);
  });

  test("follows a skill that is a link, until the link is removed", () => {
    const repo = repository({ "lib/linked/SKILL.md": skillFile("linked") }, null);
    symlinkSync("../lib/linked/", join(repo.root, "skills/linked"));
    repo.commit("feat: link");
    repo.git("tag", "v1.0.0");
    repo.commit("fix: one", { "lib/linked/a.md": "a\n" });
    expect(repo.data("analyze").skillsChanged).toMatchObject([{ name: "linked", status: "modified" }]);
    repo.commit("chore: unlink", { "skills/linked": null });
    expect(repo.data("analyze").breaking).toEqual(["Removed the linked skill"]);
  });
});

test.each([12, 400])("5,000 commits over %d skills print under 8 KB, with exact totals", (total) => {
  const skills = Array.from({ length: total }, (_, index) => `skill-number-${index}`);
  const repo = repository(Object.fromEntries(skills.map((name) => [`skills/${name}/SKILL.md`, skillFile(name)])));
  const body = (index) => (index % 10 === 0 ? `BREAKING CHANGE: ${"説明".repeat(200)}` : "");
  repo.must(["git", "fast-import", "--quiet"], { input: historyStream({ commits: 5000, skills, body }) });

  const [text, json] = [repo.analyze().stdout, repo.analyze("--json").stdout];
  expect(Math.max(Buffer.byteLength(text), Buffer.byteLength(json))).toBeLessThan(8000);
  expect(text).toContain("Commits since: 5000 (");
  expect(text).toContain("Breaking changes (500):");
  expect(text).toContain(`Skills Changed (${total}):`);
  const { skillsChanged, omitted } = JSON.parse(json);
  expect(skillsChanged.length + omitted.skillsChanged).toBe(total);
  expect(repo.data("analyze", "--full").breaking).toHaveLength(500);
});
