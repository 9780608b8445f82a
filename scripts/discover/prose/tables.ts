/** Reads the relations in a table. */

import type { Block } from "../markdown/outline.ts";
import { clip, MAX_QUOTE } from "../text.ts";
import { CHILDREN, isOrdering, type Origin, type Reading, type Relation, state, type WorkLine } from "./claims.ts";
import { FILLER_BREAK } from "./cues.ts";
import { entryOf } from "./entries.ts";
import { readSentences } from "./grammar.ts";
import type { Group } from "./groups.ts";
import { readLine } from "./lines.ts";
import { OTHER_LABEL, readEntry } from "./lists.ts";
import { noteMentions } from "./mentions.ts";
import { type Sentence, splitSentences } from "./sentences.ts";
import { underStage } from "./stages.ts";
import { hasAlternative, isHedged } from "./subjects.ts";
import { type Context, isSequence, NEUTRAL, topicOf } from "./topics.ts";
import { MENTIONS } from "./words.ts";
import { onLine } from "./work.ts";

/** The header of the column that holds each row's own issue. */
const ISSUE_COLUMN = /^\W*(?:(?:sub-?|child |github )?issues?|prs?|pull requests?|tickets?|tasks?|items?|story)\b/i;

/** The first cell of a row in a table of fields and values. */
const RELATION_FIELD = /^(?:depend|block|unblock|requires|pre-?req|parent|part of|epic|waits|closes|fixes)/i;

interface Column {
  label: string;
  /** Set for a column such as "Waits on". */
  relation?: Relation;
  /** Whether the row's own issue is `likely` here, `possibly` here, or `never`. */
  holdsEntry: "likely" | "possibly" | "never";
}

/** The header of a column that numbers each row's stage. */
const STAGE_COLUMN = /^(?:phase|wave|stage|round|batch|sprint|step|order)$/i;

/** Headers of tables that map or log issues, and list no work. */
const TELLING_COLUMN =
  /^\W*(?:hash|commit|sha|relation(?:ship)?|relevance|overlap|old|new|replaced by|superseded by)\W*$/i;

function columnOf(header: string, origin: Origin): Column {
  if (ISSUE_COLUMN.test(header) && !/\b(?:depend|block)/i.test(header)) return { label: header, holdsEntry: "likely" };
  // Only in a header is one of these words enough.
  const spelled = header
    .replace(/^(?:after|needs first|base|based on)$/i, "Goes after")
    .replace(/^before$/i, "Goes before");
  const { relation, kind } = topicOf(spelled, origin);
  const holdsOthers = relation || kind === "aside" || /beside|parallel|conflict/i.test(header);
  return { label: clip(header, MAX_QUOTE / 4), relation, holdsEntry: holdsOthers ? "never" : "possibly" };
}

/** A row is about its issue, and a column such as "Waits on" relates that issue to the references in its cell. */
function readRow(reading: Reading, row: string[], line: WorkLine, columns: Column[], context: Context): void {
  const cells = row.map((text) => (text ? splitSentences(text, reading.origin) : []));
  const entries = cells.map((cell, i) => (columns[i]?.holdsEntry === "never" ? undefined : entryOf(cell, NEUTRAL)));
  const entry = entries.find((group, i) => group && columns[i]?.holdsEntry === "likely") ?? entries.find(Boolean);
  const at = entries.indexOf(entry);
  const title = clip(row[at] ?? "", MAX_QUOTE / 3);
  const before = reading.claims.length;
  for (const [i, cell] of cells.entries()) {
    const { relation, label } = columns[i] ?? {};
    if (entry && relation) readCell(reading, cell, relation, entry, `${title} | ${label}`);
    else if (entry) readSentences(reading, cell, entry.keys);
  }
  const text = row.filter(Boolean).join(" | ");
  // A row that names an issue in passing, in a cell of prose, is about something else.
  const isOwn = entry && (columns[at]?.holdsEntry === "likely" || /^\W*(?:[\w-]+ ){0,6}\(?$/.test(entry.lead));
  if (entry)
    readEntry(
      reading,
      { text, work: line, marker: isOwn ? "row" : "remark" },
      entry,
      context,
      reading.claims.length > before,
    );
  const count = reading.mentions.length;
  const isTold = context.topic.kind === "aside" || context.section?.holds === "else";
  for (const [i, cell] of cells.entries()) {
    const setting = columns[i]?.relation ? "unclear" : isOwn && i === at && !isTold ? "listed" : "plain";
    noteMentions(reading, cell, entry?.keys ?? context.subject, context.topic.kind === "aside" ? "aside" : setting);
  }
  // A cell alone says too little.
  if (text.length <= MAX_QUOTE) for (const mention of reading.mentions.slice(count)) mention.quote = text;
}

/** The context of a row: its own stage, where a column numbers them. */
function contextOfRow(reading: Reading, row: string[], line: WorkLine, columns: Column[], context: Context): Context {
  const at = columns.findIndex(({ label }) => STAGE_COLUMN.test(label));
  const [header, cell] = [columns[at]?.label, row[at]];
  if (!header || !cell) return context;
  const isOrder = /order/i.test(header);
  const label = /^\w{1,2}\b/.test(cell) ? `${isOrder ? "Step" : header} ${cell}` : cell;
  // A column of prerequisites is more exact than the order of the rows.
  const order = columns.some(({ relation }) => relation)
    ? undefined
    : (context.order ?? (isOrder ? header : undefined));
  return underStage(reading, label, { ...context, order }, line) ?? context;
}

export function readTable(reading: Reading, { children: rows }: Block, context: Context): void {
  const columns = (rows[0]?.cells ?? []).map((header) => columnOf(header, reading.origin));
  const hasRelations = columns.some(({ relation, label }) => relation || /relation|type|direction|kind/i.test(label));
  const { topic, section } = context;
  // A plain table under "Blocked by" is a list of blockers.
  const keepsTopic = isOrdering(topic.relation)
    ? !hasRelations
    : topic.relation === CHILDREN || (!isSequence(topic) && !topic.relation);
  const tells = columns.some(({ label }) => TELLING_COLUMN.test(label));
  const rowContext: Context = {
    ...context,
    topic: keepsTopic ? topic : NEUTRAL,
    section: tells ? { holds: "else", label: "a log" } : section,
  };
  for (const block of rows.filter(({ text, mark }) => mark || /\d/.test(text))) {
    const row = block.cells ?? [];
    const [field = "", value] = row;
    const isField = row.length === 2 && RELATION_FIELD.test(field) && !/\d/.test(field);
    if (isField) readLine(reading, { text: `${field}: ${value}` }, { ...context, topic: NEUTRAL });
    else
      onLine(reading, block, context, (line) =>
        readRow(reading, row, line, columns, contextOfRow(reading, row, line, columns, rowContext)),
      );
  }
}

/** Takes the references of a cell up to the first that is only mentioned: "#11, #12 (see #30)". */
function readCell(reading: Reading, cell: Sentence[], relation: Relation, entry: Group, label: string): void {
  for (const sentence of cell) {
    for (const group of sentence.groups) {
      const isPlain =
        !FILLER_BREAK.test(group.lead.replace(/^ ?\([^()]*\)|after /i, "")) &&
        !/\bor |parallel|\([^)]*\w[^)]*$|[—–-] \($/.test(group.lead) &&
        !OTHER_LABEL.test(group.lead) &&
        !MENTIONS.test(group.lead);
      const agrees = !group.cue || group.cue.relation.inward === relation.inward;
      if (!isPlain || !agrees || isHedged(sentence, group) || hasAlternative(group) || group.firm.length === 0) return;
      state(
        reading,
        relation,
        entry.keys,
        group.firm,
        clip(`${label}: ${sentence.shown.slice(0, MAX_QUOTE)}`, MAX_QUOTE),
      );
      group.role = "object";
    }
  }
}
