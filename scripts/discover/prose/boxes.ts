/** What a box is: work, a check of the work, or a line of an issue template. */

import { anyOf } from "../text.ts";

const CHECKS = anyOf(
  String.raw`\b(?:acceptance|criteri(?:a|on)|definition of (?:done|ready)|dod|done (?:when|means)|success (?:metrics|measures)|test plan|how to (?:test|verify)|verification|reproduce)\b`,
  String.raw`^\W*ACs?\W*$`,
  "crit[eéè]r(?:ios?|es?) d|akzeptanzkriterien|abnahmekriterien|验收|完成标准|受け入れ(?:条件|基準)|完了条件",
);

/** Whether a heading stands over checks, such as "Acceptance criteria". */
export const isChecksLabel = (text: string) => CHECKS.test(text);

/** Headings of the boxes that a form asks its writer to tick. */
const FORM_LABEL = anyOf(
  String.raw`\b(?:before (?:you )?(?:post|submit|open|fil|creat)\w*|pre-?(?:flight|submission)|(?:type|kind)s? of (?:change|issue|pr)s?|(?:change|pr|issue) type)\b`,
  String.raw`^\W*(?:code of conduct|terms|confirmations?|acknowledge?ments?|validations|self[ -]checks?)\W*$`,
  String.raw`^\W*(?:are|would|did|have|do) you\b|^\W*is there an existing`,
);

/** Outside an umbrella, these head a form's choices, or what a project asks of every pull request. */
const CHOICES =
  /^\W*(?:(?:affected|which) \w+|\w+ affected|platforms?|operating systems?|type|category|severity|priority|(?:estimated )?(?:size|effort|complexity))\W*$/i;

export const isFormLabel = (text: string, { isPr, isUmbrella }: { isPr: boolean; isUmbrella?: boolean }) =>
  FORM_LABEL.test(text) || (!isUmbrella && CHOICES.test(text)) || (isPr && /\bcheck ?list\b/i.test(text));

/** A box in which the writer vouches for something: "I have searched the issues". */
export const VOUCHES = anyOf(
  String.raw`^\W*(?:I(?:['’]\w+)? (?!need|should|must|still|have to)|my (?:code|changes?|pr|issue)\b|(?:yes|no)(?:,|\W*$))`,
  String.raw`^\W*(?:read|follow|agree|search|check|look)\w* .{0,60}(?:code of conduct|contribut\w+ guide|existing issues|already an issue|duplicate)`,
);

/** A heading or bullet that opens with its state: "TODO Write the guide", "✔️ DONE". */
const KEYWORD = /^[^\p{L}\d]{0,8}(?:(?<open>TO ?DO|WIP|To ?do(?=:))|DONE|Done(?=:))\b(?:[ :\]—–-]+|\W*$)/u;

/** The mark that such a keyword stands for, and the words after it. */
export function splitKeyword(text: string): { mark?: string; rest: string } {
  const match = KEYWORD.exec(text);
  return match ? { mark: match.groups?.open ? " " : "x", rest: text.slice(match[0].length) } : { rest: text };
}

/** A heading that gives the state of the entries under it. */
const STATE_LABEL =
  /^\W*(?:(?<open>to[ -]?dos?)|(?<done>done|completed?|finished|closed|merged|shipped)|(?<started>in[ -]progress|doing|wip)|(?<held>blocked|on hold|paused))[^\p{L}]*$/iu;

export function stateOfLabel(text: string): string | undefined {
  return Object.entries(STATE_LABEL.exec(text)?.groups ?? {}).find(([, words]) => words)?.[0];
}

/** Remarks on a box's own line. A wait on an issue is an edge, and no hold. */
export const SAYS_STARTED = /🚧|(?:[([—–]| -) ?(?:in progress|wip)\W*$|^\W*WIP\b/iu;
export const SAYS_HELD =
  /(?:[([—–,:]| -) ?((?:blocked|waiting) (?:on|by|for) [^#()]{3,60}|blocked|on hold|deferred|postponed)[)\].]*$/i;
