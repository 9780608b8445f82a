/** What the caller asked for. */

import type { Key } from "../references.ts";

/** As an end of an edit, every issue that is listed under a heading of the other end. */
export const SECTION = "section";

/** One edge of an `--add` or `--drop`. Its ends are as the caller wrote them, and one may be `SECTION`. */
export interface Edit {
  action: "add" | "drop";
  from: string;
  to: string;
  kind: "depends" | "part";
  /** The words that state an added edge. */
  words: string;
}

/** What was asked for. */
export interface Scope {
  /** The repository whose ids are plain numbers. */
  home: string;
  seeds: Key[];
  /** The one seed is the goal: it becomes `close`, and its children are walked to any depth. */
  hasGoal: boolean;
  /** Pull requests that close the scope's issues are nodes. */
  withPrs: boolean;
  /** The plan's name, where it has no umbrella. */
  title?: string;
  /** What the caller read in the texts, or found wrongly read. */
  edits?: Edit[];
  /** Boxes and headings are no nodes. */
  issuesOnly?: boolean;
}
