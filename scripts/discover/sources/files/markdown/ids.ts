/** The ids that the lines of a Markdown plan give themselves. */

import type { Line } from "./lines.ts";

/** `T014`, and as real files have it: `T014b`, `T-014`, `T014.1`, `TASK-014`. */
export const TASK_ID = String.raw`T(?:ASK)?-?\d{1,5}(?:\.\d{1,3}){0,2}(?:[a-z]\d?|-[a-z]\b|[A-Z]\b)?`;

/** `1.2`, `1.2a`, `7B.6`, `A.1.2` and `3.V`. */
export const DOTTED_ID = String.raw`(?:[A-Z]\d?|\d{1,3}[A-Z]?)(?:\.(?:\d{1,3}[a-z]?|[A-Z]\b)){1,4}`;

/** `API-12`. */
export const KEY_ID = String.raw`[A-Z]{1,8}-\d{1,5}`;

const BEFORE_ID = String.raw`^(?:[[✅] ?|[[(]P[\])] ?|Task (?=[T\d])){0,3}`;
const TASK = new RegExp(String.raw`${BEFORE_ID}(${TASK_ID})(?!\w|[-–~]T?-?\d)`, "iu");
const OTHER = new RegExp(
  String.raw`${BEFORE_ID}(${DOTTED_ID}|${KEY_ID}|\d{1,3}(?=[.:]\s)|(?<=Task )\d{1,3}|[A-Z]{1,3}\d{1,3}(?=:))(?=[.:\]]?(?:\s|$))`,
  "u",
);

/** The tags and marks between a task's id and its words: `[P] [US1]`. */
const TAGS = /^(?:\s|\[[\w +,-]{1,24}\](?!\()|\(P\)|[[\]:.*_✅|-]+(?=\s|\[)|[:：—–])*/u;

export interface Named {
  id?: string;
  /** Whether the id is such as `T014`, which no title opens with by chance. */
  isSure: boolean;
  /** The words after the id, with their tags. */
  rest: string;
}

export function idOf({ words }: Line): Named {
  const sure = TASK.exec(words);
  const [lead = "", id] = sure ?? OTHER.exec(words) ?? [];
  return { id, isSure: sure !== null, rest: words.slice(lead.length) };
}

export const tagsOf = (rest: string) => TAGS.exec(rest)?.[0] ?? "";

/** `T014`, `t14` and `T-014` are one id, with a spec's name before them too. */
export const canonical = (id: string) => id.toLowerCase().replace(/(?<=^|\/)t(?:ask)?-?0*(?=\d)/, "t");

const PHASE =
  /^[^\p{L}\d]*(?:phase|fase|фаза|этап|阶段|フェーズ) ?(\d+(?:\.\d+)?[A-Z]?|(?<= )[A-Z])(?![\p{L}\d]|\.\d|[-–]\d)/iu;

/** The `2B` of "Phase 2B: Charts". */
export const phaseOf = ({ words }: Line) => PHASE.exec(words)?.[1];

/** A phase's words without the number that its id already shows, or the emoji that mean a state in the picture. */
export function phaseTitle({ words }: Line): string {
  return (
    words
      .replace(PHASE, "")
      .replace(/^[\s:：.*|—–-]+|[🎯✅]/gu, "")
      .trim() || words
  );
}
