/** The edges that the caller adds or drops. */

/** One `--add` or `--drop`. Its ends are as the caller wrote them. */
export interface Edit {
  action: "add" | "drop";
  from: string;
  to: string;
  kind: "depends" | "part";
  /** The words that state an added edge. */
  words: string;
}
