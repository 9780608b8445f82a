/** Reads plain statements that an issue itself must wait, for a reason that is no other issue. */

import { type Block, outlineOf } from "../markdown/outline.ts";
import { withLineBreaks } from "../markdown/source.ts";
import { anyOf, clip, plain } from "../text.ts";
import { type Origin, WINDOW } from "./claims.ts";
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

/** What each sentence of some blocks says of a hold. `label` is the heading or the line over them. */
function holdsIn(blocks: Block[], origin: Origin, heading?: string, label = heading): (string | false | undefined)[] {
  // Entries under "Blocked by" are what blocks, unless they only explain the issues named there.
  const entries = blocks.filter(({ type, mark }) => (type === "item" || type === "text") && mark !== "x");
  const isOfIssues = entries.some(({ text }) => namesWork(text, origin) || NOTHING.test(text));
  const [blocker] = BLOCKED_BY.test(label ?? "") && !isOfIssues ? entries : [];
  return blocks.flatMap((block, i) => {
    const { type, text, mark, children } = block;
    if (type === "heading") return holdsIn(children, origin, text.slice(0, WINDOW));
    if (type === "quote" && !origin.isComment)
      return holdsIn(
        children.filter((line) => line.type === "text"),
        origin,
        heading,
        "",
      );
    if ((type !== "text" && type !== "item") || mark === "x") return [];
    if (type === "text" && (children.length > 0 || BLOCKED_BY.test(text)))
      return holdsIn(
        children.length > 0 ? children : blocks.slice(i + 1, i + 2),
        origin,
        heading,
        text.slice(0, WINDOW),
      );
    const mayBeBare =
      heading === undefined || OWN_HEADING.test(heading) ? type === "text" : STATUS_HEADING.test(heading);
    const lines = [block, ...children.filter((line) => line.type === "text")];
    const said = lines.flatMap((line) => line.text.split(/(?<=[.!?]) /)).map((each) => holdIn(each, mayBeBare, origin));
    return block === blocker ? [clip(`blocked by: ${text.replace(/[.!]+$/, "")}`, MAX_HOLD), ...said] : said;
  });
}

/** The last hold that a body or comment states, `false` if it ends by lifting one, or nothing. */
export function readHold(markdown: string, origin: Origin): string | false | undefined {
  if (!MAY_HOLD.test(markdown) && !origin.tasks?.size) return undefined;
  return holdsIn(outlineOf(withLineBreaks(markdown), origin), origin).findLast((hold) => hold !== undefined);
}

const IN_TITLE = new RegExp(`[[(](${PARKED}|blocked)[\\])]|^\\W*(${PARKED}|blocked):`, "i");

/** The hold that a title is tagged with: "[On hold] Dark mode". */
export function holdInTitle(title: string): string | undefined {
  const [, bracketed, leading] = IN_TITLE.exec(plain(title)) ?? [];
  return (bracketed ?? leading)?.toLowerCase();
}
