/** What a heading or lead-in says of the entries under it. */

import type { Key } from "../references.ts";
import { anyOf, clip } from "../text.ts";
import { isChecksLabel, isFormLabel } from "./boxes.ts";
import {
  CHILDREN,
  NEEDS,
  newReading,
  type Origin,
  RELATIONS,
  type Relation,
  type Stage,
  WINDOW,
  type WorkLine,
} from "./claims.ts";
import { readSentences } from "./grammar.ts";
import { PLAN, RELATED } from "./languages.ts";
import { splitSentences } from "./sentences.ts";
import { afterLast } from "./subjects.ts";
import { HEDGE, NEGATION, SUSPECT, WORK } from "./words.ts";

/** What a heading or lead-in says of the entries under it. */
export interface Topic {
  label: string;
  /**
   * `numbered` is a sequence only if its list is numbered; `aside` lists hold nothing of the plan, checkboxes included;
   * `checks` are criteria or notes, where only a reference that opens a checkbox is a child.
   */
  kind: "relation" | "sequence" | "reversed" | "numbered" | "aside" | "checks" | "neutral";
  relation?: Relation;
  /** Who the relation is about, when the label says: "#12 depends on:". */
  subject?: Key[];
  /** The label is not in English. */
  isForeign?: boolean;
  /** What the boxes under it are, if they are no work. */
  boxes?: "check" | "none";
}

export interface Context {
  topic: Topic;
  /** What a statement without a subject is about: the text's own issue, or the one that heads the item or section. */
  subject: Key[];
  /** The last entry of a stated sequence. */
  steps: { last?: Key[]; line?: WorkLine };
  /** What the headings above say that a list holds: the issue's own plan, `notes` on another issue, or something else. */
  section?: { holds?: "plan" | "notes" | "else"; label: string };
  parent?: WorkLine;
  /** The text has a "To do" heading, so the bullets under its "Done" are finished work. */
  hasToDo?: boolean;
  boxes?: Topic["boxes"];
  /** The heading above that states an order. */
  order?: string;
  stage?: Stage;
  /** Whether the stage stands under a heading for the plan. */
  isInPlan?: boolean;
}

export const NEUTRAL: Topic = { label: "", kind: "neutral" };

/** Labels over things that are no part of the work. Most of the words count only near the start, as titles use them too. */
const ASIDE_LABEL = anyOf(
  String.raw`\b(?:see also|out[ -]of[ -]scope|not in (?:scope|this)|non-?goals?|for later|not (?:included|part|planned|doing)|prior art)\b`,
  String.raw`^\W*(?:\w+ )?(?:related|relates|follow[ -]?ups?|later|deferred|supersede[sd]|similar|excluded|won't|dropped)\b`,
  String.raw`^\W*(?:links|references?|future(?: \w+)?|duplicates|examples?|changelog|release notes|(?:\w+ )?history)\W*$`,
  String.raw`^\W*(?:\w+ ?)?(?:${RELATED})(?![a-z])`,
);

const NOTES_LABEL = /^\W*(?:context|background|notes?)\W*$/i;

/** Headings whose lists make an umbrella of an issue that is not called one. */
const PLAN_LABEL = anyOf(
  String.raw`\b(?:plan(?:ned)?|roadmap|phas(?:es?|ing)|waves?|stages?|milestones?|sprints?|batch(?:es)?|tracks?|work(?:streams?)?|breakdown|decomposition|scope|deliverables|slices|stories|epics|(?:sub-?)?tasks|tickets|to-? ?do|remaining|outstanding|findings|action items|next steps|priority|p[0-4])\b`,
  String.raw`^\W*(?:(?:open|tracked|filed|created|new|linked|included|individual|implementation) )?(?:issues|items|bugs|prs|pull requests)(?: (?:filed|created|opened|tracked|covered|included|to \w+|in this \w+|by \w+))?\W*(?:\d+\W*)?$`,
  String.raw`^\W*(?:group|part|step|tier) \w{1,2}\b|^\W*(?:critical|high|medium|low|done|completed|in progress|steps|progress)\W*(?:\(|$)`,
  PLAN,
);

/** Headings over what an issue only tells of. Most of the words count only near the start, as titles use them too. */
const TELLING_LABEL = anyOf(
  String.raw`\b(?:related|relevant|supersed\w+|replaces|duplicates?|folded|elsewhere|separately|unrelated|not|no longer|see|such as|e\.g|stretch|optional|nice[ -]to[ -]have|deferred|future|post-\w+|(?:defined|described|discussed|explained|mentioned) in)\b`,
  String.raw`^\W*(?:\w+ )?(?:existing|previous(?:ly)?|prior|earlier|already|recent(?:ly)?|upstream|downstream|external|other|affected|affects|dependenc\w+|enables|feeds|builds on|inspired)\b`,
);

/** Headings over the story around the work. Inside a plan, "Notes editor" is a part of it. */
const STORY = String.raw`^\W*(?:\w+ )?(?:impact|risks?|motivation|problem|why|evidence|symptoms?|sources?|origin|resources|reading|discussions?|decisions?|questions?|options?|alternatives?|current state|relationships?|coordination|context|background|history|notes?|references?|candidates?|ideas)\b`;
const OPENS_STORY = new RegExp(STORY, "i");
const IS_STORY = new RegExp(`${STORY}(?! (?!and\\b)\\w)`, "i");

/** "Sub-issues to link", "Key sub-tasks" and "Child issues, by area". */
const CHILDREN_LABEL =
  /^\W*(?:\d+[.)] )?(?:(?:key|main|all|open|closed|remaining|planned|created|proposed|linked|tracked|the) )?(?:sub[ -]?(?:issues|tasks|tickets)|child (?:issues|tasks|tickets|stories|epics)|children)(?: (?:to \w+|created|filed|breakdown|list|by \w+|(?:and|&) \w+|in order)|[,:(—–].*| [(—–-].*)?$/i;

/** Stands for "whatever is listed below" while a label is read as a sentence. */
const BELOW = "listed/below#1";
const POINTS_BELOW = new RegExp(
  `\\b(?:the following|these|those)(?: (?:\\w+ )?${WORK})?|\\b(?:the )?${WORK} below`,
  "i",
);

const THINGS_THAT = new RegExp(`^${WORK} (?:that |which )?(?=block|depend|must|need)`, "i");

/** Reads a label as if a reference followed it, so that labels and sentences share one vocabulary. */
function relationOfLabel(label: string, origin: Origin): Pick<Topic, "relation" | "subject" | "isForeign"> | undefined {
  const words = label.replace(/ ?\([^()#]*\)|^\d+[.)] /g, "").replace(/[^\p{L}\d]+$/u, "");
  const pointed = words.replace(POINTS_BELOW, BELOW).replace(THINGS_THAT, `${BELOW} `);
  const sentences = splitSentences(pointed === words ? `${words}: ${BELOW}` : pointed, origin).slice(-1);
  const probe = newReading(origin);
  readSentences(probe, sentences, [origin.key]);
  const claim = probe.claims.find(({ from, to }) => from === BELOW || to === BELOW);
  const cue = sentences[0]?.groups.at(-1)?.cue;
  if (!claim)
    return /^\W*(?:must|needs? to|has to|to) (?:be )?\w+ first$/i.test(words) ? { relation: NEEDS } : undefined;
  if (claim.denied || claim.ifPr || (cue && !cue.direct && !label.endsWith(":"))) return undefined;
  const inward = claim.from === BELOW;
  const other = inward ? claim.to : claim.from;
  const relation = RELATIONS.find((known) => known.kind === claim.kind && known.inward === inward);
  return { relation, subject: other === origin.key ? undefined : [other], isForeign: cue?.isForeign };
}

/** Labels that announce a sequence, unless they also hold a word of `NO_ORDER`. */
const ORDER_LABEL =
  /\b(?:(?:merge|merging|landing|review|implementation|execution|build|work|rollout|delivery|dependency|stack|pr|suggested|recommended|proposed|required) (?:order(?:ing)?|sequence)|in (?:this |that |the following )?(?:order|sequence)(?! to| for| of (?:priority|importance|size))|order of (?:work|merging|operations|implementation|execution)|critical path|first to last)\b|^\W*(?:order|ordering|sequence|sequencing)\W*$/i;
const NO_ORDER = /\b(?:any|no|not|priority|importance|alphabetical|chronological|independent(?:ly)?)\b|n't\b/i;
const isOrderLabel = (label: string) => ORDER_LABEL.test(label) && !NO_ORDER.test(label);

/** Labels that name two directions, or that hedge, say nothing of any one entry. */
const MIXED_LABEL =
  /\b(?:blocks|blocking|dependents|unblocks|related|references|follow-?ups?)\b ?(?:\/|&|and|or)|(?:\/|&|\band|\bor) ?(?:blocks|blocking|dependents|unblocks|related|references|follow-?ups?)\b|\((?:optional|soft|non-?blocking|none)/i;

export function topicOf(text: string, origin: Origin): Topic {
  const ending = text.slice(-WINDOW);
  const label = clip(ending.replace(/ ?:$/, ""), WINDOW / 2);
  if (isFormLabel(ending, origin)) return { label, kind: "neutral", boxes: "none" };
  // An umbrella's follow-ups are its work.
  if (origin.isUmbrella && /^\W*follow[ -]?ups?(?: \w+)?\W*$/i.test(ending)) return { label, kind: "neutral" };
  if (ASIDE_LABEL.test(afterLast(ending, /[.!] /g).rest)) return { label, kind: "aside" };
  if (MIXED_LABEL.test(ending) && SUSPECT.test(ending)) return { label, kind: "aside" };
  const isOfChildren = CHILDREN_LABEL.test(ending) && !/#\d|\bnone\b/i.test(ending);
  const stated = relationOfLabel(ending, origin) ?? (isOfChildren ? { relation: CHILDREN } : undefined);
  // In an issue, "Fixes" and "Blocked" head groups of its own tasks.
  const groupsTasks = /^\W*blocked\W*$/i.test(ending) || (stated?.relation?.kind === "closes" && !origin.isPr);
  if (stated && !groupsTasks) return { label, kind: "relation", ...stated };
  if (/^\W*(?:(?:PR )?stack(?:ed PRs)?|ordering|sequencing)\W*$/i.test(ending)) return { label, kind: "numbered" };
  if (/\b(?:oldest at (?:the )?bottom|last to first|bottom (?:one )?(?:merges )?first|newest first)\b/i.test(ending))
    return { label, kind: "reversed" };
  if (isOrderLabel(ending) && !/reverse|bottom/i.test(ending)) return { label, kind: "sequence" };
  if (NEGATION.test(ending) && /\b(?:depend on|blocked by|block|blocking|blockers)\W*$/i.test(ending))
    return { label, kind: "aside" };
  if (isChecksLabel(ending)) return { label, kind: "checks", boxes: "check" };
  return { label, kind: NOTES_LABEL.test(ending) ? "checks" : "neutral" };
}

/** Under "Dependencies" a label can turn the direction round ("Used by"), so only those known to keep it do. */
const KEEPS_DIRECTION =
  /\b(?:hard|required|must|needs?|first|upstream|internal|external|technical|code|direct|open|done|completed?|merged|pending|following|these|dependencies)\b|^\W*(?:issues|prs|pull requests)\W*$/i;

/** A label that says nothing itself ("Backend") keeps the meaning of the one above it, where that is safe. */
function within(outer: Topic, inner: Topic): Topic {
  if (inner.kind !== "neutral" || /sequence|reversed|numbered/.test(outer.kind)) return inner;
  if (!outer.relation || outer.relation === CHILDREN) return outer;
  const { label } = inner;
  return KEEPS_DIRECTION.test(label) && !NEGATION.test(label) && !HEDGE.test(label) && !/\bthis\W*$/i.test(label)
    ? outer
    : inner;
}

/** A line leads into what follows if it ends in a colon, or is a few words that end no sentence. */
export function leadInOf(text: string, origin: Origin): Topic | undefined {
  const isShort = text.length < WINDOW / 2 && !/[.!?]$|#\d|https?:|: \S/.test(text);
  if (text.endsWith(":") || isShort) return topicOf(text, origin);
  const topic =
    /following|below|in this order/i.test(text.slice(-WINDOW)) && !/#\d|https?:/.test(text)
      ? topicOf(text, origin)
      : NEUTRAL;
  return topic.kind === "neutral" ? undefined : topic;
}

export const isSequence = ({ kind }: Topic) => kind === "sequence" || kind === "reversed" || kind === "numbered";

/** Whether a section only tells of its issues. Under "Dependencies", a plan may start again. */
export const isTold = (section: Context["section"]) =>
  section?.holds === "notes" || (section?.holds === "else" && !/^\W*dependenc/i.test(section.label));

function sectionUnder({ section }: Context, topic: Topic): Context["section"] {
  const { label } = topic;
  if (isTold(section)) return label && section?.holds === "notes" ? { holds: "else", label } : section;
  if (isSequence(topic)) return section?.holds === "plan" ? section : { label };
  const isStory = (section?.holds === "plan" ? IS_STORY : OPENS_STORY).test(label);
  if (isStory || TELLING_LABEL.test(label) || HEDGE.test(label)) return { holds: "else", label };
  return PLAN_LABEL.test(label) ? { holds: "plan", label } : section?.holds ? section : { label };
}

export const under = (context: Context, topic: Topic): Context => ({
  ...context,
  topic: within(context.topic, topic),
  steps: {},
  boxes: topic.boxes ?? context.boxes,
  section: sectionUnder(context, topic),
  order: topic.kind === "sequence" ? topic.label : context.order,
});
