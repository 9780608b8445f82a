/** Any Markdown checklist, such as a TODO.md or a roadmap. Its tasks wait only where it says so. */

import type { Format, PlanFile, Text } from "../format.ts";
import type { Dialect } from "../markdown/dialect.ts";
import { mayBeMarkdown, readMarkdown } from "../markdown/plan.ts";
import { joinPhases, rolesWithPhases } from "./phases.ts";

const DIALECT: Dialect = {
  rolesOf: rolesWithPhases,
  marks: { "~": { state: "in_progress" }, "/": { state: "in_progress" } },
  refine: joinPhases,
};

const BOX = /^[ \t>#]*(?:[-*+]|\d+[.)])?[ \t\u00a0]*(?:\\?\[.?\\?\](?![(:])|[☐☑☒])|\| ?\[[ xX]\]/mu;

function read(input: Text): PlanFile | undefined {
  const hasPhases = /^#+ \W*phase \d/im.test(input.text) && /^\W*depends on\b/im.test(input.text);
  return mayBeMarkdown(input) && (BOX.test(input.text) || hasPhases) ? readMarkdown(input, DIALECT) : undefined;
}

export const checklist: Format = { name: "Markdown checklist", path: "any such file, as TODO.md", read };
