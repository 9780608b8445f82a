/** The issues and pull requests that the test servers hold, and the links between them. */

/** The only token that the servers accept. */
export const TOKEN = "ghp_loopbackOnly0123456789";

/** The token's user. */
export const VIEWER = "dev-me";

/** What GitHub tells a token that comes from outside an organisation's IP allow list. */
export const NOT_ALLOWED = "The organization has an IP allow list enabled, and your address is not on it.";

const HOME = "acme/app";

/** An issue, or with `pr` a pull request. Links are numbers in the same repository, or `owner/repo#N`. */
export interface Thing {
  number: number;
  repo?: string;
  title?: string;
  body?: string;
  state?: "OPEN" | "CLOSED" | "MERGED";
  reason?: string;
  labels?: string[];
  milestone?: string;
  assignees?: string[];
  type?: string;
  /** Its status on a Project board. */
  stage?: string;
  /** Its other fields on that board, and its own issue fields, by name. */
  board?: Record<string, string | number>;
  fields?: Record<string, string | number>;
  /** Its item on that board is archived. */
  isArchived?: boolean;
  /** When its milestone is due. */
  dueOn?: string;
  updatedAt?: string;
  comments?: (string | { body: string; isMinimized: boolean })[];
  subIssues?: (number | string)[];
  blockedBy?: (number | string)[];
  duplicateOf?: number | string;
  /** Timeline events besides the cross-references, which are derived from bodies and comments. */
  events?: { type: string; other?: number | string; at?: string; viaCommit?: boolean }[];
  pr?: {
    closes?: number[];
    base?: string;
    head?: string;
    mergedAt?: string;
    fork?: string;
    stack?: number[];
    isDraft?: boolean;
    author?: string;
    /** Who is asked to review it, and each review that was given, as a login and a state. */
    reviewers?: string[];
    reviews?: [string, string][];
    /** What GitHub makes of the reviews, where a rule asks for them. */
    decision?: string;
    /** What fails: a check run, or a commit status. */
    fails?: "check" | "status";
    hasConflicts?: boolean;
  };
  /** The `owner/repo#N` that it was transferred from. */
  movedFrom?: string;
  /** The token may not read it: a null in lists, or with `omitted` not there at all. */
  secret?: "null" | "omitted";
}

export const repoOf = (thing) => thing.repo ?? HOME;
export const headOf = ({ pr, number }) => pr?.head ?? `branch-${number}`;
export const boardOf = ({ stage, board }) => (stage || board) && { ...(stage && { Status: stage }), ...board };
export const kindOfValue = (value) =>
  typeof value === "number" ? "Number" : /^\d{4}-/.test(value) ? "Date" : "SingleSelect";
export const commentsOf = ({ comments = [] }) => comments.map((c) => (c.body ? c : { body: c, isMinimized: false }));

/** Finds each link from both of its ends. */
export function relationsOf(things: Thing[]) {
  const byKey = new Map(things.map((thing) => [`${repoOf(thing)}#${thing.number}`.toLowerCase(), thing]));
  const find = (from, link) => byKey.get((typeof link === "number" ? `${repoOf(from)}#${link}` : link).toLowerCase());
  const reverse = (linksOf) => {
    const pairs = things.flatMap((thing) => [...new Set(linksOf(thing) ?? [])].map((to) => [find(thing, to), thing]));
    const groups = Map.groupBy(pairs, ([target]) => target);
    return (thing) => (groups.get(thing) ?? []).map(([, source]) => source);
  };
  const parents = reverse((thing) => thing.subIssues);
  const closers = reverse((thing) => thing.pr?.closes);
  const mentioners = reverse((thing) => {
    const text = [thing.body, ...commentsOf(thing).map(({ body }) => body)].join(" ");
    return [...text.matchAll(/([\w-]+\/[\w-]+)?#(\d+)/g)].map(([whole, repo, n]) => (repo ? whole : Number(n)));
  });
  return { byKey, find, parents, closers, mentioners };
}
