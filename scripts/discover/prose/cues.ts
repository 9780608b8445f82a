/** Finds the words that govern a reference. */

import { anyOf } from "../text.ts";
import { CLOSES, NEEDS, type Relation } from "./claims.ts";
import { CUES, type Reach, WORK } from "./words.ts";

const ANY_CUE = new RegExp(CUES.map(([, , words]) => `\\b(${words})(?:(?<!\\w)|(?![\\w-]))`).join("|"), "gi");

/** The words that each reach allows between a cue and its reference. */
const TIGHT_FILLER = new RegExp(
  `^[\\W_]{0,6}?(?:(?:both|and|on|the|a|all of|(?:merge|merging|completion|landing) of|open|draft|upstream|parent|umbrella|tracking|following|these|this|${WORK})[ :]+){0,4}[([]?$`,
  "i",
);
const SOURCED_FILLER = /^:? the(?: [^\s,]+){1,5} (?:(?:from |in |\()(?:PR |issue )?|PR |issue |task |child )$/i;
const WORK_FILLER = new RegExp(
  `^:?(?: [^\\s,;()]+){0,4} (?:${WORK}|release|rollout|launch|migration|milestone|progress|checklist|follow-?up)(?: (?:tracked )?(?:in|on|from))? \\(?(?:PR |issue )?$`,
  "i",
);
const LOOSE_FILLER = /^:?(?: [^\s,;()]+){1,8} ?\(?(?:PR |issue )?$/i;

/** Words that end a noun phrase, so that a reference after them is not what the cue is about. */
export const FILLER_BREAK = anyOf(
  String.raw`\b(?:none|nothing|no|not|n/a|tbd|see|cf|like|unlike|similar|same|as|per|but|except|than|if|whether|how|what|which|when|where|who|why|since|because|so|after|before|until|is|are|was|were|related|your|discussed|mentioned|reported|described|noted|problem)\b`,
  "(?<!fix|fixes|PR|work|progress|decision) (?:on|for|to|with|about|against|(?<!ed )by) (?:PR |issue )?$",
);

/** A second statement inside what looked like a noun phrase: "Blocked by design and blocks #12". */
const RESTARTS =
  /\b(?:depends?|(?:un)?block(?:s|ed|ing)|requires|needs|closes|fixes (?:PR |issue )?$|resolves|part of|parent:)/i;

function reaches(reach: Reach, filler: string): boolean {
  if (/[.;)]/.test(filler.slice(0, 3)) || /^:? [—–-] \(/.test(filler)) return false;
  if (TIGHT_FILLER.test(filler)) return true;
  const phrase = filler.replace(
    / (?:that|which) (?:is|are|was|were|will be)(?: being)?(?= (?:added|introduced|implemented) )/,
    "",
  );
  if (FILLER_BREAK.test(phrase) || RESTARTS.test(phrase) || reach === "tight") return false;
  return { loose: LOOSE_FILLER, work: WORK_FILLER, sourced: SOURCED_FILLER, clause: SOURCED_FILLER }[reach].test(
    phrase,
  );
}

export interface Cue {
  relation: Relation;
  reach: Reach;
  words: string;
  /** The text before the cue, back to the last reference. */
  head: string;
  /** Nothing but a noun such as "PR" stands between the cue and the reference. */
  direct: boolean;
}

/** Finds the cue that governs the reference at the end of `lead`. "Depends on the fix in" holds two; the outer wins. */
export function findCue(lead: string): Cue | undefined {
  for (const match of lead.matchAll(ANY_CUE)) {
    const [relation, reach] = CUES[match.findIndex((text, i) => i > 0 && text !== undefined) - 1] ?? [];
    const rest = lead.slice(match.index + match[0].length);
    // "Dependency: after #11" says it twice.
    const filler = relation === NEEDS ? rest.replace(/^(?::? after| we have) /, " ") : rest;
    if (!relation || !reach || !reaches(reach, filler)) continue;
    // "Fixed bug (#11)" is a line of a changelog.
    if (relation === CLOSES && /\w \($/.test(filler)) continue;
    return { relation, reach, words: match[0], head: lead.slice(0, match.index), direct: TIGHT_FILLER.test(filler) };
  }
  return undefined;
}
