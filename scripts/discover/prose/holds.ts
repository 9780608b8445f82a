/** Reads plain statements that an issue itself must wait, for a reason that is no other issue. */

import { anyOf, clip, plain } from "../text.ts";
import { newReading, type Origin, type Reading, WINDOW } from "./claims.ts";
import { childrenOf, type Element, linesOf, parseMarkdown, withParagraphs } from "./markdown.ts";
import { tasksIn } from "./tasks.ts";

/** A hold has to fit on a card. */
export const MAX_HOLD = 60;

const PARKED = "on[ -]hold|deferred|postponed|paused|parked|shelved";
const WAITS = "blocked|(?:waiting (?:on|for)|awaiting)(?= \\w)";
const NEEDS_INFO = "needs (?:more )?(?:info|information|details|clarification|a decision|decision|triage)\\b";
const THIS = "this(?: (?:issue|task|work|epic|ticket|story|one|feature))?";
const STILL = "(?:currently |now |still |temporarily )?";

/** What may follow the word, so that "Blocked users can log in" and "Deferred loading" state nothing. */
const THEN = "(?=\\W*$|[:,(]| [(—–-]| (?:until|till|by|on|pending|for|to|because|since|as|indefinitely|upstream)\\b)";
const STATE = `(?:(?:${PARKED}|blocked)${THEN}|(?:waiting (?:on|for)|awaiting) )`;

/** Statements that name the issue as their subject, and so count anywhere in its text. */
const OF_THIS = anyOf(
  `^${THIS}(?: is| has been|['’]s| remains) ${STILL}${STATE}`,
  `^(?:status|state): ?\\W*(?:${PARKED}|${WAITS}|${NEEDS_INFO})`,
  `^we(?: are|['’]re) ${STILL}blocked${THEN}`,
  `^${STILL}(?:on[ -]hold|blocked) (?:until|pending) |^(?-i:BLOCKED|ON HOLD|DEFERRED)${THEN}`,
  `^(?:${THIS} )?(?:can ?not|can['’]t) (?:start|begin|be started) (?:until|before|without) `,
  `^(?:(?:i|we)(?: am|['’]m| are|['’]re) )?(?:putting ${THIS} on hold|(?:deferring|postponing|parking|pausing|shelving) ${THIS}${THEN})`,
  `^(?:please )?(?:do not|don['’]t) (?:start|begin|pick up|work on|implement)(?: work)?(?: (?:on )?${THIS})?(?: yet\\b|\\W*$| until| before)`,
);

/** With no subject, as in "On hold until March". Under most headings that would be about something else. */
const BARE = new RegExp(`^${STILL}(?:${STATE}|${NEEDS_INFO})`, "i");

/** Headings under which such words are still about the issue, unless they stand in a list. */
const OWN_HEADING = /^\W*(?:summary|description|overview|context|notes?|update)\W*$/i;
const STATUS_HEADING = /^\W*(?:status|state|blocked(?: by| on)?|blockers?|dependencies)\W*$/i;
const BLOCKED_BY = /^\W*blocked (?:by|on)\W*$/i;

/** What forms hold when nothing blocks. */
const NOTHING =
  /^(?:[\w ]{0,20}: ?|blocked (?:by|on) )?\W*(?:$|(?:none|nothing|no|not(?! (?:needed|now|in|for|before|until))|nil|n\/?a|false|tbd|(?:\w+ ){0,2}can (?:start|begin))\b)/i;

/** A part that is left to other work holds nothing here. */
const HANDED_ON = /\b(?:deferred|postponed) to (?:an?|the|its) (?:[\w-]+ ){0,2}(?:issue|pr|ticket|task|follow-?up)\b/i;

const LIFTS = anyOf(
  `^(?:${THIS}(?: is|['’]s) )?(?:now )?(?:unblocked|no longer (?:blocked|${PARKED})|not (?:blocked|on hold))\\b`,
  `^(?:resuming|unblocking|picking ${THIS} (?:back )?up|taking ${THIS} off hold)\\b`,
);

/** A wait on an issue, or on a task key that stands for one, is an edge and no hold. */
const namesWork = (text: string, { tasks }: Origin) =>
  /#\d+\b|\bGH-\d|\/(?:issues|pull)\/\d/.test(text) || tasksIn(text).some((task) => tasks?.get(task));

/** A field of prerequisites, up to the end of the keys that it lists. */
const TASK_FIELD =
  /^(?:depends on|depends|dependenc(?:y|ies)|blocked by|requires):?((?:,? (?:and )?#?[A-Z\d][\w.-]*)+)/i;

/** Work that waits on a task whose issue is not known may not be able to start. */
function holdOfTasks(text: string, { tasks }: Origin): string | undefined {
  const isUnknown = (task: string) => tasks?.has(task) && !tasks.get(task);
  const unknown = (TASK_FIELD.exec(text)?.[1] ?? "").split(/[, ]+|\.$/).filter((word) => tasksIn(word).some(isUnknown));
  return unknown.length > 0 ? clip(`waits on ${unknown.join(", ")}, whose issue was not found`, MAX_HOLD) : undefined;
}

const MAY_HOLD =
  /block|hold|defer|postpon|paus|park|shelv|wait|resum|picking|do not|don['’]t|status|needs |start|begin/i;

/** In a comment or a pull request, someone who waits or needs to know more is mostly taking a turn in the talk. */
const isTalk = (text: string, { isComment, isPr }: Origin) =>
  (isComment || isPr) && /^(?:\w+ )?(?:waiting|awaiting|needs)\b/i.test(text) && !/^this/i.test(text);

/** A sentence's hold, `false` if it lifts one, or nothing. */
function holdIn(sentence: string, mayBeBare: boolean, origin: Origin): string | false | undefined {
  const text = sentence
    .slice(0, WINDOW)
    .replace(/^(?:\[!\w+\]|[^\p{L}\d`"“]|(?:update|edit|note|triage)(?: ?\([^()]{1,40}\))?:)+/iu, "")
    .replace(/ \| .*/, "");
  if (LIFTS.test(text)) return false;
  const unknown = holdOfTasks(text, origin);
  if (unknown) return unknown;
  const isStated = OF_THIS.test(text) || (mayBeBare && BARE.test(text) && !NOTHING.test(text) && !isTalk(text, origin));
  if (!isStated || namesWork(text, origin) || /[?:]$/.test(text) || HANDED_ON.test(text)) return undefined;
  return clip(text.replace(/^(?:status|state): ?|[.!]+$/gi, ""), MAX_HOLD);
}

/** The lines of a paragraph, of the writer's own notice, or of a list's unticked items. */
function linesOfBlock(reading: Reading, block: Element): string[] {
  if (block.type === "p") return linesOf(reading, childrenOf(block));
  const isNotice = block.type === "blockquote" && !reading.origin.isComment;
  const items = /^[uo]l$/.test(block.type) ? (childrenOf(block) as Element[]) : isNotice ? [block] : [];
  return items
    .filter((item) => !item.props.checked)
    .flatMap((item) => withParagraphs(childrenOf(item)).filter(({ type }) => type === "p"))
    .flatMap((paragraph) => linesOf(reading, childrenOf(paragraph)));
}

/** The last hold that a body or comment states, `false` if it ends by lifting one, or nothing. */
export function readHold(markdown: string, origin: Origin): string | false | undefined {
  if (!MAY_HOLD.test(markdown) && !origin.tasks?.size) return undefined;
  const reading = newReading(origin, true);
  const blocks = withParagraphs(parseMarkdown(markdown));
  let hold: string | false | undefined;
  let heading: string | undefined;
  let label = "";
  for (const [i, block] of blocks.entries()) {
    if (/^h\d$/.test(block.type)) {
      heading = linesOf(reading, childrenOf(block)).join(" ").slice(0, WINDOW);
      label = heading;
      continue;
    }
    const lines = linesOfBlock(reading, block);
    const isList = /^[uo]l$/.test(block.type);
    const leadsIn = block.type === "p" && /^[uo]l$/.test(blocks[i + 1]?.type ?? "");
    // Entries under "Blocked by" are what blocks, unless they only explain the issues named there.
    const blockers = BLOCKED_BY.test(label) && !lines.some((line) => namesWork(line, origin) || NOTHING.test(line));
    if (blockers && lines[0] && !leadsIn) hold = clip(`blocked by: ${lines[0].replace(/[.!]+$/, "")}`, MAX_HOLD);
    const mayBeBare = heading === undefined || OWN_HEADING.test(heading) ? !isList : STATUS_HEADING.test(heading);
    for (const [n, line] of lines.entries()) {
      const isLabel = (leadsIn && n === lines.length - 1 && !/[.!]$/.test(line)) || BLOCKED_BY.test(line);
      for (const sentence of isLabel ? [] : line.split(/(?<=[.!?]) /))
        hold = holdIn(sentence, mayBeBare, origin) ?? hold;
    }
    label = block.type === "p" ? (lines.at(-1) ?? "").slice(0, WINDOW) : "";
  }
  return hold;
}

const IN_TITLE = new RegExp(`[[(](${PARKED}|blocked)[\\])]|^\\W*(${PARKED}|blocked):`, "i");

/** The hold that a title is tagged with: "[On hold] Dark mode". */
export function holdInTitle(title: string): string | undefined {
  const [, bracketed, leading] = IN_TITLE.exec(plain(title)) ?? [];
  return (bracketed ?? leading)?.toLowerCase();
}
