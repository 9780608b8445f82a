/** Notes the sentences that name an issue and gave no relation with it, for the caller to judge. */

import type { Key } from "../references.ts";
import { clip, MAX_QUOTE, plain } from "../text.ts";
import { type Mention, type Reading, WINDOW } from "./claims.ts";
import { namedIn } from "./groups.ts";
import { quoteOf, type Sentence } from "./sentences.ts";
import { MENTIONS, SUSPECT } from "./words.ts";

/** Looks like a reference, but to a server that is never asked, or to more issues than a range may hold. */
const UNFOLLOWED = /https?:\/\/[^\s/]{1,100}\/\S{1,200}\/(?:issues|pull|merge_requests)\/\d|#\d+[-–]#\d/;

/** Enough of a sentence's issues to tell whether it matters. */
const MAX_NAMED = 100;

/** `setting` is what the line's place makes of a sentence whose own words say nothing. */
export function noteMentions(reading: Reading, sentences: Sentence[], subject: Key[], setting: Mention["kind"]): void {
  for (const sentence of sentences) {
    const { groups, text, shown } = sentence;
    const unread = groups.filter(({ isSelf, role, cue }) => !isSelf && (!role || cue?.relation.ifPr));
    const isUnclear = setting === "unclear" || SUSPECT.test(text);
    const [first] = unread;
    if (first) {
      const isAside = unread.every(({ lead, form }) => form === "comment" || MENTIONS.test(lead));
      const others = [subject, ...groups.filter(({ role }) => role).map(({ keys }) => keys)];
      reading.mentions.push({
        quote: quoteOf(sentence, first),
        keys: unread.flatMap(({ keys }) => keys).slice(0, MAX_NAMED),
        others: others.flatMap((keys) => keys.slice(0, MAX_NAMED)).slice(0, MAX_NAMED),
        kind: isUnclear ? "unclear" : isAside ? "aside" : setting,
      });
    } else if (isUnclear && groups.every(({ isSelf }) => isSelf) && UNFOLLOWED.test(text)) {
      reading.mentions.push({ quote: clip(shown, MAX_QUOTE), keys: [], others: [], kind: "unclear" });
    }
  }
}

/** An arrow, or a branch of a tree that is drawn in text. */
const DRAWN = /[-=─]>|[→←↓▶►├└]/;

/** Code states nothing, but people draw their dependency graphs in it. */
export function noteDrawings(reading: Reading, code: string): void {
  if (!DRAWN.test(code) && !/\bdepends\b/i.test(code)) return;
  for (const line of code.split("\n").map((text) => plain(text.slice(0, WINDOW * 2)))) {
    const keys = namedIn(line, reading.origin).slice(0, MAX_NAMED);
    const isStated = (keys.length > 1 && SUSPECT.test(line)) || /[├└]|\w\["?.*#\d/.test(line);
    if (keys.length === 0 || !(isStated || (keys.length > 1 && DRAWN.test(line)))) continue;
    reading.mentions.push({ quote: clip(line, MAX_QUOTE), keys, others: [], kind: "listed" });
  }
}
