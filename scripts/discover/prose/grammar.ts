/** Reads the statements of a sentence from the words between its references. */

import type { Key } from "../references.ts";
import { anyOf } from "../text.ts";
import {
  AFTER,
  BEFORE,
  CLOSED_BY,
  CLOSES,
  DUPLICATES,
  isOrdering,
  NEEDS,
  type Reading,
  type Relation,
  state,
  WINDOW,
} from "./claims.ts";
import type { Cue } from "./cues.ts";
import { AUXILIARY_NEXT, type Group, NOTE } from "./groups.ts";
import { quoteOf, type Sentence } from "./sentences.ts";
import {
  afterLast,
  CLAUSE_BREAK,
  type Cursor,
  closingSubject,
  HARD_BREAK,
  hasAlternative,
  isHedged,
  isNegated,
  OPENS,
  subjectOf,
} from "./subjects.ts";
import { ACT, ARROW, CANNOT, HEDGE, HISTORY, IS_DONE, MENTIONS, NEGATION, PAST } from "./words.ts";

/** The noun that may stand before a reference. */
const NOUN = "(?:(?:PR|issue)s? )?";
/** What may follow a reference before its sentence goes on: a closing bracket, and a note. */
const CLOSED = `\\)?${NOTE}?`;
const PAUSE = "[ ,:(—–-]*";

/** A cue that is a noun with no colon, which may as well open a sentence. */
const BARE_NOUN =
  /^(?:parent|epic|umbrella|tracking|meta|blockers?|pre-?req\w*|dependenc\w+)(?: (?!is|are|o[fn]|for|to|upon)\w+)?$/i;

/** Whether the reference is the subject of what follows, and no object: "part of #11 was reverted", "epic #11 covers". */
function opensClause({ isSelf, tail }: Group, { reach, words }: Cue): boolean {
  if (isSelf || reach === "clause") return false;
  if (/^on top of$/i.test(words) && tail.startsWith(", ")) return true;
  return AUXILIARY_NEXT.test(tail) || (BARE_NOUN.test(words) && /^ [a-z]/.test(tail));
}

/** Whether the sentence tells what happened, and not what must: "was blocked by", "this started after". */
function isStory({ tail }: Group, { relation, reach, words, head }: Cue): boolean {
  if (relation === CLOSED_BY || relation === DUPLICATES || /^(?:split|broken)/i.test(words)) return false;
  const clause = afterLast(head, CLAUSE_BREAK).rest;
  if (PAST.test(clause) || (reach === "clause" && /^ (?:was|were|had|landed)\b/.test(tail))) return true;
  const isPastVerb =
    reach === "clause" &&
    relation.kind === "order" &&
    /^(?!sequenced|scheduled|queued)(?:\w+[^e]ed|done)\b/i.test(words);
  return isPastVerb && !/\b(?:be|get|best)\b/i.test(clause);
}

/** What may follow the base in "Based on #11", unlike in "Based on #11, I renamed it" and "based on #11 feedback". */
const NAMES_BASE = /^(?:\s*(?:$|[.;:!()—–]|- )|,? (?:because|since|so|and|which|to|for|now|please|only)\b)/;

/** "Depends on #11", "#12 is blocked by this", "no longer needs #11". */
function readCue(cursor: Cursor, group: Group, previous: Group | undefined): boolean {
  const { cue } = group;
  if (!cue || opensClause(group, cue) || isStory(group, cue)) return false;
  const clause = afterLast(cue.head, CLAUSE_BREAK);
  const cueStart = group.start - group.lead.length + cue.head.length;
  if (isHedged(cursor.sentence, group, cueStart)) return false;
  // "Neither #12 nor #13 needs" denies before the subject, where it is unclear how far it reaches.
  const isSubjectNegated = previous && !clause.found && !previous.role && isNegated(previous);
  if (isSubjectNegated) return false;
  if (/(?:when|once|as soon as)$/i.test(cue.words) && !FINISHES.test(group.tail)) return false;
  const namesBase = cursor.reading.origin.isPr && group.form !== "comment" && NAMES_BASE.test(group.tail);
  if (cue.relation.ifPr && !namesBase) return false;
  // "Fix #11 first" closes nothing.
  if (cue.relation === CLOSES && FIRST_NEXT.test(group.tail)) return false;
  const subjects = (cue.relation === CLOSES ? closingSubject : subjectOf)(cursor, cue, previous);
  if (!subjects) return false;
  const denied =
    NEGATION.test(clause.rest.replace(/\bnot only\b/i, "")) || /^ (?:any ?more|no more)\b/.test(group.tail);
  if (previous && subjects === previous.keys && !previous.role) {
    previous.role = "subject";
    cursor.subject = subjects;
    cursor.it = subjects;
  }
  return conclude(cursor, group, cue.relation, subjects, denied);
}

function conclude(cursor: Cursor, group: Group, relation: Relation, subjects: Key[], denied = false): boolean {
  if (!denied && hasAlternative(group)) return false;
  const objects = isOrdering(relation) && !denied ? group.firm : group.keys;
  state(cursor.reading, relation, subjects, objects, quoteOf(cursor.sentence, group), denied);
  if (objects.length > 0) group.role = "object";
  cursor.hasSpoken = true;
  return true;
}

const FINISHES = new RegExp(`^\\)? ${IS_DONE}\\b`, "i");

const BEFORE_WORD = `(?:${NOTE}?${PAUSE}|[^,;]{0,80}(?:[(—–,]| - ) ?)`;
const ADVERBS = "(?:(?:is|only|right|strictly|must be|up) )*";
const ORDER_WORD = "(after|once|before|until|without|follows):?";

/** A word of order with no verb before it. */
const BARE_ORDER = anyOf(`^${BEFORE_WORD}${ADVERBS}${ORDER_WORD} (?:${NOUN}|${ACT} )$`);

const OPENS_COMMAND = String.raw`(?:^|[:,—–]|\b(?:please|should|must|to|can|will|let's|we'll|i'll|and|then))\W*`;

/** An instruction ("please merge") and a ban ("do not merge") right before a reference. */
export const ORDERS = anyOf(`${OPENS_COMMAND}${ACT} ${NOUN}$`);
const FORBIDS = anyOf(`${CANNOT} ${ACT} ${NOUN}$`);
export const ENDS_CLAUSE =
  /^(?:\s*(?:$|[.;:()（）—–@\p{Extended_Pictographic}]|- )|,? (?:because|since|so|as|to|and|please)\b)/u;

/** "After: #11", or "(before #12)" in another issue's entry. A lone "Before: #11" labels an old state. */
function readLoneOrder(cursor: Cursor, group: Group, word: string | undefined): boolean {
  if (word !== "after" && word !== "once" && word !== "before") return false;
  if (word === "before" && cursor.subject[0] === cursor.reading.origin.key) return false;
  const standsAlone = /^\W*\w+:? $|\(\w+ $/.test(group.lead) && /^[.;)]*$/.test(group.tail.replace(FINISHES, ""));
  return standsAlone && conclude(cursor, group, word === "before" ? BEFORE : AFTER, cursor.subject);
}

/** Whether a group is the subject of an order that has no verb: the "#12" of "#12 after #11". */
function isOrdered(cursor: Cursor, subject: Group, object: Group): boolean {
  const isCommand = ORDERS.test(subject.lead) && !NEGATION.test(subject.lead);
  const isListed = cursor.hasSpoken && NEXT_IN_LIST.test(subject.lead);
  const isEntry = subject.keys[0] === cursor.subject[0] && !subject.isSelf;
  const rest = object.tail.replace(FINISHES, "");
  return isCommand || ((isListed || isEntry || OPENS.test(subject.lead)) && (ENDS_CLAUSE.test(rest) || rest === ", "));
}

const NEXT_IN_LIST = /^,? (?:and )?$/;

/** "#12 after #11", "merge this before #12", "do not merge #12 until #11 lands". */
function readBareOrder(cursor: Cursor, group: Group, previous: Group | undefined): boolean {
  const word = BARE_ORDER.exec(group.lead)?.[1]?.toLowerCase();
  if (!word || isHedged(cursor.sentence, group) || HISTORY.test(group.lead)) return false;
  if (!previous) return readLoneOrder(cursor, group, word);
  const relation = word === "before" ? BEFORE : AFTER;
  const isForbidden = FORBIDS.test(previous.lead);
  const fits = isForbidden
    ? /before|until|without/.test(word)
    : !/until|without/.test(word) && isOrdered(cursor, previous, group);
  if (!fits) return false;
  previous.role ??= "subject";
  return conclude(cursor, group, isForbidden ? AFTER : relation, previous.keys);
}

/** A few words beside an arrow that name a step: "#11 schema → API (#12)". */
const STEP_NAME = String.raw`(?: (?!(?:see|in|by|to|of|from|with|via|as|on|and|or|not)\b)[\p{L}\d\x60"/&+.-]+){0,4}`;
const ENDS_STEP = String.raw`(?:,? (?:in )?parallel)?[)\]}]?${NOTE}?:?`;
const OPENS_STEP = String.raw`:? ?(?:[(\[{](?:(?:in )?parallel:? )?)?`;
const ARROW_GAP = new RegExp(`^${ENDS_STEP}${STEP_NAME} ?${ARROW}${STEP_NAME}${OPENS_STEP}$`, "iu");
export const ANY_ARROW = new RegExp(ARROW);
export const ARROW_NEXT = new RegExp(`^${NOTE}? ?${ARROW}`);
const THEN = "(?:(?:and )?then|followed by|and finally|finally),?";
const THEN_GAP = anyOf(`^${CLOSED}(?: ${ACT})?(?: first)?,? ${THEN}(?: ${ACT})?(?: PR| issue)? $`);
const STARTS_WITH = /\b(?:first|start with|begin with|order is|sequence is),? $/i;

/** "#11 → #12 → #13" and "#11, then #12". */
function readChain(cursor: Cursor, group: Group, previous: Group | undefined): boolean {
  if (!previous) return false;
  const { sentence } = cursor;
  const opening = sentence.groups[0]?.lead ?? "";
  const isArrow = ARROW_GAP.test(group.lead);
  const isPlan = OPENS.test(opening) || ORDERS.test(opening) || STARTS_WITH.test(opening);
  if (!isArrow && !(isPlan && THEN_GAP.test(group.lead))) return false;
  if (HISTORY.test(opening) || NEGATION.test(afterLast(opening, HARD_BREAK).rest) || isHedged(sentence, group))
    return false;
  if (HISTORY.test(/^ ?\([^()]*\)/.exec(group.tail)?.[0].slice(0, 16) ?? "")) return false;
  // "#11 → PR #21" pairs an issue with its pull request.
  if (/\bPR $/.test(group.lead) && !previous.isSelf && !/\bPRs? $/.test(previous.lead)) return false;
  const before =
    previous.role === "object" && startsNewChain(sentence, previous) ? previous.keys.slice(-1) : previous.keys;
  const endsChain = startsNewChain(sentence, group);
  state(cursor.reading, BEFORE, before, endsChain ? group.keys.slice(0, -1) : group.keys, quoteOf(sentence, group));
  previous.role ??= "subject";
  group.role = "object";
  return true;
}

/** Between two arrows "#12, #13" is a group. In "#11→#12, #13→#14" the arrows bind tighter than the comma. */
function startsNewChain({ text }: Sentence, { joint, lead, tail, start, end }: Group): boolean {
  if (!ARROW_NEXT.test(tail) || /[([{]$/.test(lead)) return false;
  const isTight = !lead.endsWith(" ") && !tail.startsWith(" ");
  return joint === ";" || (isTight && /(?:,|and) \S+$/.test(text.slice(Math.max(start, end - WINDOW), end)));
}

const MUST = `(?:must|should|(?:has|have|needs?|ought|is|are) to|will (?:need|have) to)`;

const PRONOUN = "[ .,(—–-]*(?:so |and )?(?:which|that one|that PR|that|it)";
const MUST_BE_DONE = `${MUST}(?: both| all)?(?: be| get)? (?:${ACT}|in|fixed|in place)`;
const GOES = "lands?|merges?|goes(?: in)?|comes|(?:is|are) (?:needed|required)";
const GOES_FIRST = `(?:${MUST_BE_DONE}|${GOES}) (?:first|beforehand)\\b`;
const PREREQUISITE = "(?:hard |direct |only )?(?:pre-?req(?:uisite)?s?|blockers?|dependency)";
const IS_PREREQUISITE = `(?:is|are) (?:a |the |both )?${PREREQUISITE}(?= ?[.,;:)—–]| here|$)`;

/** What follows a reference that has to go first, or that is called a prerequisite. */
const COMES_FIRST = anyOf(`^${CLOSED}(?:${PRONOUN})?${PAUSE}(?:${GOES_FIRST}|${IS_PREREQUISITE})`);
export const MUST_FINISH = anyOf(`^\\)? ${MUST}(?: be)? (?:${ACT}|in|fixed)\\b`);
const DO_FIRST = anyOf(`\\b(?:${ACT}|fix|get|need|needs|requires) ${NOUN}$`);

const FIRST_NEXT =
  /^(?: (?:merged|landed|done|in|to land))? first\b(?! (?!and|so|before|please|as|because|since|to|then)\w)/i;
const BEFORE_OTHER = /\b(?:before|then) (?!this|merging|starting|we|rebas|redo|rework|update|revisit)\w/i;

/** "#11 has to be merged first", "merge #11 first", "#11 is a blocker". */
function readFirst(cursor: Cursor, group: Group, previous: Group | undefined, next: Group | undefined): boolean {
  const { lead, tail } = group;
  const { sentence, subject } = cursor;
  if (group.isSelf || group.role === "object" || group.keys[0] === subject[0]) return false;
  const isAsked = DO_FIRST.test(lead) && FIRST_NEXT.test(tail);
  if (!(isAsked || COMES_FIRST.test(tail)) || isHedged(sentence, group) || isNegated(group)) return false;
  // In "merge #11 first, then #12" and "for #12, #11 goes first" it comes before another issue.
  const isRival = (other: Group | undefined) => other && !other.isSelf && other.keys[0] !== subject[0];
  if (next ? isRival(next) && !MENTIONS.test(next.lead) : BEFORE_OTHER.test(tail)) return false;
  if (isRival(previous) && previous?.role !== "object") return false;
  return conclude(cursor, group, /requisite|blocker|depend/.test(tail) ? NEEDS : AFTER, subject);
}

/** The main clause of "once #11 lands, …" when it lets work go ahead. */
const CAN_GO = anyOf(
  String.raw`\b(?:can|will|'ll|should|let's)(?: then| finally| now)?(?: be)? (?:${ACT}|rebased?|unblocked|ready|undraft|mark)\b`,
  String.raw`\b(?:is|are|becomes?) (?:unblocked|ready|possible)`,
  String.raw`^,? (?:merge|start|do|land|rebase)\b`,
);

/** "Once #11 lands, this can start." */
function readFronted(cursor: Cursor, group: Group, _: Group | undefined, next: Group | undefined): boolean {
  if (!/^\W*(?:once|after|when|as soon as) (?:(?:PR|issue)s? )?$/i.test(group.lead)) return false;
  const rest = group.tail.replace(FINISHES, "");
  // "After #11: #12, #13" lists what comes next.
  const isList = rest === ": " && next !== undefined && ENDS_CLAUSE.test(next.tail);
  if (!isList && rest === group.tail) return false;
  const clause = `${rest}${next ? `#${next.tail}` : ""}`;
  const isDoubtful = NEGATION.test(clause) || HEDGE.test(clause) || isHedged(cursor.sentence, group);
  if (isDoubtful || !(isList || CAN_GO.test(clause))) return false;
  if (!next) return /^,? (?:we|i|it)\b/i.test(rest) && conclude(cursor, group, AFTER, cursor.subject);
  const isNear = /^,?(?: \S+){0,5} $|^: $/.test(rest);
  if (!isNear) return false;
  next.role = "subject";
  return conclude(cursor, group, AFTER, next.keys);
}

/** Every way of reading a group. The first that fits wins. */
const READERS = [readCue, readBareOrder, readChain, readFirst, readFronted];

/** Reads the statements in a line's sentences. `subject` is what the line is about. */
export function readSentences(reading: Reading, sentences: Sentence[], subject: Key[]): void {
  let it: Key[] | undefined = subject;
  for (const sentence of sentences) {
    const cursor: Cursor = { reading, sentence, subject, it };
    const { groups } = sentence;
    for (const [i, group] of groups.entries()) {
      const [previous, next] = [groups[i - 1], groups[i + 1]];
      if (i === 1 && previous && !previous.role && OPENS.test(previous.lead)) cursor.it = previous.keys;
      READERS.some((read) => read(cursor, group, previous, next));
    }
    const [first] = groups;
    if (first) it = first.role !== "object" && OPENS.test(first.lead) ? first.keys : undefined;
  }
}
