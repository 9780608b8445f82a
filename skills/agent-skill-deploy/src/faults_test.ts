// The eleven faults of the skill that this one replaces.
import { describe, expect, test } from "bun:test";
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
} from "./testing/sandbox.ts";

const { repository } = useSandboxes();

describe("1. --push and the release tag", () => {
  test("accepts a commit and tag made by hand", () => {
    const repo = repository();
    repo.execute("1.1.0", "--bump-only");
    repo.commit("Release v1.1.0");
    repo.git("tag", "-a", "v1.1.0", "-m", "By hand");
    expect(repo.execute("1.1.0", "--surfaces", "github", "--push").status).toBe(0);
    expect(repo.remoteGit("rev-parse", "v1.1.0^{commit}")).toBe(repo.git("rev-parse", "HEAD"));
    expect(repo.gh().releases["v1.1.0"].notes).toBe("(generated)");
  });

  test("fails when nothing was bumped or tagged", () => {
    const repo = repository();
    const { status, stderr } = repo.execute("1.1.0", "--push");
    expect(status).toBe(1);
    expect(stderr).toContain("There is no tag v1.1.0");
    expect(repo.gh().calls).toEqual([]);
  });
});

describe("2. what is pushed, and where", () => {
  test("one branch and one tag go to origin, whatever else there is and whatever git is set to", () => {
    const repo = repository();
    const backup = join(repo.base, "backup.git");
    repo.git("init", "--bare", backup);
    repo.git("remote", "add", "backup", backup);
    repo.git("branch", "--unset-upstream");
    repo.git("config", "push.followTags", "true");
    repo.git("config", "push.default", "matching");
    repo.git("tag", "-a", "private", "-m", "Not for others");
    repo.git("branch", "v1.1.0");
    repo.prepare("1.1.0");
    expect(repo.execute("1.1.0", "--push").status).toBe(0);
    expect(repo.remoteGit("for-each-ref", "--format=%(refname)").split("\n")).toEqual([
      "refs/heads/main",
      "refs/tags/v1.0.0",
      "refs/tags/v1.1.0",
    ]);
    expect(repo.git("--git-dir", backup, "for-each-ref")).toBe("");
  });

  test("nothing goes from another branch", () => {
    const repo = repository();
    repo.prepare("1.1.0");
    repo.git("switch", "-c", "topic");
    expect(repo.execute("1.1.0", "--push").stderr).toContain("this is branch topic");
    expect(repo.remoteGit("tag")).toBe("v1.0.0");
  });
});

test("3. only a stable release tag is the baseline", () => {
  const repo = repository();
  for (const tag of ["nightly", "pkg-v1.0.0", "v1.1.0-rc.1", "v2", "kit--v3.0.0", "2026.1.5"]) {
    repo.commit(`feat: before ${tag}`);
    repo.git("tag", tag);
  }
  expect(repo.data("analyze")).toMatchObject({ lastReleaseTag: "v1.0.0", commits: { total: 6 } });
});

describe("4. users' text stays text", () => {
  test("in tag names and notes paths", () => {
    const repo = repository();
    const notes = `../it's "$(echo>ran)" \`echo>ran\`; notes.md`;
    repo.write({ [notes]: "- Hello\n" });
    repo.commit("fix: one");
    repo.git("tag", "v1.0.1$(echo>ran)");
    expect(repo.data("analyze").lastReleaseTag).toBe("v1.0.0");
    repo.prepare("1.1.0");
    expect(repo.execute("1.1.0", "--push", "--notes-file", notes).status).toBe(0);
    expect(repo.gh().releases["v1.1.0"].notes).toBe("- Hello\n");
    expect(repo.exists("ran")).toBe(false);
  });

  test.each([
    [null, "does not exist"],
    [" \n", "is empty"],
    [Buffer.from("\uFEFF- Hello", "utf16le"), "is not saved as UTF-8"],
  ])("unusable notes stop the push (%#)", (content, fault) => {
    const repo = repository();
    repo.prepare("1.1.0");
    repo.write({ "../notes.md": content });
    expect(repo.execute("1.1.0", "--push", "--notes-file", "../notes.md").stderr).toContain(`"../notes.md" ${fault}`);
    expect(repo.remoteGit("tag")).toBe("v1.0.0");
  });
});

test("5. only the version's bytes change, and the lockfile follows", () => {
  const text = (version) =>
    `\uFEFF{\r\n\t"name":"caf\\u00e9\\/é",\r\n\t"id": 12345678901234567890, "x": 1.0e3,\r\n\t"engines": {"version": "1.0.0"},\r\n\t"version" : "${version}"\r\n}`;
  const repo = repository({ [PACKAGE]: text("1.0.0") });
  repo.prepare("1.1.0");
  expect(repo.read(PACKAGE)).toBe(text("1.1.0"));
  expect(repo.json(LOCK)).toMatchObject({
    version: "1.1.0",
    packages: { "": { version: "1.1.0" }, "node_modules/dep": { version: "1.0.0" } },
  });
});

describe("6. nothing is skipped in silence", () => {
  test("every root plugin is bumped, and the others are named", () => {
    const entries = [".", "./", "./sub", { source: "github", repo: "acme/skills" }].map((source, index) => ({
      name: `p${index}`,
      version: "1.0.0",
      source,
    }));
    const repo = repository({ [CLAUDE_MARKET]: marketplace(entries), [`unlisted/${CLAUDE}`]: { name: "hidden" } });
    const { leftAlone } = repo.data("execute", "1.1.0", "--bump-only");
    expect(repo.json(CLAUDE_MARKET).plugins.map(({ version }) => version)).toEqual([
      "1.1.0",
      "1.1.0",
      "1.0.0",
      "1.0.0",
    ]);
    expect(repo.json(CLAUDE_MARKET).metadata.version).toBe("7.0.0");
    expect(leftAlone).toEqual([
      "p2 (in sub; --plugin p2 releases it)",
      "hidden (in unlisted; --plugin hidden releases it)",
      "p3 (remote plugin)",
    ]);
  });

  test("unusable manifests are all reported, and nothing is written", () => {
    const repo = repository({
      [LOCK]: "[]",
      [CLAUDE]: Buffer.from('\uFEFF{"name": "kit"}', "utf16le"),
      [COPILOT]: '{\n  "name": "kit",\n}',
      [COPILOT_MARKET]: marketplace([{ name: "kit" }]),
    });
    const before = repo.snapshot();
    const { status, stderr } = repo.execute("1.1.0", "--bump-only");
    expect(status).toBe(1);
    expect(stderr).toContain(`${LOCK} is not a JSON object`);
    expect(stderr).toContain(`${CLAUDE} is not saved as UTF-8`);
    expect(stderr).toContain(`${COPILOT} is not valid JSON at line 3, column 1`);
    expect(stderr).toContain(`${COPILOT_MARKET}: plugins.0.source is missing`);
    expect(repo.snapshot()).toEqual(before);
  });
});

test("7. neither a dry run nor a mistyped one changes anything", () => {
  const repo = repository({ ...NO_MANIFESTS, [PACKAGE]: plugin() });
  const before = repo.snapshot();
  for (const typo of ["--dryrun", "--dry_run", "-dry-run", "dry-run", "--dry-run=false"]) {
    expect(repo.execute("1.1.0", "--bump-only", typo).status).toBe(2);
  }
  expect(repo.execute("1.1.0").status).toBe(2);
  expect(repo.execute("1.1.0", "--dry-run").stdout).toContain(`+++ b/${COPILOT}`);
  for (const step of ["--bump-only", "--commit", "--push"])
    expect(repo.execute("1.1.0", step, "--dry-run").status).toBe(0);
  expect(repo.snapshot()).toEqual(before);
  expect(repo.gh().calls).toEqual([]);
});

test("8. downgrades and malformed versions are refused, and prereleases accepted", () => {
  const repo = repository();
  expect(repo.execute("0.9.0", "--bump-only").stderr).toContain("0.9.0 would be a downgrade");
  expect(repo.execute("1.0.0-rc.1", "--bump-only").stderr).toContain("would be a downgrade");
  expect(repo.execute("01.02.03", "--bump-only").stderr).toContain('"01.02.03" is not a valid version');
  expect(repo.git("status", "--porcelain")).toBe("");
  repo.prepare("2.0.0-rc.1");
  repo.execute("2.0.0-rc.1", "--push");
  expect(repo.gh().releases["v2.0.0-rc.1"].isPrerelease).toBe(true);
});

describe("9. preflight", () => {
  test("reports mismatched versions, broken JSON, missing frontmatter and an outdated branch at once", () => {
    const repo = repository({ [CLAUDE]: plugin("1.0.1"), [COPILOT]: "{", "skills/beta/SKILL.md": "# Beta\n" });
    repo.advanceRemote();
    const { status, stdout } = repo.preflight();
    expect(status).toBe(1);
    expect(stdout).toContain(`1.0.1 in ${CLAUDE}`);
    expect(stdout).toContain(`${COPILOT} is not valid JSON`);
    expect(stdout).toContain("skills/beta/SKILL.md: there is no frontmatter");
    expect(stdout).toContain("behind origin/main");
    expect(stdout).toContain("Preflight failed: 4 blockers");
    expect(stdout.match(/Mend: \S/g)).toHaveLength(4);
  });

  test("passes a root-only skill", () => {
    const repo = repository({ skills: null, "SKILL.md": skillFile("solo") });
    expect(repo.data("preflight")).toMatchObject({ ok: true, skills: [{ name: "solo", folder: "." }] });
  });
});

describe("10. a failure is tried once and reported with its reason", () => {
  test("a rejected push, which leaves neither ref on the remote", () => {
    const repo = repository();
    repo.hook(repo.remote, "pre-receive", "echo once >> attempts");
    repo.hook(repo.remote, "update", 'case $1 in refs/heads/*) echo "main is protected"; exit 1;; esac');
    repo.prepare("1.1.0");
    const { status, stdout } = repo.execute("1.1.0", "--push");
    expect(status).toBe(1);
    expect(stdout).toContain("main is protected");
    expect(repo.read(join(repo.remote, "attempts"))).toBe("once\n");
    expect(repo.remoteGit("tag")).toBe("v1.0.0");
    expect(repo.gh().calls).toEqual([]);
  });

  test("a failed release", () => {
    const repo = repository();
    repo.prepare("1.1.0");
    repo.failGh({ create: "HTTP 403: Resource not accessible" });
    const { status, stdout } = repo.execute("1.1.0", "--push");
    expect(status).toBe(1);
    expect(stdout).toMatch(/github +failed +HTTP 403: Resource not accessible/);
    expect(repo.ghCalls("create")).toHaveLength(1);
  });
});

describe("11. analysis misses nothing", () => {
  test("the BREAKING-CHANGE: spelling", () => {
    const repo = repository();
    repo.commit("fix: tidy\n\nBREAKING-CHANGE: the --old flag is gone");
    const { breaking, recommendation } = repo.data("analyze");
    expect(breaking).toEqual([expect.stringContaining("tidy: the --old flag is gone")]);
    expect(recommendation).toMatchObject({ bump: "major", version: "2.0.0" });
  });

  test("a renamed skill", () => {
    const repo = repository();
    repo.commit("chore: rename", {
      "skills/beta": null,
      "skills/gamma/SKILL.md": skillFile("beta").replace("beta", "gamma"),
    });
    expect(repo.data("analyze")).toMatchObject({
      breaking: ["Renamed the beta skill to gamma"],
      skillsChanged: [{ name: "gamma", status: "renamed", from: { name: "beta" } }],
    });
  });

  test("file names that git would quote", () => {
    const repo = repository();
    repo.commit("docs: translate", { "skills/alpha/説明 é.md": "a\n", 'skills/alpha/"a"\tb\nc.md': "b\n" });
    expect(repo.data("analyze")).toMatchObject({
      skillsChanged: [{ name: "alpha", files: 2, insertions: 2 }],
      changelog: "- translate",
    });
  });

  test("a footer behind megabytes of commit bodies", () => {
    const repo = repository();
    const body = "A line of a very long body.\n".repeat(50_000);
    repo.commit(`fix: old\n\n${body}\nBREAKING CHANGE: buried`);
    repo.commit(`fix: new\n\n${body}`);
    expect(repo.data("analyze").breaking).toEqual([expect.stringContaining("old: buried")]);
  });
});
