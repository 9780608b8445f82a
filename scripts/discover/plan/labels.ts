/** What an item's labels mean. */

import type { Item } from "../items.ts";
import { plain } from "../text.ts";
import { present } from "../values.ts";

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
      "(?:on ?|do not merge )?hold|not now|back ?burner|paused|park(?:ed)?|cancell?ed|stalled|shelved|deferred(?: .+)?|postponed|ice ?box|someday(?: maybe)?|later|future|won ?t ?(?:fix|do)|not planned|do not start|invalid|duplicate",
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

const meaningOfWords = (words: string) => MEANINGS.find(({ pattern }) => pattern.test(words))?.meaning;

/** What ends a namespace: `crew:blocked`, `bot/on-hold`, `[crew] blocked`, `crew - blocked`. */
const NAMESPACE_END = /[:/|\]]| [-–—] |\.(?=[a-z]{2})/i;

/** A hyphen alone ends one only before words that cannot be the rest of a name: `crew-blocked`, but not `well-done`. */
const AFTER_HYPHEN = /^([a-z\d]+)[-_](blocked|on.?hold|in.?progress|p\d|priority\b.*)$/i;

/** Each way to read a label as a namespace and a value, in words, the longest value first. */
function namespaced(label: string): { namespace: string; value: string }[] {
  const parts = (AFTER_HYPHEN.exec(label)?.slice(1) ?? label.split(NAMESPACE_END)).map(labelWords).filter(Boolean);
  return parts
    .slice(0, -1)
    .map((namespace, i) => ({ namespace, value: parts.slice(i + 1).join(" ") }))
    .filter(({ namespace }) => !/^(?:not?|non|un|never|was)$/.test(namespace));
}

/** `design:done` and `upstream:fixed` tell how far one side of the work is, and not the issue. */
const ASPECT = /^(?:design|ux|spec|docs?|qa|tests?|review|backport|upstream|translation|research|ci)$/;

/** `area:waiting-room` and `feature/deferred-loading` name a part of the product. */
const TOPIC = /^(?:area|component|module|feature|topic|pkg|package|domain|scope|page)$/;
const NAMES_A_THING = /^(?:blocked|waiting|awaiting|deferred) (?!on |for |by )/;

/** What a label, a Project status or an issue type means for a plan, if anything. Its namespace does not matter. */
export function meaningOf(label: string): Meaning | undefined {
  const inner = namespaced(label).map(({ namespace, value }) => {
    const meaning = TOPIC.test(namespace) && NAMES_A_THING.test(value) ? undefined : meaningOfWords(value);
    return ASPECT.test(namespace) && meaning === "done" ? undefined : meaning;
  });
  return meaningOfWords(labelWords(label)) ?? inner.find(Boolean);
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

/** The words for a priority, by rank. P0 to P4 is the commonest scale, so the words line up with it. */
const PRIORITY_WORDS = [
  /critical|urgent|blocker|highest|very high/,
  /high|important soon|major|\bmust\b/,
  /\bmed|normal|moderate|important longterm|\bshould\b/,
  /(?<!very )\blow\b|minor|\bcould\b|nice to have/,
  /lowest|very low|backlog|trivial/,
];

function rankOfWords(words: string): number | undefined {
  const digit = /^(?:(?:priority|prio|pri) ?p?|p ?)(\d)\b/.exec(words)?.[1];
  if (digit) return Number(digit);
  const isPriority = /^(?:priority|prio|pri|p) | (?:priority|prio)$|^(?:urgent|critical)$/.test(words);
  const rank = isPriority ? PRIORITY_WORDS.findIndex((word) => word.test(words)) : -1;
  return rank < 0 ? undefined : rank;
}

/** A label's rank. `p5.js` is a name, and `phase:P1` a time. */
function rankOf(label: string): number | undefined {
  if (/\d\.\w/.test(label)) return undefined;
  const values = namespaced(label).filter(({ namespace }) => !/^(?:phase|sprint|milestone)$/.test(namespace));
  return present([labelWords(label), ...values.map(({ value }) => value)].map(rankOfWords))[0];
}

/** The most urgent rank among the labels, lower first: `P1` and `priority:high` are both 1. */
export function priorityOf(labels: string[]): number | undefined {
  const ranks = present(labels.map(rankOf));
  return ranks.length > 0 ? Math.min(...ranks) : undefined;
}
