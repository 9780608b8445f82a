/** The issues that are listed under a heading, for an `--add` of a whole section. */

import type { Item } from "../items.ts";
import { outlineOf, walk } from "../markdown/outline.ts";
import { findPassage } from "../markdown/passages.ts";
import { withLineBreaks } from "../markdown/source.ts";
import { namedIn } from "../prose/groups.ts";
import type { Key } from "../references.ts";
import { originOf, textsOf } from "./origins.ts";

/**
 * The first issue of each line under the heading or lead-in with these words, and the line. A heading that has only
 * these words is preferred to one that holds them, so "Open" is not "Open questions".
 */
export function entriesUnder(item: Item, heading: string): { key: Key; words: string }[] {
  const origin = originOf(item, false);
  const blocks = textsOf(item).flatMap(({ body }) => [...walk(outlineOf(withLineBreaks(body), origin))]);
  const holding = blocks.filter(({ title, children }) => children.length > 0 && findPassage(title, heading));
  const exact = holding.filter(({ title }) => findPassage(heading, title));
  const lines = (exact.length > 0 ? exact : holding.slice(0, 1)).flatMap(({ children }) => [...walk(children)]);
  return lines.flatMap(({ text }) => {
    const key = namedIn(text, origin).find((named) => named !== item.key);
    return key ? [{ key, words: text }] : [];
  });
}
