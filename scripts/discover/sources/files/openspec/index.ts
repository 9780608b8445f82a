/** OpenSpec's changes: numbered tasks under numbered headings in `openspec/changes/NAME/tasks.md`. */

import { join, resolve } from "node:path";
import { projectOf, statOf } from "../disk.ts";
import type { Format, Text } from "../format.ts";
import { type Dialect, FILE_ORDER } from "../markdown/dialect.ts";
import { isBox } from "../markdown/lines.ts";
import { isTaskList, mayBeMarkdown, readMarkdown } from "../markdown/plan.ts";
import { homeIn, readProject, specsIn } from "../markdown/project.ts";
import { withGroups } from "../markdown/roles.ts";

const HOME = "openspec/changes";

const DIALECT: Dialect = {
  // The tool counts every box as a task, acceptance criteria too.
  rolesOf: (lines) => withGroups(new Map(lines.filter(isBox).map((box) => [box, "task"]))),
  order: FILE_ORDER,
};

function isOpenSpec(input: Text): boolean {
  if (!mayBeMarkdown(input) || !isTaskList(input)) return false;
  const isInPlace = !input.isStdin && /[\\/]openspec[\\/]changes[\\/]/.test(resolve(input.path));
  return isInPlace || /^## \d+\. .*\n+- \[.\] \d+\.\d/m.test(input.text);
}

export const openSpec: Format = {
  name: "OpenSpec",
  path: `${HOME}/`,
  find: (folder) => homeIn(folder, HOME),
  adviseOn: (folder) =>
    statOf(join(folder, HOME)) && `${join(folder, HOME)} has no change with a tasks.md, but for archived ones`,
  read: (input) => (isOpenSpec(input) ? readMarkdown(input, DIALECT) : undefined),
  readFolder: (home) => readProject(specsIn(home), home, DIALECT, projectOf(home, /^openspec$/) ?? "OpenSpec"),
};
