// Measures how discover's parsing time grows.
// Run with: sh scripts/tooling/bun bench/discover.ts
import { cpus } from "node:os";
import { join } from "node:path";
import { buildPlan, readProse, readSaved, scopeOfSaved } from "../scripts/plan-dag-discover.ts";

/** The test helpers are untyped, so they are loaded by path. */
const helper = (name: string) => import(join(import.meta.dir, "../scripts/testing", name));
const { BUSY_ORIGIN, HOSTILE_BODIES } = await helper("discover-prose.ts");

/** GitHub's limit on a body, and a quarter of it: linear time gives a ratio of 4, quadratic 16. */
const [SMALL, LARGE] = [16_384, 65_536];
const ROUNDS = 11;

/** Below this a ratio is timer noise. */
const NOISE_MS = 2;

console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Bun ${Bun.version}\n`);

/** The fastest time for each body. The rounds take turns, so that a busy moment does not fall on one size alone. */
function fastest(bodies: string[], read: (body: string) => unknown): number[] {
  const time = (body: string) => {
    const start = performance.now();
    read(body);
    return performance.now() - start;
  };
  const rounds = Array.from({ length: ROUNDS }, () => bodies.map(time));
  return bodies.map((_, i) => Math.min(...rounds.map((round) => round[i] ?? Number.NaN)));
}

const bodies: [string, (size: number) => string][] = Object.entries(HOSTILE_BODIES);
const rows = bodies.map(([name, make]) => {
  const [small = 0, large = 0] = fastest([make(SMALL), make(LARGE)], (body) => readProse(body, BUSY_ORIGIN));
  return { name, small, large };
});
const ordinary = rows.find(({ name }) => name === "ordinary issue")?.large ?? Number.NaN;
console.log(`${rows.length} bodies, worst first\n64 KB / 16 KB   / ordinary 64 KB (${ordinary.toFixed(0)} ms)`);
const timed = rows.filter(({ large }) => large > NOISE_MS);
for (const { name, small, large } of timed.sort((a, b) => b.large / b.small - a.large / a.small)) {
  console.log(`${(large / small).toFixed(1).padStart(13)}   ${(large / ordinary).toFixed(1).padStart(16)}   ${name}`);
}

/** The whole way from a saved issue to its plan. */
function planOf(title: string, body: string): unknown {
  const bytes = Buffer.from(JSON.stringify([{ number: 1, title, body }]));
  const tracker = readSaved([{ source: "issue.json", bytes }], undefined);
  return buildPlan(
    tracker,
    scopeOfSaved(tracker, { references: [{ number: 1 }], labels: [], withPrs: false }, undefined),
  );
}

const SECTION = `## A part of the plan\n${"- [ ] Start on a step of the work that is left\n".repeat(30)}`;
for (const title of ["Epic: sync", "Sync"]) {
  const bodies = [SMALL, LARGE].map((size) => SECTION.repeat(size / SECTION.length));
  const [small = 0, large = 0] = fastest(bodies, (body) => planOf(title, body));
  console.log(
    `${(large / small).toFixed(1).padStart(13)}   ${(large / ordinary).toFixed(1).padStart(16)}   the whole plan of "${title}", all boxes`,
  );
}
