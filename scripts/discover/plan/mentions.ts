/** Ranks the mentions that gave no edge, so that the caller reads first what is most likely to change the answer. */

import { currentKey, isPending } from "../items.ts";
import type { Mention } from "../prose/claims.ts";
import type { Key } from "../references.ts";
import { cite, clip, MAX_QUOTE } from "../text.ts";
import type { Draft } from "./draft.ts";
import type { PlanNode } from "./format.ts";
import { statementsOf } from "./statements.ts";

/** A mention with its place. Its `keys` are those that no link accounts for. */
export interface Loose extends Mention {
  author: Key;
  url: string;
}

/** The mentions that no link accounts for: those in the plan's items, and those of the plan's items in other open issues. */
export function looseMentions({ tracker, incoming, outgoing }: Draft, nodes: Set<Key>): Loose[] {
  const items = [...tracker.items.values()].filter(
    ({ key, isPr, state }) => nodes.has(key) || (!isPr && state === "open"),
  );
  const neighbours = new Map<Key, Set<Key>>();
  const linkedTo = (key: Key) => {
    if (!neighbours.has(key))
      neighbours.set(key, new Set([...incoming(key).map(({ from }) => from), ...outgoing(key).map(({ to }) => to)]));
    return neighbours.get(key) ?? new Set();
  };
  return items.flatMap((item) =>
    statementsOf(item).mentions.flatMap((mention) => {
      const author = item.key;
      const current = (keys: Key[]) => new Set(keys.map((key) => currentKey(tracker, key)));
      const [named, ends] = [current(mention.keys), current([...mention.keys, ...mention.others])];
      // "#2 may need #3" is about those two, though both are children of the issue that says it.
      ends.delete(author);
      if (mention.kind !== "unclear" || ends.size < 2) ends.add(author);
      const isLoose = (key: Key) =>
        (key !== author || (ends.size > 1 && named.size === 1)) && linkedTo(key).isDisjointFrom(ends);
      const keys = [...named].filter((key) => isLoose(key) && (nodes.has(author) || nodes.has(key)));
      const isUnfollowed = named.size === 0 && mention.kind === "unclear" && nodes.has(author);
      return keys.length > 0 || isUnfollowed ? [{ ...mention, keys, author }] : [];
    }),
  );
}

/** What a mention's own words and place are worth. */
const WEIGHTS = { unclear: 4, listed: 2, plain: 1, aside: 0 };

/** No sentence is read in most languages, so one with such letters may state anything. */
const FOREIGN = /(?!\p{ASCII})\p{L}/u;

/** A line for the caller, and whether an edge from it could change the answer. */
export interface Ranked {
  line: string;
  matters: boolean;
}

/** Orders the mentions. Those of the `childless` umbrellas come first. */
export function rankMentions(draft: Draft, loose: Loose[], nodes: Map<Key, PlanNode>, childless: Set<Key>): Ranked[] {
  const { tracker, survey, name } = draft;
  const isOpen = (key: Key) => nodes.get(key)?.status !== "done" && isPending(tracker, key);
  const seen = new Set<string>();
  const scored = loose.map((mention) => {
    const { kind, keys, others, quote, author } = mention;
    // A wait changes nothing unless both of its ends are unfinished.
    const ends = new Set([...keys, ...others, ...(kind === "listed" ? [author] : [])]);
    const isLive = keys.length === 0 ? isOpen(author) : keys.some(isOpen) && [...ends].filter(isOpen).length > 1;
    const isRead = keys.some((key) => tracker.items.has(key) && isOpen(key));
    const weight = kind === "plain" && FOREIGN.test(quote) ? WEIGHTS.listed : WEIGHTS[kind];
    const mayBeChild = childless.has(author) || keys.some((key) => childless.has(key));
    // An unknown issue that is named again and again in passing is the story behind the plan.
    const isRepeated = weight <= WEIGHTS.plain && !isRead && seen.has(keys.join());
    if (isLive && weight > WEIGHTS.aside && nodes.has(author)) seen.add(keys.join());
    const isWorthReading = nodes.has(author) ? weight > WEIGHTS.aside && !isRepeated : weight > WEIGHTS.plain;
    const matters = mayBeChild || (isLive && isWorthReading);
    const isAsked = childless.has(author) && author === survey.root;
    const order = [isAsked, childless.has(author), mayBeChild, matters, weight, isRead, survey.members.has(author)];
    return { mention, matters, order: order.map(Number) };
  });
  scored.sort((a, b) => b.order.map((value, i) => value - (a.order[i] ?? 0)).find(Boolean) ?? 0);
  const distinct = Map.groupBy(scored, ({ mention }) => `${mention.author} ${mention.quote}`);
  return [...distinct.values()]
    .flatMap((same) => same.slice(0, 1))
    .map(({ mention, matters }) => {
      const place = mention.heading ? `, under ${JSON.stringify(clip(mention.heading, MAX_QUOTE / 3))},` : "";
      return { line: `${name(mention.author)}${place} says ${cite(mention)}`, matters };
    });
}

/** Little enough for an agent to read on every run. */
const MAX_BYTES = 2000;

/** The `unsure:` lines: all of them, or as many of those that matter as fit in 2 KB, with a count of the rest. */
export function formatMentions(mentions: Ranked[], all = false): string[] {
  const lines = mentions.map(({ line }, i) => `unsure: ${line} [${i + 1}]`);
  if (all) return lines;
  const rest = (count: number) => `mentions with no edge that are not listed: ${count}; --mentions lists them all`;
  let room = MAX_BYTES - rest(lines.length).length - 1;
  const shown = lines.filter((line, i) => {
    room -= Buffer.byteLength(line) + 1;
    return room >= 0 && mentions[i]?.matters;
  });
  return shown.length < lines.length ? [...shown, rest(lines.length - shown.length)] : shown;
}
