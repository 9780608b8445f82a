/** The values of `--add` and `--drop`. */

import { badUsage } from "./errors.ts";
import { countWords } from "./markdown/passages.ts";
import { type Edit, SECTION } from "./plan/scope.ts";
import { GITHUB } from "./references.ts";
import { parseReference } from "./request.ts";
import { clip, MAX_QUOTE, plain } from "./text.ts";

/** Each verb's kind of edge, and whether the edge runs from its right side to its left. */
const VERBS: Record<string, { kind: Edit["kind"]; isReversed: boolean }> = {
  needs: { kind: "depends", isReversed: true },
  blocks: { kind: "depends", isReversed: false },
  "->": { kind: "depends", isReversed: false },
  "part-of": { kind: "part", isReversed: false },
};

/** The colon of a URL does not end the edge. */
const EDIT = /^(.+?) ?((?<= )(?:needs|blocks|part[ -]of)(?= )|->) ?(.+?)(?::(?!\/\/|\d+\/)(.*))?$/i;

const EXAMPLES = { add: "'12 needs 11: the words that say so'", drop: "'12 needs 11'" };

/** Reads "12 needs 11: words" as one edit for each pair of ends. */
export function parseEdit(action: Edit["action"], value: string): Edit[] {
  const refuse = (fault: string) =>
    badUsage(`--${action} ${JSON.stringify(clip(value, MAX_QUOTE))} ${fault}; write --${action} ${EXAMPLES[action]}`);
  const [, left = "", word = "", right = "", quoted = ""] = EDIT.exec(plain(value)) ?? [];
  const verb = VERBS[word.toLowerCase().replace(" ", "-")];
  if (!verb) throw refuse("has no needs, blocks or part-of between two issues");
  const [subjects = [], objects = []] = [left, right].map((side) => side.split(/[ ,]+/).filter(Boolean));
  const isSection = action === "add" && [left, right].filter((side) => side.trim() === SECTION).length === 1;
  const stray = [...subjects, ...objects].find((id) => !parseReference(id, GITHUB) && !(isSection && id === SECTION));
  if (stray || subjects.length === 0 || objects.length === 0)
    throw refuse(`has "${stray ?? ""}" where a GitHub issue belongs`);
  const words = action === "add" ? quoted.trim() : "";
  // One word is in any text. One reference can be a whole entry of a list.
  if (action === "add" && countWords(words) < (isSection ? 1 : 2) && !/#\d/.test(words))
    throw refuse("quotes too little to state an edge");
  const [froms, tos] = verb.isReversed ? [objects, subjects] : [subjects, objects];
  return froms.flatMap((from) => tos.map((to) => ({ action, from, to, kind: verb.kind, words })));
}
