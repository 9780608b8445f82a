/** Reads a whole body or comment from its outline. */

import { type Block, outlineOf, walk } from "../markdown/outline.ts";
import { withLineBreaks } from "../markdown/source.ts";
import { keyOf, repoOf } from "../references.ts";
import { clip, MAX_QUOTE, plain } from "../text.ts";
import { stateOfLabel } from "./boxes.ts";
import { adoptListed } from "./children.ts";
import {
  CHILDREN,
  type Claim,
  MAX_CLAIMS,
  newReading,
  newStage,
  type Origin,
  PARENT,
  type Reading,
  state,
  type WorkLine,
} from "./claims.ts";
import { entryOf } from "./entries.ts";
import { readLine } from "./lines.ts";
import { noteDrawings } from "./mentions.ts";
import { splitSentences } from "./sentences.ts";
import { noteStep, orderStages, underNumberedStage, underStage } from "./stages.ts";
import { readTable } from "./tables.ts";
import { splitTitle } from "./tasks.ts";
import { type Context, leadInOf, NEUTRAL, topicOf, under } from "./topics.ts";
import { dropTemplates, onLine } from "./work.ts";

/** A line such as "#12 — Reports" heads what follows, as a heading would. */
const TITLE_LINE = /^\W{0,4}#\d+(?: ?[:—–]| -).*(?<![.!?])$/;

/** Reads a line of a paragraph, and returns the context that it leaves for what follows. */
function readTextLine(reading: Reading, text: string, line: WorkLine, context: Context, section: Context): Context {
  const leadIn = leadInOf(text, reading.origin);
  const above = context.stage === section.stage ? context : { ...section, order: context.order };
  const staged = underStage(reading, text, above, line, leadIn);
  const entry = readLine(reading, { text, work: line, opensStage: Boolean(staged) }, staged ?? context);
  if (staged) return staged;
  // A line that only describes a stage leaves it open.
  const isInStage = context.stage !== section.stage && !text.endsWith(":") && (leadIn?.kind ?? "neutral") === "neutral";
  if (leadIn && (!entry || leadIn.relation) && !isInStage) return under(section, leadIn);
  if (!entry) return isInStage ? context : section;
  return context.topic.kind === "neutral" && TITLE_LINE.test(text) ? { ...context, subject: entry } : context;
}

/** What stands under an issue in a list tells of that issue. */
const NOTES = { holds: "notes", label: "" } as const;

/** A follow-up that was ticked off here is a part of the plan, and so is what is still to do in a history. */
function isTakenIn({ mark }: Block, { topic }: Context): boolean {
  return topic.kind === "aside" && !!mark && (mark === "x" ? /follow[ -]?up/i : /history/i).test(topic.label);
}

function readItem(reading: Reading, item: Block, line: WorkLine, context: Context): void {
  const { text, isNumbered, index } = item;
  const marker = line.isBox ? "checkbox" : isNumbered ? "number" : "bullet";
  const label = leadInOf(text, reading.origin);
  // A box is work whatever it is called, and so is what it holds.
  const leadIn = line.isBox && (label?.kind === "aside" || label?.kind === "checks") ? undefined : label;
  const staged = /^\W*(?:first|then|next|last|finally)/i.test(text)
    ? undefined
    : (underStage(reading, text, context, line) ??
      underNumberedStage(reading, text, isNumbered ? index : undefined, context, line));
  const entry = readLine(reading, { text, marker, work: line, opensStage: Boolean(staged) }, staged ?? context);
  // What is nested under an issue is about that issue, and is no longer an entry of the outer list.
  const topic = context.topic.kind === "aside" ? context.topic : NEUTRAL;
  const inner: Context = { ...context, topic, subject: entry ?? context.subject, steps: {}, parent: line };
  if (entry) Object.assign(inner, { section: NOTES, stage: line.isBox ? context.stage : undefined });
  const nested = { ...(staged ?? (leadIn ? under(entry ? inner : context, leadIn) : inner)), parent: line };
  // In a numbered order, a step may be a box, or a group with a list of its own.
  const isStep = !entry && !staged && context.topic.kind === "sequence" && !nested.topic.relation;
  const group = newStage(text);
  if (isStep && isNumbered) for (const each of [inner, nested]) each.stage = group;
  const count = reading.lines.length;
  readBlocks(reading, item.children, inner, nested);
  const hasBoxes = isStep && reading.lines.slice(count - 1).some(({ isBox }) => isBox);
  if (group.members.size > 0 || hasBoxes)
    noteStep(reading, context, [...group.members], line, clip(`${context.topic.label}: ${text}`, MAX_QUOTE));
}

/** How a quotation is marked as the writer's own notice. */
const NOTICE = /^(?:\p{Extended_Pictographic}|:\w+:|\*\*|__|(?:note|warning|important|(?-i:Parent|Epic|Part of))\b)/iu;

/** A quotation is someone else's words, unless it is such a notice. */
function readQuotation(reading: Reading, { children }: Block, context: Context): void {
  const opening = children[0]?.written ?? "";
  const isOwn = /^\[!\w+\]/.test(opening) || (NOTICE.test(opening) && !reading.origin.isComment);
  const quoted = isOwn ? reading : { ...newReading(reading.origin), mentions: reading.mentions };
  readBlocks(quoted, children, { ...context, topic: NEUTRAL, section: { holds: "else", label: "" }, stage: undefined });
  if (isOwn) return;
  for (const { from, to, quote } of quoted.claims.slice(0, Math.max(0, MAX_CLAIMS - reading.mentions.length))) {
    reading.mentions.push({ quote: clip(`> ${quote}`, MAX_QUOTE), keys: [from], others: [to], kind: "unclear" });
  }
}

/** A heading sets the topic of its section, and the subject if it names an issue: "### #12 — Reports". */
function readSection(reading: Reading, { text, children }: Block, line: WorkLine, outer: Context): void {
  const entry = entryOf(splitSentences(text, reading.origin), NEUTRAL);
  const subject = entry && /^\W*$|\($|[:—–] $/.test(entry.lead) ? entry.keys : outer.subject;
  const topic = line.isBox ? NEUTRAL : topicOf(text, reading.origin);
  const staged = underStage(reading, text, outer, line, topic);
  // Reports number their own findings: "### Issue #1: the cache".
  const isListed =
    subject !== outer.subject &&
    subject[0] !== reading.origin.key &&
    !/^\W*(?:\w+ )?(?:issue|bug|problem|fix|task) #\d\d?\b/i.test(text);
  const above = staged ?? outer;
  const keepsTopic = (isListed || staged) && (above.topic.relation === CHILDREN || above.topic.kind === "aside");
  const marker = !isListed ? "remark" : line.isBox ? "checkbox" : "heading";
  const own = { ...above, topic: keepsTopic ? above.topic : NEUTRAL, subject };
  readLine(reading, { text, marker, work: line, opensStage: Boolean(staged) }, own);
  const inner = { ...(staged ?? under(outer, topic)), subject, parent: line };
  readBlocks(reading, children, isListed && !staged ? { ...inner, section: NOTES } : inner);
}

/** Reads the blocks of a section or an item. `start` is the context that the line above them leaves. */
function readBlocks(reading: Reading, blocks: Block[], section: Context, start = section): void {
  let context = start;
  let isPastList = false;
  for (const [i, block] of blocks.entries()) {
    const { type, text, children } = block;
    if (type === "text") {
      onLine(reading, block, { ...context, parent: section.parent }, (line) => {
        line.isOfWhole = isPastList && children.length === 0 && section === start;
        context = readTextLine(reading, text, line, context, section);
        readBlocks(reading, children, { ...context, parent: line });
      });
    } else if (type === "item") {
      const own = isTakenIn(block, context) ? { ...context, topic: NEUTRAL } : context;
      onLine(reading, block, own, (line) => readItem(reading, block, line, own));
    } else if (type === "heading")
      onLine(reading, block, section, (line) => readSection(reading, block, line, section));
    else if (type === "table") readTable(reading, block, context);
    else if (type === "quote") readQuotation(reading, block, context);
    else noteDrawings(reading, text);
    const isListOver = type === "item" ? (blocks[i + 1]?.index ?? 1) === 1 : type !== "code" && children.length > 0;
    if (isListOver) [context, isPastList] = [section, true];
  }
}

/** What reading a text gives. */
export type Text = Pick<Reading, "claims" | "mentions" | "lines" | "orders"> & { isUmbrella?: boolean };

const MAY_NAME = /[#＃]\d|\/\d|gh-\d|&#|\[.{0,2}\]|[☐☑☒]|to[ -]?do|done|wip/i;

const topOf = ({ key }: Origin): Context => ({ topic: NEUTRAL, subject: [key], steps: {} });

/**
 * Reads the relations that a body or comment states, its lines of work, and its other mentions of issues.
 * Takes time linear in the length of the text.
 */
export function readText(markdown: string, origin: Origin): Text {
  const reading = newReading(origin);
  if (!MAY_NAME.test(markdown) && !origin.tasks?.size) return reading;
  const blocks = outlineOf(withLineBreaks(markdown), origin);
  const hasToDo = walk(blocks).some(({ text, children }) => children.length > 0 && stateOfLabel(text) === "open");
  readBlocks(reading, blocks, { ...topOf(origin), hasToDo });
  dropTemplates(reading);
  const isUmbrella = adoptListed(reading, markdown);
  orderStages(reading);
  if (reading.claims.length >= MAX_CLAIMS) {
    const quote = `(the text states over ${MAX_CLAIMS} relations; the rest were not read)`;
    reading.mentions.unshift({ quote, keys: [], others: [], kind: "unclear" });
  }
  return { ...reading, isUmbrella };
}

/** Reads a title, which can state a wait or a parent: "Dark theme (child of #100)". */
export function readTitle(title: string, origin: Origin): Text {
  const reading = newReading(origin);
  if (!MAY_NAME.test(title) && !origin.tasks?.size) return reading;
  const { task, rest } = splitTitle(plain(title));
  const whole = /^#(\d+)[a-z]$/.exec(task ?? "")?.[1];
  if (whole) state(reading, PARENT, [origin.key], [keyOf(repoOf(origin.key), whole)], clip(plain(title), MAX_QUOTE));
  readLine(reading, { text: rest }, topOf(origin));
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
  const doubts = new Set(mentions.filter(({ kind }) => kind === "unclear").map(({ quote }) => quote));
  return { claims: claims.map(({ line: _, ...claim }) => claim), doubts: [...doubts] };
}
