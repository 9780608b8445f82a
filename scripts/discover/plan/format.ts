/** The renderer's input, and its text. */

import { MAX_LABEL, MAX_PLAN_BYTES, refuseOver } from "../limits.ts";
import { type Key, numberOf, repoOf } from "../references.ts";
import { clip, plain } from "../text.ts";
import type { LinkKind, SOURCES } from "./link.ts";

export type Status = "done" | "in_progress" | "open";

/** docs/render.md says what each key means. */
export interface PlanNode {
  id: string;
  label: string;
  status: Status;
  priority?: number;
  url?: string;
  hold?: string;
  assignees?: string[];
  note?: string;
  checklist?: string[];
  kind?: "box" | "group";
  due?: string;
  files?: string[];
  unread?: true;
  prs?: PullRequest[];
}

/** An open pull request: the node itself, or one that is for it. */
export interface PullRequest {
  id: string;
  title?: string;
  author?: string;
  draft?: true;
  /** It waits on something that the plan's edges do not show, such as the pull request below it in a stack. */
  waits?: true;
  review?: "approved" | "changes_requested";
  reviewers?: string[];
  failing?: true;
  conflicts?: true;
}

/** Where an edge is stated. `prose` marks words that were interpreted, as opposed to a link that a tool records. */
export interface Evidence {
  url: string;
  quote: string;
  prose?: true;
}

/** The renderer's input. */
export interface Plan {
  nodes: PlanNode[];
  edges: { from: string; to: string; source: (typeof SOURCES)[LinkKind]; evidence: Evidence }[];
  close?: string;
  title?: string;
  viewer?: string;
  omitted?: { done: number; open: number };
  gaps?: string[];
  notes?: string[];
}

/** A title as the renderer takes it: one line, not empty, and not opening with its own number. */
export function labelOf(title: string, key: Key): string {
  const text = plain(title);
  const [repo, id] = [repoOf(key), numberOf(key)].map((part) => RegExp.escape(part));
  const tag = numberOf(key).includes("#") ? id : `#?(?:${repo})?#${id}`;
  const ownId = text.includes("#") && new RegExp(`^(?:${tag}(?!\\w|[.-]\\d)[\\s:.|—–-]*)+`, "i");
  return clip(ownId ? text.replace(ownId, "") : text, MAX_LABEL) || "(no title)";
}

/** JSON with one node or edge on each line, which is easy to read, search and edit. */
export function formatPlan(plan: Plan): string {
  const show = (value: unknown) =>
    Array.isArray(value) && value.length > 0
      ? `[\n${value.map((row) => `    ${JSON.stringify(row)}`).join(",\n")}\n  ]`
      : JSON.stringify(value);
  const keys = Object.entries(plan).filter(([, value]) => value !== undefined);
  const text = `{\n${keys.map(([key, value]) => `  "${key}": ${show(value)}`).join(",\n")}\n}\n`;
  refuseOver(MAX_PLAN_BYTES, "bytes", Buffer.byteLength(text));
  return text;
}
