/** What is asked of each item, and the query that asks it of many. */

import { type Key, numberOf, repoOf } from "../../../references.ts";
import { present } from "../../../values.ts";

/** 60 items cost about 6 points and 60,000 of the 500,000 nodes allowed. A batch that times out is halved. */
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

/** What is read of each item besides its title, body and state. A server may lack any of these. */
export const FIELDS: Record<string, Field> = {
  labels: { on: ["Issue", "PullRequest"], nodes: "name", gives: "labels" },
  comments: { on: ["Issue", "PullRequest"], nodes: "url body isMinimized", gives: "comments" },
  assignees: { on: ["Issue", "PullRequest"], nodes: "login", gives: "assignees" },
  issueType: { on: ["Issue"], selection: "issueType { name }", gives: "", isExtra: true },
  // An issue is on a board or two. Reading them takes a scope that most tokens lack.
  projectItems: {
    on: ["Issue"],
    selection: `projectItems(first: 10, includeArchived: false) { nodes { status: fieldValueByName(name: "Status") { ... on ProjectV2ItemFieldSingleSelectValue { name } } } }`,
    gives: "",
    isExtra: true,
  },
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

/** Builds one query for many jobs. Names and cursors travel as variables, so no one's text becomes query. */
export function buildQuery(jobs: Job[], lacks: Set<string>): { query: string; variables: Record<string, string> } {
  const variables = new Map<string, string>();
  const fragments = new Map<string, string>();
  const nameIn = (names: Map<string, string>, prefix: string, value: string) => {
    if (!names.has(value)) names.set(value, `${prefix}${names.size}`);
    return names.get(value);
  };
  const variable = (value: string) => `$${nameIn(variables, "v", value)}`;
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
    const [owner = "", name = ""] = repoOf(key).split("/");
    return `i${i}: repository(owner: ${variable(owner)}, name: ${variable(name)}) { item: issueOrPullRequest(number: ${numberOf(key)}) { ...${fragment} } }`;
  });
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
