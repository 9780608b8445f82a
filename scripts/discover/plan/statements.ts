/** What an item's body and comments say. */

import type { Item } from "../items.ts";
import type { Box } from "../prose/claims.ts";
import { readText } from "../prose/document.ts";
import type { Key } from "../references.ts";
import { type Link, pairOf } from "./link.ts";

/** What an item's body and comments say, read in order so that a later denial withdraws an earlier statement. */
interface Statements {
  links: Link[];
  denials: Link[];
  withdrawn: Link[];
  doubts: { url: string; quote: string }[];
  duplicateOf?: Key;
  /** The checkboxes of its body. */
  boxes: Box[];
}

/** The walk asks again at every level, and each text is parsed once. */
const statementsCache = new WeakMap<Item, Statements>();

export function statementsOf(item: Item): Statements {
  const cached = statementsCache.get(item);
  if (cached) return cached;
  const [stated, denied] = [new Map<string, Link>(), new Map<string, Link>()];
  const found: Statements = { links: [], denials: [], withdrawn: [], doubts: [], boxes: [] };
  for (const [i, { url, body }] of [item, ...item.comments].entries()) {
    const inComment = i > 0;
    const { claims, doubts, boxes } = readText(body, {
      key: item.key,
      host: item.repo.host,
      isPr: item.isPr,
      isComment: inComment,
    });
    if (!inComment) found.boxes = boxes;
    for (const quote of doubts) found.doubts.push({ url, quote });
    for (const { from, to, kind, quote, denied: isDenied } of claims) {
      if (kind === "duplicate") {
        if (from === item.key) found.duplicateOf = isDenied ? undefined : to;
        continue;
      }
      const link: Link = { from, to, kind, url, quote, author: item.key, inComment };
      const pair = pairOf(link);
      // A reviewer's "this does not fix #1" is an opinion: the description decides what a pull request closes.
      if (isDenied && kind === "closes" && (inComment || stated.has(pair))) continue;
      if (isDenied && stated.delete(pair)) found.withdrawn.push(link);
      if (isDenied) denied.set(pair, link);
      else {
        denied.delete(pair);
        if (!stated.has(pair)) stated.set(pair, link);
      }
    }
  }
  Object.assign(found, { links: [...stated.values()], denials: [...denied.values()] });
  statementsCache.set(item, found);
  return found;
}
