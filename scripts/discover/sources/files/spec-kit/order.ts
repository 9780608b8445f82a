/** The order that the format defines, where a file states none. */

import type { Task } from "../format.ts";
import { isUnfinished } from "../statuses.ts";

/** A task or a phase, with what decides its place in the order. */
export interface Step {
  task: Task;
  /** Neighbours with the same lane run side by side. With none, a step runs alone. */
  lane?: unknown;
  /** The heading that is cited for its place. */
  place: string;
  quote: string;
}

/** Two wide runs in a row would need a link for each pair. Past this many, each task has links to some only. */
const MAX_PAIRS = 2000;

/** The steps as written, but for one that an earlier step says it waits on, which moves ahead of that step. */
function statedFirst(steps: Step[]): Step[] {
  const unplaced = new Map<unknown, Step>(steps.map((step) => [step.task, step]));
  const place = (step: Step | undefined): Step[] => {
    if (!step || !unplaced.delete(step.task)) return [];
    const blockers = step.task.ties.filter(({ kind }) => kind === "blocker");
    return [...blockers.flatMap(({ to }) => place(unplaced.get(to))), step];
  };
  return steps.flatMap(place);
}

function runsOf(steps: Step[]): Step[][] {
  const runs: Step[][] = [];
  for (const step of steps) {
    const run = runs.at(-1);
    if (step.lane !== undefined && step.lane === run?.[0]?.lane) run.push(step);
    else runs.push([step]);
  }
  return runs;
}

/** Makes each run of steps follow the one before, and any unfinished one that was passed over. */
export function putInOrder(steps: Step[]): void {
  let [done, unfinished]: [Task[], Task[]] = [[], []];
  for (const run of runsOf(statedFirst(steps))) {
    const most = Math.ceil(MAX_PAIRS / run.length);
    const earlier = [...unfinished.slice(0, most), ...done].slice(0, most);
    for (const { task, place, quote } of run) {
      // Work that is done did not wait for what is not.
      const first = earlier.filter((other) => isUnfinished(task) || !isUnfinished(other));
      for (const to of first) task.ties.push({ kind: "order", to, place, quote });
    }
    const tasks = run.map(({ task }) => task);
    done = tasks.filter((task) => !isUnfinished(task));
    if (done.length < tasks.length) unfinished = tasks.filter(isUnfinished);
  }
}
