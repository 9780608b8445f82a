/** Reads a whole body or comment, block by block. */

import { keyOf, repoOf } from "../references.ts";
import { clip, MAX_QUOTE, plain } from "../text.ts";
import { boxOf } from "./boxes.ts";
import { adoptListed } from "./children.ts";
import {
  AFTER,
  CHILDREN,
  type Claim,
  MAX_CLAIMS,
  newOutline,
  newReading,
  newStage,
  type Origin,
  PARENT,
  type Reading,
  state,
} from "./claims.ts";
import { entryOf } from "./entries.ts";
import { readLine } from "./lines.ts";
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
import { noteDrawings } from "./mentions.ts";
import { splitSentences } from "./sentences.ts";
import { orderStages, underNumberedStage, underStage } from "./stages.ts";
import { readTable } from "./tables.ts";
import { splitTitle } from "./tasks.ts";
import { type Context, leadInOf, NEUTRAL, topicOf, under } from "./topics.ts";

/** A line such as "#12 — Reports" heads what follows, as a heading would. */
const TITLE_LINE = /^\W{0,4}#\d+(?: ?[:—–]| -).*(?<![.!?])$/;

/** Reads a paragraph's lines, and returns the context that they leave for the next block. */
function readParagraph(reading: Reading, lines: string[], current: Context, section: Context): Context {
  let context = current;
  for (const text of lines) {
    // Bullets that Markdown does not know still make a list.
    const marker = /^[•◦▪‣–] /.test(text) ? "bullet" : undefined;
    const leadIn = leadInOf(text, reading.origin);
    const above = context.stage === section.stage ? context : { ...section, order: context.order };
    const staged = underStage(reading, text, above, leadIn);
    const entry = readLine(reading, { text, marker, opensStage: Boolean(staged) }, staged ?? context);
    // A line that only describes a stage leaves it open.
    const isInStage =
      context.stage !== section.stage && !text.endsWith(":") && (leadIn?.kind ?? "neutral") === "neutral";
    if (staged) context = staged;
    else if (leadIn && (!entry || leadIn.relation) && !isInStage) context = under(section, leadIn);
    else if (!entry && !isInStage) context = section;
    else if (entry && context.topic.kind === "neutral" && TITLE_LINE.test(text))
      context = { ...context, subject: entry };
  }
  return context;
}

/** What stands under an issue in a list tells of that issue. */
const NOTES = { holds: "else", label: "" } as const;

function readListItem(reading: Reading, item: Element, number: number | undefined, outer: Context): void {
  const isNumbered = number !== undefined;
  // A follow-up is no part of the plan, unless it was done and ticked off here.
  const isFollowedUp = item.props.checked && /follow[ -]?up/i.test(outer.topic.label) && outer.topic.kind === "aside";
  const context = isFollowedUp ? { ...outer, topic: NEUTRAL } : outer;
  const blocks = withParagraphs(childrenOf(item));
  const [text = "", ...more] = blocks[0]?.type === "p" ? linesOf(reading, childrenOf(blocks.shift())) : [];
  const { checked } = item.props;
  const marker = checked !== undefined ? "checkbox" : isNumbered ? "number" : "bullet";
  const leadIn = leadInOf(text, reading.origin);
  const staged = /^\W*(?:first|then|next|last|finally)/i.test(text)
    ? undefined
    : (underStage(reading, text, context) ?? underNumberedStage(reading, text, number, context));
  const entry = readLine(reading, { text, marker, checked, opensStage: Boolean(staged) }, staged ?? context);
  // What is nested under an issue is about that issue, and is no longer an entry of the outer list.
  const topic = context.topic.kind === "aside" ? context.topic : NEUTRAL;
  const inner: Context = { ...context, topic, subject: entry ?? context.subject, steps: {} };
  if (entry) Object.assign(inner, { section: NOTES, stage: checked === undefined ? undefined : context.stage });
  const nested = staged ?? (leadIn ? under(entry ? inner : context, leadIn) : inner);
  // In a numbered order, a step may be a group with a list of its own.
  const isGroup = isNumbered && !entry && !staged && context.topic.kind === "sequence" && !nested.topic.relation;
  const group = newStage(text);
  if (isGroup) for (const each of [inner, nested]) each.stage = group;
  const [boxes, claims] = [reading.boxes.length, reading.claims.length];
  readBlocks(reading, blocks, readParagraph(reading, more, nested, inner));
  if (group.members.size > 0) {
    const quote = clip(`${context.topic.label}: ${text}`, MAX_QUOTE);
    state(reading, AFTER, [...group.members], context.steps.last ?? [], quote);
    context.steps.last = [...group.members];
  }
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
  const inner = { ...context, topic: NEUTRAL, section: NOTES, stage: undefined };
  const isOwn = isAlert || (isNotice && !reading.origin.isComment);
  const quoted: Reading = isOwn ? reading : { ...reading, claims: [], boxes: [], outline: newOutline() };
  readBlocks(quoted, childrenOf(quotation), inner);
  if (isOwn) return;
  reading.muted = quoted.muted;
  for (const { from, to, quote } of quoted.claims.slice(0, Math.max(0, MAX_CLAIMS - reading.mentions.length))) {
    reading.mentions.push({ quote: clip(`> ${quote}`, MAX_QUOTE), keys: [from], others: [to], kind: "unclear" });
  }
}

/** Raw HTML and GitHub's old `[tasklist]` fence hold text that is read as Markdown in its turn. */
function expand(reading: Reading, node: Element): Markup[] {
  if (reading.reparsed) return [];
  if (node.props.language === "[tasklist]") return parseMarkdown(rawText(node));
  if (node.type === "pre") {
    noteDrawings(reading, rawText(node));
    return [];
  }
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

/** A heading that is an item of work. */
const TO_DO = /^\W*(?:TODO|DONE|WIP)\b/;

/** A heading sets the topic of its section, and the subject if it names an issue: "### #12 — Reports". */
function readHeading(reading: Reading, heading: Element, outer: Context): Context {
  const text = linesOf(reading, childrenOf(heading)).join(" ");
  const entry = entryOf(splitSentences(text, reading.origin), NEUTRAL);
  const subject = entry && /^\W*$|\($|[:—–] $/.test(entry.lead) ? entry.keys : outer.subject;
  const topic = topicOf(text, reading.origin);
  const staged = underStage(reading, text, outer, topic);
  // Reports number their own findings: "### Issue #1: the cache".
  const isListed =
    subject !== outer.subject &&
    subject[0] !== reading.origin.key &&
    !/^\W*(?:\w+ )?(?:issue|bug|problem|fix|task) #\d\d?\b/i.test(text);
  const above = staged ?? (TO_DO.test(text) ? { ...outer, section: { holds: "plan", label: "" } } : outer);
  const keepsTopic = (isListed || staged) && (above.topic.relation === CHILDREN || above.topic.kind === "aside");
  const line = { text, marker: isListed ? "heading" : "remark", opensStage: Boolean(staged) } as const;
  readLine(reading, line, { ...above, topic: keepsTopic ? above.topic : NEUTRAL, subject });
  if (/^\W*(?:TODO|WIP)\b:? \w+ \w/.test(text) && !isListed) reading.boxes.push(boxOf(text, false));
  const inner = { ...(staged ?? under(outer, topic)), subject };
  return isListed && !staged ? { ...inner, section: NOTES } : inner;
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
      else
        for (const [i, item] of childrenOf(node).entries())
          readListItem(reading, item as Element, node.type === "ol" ? i + 1 : undefined, context);
      context = section;
    }
  }
}

/** What reading a text gives. */
export type Text = Pick<Reading, "claims" | "mentions" | "boxes"> & { unlinked?: string[] };

const MAY_NAME = /[#＃]\d|\/\d|gh-\d|&#|\[ \]/i;

/**
 * Reads the relations that a body or comment states, in order, its checkboxes, and its other mentions of issues.
 * Takes time linear in the length of the text.
 */
export function readText(markdown: string, origin: Origin): Text {
  const reading = newReading(origin);
  if (!MAY_NAME.test(markdown) && !origin.tasks?.size) return reading;
  readBlocks(reading, parseMarkdown(markdown), { topic: NEUTRAL, subject: [origin.key], steps: {} });
  const unlinked = adoptListed(reading, markdown);
  orderStages(reading);
  if (reading.claims.length >= MAX_CLAIMS) {
    const quote = `(the text states over ${MAX_CLAIMS} relations; the rest were not read)`;
    reading.mentions.unshift({ quote, keys: [], others: [], kind: "unclear" });
  }
  return { ...reading, unlinked };
}

/** Reads a title, which can state a wait or a parent: "Dark theme (child of #100)". */
export function readTitle(title: string, origin: Origin): Text {
  const reading = newReading(origin);
  if (!MAY_NAME.test(title) && !origin.tasks?.size) return reading;
  const { task, rest } = splitTitle(plain(title));
  const whole = /^#(\d+)[a-z]$/.exec(task ?? "")?.[1];
  if (whole) state(reading, PARENT, [origin.key], [keyOf(repoOf(origin.key), whole)], clip(plain(title), MAX_QUOTE));
  readLine(reading, { text: rest }, { topic: NEUTRAL, subject: [origin.key], steps: {} });
  // "Fix #12" names the work, and "v1 (#3) → v2 (#4)" a change.
  const isStated = ({ kind, from, to }: Claim) =>
    (kind === "part" || kind === "depends" || kind === "order") && (from === origin.key || to === origin.key);
  // In "Sub-task #1: cache" the number is the parent's or a count, and never a child's.
  const isOwnName = ({ kind, to }: Claim) => kind === "part" && to === origin.key && /(?:task|issue):? #\d/i.test(rest);
  return { ...reading, claims: reading.claims.filter((claim) => isStated(claim) && !isOwnName(claim)) };
}

/** The relations that a text states, and the sentences that may state one. */
export function readProse(markdown: string, origin: Origin): { claims: Claim[]; doubts: string[] } {
  const { claims, mentions } = readText(markdown, origin);
  return { claims, doubts: [...new Set(mentions.filter(({ kind }) => kind === "unclear").map(({ quote }) => quote))] };
}
