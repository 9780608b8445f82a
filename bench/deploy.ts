// Times agent-skill-deploy on 5,000 unreleased commits, against what git alone needs to list them.
// Run with: sh scripts/tooling/bun bench/deploy.ts
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { historyStream } from "../skills/agent-skill-deploy/src/testing/history.ts";
import { medianTimes } from "./process.ts";

const COMMITS = 5000;
const ROUNDS = 9;
const SCRIPTS = join(import.meta.dir, "../skills/agent-skill-deploy/scripts");

const BASELINE = "git log --name-only";
const COMMANDS: Record<string, string[]> = {
  [BASELINE]: ["git", "log", "--name-only", "v1.0.0..HEAD"],
  analyze: ["node", join(SCRIPTS, "deploy-analyze.mjs")],
  "analyze --json": ["node", join(SCRIPTS, "deploy-analyze.mjs"), "--json"],
  preflight: ["node", join(SCRIPTS, "deploy-preflight.mjs")],
};

const CASES = [
  { name: "12 skills", skills: 12, isLoose: false, isCatalogue: false },
  { name: "12 skills, objects never packed", skills: 12, isLoose: true, isCatalogue: false },
  { name: "200 skills", skills: 200, isLoose: false, isCatalogue: false },
  { name: "100 plugins, none tagged", skills: 100, isLoose: false, isCatalogue: true },
];

function run(root: string, [program = "", ...args]: string[], input?: string | Buffer): Buffer {
  const env = { PATH: process.env.PATH, HOME: root, GIT_CONFIG_NOSYSTEM: "1" };
  return execFileSync(program, args, { cwd: root, env, input, maxBuffer: Number.POSITIVE_INFINITY });
}

/** Makes each skill a plugin with a version of its own. */
function writeCatalogue(root: string, skills: string[]): void {
  const write = (folder: string, file: string, data: object) => {
    mkdirSync(join(root, folder, ".claude-plugin"));
    writeFileSync(join(root, folder, ".claude-plugin", file), JSON.stringify(data));
  };
  const plugins = skills.map((name, index) => ({ name, version: `2.${index}.0`, source: `./skills/${name}` }));
  for (const { source, ...plugin } of plugins) write(source, "plugin.json", plugin);
  write(".", "marketplace.json", { name: "bench", plugins });
}

/** A repository with no remote, so that no figure includes a network. Bodies come to about 2 MB. */
function makeRepository(root: string, total: number, isCatalogue: boolean): void {
  const skills = Array.from({ length: total }, (_, index) => `skill-number-${index}`);
  for (const name of skills) {
    mkdirSync(join(root, "skills", name), { recursive: true });
    writeFileSync(join(root, "skills", name, "SKILL.md"), `---\nname: ${name}\ndescription: A skill.\n---\n`);
  }
  if (isCatalogue) writeCatalogue(root, skills);
  else writeFileSync(join(root, "package.json"), '{ "name": "bench", "version": "1.0.0" }\n');
  const git = (...args: string[]) =>
    run(root, ["git", "-c", "user.name=Bench", "-c", "user.email=b@example.invalid", ...args]);
  git("init", "--quiet", "--initial-branch=main");
  git("add", ".");
  git("commit", "--message=Begin");
  git("tag", "v1.0.0");
  const body = (index: number) => "Why this was needed.\n".repeat(20) + (index % 100 ? "" : "\nBREAKING CHANGE: gone");
  run(root, ["git", "fast-import", "--quiet"], historyStream({ commits: COMMITS, skills, body }));
  git("reset", "--hard");
  git("gc", "--quiet");
}

function unpack(root: string): void {
  const packs = join(root, ".git/old-packs");
  renameSync(join(root, ".git/objects/pack"), packs);
  for (const name of readdirSync(packs).filter((file) => file.endsWith(".pack"))) {
    run(root, ["git", "unpack-objects", "-q"], readFileSync(join(packs, name)));
  }
}

function measure(root: string) {
  const rows = Object.entries(COMMANDS).map(([name, command]) => ({ name, command, bytes: 0 }));
  const runs = rows.map((row) => () => {
    row.bytes = run(root, row.command).length;
  });
  const times = medianTimes(runs, ROUNDS);
  const timeAt = (index: number) => times[index] ?? Number.NaN;
  const baseline = timeAt(rows.findIndex(({ name }) => name === BASELINE));
  return rows.map(({ name, bytes }, index) => ({
    command: name,
    "median ms": Math.round(timeAt(index)),
    "× git log": Number((timeAt(index) / baseline).toFixed(2)),
    bytes,
  }));
}

if (import.meta.main) {
  console.log(`${COMMITS} commits, median of ${ROUNDS}, on ${cpus().length} × ${cpus()[0]?.model}`);
  for (const { name, skills, isLoose, isCatalogue } of CASES) {
    const root = mkdtempSync(join(tmpdir(), "deploy-bench-"));
    try {
      makeRepository(root, skills, isCatalogue);
      if (isLoose) unpack(root);
      console.log(`\n${name}`);
      console.table(measure(root));
    } finally {
      rmSync(root, { recursive: true, force: true });
    }
  }
}
