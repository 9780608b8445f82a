/** Finds the issue that a line of a list stands for. */

import { anyOf } from "../text.ts";
import { CLOSED_BY, CLOSES, isOrdering, NEEDS, PARENT } from "./claims.ts";
import { ARROW_NEXT, ENDS_CLAUSE, MUST_FINISH, ORDERS } from "./grammar.ts";
import { type Group, VERB_NEXT } from "./groups.ts";
import { MUST, NONE } from "./languages.ts";
import type { Sentence } from "./sentences.ts";
import type { Topic } from "./topics.ts";
import { ARROW, MENTIONS, NEGATION, WORK } from "./words.ts";

/** A last word that takes the reference as its object ("add tests for #30"), so that it names no title. */
const OBJECT_OF =
  /\b(?:in|into|on|onto|under|over|behind|beside|alongside|of|to|for|from|with|without|by|at|as|and|or|than|against|about|after|before|until|once|when|if|via|close|fix|revert|review|update|read|check|test|verify|ping|notify|investigate|triage|confirm|answer|reproduce|regress|reopen|break|the|that) (?:PR |issue )?$/i;

export const OPENS_ITEM = new RegExp(
  `^(?:\\[[^\\]]{1,20}\\]|[a-z]{1,2}\\d{1,2})?[^\\p{L}]*(?:(?:${WORK}|GH) )?$`,
  "iu",
);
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
export const OWN_VERB = anyOf(
  String.raw`^\W*(?:(?:this|it|also) )*(?:${VERBS})s\b|^\W*(?:(?:this|it) )?will (?:${VERBS})\b`,
  String.raw`^\W*(?:works?|coordinated?|integrated?|pairs?|aligns?|conflicts?|overlaps?) (?:\w+ )?with\b`,
  String.raw`^\W*(?:do not|don't|never|avoid|skip|can|could|may|might|should not)\b`,
  String.raw`^\W*(?!${WORK} )[a-z]+[^su\W]s (?:PR |issue )?$`,
);

const SAYS_NONE = new RegExp(String.raw`^\W*(?:(?:none|nothing|no|not|n/a)\b|${NONE})`, "i");
const FOREIGN_MUST = new RegExp(MUST, "i");
export const mustFinish = ({ tail }: Group) => MUST_FINISH.test(tail) || FOREIGN_MUST.test(tail);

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
  // What is implemented in another repository's words, such as an RFC, is not the work itself.
  if (isGoverned(entry) || (entry.isFar && /\bimplement\w* (?:of |the |RFC )*$/i.test(entry.lead))) return undefined;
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

/** The issue that a checklist line stands for: the one with its title, else what does its work. */
export function taskOf(sentences: Sentence[], topic: Topic): Group | undefined {
  const entry = entryOf(sentences, topic);
  const named = entry?.form === "comment" ? undefined : entry;
  if (topic.kind === "checks" || (named && OPENS_ITEM.test(named.lead))) return named;
  const worker = sentences.flatMap(({ groups }) => groups).findLast((group) => !group.isSelf && doesWork(group));
  if (named && worker && named !== worker && named.keys.length === 1) named.worker = worker.keys[0];
  return named ?? worker ?? looseEntryOf(sentences, true);
}

/** Words that make a line's reference context, beyond `MENTIONS`: "(not #3)", "Background: #3". */
const BESIDE = /\b(?:see|discussion|background|example|not|no|nor|except|implement)\W*(?:PR |issue )?$/i;

/** In an umbrella's list these are no mentions: "We need a cache #3", "Follow-up: #3". */
const OWN_WORDS = /^(?:i|we)\b|\b(?:follow[- ]?up|regression)(?=:)/i;

/**
 * A line's only reference, if it has a label ("Bug fix: #11"), or ends a box's line of any length ("Paths must not be
 * normalised #11").
 */
export function looseEntryOf(sentences: Sentence[], isBox: boolean): Group | undefined {
  const [only, ...more] = sentences.flatMap((sentence) => sentence.groups).filter(({ isSelf }) => !isSelf);
  if (!only || more.length > 0 || only.form) return undefined;
  const { lead, tail, cue } = only;
  if (BESIDE.test(lead) || MENTIONS.test(lead.replace(OWN_WORDS, ""))) return undefined;
  const ends = isBox && tail === "" && only === sentences.at(-1)?.groups.at(-1) && !OBJECT_OF.test(lead);
  if (ends && !cue && !MENTIONS.test(lead)) return only;
  const isWhole = isBox && /^\W*(?:fix(?:es)?|close|resolve|review|finish) (?:PR |issue )?$/i.test(lead);
  const isLabelled = /^[^:(]{1,40}: (?:PR |issue )?$/.test(lead) && !VERB_NEXT.test(tail);
  const isOwn = (ends || isWhole || isLabelled) && (!cue || cue.relation === CLOSES || / \w+ blocks? $/.test(lead));
  return isOwn ? Object.assign(only, { isLoose: true }) : undefined;
}

/** What sets off each further issue of a stage: "#11 schema, #12 API + docs (#13)". */
const NEXT_MEMBER = new RegExp(`(?:[,;+&]| and| then|${ARROW}|^) ?(?:(?:[^\\s,()]+ ){1,5}\\()?$`);

/** The issues that a stage's own line lists. */
export function membersOf(sentences: Sentence[]): Group[] {
  const groups = sentences.flatMap((sentence) => sentence.groups).filter(({ isSelf }) => !isSelf);
  const isMember = ({ lead, cue }: Group, i: number) =>
    !cue && !MENTIONS.test(lead) && (i === 0 ? SET_OFF.test(lead) || !OBJECT_OF.test(lead) : NEXT_MEMBER.test(lead));
  const stray = groups.findIndex((group, i) => !isMember(group, i) && !/\([^()]*$/.test(group.lead));
  return groups.slice(0, stray < 0 ? undefined : stray).filter(isMember);
}
