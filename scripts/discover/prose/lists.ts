/** Gives an entry the meaning of the list that it stands in. */

import { clip, MAX_QUOTE } from "../text.ts";
import { CHILDREN, PARENT, type Reading, type Relation, state, type WorkLine } from "./claims.ts";
import { OPENS_ITEM } from "./entries.ts";
import { ANY_ARROW } from "./grammar.ts";
import type { Group } from "./groups.ts";
import { quoteOf } from "./sentences.ts";
import { noteStep } from "./stages.ts";
import { type Context, isSequence, type Topic } from "./topics.ts";
import { HEDGE, PAST } from "./words.ts";

/** After an entry, words that say it left the list. */
const LEFT_LIST =
  /^\)?[ ,:(—–-]*(?:(?:was|is|has been) )?(?:moved (?:to|out)|out of scope|not part|unrelated|folded into|listed by mistake|for (?:context|reference))/i;

/** A label of its own takes an entry out of a list of dependencies: "Soft: #30", "Used by: #12". */
export const OTHER_LABEL =
  /\b(?:(?:soft|optional|weak|maybe|possible|nice to have|recommended|affects|impacts|informs|feeds|consumers?|next)(?: dep\w+)?|by|with|for|into|to) ?[:—–-] (?:PR |issue )?$/i;

/** So does a sentence of its own that is not about supplying something: "#12 will use this". */
const OTHER_CLAIM =
  /^(?: ?[(:—–-]| has)? ?(?:no (?:dependenc|deps|blockers)|none\W*$)|^ (?:(?:is|was|does)(?: not|n't)(?!.* yet)|(?:will|would|can|could|may|might) (?!provide|add|introduce|define|need to)|(?:also|touches|uses|consumes|overlaps|conflicts|follows|extends|shares|tracks|covers|benefits)\b)/;

/** An entry that steps out of the sequence around it. */
const OUT_OF_LINE = /\b(?:parallel|independent\w*|any ?time|any order|alongside)\b/i;

/** Among related issues, one may be called the parent: "#11 (parent)", "#11 — Sync (parent epic)". */
const CALLED_PARENT = /^[^()]{0,100}\((?:the )?parent(?: (?:epic|issue))?(?:\)| [—–-] )/i;

/** An entry that does not wait for the stages before its own. */
const ANY_TIME = /\b(?:any ?time|no dependenc|no blockers)/i;

/** Whether a plain list's entry is only spoken of: "#11 covers the rest", "#11 (parent)", "the crash we saw (#11)". */
function isBesideWork({ lead, tail, firm, isSelf, role }: Group, { section }: Context): boolean {
  if (isSelf) return /^ \w/.test(tail);
  const isCalled = /^ ?(?:[(:—–]|- )\W*(?:the )?(?:parent|related|duplicate|closed as|won't|not planned)/i.test(tail);
  const isStory = section?.holds !== "plan" && (HEDGE.test(lead) || PAST.test(lead));
  const opensChain = role === "subject" && ANY_ARROW.test(tail);
  return firm.length === 0 || isCalled || VERB_OF_MENTION.test(tail) || isStory || opensChain;
}

const VERB_OF_MENTION =
  /^(?:'s| (?:is|was|are|were|has|had|will|did|does|covers|tracks|added|introduced|already|ties|showed|found)\b)/;

/** A checkbox is a child unless its label says otherwise. "Epic" heads the epic's own tasks; "Blocking" goes both ways. */
export function checkboxRelation({ label, relation }: Topic): Relation | undefined {
  if (/^\W*blocking\W*$/i.test(label)) return undefined;
  return !relation || /^\W*(?:epic|umbrella|tracking|meta)/i.test(label) ? CHILDREN : relation;
}

/** One line of a paragraph or list. */
export interface Line {
  text: string;
  /** A `remark` is a heading or row that names an issue without standing for it. */
  marker?: "bullet" | "number" | "checkbox" | "heading" | "row" | "remark";
  work?: WorkLine;
  /** It opens a stage, and may list that stage's issues: "Phase 1: #11 schema, #12 API". */
  opensStage?: boolean;
}

/** An entry is quoted with what gives it its meaning: its label, or its checkbox. */
function quoteOfEntry({ text, marker, work, opensStage }: Line, entry: Group, { topic, section }: Context): string {
  const label = topic.kind !== "neutral" ? topic.label : marker === "checkbox" || opensStage ? "" : section?.label;
  const heading = label ? `${clip(label, MAX_QUOTE / 3)}: ` : "";
  const box = work?.mark ? `- [${work.mark}] ` : "";
  return clip(`${heading}${box}${quoteOf({ shown: text }, entry)}`, MAX_QUOTE);
}

/** Notes an entry that only the whole text can give a meaning: see `adoptListed`. */
function noteListed(reading: Reading, listed: Line, entry: Group, context: Context): void {
  const { work: line, marker, opensStage } = listed;
  const { topic, section, stage, isInPlan } = context;
  const opens = OPENS_ITEM.test(entry.lead);
  const isBeside = topic.kind === "checks" || section?.holds === "else" || (section?.holds === "notes" && !opens);
  if (!line || (isBeside && !line.isBox)) return;
  // With no heading over it, "Wave 1: #11" may order the issues of some other plan.
  const isPlanned = section?.holds === "plan" && (isInPlan || !stage || !(opensStage || marker === "row"));
  const isItem = opens && (marker === "bullet" || marker === "number") && !isSequence(topic) && !entry.role;
  const evidence = line.isBox ? "box" : isPlanned ? "plan" : isItem ? "list" : undefined;
  const quote = quoteOfEntry(listed, entry, context);
  reading.listed.push({
    keys: entry.keys,
    quote,
    line,
    worker: entry.worker,
    evidence: entry.isLoose ? undefined : evidence,
  });
}

/** `spoke` tells that the line stated something itself. */
export function readEntry(reading: Reading, line: Line, entry: Group, context: Context, spoke: boolean): void {
  const { topic, stage } = context;
  const quote = quoteOfEntry(line, entry, context);
  if (topic.kind === "aside" && !spoke && CALLED_PARENT.test(entry.tail) && entry.keys.length === 1) {
    state(reading, PARENT, context.subject, entry.keys, quote);
    entry.role = "object";
  }
  if (line.work && LEFT_LIST.test(entry.tail)) line.work.role = "none";
  if (line.work && topic.kind === "aside") line.work.keys = entry.keys;
  if (topic.kind === "aside" || LEFT_LIST.test(entry.tail)) return;
  // Plans reuse keys for their own steps, so a key is a task only with a checkbox or a label.
  const isMeant = topic.relation || isSequence(topic) || (line.marker === "checkbox" && OPENS_ITEM.test(entry.lead));
  if (entry.form === "task" && !isMeant) return;
  const isGroup = entry.keys.length > 1 && /^ ?\(?(?:in )?parallel\)?(?! with)/i.test(entry.tail);
  const isInLine = entry.firm.length > 0 && (isGroup || !OUT_OF_LINE.test(line.text));
  const isStaged = stage && !entry.isSelf && !(stage.number > 1 && ANY_TIME.test(entry.tail));
  if (isStaged) for (const key of entry.firm) stage.members.add(key);
  const isStep =
    topic.kind === "sequence" || topic.kind === "reversed" || (topic.kind === "numbered" && line.marker === "number");
  if (isStep && isInLine && !line.opensStage && line.work) {
    noteStep(reading, context, entry.keys, line.work, spoke ? undefined : quote);
    entry.role ??= "object";
  }
  const relation = line.marker === "checkbox" ? checkboxRelation(topic) : topic.relation;
  const isListed = line.marker !== "remark" && entry.form !== "comment";
  if (!relation && isListed && !isBesideWork(entry, context)) noteListed(reading, line, entry, context);
  if (!relation || entry.isSelf) return;
  // A box with words before its issue may only mention it.
  if (relation === CHILDREN && !topic.relation && (entry.isLoose || !OPENS_ITEM.test(entry.lead))) {
    noteListed(reading, line, entry, context);
    return;
  }
  if (line.work) line.work.keys = line.work.keys.concat(entry.keys);
  if (relation.kind === "part") {
    const subject = topic.subject ?? (relation.inward ? [reading.origin.key] : context.subject);
    state(reading, { ...relation, worker: entry.worker }, subject, entry.keys, quote);
  } else {
    // Under "Dependencies" an epic often lists the order of other issues.
    const isOfOthers = spoke && (/^\W*dependenc/i.test(topic.label) || !/^\)? ?[(:—–-]/.test(entry.tail));
    if (isOfOthers || entry.firm.length === 0 || OTHER_LABEL.test(entry.lead) || OTHER_CLAIM.test(entry.tail)) return;
    state(reading, relation, topic.subject ?? context.subject, entry.firm, quote);
  }
  entry.role ??= "object";
}
