/** Says which umbrellas may have work beyond the children that were read. */

import { type Item, isPending } from "../items.ts";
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

/**
 * Tells of an umbrella's steps that have neither an issue nor a box. They are a gap once its other work is done. Until
 * then, the goal's steps that stand in a list of its children are returned as a note.
 */
export function reportSteps(draft: Draft, items: Item[]): string[] {
  const { survey, incoming, name, gap } = draft;
  return items.flatMap((item) => {
    const { lines, isUmbrella } = statementsOf(item);
    if (item.state !== "open" || !isUmbrella) return [];
    const holders = new Set(lines.filter(({ isBox, keys }) => isBox || keys.length > 0).map(({ parent }) => parent));
    const lists = new Set(
      lines.filter(({ isBox, keys, role }) => !isBox && keys[0] && role === "work").map(({ parent }) => parent),
    );
    const steps = lines.filter(
      (line) =>
        line.isStep && line.role === "work" && !holders.has(line) && !line.parent?.isBox && !line.parent?.keys[0],
    );
    const isOver = !hasPendingChild(draft, item.key) && incoming(item.key).some(isMembership);
    const told = steps.filter(({ isPlanned, parent }) => lists.has(parent) || (isOver && isPlanned));
    const [first, ...more] = told.map(({ title }) => clip(title, MAX_QUOTE / 3));
    const named = listed([JSON.stringify(first), ...more], 1);
    if (first && isOver)
      gap(`the plan of ${name(item.key)} has steps with no issue, which may be unfinished: ${named}`);
    return first && !isOver && item.key === survey.root ? [`not counted, as they have no issue or box: ${named}`] : [];
  });
}
