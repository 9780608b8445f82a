/** Any Markdown checklist, such as a TODO.md or a roadmap. Its tasks wait only where it says so. */

import { splitKeyword } from "../../../prose/boxes.ts";
import type { Format, PlanFile, Text } from "../format.ts";
import type { Dialect } from "../markdown/dialect.ts";
import { above, isBox, type Line } from "../markdown/lines.ts";
import { mayBeMarkdown, readMarkdown } from "../markdown/plan.ts";
import { joinPhases, rolesWithPhases } from "./phases.ts";

/** A heading such as "TODO Write the guide" is a box. "TODO list" is not. */
function withKeywords(lines: Line[]): Line[] {
  const parents = new Set(lines.filter(isBox).flatMap(above));
  for (const line of lines.filter((line) => (line.level ?? 0) > 1 && !isBox(line) && !parents.has(line))) {
    const { mark, rest } = splitKeyword(line.words);
    if (mark && /^\p{Lu}|\S \S/u.test(rest)) Object.assign(line, { mark, words: rest });
  }
  return lines;
}

const DIALECT: Dialect = {
  rolesOf: (lines) => rolesWithPhases(withKeywords(lines)),
  marks: { "~": { state: "in_progress" }, "/": { state: "in_progress" } },
  refine: joinPhases,
};

const BOX =
  /^[ \t>#]*(?:[-*+]|\d+[.)])?[ \t\u00a0]*(?:\\?\[.?\\?\](?![(:])|[☐☑☒])|\| ?\[[ xX]\]|^#{2,6} (?:TODO|DONE) \S/mu;

function read(input: Text): PlanFile | undefined {
  const hasPhases = /^#+ \W*phase \d/im.test(input.text) && /^\W*depends on\b/im.test(input.text);
  return mayBeMarkdown(input) && (BOX.test(input.text) || hasPhases) ? readMarkdown(input, DIALECT) : undefined;
}

export const checklist: Format = { name: "Markdown checklist", path: "any such file, as TODO.md", read };
