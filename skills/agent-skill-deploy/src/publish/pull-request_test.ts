import { expect, test } from "bun:test";
import { NO_MANIFESTS, useSandboxes } from "../testing/sandbox.ts";

const { repository } = useSandboxes();

function protectedRepository(changes = {}) {
  const repo = repository(changes);
  repo.hook(repo.remote, "update", 'case $1 in refs/heads/main) echo "GH006: Protected branch"; exit 1;; esac');
  return repo;
}

/** Squashes the release branch into main, as the forge would, and pulls after someone else's next commit. */
function merge(repo) {
  const id = repo.remoteGit("commit-tree", "-p", "main", "-m", "Release (#1)", "release-v1.1.0^{tree}");
  repo.remoteGit("update-ref", "refs/heads/main", id);
  repo.advanceRemote();
  repo.git("switch", "main");
  repo.git("pull", "--rebase");
  return id;
}

test("the release goes through a pull request, and its merge is tagged and published with no further commit", () => {
  const repo = protectedRepository();
  const planned = repo.data("execute", "1.1.0", "--pull-request", "--dry-run").commands;
  repo.execute("1.1.0", "--bump-only");
  expect(repo.data("execute", "1.1.0", "--pull-request")).toMatchObject({ ok: true, commands: planned });
  expect(repo.gh().request).toMatchObject({ base: "main", head: "release-v1.1.0", title: "Release v1.1.0" });
  expect([repo.git("tag"), repo.remoteGit("tag")]).toEqual(["v1.0.0", "v1.0.0"]);
  expect(repo.data("execute", "1.1.0", "--pull-request").pullRequest).toMatchObject({ detail: "already open" });

  repo.git("switch", "main");
  expect(repo.execute("1.1.0", "--tag").stderr).toContain("Wait for the pull request to be merged");
  const merged = merge(repo);
  expect(repo.preflight().status).toBe(0);
  repo.advanceRemote();
  const tip = repo.remoteGit("rev-parse", "main");
  for (const step of ["--tag", "--push"]) repo.must([...repo.script("execute"), "1.1.0", step]);
  expect(repo.remoteGit("rev-parse", "v1.1.0", "main")).toBe(`${merged}\n${tip}`);
  expect(Object.keys(repo.gh().releases)).toEqual(["v1.1.0"]);
});

test("a push that protection rejects offers the pull request, which then works", () => {
  const repo = protectedRepository();
  repo.prepare("1.1.0");
  expect(repo.execute("1.1.0", "--push").stdout).toContain("run `git tag -d v1.1.0`, then 1.1.0 --pull-request");
  repo.git("tag", "-d", "v1.1.0");
  expect(repo.execute("1.1.0", "--pull-request").status).toBe(0);
  const merged = merge(repo);
  for (const step of ["--tag", "--push"]) repo.must([...repo.script("execute"), "1.1.0", step]);
  expect(repo.remoteGit("rev-parse", "v1.1.0")).toBe(merged);
});

test("without gh the branch is still pushed, and --skip-deploy asks for none", () => {
  const repo = protectedRepository();
  repo.removeGh();
  repo.execute("1.1.0", "--bump-only");
  expect(repo.data("execute", "1.1.0", "--pull-request")).toMatchObject({ ok: false, push: { status: "done" } });
  expect(repo.data("execute", "1.1.0", "--pull-request", "--skip-deploy")).toMatchObject({
    ok: true,
    pullRequest: { status: "skipped" },
  });
});

test("with nothing to merge, there is no pull request, and the tag alone is pushed", () => {
  const repo = protectedRepository(NO_MANIFESTS);
  expect(repo.execute("1.1.0", "--pull-request").stderr).toContain("There is nothing to merge");
  for (const step of ["--tag", "--push"]) repo.must([...repo.script("execute"), "1.1.0", step]);
  expect(repo.remoteGit("tag")).toBe("v1.0.0\nv1.1.0");
});
