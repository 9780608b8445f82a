// Measures discover: requests for large umbrellas, accuracy on the prose cases, and how parsing time grows.
// Run with: bun bench/discover.ts
import { cpus } from "node:os";
import { join } from "node:path";
import { readProse } from "../scripts/plan-dag-discover.ts";

/** The test helpers are untyped, so they are loaded by path. */
const helper = (name: string) => import(join(import.meta.dir, "../scripts/testing", name));
const { discover } = await helper("discover-run.ts");
const { umbrellaOf } = await helper("github-server.ts");
const { CASE_FILES, HOSTILE_BODIES, ORIGIN, loadCases, score } = await helper("discover-prose.ts");

/** GitHub's limit on a body, and a quarter of it: linear time gives a ratio of 4, quadratic 16. */
const [SMALL, LARGE] = [16_384, 65_536];
const ROUNDS = 11;

/** Below this a ratio is timer noise. */
const NOISE_MS = 2;

console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Bun ${Bun.version}\n`);

for (const [size, epics] of [
  [60, 6],
  [600, 20],
]) {
  const { requests }: { requests: { points: number; nodes: number }[] } = await discover(umbrellaOf(size, epics), [
    "1",
  ]);
  const points = requests.reduce((sum, { points }) => sum + points, 0);
  const nodes = Math.max(...requests.map(({ nodes }) => nodes));
  console.log(`${size} issues: ${requests.length} requests, ${points} points, at most ${nodes} nodes in one`);
}

console.log();
for (const file of CASE_FILES) {
  const cases = loadCases(file);
  const { found, wrong, missed } = score(cases);
  const percent = (others: unknown[]) => `${((100 * found) / (found + others.length)).toFixed(1)}%`;
  console.log(`${file}: ${cases.length} cases, precision ${percent(wrong)}, recall ${percent(missed)}`);
}

/** The fastest time for each body. The rounds take turns, so that a busy moment does not fall on one size alone. */
function fastest(bodies: string[]): number[] {
  const time = (body: string) => {
    const start = performance.now();
    readProse(body, ORIGIN);
    return performance.now() - start;
  };
  const rounds = Array.from({ length: ROUNDS }, () => bodies.map(time));
  return bodies.map((_, i) => Math.min(...rounds.map((round) => round[i] ?? Number.NaN)));
}

const bodies: [string, (size: number) => string][] = Object.entries(HOSTILE_BODIES);
const rows = bodies.map(([name, make]) => {
  const [small = 0, large = 0] = fastest([make(SMALL), make(LARGE)]);
  return { name, small, large };
});
const ordinary = rows.find(({ name }) => name === "ordinary issue")?.large ?? Number.NaN;
console.log(`\n${rows.length} bodies, worst first\n64 KB / 16 KB   / ordinary 64 KB (${ordinary.toFixed(0)} ms)`);
const timed = rows.filter(({ large }) => large > NOISE_MS);
for (const { name, small, large } of timed.sort((a, b) => b.large / b.small - a.large / a.small)) {
  console.log(`${(large / small).toFixed(1).padStart(13)}   ${(large / ordinary).toFixed(1).padStart(16)}   ${name}`);
}
