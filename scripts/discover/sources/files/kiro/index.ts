/** Kiro's specs: numbered tasks and subtasks in `.kiro/specs/NAME/tasks.md`. */

import { resolve } from "node:path";
import { projectOf } from "../disk.ts";
import type { Format, Text } from "../format.ts";
import { type Dialect, FILE_ORDER, type Step } from "../markdown/dialect.ts";
import { isTaskList, mayBeMarkdown, readMarkdown } from "../markdown/plan.ts";
import { homeIn, readProject, specsIn } from "../markdown/project.ts";

/** A task with work of its own and only optional subtasks, as its tests are, is no umbrella. They follow it. */
function liftOptional(siblings: Step[]): void {
  const lifted = siblings.flatMap((step) => {
    const { role, line, children, details, parent } = step;
    liftOptional(children);
    const hasOwnWork = role === "task" && !line.isStarred && (details.length > 0 || children.length === 1);
    if (!hasOwnWork || !children.every((child) => child.line.isStarred)) return [step];
    step.children = [];
    return [step, ...children.map((child) => Object.assign(child, { parent }))];
  });
  Object.assign(siblings, lifted);
}

const DIALECT: Dialect = {
  // Kiro marks the task that it is running with a dash, and those that it has queued with a tilde.
  marks: { "-": { state: "in_progress" }, "~": { state: "open" } },
  refine: liftOptional,
  order: FILE_ORDER,
};

const NUMBERED_BOX = /^[ \t]*[-*] ?\[.?\]\\?\*? \d+\.[\d ]/m;
const SIGNS =
  /^# Implementation Plan|_Requirements:|"waves"\s*:|^- \[.\] \d+\. .*\n(?:[ \t].*\n|\n){0,20}[ \t]*- \[.\]\*? \d+\.\d/m;

function isKiro(input: Text): boolean {
  if (!mayBeMarkdown(input) || !isTaskList(input)) return false;
  return (
    (!input.isStdin && /[\\/]\.kiro[\\/]specs[\\/]/.test(resolve(input.path))) ||
    (NUMBERED_BOX.test(input.text) && SIGNS.test(input.text))
  );
}

export const kiro: Format = {
  name: "Kiro",
  path: ".kiro/specs/",
  find: (folder) => homeIn(folder, ".kiro/specs"),
  read: (input) => (isKiro(input) ? readMarkdown(input, DIALECT) : undefined),
  readFolder: (home) => readProject(specsIn(home), home, DIALECT, projectOf(home, /^\.kiro$/) ?? "Kiro"),
};
