/** What reading a text gives: relations between items. */

import type { Key } from "../references.ts";

/** The issue or pull request that a text belongs to. */
export interface Origin {
  key: Key;
  host: string;
  isPr: boolean;
  isComment: boolean;
}

/** What a statement says of two items. `order` is a dependency worded as a sequence. */
type ClaimKind = "depends" | "order" | "part" | "closes" | "closedBy" | "duplicate";

/** One stated relation: `from` comes before `to`, or is a duplicate of it. */
export interface Claim {
  from: Key;
  to: Key;
  kind: ClaimKind;
  quote: string;
  /** The text says that the relation does not hold. */
  denied: boolean;
}

/** `inward` relations run from the thing named to the one that the sentence is about. */
export interface Relation {
  kind: ClaimKind;
  inward: boolean;
}

export const NEEDS: Relation = { kind: "depends", inward: true };
export const BLOCKS: Relation = { kind: "depends", inward: false };
export const AFTER: Relation = { kind: "order", inward: true };
export const BEFORE: Relation = { kind: "order", inward: false };
export const CHILDREN: Relation = { kind: "part", inward: true };
export const PARENT: Relation = { kind: "part", inward: false };
export const CLOSES: Relation = { kind: "closes", inward: false };
export const CLOSED_BY: Relation = { kind: "closedBy", inward: true };
export const DUPLICATES: Relation = { kind: "duplicate", inward: false };
export const RELATIONS = [NEEDS, BLOCKS, AFTER, BEFORE, CHILDREN, PARENT, CLOSES, CLOSED_BY, DUPLICATES];

export const isOrdering = (relation: Relation | undefined) =>
  relation?.kind === "depends" || relation?.kind === "order";

/** A checkbox, with the issues that it stands for, if any. */
export interface Box {
  keys: Key[];
  checked: boolean;
  /** Its line, without those references. */
  title: string;
}

/** What has been read from one text so far. */
export interface Reading {
  origin: Origin;
  claims: Claim[];
  doubts: string[];
  boxes: Box[];
  /** Muted HTML elements that are open. */
  muted: number;
  /** Inside Markdown that was itself cut out of the tree, which is never parsed a third time. */
  reparsed: boolean;
}

/** Patterns see this many characters on each side of a reference, which keeps the time linear. It holds any clause. */
export const WINDOW = 160;

/** Lists multiply (`#1-#99 before #100-#199`). No text states more relations than a plan may have nodes. */
export const MAX_CLAIMS = 2000;

export function state(
  reading: Reading,
  relation: Relation,
  subjects: Key[],
  objects: Key[],
  quote: string,
  denied = false,
) {
  for (const subject of subjects) {
    for (const object of objects) {
      if (reading.claims.length >= MAX_CLAIMS) return;
      const [from, to] = relation.inward ? [object, subject] : [subject, object];
      if (from !== to) reading.claims.push({ from, to, kind: relation.kind, quote, denied });
    }
  }
}
