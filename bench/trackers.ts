// Scores edges and answers on umbrellas of real trackers, against the model-labelled ones in trackers/labels.jsonl.
// Run with: sh scripts/tooling/bun bench/trackers.ts CLONES, where CLONES/OWNER/NAME is a clone of each repository there.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { main, type Plan } from "../scripts/plan-dag-discover.ts";
import { advise, analyse, parsePlan } from "../scripts/plan-dag-render.ts";
import { issueEdges } from "../scripts/testing/issue-edges.ts";
import { cloneOf, type Dump, unpack } from "./trackers/dumps.ts";

/** An edge is `from>to`, and an optional one counts neither way. */
interface Umbrella extends Dump {
  home?: string;
  issue: number;
  edges: string[];
  optional: string[];
  /** At least this many tasks are unfinished. */
  left?: number;
  /** What its owner would accept as the first pick or review: an id, or a pattern for a title after a `~`. */
  picks?: string[];
}

const clones = process.argv[2] ?? ".";
const umbrellas = Bun.JSONL.parse(readFileSync(join(import.meta.dir, "trackers/labels.jsonl"), "utf8")) as Umbrella[];
const absent = new Set(umbrellas.map(({ repo }) => repo).filter((repo) => !cloneOf(clones, repo)));
if (absent.size > 0) throw new Error(`${clones} has no clone of ${[...absent].join(", ")}`);

async function discover({ home, issue }: Umbrella, folder: string): Promise<string> {
  const [out, log]: [string[], string[]] = [[], []];
  const code = await main(["--from", folder, ...(home ? ["--repo", home] : []), String(issue)], {
    env: {},
    stdin: async () => new Uint8Array(),
    stdout: async (text) => void out.push(text),
    stderr: (text) => void log.push(text),
  });
  if (code !== 0) throw new Error(log.join(""));
  return out.join("");
}

/** What is wrong with the answer to "what is left, and what is next?". */
function faultsOf({ left = 0, picks }: Umbrella, plan: Plan, text: string): string[] {
  const { progress, next, review } = advise(analyse(parsePlan(text).plan));
  const firsts = [next[0], review[0]].flatMap((pick) => plan.nodes.filter(({ id }) => id === pick?.id));
  const fits = (pick: string) =>
    pick.startsWith("~")
      ? firsts.some(({ label }) => label.match(pick.slice(1)))
      : [next[0]?.id, review[0]?.id].includes(pick);
  const found = progress.total - progress.done;
  return [...(found < left ? [`only ${found} left`] : []), ...(picks && !picks.some(fits) ? ["first pick"] : [])];
}

const total = { right: 0, wrong: 0, missed: 0, answers: 0, rightAnswers: 0 };
for (const [, its] of Map.groupBy(umbrellas, ({ repo, commit, paths }) => [repo, commit, paths].join())) {
  const folder = mkdtempSync(join(tmpdir(), "plan-dag-trackers-"));
  if (its[0]) unpack(cloneOf(clones, its[0].repo) ?? "", its[0], folder);
  for (const umbrella of its) {
    const text = await discover(umbrella, folder);
    const plan: Plan = JSON.parse(text);
    const [found, wanted] = [new Set(issueEdges(plan)), new Set(umbrella.edges)];
    const [wrong, missed] = [found.difference(wanted).difference(new Set(umbrella.optional)), wanted.difference(found)];
    const [right, faults] = [wanted.size - missed.size, faultsOf(umbrella, plan, text)];
    total.right += right;
    total.wrong += wrong.size;
    total.missed += missed.size;
    total.answers += Number(umbrella.left !== undefined);
    total.rightAnswers += Number(umbrella.left !== undefined && faults.length === 0);
    const edges = `${right} right; false [${[...wrong]}]; missed [${[...missed]}]`;
    console.log([`${umbrella.home ?? umbrella.repo}#${umbrella.issue}: ${edges}`, ...faults].join("; "));
  }
  rmSync(folder, { recursive: true });
}
const share = (others: number) => `${((100 * total.right) / (total.right + others)).toFixed(1)}%`;
console.log(`${total.right + total.missed} edges: precision ${share(total.wrong)}, recall ${share(total.missed)}`);
console.log(`${total.rightAnswers} of ${total.answers} answers right`);
