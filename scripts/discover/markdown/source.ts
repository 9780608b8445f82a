/** Prepares a Markdown text for Bun's parser, which knows neither line numbers nor most of the boxes that people write. */

/** A line of the source, without the markers of the blocks that it opens. */
export interface SourceLine {
  whole: string;
  /** What follows its bullet or `#`, and its box. */
  written: string;
  /** What its box holds: `x` for any tick, and a space if nothing. */
  mark?: string;
}

/** A written-out `\n` before a blank line, a block or a label: no sentence about code has one outside backticks. */
const ESCAPED_BREAK =
  /\\n(?:\\[rn]|[-*>|] |#{1,6} |#\d|\*\*|\d{1,3}\. |(?:Depends|Block|Part of|Parent|Requires|Closes|Fixes))/;

/** Shell quoting often saves a body with `\n` written out. Code keeps its own. */
export function withLineBreaks(source: string): string {
  const text = source.replace(/\r\n?/g, "\n");
  if (!text.includes("\\n")) return text;
  let isFenced = false;
  const restore = (line: string) => {
    const isEscaped = !isFenced && !/^(?: {4}|\t)/.test(line) && ESCAPED_BREAK.test(line.replace(/`[^`]*`/g, "`"));
    if (isEscaped) return line.replace(/(?:\\r)?\\n/g, "\n");
    if (/^ {0,8}(?:```[^`]*$|~~~)/.test(line)) isFenced = !isFenced;
    return line;
  };
  return text.split("\n").map(restore).join("\n");
}

/** A line's number travels through the parser between two noncharacters, which no text may hold. */
export const LINE_TAG = /\ufdd0(\d+)\ufdd1 ?/g;

const BULLET = String.raw`(?:[*+-]|\d{1,9}[.)])(?=[ \t]|\[[ xX]?\](?!\())`;
const OPENERS = new RegExp(String.raw`^(?:[ \t>]|${BULLET}){0,100}(?:#{1,6}[ \t]+|\|)?`);

/** The parser revisits every open container on each blank line. No one nests lists 100 characters deep. */
const MAX_OPENERS = 100;

/** The parser pads every row to the header's width. No one plans in a table of more than 24 columns. */
const ABSURD_TABLE = /^[ \t>|]{0,100}(?::?-+:?[ \t]*\|[ \t]*){25}/;

/** A fence, a rule, the line under a heading or a table's header, or a link's definition. A tag would make it text. */
const STRUCTURE = /^(?:```|~~~|[\s|:=*_-]*$|\[[^\]]{1,200}\]:\s*\S+\s*(?:["'(].*)?$)/;

/** Not a link, a footnote or a tag such as `[P]`. It may be escaped, or stand inside a strike or emphasis. */
const BOX =
  /^(?<opening>~~|\*\*)?(?:\\?\[ ?(?<mark>[^\]\\\p{L}\d]?|[xXovw])\ufe0f? ?\\?\](?![(:]|\[\w*\]\()|(?<glyph>[☐☑☒])\ufe0f?)[ \t]*/u;

/** The box that opens a text, and the text without it. */
export function splitBox(text: string): { mark?: string; written: string } {
  const box = BOX.exec(text);
  if (!box) return { written: text };
  const { opening = "", mark = "", glyph } = box.groups ?? {};
  const isTicked = /[xX×✓✔✅☑☒]/.test(glyph ?? mark);
  return { mark: isTicked ? "x" : mark.trim() || " ", written: opening + text.slice(box[0].length) };
}

/** Splits a text into lines, and tags each line of text with its number. Any box becomes a list's item. */
export function tagLines(markdown: string): { lines: SourceLine[]; tagged: string } {
  const lines: SourceLine[] = [];
  let isAfterItem = false;
  const tag = (whole: string, i: number) => {
    const line = whole.replaceAll("\u00a0", " ").replace(/^([ \t]{0,16})[•◦▪‣–] /, "$1- ");
    const openers = OPENERS.exec(line)?.[0] ?? "";
    const rest = line.slice(openers.length);
    const isItem = /[*+.)-]/.test(openers);
    const box = openers.endsWith("|") ? undefined : splitBox(rest);
    const isBox = box?.mark !== undefined && (isItem || openers.includes("#") || /^[ x]$/.test(box.mark));
    lines.push({ whole, ...(isBox ? box : { written: rest }) });
    // Markdown folds an unindented line into the list item above it, but its writer meant a new statement.
    const gap = isAfterItem && /^[*_]{0,2}[A-Z]/.test(line) ? "\n" : "";
    isAfterItem = isItem && /^\S/.test(line);
    if (openers.length >= MAX_OPENERS || ABSURD_TABLE.test(line)) return "";
    if (STRUCTURE.test(rest) || (rest.startsWith("<") && !isItem)) return line;
    if (!isBox) return `${gap}${openers}\ufdd0${i + 1}\ufdd1 ${rest}`;
    const bullet = /[*+.)#-]/.test(openers) ? openers.replace(/\S$/, "$& ") : `${openers}- `;
    return `${bullet}\ufdd0${i + 1}\ufdd1 ${box.written}`;
  };
  const text = markdown.replace(/[\ufdd0\ufdd1\ufeff]/g, "");
  return {
    lines,
    tagged: text
      .split(/\r\n?|\n/)
      .map(tag)
      .join("\n"),
  };
}
