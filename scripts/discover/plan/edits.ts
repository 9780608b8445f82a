/** The edges that the caller adds or drops. An addition stands only on words that are in a text that was read. */

import type { Item, Tracker } from "../items.ts";
import { findPassage, visibleForms } from "../markdown/passages.ts";
import { namedIn } from "../prose/groups.ts";
import { GITHUB, type Key, keyOf, numberOf } from "../references.ts";
import { parseReference } from "../request.ts";
import { MAX_QUOTE } from "../text.ts";
import { originalOf } from "./abandoned.ts";
import type { Link } from "./link.ts";
import { originOf, textsOf } from "./origins.ts";
import { type Edit, type Scope, SECTION } from "./scope.ts";
import { entriesUnder } from "./sections.ts";

/** An edit's two items. A duplicate stands for its original. */
export function endsOf(tracker: Tracker, { home }: Scope, { from, to }: Edit): [Key, Key] {
  const find = (text: string) => {
    const reference = parseReference(text, GITHUB);
    return originalOf(tracker, keyOf(reference?.repo?.name ?? home, reference?.number ?? text));
  };
  return [find(from), find(to)];
}

/** The edits, with one for each entry of a section. A section that is not found stays as it is. */
export function editsOf(tracker: Tracker, scope: Scope): Edit[] {
  return (scope.edits ?? []).flatMap((edit) => {
    const end = edit.from === SECTION ? "from" : edit.to === SECTION ? "to" : undefined;
    const owner = end && tracker.items.get(endsOf(tracker, scope, edit)[end === "from" ? 1 : 0]);
    const entries = owner ? entriesUnder(owner, edit.words) : [];
    return end && entries.length > 0 ? entries.map(({ key, words }) => ({ ...edit, [end]: key, words })) : [edit];
  });
}

/** What the edits name is read, since either end may hold the words. */
export const editedKeys = (tracker: Tracker, scope: Scope) =>
  editsOf(tracker, scope).flatMap((edit) => endsOf(tracker, scope, edit).filter((key) => numberOf(key) !== SECTION));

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
export function cite(tracker: Tracker, scope: Scope, edit: Edit, name = (key: Key) => key): Link | string {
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

export const between =
  ([from, to]: [Key, Key]) =>
  (link: Link) =>
    link.from === from && link.to === to;

/** The links as the edits leave them. An edit that cannot stand does nothing here: `checkEdits` refuses it. */
export function applyEdits(tracker: Tracker, scope: Scope, links: Link[]): Link[] {
  const { add = [], drop = [] } = Object.groupBy(editsOf(tracker, scope), ({ action }) => action);
  const dropped = drop.map((edit) => between(endsOf(tracker, scope, edit)));
  const added = add.map((edit) => cite(tracker, scope, edit)).filter((link) => typeof link !== "string");
  return [...links.filter((link) => !link.author || !dropped.some((matches) => matches(link))), ...added];
}
