/** A Markdown text as an outline: its headings, items and boxes, each with what is nested under it. */

import {
  childrenOf,
  type Element,
  inlineText,
  type Markup,
  rawText,
  type Site,
  unwrapLines,
  withoutHtml,
} from "./inline.ts";
import { LINE_TAG, type SourceLine, splitBox, tagLines } from "./source.ts";

export interface Block {
  /** A `text` is one line of a paragraph. A `table` holds a `row` for each row, its header first. */
  type: "heading" | "item" | "text" | "table" | "row" | "quote" | "code";
  /** Counted from 1. */
  line: number;
  /** What a reader sees, without its box and what is struck out. Code stays between backticks; see `titleText`. */
  text: string;
  /** The same with each link's label, where `text` has the issue that it links to. */
  title: string;
  /** Its first line as it was written, after its bullet and box. */
  written: string;
  /** What its box holds, if it has one: `x` for any tick, a space if nothing, or another mark such as `~`. */
  mark?: string;
  /** It was struck out, which drops it. */
  isStruck?: boolean;
  /** A heading's level. */
  level?: number;
  /** An item's place in its list, from 1. */
  index?: number;
  isNumbered?: boolean;
  cells?: string[];
  /** The language of a fence. */
  language?: string;
  /**
   * A heading's section, an item's further lines and lists, or the list or table that a line such as "Backend:" leads
   * into. In code, the lines that would be boxes.
   */
  children: Block[];
}

interface Parser {
  lines: SourceLine[];
  site?: Site;
  /** The last line that a block was seen on. */
  line: number;
  /** How many HTML elements that hide their text are open. */
  muted: number;
}

/** What follows a strike in a line that was dropped, as opposed to one that was reworded: "~~Remove~~ Hide the flag". */
const REMARK = /^[*_\s]*(?:$|[^\p{Lu}\d#`[\s*_]|(?:Not?|Won['’]?t|Moved|Done|Dropped|Skipped|Obsolete|Superseded)\b)/u;
const STRUCK =
  /^[*_]{0,3}(?:~~?|<(?:del|s|strike)>)(?=[^\s\d]|\d+\. )(.+?)(?:~~?|<\/(?:del|s|strike)>|$)(?<=[~>])(.*)/i;

function isStruck(written: string): boolean {
  const [, struck, rest = ""] = STRUCK.exec(written) ?? [];
  return struck !== undefined && (REMARK.test(rest) || (struck.split(" ").length > 2 && struck.length > rest.length));
}

function blockAt(parser: Parser, type: Block["type"], text: string, line?: number): Block {
  parser.line = line ?? parser.line;
  const { written = text, mark } = parser.lines[(line ?? 0) - 1] ?? {};
  return { type, line: parser.line, text, title: text, written, mark, isStruck: isStruck(written), children: [] };
}

function textBlocks(parser: Parser, nodes: Markup[]): Block[] {
  const linesOf = (site?: Site) => unwrapLines(withoutHtml(inlineText(nodes, site), site, parser.muted).text);
  const hasLinks = parser.site && nodes.some((node) => typeof node !== "string");
  const titles = new Map(hasLinks ? linesOf().map(({ line, text }) => [line, text]) : []);
  return linesOf(parser.site).map(({ text, line }) => ({
    ...blockAt(parser, "text", text, line),
    title: (line && titles.get(line)) || text,
  }));
}

/** The lines of a heading or a cell as one. */
function joined(parser: Parser, type: Block["type"], node: Markup, separator: string): Block {
  const lines = textBlocks(parser, childrenOf(node));
  const text = lines.flatMap((line) => line.text || []).join(separator);
  return { ...(lines[0] ?? blockAt(parser, type, "")), type, text };
}

function rowOf(parser: Parser, row: Markup): Block {
  const blocks = childrenOf(row).map((cell) => childrenOf(cell)[0] && joined(parser, "row", cell, ", "));
  const cells = blocks.map((block) => (block ? block.text : ""));
  const boxes = cells.filter(Boolean).map((cell) => splitBox(cell.replace(/^- /, "")));
  const text = boxes.flatMap(({ written }) => written || []).join(" | ");
  const mark = boxes.find((box) => box.mark)?.mark;
  return { ...(blocks[0] || blockAt(parser, "row", "")), text, title: text, cells, mark };
}

/** Code is given as it was written, without the tags. */
function codeOf(parser: Parser, node: Element): Block {
  const rows = rawText(node)
    .split("\n")
    .map((text, i) => {
      const line = Number([...text.matchAll(LINE_TAG)][0]?.[1] ?? 0);
      return { text, i, line, source: parser.lines[line - 1] };
    });
  const first = rows.find(({ source }) => source);
  return {
    type: "code",
    line: first ? first.line - first.i : parser.line,
    text: rows.map(({ text, source }) => source?.whole ?? text).join("\n"),
    title: "",
    written: "",
    language: node.props.language,
    children: rows.flatMap(({ line, source }) => (source?.mark ? blockAt(parser, "item", source.written, line) : [])),
  };
}

function itemsOf(parser: Parser, list: Element, isReparsed: boolean): Block[] {
  return childrenOf(list).map((item, i) => {
    const blocks = blocksOf(parser, childrenOf(item), isReparsed);
    const [first] = blocks;
    // "- [ ] ## Title" and a nested list with no words above it leave the item itself empty.
    const head = first?.type === "text" ? blocks.shift() : undefined;
    const place = { index: i + 1, isNumbered: list.type === "ol" };
    return { ...(head ?? blockAt(parser, "item", "")), type: "item", ...place, children: nest(parser, blocks) };
  });
}

const BLOCK = /^(?:p|ul|ol|blockquote|pre|table|html|hr|h[1-6])$/;

/** A tight list item holds its text with no paragraph around it. This puts one there. */
function withParagraphs(nodes: Markup[]): Element[] {
  const blocks: Element[] = [];
  let inline: Markup[] = [];
  for (const node of nodes) {
    if (typeof node !== "string" && BLOCK.test(node.type)) {
      blocks.push(node);
      inline = [];
    } else if (inline.push(node) === 1) blocks.push({ type: "p", props: { children: inline } });
  }
  return blocks;
}

const parse = (tagged: string) => childrenOf(Bun.markdown.react(tagged) as unknown as Element);

/** The blocks side by side. A rule is a heading of level 0. Markdown that was cut out of HTML is `isReparsed`, once. */
function blocksOf(parser: Parser, nodes: Markup[], isReparsed = false): Block[] {
  const reparse = (text: string) => (isReparsed ? [] : blocksOf(parser, parse(text), true));
  return withParagraphs(nodes).flatMap((node): Block[] => {
    const inner = childrenOf(node);
    if (node.type === "p") return textBlocks(parser, inner);
    if (node.type === "ul" || node.type === "ol") return itemsOf(parser, node, isReparsed);
    // GitHub's old task lists are fenced.
    if (node.props.language === "[tasklist]") return reparse(rawText(node));
    if (node.type === "pre") return [codeOf(parser, node)];
    if (node.type === "html") {
      const { text, muted } = withoutHtml(rawText(node), parser.site, parser.muted);
      parser.muted = muted;
      return reparse(text.replace(/^[ \t]+(?![-*+] \ufdd0|[ \t])/gm, ""));
    }
    if (node.type !== "table" && node.type !== "blockquote")
      return [{ ...joined(parser, "heading", node, " "), level: Number(node.type[1]) || 0 }];
    const children =
      node.type === "table"
        ? inner.flatMap(childrenOf).map((row) => rowOf(parser, row))
        : nest(parser, blocksOf(parser, inner, isReparsed));
    const line = children[0]?.line ?? parser.line;
    return [{ type: node.type === "table" ? "table" : "quote", line, text: "", title: "", written: "", children }];
  });
}

/** A line leads into what follows if it ends in a colon, or is a few words that end no sentence. */
const LEADS_IN = /:$|^(?!.*(?:#\d|https?:|: \S)).{0,78}[^.!?]$/;

const indentOf = ({ lines }: Parser, { line }: Block) => lines[line - 1]?.whole.search(/[^\s>]/) ?? 0;

/** Puts each block under the heading or the line that it belongs to. */
function nest(parser: Parser, blocks: Block[]): Block[] {
  const top: Block[] = [];
  let headings: Block[] = [];
  let [siblings, section] = [top, top];
  let previous: Block | undefined;
  for (const block of blocks) {
    if (block.type === "heading") {
      // A rule ends the sections for the text after it, but the next heading still finds its place by level.
      if (block.level) headings = headings.filter(({ level = 0 }) => level < (block.level ?? 0));
      if (block.level) (headings.at(-1)?.children ?? top).push(block);
      if (block.level) headings.push(block);
      section = block.level ? block.children : top;
    } else if (block.type === "text" && !block.text && !block.mark) continue;
    else {
      const opensList = block.index === 1 || block.type === "table";
      // Markdown wants three spaces under "1.", and people give two.
      const isIndented = previous?.isNumbered && indentOf(parser, block) > indentOf(parser, previous) + 1;
      const isUnder = isIndented || (previous?.type === "text" && LEADS_IN.test(previous.text));
      if (opensList || block.type !== "item") siblings = previous && opensList && isUnder ? previous.children : section;
      siblings.push(block);
    }
    previous = block;
  }
  return top;
}

/** Reads a text in time linear in its length. With a `site`, links to issues are shown as references. */
export function outlineOf(markdown: string, site?: Site): Block[] {
  const { lines, tagged } = tagLines(markdown);
  const parser = { lines, site, line: 1, muted: 0 };
  return nest(parser, blocksOf(parser, parse(tagged)));
}

/** Every block of an outline, in the order of the text. The boxes in code are left out. */
export function* walk(blocks: Block[]): Generator<Block> {
  for (const block of blocks) {
    yield block;
    if (block.type !== "code") yield* walk(block.children);
  }
}
