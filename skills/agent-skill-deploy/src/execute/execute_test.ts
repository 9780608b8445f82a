import { describe, expect, test } from "bun:test";
import { chmodSync, rmSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import {
  CLAUDE,
  CLAUDE_MARKET,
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

const { repository } = useSandboxes();

describe("--dry-run", () => {
  test("prints a patch that git applies, and each command", () => {
    const repo = repository({ ...NO_MANIFESTS, [PACKAGE]: plugin() });
    const { stdout } = repo.execute("1.1.0", "--surfaces", "github,claude-code", "--dry-run", "--asset", "later.zip");
    repo.must(["git", "apply"], { input: stdout });
    expect([PACKAGE, CLAUDE, COPILOT].map((path) => repo.json(path).version)).toEqual(["1.1.0", "1.1.0", "1.1.0"]);
    expect(stdout).toContain(
      `git commit --only -m 'Release v1.1.0' -- ${CLAUDE} ${COPILOT} ${PACKAGE}\n  git tag v1.1.0\n`,
    );
    expect(stdout).toContain(
      "git push --atomic --no-follow-tags origin refs/heads/main:refs/heads/main refs/tags/v1.1.0:refs/tags/v1.1.0",
    );
    expect(stdout).toContain(
      "gh release create v1.1.0 later.zip --title v1.1.0 --verify-tag --generate-notes --repo acme/skills",
    );
    expect(stdout).toContain(`claude-code: ${CLAUDE}`);
    expect(stdout).toContain('"later.zip" does not exist');
  });

  test("shows what is left after each step", () => {
    const repo = repository();
    const left = (...args) => repo.data("execute", "1.1.0", "--dry-run", ...args).commands.map((command) => command[1]);
    repo.execute("1.1.0", "--bump-only");
    expect(left("--skip-deploy")).toEqual(["add", "commit", "tag", "push"]);
    repo.execute("1.1.0", "--commit");
    expect(left()).toEqual(["push", "release", "release"]);
    repo.execute("1.1.0", "--push", "--skip-deploy");
    expect(left("--push")).toEqual(["release", "release"]);
  });

  test("warns of a branch that is behind, and of an asset that nothing will carry", () => {
    const repo = repository();
    repo.advanceRemote();
    expect(repo.data("execute", "1.1.0", "--dry-run", "--surfaces", "vscode", "--asset", PACKAGE).warnings).toEqual([
      "origin/main has commits that HEAD lacks. Pull before releasing.",
      "--asset has no effect without the github surface.",
    ]);
  });

  test("shows the local steps when there is no remote", () => {
    const repo = repository();
    repo.git("remote", "remove", "origin");
    expect(repo.execute("1.1.0", "--dry-run").stdout).toMatch(/git tag v1.1.0\n\nWarnings:\n +There is no remote/);
  });
});

describe("--bump-only", () => {
  test("bumps every config whichever surface is selected, keeps file modes, and can be repeated", () => {
    const repo = repository({ "npm-shrinkwrap.json": { ...plugin("0.4.0"), lockfileVersion: 1 } });
    chmodSync(join(repo.root, PACKAGE), 0o600);
    const { files } = repo.data("execute", "1.1.0", "--surfaces", "github", "--bump-only");
    expect(files.map(({ file }) => file)).toEqual([
      PACKAGE,
      LOCK,
      "npm-shrinkwrap.json",
      CLAUDE,
      COPILOT,
      CLAUDE_MARKET,
      COPILOT_MARKET,
    ]);
    expect(statSync(join(repo.root, PACKAGE)).mode & 0o777).toBe(0o600);
    expect(repo.execute("1.1.0", "--bump-only").stdout).toContain("Every manifest already has 1.1.0");
  });

  test("writes nothing when one file cannot be written", () => {
    const repo = repository({ ...NO_MANIFESTS, [PACKAGE]: plugin(), ".github": "a file, not a folder" });
    const before = repo.snapshot();
    expect(repo.execute("1.1.0", "--bump-only").stderr).toMatch(
      /plugin.json could not be written.*\nNo file was changed/,
    );
    expect(repo.snapshot()).toEqual(before);
  });

  test("makes a plugin.json from its sibling rather than from package.json, without its host's own keys", () => {
    const shared = { name: "other", description: "Sibling", author: { name: "Acme" }, homepage: "https://example.com" };
    const repo = repository({
      [CLAUDE]: null,
      [COPILOT]: { ...shared, version: "1.0.0", skills: "skills/", category: "x" },
    });
    repo.execute("1.1.0", "--bump-only");
    expect(repo.json(CLAUDE)).toEqual({ ...shared, version: "1.1.0" });
  });

  test("points new manifests at --skills-dir", () => {
    const repo = repository({ [CLAUDE]: null, [COPILOT]: null, skills: null, "lib/one/SKILL.md": skillFile("one") });
    repo.execute("1.1.0", "--bump-only", "--skills-dir", "lib");
    expect([repo.json(CLAUDE).skills, repo.json(COPILOT).skills]).toEqual([["./lib/"], "lib/"]);
  });

  test("follows a link that git checked out as text, as it does on Windows", () => {
    const repo = repository({ [COPILOT]: null });
    symlinkSync(`../../${CLAUDE}`, join(repo.root, COPILOT));
    repo.commit("chore: link");
    repo.git("config", "core.symlinks", "false");
    rmSync(join(repo.root, COPILOT));
    repo.git("restore", COPILOT);
    repo.prepare("1.1.0");
    expect([repo.read(COPILOT), repo.json(CLAUDE).version]).toEqual([`../../${CLAUDE}`, "1.1.0"]);
  });

  test.each([
    ["../../outside.json", "outside the repository"],
    ["nowhere.json", "does not exist"],
  ])("refuses a manifest that links to %s", (target, fault) => {
    const repo = repository({ [CLAUDE]: null, "../outside.json": plugin() });
    symlinkSync(target, join(repo.root, CLAUDE));
    expect(repo.execute("1.1.0", "--bump-only").stderr).toContain(fault);
    expect([repo.json("../outside.json").version, repo.json(PACKAGE).version]).toEqual(["1.0.0", "1.0.0"]);
  });

  test("refuses a downgrade from the tags when no manifest has a version", () => {
    const repo = repository(NO_MANIFESTS);
    repo.git("tag", "v1.1.0-rc.2");
    expect(repo.execute("0.9.0", "--bump-only").stderr).toContain("tag v1.0.0 has 1.0.0");
    expect(repo.execute("1.1.0-rc.1", "--bump-only").stderr).toContain("tag v1.1.0-rc.2 has");
  });
});

describe("--plugin", () => {
  const withPlugins = (version) =>
    repository({
      [CLAUDE_MARKET]: marketplace([
        { name: "tools", source: "./[x]" },
        { name: "far", source: { source: "url", url: "https://example.com/far.git" } },
      ]),
      [`[x]/${CLAUDE}`]: { name: "tools", version },
    });

  test("need not be repeated for the commit", () => {
    const repo = withPlugins("0.1.0");
    repo.execute("1.1.0", "--bump-only", "--plugin", "tools");
    repo.execute("1.1.0", "--commit");
    expect(repo.committed()).toContain(`[x]/${CLAUDE}`);
  });

  test("refuses an unknown plugin, a remote one and a downgrade", () => {
    const repo = withPlugins("3.0.0");
    const refusal = (name) => repo.execute("1.1.0", "--bump-only", "--plugin", name).stderr;
    expect(refusal("tool")).toContain('did you mean "tools"?');
    expect(refusal("far")).toContain("is a remote plugin");
    expect(refusal("tools")).toContain(`[x]/${CLAUDE} has 3.0.0`);
  });
});

describe("--commit", () => {
  test("commits just the manifests, and leaves other staged work and an ignored lockfile", () => {
    const repo = repository({ ".gitignore": LOCK });
    repo.write({ "staged.md": "Mine\n", "skills/alpha/SKILL.md": "Edited\n" });
    repo.git("add", "staged.md");
    repo.prepare("1.1.0");
    expect(repo.committed()).toEqual([CLAUDE_MARKET, CLAUDE, COPILOT_MARKET, COPILOT, PACKAGE]);
    expect(repo.git("status", "--porcelain")).toBe("M skills/alpha/SKILL.md\nA  staged.md");
    expect(repo.execute("1.1.0", "--push").status).toBe(0);
  });

  test("releases the version that the manifests already have, when it has no tag, with no empty commit", () => {
    const repo = repository({}, null);
    repo.write({ "staged.md": "Mine\n" });
    repo.git("add", "staged.md");
    repo.prepare("1.0.0");
    expect(repo.git("log", "--format=%s", "v1.0.0")).toBe("chore: begin");
  });

  test("only tags a release that was committed by hand", () => {
    const repo = repository();
    repo.execute("1.1.0", "--bump-only");
    repo.commit("Release v1.1.0");
    expect(repo.data("execute", "1.1.0", "--commit").commands).toEqual([["git", "tag", "v1.1.0"]]);
  });

  test("gives a tag a message when tags are signed", () => {
    const repo = repository();
    repo.git("config", "tag.gpgSign", "true");
    expect(repo.execute("1.1.0", "--commit", "--dry-run").stdout).toContain("git tag -m 'Release v1.1.0' v1.1.0");
  });

  test("refuses before the bump", () => {
    const repo = repository();
    expect(repo.execute("1.1.0", "--commit").stderr).toContain("Run 1.1.0 --bump-only first");
    expect(repo.git("tag")).toBe("v1.0.0");
  });

  test("gives a hook's reason, makes no tag, and works once that is mended", () => {
    const repo = repository();
    repo.hook(join(repo.root, ".git"), "pre-commit", "echo lint failed; exit 1");
    repo.execute("1.1.0", "--bump-only");
    expect(repo.execute("1.1.0", "--commit").stderr).toContain("lint failed");
    expect(repo.git("tag")).toBe("v1.0.0");
    repo.write({ ".git/hooks": null });
    expect(repo.execute("1.1.0", "--commit").status).toBe(0);
  });
});

test.each(["--dry-run", "--bump-only", "--commit"])(
  "%s calls an existing tag a conflict and names the choices",
  (step) => {
    const repo = repository();
    repo.remoteGit("tag", "v1.2.0", "main");
    const before = repo.snapshot();
    expect(repo.execute("1.0.0", step).stderr).toMatch(
      /tag v1.0.0 already exists.*another version.*git tag -d v1.0.0.*Cancel/s,
    );
    expect(repo.execute("1.2.0", step).stderr).toMatch(/tag v1.2.0 already exists on origin.*another version/s);
    expect(repo.snapshot()).toEqual(before);
  },
);
