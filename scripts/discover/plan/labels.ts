/** What an item's labels mean. */

import type { Item } from "../items.ts";

export const isLabelled = (item: Item, pattern: RegExp) => item.labels.some((label) => pattern.test(labelWords(label)));

/** A label as lower-case words, without its punctuation and emoji: `🚧 Status: In-Progress` is `status in progress`. */
function labelWords(label: string): string {
  return label
    .replace(/(?<!\w):\w+:(?!\w)/g, " ")
    .toLowerCase()
    .replace(/[^a-z\d]+/g, " ")
    .trim();
}

/** Matched against a label's words. */
export const IN_PROGRESS_LABEL =
  /^(?:(?:status|state|stage|workflow|kanban|s|\d+) )?(?:(?:work )?in ?progress|wip|doing|started|ongoing|underway|in (?:development|dev|review|flight)|under (?:development|review))$/;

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
