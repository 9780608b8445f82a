/** Reads a whole body or comment, block by block. */

import { clip, MAX_QUOTE } from "../text.ts";
import { boxOf } from "./boxes.ts";
import { type Claim, MAX_CLAIMS, type Origin, type Reading } from "./claims.ts";
import { entryOf, readLine } from "./entries.ts";
import {
  childrenOf,
  type Element,
  inlineText,
  linesOf,
  type Markup,
  parseMarkdown,
  rawText,
  typeOf,
  withoutHtml,
  withParagraphs,
} from "./markdown.ts";
import { splitSentences } from "./sentences.ts";
import { readTable } from "./tables.ts";
import { type Context, leadInOf, NEUTRAL, topicOf, under } from "./topics.ts";

/** A line such as "#12 — Reports" heads what follows, as a heading would. */
const TITLE_LINE = /^\W{0,4}#\d+(?: ?[:—–]| -).*(?<![.!?])$/;

/** Reads a paragraph's lines, and returns the context that they leave for the next block. */
function readParagraph(reading: Reading, lines: string[], current: Context, section: Context): Context {
  let context = current;
  for (const text of lines) {
    // Bullets that Markdown does not know still make a list.
    const marker = /^[•◦▪‣–] /.test(text) ? "bullet" : undefined;
    const entry = readLine(reading, { text, marker }, context);
    const leadIn = leadInOf(text, reading.origin);
    if (leadIn && (!entry || leadIn.relation)) context = under(section, leadIn);
    else if (!entry) context = section;
    else if (context.topic.kind === "neutral" && TITLE_LINE.test(text)) context = { ...context, subject: entry };
  }
  return context;
}

function readListItem(reading: Reading, item: Element, isNumbered: boolean, context: Context): void {
  const blocks = withParagraphs(childrenOf(item));
  const [text = "", ...more] = blocks[0]?.type === "p" ? linesOf(reading, childrenOf(blocks.shift())) : [];
  const { checked } = item.props;
  const marker = checked !== undefined ? "checkbox" : isNumbered ? "number" : "bullet";
  const entry = readLine(reading, { text, marker, checked }, context);
  const leadIn = leadInOf(text, reading.origin);
  // What is nested under an issue is about that issue, and is no longer an entry of the outer list.
  const topic = context.topic.kind === "aside" ? context.topic : NEUTRAL;
  const inner: Context = { topic, subject: entry ?? context.subject, steps: {} };
  const nested = leadIn ? under(entry ? inner : context, leadIn) : inner;
  const [boxes, claims] = [reading.boxes.length, reading.claims.length];
  readBlocks(reading, blocks, readParagraph(reading, more, nested, inner));
  if (checked === undefined || context.topic.kind === "aside") return;
  // A box over other entries only groups them, and one under another issue is that affair.
  const isOwnTask =
    boxes === reading.boxes.length && claims === reading.claims.length && context.subject[0] === reading.origin.key;
  if (entry || isOwnTask) reading.boxes.splice(boxes, 0, boxOf(text, checked, entry));
}

/** A quotation is someone else's words, unless it is marked as the writer's own notice. */
function readQuotation(reading: Reading, quotation: Element, context: Context): void {
  const opening = childrenOf(childrenOf(quotation)[0]);
  const words = inlineText(opening.slice(0, 4), reading.origin).slice(0, 40);
  const isAlert = /^\[!\w+\]/.test(words);
  const isNotice =
    /^(?:\p{Extended_Pictographic}|:\w+:|(?:note|warning|important)\b)/iu.test(words) ||
    typeOf(opening[0]) === "strong" ||
    /^(?:Parent|Epic|Part of)\b/.test(words);
  const { claims } = reading;
  const [before, boxes] = [claims.length, reading.boxes.length];
  readBlocks(reading, childrenOf(quotation), { ...context, topic: NEUTRAL });
  if (isAlert || (isNotice && !reading.origin.isComment)) return;
  reading.boxes.length = boxes;
  for (const { quote } of claims.splice(before)) reading.doubts.push(clip(`> ${quote}`, MAX_QUOTE));
}

/** Raw HTML and GitHub's old `[tasklist]` fence hold text that is read as Markdown in its turn. */
function expand(reading: Reading, node: Element): Markup[] {
  if (reading.reparsed) return [];
  if (node.type === "pre") return node.props.language === "[tasklist]" ? parseMarkdown(rawText(node)) : [];
  const { text, muted } = withoutHtml(rawText(node), reading.origin, reading.muted);
  reading.muted = muted;
  return parseMarkdown(text.replace(/^[ \t]+/gm, ""));
}

function* blocksOf(reading: Reading, nodes: Markup[]): Generator<Element> {
  for (const node of withParagraphs(nodes)) {
    if (node.type !== "html" && node.type !== "pre") yield node;
    else {
      const inner = expand(reading, node);
      const { reparsed } = reading;
      reading.reparsed = true;
      if (!reparsed) yield* blocksOf(reading, inner);
      reading.reparsed = reparsed;
    }
  }
}

/** A heading sets the topic of its section, and the subject if it names an issue: "### #12 — Reports". */
function readHeading(reading: Reading, heading: Element, outer: Context): Context {
  const text = linesOf(reading, childrenOf(heading)).join(" ");
  const entry = entryOf(splitSentences(text, reading.origin), NEUTRAL);
  const subject = entry && /^\W*$|\($|[:—–] $/.test(entry.lead) ? entry.keys : outer.subject;
  readLine(reading, { text }, { topic: NEUTRAL, subject, steps: {} });
  return { ...under(outer, topicOf(text, reading.origin)), subject };
}

function readBlocks(reading: Reading, nodes: Markup[], outer: Context): void {
  let sections = [{ level: 0, context: outer }];
  let context = outer;
  for (const node of blocksOf(reading, nodes)) {
    const level = node.type === "hr" ? 1 : Number(/^h(\d)$/.exec(node.type)?.[1] ?? 0);
    if (level > 0) sections = sections.filter((section) => section.level < level);
    const section = sections.at(-1)?.context ?? outer;
    if (node.type === "p") {
      context = readParagraph(reading, linesOf(reading, childrenOf(node)), context, section);
    } else if (level > 0 && node.type !== "hr") {
      context = readHeading(reading, node, section);
      sections.push({ level, context });
    } else {
      if (node.type === "table") readTable(reading, node, context);
      else if (node.type === "blockquote") readQuotation(reading, node, context);
      else for (const item of childrenOf(node)) readListItem(reading, item as Element, node.type === "ol", context);
      context = section;
    }
  }
}

/**
 * Reads the relations that a body or comment states, in order, its checkboxes, and the sentences that are unclear.
 * Takes time linear in the length of the text.
 */
export function readText(markdown: string, origin: Origin): Pick<Reading, "claims" | "doubts" | "boxes"> {
  const reading: Reading = { origin, claims: [], doubts: [], boxes: [], muted: 0, reparsed: false };
  if (!/#\d|\/\d|gh-\d|&#|\[ \]/i.test(markdown)) return { claims: [], doubts: [], boxes: [] };
  readBlocks(reading, parseMarkdown(markdown), { topic: NEUTRAL, subject: [origin.key], steps: {} });
  const { claims, doubts, boxes } = reading;
  if (claims.length >= MAX_CLAIMS)
    doubts.unshift(`(the text states over ${MAX_CLAIMS} relations; the rest were not read)`);
  return { claims, doubts: [...new Set(doubts)], boxes };
}

/** The relations that a text states, and the sentences that may state one. */
export function readProse(markdown: string, origin: Origin): { claims: Claim[]; doubts: string[] } {
  const { claims, doubts } = readText(markdown, origin);
  return { claims, doubts };
}
