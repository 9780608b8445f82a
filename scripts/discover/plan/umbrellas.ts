/** Says which umbrellas may have work beyond the children that were read. */

import { type Item, isPending } from "../items.ts";
import type { WorkLine } from "../prose/claims.ts";
import type { Key } from "../references.ts";
import { clip, listed, MAX_QUOTE } from "../text.ts";
import { type Draft, hasPendingChild } from "./draft.ts";
import type { PlanNode } from "./format.ts";
import { isUmbrella } from "./is-umbrella.ts";
import { isMembership } from "./link.ts";
import type { Loose } from "./mentions.ts";
import { statementsOf } from "./statements.ts";

const namedBy = (mentions: Loose[], ...kinds: Loose["kind"][]) => [
  ...new Set(mentions.flatMap(({ kind, keys }) => (kinds.includes(kind) ? keys : []))),
];

/** An issue that this many others name is what they belong to, more often than not. */
const MIN_NAMING = 3;

/**
 * Gives a gap to each open umbrella with no children that names other issues, and holds it, since it is not itself the
 * work. Returns those umbrellas. The issue that was asked about may be a leaf: that is held only if it lists issues.
 */
export function reportChildless(draft: Draft, loose: Loose[], nodes: Map<Key, PlanNode>): Set<Key> {
  const { tracker, survey, incoming, name, names, gap } = draft;
  const byAuthor = Map.groupBy(loose, ({ author }) => author);
  const childless = new Map<Key, string>();
  for (const [key, node] of nodes) {
    const [item, mentions = []] = [tracker.items.get(key), byAuthor.get(key)];
    if (!item || item.isPr || item.isFromFile || node.status === "done") continue;
    const isRoot = key === survey.root;
    const [entries, named] = [namedBy(mentions, "listed"), namedBy(mentions, "listed", "unclear", "plain")];
    if (incoming(key).some(isMembership)) {
      // People list all sorts in the comments of an umbrella.
      const inBody = new Set(
        namedBy(
          mentions.filter(({ url }) => url === item.url),
          "listed",
        ),
      );
      const isLive = (entry: Key) => isPending(tracker, entry) && (inBody.has(entry) || tracker.items.has(entry));
      const unplaced = entries.filter((entry) => !nodes.has(entry) && isLive(entry));
      if (isRoot && unplaced.length > 0) gap(`${name(key)} also lists ${names(unplaced)}, which may be its work too`);
      continue;
    }
    const ordered = statementsOf(item).links.flatMap(({ from, to }) => (from === key || to === key ? [] : [from, to]));
    const all = [...ordered, ...named, ...namedBy(mentions, "aside")];
    const isCalled = all.length > 0 && isUmbrella(item);
    const isAsked = isRoot && named.length > 1 && named.some((other) => isPending(tracker, other));
    const naming = new Set(
      isRoot ? loose.flatMap(({ author, keys, kind }) => (kind !== "aside" && keys.includes(key) ? author : [])) : [],
    );
    if (isCalled || isAsked) childless.set(key, `it names ${names(all)}`);
    else if (naming.size >= MIN_NAMING) childless.set(key, `it is named by ${names([...naming])}`);
    if (isCalled || (isAsked && entries.length > 1)) node.hold ??= "its children are not known";
  }
  const [doubt] = childless.size > 1 ? ["they name other issues"] : childless.values();
  if (doubt) gap(`no children of ${names([...childless.keys()])} were found, but ${doubt}, which may be the work`);
  return new Set(childless.keys());
}

/** An umbrella whose listed issues are all done is not finished if its plan has steps that name none. */
export function reportUnlinked(draft: Draft, items: Item[]): void {
  const { name, gap } = draft;
  for (const item of items.filter(({ state }) => state === "open")) {
    const { lines, isUmbrella } = statementsOf(item);
    const isStep = (line: WorkLine) => line.isUnlinked && line.role === "work" && !lines[line.index + 1]?.isBox;
    const [first, ...more] = isUmbrella ? lines.filter(isStep).map(({ title }) => clip(title, MAX_QUOTE / 3)) : [];
    if (!first || hasPendingChild(draft, item.key)) continue;
    const steps = listed([JSON.stringify(first), ...more], 1);
    gap(`the plan of ${name(item.key)} has steps with no issue, which may be unfinished: ${steps}`);
  }
}
