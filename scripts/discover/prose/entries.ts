/** Reads one line of a list or paragraph in the light of its heading. */

import type { Key } from "../references.ts";
import { clip, MAX_QUOTE } from "../text.ts";
import { AFTER, BEFORE, CHILDREN, isOrdering, NEEDS, PARENT, type Reading, type Relation, state } from "./claims.ts";
import { noteDoubts } from "./doubts.ts";
import { ANY_ARROW, ARROW_NEXT, ENDS_CLAUSE, MUST_FINISH, ORDERS, readSentences } from "./grammar.ts";
import { type Group, VERB_NEXT } from "./groups.ts";
import { quoteOf, type Sentence, splitSentences } from "./sentences.ts";
import type { Context, Topic } from "./topics.ts";
import { ARROW, HISTORY, MENTIONS, NEGATION, WORK } from "./words.ts";

/** A last word that takes the reference as its object ("add tests for #30"), so that it names no title. */
const OBJECT_OF =
  /\b(?:in|into|on|onto|under|over|behind|beside|alongside|of|to|for|from|with|without|by|at|as|and|or|than|against|about|after|before|until|once|when|if|via|close|fix|revert|review|update|read|check|test|verify|ping|notify|investigate|triage|confirm|answer|reproduce|regress|reopen|break|the|that) (?:PR |issue )?$/i;

const OPENS_ITEM = new RegExp(`^(?:[a-z]{1,2}\\d{1,2})?[^\\p{L}]*(?:(?:${WORK}|GH) )?$`, "iu");
const SET_OFF = new RegExp(`(?:[(\\[:—–]| -|${ARROW}) ?(?:(?:PR|issue):? )?$`, "i");

/** Whether a cue has claimed the reference. "Docs (tracked in #11)" and "Epic #11" only name it. */
function isGoverned({ cue, lead }: Group): boolean {
  if (!cue) return false;
  if (!/\w/.test(cue.head)) return !/^epic/i.test(cue.words);
  // After a title's own words, as in "Render code blocks (#11)", a cue needs punctuation before it.
  return cue.relation !== PARENT && cue.direct && !(lead.endsWith("(") && /\w $/.test(cue.head));
}

/** Whether a reference that follows an item's title is the issue for that title, and no mention. */
function namesTitle(group: Group, topic: Topic): boolean {
  const { lead, tail, cue } = group;
  const saysNone = isOrdering(topic.relation) && /^\W*(?:none|nothing|no|not|n\/a)\b/i.test(lead);
  if (topic.kind === "checks" || MENTIONS.test(lead) || saysNone) return false;
  if (cue?.words.startsWith("tracked")) return !isOrdering(topic.relation);
  if (ARROW_NEXT.test(tail) && !lead.endsWith("(")) return false;
  if (SET_OFF.test(lead) && !VERB_NEXT.test(tail)) return true;
  if (topic.relation === NEEDS && MUST_FINISH.test(tail) && !NEGATION.test(lead)) return true;
  if (NEGATION.test(lead) || !ENDS_CLAUSE.test(tail)) return false;
  if (topic.relation === NEEDS && /\b(?:in|from) (?:PR )?$/.test(lead)) return true;
  return (topic.kind !== "neutral" && ORDERS.test(lead)) || !OBJECT_OF.test(lead);
}

/** The group that an item is about: one that opens it ("#11 — title") or closes its title ("title (#11)"). */
export function entryOf([first, second]: Sentence[], topic: Topic): Group | undefined {
  const entry = first?.groups.find(({ isSelf, lead }) => !isSelf || !/\w/.test(lead));
  if (!entry) {
    const [trailing] = second?.groups ?? [];
    const standsAlone = trailing && !/\w/.test(trailing.lead + trailing.tail) && !NEGATION.test(first?.text ?? "");
    return standsAlone ? trailing : undefined;
  }
  if (isGoverned(entry)) return undefined;
  const opens = entry === first?.groups[0] && OPENS_ITEM.test(entry.lead);
  return opens || namesTitle(entry, topic) ? entry : undefined;
}

/** After an entry, words that say it left the list. */
const LEFT_LIST =
  /^\)?[ ,:(—–-]*(?:(?:was|is|has been) )?(?:moved (?:to|out)|out of scope|not part|unrelated|folded into|listed by mistake|for (?:context|reference))/i;

/** A label of its own takes an entry out of a list of dependencies: "Soft: #30", "Used by: #12". */
export const OTHER_LABEL =
  /\b(?:(?:soft|optional|weak|maybe|possible|nice to have|recommended|affects|impacts|informs|feeds|consumers?|next)(?: dep\w+)?|by|with|for|into|to) ?[:—–-] (?:PR |issue )?$/i;

/** So does a sentence of its own that is not about supplying something: "#12 will use this". */
const OTHER_CLAIM =
  /^ (?:(?:is|was|does)(?: not|n't)(?!.* yet)|(?:will|would|can|could|may|might) (?!provide|add|introduce|define|need to)|(?:also|touches|uses|consumes|overlaps|conflicts|follows|extends|shares|tracks|covers|benefits)\b)/;

/** An entry that steps out of the sequence around it. */
const OUT_OF_LINE = /\b(?:parallel|independent\w*|any ?time|any order|alongside)\b/i;

/** A checkbox is a child unless its label says otherwise. "Epic" heads the epic's own tasks; "Blocking" goes both ways. */
function checkboxRelation({ label, relation }: Topic): Relation | undefined {
  if (/^\W*blocking\W*$/i.test(label)) return undefined;
  return !relation || /^\W*(?:epic|umbrella|tracking|meta)/i.test(label) ? CHILDREN : relation;
}

/** One line of a paragraph or list. */
interface Line {
  text: string;
  marker?: "bullet" | "number" | "checkbox";
  checked?: boolean;
}

/** An entry is quoted with what gives it its meaning: its label, or its checkbox. */
function quoteOfEntry({ text, marker, checked }: Line, entry: Group, { label, kind }: Topic): string {
  const heading = kind === "neutral" ? "" : `${clip(label, MAX_QUOTE / 3)}: `;
  const box = marker === "checkbox" ? `- [${checked ? "x" : " "}] ` : "";
  return clip(`${heading}${box}${quoteOf({ shown: text }, entry)}`, MAX_QUOTE);
}

/** Gives an entry the meaning of the list that it stands in. `spoke` tells that the line stated something itself. */
export function readEntry(reading: Reading, line: Line, entry: Group, context: Context, spoke: boolean): void {
  const { topic, steps } = context;
  const quote = quoteOfEntry(line, entry, topic);
  if (topic.kind === "aside" || LEFT_LIST.test(entry.tail)) return;
  const isStep =
    topic.kind === "sequence" || topic.kind === "reversed" || (topic.kind === "numbered" && line.marker === "number");
  if (isStep && entry.firm.length > 0 && !OUT_OF_LINE.test(line.text)) {
    if (!spoke && steps.last) state(reading, topic.kind === "reversed" ? BEFORE : AFTER, entry.keys, steps.last, quote);
    steps.last = entry.keys;
    entry.role ??= "object";
  }
  const relation = line.marker === "checkbox" ? checkboxRelation(topic) : topic.relation;
  if (!relation || entry.isSelf) return;
  if (relation.kind === "part") {
    state(
      reading,
      relation,
      topic.subject ?? (relation.inward ? [reading.origin.key] : context.subject),
      entry.keys,
      quote,
    );
  } else {
    // Under "Dependencies" an epic often lists the order of other issues.
    const isOfOthers = spoke && (/^\W*dependenc/i.test(topic.label) || !/^\)? ?[(:—–-]/.test(entry.tail));
    if (isOfOthers || entry.firm.length === 0 || OTHER_LABEL.test(entry.lead) || OTHER_CLAIM.test(entry.tail)) return;
    state(reading, relation, topic.subject ?? context.subject, entry.firm, quote);
  }
  entry.role ??= "object";
}

/** Outside a list, a line is an entry only if it is a reference with at most a title or a note. */
const STANDS_ALONE = /^\)?(?:\.?$| ?[(:,—–-]| [A-Z`"]| for | \W)/;

/** Reads one line, and returns the issue that it is about, if any. */
export function readLine(reading: Reading, line: Line, context: Context): Key[] | undefined {
  const { topic } = context;
  const sentences = splitSentences(line.text, reading.origin);
  const isEntry = ({ lead, tail }: Group) =>
    line.marker ||
    (topic.relation === NEEDS && MUST_FINISH.test(tail)) ||
    (STANDS_ALONE.test(tail) && (topic.relation || OPENS_ITEM.test(lead)));
  const found = entryOf(sentences, topic);
  const entry = found && isEntry(found) ? found : undefined;
  const before = reading.claims.length;
  const isMapping = HISTORY.test(topic.label) && ANY_ARROW.test(line.text);
  if (!isMapping) readSentences(reading, sentences, entry?.keys ?? context.subject);
  if (entry) readEntry(reading, line, entry, context, reading.claims.length > before);
  const promisesEdge = isOrdering(topic.relation) || line.marker === "checkbox";
  noteDoubts(reading, sentences, promisesEdge && !entry?.role);
  return entry?.keys;
}
