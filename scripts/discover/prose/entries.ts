/** Reads one line of a list or paragraph in the light of its heading. */

import type { Key } from "../references.ts";
import { anyOf, clip, MAX_QUOTE } from "../text.ts";
import { noteListed, noteUnlinked } from "./children.ts";
import {
  AFTER,
  BEFORE,
  CHILDREN,
  CLOSED_BY,
  isOrdering,
  type Mention,
  NEEDS,
  PARENT,
  type Reading,
  type Relation,
  state,
  WINDOW,
} from "./claims.ts";
import { ANY_ARROW, ARROW_NEXT, ENDS_CLAUSE, MUST_FINISH, ORDERS, readSentences } from "./grammar.ts";
import { type Group, VERB_NEXT } from "./groups.ts";
import { MUST, NONE } from "./languages.ts";
import { noteMentions } from "./mentions.ts";
import { quoteOf, type Sentence, splitSentences } from "./sentences.ts";
import { noteStageOrder } from "./stages.ts";
import { type Context, isSequence, type Topic } from "./topics.ts";
import { ARROW, HEDGE, HISTORY, MENTIONS, NEGATION, PAST, WORK } from "./words.ts";

/** A last word that takes the reference as its object ("add tests for #30"), so that it names no title. */
const OBJECT_OF =
  /\b(?:in|into|on|onto|under|over|behind|beside|alongside|of|to|for|from|with|without|by|at|as|and|or|than|against|about|after|before|until|once|when|if|via|close|fix|revert|review|update|read|check|test|verify|ping|notify|investigate|triage|confirm|answer|reproduce|regress|reopen|break|the|that) (?:PR |issue )?$/i;

const OPENS_ITEM = new RegExp(`^(?:\\[[^\\]]{1,20}\\]|[a-z]{1,2}\\d{1,2})?[^\\p{L}]*(?:(?:${WORK}|GH) )?$`, "iu");
const SET_OFF = new RegExp(`(?:[(\\[:—–]| -|${ARROW}) ?(?:(?:PR|issue):? )?$`, "i");

/** Whether a cue has claimed the reference. "Docs (tracked in #11)" and "Epic #11" only name it. */
function isGoverned({ cue, lead }: Group): boolean {
  if (!cue) return false;
  if (!/\w/.test(cue.head)) return !/^epic/i.test(cue.words);
  // After a title's own words, as in "Render code blocks (#11)", a cue needs punctuation before it.
  return cue.relation !== PARENT && cue.direct && !(lead.endsWith("(") && /\w $/.test(cue.head));
}

const VERBS =
  "enhance|support|extend|complement|affect|impact|inform|enable|feed|integrate|coordinate|relate|replace|supersede|improve|benefit|touche|share|help|prepare|provide|validate|verifie|simplifie";

/** Under "Dependencies", a line with a verb of its own says something else: "Enhances #1", "Do not merge: #2". */
const OWN_VERB = anyOf(
  String.raw`^\W*(?:(?:this|it|also) )*(?:${VERBS})s\b|^\W*(?:(?:this|it) )?will (?:${VERBS})\b`,
  String.raw`^\W*(?:works?|coordinated?|integrated?|pairs?|aligns?|conflicts?|overlaps?) (?:\w+ )?with\b`,
  String.raw`^\W*(?:do not|don't|never|avoid|skip|can|could|may|might|should not)\b`,
  String.raw`^\W*(?!${WORK} )[a-z]+[^su\W]s (?:PR |issue )?$`,
);

const SAYS_NONE = new RegExp(String.raw`^\W*(?:(?:none|nothing|no|not|n/a)\b|${NONE})`, "i");
const FOREIGN_MUST = new RegExp(MUST, "i");
const mustFinish = ({ tail }: Group) => MUST_FINISH.test(tail) || FOREIGN_MUST.test(tail);

/** Whether a reference that follows an item's title is the issue for that title, and no mention. */
function namesTitle(group: Group, topic: Topic): boolean {
  const { lead, tail, cue } = group;
  const saysElse = isOrdering(topic.relation) && (SAYS_NONE.test(lead) || OWN_VERB.test(lead));
  if (topic.kind === "checks" || MENTIONS.test(lead) || saysElse) return false;
  if (cue?.words.startsWith("tracked")) return !isOrdering(topic.relation);
  if (ARROW_NEXT.test(tail) && !lead.endsWith("(")) return false;
  if (SET_OFF.test(lead) && !VERB_NEXT.test(tail)) return true;
  if (topic.relation === NEEDS && mustFinish(group) && !NEGATION.test(lead)) return true;
  if (NEGATION.test(lead) || !ENDS_CLAUSE.test(tail)) return false;
  if (topic.relation === NEEDS && /\b(?:in|from) (?:PR )?$/.test(lead)) return true;
  // Only in English can a title be told from a sentence that ends in a reference.
  if (isOrdering(topic.relation) && topic.isForeign) return false;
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

/** Words that name what does a line's work: "solved by #2", "open PR: #2", "(making them native in #2)". */
const DOES_WORK = anyOf(
  String.raw`(?:[(,;:—–]| -|^)\W*(?:(?:see |open |draft |in )?(?:PRs?|pull requests?)|WIP(?: in)?|in progress(?: in)?|in review|fix|tracking(?: issue)?|(?:being )?(?:worked on|handled|covered) (?:in|by))[ :—–-]*$`,
  String.raw`\((?!(?:see|accord|depend|pend|follow|start|noth|someth)ing)[a-z]+ing (?:[^\s()]+ ){0,6}in (?:PR )?$`,
);

function doesWork({ cue, lead, tail, form }: Group): boolean {
  if (form || NEGATION.test(lead.slice(-24)) || /^\W{0,3}(?:\?|but\b)/.test(tail)) return false;
  return cue ? cue.relation === CLOSED_BY && !/\b(?:was|the|an?) [^(;,:]*$/i.test(cue.head) : DOES_WORK.test(lead);
}

/** The issue that a checklist line stands for: the one that opens it, else what does its work, else the one after its title. */
function taskOf(sentences: Sentence[], topic: Topic): Group | undefined {
  const entry = entryOf(sentences, topic);
  const named = entry?.form === "comment" ? undefined : entry;
  if (topic.kind === "checks" || (named && OPENS_ITEM.test(named.lead))) return named;
  const worker = sentences.flatMap(({ groups }) => groups).findLast((group) => !group.isSelf && doesWork(group));
  return worker ?? named ?? trailingOf(sentences);
}

/** The reference that ends a line of any length, whatever its title says: "Paths must not be normalised #11". */
function trailingOf(sentences: Sentence[]): Group | undefined {
  const groups = sentences.flatMap((sentence) => sentence.groups).filter(({ isSelf }) => !isSelf);
  const [only] = groups;
  if (!only || groups.length > 1 || only !== sentences.at(-1)?.groups.at(-1)) return undefined;
  const { lead, tail, cue, form } = only;
  const isNamed = OBJECT_OF.test(lead) || MENTIONS.test(lead) || /\b(?:see|not|no|nor|except) \(?$/i.test(lead);
  return tail === "" && !cue && !form && !isNamed ? only : undefined;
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

/** One that steps out of its stage. */
const ANY_TIME = /\b(?:any ?time|no dependenc|no blockers)/i;

/** Whether a plain list's entry is only spoken of: "#11 covers the rest", "#11 (parent)", "the crash we saw (#11)". */
function isBesideWork({ lead, tail, firm, isSelf }: Group): boolean {
  if (isSelf) return false;
  const isCalled = /^ ?(?:[(:—–]|- )\W*(?:the )?(?:parent|related|duplicate|closed as|won't|not planned)/i.test(tail);
  return firm.length === 0 || isCalled || VERB_OF_MENTION.test(tail) || HEDGE.test(lead) || PAST.test(lead);
}

const VERB_OF_MENTION =
  /^(?:'s| (?:is|was|are|were|has|had|will|did|does|covers|tracks|added|introduced|already|ties|showed|found)\b)/;

/** A checkbox is a child unless its label says otherwise. "Epic" heads the epic's own tasks; "Blocking" goes both ways. */
function checkboxRelation({ label, relation }: Topic): Relation | undefined {
  if (/^\W*blocking\W*$/i.test(label)) return undefined;
  return !relation || /^\W*(?:epic|umbrella|tracking|meta)/i.test(label) ? CHILDREN : relation;
}

/** One line of a paragraph or list. */
interface Line {
  text: string;
  /** A `remark` is a heading or row that names an issue without standing for it. */
  marker?: "bullet" | "number" | "checkbox" | "heading" | "row" | "remark";
  checked?: boolean;
  /** It opens a stage, and may list that stage's issues: "Phase 1: #11 schema, #12 API". */
  opensStage?: boolean;
}

/** An entry is quoted with what gives it its meaning: its label, or its checkbox. */
function quoteOfEntry({ text, marker, checked, opensStage }: Line, entry: Group, { topic, section }: Context): string {
  const label = topic.kind !== "neutral" ? topic.label : marker === "checkbox" || opensStage ? "" : section?.label;
  const heading = label ? `${clip(label, MAX_QUOTE / 3)}: ` : "";
  const box = marker === "checkbox" ? `- [${checked ? "x" : " "}] ` : "";
  return clip(`${heading}${box}${quoteOf({ shown: text }, entry)}`, MAX_QUOTE);
}

/** Gives an entry the meaning of the list that it stands in. `spoke` tells that the line stated something itself. */
export function readEntry(reading: Reading, line: Line, entry: Group, context: Context, spoke: boolean): void {
  const { topic, steps } = context;
  const quote = quoteOfEntry(line, entry, context);
  if (topic.kind === "aside" || LEFT_LIST.test(entry.tail)) return;
  // Plans reuse keys for their own steps, so a key is a task only with a checkbox or a label.
  if (
    entry.form === "task" &&
    !topic.relation &&
    !isSequence(topic) &&
    !(line.marker === "checkbox" && OPENS_ITEM.test(entry.lead))
  )
    return;
  const isInLine = entry.firm.length > 0 && !OUT_OF_LINE.test(line.text);
  if (!ANY_TIME.test(entry.tail)) for (const key of entry.firm) context.stage?.members.add(key);
  const isStep =
    topic.kind === "sequence" || topic.kind === "reversed" || (topic.kind === "numbered" && line.marker === "number");
  if (isStep && isInLine && !line.opensStage) {
    if (!spoke && steps.last) state(reading, topic.kind === "reversed" ? BEFORE : AFTER, entry.keys, steps.last, quote);
    steps.last = entry.keys;
    entry.role ??= "object";
  }
  const relation = line.marker === "checkbox" ? checkboxRelation(topic) : topic.relation;
  const isListed = line.marker !== "remark" && entry.form !== "comment";
  if (!relation && isListed && !isBesideWork(entry))
    noteListed(reading, entry.keys, quote, context, line.opensStage || line.marker === "row");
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

/** A field that names the issue for the section that it stands in. */
const ISSUE_FIELD = /^\W*(?:(?:tracking|github) )?(?:issues?|tickets?): $/i;

/** What sets off each further issue of a stage: "#11 schema, #12 API + docs (#13)". */
const NEXT_MEMBER = new RegExp(`(?:[,;+&]| and| then|${ARROW}|^) ?(?:(?:[^\\s,()]+ ){1,5}\\()?$`);

/** The issues that a stage's own line lists. */
function membersOf(sentences: Sentence[]): Group[] {
  const groups = sentences.flatMap((sentence) => sentence.groups).filter(({ isSelf }) => !isSelf);
  const isMember = ({ lead, cue }: Group, i: number) =>
    !cue && !MENTIONS.test(lead) && (i === 0 ? SET_OFF.test(lead) || !OBJECT_OF.test(lead) : NEXT_MEMBER.test(lead));
  const stray = groups.findIndex((group, i) => !isMember(group, i) && !/\([^()]*$/.test(group.lead));
  return groups.slice(0, stray < 0 ? undefined : stray).filter(isMember);
}

/** What a line's place makes of the issues in it that gave no relation. */
function settingOf({ origin }: Reading, line: Line, entry: Group | undefined, context: Context): Mention["kind"] {
  const { marker, text } = line;
  const { topic, section } = context;
  if (topic.kind === "aside") return "aside";
  if (entry?.role) return "plain";
  if (isOrdering(topic.relation)) return OWN_VERB.test(text.slice(0, WINDOW)) ? "plain" : "unclear";
  if (marker === "checkbox" && (origin.isUmbrella || origin.hasChildren)) return "unclear";
  const isTold = section?.holds === "else" && section.label !== "";
  return marker && marker !== "remark" && entry && !isTold ? "listed" : "plain";
}

/** Reads one line, and returns the issue that it is about, if any. */
export function readLine(reading: Reading, line: Line, context: Context): Key[] | undefined {
  const { topic } = context;
  const sentences = splitSentences(line.text, reading.origin);
  const isEntry = (group: Group) =>
    (line.marker && line.marker !== "remark") ||
    (topic.relation === NEEDS && mustFinish(group)) ||
    (STANDS_ALONE.test(group.tail) && (topic.relation || OPENS_ITEM.test(group.lead) || ISSUE_FIELD.test(group.lead)));
  const isTask = line.marker === "checkbox" && checkboxRelation(topic) === CHILDREN;
  const members = line.opensStage ? membersOf(sentences) : [];
  const found = members[0] ?? (isTask ? taskOf : entryOf)(sentences, topic);
  const entry = found && (members[0] || isEntry(found)) ? found : undefined;
  const before = reading.claims.length;
  const isMapping = HISTORY.test(topic.label) && ANY_ARROW.test(line.text);
  const subject = entry?.keys ?? context.subject;
  if (!isMapping) readSentences(reading, sentences, subject);
  // "Fixed in #11" on a line of work is about that line, and not about the whole issue.
  if (isTask || (line.marker && context.section?.holds === "plan")) {
    const stated = reading.claims.splice(before);
    reading.claims.push(...stated.filter(({ kind, to }) => kind !== "closedBy" || to !== reading.origin.key));
  }
  const spoke = reading.claims.length > before;
  for (const each of members[0] ? members : entry ? [entry] : []) readEntry(reading, line, each, context, spoke);
  const isStep = line.marker === "bullet" || line.marker === "number";
  if (isStep && !sentences.some(({ groups }) => groups.length > 0) && !line.opensStage)
    noteUnlinked(reading, line.text, context);
  noteStageOrder(reading, line.text, context);
  noteMentions(reading, sentences, subject, settingOf(reading, line, entry, context));
  return entry?.keys;
}
