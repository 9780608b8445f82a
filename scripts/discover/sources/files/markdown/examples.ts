/** Sets aside what a Markdown plan only shows: its fenced code, its comments and its front matter. */

export interface Example {
  kind: "fence" | "comment";
  /** Its first line, counted from 1. */
  line: number;
  rows: string[];
  isClosed: boolean;
}

const FENCE = /^[\s>]*(?:[-*+] +)?(`{3,}(?!.*`)|~{3,}(?!.*~))\s*(\S*)/;

/** What a fence or a comment that was never closed is taken to stop at. */
const PLAN_GOES_ON = /^\s*$|^#{2,6} |^[\s>|]*(?:[-*+]|\d+[.)])? ?\[.?\]/;

/** A fence that is still open where another names its language was never closed. */
function closerOf(rows: string[], start: number, fence: string): number | undefined {
  for (let at = start + 1; at < rows.length; at++) {
    const [, other, language] = FENCE.exec(rows[at] ?? "") ?? [];
    if (other?.startsWith(fence)) return language ? undefined : at;
  }
  return undefined;
}

function findAfter(rows: string[], start: number, pattern: RegExp): number {
  let at = start + 1;
  while (at < rows.length && !pattern.test(rows[at] ?? "")) at++;
  return at;
}

/** Each search for a missing closer may run to the end of the file. After this many, the rest is read as it stands. */
const MAX_UNCLOSED = 100;

function exampleAt(rows: string[], start: number): Example | undefined {
  const row = rows[start] ?? "";
  const fence = FENCE.exec(row)?.[1];
  if (!fence && !/^\s*<!--/.test(row)) return undefined;
  if (!fence && row.includes("-->") && !/-->\s*$/.test(row)) return undefined;
  const closer = fence ? closerOf(rows, start, fence) : findAfter(rows, start - 1, /-->/);
  const isClosed = closer !== undefined && closer < rows.length;
  const end = isClosed ? closer + 1 : findAfter(rows, start, PLAN_GOES_ON);
  return { kind: fence ? "fence" : "comment", line: start + 1, rows: rows.slice(start, end), isClosed };
}

/** A plan that was pasted from a chat may be wrapped in one fence as a whole. */
function unwrapped(text: string): string {
  const [opener] = /^\s*`{3,}(?:markdown|md)\n/i.exec(text) ?? [];
  const body = text.trimEnd();
  return opener && body.endsWith("```")
    ? opener.replace(/.+/g, "") + body.slice(opener.length, body.lastIndexOf("\n"))
    : text;
}

/** The text with its examples blank, so that line numbers stay true. One that is never closed hides no task. */
export function withoutExamples(markdown: string): { rows: string[]; examples: Example[] } {
  const text = unwrapped(Bun.stripANSI(markdown)).replace(/^---\n(?:(?:[\w-]+:| ).*\n)+---$/my, (top) =>
    top.replace(/.+/g, ""),
  );
  // A heading that is a box is read without its bullet.
  const rows = text
    .replaceAll("\u00a0", " ")
    .replace(/^(#+ )[-*] (?=\[.?\])/gm, "$1")
    .split("\n");
  const examples: Example[] = [];
  let unclosed = 0;
  for (let at = 0; at < rows.length && unclosed < MAX_UNCLOSED; at++) {
    // A rule between two parts of a phase does not end it.
    if (/^ {0,3}([-*_])\1{2,}\s*$/.test(rows[at] ?? "") && !rows[at - 1]?.trim()) rows[at] = "";
    const example = exampleAt(rows, at);
    if (!example) continue;
    examples.push(example);
    rows.fill("", at, at + example.rows.length);
    if (!example.isClosed) unclosed++;
  }
  return { rows, examples };
}
