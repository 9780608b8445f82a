/** Reads the tasks and phases that a sentence names in a row: "T012, T013 and Phases 2-4". */

import { DOTTED_ID, KEY_ID, TASK_ID } from "./ids.ts";

export interface Name {
  /** What stands before its id, in the singular and in lower case: `phase`, `story`, `task`. */
  word?: string;
  id: string;
  /** The end of a range. */
  last?: string;
}

export const WORDS = "phase|task|user stor(?:y|ie)|stor(?:y|ie)|milestone|stage|step|sprint|part|section|group|wave";

const NUMBER = String.raw`\d{1,3}(?:\.\d{1,3}){0,4}(?:\.x|[a-z])?`;
const ID = `${TASK_ID}|${NUMBER}|${DOTTED_ID}|${KEY_ID}|[a-z]{1,3}\\d{1,3}`;
const WORDED = String.raw`(?<word>${WORDS}|us(?=[ -]?\d))(?<plural>s)?[ -]?#?(?<own>${ID}|(?<= )[A-Z])`;
const RANGE = String.raw` ?(?:[-–~]|\.\.\.?|through|to) ?(?:(?:${WORDS}|us) ?)?(?<last>${ID})`;
const NAME = new RegExp(
  String.raw`(?:(?<task>${TASK_ID})|${WORDED}|#?(?<bare>${ID}))(?:${RANGE})?(?![\w%]|\.\d)`,
  "iy",
);

/** What may stand between two names. A remark in brackets is passed over, as in "T005 (the schema), T003". */
const AFTER_NAME =
  /(?: \((?!depend|after|requires|needs|blocked|(?:can |in )+parallel)[^()]*\))?(?: (?:complete|completion|tests?|tasks)\b)?/iy;
/** "US4's service (T049)" names only the task. */
const PART = new RegExp(String.raw`['’]s [^().;]{0,60}\((?=${TASK_ID})`, "iy");
const SEPARATOR = / ?[,+&/·、，] ?(?:and )?| and /iy;

/** No one lists more by hand. */
const MAX_NAMES = 200;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The names that a text opens with, and the rest of it. A whole number is a name only if `allowsNumbers`, or after a plural. */
export function namesAt(text: string, allowsNumbers = false): { names: Name[]; rest: string } {
  const names: Name[] = [];
  let [at, end] = [0, 0];
  let series: { word?: string; isPlural: boolean } = { isPlural: allowsNumbers };
  for (let match = matchAt(NAME, text, at); match && names.length < MAX_NAMES; match = matchAt(NAME, text, at)) {
    const { task, word, plural, own, bare = "", last } = match.groups ?? {};
    const isNumber = /^\d/.test(bare);
    if (word) series = { word: word.toLowerCase().replace(/^us$|.*stor.*/, "story"), isPlural: !!plural };
    if (isNumber && !bare.includes(".") && !series.isPlural && text[at - 1] !== "/") break;
    // "after 1.5 seconds" names nothing.
    if (isNumber && /^ (?:ms|s|sec|min|hour|day|week|[kmg]b)[a-z]{0,5}\b/i.test(text.slice(NAME.lastIndex))) break;
    const part = word && matchAt(PART, text, at + match[0].length);
    if (part) {
      at += match[0].length + part[0].length;
      continue;
    }
    const id = task ?? own ?? bare;
    names.push({
      word: word || isNumber ? series.word : undefined,
      id,
      last: task && /^\d/.test(last ?? "") ? `T${last}` : last,
    });
    end = at + match[0].length;
    end += matchAt(AFTER_NAME, text, end)?.[0].length ?? 0;
    const separator = matchAt(SEPARATOR, text, end);
    if (!separator) break;
    at = end + separator[0].length;
  }
  return { names, rest: text.slice(end) };
}
