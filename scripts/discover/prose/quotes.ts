/** Finds the words that a caller quotes, in the text that is said to hold them. */

import { clip, MAX_QUOTE, plain } from "../text.ts";
import type { Origin } from "./claims.ts";
import { childrenOf, inlineText, type Markup, parseMarkdown, rawText, withLineBreaks } from "./markdown.ts";

/** A number, a word, or one letter of a script that puts no spaces between words. */
const WORD = /\p{N}+|[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}\p{M}]+|\p{L}/gu;

/** Case, marks and spaces are left out, so that a quote needs no apostrophe or backtick. Numbers stay apart. */
const spell = (word: string) => word.normalize("NFKC").toLowerCase().replace(/^\d+$/, "<$&>");

const HIDDEN = /<!--[\s\S]*?(?:-->|$)|~~[^~\n]{1,500}~~/g;

/** A text as GitHub shows it, which is how a listed mention quotes it. */
function shown(nodes: Markup[], origin: Origin): string {
  const isBlock = (node: Markup) =>
    typeof node !== "string" && /^(?:p|[uo]l|li|blockquote|h\d|t[a-z]+)$/.test(node.type);
  const textOf = (node: Markup) => {
    if (isBlock(node)) return `\n${shown(childrenOf(node), origin)}\n`;
    return typeof node !== "string" && node.type === "pre" ? rawText(node) : inlineText([node], origin);
  };
  return nodes.map(textOf).join("");
}

/** The text without what is hidden or struck out: as it was written, and as it is shown. */
export function visibleForms(markdown: string, origin: Origin): string[] {
  const written = withLineBreaks(markdown).replace(HIDDEN, " ");
  return [written, shown(parseMarkdown(written), origin).replace(/<\/?[a-z][^<>]{0,500}>/gi, " ")];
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
