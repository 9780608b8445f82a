/** The edges that the caller adds or drops. An addition stands only on words that are in a text that was read. */

import { badInput } from "../errors.ts";
import type { Item, Tracker } from "../items.ts";
import { namedIn } from "../prose/groups.ts";
import { findPassage, visibleForms } from "../prose/quotes.ts";
import { GITHUB, type Key, keyOf } from "../references.ts";
import { parseReference } from "../request.ts";
import { clip, listed, MAX_QUOTE } from "../text.ts";
import { originalOf } from "./abandoned.ts";
import type { Draft } from "./draft.ts";
import type { Link } from "./link.ts";
import { originOf, textsOf } from "./origins.ts";
import type { Scope } from "./scope.ts";

/** One edge of an `--add` or `--drop`. Its ends are as the caller wrote them. */
export interface Edit {
  action: "add" | "drop";
  from: string;
  to: string;
  kind: "depends" | "part";
  /** The words that state an added edge. */
  words: string;
}

/** An edit's two items. A duplicate stands for its original. */
function endsOf(tracker: Tracker, { home }: Scope, { from, to }: Edit): [Key, Key] {
  const find = (text: string) => {
    const reference = parseReference(text, GITHUB);
    return originalOf(tracker, keyOf(reference?.repo?.name ?? home, reference?.number ?? text));
  };
  return [find(from), find(to)];
}

/** What the edits name is read, since either end may hold the words. */
export const editedKeys = (tracker: Tracker, scope: Scope) =>
  (scope.edits ?? []).flatMap((edit) => endsOf(tracker, scope, edit));

interface Passage {
  item: Item;
  url: string;
  quote: string;
  inComment: boolean;
  /** What the whole text names. */
  named: Key[];
}

/** The walk asks again at every level, and an edit's many edges share their words. */
const passagesCache = new WeakMap<Item, Map<string, Passage[]>>();

function passagesIn(item: Item, words: string): Passage[] {
  const known = passagesCache.get(item) ?? new Map<string, Passage[]>();
  const find = ({ url, body, place }: ReturnType<typeof textsOf>[number]): Passage[] => {
    const inComment = place === "comment";
    const origin = originOf(item, inComment);
    const forms = visibleForms(body, origin);
    const quote = forms.map((form) => findPassage(form, words)).find(Boolean);
    return quote ? [{ item, url, quote, inComment, named: forms.flatMap((form) => namedIn(form, origin)) }] : [];
  };
  passagesCache.set(item, known.set(words, known.get(words) ?? textsOf(item).flatMap(find)));
  return known.get(words) ?? [];
}

/** The link that an addition asks for, or why it cannot stand. */
function cite(tracker: Tracker, scope: Scope, edit: Edit, name = (key: Key) => key): Link | string {
  const [from, to] = endsOf(tracker, scope, edit);
  if (from === to) return "its two ends are the same issue";
  const missingFrom = (keys: Key[]) => {
    const named = new Set(keys.map((key) => originalOf(tracker, key)));
    return [from, to].filter((end) => !named.has(end));
  };
  const isEnd = ({ key }: Item) => Number(key === from || key === to);
  let refusal: string | undefined;
  for (const item of [...tracker.items.values()].sort((a, b) => isEnd(b) - isEnd(a))) {
    for (const { url, quote, inComment, named } of passagesIn(item, edit.words)) {
      const missing = missingFrom([item.key, ...named]);
      const quoted = namedIn(quote, originOf(item, inComment));
      if (missing.length > 0)
        refusal ??= `the words are in ${url}, which does not name ${missing.map(name).join(" or ")}`;
      else if (quoted.length > 0 && missingFrom(quoted).length === 2 && quote.length < MAX_QUOTE)
        refusal ??= "the words name other issues, and neither of these two";
      else return { from, to, kind: edit.kind, url, quote, author: item.key, inComment, byAgent: true };
    }
  }
  return refusal ?? "the words are in no title, body or visible comment that was read; copy them from the text";
}

const between =
  ([from, to]: [Key, Key]) =>
  (link: Link) =>
    link.from === from && link.to === to;

/** The links as the edits leave them. An edit that cannot stand does nothing here: `checkEdits` refuses it. */
export function applyEdits(tracker: Tracker, scope: Scope, links: Link[]): Link[] {
  const { add = [], drop = [] } = Object.groupBy(scope.edits ?? [], ({ action }) => action);
  const dropped = drop.map((edit) => between(endsOf(tracker, scope, edit)));
  const added = add.map((edit) => cite(tracker, scope, edit)).filter((link) => typeof link !== "string");
  return [...links.filter((link) => !link.author || !dropped.some((matches) => matches(link))), ...added];
}

/** Refuses every edit that cannot stand. `stated` are the links before any edit. */
export function checkEdits({ tracker, name }: Draft, scope: Scope, stated: Link[]): void {
  const refusalOfDrop = ([from, to]: [Key, Key]) => {
    const links = stated.filter(between([from, to]));
    const recorded = links.find(({ author }) => !author);
    if (recorded) return `the tracker itself records it (${recorded.quote}), and only what prose gave can be dropped`;
    if (links.length > 0) return undefined;
    return `no text gave that edge${stated.some(between([to, from])) ? ", though one gave its reverse" : ""}`;
  };
  const refusals = (scope.edits ?? []).flatMap((edit) => {
    const ends = endsOf(tracker, scope, edit);
    const outcome = edit.action === "add" ? cite(tracker, scope, edit, name) : refusalOfDrop(ends);
    const words = edit.words && ` on ${JSON.stringify(clip(edit.words, MAX_QUOTE / 2))}`;
    return typeof outcome === "string"
      ? [`cannot ${edit.action} ${ends.map(name).join(" -> ")}${words}: ${outcome}`]
      : [];
  });
  if (refusals.length > 0) throw badInput(refusals.join("\n  "));
}

/** Warns of additions that are not drawn, and returns what the brief should say of the rest. */
export function reportEdits({ tracker, name, warn }: Draft, scope: Scope, edges: Link[]): string[] {
  const changes = { add: [] as string[], drop: [] as string[] };
  for (const edit of scope.edits ?? []) {
    const ends = endsOf(tracker, scope, edit);
    const drawn = edges.find(between(ends));
    if (edit.action === "drop" || drawn?.byAgent) changes[edit.action].push(ends.map(name).join(" → "));
    else if (!drawn)
      warn(
        `the added edge ${ends.map(name).join(" -> ")} is not drawn: an end is outside the plan, or it closes a cycle`,
      );
  }
  const said = (names: string[], what: string) => (names.length > 0 ? [`${what}: ${listed(names, 4)}`] : []);
  return [
    ...said(changes.add, "the agent's reading of the text"),
    ...said(changes.drop, "dropped by the agent as misread"),
  ];
}
