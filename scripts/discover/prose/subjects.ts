/** Tells who a statement is about, and whether it is meant. */

import type { Key } from "../references.ts";
import { CLOSED_BY, isOrdering, NEEDS, type Reading, WINDOW } from "./claims.ts";
import type { Cue } from "./cues.ts";
import type { Group } from "./groups.ts";
import type { Sentence } from "./sentences.ts";
import { ARROW, HEDGE, NEGATION, NOT_MEANT, WORK } from "./words.ts";

/** Words that may stand between a subject and its cue without being a subject themselves. */
const FUNCTION_WORD =
  /^(?:[^\p{L}\d]*|\d+[.)]|@[\w-]+|implements|is|are|am|be|been|being|was|were|has|have|had|do|does|did|will|shall|should|must|can|needs?|to|going|gets?|got|remains?|stays?|keep(?:ing)?|there(?:'s)?|marking|marked|please|pls|just|also|still|now|currently|only|then|first|both|all|each|itself|in|turn|already|therefore|thus|a|an|the|one|its|another|hard|strong|strict|direct|main|key|known|open|other|remaining|outstanding|finished|completed|resolved|upstream|external|internal|technical|required|blocking|cross-repo|issue|pr|task|linked|best|\w{3,}ly|not|no|longer|never|\w+n't|cannot)$/iu;

/** A negation or a subject reaches back to the last of these; a hedge reaches further, to the last hard one. */
export const CLAUSE_BREAK = new RegExp(
  `[,;:()\\[\\]—–|/]|\\s-+\\s|${ARROW}|\\b(?:and|but|so|because|since|as(?= it)|though|although|however|note that)\\b`,
  "gi",
);
export const HARD_BREAK = /[;:(—–]|\s-+\s/g;

export function afterLast(text: string, separator: RegExp): { rest: string; found: boolean } {
  const last = [...text.matchAll(separator)].at(-1);
  return { rest: last ? text.slice(last.index + last[0].length) : text, found: Boolean(last) };
}

export const isNegated = (group: Group) => NEGATION.test(afterLast(group.lead, CLAUSE_BREAK).rest);

/** The words of a clause that are left once its auxiliaries and adverbs are taken off the end. */
function nounPhrase(clause: string): string {
  const words = clause.split(/ |(?<=^ ?hard|^ ?un)-/i);
  while (words.length > 0 && FUNCTION_WORD.test(words.at(-1) ?? "")) words.pop();
  return words.join(" ").replace(/^(?:@[\w-]+|[^\p{L}\d]|(?:first|then|now|also|\w{3,}ly) )+/iu, "");
}

/** Whether only a label, a list number or a noun such as "PR" comes before a group. */
export const OPENS = new RegExp(`(?:^|[:—–]| -)[^\\p{L}]*(?:(?:the|both|then|first|only) )?(?:${WORK} )?$`, "iu");

/** Subjects that mean the issue itself: "the implementation", "the remaining tasks". */
const OWN_WORK = new RegExp(
  `^(?:(?:the|this|our|my) )?(?:(?:remaining|full|final|actual|whole|further) )?(?:${WORK}|implementation|implementing|merg(?:e|ing)|landing|progress|completion|rest|rollout|status|everything(?: here| else)?)(?: here)?$|^(?:the )?(?:remaining|last) [\\w -]+$`,
  "i",
);

/** Subjects that depend and block at run time, and not in a plan. */
const RUNNING_CODE =
  /^this (?:error|test|function|method|code|behaviou?r|library|crate|package|value|call|line|thread|lock|loop)/i;

/** A reference after these words is not what the rest of the sentence is about: "follow-up to #5, depends on". */
const SIDE_MENTION =
  /\b(?:follow[- ]?up|related|relates|refs?|split|extracted|supersedes|replaces|continu\w+|unlike|like|spec)\b/i;

/** Where a sentence stands while it is read. */
export interface Cursor {
  reading: Reading;
  sentence: Sentence;
  /** What a statement without a subject is about. */
  subject: Key[];
  /** What "it" means; nothing when another issue was named in passing. */
  it: Key[] | undefined;
  /** It has stated a relation, so that a list of them may go on: "#2 after #1, #3 after #2". */
  hasSpoken?: boolean;
}

/** "The workaround for #5" is not #5, though "the work in #5" is. */
const OWNED_BY_NOUN = /(?<!(?:work|changes?|fix) )\b(?:for|from|in|of|to|with|by|on|like) $/i;

/** The subject of a cue that follows another group with no noun of its own in between. */
function subjectAfterGroup(cursor: Cursor, cue: Cue, previous: Group, adjacent: boolean): Key[] | undefined {
  const opens = previous.start === previous.lead.length && OPENS.test(previous.lead);
  const startsAfresh = /^[A-Z]/.test(cue.words) && !(opens && !previous.lead.includes(":"));
  if (startsAfresh) return cursor.subject;
  if (previous.isSelf) {
    if (cue.relation !== NEEDS && OWNED_BY_NOUN.test(previous.lead)) return undefined;
    // Under an entry for another issue, a bare "this" is that issue.
    return adjacent && previous.end - previous.start > "this".length ? previous.keys : cursor.subject;
  }
  const isInItsNote = /^\)? ?\([^()]*$/.test(cue.head) && previous.cue?.relation.inward !== false;
  if (isInItsNote) return previous.keys;
  if (previous.role === "object") return cursor.subject;
  if (opens || (adjacent && !OWNED_BY_NOUN.test(previous.lead))) return previous.keys;
  if (previous.keys[0] === cursor.subject[0]) return cursor.subject;
  return !adjacent && SIDE_MENTION.test(previous.lead) ? cursor.subject : undefined;
}

/** Whether a participle describes the noun before it: "needs docs, tracked in #1", "the crash (fixed in #1)". */
function describesOther({ relation, words, head }: Cue): boolean {
  if (/^tracked/.test(words)) return /\w/.test(head);
  return relation === CLOSED_BY && /\b(?:the|an?) [^.:—–]*[,(] ?$/i.test(head);
}

/** The subject that a noun stands for, when it is a way of naming the work itself. */
function subjectOfNoun(
  { subject, reading }: Cursor,
  { relation, words, direct }: Cue,
  noun: string,
): Key[] | undefined {
  if (/^(?:we|i|let)$/i.test(noun)) return relation.inward && relation !== CLOSED_BY ? subject : undefined;
  if (OWN_WORK.test(noun) && (isOrdering(relation) || /^this /i.test(noun))) return subject;
  if (!direct) return undefined;
  if (/^this [\w-]+(?: [\w-]+)?$/i.test(noun) && !RUNNING_CODE.test(noun)) return [reading.origin.key];
  const isActivity = /^(?!\w*thing)\w+ing\b/i.test(noun) && /^(?:depends|blocked|requires)/.test(words);
  // A label starts afresh whatever precedes it: "Size M Depends on: #11".
  return isActivity || /^(?:Depends on|Blocked by|Part of)/.test(words) ? subject : undefined;
}

/** Who a cue is about, or nothing when that is some other thing ("the test depends on") or unclear. */
export function subjectOf(cursor: Cursor, cue: Cue, previous: Group | undefined): Key[] | undefined {
  const head = previous ? cue.head.replace(/^\)| ?\([^()]*\)/g, "") : cue.head;
  const { rest, found } = afterLast(head, CLAUSE_BREAK);
  const noun = nounPhrase(rest).replace(/'(?:s|m|re|ll)$|^closing as$/i, "");
  const other = previous?.isSelf ? undefined : previous;
  if (found && !other && describesOther(cue)) return undefined;
  if (noun === "") return previous ? subjectAfterGroup(cursor, cue, previous, !found) : cursor.subject;
  if (/^(?:which|that)$/i.test(noun)) return /^[ ,(]*(?:which|that)\b/.test(head) ? previous?.keys : undefined;
  if (/^it$/i.test(noun)) return other && !other.role && !OPENS.test(other.lead) ? undefined : cursor.it;
  return previous && !found ? undefined : subjectOfNoun(cursor, cue, noun);
}

/** Whether the sentence asks, supposes or reports what it says of the group. */
export function isHedged({ text }: Sentence, group: Group, upTo = group.start): boolean {
  const before = text.slice(Math.max(0, upTo - WINDOW), upTo);
  if (HEDGE.test(afterLast(before, HARD_BREAK).rest) || NOT_MEANT.test(before)) return true;
  if (/^[ ,(]*(?:only )?(?:(?:if(?! .{1,40} at all\b)|unless|i think|probably|maybe)\b|\?)/i.test(group.tail))
    return true;
  return /\?\W{0,3}$/.test(text.slice(-4)) && !/[,:(—–]| - /.test(group.tail);
}

/** "Needs #11 or #12" needs neither for certain. */
export const hasAlternative = ({ tail }: Group) => /^,? or (?:on |by )?(?:PR |issue )?$/i.test(tail);

/** Closing words are everyday verbs too. In a description GitHub acts on each; elsewhere only "Fixes" states one. */
export function closingSubject(cursor: Cursor, cue: Cue, previous: Group | undefined): Key[] | undefined {
  const { origin } = cursor.reading;
  if (!origin.isPr || origin.isComment) {
    const isStated = /s$/i.test(cue.words) || /(?:\b(?:will|should|not)|n't|'ll)(?: \w+ly| also)? $/i.test(cue.head);
    return isStated ? subjectOf(cursor, cue, previous) : undefined;
  }
  if (previous && !previous.isSelf) return subjectOf(cursor, cue, previous);
  const isOfAnotherPr = /\b(?:later|future|follow-?up|next|another|separate|earlier|previous)\b[^,:(]*$/i.test(
    cue.head,
  );
  return isOfAnotherPr ? undefined : [origin.key];
}
