/** Accounts for the unticked boxes that are neither a task nor a check of an unfinished one. */

import { counted, named } from "../faults.ts";
import { isUnfinished } from "../statuses.ts";
import type { Step } from "./dialect.ts";
import type { Example } from "./examples.ts";
import { canonical, idOf, TASK_ID } from "./ids.ts";
import { isBox, isUnticked, type Line } from "./lines.ts";

/** An empty box anywhere in a line, but in code or as part of a word such as `string[]`. */
const hasEmptyBox = (row: string) =>
  /(?:^|[\s|>*+.)-])\\?\[ +\\?\](?!\()|☐|^[\s>]*[-*+] ?\[\]/.test(row.replace(/`[^`]*`/g, ""));

const LISTED_BOX = new RegExp(String.raw`^[\s>|#]*(?:[-*+]|\d+[.)])? ?\[ \]\W*(${TASK_ID})?`);

/** "at line 3, 7-9". */
function atLines(numbers: number[]): string {
  const all = new Set(numbers);
  const [firsts, lasts] = [-1, 1].map((step) => numbers.filter((n) => !all.has(n + step)).sort((a, b) => a - b));
  return `at line ${named((firsts ?? []).map((first, i) => (lasts?.[i] === first ? `${first}` : `${first}-${lasts?.[i]}`)))}`;
}

const boxes = (count: number) => (count === 1 ? "1 unticked box" : `${count.toLocaleString("en")} unticked boxes`);

/** A box in an example is no task. That is in doubt if the fences do not pair up, or if it is all that is left. */
function reportExamples(examples: Example[], steps: Step[], ids: Set<string>): { gaps: string[]; notes: string[] } {
  const shown = examples.flatMap(({ kind, line, rows }) =>
    rows.flatMap((row, i) => {
      const box = LISTED_BOX.exec(row);
      return box && !ids.has(canonical(box[1] ?? "")) ? { kind, number: line + i } : [];
    }),
  );
  if (shown.length === 0) return { gaps: [], notes: [] };
  const text = `${boxes(shown.length)} in a code fence or a comment, ${atLines(shown.map(({ number }) => number))}, not counted`;
  const isInDoubt = examples.some(({ isClosed }) => !isClosed) || !steps.some(({ task }) => isUnfinished(task));
  return isInDoubt && shown.some(({ kind }) => kind === "fence")
    ? { gaps: [text], notes: [] }
    : { gaps: [], notes: [text] };
}

/** `rows` is the text without its `examples`. */
export function reportStrays(
  rows: string[],
  examples: Example[],
  lines: Line[],
  steps: Step[],
): { gaps: string[]; notes: string[] } {
  const known = steps.flatMap(({ line, task, checks, boxes = [] }) => [
    line,
    ...boxes,
    ...(task.state === "done" ? [] : checks),
  ]);
  const open = new Set(steps.filter(({ task }) => isUnfinished(task)).map(({ task }) => canonical(task.id)));
  const isRepeat = (line: Line) => line.isStruck || open.has(canonical(idOf(line).id ?? ""));
  const read = new Set(
    [...known.filter(isBox), ...lines.filter((line) => line.mark && isRepeat(line))].map(({ number }) => number),
  );
  const unticked = [
    ...lines.filter(isUnticked).map(({ number }) => number),
    ...rows.flatMap((row, i) => (hasEmptyBox(row) ? i + 1 : [])),
  ];
  const strays = [...new Set(unticked)].filter((number) => !read.has(number));
  const { gaps, notes } = reportExamples(examples, steps, new Set(steps.map(({ task }) => canonical(task.id))));
  const gap = `${counted(strays.length, "unticked item")} outside any unfinished task, ${atLines(strays)}`;
  return { gaps: strays.length > 0 ? [gap, ...gaps] : gaps, notes };
}
