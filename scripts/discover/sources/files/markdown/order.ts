/** The order of a Markdown plan's waves, and the order that is derived where it states none. */

import { isUnfinished } from "../statuses.ts";
import type { Dialect, Step } from "./dialect.ts";
import { above, headingOver, type Line } from "./lines.ts";
import type { Place } from "./places.ts";
import type { Wait } from "./stated.ts";
import type { Wave } from "./waves.ts";

/** Two wide runs in a row would need a link for each pair. Past this many, each task has links to some only. */
const MAX_PAIRS = 2000;

const isKept = ({ task, isEarly }: Step) => task.state !== "dropped" && !isEarly;

/** Has each of a run of steps wait on those before it, the unfinished first. */
function follow(run: Step[], before: Step[], basis: Wait["basis"], lineOf: (step: Step) => Line): Wait[] {
  if (run.length === 0) return [];
  const { open = [], done = [] } = Object.groupBy(before, ({ task }) => (isUnfinished(task) ? "open" : "done"));
  const firsts = [...open, ...done].slice(0, Math.ceil(MAX_PAIRS / run.length));
  return run.flatMap((later) => firsts.map((first) => ({ first, later, basis, line: lineOf(later) })));
}

/** Each wave waits on the one before, but not on its optional tasks. */
export function waveOrder(waves: Wave[]): Wait[] {
  let before: Step[] = [];
  return waves.flatMap(({ line, steps }) => {
    const waits = follow(steps.filter(isKept), before, "listed", () => line);
    const needed = steps.filter((step) => isKept(step) && !step.isOptional);
    if (needed.length > 0) before = needed;
    return waits;
  });
}

interface Ordering {
  laneOf: (step: Step) => unknown;
  places: Map<Step, Place>;
  /** What each step follows among its siblings, or would if it had not been moved. */
  before: Map<Step, Step[]>;
  /** How many of the steps over it pass their waits to a step and to all that is under it. */
  bound: Map<Step, number>;
  waits: Wait[];
}

const depthOf = (step: Step | undefined) => (step ? above(step).length + 1 : 0);

function boundOf(step: Step, ordering: Ordering): number {
  const place = ordering.places.get(step);
  const own = place ? depthOf(place.within) : Number.POSITIVE_INFINITY;
  const bound = step.children.reduce((least, child) => Math.min(least, boundOf(child, ordering)), own);
  ordering.bound.set(step, bound);
  return bound;
}

/** Where the waits of a step at this depth go: to the step itself, or to those parts of it that the file has not freed. */
function entriesOf(step: Step, depth: number, ordering: Ordering): Step[] {
  const isBound = (other: Step) => (ordering.bound.get(other) ?? 0) >= depth;
  if (step.children.every(isBound)) return [step];
  return step.children.filter(isKept).flatMap((child) => {
    const place = ordering.places.get(child);
    const isCovered = !place && ordering.before.get(child)?.some(isBound);
    return isCovered || (place && depthOf(place.within) < depth) ? [] : entriesOf(child, depth, ordering);
  });
}

/** What a moved step follows: all that the step beside it does, inside what is over both. */
function movedAfter({ beside, within }: Place, { before }: Ordering): Step[] {
  const outer = beside ? [beside, ...above(beside)].filter((each) => depthOf(each) > depthOf(within)) : [];
  return outer.flatMap((each) => before.get(each) ?? []);
}

function runsOf(steps: Step[], laneOf: Ordering["laneOf"]): Step[][] {
  const runs: Step[][] = [];
  let last: unknown;
  for (const step of steps) {
    const lane = laneOf(step);
    if (lane !== undefined && lane === last) runs.at(-1)?.push(step);
    else runs.push([step]);
    last = lane;
  }
  return runs;
}

/** A heading is cited for its own place, and for that of its tasks. */
const citedLine = ({ line }: Step) => (line.type === "heading" ? line : (headingOver(line) ?? line));

/** Makes each run of siblings follow the one before. What was moved, or is optional, takes no step's place in that. */
function putInOrder(siblings: Step[], ordering: Ordering): void {
  const { places, before, laneOf } = ordering;
  const add = (run: Step[], firsts: Step[]) => {
    for (const wait of follow(run, firsts, "derived", citedLine)) ordering.waits.push(wait);
  };
  let last: Step[] = [];
  for (const run of runsOf(siblings.filter(isKept), laneOf)) {
    for (const step of run) before.set(step, last);
    for (const step of run) putInOrder(step.children, ordering);
    const entries = new Map(run.map((step) => [step, entriesOf(step, depthOf(step), ordering)]));
    const inPlace = run.filter((step) => !places.has(step));
    add(
      inPlace.flatMap((step) => entries.get(step) ?? []),
      last,
    );
    for (const step of run) add(entries.get(step) ?? [], movedAfter(places.get(step) ?? {}, ordering));
    const needed = run.filter(({ isOptional }) => !isOptional);
    const isNext = inPlace.some((step) => !step.isOptional && entries.get(step)?.length);
    last = isNext ? needed : [...last.slice(-MAX_MOVED), ...needed];
  }
}

/** A step that follows more moved steps than this waits on the nearest. */
const MAX_MOVED = 200;

/** `[P]`, or `(P)`, marks a task that can run beside its neighbours under one heading. */
function usualLane({ line, role }: Step): unknown {
  return role === "task" && /\[P\]|\(P\)/i.test(line.words) ? (headingOver(line) ?? "top") : undefined;
}

export function derivedOrder(top: Step[], places: Map<Step, Place>, { order }: Dialect): Wait[] {
  if (!order) return [];
  const laneOf = (step: Step) => order.laneOf?.(step) ?? usualLane(step);
  const ordering: Ordering = { laneOf, places, before: new Map(), bound: new Map(), waits: [] };
  for (const step of top) boundOf(step, ordering);
  putInOrder(top, ordering);
  return ordering.waits;
}
