/** The boxes of an issue's body that are no nodes: those that stand for an issue, and those of its checklist. */

import type { Item } from "../items.ts";
import type { Box, WorkLine } from "../prose/claims.ts";
import { clip, MAX_QUOTE } from "../text.ts";

const REFERENCE =
  /\(?(?:\b(?:PR|issue) )?(?:(?:[\w.-]{1,39}\/[\w.-]{1,100})?#|\bGH-|https?:\S{1,200}\/(?:issues|pull)\/)(\d+)\/?\)?/gi;

/** A line's words, without the issues that it stands for. */
export function wordsOf({ title, keys }: WorkLine): string {
  const words = clip(title, MAX_QUOTE)
    .replace(REFERENCE, (reference, number) => (keys.some((key) => key.endsWith(`#${number}`)) ? "" : reference))
    .replace(/^[\s:,|→—–-]+|[\s:,|→—–-]+$/g, "")
    .replace(/ {2,}/g, " ");
  return /[\p{L}\d]/u.test(words) ? words : "";
}

/** The boxes that stand for issues. A plain entry under a ticked box, or a heading such as "Done", is ticked too. */
export function boxesOf(lines: WorkLine[]): Box[] {
  const isUnderDone = ({ parent }: WorkLine) => parent?.state === "done";
  return lines
    .filter((line) => line.keys.length > 0 && line.role !== "aside" && (line.isBox || isUnderDone(line)))
    .map((line) => ({ keys: line.keys, checked: !line.isBox || line.state === "done", title: wordsOf(line) }));
}

/**
 * The open boxes that are an issue's own, that hold no others and that are not `drawn`. A pull request that was not
 * asked about has none.
 */
export function openBoxes({ isPr }: Item, lines: WorkLine[], drawn: Set<WorkLine>, isGoal: boolean): string[] {
  if (isPr && !isGoal) return [];
  const isOpen = ({ isBox, state, role }: WorkLine) => isBox && state !== "done" && /work|check/.test(role);
  const isOwn = (line?: WorkLine): boolean => !line || (line.keys.length === 0 && isOwn(line.parent));
  const holders = new Set(lines.filter(isOpen).map(({ parent }) => parent));
  const left = lines.filter((line) => isOpen(line) && isOwn(line) && !holders.has(line) && !drawn.has(line));
  return left.flatMap(({ title }) => clip(title, MAX_QUOTE) || []);
}
