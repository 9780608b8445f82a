// Counts the requests that discover makes for test umbrellas, on loopback servers. Run with: bun bench/requests.ts
import { join } from "node:path";
import type { Plan } from "../scripts/plan-dag-discover.ts";

/** The test helpers are untyped, so they are loaded by path. */
const helper = (name: string) => import(join(import.meta.dir, "../scripts/testing", name));
const { discover, discoverByRest } = await helper("discover-run.ts");
const { umbrellaOf } = await helper("github-server.ts");

const ROUTES = [
  ["GraphQL", discover, { lacksScope: false }],
  ["GraphQL, no Project scope", discover, { lacksScope: true }],
  ["REST", discoverByRest, {}],
  ["REST, no token", discoverByRest, { env: { GH_TOKEN: "" } }],
];

for (const [size, epics] of [
  [60, 6],
  [600, 20],
]) {
  for (const [name, read, options] of ROUTES) {
    const { requests, plan }: { requests: { points?: number }[]; plan: Plan } = await read(
      umbrellaOf(size, epics),
      ["1"],
      options,
    );
    const points = requests.reduce((sum, { points = 0 }) => sum + points, 0);
    const started = plan.nodes.filter(({ status }) => status === "in_progress").length;
    const cost = `${requests.length} requests${points ? `, ${points} points` : ""}`;
    const got = `${plan.nodes.length} nodes, ${plan.edges.length} edges, ${started} in progress`;
    console.log(`${size} issues, ${name}: ${cost}; ${got}, ${plan.gaps?.length ?? 0} gaps`);
  }
}
