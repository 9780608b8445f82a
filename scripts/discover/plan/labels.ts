/** What an item's labels mean. */

import type { Item } from "../items.ts";
import { plain } from "../text.ts";

export const isLabelled = (item: Item, pattern: RegExp) => item.labels.some((label) => pattern.test(labelWords(label)));

/** A label as lower-case words, without its punctuation and emoji: `🚧 Status: In-Progress` is `status in progress`. */
function labelWords(label: string): string {
  return label
    .replace(/(?<!\w):\w+:(?!\w)/g, " ")
    .toLowerCase()
    .replace(/[^a-z\d]+/g, " ")
    .trim();
}

/** What a label or a board's column can say of an issue. */
export type Meaning = "in_progress" | "parked" | "blocked" | "blockedFor" | "unready" | "done" | "epic";

/** The group that a label may name before its value, as in `status: blocked` and `kind/epic`. */
const GROUP = "(?:status|state|stage|workflow|kanban|lifecycle|resolution|triage|agent|type|kind|is|s|\\d+) ";

const MISSING =
  "(?:more )?(?:info|information|details|triage|decision|clarification|discussion|design|repro|reproduction|spec|feedback|input|approval|refinement|grooming|response|reply)";

/** Matched against a label's words, whole. The first that fits wins. */
const MEANINGS = (
  [
    [
      "in_progress",
      "(?:work )?in ?progress|wip|doing|working|started|ongoing|underway|in (?:work|development|dev|review|flight|qa|testing)|under (?:development|review)",
    ],
    ["in_progress", "(?:\\w+ )?(?<!not |un )claimed(?: by .+)?|(?:awaiting|waiting (?:on|for)|ready for|code) review"],
    [
      "parked",
      "(?:on ?|do not merge )?hold|not now|back ?burner|paused|parked|stalled|shelved|deferred(?: .+)?|postponed|ice ?box|someday(?: maybe)?|later|future|won ?t ?(?:fix|do)|not planned|do not start|invalid|duplicate",
    ],
    ["blocked", "blocked(?: by)?(?: (?:dependency|dependencies|deps?|(?:an)?other issue|issue))?"],
    [
      "blockedFor",
      "blocked .+|(?:upstream|externally) blocked|waiting|(?:waiting|awaiting) .+|pending (?:upstream|external|vendor).*",
    ],
    ["unready", `(?:needs?|pending) (?:\\w+ )?${MISSING}|${MISSING} (?:needed|required)|untriaged|not ready`],
    ["done", "done|completed?|fixed|resolved|implemented|shipped|released|merged"],
    ["epic", "epic|umbrella|(?:tracking|meta) issue|initiative"],
  ] satisfies [Meaning, string][]
).map(([meaning, words]) => ({ meaning, pattern: new RegExp(`^(?:${GROUP})?(?:${words})$`) }));

/** What a label, a Project status or an issue type means for a plan, if anything. */
export function meaningOf(label: string): Meaning | undefined {
  const words = labelWords(label);
  return MEANINGS.find(({ pattern }) => pattern.test(words))?.meaning;
}

/** An item's labels and Project statuses that mean something, each as a reader is told of it. */
export function marksOf({ labels, stages = [] }: Item): { meaning: Meaning; said: string }[] {
  const marks = (names: string[], verb: string) =>
    names.flatMap((name) => {
      const meaning = meaningOf(name);
      return meaning ? [{ meaning, said: `${verb} ${plain(name)}` }] : [];
    });
  return [...marks(labels, "labelled"), ...marks(stages, "marked")];
}

/** The words in priority labels, by rank. P0 to P4 is the commonest scale, so the words line up with it. */
const PRIORITY_WORDS = [
  /critical|urgent|blocker|highest/,
  /high|important soon/,
  /medium|med|normal|important longterm/,
  /\blow\b/,
  /lowest|backlog/,
];

/** A label's rank, or -1. `p5.js` is a name. */
function rankOf(label: string): number {
  const words = labelWords(label);
  const digit = /^(?:(?:priority|prio|pri) ?p?|p ?)(\d)\b/.exec(words)?.[1];
  if (digit) return /\d\.\w/.test(label) ? -1 : Number(digit);
  const isPriority = /^(?:priority|prio|pri|p) | (?:priority|prio)$/.test(words);
  return isPriority ? PRIORITY_WORDS.findIndex((word) => word.test(words)) : -1;
}

/** The most urgent rank among the labels, lower first: `P1` and `priority:high` are both 1. */
export function priorityOf(labels: string[]): number | undefined {
  const ranks = labels.map(rankOf).filter((rank) => rank >= 0);
  return ranks.length > 0 ? Math.min(...ranks) : undefined;
}
