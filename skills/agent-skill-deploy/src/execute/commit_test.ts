import { expect, test } from "bun:test";
import { join } from "node:path";
import { NO_MANIFESTS, plugin, useSandboxes } from "../testing/sandbox.ts";

const { repository } = useSandboxes();
const ONE_MANIFEST = { ...NO_MANIFESTS, "plugin.json": plugin() };

test("an edited changelog and the named files join the commit, and the rest is named", () => {
  const repo = repository({ ...ONE_MANIFEST, "old.md": "Old\n", "edited.md": "a\n" });
  repo.write({ "CHANGELOG.md": "- Better\n", "docs/new.md": "New\n", "staged.md": "Mine\n", "edited.md": "b\n" });
  repo.git("add", "staged.md");
  repo.git("rm", "old.md");
  repo.execute("1.1.0", "--bump-only");
  expect(repo.data("execute", "1.1.0", "--commit", "--include", "docs", "--include", "old.md").warnings).toEqual([
    expect.stringContaining("Edited, but left out of the release: edited.md"),
    expect.stringContaining("Staged, but left out of the release: staged.md"),
  ]);
  expect(repo.committed()).toEqual(["CHANGELOG.md", "docs/new.md", "old.md", "plugin.json"]);
});

test.each(["gone.md", "../gh.json"])("--include refuses %s", (path) => {
  expect(repository().execute("1.1.0", "--dry-run", "--include", path).stderr).toContain("is not in the repository");
});

test("a tracked version file in an ignored folder is committed", () => {
  const repo = repository({ ...NO_MANIFESTS, ".acme-plugin/plugin.json": plugin() });
  repo.commit("chore: ignore", { ".gitignore": ".acme-plugin\n" });
  repo.prepare("1.1.0");
  expect(repo.committed()).toEqual([".acme-plugin/plugin.json"]);
});

test("--message satisfies a repository that checks its commit messages", () => {
  const repo = repository();
  repo.hook(join(repo.root, ".git"), "commit-msg", 'read line < "$1"; case $line in chore*) ;; *) exit 1;; esac');
  repo.execute("1.1.0", "--bump-only");
  expect(repo.execute("1.1.0", "--commit").stderr).toContain("set it with --message");
  repo.execute("1.1.0", "--commit", "--message", "chore(release): $(1.1.0)");
  expect(repo.git("log", "-1", "--format=%s", "v1.1.0")).toBe("chore(release): $(1.1.0)");
});

test("with nothing to commit, HEAD is tagged, and the way to undo it spares the user's commit", () => {
  const repo = repository(NO_MANIFESTS);
  repo.commit("fix: one");
  expect(repo.execute("1.0.1", "--commit").stdout).toEndWith("To undo: git tag -d v1.0.1\n");
  expect(repo.git("log", "-1", "--format=%s", "v1.0.1")).toBe("fix: one");
});

test("a repository with neither main nor master releases from its default branch", () => {
  const repo = repository();
  repo.git("branch", "-m", "trunk");
  repo.git("push", "-u", "origin", "trunk");
  repo.git("update-ref", "-d", "refs/remotes/origin/main");
  repo.git("remote", "set-head", "origin", "trunk");
  repo.prepare("1.1.0");
  expect(repo.data("execute", "1.1.0", "--push").push.detail).toBe("trunk and v1.1.0 are on origin");
});
