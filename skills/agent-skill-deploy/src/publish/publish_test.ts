import { describe, expect, test } from "bun:test";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { CLAUDE, NO_MANIFESTS, useSandboxes } from "../testing/sandbox.ts";

const { repository } = useSandboxes();

function tagged(changes = {}, version = "1.1.0") {
  const repo = repository(changes);
  repo.prepare(version);
  repo.write({ "../a one.zip": "aaa", "../b.zip": "bb", "../notes.md": "- Notes\n" });
  return repo;
}

const ASSETS = ["--asset", "../a one.zip", "--asset", "../b.zip#The second"];
const statuses = ({ surfaces }) => Object.fromEntries(surfaces.map(({ name, status }) => [name, status]));

describe("running --push again", () => {
  test("makes the release that failed, though the branch has moved on, and then nothing more", () => {
    const repo = tagged();
    repo.failGh({ create: "HTTP 502" });
    expect(statuses(repo.data("execute", "1.1.0", "--push"))).toEqual({
      github: "failed",
      "claude-code": "done",
      vscode: "done",
      "copilot-cli": "done",
    });
    repo.failGh({});
    repo.advanceRemote();
    expect(repo.execute("1.1.0", "--push").stdout).toMatch(/were already on origin[\s\S]*github +done +released/);
    expect(repo.execute("1.1.0", "--push")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("already released"),
    });
    expect(repo.ghCalls("create")).toHaveLength(2);
  });

  test("uploads only the missing asset, and publishes the draft", () => {
    const repo = tagged();
    repo.failGh({ "b.zip": "connection reset" });
    expect(repo.execute("1.1.0", "--push", ...ASSETS).status).toBe(1);
    repo.failGh({});
    expect(repo.execute("1.1.0", "--push", ...ASSETS).status).toBe(0);
    expect(repo.ghCalls("upload")).toEqual([
      ["release", "upload", "v1.1.0", "../b.zip#The second", "--clobber", "--repo", "acme/skills"],
    ]);
    expect(repo.gh().releases["v1.1.0"]).toMatchObject({ isDraft: false, assets: [{ size: 3 }, { size: 2 }] });
  });

  test("keeps a published asset, and says that it differs", () => {
    const repo = tagged();
    repo.execute("1.1.0", "--push", ...ASSETS);
    repo.write({ "../b.zip": "rebuilt" });
    expect(repo.execute("1.1.0", "--push", ...ASSETS).stdout).toContain("its b.zip differs in size");
    expect(repo.ghCalls("upload")).toEqual([]);
  });

  test("deploys what --skip-deploy only pushed", () => {
    const repo = tagged();
    expect(repo.data("execute", "1.1.0", "--push", "--skip-deploy")).toMatchObject({
      ok: true,
      push: { status: "done" },
    });
    expect([repo.remoteGit("tag"), repo.gh().calls]).toEqual(["v1.0.0\nv1.1.0", []]);
    repo.execute("1.1.0", "--push");
    expect(Object.keys(repo.gh().releases)).toEqual(["v1.1.0"]);
  });

  test("does not take a tag alone for a finished push", () => {
    const repo = tagged();
    repo.git("push", "origin", "v1.1.0");
    repo.advanceRemote();
    expect(repo.data("execute", "1.1.0", "--push").push.status).toBe("failed");
  });

  test("accepts a release that appeared between looking and creating", () => {
    const repo = tagged();
    repo.failGh({ create: "HTTP 422: Validation Failed\nRelease.tag_name already exists" });
    expect(repo.data("execute", "1.1.0", "--push").surfaces[0]).toMatchObject({
      status: "done",
      detail: "already released",
    });
  });
});

describe("surfaces", () => {
  test("without gh only github fails, with how to install it", () => {
    const repo = tagged();
    repo.removeGh();
    const result = repo.data("execute", "1.1.0", "--push", "--surfaces", "github,claude-code");
    expect(statuses(result)).toEqual({ github: "failed", "claude-code": "done" });
    expect(result.surfaces[0].detail).toContain("https://cli.github.com");
  });

  test("one that is not detected fails alone", () => {
    const result = tagged(NO_MANIFESTS).data("execute", "1.1.0", "--push", "--surfaces", "vscode,github");
    expect(statuses(result)).toEqual({ github: "done", vscode: "failed" });
  });

  test("gh is not run unless github is selected", () => {
    const repo = tagged();
    expect(statuses(repo.data("execute", "1.1.0", "--push", "--surfaces", "vscode"))).toEqual({ vscode: "done" });
    expect(repo.gh().calls).toEqual([]);
  });

  test("a gh that answers everything with silence is still asked to create the release", () => {
    const repo = tagged();
    repo.removeGh();
    writeFileSync(join(repo.env.PATH, "gh"), '#!/bin/sh\necho "$2" >> ../calls\n', { mode: 0o755 });
    expect(repo.execute("1.1.0", "--push").stdout).toContain("https://github.com/acme/skills/releases/tag/v1.1.0");
    expect(repo.read("../calls")).toBe("view\ncreate\n");
  });
});

describe("the remote", () => {
  test("may be a plain folder with any name, and its branch may have another name", () => {
    const repo = tagged();
    repo.git("remote", "rename", "origin", "home");
    repo.git("remote", "set-url", "home", repo.remote);
    repo.git("branch", "-m", "master");
    expect(repo.execute("1.1.0", "--push").status).toBe(0);
    expect(repo.remoteGit("branch", "--format=%(refname:short) %(subject)")).toBe("main Release v1.1.0");
    expect(repo.ghCalls("create")).toEqual([
      ["release", "create", "v1.1.0", "--title", "v1.1.0", "--verify-tag", "--generate-notes"],
    ]);
  });

  test("is chosen by --remote, and may be empty", () => {
    const repo = tagged();
    repo.git("init", "--bare", "../second.git");
    repo.git("remote", "add", "second", "../second.git");
    expect(repo.execute("1.1.0", "--push", "--remote", "secnd").stderr).toContain('did you mean "second"?');
    expect(repo.execute("1.1.0", "--push", "--skip-deploy", "--remote", "second").status).toBe(0);
    expect([repo.git("--git-dir", "../second.git", "tag"), repo.remoteGit("tag")]).toEqual(["v1.1.0", "v1.0.0"]);
  });

  test("never has its token printed", () => {
    const repo = tagged();
    repo.git("remote", "set-url", "origin", "https://user:s3cret@127.0.0.1/acme/skills.git");
    const output = [repo.preflight(), repo.execute("1.1.0", "--dry-run"), repo.execute("1.1.0", "--push")].map(
      (run) => run.output,
    );
    expect(output[0]).toContain("https://127.0.0.1/acme/skills.git");
    expect(output[1]).toContain("--repo 127.0.0.1/acme/skills");
    expect(output.join()).not.toContain("s3cret");
  });
});

describe("--push refuses, and pushes nothing, when", () => {
  test.each([
    ["the tag is not HEAD", (repo) => repo.commit("fix: later"), [], "but HEAD is"],
    [
      "the tagged manifests have another version",
      (repo) => repo.git("revert", "--no-edit", "HEAD") + repo.git("tag", "-f", "v1.1.0"),
      [],
      `${CLAUDE} has "1.0.0"`,
    ],
    [
      "the bump was tagged but not committed",
      (repo) => repo.git("reset", "HEAD~1") + repo.git("tag", "-f", "v1.1.0"),
      [],
      "lacks the uncommitted changes",
    ],
    [
      "the remote has the tag elsewhere",
      (repo) => repo.remoteGit("tag", "v1.1.0", "main"),
      [],
      "already exists on origin",
    ],
    ["there is no remote", (repo) => repo.git("remote", "remove", "origin"), [], "git remote add origin"],
    ["an asset is missing", () => {}, ["--asset", "gone.zip"], '"gone.zip" does not exist'],
    [
      "two assets share a name",
      (repo) => repo.write({ "b.zip": "b" }),
      ["--asset", "b.zip", "--asset", "../b.zip"],
      "the same name",
    ],
    [
      "gh would split an asset's name",
      (repo) => repo.write({ "c#.zip": "c" }),
      ["--asset", "c#.zip"],
      "start of a label",
    ],
  ])("%s", (_, spoil, args, message) => {
    const repo = tagged();
    spoil(repo);
    expect(repo.execute("1.1.0", "--push", ...args)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
    expect(repo.remoteGit("log", "--format=%s", "main")).toBe("chore: begin");
  });
});

test("paths are read from the folder where they were typed", () => {
  const repo = tagged();
  repo.write({ "skills/-notes.md": "- Near\n", "skills/-x.zip": "x" });
  repo.must([...repo.script("execute"), "1.1.0", "--push", "--notes-file=-notes.md", "--asset=-x.zip"], {
    cwd: join(repo.root, "skills"),
  });
  expect(repo.gh().releases["v1.1.0"]).toMatchObject({ notes: "- Near\n", assets: [{ name: "-x.zip" }] });
});

const realGh = Bun.which("gh");

test.skipIf(!realGh && !process.env.CI)("every flag given to gh is in the real gh's help", () => {
  const repo = tagged({}, "1.1.0-rc.1");
  const push = (...args) => repo.execute("1.1.0-rc.1", "--push", ...ASSETS, ...args);
  repo.preflight();
  repo.failGh({ create: "HTTP 502" });
  push();
  repo.failGh({ "b.zip": "connection reset" });
  push("--notes-file", "../notes.md");
  repo.failGh({});
  push("--notes-file", "../notes.md");

  repo.execute("1.2.0", "--bump-only");
  repo.execute("1.2.0", "--pull-request", "--notes-file", "../notes.md");
  repo.execute("1.2.0", "--pull-request");

  const calls = Map.groupBy(
    repo.gh().calls.filter((args) => args.length > 1),
    (args) => args.slice(0, args[0] === "api" ? 1 : 2).join(" "),
  );
  expect([...calls.keys()].sort()).toEqual([
    "api",
    "auth status",
    "pr create",
    "release create",
    "release edit",
    "release upload",
    "release view",
  ]);
  for (const [command, its] of calls) {
    const help = repo.must([realGh, ...command.split(" "), "--help"], {
      env: { ...repo.env, GH_NO_UPDATE_NOTIFIER: "1" },
    });
    const known = [...help.matchAll(/^ +(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) => flag);
    for (const flag of its.flat().filter((arg) => arg.startsWith("--"))) expect(known).toContain(flag.split("=")[0]);
  }
});
