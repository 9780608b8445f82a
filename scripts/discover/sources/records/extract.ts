/** A record becomes an item. */

import * as v from "valibot";
import { type Item, noLinks, type Tracker } from "../../items.ts";
import { GITHUB, type Key, keyOf, NO_REPO, parseItemUrl, type Repo } from "../../references.ts";
import { present } from "../../values.ts";
import { readFields } from "./fields.ts";
import { readReview } from "./reviews.ts";
import { Brief, type Comment, type Event, type Full } from "./schema.ts";

/** Finds where a record lives. `near` is the repository to assume when the record names none. */
export function locate(record: Partial<Brief>, near: Repo | undefined) {
  const address = parseItemUrl(record.html_url ?? "") ?? parseItemUrl(record.url ?? "");
  const named = record.repository?.nameWithOwner ?? record.repository?.full_name;
  const repo = address?.repo ?? (named ? { host: near?.host ?? GITHUB, name: named } : near);
  const number = record.number ?? address?.number;
  if (!repo || !number) return undefined;
  const hasBranch = Boolean(record.headRefName ?? record.head ?? record.pull_request);
  const isPr =
    Boolean(address?.isPr) || hasBranch || record.__typename === "PullRequest" || /^merged$/i.test(record.state ?? "");
  return {
    key: keyOf(repo.name, number),
    repo,
    isPr,
    url:
      repo.name === NO_REPO ? `#${number}` : `https://${repo.host}/${repo.name}/${isPr ? "pull" : "issues"}/${number}`,
  };
}

function briefItem(record: Brief, place: NonNullable<ReturnType<typeof locate>>): Item {
  const state = (record.state ?? record.issueState ?? record.prState ?? "open").trim().toLowerCase();
  // gh prints Go's zero time for a pull request that has not merged.
  const mergedAt =
    (record.mergedAt ?? record.merged_at ?? record.pull_request?.merged_at)?.replace(/^0001-.*/, "") || undefined;
  const { base, head } = record;
  return {
    ...place,
    title: record.title ?? "",
    state:
      state === "merged" || record.merged || (mergedAt && state !== "open")
        ? "merged"
        : state === "open"
          ? "open"
          : "closed",
    reason: (record.stateReason ?? record.state_reason)?.trim().toLowerCase().replace(/[ -]/, "_") || undefined,
    labels: [],
    body: record.body ?? "",
    comments: [],
    isBrief: true,
    ...noLinks(),
    branch: {
      base: record.baseRefName ?? base?.ref ?? undefined,
      head: record.headRefName ?? head?.ref ?? undefined,
      trunk: record.repository?.defaultBranchRef?.name ?? base?.repo?.default_branch ?? undefined,
      isFork: record.isCrossRepository ?? head?.repo?.full_name !== base?.repo?.full_name,
    },
    mergedAt,
    updatedAt: record.updatedAt ?? record.updated_at ?? undefined,
    isDraft: record.isDraft ?? record.draft ?? undefined,
  };
}

/** The items of a list, as links would tell of them, without adding them to a tracker. */
export function briefItems(list: unknown, near: Repo): Item[] {
  return (Array.isArray(list) ? list : []).flatMap((entry) => {
    const parsed = v.safeParse(Brief, entry);
    const place = parsed.success && locate(parsed.output, near);
    return place ? [briefItem(parsed.output, place)] : [];
  });
}

/** Notes what a link tells of its other end, unless more is known already, and returns that end's key. */
export function addBrief(tracker: Tracker, record: Partial<Brief> | null | undefined, near: Repo): Key | undefined {
  const place = record && locate(record, near);
  if (!place) return undefined;
  const hasState = record.state ?? record.issueState ?? record.prState;
  if (hasState && !tracker.items.has(place.key)) tracker.items.set(place.key, briefItem(record, place));
  return place.key;
}

/** Replays the timeline, in which a later event undoes an earlier one. */
function applyEvents(tracker: Tracker, item: Item, events: v.InferOutput<typeof Event>[]): void {
  const closers = new Set<Key>();
  let original: Key | undefined;
  for (const event of events) {
    const closer = event.closer?.number ? event.closer : event.closer?.associatedPullRequests[0];
    const others = present(
      [event.source, event.subject, event.canonical, closer].map((end) => addBrief(tracker, end, item.repo)),
    );
    const other = others.find((key) => key !== item.key);
    const type = event.__typename;
    if (type === "ReopenedEvent") item.reopenedAt = event.createdAt ?? undefined;
    if (type === "UnmarkedAsDuplicateEvent" || type === "ReopenedEvent") original = undefined;
    if (!other) continue;
    if (type === "MarkedAsDuplicateEvent") original = other;
    if (type === "CrossReferencedEvent") item.mentionedBy.push(other);
    if (type === "DisconnectedEvent") closers.delete(other);
    const links = event.willCloseTarget || type === "ConnectedEvent" || type === "ClosedEvent";
    if (links && tracker.items.get(other)?.isPr) closers.add(other);
  }
  item.closedBy = [...new Set([...item.closedBy, ...closers])];
  item.duplicateOf ??= original;
}

function visibleComments(comments: v.InferOutput<typeof Comment>[], itemUrl: string): Item["comments"] {
  return comments
    .filter(({ isMinimized, minimized }) => !isMinimized && !minimized)
    .map(({ body, html_url, url }) => ({ body: body ?? "", url: html_url ?? url ?? itemUrl }));
}

/** What the token may not see comes as a null, or only shows in the total. */
function countUnlisted(list: unknown[], total: number | null | undefined): number {
  return Math.max(list.length, total ?? 0) - present(list).length;
}

/** Adds a whole record. Nothing is added if neither the record nor `near` says which repository holds it. */
export function addRecord(tracker: Tracker, record: Full, near: Repo | undefined): Item | undefined {
  const place = locate(record, near);
  if (!place) return undefined;
  const keys = (links: (Partial<Brief> | null | undefined)[]) =>
    present(links.map((link) => addBrief(tracker, link, place.repo)));
  const subIssues = [...record.subIssues, ...record.sub_issues];
  const blockedBy = [...record.blockedBy, ...record.blocked_by];
  const totalBlockers =
    record.issueDependenciesSummary?.totalBlockedBy ?? record.issue_dependencies_summary?.total_blocked_by;
  const stack = present(record.stack?.entries ?? []).sort((a, b) => a.position - b.position);
  const item: Item = {
    ...briefItem(record, place),
    isBrief: false,
    labels: present(record.labels).map(({ name }) => name),
    assignees: [...new Set(present([...record.assignees, record.assignee].map((user) => user?.login)))].filter(Boolean),
    type: (record.issueType ?? record.issue_type ?? record.type)?.name ?? undefined,
    ...readFields(record),
    ...(place.isPr && { author: (record.author ?? record.user)?.login ?? undefined, review: readReview(record) }),
    milestone: record.milestone?.title
      ? { title: record.milestone.title, number: record.milestone.number ?? undefined }
      : undefined,
    comments: visibleComments(present(record.comments), place.url),
    parent: keys([record.parent, { url: record.parent_issue_url }])[0],
    duplicateOf: keys([record.duplicateOf])[0],
    subIssues: keys(subIssues),
    blockedBy: keys(blockedBy),
    blocking: keys(record.blocking),
    closedBy: keys([...record.closedByPullRequestsReferences, ...(record.closed_by_pull_requests?.references ?? [])]),
    closes: keys(record.closingIssuesReferences),
    stack: keys(stack.map(({ pullRequest }) => pullRequest)),
    unlisted: {
      subIssues: countUnlisted(
        subIssues,
        (record.subIssuesSummary ?? record.sub_issues_summary)?.total ?? Number(record.has_children ?? 0),
      ),
      // Closed blockers do not matter, and REST says when all of them are.
      blockedBy: record.issue_dependencies_summary?.blocked_by === 0 ? 0 : countUnlisted(blockedBy, totalBlockers),
    },
  };
  applyEvents(tracker, item, present([...record.timelineItems, ...record.lastClosing, ...record.timeline]));
  tracker.items.set(item.key, item);
  return item;
}
