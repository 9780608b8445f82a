/** Whether an item is called an umbrella: a heading over work, and not the work itself. */

import type { Item } from "../items.ts";
import { anyOf } from "../text.ts";
import { meaningOf } from "./labels.ts";

/** What may open a title before its first word: emoji, and tags such as `[Q3]`. */
const OPENING = String.raw`^\W*(?:\[[^\]]{1,30}\] ?){0,3}\W*`;
const NOUN = "epic|[ée]pic[oa]|épopée|umbrella|meta|tracking|tracker|roadmap|initiative|milestone|master|parent";

/** The `3` of "Epic 3:", or the `(v2)` of "Roadmap (v2):". */
const SERIAL = String.raw`(?: ?[\w.-]{0,6}\d| ?\([^()]{1,30}\))?`;
const SEPARATOR = String.raw` ?(?:[\]:)—–]| -)`;

const UMBRELLA_TITLE = anyOf(
  `${OPENING}(?:(?:${NOUN})${SERIAL}|epic [\\w.-]{1,6})${SEPARATOR}`,
  String.raw`\bumbrella\b(?! (?:chart|header|app|project|package|crate|framework|module))`,
  String.raw`\b(?:tracking|meta|master|parent)[ -]?(?:issue|bug|ticket|epic)\b`,
  String.raw`(?:\bepic|\broadmap|\(tracking\))\W*(?:$|[:(—–])`,
  "エピック|ロードマップ|路线图|总览",
);

/** With no list and at most one issue in its body, a "Rollout plan" is the task of writing one. */
const PLAN_TITLE = /\b(?:(?:overall|master|consolidated|remediation|rollout|execution) plan|follow-?ups)\b/i;
const listsWork = (body: string) =>
  /^[ \t]{0,8}(?:[-*+|]|\d+[.)]) /m.test(body) || (body.match(/#\d|\/(?:issues|pull)\/\d/g)?.length ?? 0) > 1;

/** "Update the roadmap" is a task. */
const WORK_ON_IT =
  /^(?:\w+(?:\([\w -]+\))?: )?(?:update|refine|add|fix|remove|document|write|draft|publish|support|show)\b/i;

const isMark = (word: string) =>
  meaningOf(word) === "epic" || /^(?:\w+\W+)?(?:metabug|tracking(?:\W+issue)?)$/i.test(word);

/** Whether an item's title, labels or type call it an umbrella. */
export function isUmbrella({ isPr, labels, type = "", title, body }: Item): boolean {
  const isTitled = UMBRELLA_TITLE.test(title) || (PLAN_TITLE.test(title) && listsWork(body));
  return !isPr && ([...labels, type].some(isMark) || (isTitled && !WORK_ON_IT.test(title)));
}
