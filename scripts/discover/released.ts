/** The exports that take or give a tracker or a scope, in the shape that other programs were written against. */

import type { Tracker as OwnTracker } from "./items.ts";
import * as build from "./plan/build.ts";
import type { Scope as OwnScope } from "./plan/scope.ts";
import * as survey from "./plan/survey.ts";
import type { Key, Repo } from "./references.ts";
import type { Request } from "./request.ts";
import * as read from "./sources/saved/read.ts";
import * as saved from "./sources/saved/scope.ts";

/** To other programs a tracker's gaps are its `warnings`. */
export type Tracker = Omit<OwnTracker, "gaps"> & { warnings: string[] };

/** To other programs an item with `cited` links is a plan file's task. */
function ownTracker({ warnings, ...tracker }: Tracker): OwnTracker {
  for (const item of tracker.items.values()) if (item.cited && !item.kind) item.isFromFile ??= true;
  return { ...tracker, gaps: warnings };
}

/** To other programs a scope that has a goal `isUmbrella`. */
export type Scope = Omit<OwnScope, "hasGoal"> & { isUmbrella: boolean };

const ownScope = ({ isUmbrella, ...scope }: Scope): OwnScope => ({ ...scope, hasGoal: isUmbrella });

export function buildPlan(tracker: Tracker, scope: Scope, now?: number): ReturnType<typeof build.buildPlan> {
  return build.buildPlan(ownTracker(tracker), ownScope(scope), now);
}

export function unreadKeys(tracker: Tracker, scope: Scope): Key[] {
  return survey.unreadKeys(ownTracker(tracker), ownScope(scope));
}

export function scopeOfSaved(tracker: Tracker, request: Request & Pick<Scope, "edits">, near: Repo | undefined): Scope {
  const { hasGoal, ...scope } = saved.scopeOfSaved(ownTracker(tracker), request, near);
  return { ...scope, isUmbrella: hasGoal };
}

export function readSaved(...args: Parameters<typeof read.readSaved>): Tracker {
  const { gaps, ...tracker } = read.readSaved(...args);
  return { ...tracker, warnings: gaps };
}
