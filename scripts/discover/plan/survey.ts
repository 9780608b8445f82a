/** Which items are in the plan, and which must still be read. */

import { currentKey, type Tracker } from "../items.ts";
import { MAX_NODES, refuseOver } from "../limits.ts";
import type { WorkLine } from "../prose/claims.ts";
import { type Key, numberOf } from "../references.ts";
import { present } from "../values.ts";
import { abandonment, originalOf } from "./abandoned.ts";
import { applyEdits, editedKeys } from "./edits.ts";
import { isClosing, isWait, type Link } from "./link.ts";
import { collectLinks } from "./links.ts";
import { followPrerequisites, type Prerequisites } from "./prerequisites.ts";
import type { Scope } from "./scope.ts";
import { statementsOf } from "./statements.ts";

/** What the scope comes to, as far as the tracker knows. */
export interface Survey extends Omit<Prerequisites, "inherited"> {
  /** The links that count, with duplicates replaced by their originals. */
  links: Link[];
  /** The umbrella, if there is one. */
  root?: Key;
  members: Set<Key>;
  /** The lines of outlines that are nodes. */
  drawnLines: Set<WorkLine>;
}

/** Whether a link's only work is to give an issue its status, because it comes from a pull request that is no node. */
function onlySetsStatus(tracker: Tracker, link: Link, scope: Scope): boolean {
  const isPr = tracker.items.get(link.from)?.isPr ?? (link.kind === "closingLink" || link.kind === "closedBy");
  return (
    isPr && !link.byAgent && !scope.withPrs && (isClosing(link) || (link.kind === "part" && link.author === link.from))
  );
}

/** The links, with duplicates replaced by their originals. */
export function betweenOriginals(tracker: Tracker, links: Link[]): Link[] {
  const original = (key: Key) => originalOf(tracker, key);
  return links
    .map((link) => ({
      ...link,
      from: original(link.from),
      to: original(link.to),
      author: link.author && original(link.author),
    }))
    .filter(({ from, to }) => from !== to);
}

export function survey(tracker: Tracker, scope: Scope, stated: Link[]): Survey {
  const links = applyEdits(tracker, scope, betweenOriginals(tracker, stated));
  const members = new Set(scope.seeds.map((key) => originalOf(tracker, key)));
  // A stranger's issue does not get to order ours: a text counts if it is in scope or speaks of itself.
  const counts = ({ author, from, to, byAgent }: Link) =>
    !author || byAgent || author === from || author === to || members.has(author);
  const bringsIn = (link: Link) => members.has(link.to) && counts(link) && !onlySetsStatus(tracker, link, scope);
  const joins = (link: Link) => {
    const isPr = tracker.items.get(link.from)?.isPr;
    if (isClosing(link) && isPr) return true;
    return scope.hasGoal && (link.kind === "subIssue" || link.kind === "part" || link.kind === "closes");
  };
  const [byTarget, byAuthor] = [Map.groupBy(links, ({ to }) => to), Map.groupBy(links, ({ author }) => author)];
  for (const member of members) {
    for (const link of [...(byTarget.get(member) ?? []), ...(byAuthor.get(member) ?? [])]) {
      if (bringsIn(link) && joins(link)) members.add(link.from);
    }
  }
  const counted = links.filter(counts);
  const drawable = counted.filter((link) => !onlySetsStatus(tracker, link, scope));
  const { inherited, ...beyond } = followPrerequisites(tracker, members, drawable);
  return {
    links: [...counted, ...inherited],
    root: scope.hasGoal ? [...members][0] : undefined,
    members,
    drawnLines: new Set(),
    ...beyond,
  };
}

/**
 * Lists what must be read next: the plan's own items, the umbrellas over them, and those that may say in a comment that they belong to it.
 * The walk ends when this is empty.
 */
export function unreadKeys(tracker: Tracker, scope: Scope): Key[] {
  const { links, root, members, outside, umbrellas } = survey(tracker, scope, collectLinks(tracker).links);
  refuseOver(MAX_NODES, "issues", [...members].filter((key) => !abandonment(tracker.items.get(key))).length);
  // A mention brings its body along. If the body does not hold the number, a comment does.
  const commenters = [...members].flatMap((member) =>
    (tracker.items.get(member)?.mentionedBy ?? []).filter((key) => {
      const source = tracker.items.get(key);
      if (!source || (source.isPr && !scope.withPrs)) return false;
      return member === root || !new RegExp(`[#/-]${numberOf(member)}\\b`).test(source.body);
    }),
  );
  const closers = links.filter(
    (link) => isClosing(link) && (members.has(link.to) || outside.has(link.to)) && !tracker.items.has(link.from),
  );
  // Only reading it tells whether "Based on #1" names a pull request.
  const bases = present([...members, ...outside].map((key) => tracker.items.get(key)))
    .filter(({ key, state }) => state === "open" || members.has(key))
    .flatMap((item) => statementsOf(item).bases.map(({ from }) => currentKey(tracker, from)));
  // The prerequisite of a finished issue is drawn only if it is finished too.
  const earlier = links.filter((link) => isWait(link) && members.has(link.to) && !tracker.items.has(link.from));
  const wanted = new Set([
    ...editedKeys(tracker, scope),
    ...bases,
    ...members,
    ...outside,
    ...[...closers, ...earlier].map(({ from }) => from),
    ...commenters,
    ...[...umbrellas.values()].flat(),
  ]);
  return [...wanted].filter((key) => tracker.items.get(key)?.isBrief !== false && !tracker.unreadable.has(key));
}
