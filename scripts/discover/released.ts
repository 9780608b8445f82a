/** The exports that take or give a tracker, in the shape that other programs were written against. */

import type { Tracker as OwnTracker } from "./items.ts";
import * as build from "./plan/build.ts";
import * as scope from "./plan/scope.ts";
import * as read from "./sources/saved/read.ts";
import * as saved from "./sources/saved/scope.ts";

/** To other programs a tracker's gaps are its `warnings`. */
export type Tracker = Omit<OwnTracker, "gaps"> & { warnings: string[] };

/** To other programs an item with `cited` links is a plan file's task. */
function ownTracker({ warnings, ...tracker }: Tracker): OwnTracker {
  for (const item of tracker.items.values()) if (item.cited && !item.kind) item.isFromFile ??= true;
  return { ...tracker, gaps: warnings };
}

function takingTracker<Rest extends unknown[], Result>(use: (tracker: OwnTracker, ...rest: Rest) => Result) {
  return (tracker: Tracker, ...rest: Rest): Result => use(ownTracker(tracker), ...rest);
}

export const buildPlan = takingTracker(build.buildPlan);
export const unreadKeys = takingTracker(scope.unreadKeys);
export const scopeOfSaved = takingTracker(saved.scopeOfSaved);

export function readSaved(...args: Parameters<typeof read.readSaved>): Tracker {
  const { gaps, ...tracker } = read.readSaved(...args);
  return { ...tracker, warnings: gaps };
}
