/** Items that are no part of any plan: duplicates, and work that was given up. */

import { currentKey, type Item, type Tracker } from "../items.ts";
import type { Key } from "../references.ts";
import { isLabelled } from "./labels.ts";
import { statementsOf } from "./statements.ts";

function isDuplicate(item: Item): boolean {
  if (item.isPr || item.state === "open" || item.isFromFile) return false;
  if (item.reason === "duplicate" || item.duplicateOf || isLabelled(item, /^(?:\w+ )?duplicate$/)) return true;
  return item.reason !== "completed" && statementsOf(item).duplicateOf !== undefined;
}

/** Why an item is no part of any plan, if it is not. */
export function abandonment(item: Item | undefined): string | undefined {
  if (item?.state !== "closed") return undefined;
  if (item.isPr) return item.lacks?.includes("reason") ? undefined : "was closed without merging";
  if (isDuplicate(item)) return "was closed as a duplicate of an unknown issue";
  if (item.reason !== "not_planned") return undefined;
  return item.isFromFile ? "was dropped" : "was closed as not planned";
}

/** The item that stands for `key`: itself, or the original that it duplicates. */
export function originalOf(tracker: Tracker, key: Key): Key {
  const seen = new Set<Key>();
  let current = currentKey(tracker, key);
  while (!seen.has(current)) {
    seen.add(current);
    const item = tracker.items.get(current);
    const original = item && isDuplicate(item) ? (item.duplicateOf ?? statementsOf(item).duplicateOf) : undefined;
    if (original) current = currentKey(tracker, original);
  }
  return current;
}
