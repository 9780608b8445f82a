// Runs the commands of SKILL.md, as written there, from preflight to the published release.
import { expect, test } from "bun:test";
import { lstatSync, readFileSync, symlinkSync } from "node:fs";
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
  SKILL,
  skillFile,
  useSandboxes,
} from "./testing/sandbox.ts";

const { repository } = useSandboxes();
const MANUAL = readFileSync(join(SKILL, "SKILL.md"), "utf8");

function documented(program, values) {
  const lines = [...MANUAL.matchAll(/```sh\n([^`]+)```/g)].flatMap(([, block]) => block.trim().split(/\n */));
  return lines
    .filter((line) => line.startsWith(program))
    .map((line) =>
      line
        .replaceAll('"', "")
        .split(" ")
        .map((word) =>
          word.replace(/\$\{CLAUDE_SKILL_DIR\}|VERSION|SURFACES|NOTES|TAG/, (key) => values[key] ?? SKILL),
        ),
    );
}

/** Releases the recommended version to every available surface, and checks what must hold of any release. */
function release(repo, ...extra) {
  repo.write({ "../notes.md": "- Better\n" });
  const run = (command) => JSON.parse(repo.must([...command, ...extra, "--json"]));
  const [preflight, analysis] = documented("node", {}).slice(0, 2).map(run);
  const { version, tag } = analysis.recommendation;
  const surfaces = preflight.surfaces.filter(({ available }) => available).map(({ name }) => name);
  const steps = documented("node", { VERSION: version, SURFACES: surfaces.join(), NOTES: "../notes.md" }).slice(2);
  const [dryRun, bump, commit, push] = steps.slice(0, 4).map(run);

  expect(bump.files).toEqual(dryRun.files);
  expect([...commit.commands, ...push.commands]).toEqual(dryRun.commands);
  expect(push.surfaces.map(({ name, status }) => [name, status])).toEqual(surfaces.map((name) => [name, "done"]));
  expect(repo.remoteGit("log", "-1", "--format=%D", "main")).toBe(`HEAD -> main, tag: ${tag}`);
  expect(repo.remoteGit("log", "-1", "--format=%s", "main") === `Release ${tag}`).toBe(commit.committed);
  expect(repo.gh().releases[tag]).toMatchObject({ notes: "- Better\n", isDraft: false });
  expect(repo.git("status", "--porcelain")).toBe("");
  expect(repo.preflight().status).toBe(0);
  const committed = commit.committed ? repo.remoteGit("show", "--name-only", "--format=", "main").split("\n") : [];
  return { version, analysis, push, committed };
}

test("a feature release, past tags such as nightly and pkg-v1.0.0", () => {
  const repo = repository();
  repo.commit("feat(alpha): add examples", { "skills/alpha/examples.md": "One\n" });
  repo.git("tag", "nightly");
  repo.commit("fix: typo");
  repo.git("tag", "pkg-v1.0.0");
  const { version, push, committed } = release(repo);
  expect(version).toBe("1.1.0");
  expect(committed).toEqual([CLAUDE_MARKET, CLAUDE, COPILOT_MARKET, COPILOT, LOCK, PACKAGE]);
  expect(push.surfaces[0].link).toBe("https://github.com/acme/skills/releases/tag/v1.1.0");
  expect(repo.remoteGit("tag")).toBe("v1.0.0\nv1.1.0");
});

test("a first release, which creates both plugin.json files", () => {
  const repo = repository({ ...NO_MANIFESTS, [PACKAGE]: plugin("0.1.0") }, null);
  const { version, committed } = release(repo);
  expect(version).toBe("0.2.0");
  expect(committed).toEqual([CLAUDE, COPILOT, PACKAGE]);
  expect(repo.json(CLAUDE)).toEqual(plugin("0.2.0"));
  expect(repo.json(COPILOT)).toEqual({ ...plugin("0.2.0"), skills: "skills/" });
});

test("a first release of nothing but skills", () => {
  expect(release(repository(NO_MANIFESTS, null))).toMatchObject({ version: "0.1.0", committed: [] });
});

test("a multi-plugin marketplace, with one subfolder plugin released alone", () => {
  const entries = [
    { name: "kit", source: "./", version: "1.0.0" },
    { name: "extras", source: "./", version: "1.0.0" },
    { name: "in", source: "in", version: "0.3.0" },
    { name: "out", source: "./plugins/out", version: "5.0.0" },
    { name: "far", source: { source: "github", repo: "acme/far" }, version: "9.0.0" },
  ];
  const repo = repository({
    [CLAUDE_MARKET]: marketplace(entries, { version: "7.0.0", pluginRoot: "./plugins" }),
    [`plugins/in/${CLAUDE}`]: { name: "in", version: "0.3.0" },
    [`plugins/out/${CLAUDE}`]: { name: "out", version: "5.0.0" },
  });
  repo.commit("fix: one", { "plugins/in/commands/go.md": "Go\n" });
  const { committed } = release(repo, "--plugin", "in");
  const { plugins, metadata } = repo.json(CLAUDE_MARKET);
  expect(plugins.map(({ version }) => version)).toEqual(["1.0.0", "1.0.0", "0.3.1", "5.0.0", "9.0.0"]);
  expect(metadata.version).toBe("7.0.0");
  expect(committed).toEqual([CLAUDE_MARKET, `plugins/in/${CLAUDE}`]);
});

test("unversioned plugins gain no version", () => {
  const repo = repository({
    ...NO_MANIFESTS,
    [CLAUDE]: { name: "kit" },
    [CLAUDE_MARKET]: marketplace([{ name: "kit", source: "./" }]),
  });
  repo.commit("fix: one");
  release(repo);
  expect([repo.json(CLAUDE), repo.json(COPILOT)]).toEqual([{ name: "kit" }, { name: "kit", skills: "skills/" }]);
  expect(repo.json(CLAUDE_MARKET).plugins).toEqual([{ name: "kit", source: "./" }]);
});

test("a root SKILL.md beside a skills folder", () => {
  const repo = repository({ ...NO_MANIFESTS, [PACKAGE]: plugin(), "SKILL.md": skillFile("top") });
  repo.commit("feat: faster", { "scripts/run.sh": "true\n" });
  expect(release(repo).analysis.skillsChanged).toMatchObject([{ name: "top", folder: "." }]);
  expect(repo.json(CLAUDE).skills).toEqual(["./"]);
  expect(repo.json(COPILOT).skills).toEqual(["./", "skills/"]);
});

test("symlinked manifests stay links, and their targets are committed", () => {
  const repo = repository({ [CLAUDE]: null, [COPILOT]: null, "meta/plugin.json": plugin() });
  symlinkSync("../meta/plugin.json", join(repo.root, CLAUDE));
  symlinkSync(`../../${CLAUDE}`, join(repo.root, COPILOT));
  repo.commit("fix: share one manifest");
  expect(release(repo).committed).toContain("meta/plugin.json");
  expect(repo.json("meta/plugin.json").version).toBe("1.0.1");
  expect([CLAUDE, COPILOT].map((path) => lstatSync(join(repo.root, path)).isSymbolicLink())).toEqual([true, true]);
});

test("tabs, CRLF and a byte-order mark, in manifests and in SKILL.md", () => {
  const windows = (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;
  const manifest = (version) => windows(`${JSON.stringify(plugin(version), null, "\t")}\n`);
  const repo = repository({
    [CLAUDE]: manifest("1.0.0"),
    [COPILOT]: null,
    "skills/beta/SKILL.md": windows(skillFile("beta")),
  });
  repo.commit("fix: one");
  release(repo);
  expect(repo.read(CLAUDE)).toBe(manifest("1.0.1"));
  expect(repo.read(COPILOT)).toStartWith('{\r\n\t"name": "kit",\r\n');
});

test("a push rejected because the branch moved is undone as documented, then released", () => {
  const repo = repository();
  repo.commit("feat: ours", { "skills/alpha/ours.md": "Ours\n" });
  const before = repo.git("rev-parse", "HEAD");
  repo.prepare("1.1.0");
  repo.advanceRemote();
  expect(repo.data("execute", "1.1.0", "--push").push).toEqual({
    status: "failed",
    detail: expect.stringContaining("[rejected]"),
  });

  for (const command of documented("git", { TAG: "v1.1.0" })) repo.must(command);
  expect([repo.git("rev-parse", "HEAD"), repo.git("tag")]).toEqual([before, "v1.0.0"]);
  repo.git("pull", "--rebase");
  expect(release(repo).version).toBe("1.1.0");
});

test("a prerelease is followed by its stable release", () => {
  const repo = repository();
  repo.commit("fix: one");
  repo.prepare("2.0.0-rc.1");
  repo.execute("2.0.0-rc.1", "--push");
  expect(release(repo)).toMatchObject({ version: "2.0.0", analysis: { lastReleaseTag: "v1.0.0" } });
});

test("a protected branch takes the release through a pull request", () => {
  const repo = repository({ "../notes.md": "- Better\n" });
  const [, , , bump, , push, propose, tag] = documented("node", {
    VERSION: "1.1.0",
    SURFACES: "github",
    NOTES: "../notes.md",
  });
  for (const command of [bump, propose]) repo.must(command);
  repo.remoteGit("update-ref", "refs/heads/main", "release-v1.1.0");
  repo.git("switch", "main");
  repo.git("pull", "--rebase");
  for (const command of [tag, push]) repo.must(command);
  expect(repo.remoteGit("log", "--format=%s", "v1.1.0")).toBe("Release v1.1.0\nchore: begin");
  expect(Object.keys(repo.gh().releases)).toEqual(["v1.1.0"]);
});

test.each(["deploy", "is it ready to release", "dry run", "ship it"])("the description triggers on %s", (words) => {
  expect(/^description: .*/m.exec(MANUAL)[0]).toContain(`"${words}"`);
});
