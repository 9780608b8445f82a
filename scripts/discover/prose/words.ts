/** The words that state, deny or soften a relation. */

import { anyOf } from "../text.ts";
import {
  AFTER,
  BASED_ON,
  BEFORE,
  BLOCKS,
  CHILDREN,
  CLOSED_BY,
  CLOSES,
  DUPLICATES,
  NEEDS,
  PARENT,
  type Relation,
} from "./claims.ts";
import { RELATED } from "./languages.ts";

/** Nouns for a piece of work. */
export const WORK = `(?:issues?|prs?|pull requests?|tasks?|tickets?|epics?|stor(?:y|ies)|changes?|patch(?:es)?|work|features?|fix(?:es)?|ones?|items?|branch|specs?|bugs?|effort|slice|sub-?(?:task|issue)s?)`;

/** Verbs for getting work done, as they stand before "after", "before" or "until". */
export const ACT = `(?:merg(?:e[sd]?|ing)|land(?:s|ed|ing)?|ship(?:s|ped|ping)?|start(?:s|ed|ing)?|begins?|do|done|go(?:es)?(?: in)?|comes?|proceeds?|continues?|resumes?|close[sd]?|finish(?:e[sd])?|complete[sd]?|implement(?:ed)?|review(?:ed)?|tackled?|pick(?:ed)?(?: up)?|work(?:ed)? on|deploy(?:ed)?|appl(?:y|ied)|sequenced|scheduled?|queued|resolved?|addressed|happen|revisit(?:ed)?|move(?: forward)?|rebase)`;

/** What follows a reference in "once #11 is merged". */
export const IS_DONE = `(?:(?:is|are|has|have|gets?)(?: been)?(?: both| all| fully)? (?:merged|done|in|closed|completed?|finished|resolved|fixed|landed|shipped|released|ready|implemented)|lands?|merges?|ships?|closes?|completes?|goes in)`;
export const CANNOT = `(?:can ?not|can't|(?:do|does|should|must|wo|will)(?: not|n't)|not to)`;
export const ARROW = `(?:-{1,2}>|={1,2}>|─{1,3}[>▶►]|[→⟶➜➔➝⇒⇨]|➡\ufe0f?)`;

/** Ends a noun that introduces references: "Blockers:", "the parent of this issue is". */
const NAMED = `(?:\\(s\\))?(?: ${WORK}(?:\\(s\\))?)?(?: (?:of|for|in) this(?: ${WORK})?| here)?(?: ?[:=—–→]| -| is\\b| are\\b|(?= $))`;

/**
 * What may stand between a cue and its reference:
 * `tight` a noun such as "PR"; `sourced` also "the parser from"; `loose` any short noun phrase;
 * `clause` is sourced, and the reference may go on as a subject ("until #11 lands").
 */
export type Reach = "tight" | "sourced" | "loose" | "clause";

/** The words that state a relation. Where two overlap, the one that starts first wins, then the one listed first. */
export const CUES: [Relation, Reach, string][] = [
  [
    NEEDS,
    "clause",
    `${CANNOT}(?: really| yet)?(?: be)? (?:${ACT}|work|fixed|tested|built|pass)(?: yet| much| anything)?(?: here)? (?:until|till|before|without)`,
  ],
  [
    NEEDS,
    "clause",
    "(?:blocked|on hold|hold(?:ing)?(?: off)?|wait(?:s|ing)?|paused|parked|deferred|postponed|(?:as |in )?(?:a )?draft|(?<=^ |leaving |keeping )open) (?:until|till|pending)",
  ],
  [NEEDS, "clause", "(?:unblocked|ready|actionable|possible) (?:once|after|when)"],
  [
    BLOCKS,
    "loose",
    "(?:(?:blocker|pre-?req(?:uisite)?|precondition)s? (?:for|of|to)|dependency (?:for|of))(?! this\\b)",
  ],
  [BLOCKS, "clause", "(?:required|needed) before"],
  [
    BLOCKS,
    "tight",
    `(?:required|needed) (?:by|for)|depended (?:up)?on by|dependents${NAMED}|dependent ${WORK}:|downstream(?: dependencies| ${WORK})?:`,
  ],
  [
    NEEDS,
    "loose",
    "depends?[ _-]?(?:up)?on|depend[ea]nt (?:up)?on|dependenc(?:y|ies) (?:up)?on|(?<=is |are )depending on",
  ],
  [
    NEEDS,
    "loose",
    "(?:un)?blocked[ _-]?by|blocked (?:upstream (?:by|on)|on|behind)|blocking on|gated (?:on|by|behind)|held up by|stuck behind|contingent (?:up)?on",
  ],
  [NEEDS, "loose", "wait(?:s|ing)?[ -](?:on|for)"],
  [
    NEEDS,
    "loose",
    `(?:depends|dependenc(?:y|ies)|deps?|blockers?|pre-?req(?:uisite)?s?|preconditions?|predecessors?)${NAMED}|blocking (?:issues|prs|dependencies):|blocked:`,
  ],
  [NEEDS, "sourced", "requires?|needs?|rel(?:y|ies) (?:up)?on|await(?:s|ing)|pending(?!:)"],
  [
    AFTER,
    "sourced",
    "(?:stack(?:s|ed)|builds?|built|building|based|sits|rebased) on top of|stack(?:s|ed)[ -](?:on|onto|atop|upon)|buil(?:ds|t) (?:up)?on|on top of|(?:parent|base) (?:pr|pull request):?",
  ],
  [
    AFTER,
    "clause",
    `(?<!\\b(?:an?|the) )(?:${ACT} and )?${ACT}(?: only| right| strictly)?[ -](?:after|once|when|as soon as)`,
  ],
  [BASED_ON, "tight", "(?:re)?based (?:on|onto|upon|off(?: of)?)"],
  [BEFORE, "clause", `(?<!\\b(?:an?|the) )(?:${ACT} and )?${ACT}(?: first)? (?:before|ahead of|prior to)`],
  [BLOCKS, "tight", "(?:un)?block(?:s|ing)?"],
  [BLOCKS, "tight", "gates|precedes|unlocks|enables"],
  [
    CHILDREN,
    "tight",
    `(?:children|child ${WORK}|sub[ -]?(?:issue|task)s?|tasks|task ?list|work items|stories)${NAMED}(?<!sub[ -]?(?:issue|task) )`,
  ],
  [
    CHILDREN,
    "tight",
    "tracks|consists of|(?:split|broken)(?: up| down)? into|(?:parent(?: issue)? of|umbrella(?: issue)? for)(?! this\\b|[^:]*:)",
  ],
  [
    PARENT,
    "loose",
    `(?:part|(?:part|slice|phase) \\d+(?:/\\d+)?)[ -]of|(?:child(?: ${WORK})?|sub[ -]?(?:issue|task|ticket)) (?:of|for|under|to)`,
  ],
  [PARENT, "loose", "(?:parent(?: issue| epic)?|epic):"],
  [
    PARENT,
    "tight",
    `under(?= (?:the )?epic)|tracking issue for [\\w ]{1,40}:|tracked[ -](?:in|by|under)|belongs (?:to|under)|(?:parent(?: (?!of|for|is|commit|branch|class|component)\\w+)?|epic(?: link)?|umbrella|(?:tracking|meta)[ -]issue)${NAMED}`,
  ],
  [
    CLOSED_BY,
    "tight",
    "(?:fixed|done|resolved|closed|merged|implemented|completed|landed|shipped|addressed|delivered|solved) (?:in|by|via|through)|(?:fixed|resolved|closed|shipped|landed) with",
  ],
  [CLOSES, "tight", "close[sd]?|fix(?:e[sd])?|resolve[sd]?"],
  [DUPLICATES, "tight", "dup(?:licate|e)? of"],
];

export const NEGATION = /\b(?:not|no|never|nothing|none|neither|nor|non|without|cannot)\b|n't\b/i;

/** Words that suppose, soften or report a statement. */
export const HEDGE =
  /\b(?:if|unless|whether|whichever|either|might|may|maybe|perhaps|possibl[ey]|potential(?:ly)?|probabl[ey]|likely|could|would|ideally|preferably|optional(?:ly)?|soft(?:ly)?|weak(?:ly)?|loosely|partial(?:ly)?|partly|mostly|think|thought|guess|suspect|wonder(?:ing)?|assum(?:e|ed|ing)|suppose|supposedly|allegedly|apparently|wrong(?:ly)?|mistakenly|incorrectly|seems?|appears?|hopefully|in case|sort of|kind of|says?|said|claims?|wrote)\b|'d\b/i;

/** Words that introduce an example or an earlier state. */
export const NOT_MEANT =
  /\b(?:e\.g\.|for (?:example|instance)|examples?:|such as|syntax:|format:|(?:previously|formerly|originally|was|old|removed):)/i;
export const PAST = /\b(?:was|were|had|used to|previously|formerly|originally|initially)\b/i;

/** Words that make a sequence a story or a mapping, and no plan. */
export const HISTORY =
  /\b(?:renumber\w*|renamed?|moved|migrated|transferred|replace[sd]|supersede[sd]|dup(?:licate)?s?|folded|merged into|became|split|mapping|maps|backport\w*|cherry-?pick\w*|revert\w*|regress\w*|history|timeline|bisect\w*|went|reopened|re-?filed|caused|broke|crash\w*|fail\w*|priority|ranking|was|were)\b/i;

/** Words before a reference that make it a mere mention. */
export const MENTIONS = anyOf(
  String.raw`\b(?:cf|refs?|references?|related|relates|like|unlike|similar|per|context|linked|discussed|designed|described|identified|mentioned|reported|noted|found|introduced|caused|regress\w*|repro\w*|duplicates?|supersede[sd]|replace[sd]|moved|follow[- ]?up|parallel|independent|conflicts?|overlaps?|unrelated|out of scope)\.?(?: (?:to|in|by|of|with|on|from|an?|the|issues?|PRs?|bug|work))*:? $`,
  String.raw`(?:^|[(,;—–]| -)\W*(?:also )?see\b|^(?:i|we)\b|\be\.g\.`,
  `(?<![a-z])(?:${RELATED})(?: (?:com|con|[aà]|mit|auch|aussi))? ?(?:issues?|PRs?)? ?:? ?$`,
);

/** Words that make a sentence worth a second look when nothing could be read from it. */
export const SUSPECT = anyOf(
  String.raw`\b(?:depend|(?:un)?block(?:s|ed|er|ing)?\b|pre-?req|wait(?:s|ing)? (?:on|for|until)|requires|needs? (?:PR |issue )?#|stacked|gated|(?<!as )part of|sub-?(?:issue|task)|based on|towards? #|on hold)`,
  `\\b${ACT} (?:first|after|before|until|once)\\b`,
  `\\d ?(?:${ARROW}|←|<-) ?(?:PR )?#`,
);
