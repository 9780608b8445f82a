/** Says what the plan leaves out, or could not read. */

import type { Key } from "../references.ts";
import { cite, listed } from "../text.ts";
import { abandonment, originalOf } from "./abandoned.ts";
import type { Draft } from "./draft.ts";
import { isClosing, type Link, type LinkKind } from "./link.ts";
import type { Dispute } from "./links.ts";
import type { Survey } from "./scope.ts";

/** Says what was left out of the plan, and what depended on it. */
export function reportLeftOut({ tracker, name, warn }: Draft, found: Survey, nodes: Set<Key>): void {
  const intoPlan = found.links.filter(({ to }) => nodes.has(to));
  const dependents = Map.groupBy(intoPlan, ({ from }) => from);
  for (const key of new Set([...found.members, ...found.outside])) {
    const reason = abandonment(tracker.items.get(key));
    const names = listed((dependents.get(key) ?? []).map(({ to }) => name(to)));
    if (reason) warn(`${name(key)} ${reason} and is left out; ${names || "nothing here"} depended on it`);
  }
  for (const key of tracker.items.keys()) {
    const original = originalOf(tracker, key);
    if (original === key || !nodes.has(original)) continue;
    warn(`${name(key)} is a duplicate: ${name(original)} takes its place and its edges`);
  }
}

/** Says which nodes could not be read, or have children that could not. */
export function reportUnread({ tracker, name, warn }: Draft, key: Key, incoming: Link[]): void {
  const item = tracker.items.get(key);
  const reason = tracker.unreadable.get(key);
  if (!item) warn(`${name(key)} could not be read (${reason}); it stays as an open node`);
  else if (item.isBrief) warn(`${name(key)} could not be read in full (${reason}); its own links may be missing`);
  const missing = item ? countUnseen(item.unlisted.subIssues, item.subIssues, incoming, "subIssue") : 0;
  if (missing > 0) warn(`the plan is incomplete: ${missing} of the sub-issues of ${name(key)} could not be read`);
}

/** How many of an item's unlisted links are not known from their other end either. */
export function countUnseen(unlisted: number, own: Key[], incoming: Link[], kind: LinkKind): number {
  const others = incoming.filter((link) => link.kind === kind && !own.includes(link.from));
  return unlisted - new Set(others.map(({ from }) => from)).size;
}

/** Says where the plan stops: at the blockers of outside prerequisites, and at orders stated for issues not in it. */
export function reportBeyond(
  { tracker, name, warn }: Draft,
  { links, members, outside }: Survey,
  nodes: Set<Key>,
): void {
  const isPending = (key: Key) => (tracker.items.get(key)?.state ?? "open") === "open";
  const isUndrawn = (key: Key) => !nodes.has(key) && isPending(key);
  const further = links.filter(
    (link) => outside.has(link.to) && nodes.has(link.to) && isPending(link.to) && isUndrawn(link.from),
  );
  const blockers = further.filter((link) => !isClosing(link) && link.author !== link.from);
  for (const [key, its] of Map.groupBy(blockers, ({ to }) => to)) {
    warn(
      `${name(key)} is outside the scope and may itself be blocked, by ${listed(its.map(({ from }) => name(from)))}`,
    );
  }
  const strays = links.filter(({ author = "", from, to }) => members.has(author) && author !== from && isUndrawn(to));
  for (const [author = "", its] of Map.groupBy(strays, (link) => link.author)) {
    const names = its.flatMap(({ from, to }) => [from, to].filter(isUndrawn).map(name));
    warn(`${name(author)} also orders ${listed(names)}, outside the scope; name them to draw them`);
  }
}

export function reportDispute({ name, warn }: Draft, { denial, stands }: Dispute): void {
  const edge = `${name(denial.from)} -> ${name(denial.to)}`;
  warn(
    stands
      ? `kept ${edge}, which GitHub records, despite ${cite(denial)}`
      : `left out ${edge} because of ${cite(denial)}`,
  );
}
