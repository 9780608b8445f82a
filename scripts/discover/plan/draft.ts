/** What the steps that build a plan share. */

import { currentKey, type Tracker } from "../items.ts";
import { type Key, keyOf, numberOf, repoOf } from "../references.ts";
import type { Scope } from "./scope.ts";

/** What the steps that build a plan share. */
export interface Draft {
  tracker: Tracker;
  id: (key: Key) => string;
  /** The id as prose writes it: `#12` or `acme/lib#7`. */
  name: (key: Key) => string;
  warn: (message: string) => void;
}

export function newDraft(tracker: Tracker, scope: Scope, warnings: Set<string>): Draft {
  const home = repoOf(currentKey(tracker, keyOf(scope.home, 1)));
  const spelled = (key: Key) => tracker.items.get(key)?.repo.name ?? repoOf(key);
  const name = (key: Key) => `${repoOf(key) === home ? "" : spelled(key)}#${numberOf(key)}`;
  return { tracker, name, id: (key) => name(key).replace(/^#/, ""), warn: (message) => warnings.add(message) };
}
