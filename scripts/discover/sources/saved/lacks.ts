/** Tells what was not saved of each item, since a field that is absent is not known to be empty. */

import type { Facet, Item } from "../../items.ts";
import { isDoneOnBoard } from "./boards.ts";

type Fields = Record<string, unknown>;

/** The keys that tell of a part of an issue. The record of the issue itself must have one. */
const OWN_KEYS: [Facet, string[]][] = [
  ["blockers", ["blockedBy", "blocked_by", "issueDependenciesSummary", "issue_dependencies_summary"]],
  ["subIssues", ["subIssues", "sub_issues", "subIssuesSummary", "sub_issues_summary", "has_children"]],
  ["reason", ["stateReason", "state_reason"]],
];

/** Keys that some sources leave out when they are empty, so that any record with one vouches for the rest. */
const SHARED_KEYS: [Facet, string[]][] = [
  ["body", ["body"]],
  ["labels", ["labels"]],
  ["assignees", ["assignees", "assignee"]],
  ["comments", ["comments"]],
  ["prs", ["closedByPullRequestsReferences", "closed_by_pull_requests", "timelineItems", "timeline"]],
];

const absent = (table: [Facet, string[]][], records: Fields[]) =>
  table.filter(([, keys]) => !records.some((record) => keys.some((key) => key in record))).map(([facet]) => facet);

/** gh writes MERGED and CLOSED. Other sources write "closed" for both, and tell them apart in one of these. */
const tellsOfMerge = (record: Fields) =>
  record.state === "CLOSED" || ["merged", "mergedAt", "merged_at", "pull_request"].some((key) => key in record);

/** Sets `lacks` on each item, given the fields of all its records and how many of its comments were saved. */
export function noteLacks(saved: [Item, Fields, number][]): void {
  const shared = new Set(
    absent(
      SHARED_KEYS,
      saved.map(([, record]) => record),
    ),
  );
  if (saved.some(([item]) => item.isPr)) shared.delete("prs");
  if (saved.some(([item]) => item.comments.length > 0)) shared.delete("comments");
  for (const [item, record, read] of saved) {
    const lacks = new Set([...shared, ...(item.isPr ? [] : absent(OWN_KEYS, [record]))]);
    if (!record.state && isDoneOnBoard(item)) item.state = "closed";
    else if (!record.state) lacks.add("state");
    if (item.isPr && item.state === "closed" && !tellsOfMerge(record)) lacks.add("reason");
    // REST and the MCP server only count an issue's comments, and give them in pages.
    const total = Number(record.commentCount ?? 0);
    if (read === 0 && total > 0) lacks.add("comments");
    else if (read < total) item.commentCount = { read, total };
    item.lacks = [...lacks];
  }
}
