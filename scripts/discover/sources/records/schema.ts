/** An issue or pull request, as GraphQL, gh, REST or the MCP server spells it. */

import * as v from "valibot";
import { NUMBER } from "../../references.ts";
import { isObject } from "../../values.ts";

export const Text = v.nullish(v.string());
const Flag = v.nullish(v.boolean());
const Count = v.nullish(v.union([v.number(), v.pipe(v.string(), v.digits(), v.toNumber())]));

/** A list, a GraphQL connection, or the bare count that REST gives for comments. */
function listOf<Schema extends v.GenericSchema>(schema: Schema) {
  const nodes = (value: unknown) =>
    isObject(value) ? (value.nodes ?? []) : typeof value === "number" ? [] : (value ?? []);
  return v.optional(v.pipe(v.unknown(), v.transform(nodes), v.array(v.nullable(schema))), []);
}

/** A schema for an object that some sources shorten to the value of one of its fields. */
function orJust<Schema extends v.GenericSchema>(field: string, schema: Schema) {
  return v.pipe(
    v.unknown(),
    v.transform((value): unknown => (isObject(value) ? value : { [field]: value })),
    schema,
  );
}

const RestBranch = v.nullish(
  v.object({ ref: Text, repo: v.nullish(v.object({ full_name: Text, default_branch: Text })) }),
);
export const Digits = v.pipe(
  v.union([v.number(), v.string()]),
  v.transform(String),
  v.regex(new RegExp(`^${NUMBER}$`), "Expected an issue number"),
);

/** What a link tells of its other end. */
export const Brief = v.object({
  __typename: Text,
  number: v.nullish(Digits),
  url: Text,
  html_url: Text,
  repository: v.nullish(
    orJust(
      "nameWithOwner",
      v.object({ nameWithOwner: Text, full_name: Text, defaultBranchRef: v.nullish(v.object({ name: Text })) }),
    ),
  ),
  title: Text,
  body: Text,
  state: Text,
  issueState: Text,
  prState: Text,
  stateReason: Text,
  state_reason: Text,
  merged: Flag,
  mergedAt: Text,
  merged_at: Text,
  pull_request: v.nullish(v.object({ merged_at: Text })),
  baseRefName: Text,
  headRefName: Text,
  isCrossRepository: Flag,
  base: RestBranch,
  head: RestBranch,
});
export type Brief = v.InferOutput<typeof Brief>;

const Linked = orJust("number", Brief);
export const Comment = v.object({
  body: Text,
  url: Text,
  html_url: Text,
  isMinimized: Flag,
  minimized: v.optional(v.unknown()),
});

export const Event = v.object({
  __typename: Text,
  createdAt: Text,
  willCloseTarget: Flag,
  source: v.nullish(Brief),
  subject: v.nullish(Brief),
  canonical: v.nullish(Brief),
  closer: v.nullish(v.object({ ...Brief.entries, associatedPullRequests: listOf(Brief) })),
});

export const Full = v.object({
  ...Brief.entries,
  labels: listOf(orJust("name", v.object({ name: v.string() }))),
  milestone: v.nullish(orJust("title", v.object({ title: Text, number: Count }))),
  comments: listOf(orJust("body", Comment)),
  parent: v.nullish(Linked),
  parent_issue_url: Text,
  duplicateOf: v.nullish(Linked),
  subIssues: listOf(Linked),
  sub_issues: listOf(Linked),
  blockedBy: listOf(Linked),
  blocked_by: listOf(Linked),
  blocking: listOf(Linked),
  closedByPullRequestsReferences: listOf(Linked),
  closingIssuesReferences: listOf(Linked),
  subIssuesSummary: v.nullish(v.object({ total: Count })),
  sub_issues_summary: v.nullish(v.object({ total: Count })),
  issueDependenciesSummary: v.nullish(v.object({ totalBlockedBy: Count })),
  issue_dependencies_summary: v.nullish(v.object({ total_blocked_by: Count, blocked_by: Count })),
  timelineItems: listOf(Event),
  lastClosing: listOf(Event),
  stack: v.nullish(v.object({ entries: listOf(v.object({ position: v.number(), pullRequest: v.nullish(Brief) })) })),
});
export type Full = v.InferOutput<typeof Full>;
