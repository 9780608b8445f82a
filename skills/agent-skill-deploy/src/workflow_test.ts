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
        .map((word) => word.replace(/\$\{CLAUDE_SKILL_DIR\}|VERSION|SURFACES|NOTES/, (key) => values[key] ?? SKILL)),
    );
}

/** Releases the recommended version to every available surface, and checks what must hold of any release. */
function release(repo, ...extra) {
  repo.write({ "../notes.md": "- Better\n" });
  const run = (command) => JSON.parse(repo.must([...command, "--json"]));
  const [preflight, analysis] = documented("node", {}).slice(0, 2).map(run);
  const { version } = analysis.recommendation;
  const surfaces = preflight.surfaces.filter(({ available }) => available).map(({ name }) => name);
  const steps = documented("node", { VERSION: version, SURFACES: surfaces.join(), NOTES: "../notes.md" }).slice(2);
  const [dryRun, bump, commit, push] = steps.map((command) => run([...command, ...extra]));

  expect(bump.files).toEqual(dryRun.files);
  expect([...commit.commands, ...push.commands]).toEqual(dryRun.commands);
  expect(push.surfaces.map(({ name, status }) => [name, status])).toEqual(surfaces.map((name) => [name, "done"]));
  expect(repo.remoteGit("log", "-1", "--format=%s %D", "main")).toBe(
    `Release v${version} HEAD -> main, tag: v${version}`,
  );
  expect(repo.gh().releases[`v${version}`]).toMatchObject({ notes: "- Better\n", isDraft: false });
  expect(repo.git("status", "--porcelain")).toBe("");
  expect(repo.preflight().status).toBe(0);
  const committed = repo.remoteGit("show", "--name-only", "--format=", "main").split("\n").filter(Boolean);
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

test("a multi-plugin marketplace, with one subfolder plugin included", () => {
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
  repo.commit("fix: one");
  const { committed } = release(repo, "--plugin", "in");
  const { plugins, metadata } = repo.json(CLAUDE_MARKET);
  expect(plugins.map(({ version }) => version)).toEqual(["1.0.1", "1.0.1", "1.0.1", "5.0.0", "9.0.0"]);
  expect(metadata.version).toBe("7.0.0");
  expect(committed.filter((path) => path.startsWith("plugins/"))).toEqual([`plugins/in/${CLAUDE}`]);
});

test("unversioned plugins gain a version", () => {
  const repo = repository({
    ...NO_MANIFESTS,
    [CLAUDE]: { name: "kit" },
    [CLAUDE_MARKET]: marketplace([{ name: "kit", source: "./" }]),
  });
  repo.commit("fix: one");
  release(repo);
  expect(repo.read(CLAUDE)).toBe('{\n  "name": "kit",\n  "version": "1.0.1"\n}\n');
  expect(repo.json(CLAUDE_MARKET).plugins).toEqual([{ name: "kit", version: "1.0.1", source: "./" }]);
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

  for (const command of documented("git", { VERSION: "1.1.0" })) repo.must(command);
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
