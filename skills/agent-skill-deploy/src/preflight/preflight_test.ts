import { expect, test } from "bun:test";
import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import {
  CLAUDE,
  CLAUDE_MARKET,
  COLLECTION,
  COPILOT,
  COPILOT_MARKET,
  LOCK,
  marketplace,
  NO_MANIFESTS,
  PACKAGE,
  plugin,
  skillFile,
  useSandboxes,
} from "../testing/sandbox.ts";

const { folder, repository } = useSandboxes();

function findings(repo, status, ...args) {
  const checks = repo.data("preflight", ...args).checks.filter((check) => check.status === status);
  for (const { mend } of checks) expect(mend).toBeTruthy();
  return checks.map(({ message }) => message);
}

const available = (repo) =>
  repo
    .data("preflight")
    .surfaces.filter((surface) => surface.available)
    .map(({ name }) => name);
const committing = (files) => (repo) => repo.commit("chore: change", files);

test("passes a sound repository from a subfolder, and changes nothing", () => {
  const repo = repository();
  const before = repo.snapshot();
  expect(repo.must(repo.script("preflight"), { cwd: join(repo.root, "skills/alpha") })).toEndWith(
    "Preflight passed, with 0 warnings.",
  );
  expect(available(repo)).toEqual(["github", "claude-code", "vscode", "copilot-cli"]);
  expect(repo.snapshot()).toEqual(before);
});

test.each([
  ["on branch topic", (repo) => repo.git("switch", "-c", "topic")],
  ["HEAD is detached", (repo) => repo.git("switch", "--detach")],
  ["1 uncommitted change: é.md", (repo) => repo.write({ "é.md": "" })],
  ["behind origin/main by 1 commit", (repo) => [repo.advanceRemote(), repo.git("fetch"), repo.commit("fix: ours")]],
  ["behind origin/main by commits", (repo) => [repo.advanceRemote(), repo.git("branch", "--unset-upstream")]],
  ["is not saved as UTF-8", committing({ "skills/beta/SKILL.md": Buffer.from(skillFile("beta", "é"), "latin1") })],
  ["no skills found", committing({ skills: null })],
  [
    "the manifests have 1.0.0, but the last release tag is v1.1.0",
    (repo) => [repo.commit("fix: x"), repo.git("tag", "v1.1.0")],
  ],
  [
    "the manifests have 1.1.0, but the last release tag is v1.0.0",
    (repo) => [repo.execute("1.1.0", "--bump-only"), repo.commit("x")],
  ],
  ['has version "1.0", which is malformed', committing({ [CLAUDE]: plugin("1.0") })],
  ['metadata.version differs: "7.0.0"', committing({ [COPILOT_MARKET]: marketplace([], { version: "7.1.0" }) })],
  [
    `sub/${CLAUDE} is not valid JSON`,
    committing({ [`sub/${CLAUDE}`]: "{", [COPILOT_MARKET]: marketplace([{ name: "sub", source: "sub" }]) }),
  ],
])("blocks: %s", (message, spoil) => {
  const repo = repository();
  spoil(repo);
  expect(findings(repo, "blocker")).toEqual([expect.stringContaining(message)]);
});

test.each([
  [`${COPILOT} is missing`, committing({ [COPILOT]: null })],
  [
    `${CLAUDE} has no version`,
    committing({
      [CLAUDE]: { name: "kit" },
      [COPILOT]: null,
      ".plugin/plugin.json": { name: "kit" },
      [CLAUDE_MARKET]: null,
      [COPILOT_MARKET]: null,
    }),
  ],
  ['name "gamma" differs from its folder "beta"', committing({ "skills/beta/SKILL.md": skillFile("gamma") })],
  [`${LOCK} has "0.9.0"`, committing({ [LOCK]: plugin("0.9.0") })],
  [".plugin/plugin.json has a version of its own, 0.3.0", committing({ ".plugin/plugin.json": plugin("0.3.0") })],
  ["lists skills/gone, which is not a folder", committing({ [CLAUDE]: { ...plugin(), skills: ["./skills/gone"] } })],
  ["1 uncommitted change: CHANGELOG.md", (repo) => repo.write({ "CHANGELOG.md": "- Better\n" })],
  ["main is protected on github.com", (repo) => repo.setGh({ isProtected: true })],
  [`fixtures/${CLAUDE} is not valid JSON`, committing({ [`fixtures/${CLAUDE}`]: "{" })],
  ["skills/notes has no SKILL.md", committing({ "skills/notes/skill.md": skillFile("notes") })],
  ['share the name "alpha"', committing({ "SKILL.md": skillFile("alpha") })],
  ["origin could not be reached", (repo) => rmSync(repo.remote, { recursive: true })],
  ["release tags that this clone lacks: v1.0.0", (repo) => repo.git("tag", "-d", "v1.0.0")],
  ["there is no remote", (repo) => repo.git("remote", "remove", "origin")],
  [
    "and not to origin",
    (repo) => [
      repo.git("remote", "add", "fork", "https://github.com/acme/skills.git"),
      repo.git("config", "remote.pushDefault", "fork"),
    ],
  ],
  ["could not confirm a login to github.com", (repo) => repo.failGh({ status: "not logged in" })],
])("only warns: %s", (message, spoil) => {
  const repo = repository();
  spoil(repo);
  expect(findings(repo, "warning")).toEqual([expect.stringContaining(message)]);
  expect(repo.preflight().status).toBe(0);
});

test.each([
  [{}, "warning", "Set GH_REPO=OWNER/NAME"],
  [{ GH_REPO: "acme/skills" }, "ok", "logged in to github.com"],
  [{ GH_REPO: "acme/skills", GH_HOST: "git.example.com" }, "ok", "logged in to git.example.com"],
  [{ GH_REPO: "git.example.com/acme/skills" }, "ok", "logged in to git.example.com"],
  [{ GH_REPO: "https://git.example.com/acme/skills.git" }, "ok", "logged in to git.example.com"],
  [{ GH_REPO: "skills" }, "warning", "GH_REPO is skills, which names no repository"],
])("with a remote that is a folder and %j, the tools check is %s: %s", (env, status, words) => {
  const repo = repository();
  repo.git("remote", "set-url", "origin", repo.remote);
  Object.assign(repo.env, env);
  const tools = repo.data("preflight").checks.find(({ check }) => check === "tools");
  expect([tools.status, `${tools.message} ${tools.mend}`]).toEqual([status, expect.stringContaining(words)]);
});

test("a missing gh rules out only github, and says how to install it", () => {
  const repo = repository();
  repo.removeGh();
  expect(repo.preflight()).toMatchObject({ status: 0, stdout: expect.stringContaining("https://cli.github.com") });
  expect(available(repo)).toEqual(["claude-code", "vscode", "copilot-cli"]);
});

test("surfaces follow the files and the remote's host", () => {
  const repo = repository({ ...NO_MANIFESTS, [PACKAGE]: plugin() });
  repo.git("remote", "set-url", "origin", "https://gitlab.example.invalid/acme/skills.git");
  expect(available(repo)).toEqual(["vscode", "copilot-cli"]);
  repo.commit("chore: drop", { [PACKAGE]: null });
  expect(findings(repo, "blocker")).toEqual(["there is no surface to release to"]);
});

test("outside a repository, and without git, the other checks still run", () => {
  const box = folder();
  box.write({ ...COLLECTION, [CLAUDE]: "{" });
  const brokenManifest = expect.stringContaining("not valid JSON");
  expect(findings(box, "blocker")).toEqual([expect.stringContaining("is not in a git repository"), brokenManifest]);
  box.git("init");
  expect(findings(box, "blocker")).toContain("there are no commits yet");
  rmSync(join(box.env.PATH, "git"));
  expect(findings(box, "blocker")).toEqual(["git is not installed.", brokenManifest]);
});

test("finds skills in groups, behind links and in --skills-dir, but not inside other skills", () => {
  const repo = repository({
    "skills/group/deep/SKILL.md": skillFile("deep"),
    "skills/alpha/template/SKILL.md": "Not a skill",
    "lib/linked/SKILL.md": skillFile("linked"),
  });
  symlinkSync("../lib/linked", join(repo.root, "skills/linked"));
  const names = (...args) => repo.data("preflight", ...args).skills.map(({ name }) => name);
  expect(names()).toEqual(["alpha", "beta", "deep", "linked"]);
  expect(names("--skills-dir", "./lib/")).toEqual(["linked"]);
  expect(findings(repo, "blocker", "--skills-dir", "nope")).toContain('--skills-dir: "nope" is not a folder.');
});
