/** Finds the steps that the file's own words take out of its order. */

import { present } from "../../../values.ts";
import type { Step } from "./dialect.ts";
import { above } from "./lines.ts";
import type { Stated } from "./stated.ts";
import type { Wave } from "./waves.ts";

/** Where a step stands in the order, if not where it is written. */
export interface Place {
  /** It waits on what this earlier step waits on. With none, its waits are all stated. */
  beside?: Step;
  /** The nearest step over it whose waits still apply to it. */
  within?: Step;
}

const byLine = (a: Step, b: Step) => a.line.number - b.line.number;

/** The nearest step that is over all of these. */
function commonParent([first, ...others]: Step[]): Step | undefined {
  return first && above(first).find((parent) => others.every((other) => above(other).includes(parent)));
}

/** What a step needs, directly or not, is moved up beside it if it is written further down. */
function moveNeededUp(steps: Step[], { waits }: Stated, places: Map<Step, Place>): void {
  const needs = Map.groupBy(waits, ({ later }) => later);
  const moved = new Set<Step>();
  for (const step of steps) {
    const queue = [step];
    for (const { first } of queue.values().flatMap((each) => needs.get(each) ?? [])) {
      if (byLine(first, step) <= 0 || moved.has(first)) continue;
      moved.add(first);
      queue.push(first);
      places.set(first, { beside: step, within: commonParent([step, first]) });
    }
  }
}

export function placesOf(steps: Step[], stated: Stated, series: Wave[][]): Map<Step, Place> {
  const places = new Map<Step, Place>();
  for (const [first, ...others] of stated.together.map((some) => some.toSorted(byLine))) {
    for (const step of others) {
      const beside = places.get(step)?.beside;
      if (!first || step === first || (beside && byLine(beside, first) < 0) || above(step).includes(first)) continue;
      places.set(step, { beside: first, within: commonParent([first, step]) });
    }
  }
  moveNeededUp(steps, stated, places);
  for (const waves of series) {
    const all = waves.flatMap((wave) => wave.steps).sort(byLine);
    const within = commonParent(all);
    for (const step of all) places.set(step, { within });
    for (const step of waves[0]?.steps ?? []) places.set(step, { beside: all[0], within });
  }
  for (const [step, within] of stated.free) places.set(step, { within });
  // To be beside a step that was itself moved is to be where that one went.
  for (const place of present(steps.map((step) => places.get(step)))) {
    place.beside &&= places.get(place.beside)?.beside ?? place.beside;
  }
  return places;
}
