/** What reading a text gives: relations between items. */

import type { Key } from "../references.ts";

/** The issue or pull request that a text belongs to. */
export interface Origin {
  key: Key;
  host: string;
  isPr: boolean;
  isComment: boolean;
  /** Its title, labels or type call it an umbrella. */
  isUmbrella?: boolean;
  /** GitHub records sub-issues for it. */
  hasChildren?: boolean;
  /** The issue that each task key in the text stands for; nothing for a key of its own series that no title has. */
  tasks?: Map<string, Key | undefined>;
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
  /** It holds only if `from` is a pull request, as with "Based on #1". */
  ifPr?: boolean;
  /** What does the work of a child. It is the child itself if `from` is a pull request, and so only context. */
  worker?: Key;
  line?: WorkLine;
}

/** `inward` relations run from the thing named to the one that the sentence is about. */
export interface Relation extends Pick<Claim, "kind" | "ifPr" | "worker"> {
  inward: boolean;
}

export const NEEDS: Relation = { kind: "depends", inward: true };
export const BLOCKS: Relation = { kind: "depends", inward: false };
export const AFTER: Relation = { kind: "order", inward: true };
export const BASED_ON: Relation = { ...AFTER, ifPr: true };
export const BEFORE: Relation = { kind: "order", inward: false };
export const CHILDREN: Relation = { kind: "part", inward: true };
export const PARENT: Relation = { kind: "part", inward: false };
export const CLOSES: Relation = { kind: "closes", inward: false };
export const CLOSED_BY: Relation = { kind: "closedBy", inward: true };
export const DUPLICATES: Relation = { kind: "duplicate", inward: false };
export const RELATIONS = [NEEDS, BLOCKS, AFTER, BEFORE, CHILDREN, PARENT, CLOSES, CLOSED_BY, DUPLICATES];

export const isOrdering = (relation: Relation | undefined) =>
  relation?.kind === "depends" || relation?.kind === "order";

/** A checkbox that stands for issues. */
export interface Box {
  keys: Key[];
  checked: boolean;
  /** Its line, without those references. */
  title: string;
}

/** A heading, item, row or other line of a body. */
export interface WorkLine {
  /** Its place among the lines of its text. */
  index: number;
  parent?: WorkLine;
  title: string;
  quote: string;
  /** The issues that it stands for. */
  keys: Key[];
  isBox: boolean;
  /** What its box holds, if one is written. */
  mark?: string;
  /** `open`, `started` or `done` for a box. For a heading, what it says of its entries, which may also be `held`. */
  state?: string;
  hold?: string;
  /** What a box here is. An `aside` is marked as no part of the plan, and a struck or a template's one is `none`. */
  role: "work" | "check" | "aside" | "none";
  /** It follows the list of its section, so a wait that it states is the whole issue's. */
  isOfWhole?: boolean;
  /** It has neither a box nor an issue to tell whether it is done. */
  isStep?: boolean;
  /** It stands under a heading for the plan. */
  isPlanned: boolean;
}

/** A sentence that names issues, and from which no relation with them was read. */
export interface Mention {
  quote: string;
  keys: Key[];
  /** What else the sentence names, or is about. */
  others: Key[];
  /** `unclear` has the words of a relation, `listed` is a list's entry, and `aside` is marked as no part of the plan. */
  kind: "unclear" | "listed" | "plain" | "aside";
  /** The heading or line that it stands under. */
  heading?: string;
}

/** A phase, wave or other group of issues that are done together. */
export interface Stage {
  label: string;
  /** "Phase" in "Phase 2", in lower case. */
  series: string;
  number: number;
  members: Set<Key>;
  /** The lines that open it. */
  lines: WorkLine[];
  /** What its own label says that it waits on: "Wave 2 (needs #7)". */
  waits: Claim[];
}

export const newStage = (label: string, series = "", number = 0): Stage => ({
  label,
  series,
  number,
  members: new Set(),
  lines: [],
  waits: [],
});

/** An entry that is a child if its text turns out to be an umbrella's. */
export interface Listed extends Pick<Claim, "quote" | "worker"> {
  keys: Key[];
  line: WorkLine;
  /** What speaks for that: its box, a heading for the plan, or that it opens an item of a list. */
  evidence?: "box" | "plan" | "list";
}

/** What has been read from one text so far. */
export interface Reading {
  origin: Origin;
  claims: Claim[];
  mentions: Mention[];
  lines: WorkLine[];
  listed: Listed[];
  /** Stated orders between lines, which the claims between issues leave out. */
  orders: { from: WorkLine; to: WorkLine; quote: string }[];
  stages: Map<string, Stage>;
  /** The series whose stages come one after another, each with the words that say so. */
  ordered: Map<string, string>;
  /** Orders that are stated for two stages, by their names. */
  pairs: { first: string; second: string; quote: string }[];
}

export function newReading(origin: Origin): Reading {
  const lists = { claims: [], mentions: [], lines: [], listed: [], orders: [], pairs: [] };
  return { origin, ...lists, stages: new Map(), ordered: new Map() };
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
      const { kind, ifPr, worker } = relation;
      if (from !== to)
        reading.claims.push({ from, to, kind, quote, denied, ...(ifPr && { ifPr }), ...(worker && { worker }) });
    }
  }
}
