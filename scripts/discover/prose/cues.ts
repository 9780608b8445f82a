/** Finds the words that govern a reference. */

import { anyOf } from "../text.ts";
import { CLOSES, NEEDS, type Relation } from "./claims.ts";
import { AND, AROUND, LABELS, NOUN, THIS } from "./languages.ts";
import { CUES, type Reach, WORK } from "./words.ts";

const ANY_CUE = new RegExp(CUES.map(([, , words]) => `\\b(${words})(?:(?<!\\w)|(?![\\w-]))`).join("|"), "gi");

/** The words that each reach allows between a cue and its reference. */
const TIGHT_FILLER = new RegExp(
  `^[\\W_]{0,6}?(?:(?:both|and|on|the|a|all of|(?:merge|merging|completion|landing) of|open|draft|upstream|parent|umbrella|tracking|following|these|this|${WORK})[ :]+){0,4}[([]?$`,
  "i",
);
const SOURCED_FILLER = /^:? the(?: [^\s,]+){1,5} (?:(?:from |in |\()(?:PR |issue )?|PR |issue |task |child )$/i;
const LOOSE_FILLER = /^:?(?: [^\s,;()]+){1,8} ?\(?(?:PR |issue )?$/i;

/** Words that end a noun phrase, so that a reference after them is not what the cue is about. */
export const FILLER_BREAK = anyOf(
  String.raw`\b(?:none|nothing|no|not|n/a|tbd|see|cf|like|unlike|similar|same|as|per|but|except|than|if|whether|how|what|which|when|where|who|why|since|because|so|after|before|until|is|are|was|were|related|your|discussed|mentioned|reported|described|noted|problem)\b`,
  "(?<!fix|fixes|PR|work|progress|decision) (?:on|for|to|with|about|against|(?<!ed )by) (?:PR |issue )?$",
);

/** A second statement inside what looked like a noun phrase: "Blocked by design and blocks #12". */
const RESTARTS =
  /\b(?:depends?|(?:un)?block(?:s|ed|ing)|requires|needs|closes|fixes (?:PR |issue )?$|resolves|part of|parent:)/i;

/** One choice among others: "do nothing and wait for #11". */
const PROPOSES = /\b(?:and|or|just|acceptable to|fine to|ok to) wait (?:on|for)$/i;

function reaches(reach: Reach, filler: string): boolean {
  if (/[.;)]/.test(filler.slice(0, 3)) || /^:? [—–-] \(/.test(filler)) return false;
  if (TIGHT_FILLER.test(filler)) return true;
  if (reach === "tight" || FILLER_BREAK.test(filler) || RESTARTS.test(filler)) return false;
  return (reach === "loose" ? LOOSE_FILLER : SOURCED_FILLER).test(filler);
}

export interface Cue {
  relation: Relation;
  reach: Reach;
  words: string;
  /** The text before the cue, back to the last reference. */
  head: string;
  /** Nothing but a noun such as "PR" stands between the cue and the reference. */
  direct: boolean;
  isForeign?: boolean;
}

/** A label opens its clause, so that a word of denial before it, in any language, leaves it unread. */
const FOREIGN_LABEL = new RegExp(
  `(?:^|[,;:(|—–]| -)[^\\p{L}\\d]{0,8}(?:${THIS})?(?:${NOUN} ?)?(?:${LABELS.map(([, words]) => `(${words.join("|")})`).join("|")})(?: ?${NOUN})?(?: ?\\([\\w ]{1,20}\\))? ?(?::|[—–→-])? ?(?:${NOUN} ?)?$`,
  "iu",
);

const FOREIGN_AROUND = AROUND.map(([before, after]) => ({
  before: new RegExp(`^[^\\p{L}\\d]*(?:${THIS})?${before} ?$`, "iu"),
  after: new RegExp(`^(?: ?(?:,|${AND}) ?#\\d+){0,20} ?(?:${after})(?![\\p{L}])`, "iu"),
}));

function findForeignCue(lead: string, rest: string): Cue | undefined {
  const cue = { reach: "tight", direct: true, isForeign: true } as const;
  if (FOREIGN_AROUND.some(({ before, after }) => after.test(rest) && before.test(lead)))
    return { ...cue, relation: NEEDS, words: lead, head: "" };
  const match = FOREIGN_LABEL.exec(lead);
  const [relation] = LABELS[(match?.findIndex((text, i) => i > 0 && text !== undefined) ?? 0) - 1] ?? [];
  if (!match || !relation) return undefined;
  const start = match.index + match[0].search(/\p{L}/u);
  return { ...cue, relation, words: lead.slice(start).trim(), head: lead.slice(0, start) };
}

/** Finds the cue that governs the reference at the end of `lead`. "Depends on the fix in" holds two; the outer wins. */
export function findCue(lead: string, rest = ""): Cue | undefined {
  for (const match of lead.matchAll(ANY_CUE)) {
    const [relation, reach] = CUES[match.findIndex((text, i) => i > 0 && text !== undefined) - 1] ?? [];
    const gap = lead.slice(match.index + match[0].length);
    // "Dependency: after #11" says it twice.
    const filler = relation === NEEDS ? gap.replace(/^(?::? after| we have) /, " ") : gap;
    if (!relation || !reach || !reaches(reach, filler)) continue;
    // "Fixed bug (#11)" is a line of a changelog.
    if (relation === CLOSES && /\w \($/.test(filler)) continue;
    const [head, direct] = [lead.slice(0, match.index), TIGHT_FILLER.test(filler)];
    // "Require the ids to be unique (#11)" is a proposal too.
    if (PROPOSES.test(`${head}${match[0]}`) || (!direct && /^\W*require$/i.test(`${head}${match[0]}`))) continue;
    return { relation, reach, words: match[0], head, direct };
  }
  return findForeignCue(lead, rest);
}
