/** An issue or pull request, as GraphQL, gh, REST or the MCP server spells it. */

import * as v from "valibot";
import { NUMBER } from "../../references.ts";
import { isObject } from "../../values.ts";

export const Text = v.nullish(v.string());
const Flag = v.nullish(v.boolean());
const Count = v.nullish(v.union([v.number(), v.pipe(v.string(), v.digits(), v.toNumber())]));

/** A list, a GraphQL connection, the bare count that REST gives for comments, or names joined by commas. */
function listOf<Schema extends v.GenericSchema>(schema: Schema) {
  const nodes = (value: unknown) => {
    if (typeof value === "string") return value.split(/\s*,\s*/).filter(Boolean);
    return isObject(value) ? (value.nodes ?? []) : typeof value === "number" ? [] : (value ?? []);
  };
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
  isDraft: Flag,
  draft: Flag,
  updatedAt: Text,
  updated_at: Text,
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

/** A REST timeline's events, by the names that GraphQL gives them. The others bear on no plan. */
const REST_EVENTS: Record<string, string> = {
  "cross-referenced": "CrossReferencedEvent",
  reopened: "ReopenedEvent",
};

const RestEvent = v.pipe(
  v.object({ event: Text, created_at: Text, source: v.nullish(v.object({ issue: v.nullish(Brief) })) }),
  v.transform(
    ({ event, created_at, source }): v.InferOutput<typeof Event> => ({
      __typename: REST_EVENTS[event ?? ""],
      createdAt: created_at,
      source: source?.issue,
    }),
  ),
);

const Named = v.nullish(orJust("name", v.object({ name: Text })));
const User = orJust("login", v.object({ login: Text }));

export const Opinion = v.object({ state: Text, author: v.nullish(User), user: v.nullish(User) });
const Reviewer = orJust("login", v.object({ login: Text, requestedReviewer: v.nullish(User) }));

/** gh lists each check. GraphQL gives their sum, which is read as one check. */
const Checks = v.optional(
  v.pipe(
    v.unknown(),
    v.transform((value): unknown => (isObject(value) && "state" in value ? [value] : value)),
    listOf(
      orJust(
        "state",
        v.object({ name: Text, context: Text, workflowName: Text, startedAt: Text, state: Text, conclusion: Text }),
      ),
    ),
  ),
  [],
);

/** What a record tells of a pull request's review. None of it is worth refusing a record for. */
const REVIEW = {
  author: v.fallback(v.nullish(User), undefined),
  user: v.fallback(v.nullish(User), undefined),
  reviewDecision: v.fallback(Text, undefined),
  reviews: v.fallback(listOf(Opinion), []),
  latestReviews: v.fallback(listOf(Opinion), []),
  latestOpinionatedReviews: v.fallback(listOf(Opinion), []),
  reviewRequests: v.fallback(listOf(Reviewer), []),
  requested_reviewers: v.fallback(listOf(Reviewer), []),
  statusCheckRollup: v.fallback(Checks, []),
  mergeable: v.optional(v.unknown()),
  mergeStateStatus: v.fallback(Text, undefined),
  mergeable_state: v.fallback(Text, undefined),
};

export const Full = v.object({
  ...Brief.entries,
  ...REVIEW,
  labels: listOf(orJust("name", v.object({ name: v.string() }))),
  assignees: listOf(User),
  assignee: v.nullish(User),
  issueType: Named,
  issue_type: Named,
  type: Named,
  projectItems: listOf(v.unknown()),
  issueFieldValues: v.optional(v.unknown()),
  issue_field_values: v.optional(v.unknown()),
  field_values: v.optional(v.unknown()),
  milestone: v.nullish(orJust("title", v.object({ title: Text, number: Count, dueOn: Text, due_on: Text }))),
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
  closed_by_pull_requests: v.nullish(v.object({ references: listOf(Linked) })),
  closingIssuesReferences: listOf(Linked),
  has_children: Flag,
  subIssuesSummary: v.nullish(v.object({ total: Count })),
  sub_issues_summary: v.nullish(v.object({ total: Count })),
  issueDependenciesSummary: v.nullish(v.object({ totalBlockedBy: Count })),
  issue_dependencies_summary: v.nullish(v.object({ total_blocked_by: Count, blocked_by: Count })),
  timelineItems: listOf(Event),
  lastClosing: listOf(Event),
  timeline: listOf(RestEvent),
  stack: v.nullish(v.object({ entries: listOf(v.object({ position: v.number(), pullRequest: v.nullish(Brief) })) })),
});
export type Full = v.InferOutput<typeof Full>;
