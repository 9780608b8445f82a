/** Reads the waits that a `tasks.md` states in words. */

import { TASK_ID } from "./outline.ts";

/** A task, a story or a phase as a sentence names it; `last` ends a range of tasks. */
export interface Mention {
  kind: "task" | "story" | "phase";
  name: string;
  last?: string;
}

const NAME = String.raw`\b(?:(?<task>${TASK_ID})(?: ?(?:[-–~]|\.\.\.?|through|to) ?(?<last>${TASK_ID})|[-–](?<digits>\d{3}))?|(?:US ?|User Story )(?<story>\d+)|Phase (?<phase>\d+(?:\.\d+)?[A-Z]?|[A-Z]))\b`;
const ANY_NAME = NAME.replace(/\?<\w+>/g, "?:");

/** Names in a row, up to the first word that is none: "T012, T013 and US2". */
const LIST = `(?:${ANY_NAME})(?:(?: (?:complete|completion|tests?))?(?: ?[,+&/·] ?(?:and )?| and )(?:${ANY_NAME})){0,40}`;

const WAITS =
  "(?:depends?(?: only)? (?:up)?on|dependenc(?:y|ies)|deps|depends|requires|blocked by|(?:can|must) (?:start|begin|run) (?:only )?after|after)";
const NOT = String.raw`(?<!(?:\bno|\bnot|n['’]t|\bnever|\bmay|\bmight|\boptionally|\bwithout) (?:\w+ )?)`;
const OBJECT = `:? (?:both |the |completion of )?(?:(?:Setup|Foundation(?:al)?) ?(?:,|\\+|and) )?(${LIST})`;

/** In a task's own line, "after" and "requires" also describe the work, so they count only at the start of a remark. */
const OWN_WAIT = new RegExp(`(?:${NOT}\\b(?=depend|blocked)|(?<=^\\W{0,8}|[(\\[;—–] ?))${WAITS}${OBJECT}`, "gi");
const SUBJECT = `^[^\\p{L}(]{0,12}(${LIST})(?:[^:.;]{0,60}:| ?→)? ?`;
const SUBJECT_WAITS = new RegExp(`${SUBJECT}(?:all |each )?${WAITS}${OBJECT}`, "iu");
const SUBJECT_LEADS = new RegExp(
  `^[^\\p{L}(]{0,12}(${LIST}) (?:blocks?|(?:must (?:be )?(?:complete|completed|done|finish) )?before) (${LIST})`,
  "iu",
);

const bare = (text: string) => text.replace(/[*_`]/g, "");

/** Drops remarks in brackets after a name, as in "T005 (the schema), T003". */
const withoutRemarks = (text: string) =>
  text.replace(/(?<=\d[a-z]?) \((?!depend|after|requires|blocked)[^()]*\)/gi, "");

function mentionsIn(list = ""): Mention[] {
  return [...list.matchAll(new RegExp(NAME, "gi"))].map(
    ({ groups: { task, last, digits, story, phase = "" } = {} }) => {
      if (task) return { kind: "task", name: task, last: last ?? (digits && `T${digits}`) };
      return story ? { kind: "story", name: story } : { kind: "phase", name: phase };
    },
  );
}

/** What a task's line, or a line under it, says that the task waits on. */
export function waitsIn(text: string): Mention[] {
  if (!/depend|deps|blocked|after|requires/i.test(text)) return [];
  return [...withoutRemarks(bare(text)).matchAll(OWN_WAIT)].flatMap(([, list]) => mentionsIn(list));
}

/** A line such as "US3: Depends on US2" or "T008 blocks T009". */
export function statementIn(line: string): { first: Mention[]; later: Mention[] } | undefined {
  const text = withoutRemarks(bare(line));
  const [waits, leads] = [SUBJECT_WAITS.exec(text), SUBJECT_LEADS.exec(text)];
  if (waits) return { first: mentionsIn(waits[2]), later: mentionsIn(waits[1]) };
  return leads ? { first: mentionsIn(leads[1]), later: mentionsIn(leads[2]) } : undefined;
}
