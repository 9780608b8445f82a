/** Says which umbrellas may have work beyond the children that were read. */

import { type Item, isPending } from "../items.ts";
import type { Key } from "../references.ts";
import { listed } from "../text.ts";
import type { Draft } from "./draft.ts";
import type { PlanNode } from "./format.ts";
import { isMembership } from "./link.ts";
import type { Loose } from "./mentions.ts";
import { isUmbrella } from "./origins.ts";
import { statementsOf } from "./statements.ts";

/** A gap names this many issues, and counts the rest. */
const NAMED = 3;

const namedBy = (mentions: Loose[], ...kinds: Loose["kind"][]) => [
  ...new Set(mentions.flatMap(({ kind, keys }) => (kinds.includes(kind) ? keys : []))),
];

/**
 * Gives a gap to each open umbrella with no children that names other issues, and holds it, since it is not itself the
 * work. Returns those umbrellas. The issue that was asked about may be a leaf: that is held only if it lists issues.
 */
export function reportChildless(draft: Draft, loose: Loose[], nodes: Map<Key, PlanNode>): Set<Key> {
  const { tracker, survey, incoming, name, gap } = draft;
  const childless = new Map<Key, Key[]>();
  for (const [key, mentions] of Map.groupBy(loose, ({ author }) => author)) {
    const [item, node] = [tracker.items.get(key), nodes.get(key)];
    if (!item || !node || item.isPr || node.status === "done") continue;
    const [entries, named] = [namedBy(mentions, "listed"), namedBy(mentions, "listed", "unclear", "plain")];
    if (incoming(key).some(isMembership)) {
      const unplaced = entries.filter((entry) => !nodes.has(entry) && isPending(tracker, entry)).map(name);
      if (key === survey.root && unplaced.length > 0)
        gap(`${name(key)} also lists ${listed(unplaced, NAMED)}, which may be its work too`);
      continue;
    }
    const all = [...named, ...namedBy(mentions, "aside")];
    const isAsked = key === survey.root && named.length > 1 && named.some((other) => isPending(tracker, other));
    const isCalled = isUmbrella(item) && all.length > 0;
    if (isCalled || isAsked) childless.set(key, all);
    if (isCalled || (isAsked && entries.length > 1)) node.hold ??= "its children are not known";
  }
  const [only] = childless.size === 1 ? childless.values() : [];
  const umbrellas = listed([...childless.keys()].map(name), NAMED);
  const named = only ? `it names ${listed(only.map(name), NAMED)}` : "they name other issues";
  if (umbrellas) gap(`no children of ${umbrellas} were found, but ${named}, which may be the work`);
  return new Set(childless.keys());
}

/** An umbrella whose listed issues are all done is not finished if its plan has steps that name none. */
export function reportUnlinked({ tracker, incoming, name, gap }: Draft, items: Item[]): void {
  for (const item of items.filter(({ state }) => state === "open")) {
    const [first, ...more] = statementsOf(item).unlinked;
    if (!first || incoming(item.key).some((link) => isMembership(link) && isPending(tracker, link.from))) continue;
    const steps = listed([JSON.stringify(first), ...more], 1);
    gap(`the plan of ${name(item.key)} has steps with no issue, which may be unfinished: ${steps}`);
  }
}
