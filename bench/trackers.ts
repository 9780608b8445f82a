// Scores discover's edges on umbrellas of real trackers, against the model-labelled edges in trackers.jsonl.
// Run with: bun bench/trackers.ts CLONES, where CLONES/OWNER/NAME is a git clone of each repository named there.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse } from "yaml";
import { main, type Plan } from "../scripts/plan-dag-discover.ts";

/** `paths` are files or folders of the dump. An edge is `from>to`, and an optional one counts neither way. */
interface Umbrella {
  repo: string;
  commit: string;
  paths: string[];
  home: string;
  issue: number;
  edges: string[];
  optional: string[];
}

const clones = process.argv[2] ?? ".";
const umbrellas = Bun.JSONL.parse(readFileSync(join(import.meta.dir, "trackers.jsonl"), "utf8")) as Umbrella[];
const absent = new Set(umbrellas.map(({ repo }) => repo).filter((repo) => !existsSync(join(clones, repo))));
if (absent.size > 0) throw new Error(`${clones} has no clone of ${[...absent].join(", ")}`);

/** An issue that gh-issue-sync saved as Markdown, as a record. */
function recordOf(path: string, text: string): string {
  const [, head = "", body] = /^---\n(.*?)\n---\n(.*)/s.exec(text) ?? [];
  const { title, state, labels } = parse(head);
  return JSON.stringify({ number: Number(/\/(\d+)-/.exec(path)?.[1]), title, state, labels, body });
}

/** Writes a dump's files into a folder. */
function unpack({ repo, commit, paths }: Umbrella, folder: string): void {
  const git = (...args: string[]) => Bun.spawnSync(["git", "-C", join(clones, repo), ...args]).stdout;
  const files = git("ls-tree", "-rz", "--name-only", commit, ...paths)
    .toString()
    .split("\0")
    .filter(Boolean);
  for (const [i, path] of files.entries()) {
    const bytes = git("show", `${commit}:${path}`);
    if (bytes.length > 0)
      writeFileSync(join(folder, `${i}.json`), path.endsWith(".md") ? recordOf(path, bytes.toString()) : bytes);
  }
}

async function edgesOf({ home, issue }: Umbrella, folder: string): Promise<Set<string>> {
  const [out, log]: [string[], string[]] = [[], []];
  const code = await main(["--from", folder, "--repo", home, String(issue)], {
    env: {},
    stdin: async () => new Uint8Array(),
    stdout: async (text) => void out.push(text),
    stderr: (text) => void log.push(text),
  });
  if (code !== 0) console.log(log.join("").trim());
  return new Set(code === 0 ? (JSON.parse(out.join("")) as Plan).edges.map(({ from, to }) => `${from}>${to}`) : []);
}

const total = { right: 0, wrong: 0, missed: 0 };
for (const [repo, its] of Map.groupBy(umbrellas, ({ repo }) => repo)) {
  const folder = mkdtempSync(join(tmpdir(), "plan-dag-trackers-"));
  if (its[0]) unpack(its[0], folder);
  for (const umbrella of its) {
    const [found, wanted] = [await edgesOf(umbrella, folder), new Set(umbrella.edges)];
    const [wrong, missed] = [found.difference(wanted).difference(new Set(umbrella.optional)), wanted.difference(found)];
    const right = wanted.size - missed.size;
    total.right += right;
    total.wrong += wrong.size;
    total.missed += missed.size;
    console.log(`${repo} #${umbrella.issue}: ${right} right; false [${[...wrong]}]; missed [${[...missed]}]`);
  }
  rmSync(folder, { recursive: true });
}
const share = (others: number) => `${((100 * total.right) / (total.right + others)).toFixed(1)}%`;
console.log(`${total.right + total.missed} edges: precision ${share(total.wrong)}, recall ${share(total.missed)}`);
