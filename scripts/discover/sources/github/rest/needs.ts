/** Lists the parts that the plan still needs, by how much each can change the answer. A count of 0 saves a request. */

import { type Item, isPending } from "../../../items.ts";
import { originalOf } from "../../../plan/abandoned.ts";
import { isClosing, type Link } from "../../../plan/link.ts";
import { collectLinks } from "../../../plan/links.ts";
import type { Scope } from "../../../plan/scope.ts";
import { stackBase } from "../../../plan/stacks.ts";
import { survey } from "../../../plan/survey.ts";
import type { Key } from "../../../references.ts";
import { closingCommit } from "./parts.ts";
import { type Entry, entryOf, hasUnreadComments, type Part, type Store } from "./store.ts";

export const RANK = {
  /** Sub-issues that are, or may hold, unfinished work. */
  children: 0,
  /** The umbrella's timeline, with the issues that say they are part of it. */
  umbrella: 1,
  /** Blockers that are counted as open. */
  blockers: 2,
  /** What settles a status: where a fix was merged, or what an issue duplicates. */
  status: 3,
  /** The comments of unfinished work. */
  comments: 4,
  /** The comments of other issues, in which they mention the plan's. */
  claims: 5,
  /** Timelines of unfinished work that may well hold nothing. */
  mentions: 6,
  /** Where open pull requests stand. */
  reviews: 7,
  /** The links and words of finished work. */
  history: 8,
} as const;

export interface Need {
  key: Key;
  part: Part;
  rank: number;
}

/** An item is a node, or hands its links to one; or is an umbrella over a node; or only speaks of one. */
type Role = "node" | "umbrella" | "other";

/** The items that the walk has asked for and got, each with what it is to the plan. */
export function castOf(store: Store, scope: Scope) {
  const { tracker } = store;
  const { root, members, outside, umbrellas, links } = survey(tracker, scope, collectLinks(tracker).links);
  const [nodes, above] = [members.union(outside), new Set([...umbrellas.values()].flat())];
  const cast = [...store.asked.difference(store.refused)].flatMap((key) => {
    const [item, original] = [tracker.items.get(key), originalOf(tracker, key)];
    const role: Role = nodes.has(original) ? "node" : above.has(original) ? "umbrella" : "other";
    return item && !item.isBrief ? [{ item, role, entry: entryOf(store, key) }] : [];
  });
  return { cast, root, nodes, links };
}

/** Each part with its rank, or with false where it is not needed. */
type Ranks = Partial<Record<Part, number | false>>;

function ranksOfPr(item: Item, entry: Entry): Ranks {
  const rank = (open: number) => (item.state === "open" ? open : RANK.history);
  return {
    pull: rank(RANK.status),
    below: Boolean(entry.pull && stackBase(item)) && rank(RANK.status),
    stack: Boolean(entry.pull?.stack?.number) && rank(RANK.status),
    comments: hasUnreadComments(entry) && rank(RANK.comments),
  };
}

/** One that GitHub calls clean has no failing check. */
function ranksOfReview({ isPr, state }: Item, { pull, read }: Entry): Ranks {
  if (!isPr || state !== "open") return {};
  const mayFail = read.has("mergeability") && pull?.mergeable_state !== "clean" && RANK.reviews;
  const stack = Boolean(pull?.stack?.number) && RANK.reviews;
  return { mergeability: RANK.reviews, reviews: RANK.reviews, checkRuns: mayFail, statuses: mayFail, stack };
}

function timelineRank({ state, reason }: Item, entry: Entry): number {
  if (!hasUnreadComments(entry)) return state === "open" ? RANK.mentions : RANK.history;
  if (state === "open") return RANK.comments;
  return reason === "duplicate" || reason === "not_planned" ? RANK.status : RANK.history;
}

function ranksOfIssue(item: Item, entry: Entry, role: Role, isRoot: boolean, withPrs: boolean): Ranks {
  const { sub_issues_summary: children, issue_dependencies_summary: blockers } = entry.issue ?? {};
  const isLive = item.state === "open" || isRoot;
  const hidesWork = isLive || children?.completed !== children?.total;
  return {
    subIssues: role === "node" && children?.total !== 0 && (hidesWork ? RANK.children : RANK.history),
    blockedBy:
      blockers?.total_blocked_by !== 0 && (isLive && blockers?.blocked_by !== 0 ? RANK.blockers : RANK.history),
    timeline: isRoot ? RANK.umbrella : timelineRank(item, entry),
    closer: withPrs && role === "node" && Boolean(closingCommit(entry)) && RANK.history,
  };
}

/** A pull request's base decides whether its merge finishes an issue, and whether a hedged keyword links it at all. */
function closersToRead({ tracker }: Store, links: Link[], nodes: Set<Key>): Need[] {
  const closings = links.filter((link) => isClosing(link) && nodes.has(link.to) && isPending(tracker, link.to));
  const stated = new Set(closings.filter(({ kind }) => kind === "closes").map(({ from, to }) => `${from} ${to}`));
  return closings.flatMap(({ from, to, kind }): Need[] => {
    const pr = tracker.items.get(from);
    if (!pr?.isPr || pr.state === "closed" || kind === "closedBy") return [];
    return pr.state === "merged" || !stated.has(`${from} ${to}`)
      ? [{ key: from, part: "pull", rank: RANK.status }]
      : [];
  });
}

/** The parts that have not come whole, best first. Within a rank, work that could be picked goes first. */
export function needsOf(store: Store, scope: Scope): Need[] {
  const { cast, root, nodes, links } = castOf(store, scope);
  const own = cast.flatMap(({ item, role, entry }) => {
    const ranks: Ranks =
      role === "other"
        ? { comments: hasUnreadComments(entry) && RANK.claims }
        : item.isPr
          ? ranksOfPr(item, entry)
          : ranksOfIssue(item, entry, role, item.key === root, store.withPrs);
    return Object.entries({ ...ranksOfReview(item, entry), ...ranks }).flatMap(([part, rank]) =>
      rank === false ? [] : [{ key: item.key, part: part as Part, rank }],
    );
  });
  const branchPrs = store.ofBranch.filter((key) => store.asked.has(key));
  const handLinks = branchPrs.map((key): Need => ({ key, part: "timeline", rank: RANK.umbrella }));
  const isTakenOrWaits = new Set(links.filter(({ from }) => isPending(store.tracker, from)).map(({ to }) => to));
  const needs = [...own, ...handLinks, ...closersToRead(store, links, nodes)]
    .filter(({ key, part }) => !entryOf(store, key).read.has(part) && !store.lacks.has(part) && !store.hidden.has(part))
    .sort((a, b) => a.rank - b.rank || Number(isTakenOrWaits.has(a.key)) - Number(isTakenOrWaits.has(b.key)));
  return [...Map.groupBy(needs, ({ key, part }) => `${key} ${part}`).values()].flatMap((same) => same.slice(0, 1));
}
