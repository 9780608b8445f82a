/** Holds what REST has given of each item, and puts those parts together as a record. */

import * as v from "valibot";
import type { Facet, Item } from "../../../items.ts";
import { UNREAD_BASE } from "../../../plan/pull-requests.ts";
import { statementsOf } from "../../../plan/statements.ts";
import { type Key, keyOf, numberOf, parseItemUrl, repoOf } from "../../../references.ts";
import { compare } from "../../../text.ts";
import { addBrief, addRecord } from "../../records/extract.ts";
import { Brief, Full } from "../../records/schema.ts";
import type { Session } from "../reader.ts";
import type { Api } from "./api.ts";
import { closedByKeywords } from "./keywords.ts";
import { type Event, Issue, Pull } from "./schema.ts";

/** What takes a request of its own, besides an item's record. */
export type Part =
  "subIssues" | "blockedBy" | "timeline" | "comments" | "pull" | "below" | "stack" | "closer" | ReviewPart;

/** What tells where an open pull request stands. */
export type ReviewPart = "mergeability" | "reviews" | "checkRuns" | "statuses";

export interface Entry {
  issue?: Issue;
  pull?: Pull;
  subIssues?: Key[];
  blockedBy?: Key[];
  timeline?: (Event & { other?: Key })[];
  comments?: unknown[];
  /** From the base branch up. */
  stack?: Key[];
  /** The pull request that brought in the commit that closed it. */
  closer?: Key;
  reviews?: unknown[];
  checkRuns?: unknown[];
  statuses?: unknown[];
  /** Its item on each Project board. */
  boards: unknown[];
  /** The issues that its description closes, and the pull requests whose descriptions close it. */
  closes: Key[];
  closedBy: Set<Key>;
  /** The parts that came whole, and why others did not. */
  read: Set<Part>;
  failed: Map<Part, string>;
}

/** A session with a REST endpoint, and all that it has given. */
export interface Store extends Session {
  api: Api;
  entries: Map<Key, Entry>;
  /** The items that the walk has asked for. */
  asked: Set<Key>;
  /** The pull requests of the current branch, if the plan is that branch's. */
  ofBranch: Key[];
  /** The parts that this server has no endpoint for. */
  lacks: Set<Part>;
  /** The items whose records were refused. */
  refused: Set<Key>;
  /** The optional parts that the token may not read. */
  hidden: Set<Part>;
  /** The home repository's open pull requests, once they have been listed. */
  openPrs?: Item[];
  hasReadBoards?: boolean;
  /** The home repository's open items, once they have been listed in place of timelines. */
  open?: { keys: Key[]; isCutShort: boolean };
}

export function entryOf({ entries }: Store, key: Key): Entry {
  const entry = entries.get(key) ?? { boards: [], closes: [], closedBy: new Set(), read: new Set(), failed: new Map() };
  entries.set(key, entry);
  return entry;
}

export function keyAt(url: string): Key | undefined {
  const address = parseItemUrl(url);
  return address && keyOf(address.repo.name, address.number);
}

/** Keeps a record from any answer, so that it need never be asked for. Returns its key, unless it is no record. */
export function keep(store: Store, record: unknown): Key | undefined {
  if (!v.is(Pull, record) && !v.is(Issue, record)) return undefined;
  const address = parseItemUrl(record.html_url);
  if (address?.number !== record.number) return undefined;
  const key = keyOf(address.repo.name, address.number);
  const entry = entryOf(store, key);
  if (v.is(Pull, record)) {
    entry.pull = { ...entry.pull, ...record };
    entry.read.add("pull");
  } else entry.issue = { ...entry.issue, ...record };
  if (address.isPr) entry.closes = closedByKeywords(record.body ?? "", address.repo);
  for (const closed of entry.closes) entryOf(store, closed).closedBy.add(key);
  return key;
}

/** Keywords count only in a pull request into the default branch. */
function closesByKeyword({ pull }: Entry): boolean {
  const trunk = pull?.base.repo?.default_branch;
  return !trunk || pull.base.ref === trunk;
}

function briefOf(store: Store, key: Key): Record<string, unknown> {
  const { issue, pull } = entryOf(store, key);
  return { ...issue, ...(pull ?? (issue?.pull_request?.merged_at ? { baseRefName: UNREAD_BASE } : {})) };
}

/** Adds an item as a link would tell of it, unless more is known already. */
export function showBrief(store: Store, key: Key): void {
  if (!store.tracker.items.has(key)) addBrief(store.tracker, v.parse(Brief, briefOf(store, key)), store.home);
}

/** How many more of the first kind of event a timeline has than of the kind that undoes it. */
export function countStanding({ timeline = [] }: Entry, kind: string, undoing: string): number {
  return timeline.reduce(
    (count, { event }) => Math.max(0, count + Number(event === kind) - Number(event === undoing)),
    0,
  );
}

export const hasUnreadComments = ({ issue, read }: Entry) => issue?.comments !== 0 && !read.has("comments");

function lacksOf(store: Store, entry: Entry, isPr: boolean): Facet[] {
  // Where a summary counts the links, the plan reports those that are missing.
  const isUncounted = (part: Part, summary: unknown) => !summary && !entry.read.has(part) && !store.lacks.has(part);
  const facets: [Facet, boolean][] = [
    ["comments", hasUnreadComments(entry)],
    ["prs", !isPr && !entry.read.has("timeline")],
    ["subIssues", !isPr && isUncounted("subIssues", entry.issue?.sub_issues_summary)],
    ["blockers", !isPr && isUncounted("blockedBy", entry.issue?.issue_dependencies_summary)],
  ];
  return facets.filter(([, isLacking]) => isLacking).map(([facet]) => facet);
}

const linkTo = (key: Key) => ({ repository: repoOf(key), number: numberOf(key) });

function recordOf(store: Store, key: Key, entry: Entry): Full {
  const closers = [...entry.closedBy].filter((pr) => closesByKeyword(entryOf(store, pr))).sort(compare);
  const closed = closesByKeyword(entry) ? entry.closes : [];
  const isPr = Boolean(entry.issue?.pull_request);
  return v.parse(Full, {
    ...briefOf(store, key),
    comments: entry.comments,
    projectItems: entry.boards,
    reviews: entry.reviews,
    statusCheckRollup: [...(entry.checkRuns ?? []), ...(entry.statuses ?? [])],
    sub_issues: entry.subIssues?.map(linkTo),
    blocked_by: entry.blockedBy?.map(linkTo),
    closedByPullRequestsReferences: isPr ? [] : closers.map((pr) => briefOf(store, pr)),
    closingIssuesReferences: closed.filter((other) => !entryOf(store, other).issue?.pull_request).map(linkTo),
    timeline: (isPr ? [] : entry.timeline)?.map(({ event, created_at, other }) => ({
      event,
      created_at,
      source: other && { issue: briefOf(store, other) },
    })),
    lastClosing: entry.closer ? [{ __typename: "ClosedEvent", closer: briefOf(store, entry.closer) }] : [],
    stack: {
      entries: entry.stack?.map((pr, position) => ({
        position,
        pullRequest: { ...linkTo(pr), ...briefOf(store, pr) },
      })),
    },
  });
}

/** Puts an item in the tracker as it is now known: in full if the walk has asked for it. */
export function show(store: Store, key: Key): void {
  const { tracker } = store;
  const entry = entryOf(store, key);
  if (!store.asked.has(key) || !entry.issue) {
    if (tracker.items.delete(key)) showBrief(store, key);
    return;
  }
  const item = addRecord(tracker, recordOf(store, key, entry), store.home);
  if (!item) return;
  item.lacks = lacksOf(store, entry, item.isPr);
  // The event names no original, and the original has one too. The comment that made it names it.
  if (countStanding(entry, "marked_as_duplicate", "unmarked_as_duplicate") > 0)
    item.duplicateOf = statementsOf(item).duplicateOf;
}
