/** Notes the sentences that may state a relation, but are unclear. */

import { anyOf, clip, MAX_QUOTE } from "../text.ts";
import type { Reading } from "./claims.ts";
import { quoteOf, type Sentence } from "./sentences.ts";
import { ACT, ARROW } from "./words.ts";

/** Words that make a sentence worth a second look when nothing could be read from it. */
export const SUSPECT = anyOf(
  String.raw`\b(?:depend|(?:un)?block(?:s|ed|er|ing)?\b|pre-?req|wait(?:s|ing)? (?:on|for|until)|requires|stacked|gated|part of|sub-?(?:issue|task)|based on|towards?\b|on hold)`,
  `\\b${ACT} (?:first|after|before|until|once)\\b`,
  `\\d ?(?:${ARROW}|←|<-) ?(?:PR )?#`,
);

/** Looks like a reference, but to a server that is never asked, or to more issues than a range may hold. */
const UNFOLLOWED = /https?:\/\/[^\s/]{1,100}\/\S{1,200}\/(?:issues|pull|merge_requests)\/\d|#\d+[-–]#\d/;

export function noteDoubts(reading: Reading, sentences: Sentence[], always = false): void {
  for (const sentence of sentences) {
    const unread = sentence.groups.find((group) => !group.isSelf && !group.role);
    if (!always && !SUSPECT.test(sentence.text)) continue;
    if (unread) reading.doubts.push(quoteOf(sentence, unread));
    else if (sentence.groups.every(({ isSelf }) => isSelf) && UNFOLLOWED.test(sentence.text))
      reading.doubts.push(clip(sentence.shown, MAX_QUOTE));
  }
}
