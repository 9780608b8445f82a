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

/** Two wide runs in a row would need a link for each pair. Past this many they are taken to be one run. */
const MAX_PAIRS = 900;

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
  let [previous, passedOver]: [Task[], Task[]] = [[], []];
  let beside: Task[] = [];
  for (const run of runsOf(statedFirst(steps))) {
    const isTooWide = Math.min(run.length, beside.length) > 1 && run.length * beside.length > MAX_PAIRS;
    if (!isTooWide) {
      if (beside.some(isUnfinished)) passedOver = beside.filter(isUnfinished);
      [previous, beside] = [beside.filter(({ state }) => state === "done"), []];
    }
    for (const { task, place, quote } of run) {
      // Work that is done did not wait for what is not.
      const earlier = isUnfinished(task) ? [...previous, ...passedOver] : previous;
      for (const to of earlier) task.ties.push({ kind: "order", to, place, quote });
      beside.push(task);
    }
  }
}
