/** What every source gives, and all that a plan is built from. */

import { type Key, keyOf, numberOf, type Repo, repoOf } from "./references.ts";

/** A part of an item that a source may not have given. `reason` is why it was closed, or whether it was merged. */
export type Facet =
  "state" | "reason" | "body" | "labels" | "assignees" | "comments" | "blockers" | "subIssues" | "prs";

/** Where a pull request stands, as far as its source tells. */
export interface Review {
  decision?: "approved" | "changes_requested";
  /** The logins of those who are asked to review it. */
  reviewers: string[];
  isFailing: boolean;
  hasConflicts: boolean;
}

/** An issue or pull request. Every list holds only the links that GitHub itself records. */
export interface Item {
  key: Key;
  repo: Repo;
  url: string;
  title: string;
  isPr: boolean;
  state: "open" | "closed" | "merged";
  /** `completed`, `not_planned`, `duplicate` or `reopened`, when known. */
  reason?: string;
  labels: string[];
  milestone?: { title: string; number?: number };
  body: string;
  /** Hidden comments are left out. */
  comments: { url: string; body: string }[];
  /** Known only from another item's link to it: without its labels, comments and links. */
  isBrief: boolean;
  parent?: Key;
  duplicateOf?: Key;
  subIssues: Key[];
  blockedBy: Key[];
  blocking: Key[];
  closedBy: Key[];
  closes: Key[];
  mentionedBy: Key[];
  /** The pull requests of its stack, from the base branch up. */
  stack: Key[];
  /** How many sub-issues and blockers GitHub counts beyond those that it lists. */
  unlisted: { subIssues: number; blockedBy: number };
  branch: { base?: string; head?: string; trunk?: string; isFork: boolean };
  mergedAt?: string;
  reopenedAt?: string;
  updatedAt?: string;
  isDraft?: boolean;
  /** Who opened a pull request, and where it stands. */
  author?: string;
  review?: Review;
  assignees?: string[];
  /** Its issue type, such as "Epic". */
  type?: string;
  /** Its status in its own fields and on each Project board. */
  stages?: string[];
  /** It is a task of a plan file, whose own tool reads no prose and enforces every wait. */
  isFromFile?: boolean;
  /** Links that come with their own place and words, such as a plan file records. */
  cited?: { from: Key; to: Key; kind: "subIssue" | "blockedBy" | "order"; url: string; quote: string; prose?: true }[];
  /** What a field or a plan file says outright, and not in labels or prose. docs/render.md defines each. */
  priority?: number;
  hold?: string;
  note?: string;
  checklist?: string[];
  due?: string;
  files?: string[];
  /** Set if it is a line of an outline, with no id that its owner would know it by. */
  kind?: "box" | "group";
  /** Its place in the owner's own order, where the source keeps one. Lower comes first. */
  rank?: number;
  /** What was not read of it. Each is a gap where it can change the answer. */
  lacks?: Facet[];
  /** Set if only some of its comments were read. */
  commentCount?: { read: number; total: number };
}

/** Everything read so far. */
export interface Tracker {
  items: Map<Key, Item>;
  /** Why an item could not be read. */
  unreadable: Map<Key, string>;
  /** The present names of repositories that were asked for by an old one. */
  renames: Map<string, string>;
  /** What the source could not tell. */
  gaps: string[];
  /** Facts for the brief that hide no work. */
  notes?: string[];
  /** How many tasks of the scope are not among the items that will be drawn. */
  omitted?: { done: number; open: number };
  /** The login of whoever is asking. */
  viewer?: string;
}

/** A tracker that holds nothing yet. */
export const emptyTracker = (): Tracker => ({
  items: new Map(),
  unreadable: new Map(),
  renames: new Map(),
  gaps: [],
});

export function currentKey({ renames }: Tracker, key: Key): Key {
  const renamed = renames.get(repoOf(key));
  return renamed ? keyOf(renamed, numberOf(key)) : key;
}

/** Whether an item is open, or may be. */
export const isPending = ({ items }: Tracker, key: Key) => (items.get(key)?.state ?? "open") === "open";

/** The lists of an item for which GitHub records no link. */
export const noLinks = () => ({
  subIssues: [],
  blockedBy: [],
  blocking: [],
  closedBy: [],
  closes: [],
  mentionedBy: [],
  stack: [],
  unlisted: { subIssues: 0, blockedBy: 0 },
});
