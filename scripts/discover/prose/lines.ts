/** Reads one line of a list or paragraph in the light of its heading. */

import type { Key } from "../references.ts";
import { CHILDREN, type Claim, isOrdering, type Mention, NEEDS, type Reading, WINDOW } from "./claims.ts";
import { entryOf, looseEntryOf, membersOf, mustFinish, OPENS_ITEM, OWN_VERB, taskOf } from "./entries.ts";
import { ANY_ARROW, readSentences } from "./grammar.ts";
import type { Group } from "./groups.ts";
import { checkboxRelation, type Line, readEntry } from "./lists.ts";
import { noteMentions } from "./mentions.ts";
import { splitSentences } from "./sentences.ts";
import { noteStageOrder } from "./stages.ts";
import type { Context } from "./topics.ts";
import { HISTORY } from "./words.ts";

/** Outside a list, a line is an entry only if it is a reference with at most a title or a note. */
const STANDS_ALONE = /^\)?(?:\.?$| ?[(:,—–-]| [A-Z`"]| for | \W)/;

/** A field that names the issue for the section that it stands in. */
const ISSUE_FIELD = /^\W*(?:(?:tracking|github) )?(?:issues?|tickets?|PRs?): $/i;

/** A bullet that is ticked off, or that only leads into a list. */
const NO_STEP = /[✓✔✅☑]|\b(?:done|completed?)\W*$|:$|^$/i;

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
  const isItem = (line.marker === "bullet" || line.marker === "number") && !line.opensStage;
  const mayBeLoose = isItem && topic.kind === "neutral";
  const found =
    members[0] ??
    (isTask ? taskOf : entryOf)(sentences, topic) ??
    (mayBeLoose ? looseEntryOf(sentences, false) : undefined);
  const entry = found && (members[0] || isEntry(found)) ? found : undefined;
  const before = reading.claims.length;
  const isMapping = HISTORY.test(topic.label) && ANY_ARROW.test(line.text);
  const subject = entry?.keys ?? context.subject;
  if (!isMapping) readSentences(reading, sentences, subject);
  // "Fixed in #11" on a line of work is about that line, and not about the whole issue.
  if (isTask || line.work?.parent?.isBox || (line.marker && context.section?.holds === "plan")) {
    const stated = reading.claims.splice(before);
    const isOfLine = ({ kind, to }: Claim) =>
      kind === "closedBy" ? to === reading.origin.key : kind === "closes" && isTask && !reading.origin.isPr;
    reading.claims.push(...stated.filter((claim) => !isOfLine(claim)));
  }
  // What a stage waits on holds its own issues, and not the whole umbrella.
  if (line.opensStage && context.stage && !entry && (reading.origin.isUmbrella || reading.origin.hasChildren)) {
    const isWait = ({ kind, to, denied }: Claim) =>
      !denied && to === reading.origin.key && (kind === "depends" || kind === "order");
    const stated = reading.claims.splice(before);
    for (const claim of stated) (isWait(claim) ? context.stage.waits : reading.claims).push(claim);
  }
  const spoke = reading.claims.length > before;
  for (const each of members[0] ? members : entry ? [entry] : []) readEntry(reading, line, each, context, spoke);
  const { work } = line;
  const groups = sentences.flatMap((sentence) => sentence.groups);
  if (work) work.isStep = isItem && groups.length === 0 && !NO_STEP.test(line.text);
  // "- [ ] Blocked by #11" states a wait, and is no work itself.
  const opensWithCue = !/\w/.test(groups[0]?.cue?.head ?? "none");
  if (work && !entry && spoke && opensWithCue && !/^[,;]| then /.test(groups.at(-1)?.tail ?? "")) work.isBox = false;
  noteStageOrder(reading, line.text, context);
  noteMentions(reading, sentences, subject, settingOf(reading, line, entry, context));
  return entry?.keys;
}
