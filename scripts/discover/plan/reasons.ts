/**
 * Finds what an issue that is marked as blocked says it waits on, besides other issues. The mark already says that it
 * waits, so looser words count here than would make a hold by themselves.
 */

import type { Item } from "../items.ts";
import { tasksIn } from "../prose/tasks.ts";
import { anyOf, plain } from "../text.ts";
import { taskIssuesOf } from "./origins.ts";

const WAITS_ON = "blocked (?:by|on|until)|(?:wait(?:s|ing)?|depend(?:s|ent|ing)) (?:on|for)|awaiting";
const CUE = new RegExp(
  String.raw`\b(?:${WAITS_ON}|(?:blocked|blockers?|dependencies|prerequisites?)(?=:|$))\b:? ?(.*)`,
  "i",
);

/** "Needs" opens most requirements, so it counts only before someone else's word. */
const NEEDS_WORD =
  /\b(?:needs?|requires?|pending) ((?:[\w'’-]+ ){0,3}(?:approval|sign-?off|decision|go-ahead|legal review|security review|credentials|contract)\b.*)/i;

const STILL_NEEDS = /\b(?:also|still) (?:needs?|requires?) (?!to )(.*)/i;

/** "Legal has not signed yet". */
const OUTSIDER = /\b((?:legal|vendor|supplier|partner|upstream)\b.{0,40}(?:n['’]t|\b(?:not|yet to|has to|must))\b.*)/i;

/** "We cannot ship it until the vendor answers". */
const NOT_UNTIL = /\b(?:can ?not|can['’]t|won['’]t|do not|don['’]t)\b.{0,60}? (?:until|before|without) (.*)/i;

const IS_OVER =
  /\b(?:no longer|not|was|were|previously|formerly) (?:\w+ )?(?:blocked|wait|depend|await|need|requir)|\?$/i;
const LIFTS = /\b(?:unblocked|no longer blocked|not blocked any ?more)\b/i;
const NOTHING = /^\W*(?:$|(?:none|nothing|no|n\/?a)\b)/i;
const HIDDEN = /<!--[\s\S]*?(?:-->|$)|(```|~~~)[\s\S]*?(?:\1|$)|~~[^~\n]*~~|(?:^|\n) *>(?! *\[!).*/g;

const REFERENCE = anyOf(String.raw`#\d+\b`, String.raw`\bGH-\d+`, String.raw`/(?:issues|pull)/\d+`);
const ENDS_IN_REFERENCE = new RegExp(`(?:${REFERENCE.source}|\\d)\\W*$`, "i");
const namesWork = (text: string, item: Item) =>
  REFERENCE.test(text) || tasksIn(text).some((task) => taskIssuesOf(item)?.get(task));

/** The first of "#2, #3 and the audit" that is no issue. Words that go on from an issue only describe it. */
function firstOther(objects: string, item: Item): string | undefined {
  const parts = objects
    .replace(/\([^()#]*\)/g, "")
    .split(/,? (?:and(?: also)?|plus|as well as|[&+]) |[,;] (?=the |an? )/i);
  for (const part of parts) {
    if (!namesWork(part, item)) return NOTHING.test(part) ? undefined : part;
    if (!ENDS_IN_REFERENCE.test(part)) return undefined;
  }
  return undefined;
}

/** No statement is longer, and a longer line would slow the patterns. */
const MAX_LINE = 400;

/** The last reason that a text gives, `false` if it ends by lifting the block, or nothing. */
function reasonIn(markdown: string, item: Item): string | false | undefined {
  let reason: string | false | undefined;
  let isListing = false;
  for (const raw of markdown.replace(HIDDEN, "").split(/\r?\n/)) {
    const [marker = "", box] = /^\s*(?:[-*+]|\d+[.)]) (?:\[(.)\] )?/.exec(raw) ?? [];
    const line = plain(raw.slice(marker.length, MAX_LINE).replace(/^#+ |[*_`]/g, ""));
    if (!line || /x/i.test(box ?? "")) continue;
    if (marker && isListing && !CUE.test(line)) {
      if (!/^\s/.test(marker) && !namesWork(line, item) && !NOTHING.test(line)) reason = line;
      continue;
    }
    if (!marker) isListing = CUE.exec(line)?.[1] === "";
    for (const sentence of line.split(/(?<=[.!?]) /)) {
      const objects = IS_OVER.test(sentence)
        ? ""
        : [CUE, NEEDS_WORD, STILL_NEEDS, NOT_UNTIL, OUTSIDER].map((cue) => cue.exec(sentence)?.[1]).find(Boolean);
      reason = LIFTS.test(sentence) ? false : ((objects ? firstOther(objects, item) : undefined) ?? reason);
    }
  }
  return reason;
}

/** What an item's body and comments last said that it waits on, if that is no issue. */
export function otherReason(item: Item): string | undefined {
  const said = [item, ...item.comments].map(({ body }) => reasonIn(body, item));
  return (said.findLast((reason) => reason !== undefined) || undefined)?.replace(/[\s.!]+$/, "");
}
