/** Cuts a line into sentences, and quotes them. */

import { clip, MAX_QUOTE } from "../text.ts";
import type { Origin } from "./claims.ts";
import { findGroups, type Group } from "./groups.ts";

/** A sentence as it is quoted, and as it is parsed: code and quotations blanked, at the same length. */
export interface Sentence {
  shown: string;
  text: string;
  groups: Group[];
}

/** Not after an abbreviation, inside "#11; #12", or before a "That must…" which speaks of the reference just named. */
const SENTENCE_END =
  /(?<=[.!?;])(?<!\b(?:e\.g|i\.e|cf|vs|etc|incl)\.|^[A-Z]{0,2}\d{1,2}\.) (?!(?<=; )#\d+(?:[.;]|$)|(?<=\d\. )That (?:one |PR )?(?:should|must|needs|has) )| [|·•] (?<!\d \| (?=#\d))|[。；] ?/g;

/** Marks that have a plain twin, beyond the full-width ones that Unicode pairs with theirs. */
const PLAIN_MARKS: Record<string, string> = { "’": "'", "、": ",", "【": "[", "】": "]" };

export function splitSentences(line: string, origin: Origin): Sentence[] {
  const blank = (quoted: string) => {
    const mark = quoted[0] === "`" ? "`" : '"';
    return `${mark}${"x".repeat(quoted.length - 2)}${mark}`;
  };
  const masked = line
    .replace(/`[^`]*`|["“][^"“”]{1,200}["”]|(?<!\w)['‘][^'‘’]{1,80}['’](?!\w)/g, blank)
    .replace(/\([^()#]{1,80}\)/g, (note) => note.replace(/[;.] /g, ", "))
    .replace(/[’：（）［］【】，、＃]/g, (mark) => PLAIN_MARKS[mark] ?? mark.normalize("NFKC"));
  const sentences: Sentence[] = [];
  let start = 0;
  for (const { 0: gap, index } of [...masked.matchAll(SENTENCE_END), { 0: "", index: masked.length }]) {
    const text = masked.slice(start, index);
    sentences.push({ shown: line.slice(start, index), text, groups: findGroups(text, origin) });
    start = index + gap.length;
  }
  return sentences;
}

/** The sentence, or in a long one the words that lead up to the group. */
export function quoteOf({ shown }: Pick<Sentence, "shown">, group: Group): string {
  if (shown.length <= MAX_QUOTE) return shown;
  const start = Math.max(0, group.start - MAX_QUOTE / 2);
  return clip(`${start > 0 ? "…" : ""}${shown.slice(start, start + MAX_QUOTE + 1)}`, MAX_QUOTE);
}
