/** Keeps a forgotten or optional box from holding up a plan. */

import { isUnfinished } from "../statuses.ts";
import { flatten, type Step } from "./dialect.ts";
import { above } from "./lines.ts";
import type { Wait } from "./stated.ts";

const isOpen = ({ task }: Step) => isUnfinished(task);

/** The steps and all that is over them. */
const withParents = (steps: Step[]) => new Set(steps.flatMap((step) => [step, ...above(step)]));

const isDone = ({ task }: Step) => task.state === "done";

/** The steps that are ticked or have finished work under them. */
const startedOf = (steps: Step[]) =>
  withParents(steps.filter((step) => !step.isEarly && (isDone(step) || step.line.mark === "x")));

/** The unfinished steps that finished work would have waited on, directly or not, or that are under a ticked box. */
function passedOver(steps: Step[], waits: Wait[], started: Set<Step>): Set<Step> {
  // To go against what the file states takes the whole of a phase, and not just a part.
  const hasGoneOn = ({ later, basis }: Wait) =>
    basis === "stated" ? isDone(later) && !later.isEarly : started.has(later);
  const ticked = steps.filter(({ line }) => line.mark === "x").flatMap(({ children }) => children);
  const passed = new Set([...waits.filter(hasGoneOn).map(({ first }) => first), ...ticked].filter(isOpen));
  const into = Map.groupBy(waits, ({ later }) => later);
  for (const step of passed) {
    const earlier = [...step.children, ...(into.get(step) ?? []).map(({ first }) => first)];
    for (const other of earlier.filter(isOpen)) passed.add(other);
  }
  return passed;
}

/** This many boxes can be forgotten, or this many for each that was finished after them. More than both is work still to do. */
const [MAX_FORGOTTEN, MAX_FORGOTTEN_EACH] = [5, 3];

/** Marks the few tasks that were finished far ahead of many open ones, and says whether there were any. */
export function markEarly(top: Step[], waits: Wait[]): boolean {
  const steps = flatten(top);
  const tasks = steps.filter(({ children }) => children.length === 0);
  const passed = passedOver(steps, waits, startedOf(steps));
  const open = tasks.filter((step) => passed.has(step) && !step.isOptional);
  const middle = open[open.length >> 1]?.line.number ?? 0;
  const later = tasks.filter((step) => isDone(step) && !step.isEarly && step.line.number > middle);
  if (open.length <= Math.max(MAX_FORGOTTEN, later.length * MAX_FORGOTTEN_EACH)) return false;
  for (const step of later) step.isEarly = true;
  for (const step of steps.toReversed()) step.isEarly ||= isDone(step) && step.children.some(({ isEarly }) => isEarly);
  return later.length > 0;
}

/** A file that names the very task to wait on is taken at its word. */
const isFirm = ({ basis, first }: Wait) =>
  basis === "stated" && first.children.length === 0 && first.line.type !== "heading";

/** The waits that still hold, and the tasks that later work has passed over. */
export function withoutPassed(top: Step[], waits: Wait[]): { waits: Wait[]; passed: Set<Step> } {
  const steps = flatten(top);
  const started = startedOf(steps);
  const passed = passedOver(steps, waits, started);
  const isOnlyUnticked = (step: Step) =>
    step.children.length > 0 && !step.children.some(isOpen) && !step.task.checklist?.length;
  const loose = new Set(
    steps.filter((step) => isOpen(step) && (step.isOptional || passed.has(step) || isOnlyUnticked(step))),
  );
  const mixed = withParents([...loose]);
  const followed = new Set(
    waits
      .filter(({ first, later }) => first.parent === later.parent && isOpen(later) && !mixed.has(later))
      .map(({ first }) => first),
  );
  /** What is to be waited on of a step that has loose parts: the last of the others. */
  const endsOf = (step: Step): Step[] => {
    if (!mixed.has(step)) return [step];
    return loose.has(step)
      ? []
      : step.children.filter((child) => isOpen(child) && !followed.has(child)).flatMap(endsOf);
  };
  const kept = waits.flatMap((wait) => {
    const { first, later } = wait;
    // Tasks that were passed over together keep their order among themselves.
    const isAmongPassed = passed.has(first) && passed.has(later) && !started.has(later);
    const isAsked = wait.basis === "stated" && first.isOptional;
    if (isFirm(wait) || isAsked || (isAmongPassed && !started.has(first))) return [wait];
    return endsOf(first).map((end) => ({ ...wait, first: end }));
  });
  return { waits: kept, passed };
}
