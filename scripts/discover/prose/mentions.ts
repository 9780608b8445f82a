/** Notes the sentences that name an issue and gave no relation with it, for the caller to judge. */

import type { Key } from "../references.ts";
import { clip, MAX_QUOTE, plain } from "../text.ts";
import { type Mention, type Reading, WINDOW } from "./claims.ts";
import { type Group, namedIn } from "./groups.ts";
import { quoteOf, type Sentence } from "./sentences.ts";
import { MENTIONS, SUSPECT } from "./words.ts";

/** Looks like a reference, but to a server that is never asked, to a repository with no owner, or to more issues than a range may hold. */
const UNFOLLOWED = /https?:\/\/[^\s/]{1,100}\/\S{1,200}\/(?:issues|pull|merge_requests)\/\d|#\d+[-–]#\d|\w\w#\d+\b/;

/** Enough of a sentence's issues to tell whether it matters. */
const MAX_NAMED = 100;

/** A reference that its own words call context, or finished. */
const isPassing = ({ lead, tail, form }: Group) =>
  form === "comment" ||
  MENTIONS.test(lead) ||
  /\b(?:closed|shipped|done),? $/i.test(lead) ||
  /^[ ,(]+(?:now )?(?:closed|merged)\)/i.test(tail);

/** "Related:" speaks for the whole sentence. */
const LABELS_ALL = /^\W*[\w ]{1,20}: $/;

/** `setting` is what the line's place makes of a sentence whose own words say nothing. */
export function noteMentions(reading: Reading, sentences: Sentence[], subject: Key[], setting: Mention["kind"]): void {
  for (const sentence of sentences) {
    const { groups, text, shown } = sentence;
    const unread = groups.filter(({ isSelf, role, cue }) => !isSelf && (!role || cue?.relation.ifPr));
    const [first] = unread;
    if (first) {
      const isAside =
        unread.every(isPassing) || (first === groups[0] && LABELS_ALL.test(first.lead) && isPassing(first));
      const isUnclear = setting === "unclear" || SUSPECT.test(text);
      const others = [subject, ...groups.filter(({ role }) => role).map(({ keys }) => keys)];
      reading.mentions.push({
        quote: quoteOf(sentence, first),
        keys: unread.flatMap(({ keys }) => keys).slice(0, MAX_NAMED),
        others: others.flatMap((keys) => keys.slice(0, MAX_NAMED)).slice(0, MAX_NAMED),
        kind: isAside && !SUSPECT.test(first.lead) ? "aside" : isUnclear ? "unclear" : setting,
      });
    } else if (
      (setting === "unclear" || SUSPECT.test(text)) &&
      groups.every(({ isSelf }) => isSelf) &&
      UNFOLLOWED.test(text)
    ) {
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
