/** A Markdown plan's outline as a list of lines, each with its plain words and the line that it is under. */

import { titleText } from "../../../markdown/inline.ts";
import { type Block, outlineOf } from "../../../markdown/outline.ts";
import { plain } from "../../../text.ts";

export interface Line extends Pick<Block, "type" | "written" | "mark" | "isStruck" | "level"> {
  number: number;
  words: string;
  /** It has the star that marks a task as optional: `- [ ]* 1.2`. */
  isStarred: boolean;
  /** Its place in a numbered list, from 1. */
  index?: number;
  /** A row's cells, each under its column's name. */
  columns?: [string, string][];
  parent?: Line;
}

/** Past this a line is a paragraph of detail, and nothing is looked for in the rest of it. */
const MAX_LINE = 2000;

/** Markdown would take `List<Item>`, `__init__.py`, `*.ts` and `T1~T3` for markup. Their writers did not. */
const NO_MARKUP = /<(?!\/?(?:a|b|i|s|br|del|code|strong|em|kbd)\b|!--)|__|(?<!~)~(?!~)|\*[./]|\/\*/;

const withoutMarkup = (written: string) =>
  written
    .replace(/<!--.*?-->|(?<!\/)\*\*(?!\/)|~~|`|<\/?(?:del|s|strike)>|\\(?=[[\]_*])/g, "")
    .replace(/\[([^[\]]*)\]\([^()]*\)/g, "$1");

const STAR = /^\\?\*(?: +|(?=\d[^*]*$))/;

function wordsOf({ type, text, written, isStruck, cells }: Block): string {
  if (cells && type === "row") return titleText(text);
  const own = written.slice(0, MAX_LINE);
  return isStruck || NO_MARKUP.test(own) || STAR.test(own) ? withoutMarkup(own.replace(STAR, "")) : titleText(text);
}

function lineOf(block: Block, parent: Line | undefined, header: string[] = []): Line {
  const { type, line, written, mark, isStruck, level, cells } = block;
  const words = plain(wordsOf(block).slice(0, MAX_LINE));
  const columns = cells?.map((cell, i): [string, string] => [header[i] ?? "", titleText(cell)]);
  const isStarred = mark !== undefined && STAR.test(written);
  return {
    type,
    number: line,
    written,
    mark,
    isStruck,
    level,
    words,
    isStarred,
    index: block.isNumbered ? block.index : undefined,
    columns,
    parent,
  };
}

/** The lines in the order of the text. Fences are gone by now, so what Markdown takes for code is only indented too far. */
export function linesOf(markdown: string): Line[] {
  const lines: Line[] = [];
  const add = (blocks: Block[], parent?: Line, header?: string[]) => {
    for (const block of blocks) {
      const isWrapper = block.type === "table" || block.type === "quote" || block.type === "code";
      const line = isWrapper ? parent : lineOf(block, parent, header);
      if (line && !isWrapper) lines.push(line);
      add(block.children, line, block.type === "table" ? block.children[0]?.cells : undefined);
    }
  };
  add(outlineOf(markdown));
  return lines.sort((a, b) => a.number - b.number);
}

/** What is over a line or a step, the nearest first. */
export function above<Node extends { parent?: Node }>({ parent }: Node): Node[] {
  const ancestors: Node[] = [];
  for (let node = parent; node; node = node.parent) ancestors.push(node);
  return ancestors;
}

export const headingOver = (line: Line) => above(line).find(({ type }) => type === "heading");

export const isBox = ({ mark }: Line) => mark !== undefined;

/** Whether a line is a box that is neither ticked nor struck out. */
export const isUnticked = (line: Line) => isBox(line) && line.mark !== "x" && !line.isStruck;

/** The cell of a row in the first column whose name fits. */
export const cellOf = ({ columns = [] }: Line, name: RegExp) => columns.find(([column]) => name.test(column))?.[1];
