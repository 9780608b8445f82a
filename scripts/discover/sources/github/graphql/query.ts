/** What is asked of each item, and the query that asks it of many. */

import { type Key, numberOf, repoOf } from "../../../references.ts";
import { present } from "../../../values.ts";
import { PAGE_SIZE } from "../reader.ts";

/** 60 items cost about 9 points and 65,000 of the 500,000 nodes allowed. A batch that times out is halved. */
export const BATCH_SIZE = 60;

const PLACE = "__typename number url repository { nameWithOwner }";
const ISSUE_FIELDS = `${PLACE} title body issueState: state stateReason`;
export const PR_FIELDS = `${PLACE} title body prState: state isDraft updatedAt mergedAt baseRefName headRefName isCrossRepository repository { defaultBranchRef { name } }`;
const EITHER = `__typename ... on Issue { ${ISSUE_FIELDS} } ... on PullRequest { ${PR_FIELDS} }`;
const LINK_EVENT = `source { ${EITHER} } subject { ${EITHER} }`;

/** The timeline events that bear on a plan, with what is read of each. */
const EVENTS = {
  CLOSED_EVENT: `ClosedEvent { closer { __typename ... on PullRequest { ${PR_FIELDS} } } }`,
  REOPENED_EVENT: "ReopenedEvent { createdAt }",
  CROSS_REFERENCED_EVENT: `CrossReferencedEvent { willCloseTarget source { ${EITHER} } }`,
  CONNECTED_EVENT: `ConnectedEvent { ${LINK_EVENT} }`,
  DISCONNECTED_EVENT: `DisconnectedEvent { ${LINK_EVENT} }`,
  MARKED_AS_DUPLICATE_EVENT: `MarkedAsDuplicateEvent { canonical { ${EITHER} } }`,
  UNMARKED_AS_DUPLICATE_EVENT: "UnmarkedAsDuplicateEvent { __typename }",
};

/** The fields of a board that are read, by alias. Asking by name costs no points, where listing them all would. */
const BOARD_FIELDS = {
  status: "Status",
  priority: "Priority",
  due: "Due",
  dueDate: "Due date",
  dueDate2: "Due Date",
  deadline: "Deadline",
  targetDate: "Target date",
  targetDate2: "Target Date",
  endDate: "End date",
};
const BOARD_VALUE =
  "... on ProjectV2ItemFieldSingleSelectValue { name } ... on ProjectV2ItemFieldDateValue { date } ... on ProjectV2ItemFieldNumberValue { number } ... on ProjectV2ItemFieldTextValue { text }";
const BOARD_VALUES = Object.entries(BOARD_FIELDS)
  .map(([alias, name]) => `${alias}: fieldValueByName(name: "${name}") { ${BOARD_VALUE} }`)
  .join(" ");

const ISSUE_VALUE =
  "... on IssueFieldValueCommon { field { ... on IssueFieldCommon { name } } } ... on IssueFieldSingleSelectValue { name } ... on IssueFieldDateValue { date: value } ... on IssueFieldNumberValue { number: value } ... on IssueFieldTextValue { text: value }";

/** A field of an issue or pull request. A list has `nodes`; any other field is its whole `selection`. */
interface Field {
  on: ("Issue" | "PullRequest")[];
  selection?: string;
  nodes?: string;
  /** More arguments for a list. */
  filter?: string;
  /** The object that holds a list, if it is not the item itself. */
  inside?: string;
  /** What the plan lacks without it. Empty when other fields tell the same. */
  gives: string;
  /** Many tokens may not read it, so a refusal is no news. */
  isExtra?: boolean;
}

const extra = (on: Field["on"], selection: string): Field => ({ on, selection, gives: "", isExtra: true });

/** What is read of each item besides its title, body and state. A server may lack any of these. */
export const FIELDS: Record<string, Field> = {
  labels: { on: ["Issue", "PullRequest"], nodes: "name", gives: "labels" },
  comments: { on: ["Issue", "PullRequest"], nodes: "url body isMinimized", gives: "comments" },
  assignees: { on: ["Issue", "PullRequest"], nodes: "login", gives: "assignees" },
  issueType: extra(["Issue"], "issueType { name }"),
  milestone: extra(["Issue", "PullRequest"], "milestone { number title dueOn }"),
  issueFieldValues: extra(["Issue"], `issueFieldValues(first: 50) { nodes { ${ISSUE_VALUE} } }`),
  // An issue is on a board or two. Reading them takes a scope that most tokens lack.
  projectItems: extra(["Issue"], `projectItems(first: 10, includeArchived: false) { nodes { ${BOARD_VALUES} } }`),
  author: extra(["PullRequest"], "author { login }"),
  reviewDecision: extra(["PullRequest"], "reviewDecision"),
  latestOpinionatedReviews: extra(
    ["PullRequest"],
    "latestOpinionatedReviews(first: 20) { nodes { state author { login } } }",
  ),
  // A team's name takes one more scope.
  reviewRequests: extra(
    ["PullRequest"],
    "reviewRequests(first: 20) { nodes { requestedReviewer { ... on User { login } } } }",
  ),
  mergeable: extra(["PullRequest"], "mergeable"),
  statusCheckRollup: extra(["PullRequest"], "statusCheckRollup { state }"),
  // Part of `ISSUE_FIELDS`, since a mention needs it too: an issue that was completed is no duplicate.
  stateReason: { on: [], gives: "reasons for closing" },
  parent: { on: ["Issue"], selection: `parent { ${PLACE} }`, gives: "" },
  duplicateOf: { on: ["Issue"], selection: `duplicateOf { ${PLACE} }`, gives: "" },
  subIssuesSummary: { on: ["Issue"], selection: "subIssuesSummary { total }", gives: "" },
  issueDependenciesSummary: { on: ["Issue"], selection: "issueDependenciesSummary { totalBlockedBy }", gives: "" },
  subIssues: { on: ["Issue"], nodes: PLACE, gives: "sub-issues" },
  blockedBy: { on: ["Issue"], nodes: PLACE, gives: "blocked-by links" },
  closedByPullRequestsReferences: {
    on: ["Issue"],
    nodes: PR_FIELDS,
    filter: "includeClosedPrs: true",
    gives: "closing pull requests",
  },
  timelineItems: {
    on: ["Issue"],
    nodes: `__typename ${Object.values(EVENTS)
      .map((event) => `... on ${event}`)
      .join(" ")}`,
    filter: `itemTypes: [${Object.keys(EVENTS).join(", ")}]`,
    gives: "mentions and events",
  },
  // Only with --prs: the pull request that brought in the commit that closed the issue.
  lastClosing: {
    on: ["Issue"],
    selection: `lastClosing: timelineItems(last: 1, itemTypes: [CLOSED_EVENT]) { nodes { __typename ... on ClosedEvent { closer { ... on Commit { associatedPullRequests(first: 1) { nodes { ${PR_FIELDS} } } } } } } }`,
    gives: "closing commits",
  },
  closingIssuesReferences: { on: ["PullRequest"], nodes: PLACE, gives: "closing links" },
  stack: { on: ["PullRequest"], inside: "stack", nodes: `position pullRequest { ${PR_FIELDS} }`, gives: "" },
};

export const PAGE_INFO = "pageInfo { hasNextPage endCursor }";

function selectionOf(
  name: string,
  { selection, nodes, filter, inside }: Field,
  pageSize: number,
  cursor?: string,
): string {
  if (selection) return selection;
  const list = `(${present([`first: ${pageSize}`, cursor && `after: ${cursor}`, filter]).join(", ")}) { ${PAGE_INFO} nodes { ${nodes} } }`;
  return inside ? `${inside} { entries${list} }` : `${name}${list}`;
}

/** One item to read, or the next pages of its lists. */
export interface Job {
  key: Key;
  /** What has come so far. */
  record?: Record<string, unknown>;
  /** Where each unfinished list goes on. */
  cursors?: Map<string, string>;
  /** Fields that are not asked for, as they failed or are not needed. */
  without: Set<string>;
  pageSize: number;
  /** The largest batch that it may join. */
  batchSize: number;
  tries: number;
}

/** A pull request that names its issue only in its title or branch is in no timeline. */
const OPEN_PRS = `pullRequests(first: ${PAGE_SIZE}, states: [OPEN], orderBy: { field: UPDATED_AT, direction: DESC }) { nodes { ${PR_FIELDS.replace(" body", "")} } }`;

/**
 * Builds one query for many jobs, and for the open pull requests of `listedRepo`. Names and cursors travel as variables,
 * so no one's text becomes query.
 */
export function buildQuery(
  jobs: Job[],
  lacks: Set<string>,
  listedRepo?: string,
): { query: string; variables: Record<string, string> } {
  const variables = new Map<string, string>();
  const fragments = new Map<string, string>();
  const nameIn = (names: Map<string, string>, prefix: string, value: string) => {
    if (!names.has(value)) names.set(value, `${prefix}${names.size}`);
    return names.get(value);
  };
  const variable = (value: string) => `$${nameIn(variables, "v", value)}`;
  const repository = (repo: string) => {
    const [owner = "", name = ""] = repo.toLowerCase().split("/");
    return `repository(owner: ${variable(owner)}, name: ${variable(name)})`;
  };
  const aliases = jobs.map(({ key, cursors, without, pageSize }, i) => {
    const wanted = Object.entries(FIELDS).filter(
      ([name]) => !lacks.has(name) && !without.has(name) && (!cursors || cursors.has(name)),
    );
    const on = (type: "Issue" | "PullRequest", basics: string) => {
      const own = wanted.filter(([, field]) => field.on.includes(type));
      const selections = own.map(([name, field]) =>
        selectionOf(name, field, pageSize, cursors && variable(cursors.get(name) ?? "")),
      );
      return `... on ${type} { ${cursors ? "number" : basics} ${selections.join(" ")} }`;
    };
    const fragment = nameIn(fragments, "F", `${on("Issue", ISSUE_FIELDS)} ${on("PullRequest", PR_FIELDS)}`);
    return `i${i}: ${repository(repoOf(key))} { item: issueOrPullRequest(number: ${numberOf(key)}) { ...${fragment} } }`;
  });
  if (listedRepo) aliases.push(`openPrs: ${repository(listedRepo)} { ${OPEN_PRS} }`);
  const declarations = [...variables.values()].map((name) => `$${name}: String!`).join(", ");
  const definitions = [...fragments].map(
    ([selection, name]) =>
      `fragment ${name} on IssueOrPullRequest { ${lacks.has("stateReason") ? selection.replaceAll(" stateReason", "") : selection} }`,
  );
  const viewer = lacks.has("viewer") ? [] : ["viewer { login }"];
  return {
    query: [`query PlanItems(${declarations}) {`, ...viewer, ...aliases, "}", ...definitions].join("\n"),
    variables: Object.fromEntries([...variables].map(([value, name]) => [name, value])),
  };
}
