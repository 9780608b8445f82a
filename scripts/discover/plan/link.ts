/** A relation between two items, with its citation and how far it is trusted. */

import type { WorkLine } from "../prose/claims.ts";
import type { Key } from "../references.ts";

/** Every kind of link with its name in the plan, most trusted first. A cycle loses its least trusted edge. */
export const SOURCES = {
  subIssue: "sub-issue",
  blockedBy: "depends-on",
  part: "part-of",
  depends: "depends-on",
  order: "depends-on",
  closingLink: "closes",
  closes: "closes",
  closedBy: "pr-link",
  stack: "pr-link",
  prOrder: "pr-link",
  inherited: "depends-on",
} as const;

export type LinkKind = keyof typeof SOURCES;

const TRUST = Object.keys(SOURCES);

export interface Link {
  from: Key;
  to: Key;
  kind: LinkKind;
  url: string;
  quote: string;
  /** The item whose text states it; none when GitHub records it. */
  author?: Key;
  inComment?: boolean;
  /** The line of its author's body that states it. */
  line?: WorkLine;
  /** What takes the place of `from`, if that is a pull request. */
  worker?: Key;
  /** A plan file states it in words, and not in a field. */
  prose?: true;
  /** The caller read it in the quote, and added it. */
  byAgent?: boolean;
}

/** Links that a denial treats alike: "not blocked by #1" withdraws "after #1", but not "part of #1". */
export function pairOf({ from, to, kind }: Link): string {
  return `${from} ${to} ${kind === "closedBy" ? kind : kind === "prOrder" ? SOURCES.order : SOURCES[kind]}`;
}

export const isClosing = ({ kind }: Link) => kind === "closingLink" || kind === "closes" || kind === "closedBy";

export const distrust = (link: Link) => TRUST.indexOf(link.kind) * 2 + Number(link.inComment ?? false);

export const isMembership = ({ kind }: Link) => kind === "subIssue" || kind === "part";

/** Whether `to` cannot start before `from` is done. */
export const isWait = (link: Link) => !isMembership(link) && !isClosing(link);
