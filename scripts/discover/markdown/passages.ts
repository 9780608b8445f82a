/** Finds the words that a caller quotes, in the text that is said to hold them. */

import { clip, MAX_QUOTE, plain } from "../text.ts";
import type { Site } from "./inline.ts";
import { outlineOf, walk } from "./outline.ts";
import { withLineBreaks } from "./source.ts";

/** A number, a word, or one letter of a script that puts no spaces between words. */
const WORD = /\p{N}+|[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}\p{M}]+|\p{L}/gu;

/** Case, marks and spaces are left out, so that a quote needs no apostrophe or backtick. Numbers stay apart. */
const spell = (word: string) => word.normalize("NFKC").toLowerCase().replace(/^\d+$/, "<$&>");

const HIDDEN = /<!--[\s\S]*?(?:-->|$)|~~[^~\n]{1,500}~~/g;

/** The text without what is hidden or struck out: as it was written, and as it is shown. */
export function visibleForms(markdown: string, site: Site): string[] {
  const written = withLineBreaks(markdown).replace(HIDDEN, " ");
  return [written, [...walk(outlineOf(written, site))].map(({ text }) => text).join("\n")];
}

export const countWords = (words: string) => words.match(WORD)?.length ?? 0;

/** The passage that has these words in a row, as the text itself writes them. */
export function findPassage(text: string, words: string): string | undefined {
  const wanted = (words.match(WORD) ?? []).map(spell).join("");
  const [starts, ends] = [new Map<number, number>(), new Map<number, number>()];
  let spelled = "";
  for (const { 0: word, index } of text.matchAll(WORD)) {
    starts.set(spelled.length, text[index - 1] === "#" ? index - 1 : index);
    spelled += spell(word);
    ends.set(spelled.length, index + word.length);
  }
  for (let at = wanted ? spelled.indexOf(wanted) : -1; at >= 0; at = spelled.indexOf(wanted, at + 1)) {
    const [start, end] = [starts.get(at), ends.get(at + wanted.length)];
    if (start !== undefined && end !== undefined) return clip(plain(text.slice(start, end)), MAX_QUOTE);
  }
  return undefined;
}
