/** Which lines of a Markdown plan are tasks, groups and checks, where its format has no rule of its own. */

import { isChecksLabel } from "../../../prose/boxes.ts";
import type { Role } from "./dialect.ts";
import { canonical, idOf, phaseOf } from "./ids.ts";
import { above, isBox, type Line } from "./lines.ts";
import { isWave } from "./waves.ts";

/** A longer line that speaks of acceptance or verification is no label. */
const MAX_LABEL = 40;

const isLabel = (line: Line) => !isBox(line) && line.words.length <= MAX_LABEL && isChecksLabel(line.words);

/** Whether a box is under a label such as "Acceptance criteria", in a task or a phase. */
function isCheck(box: Line): boolean {
  const lines = above(box);
  const at = idOf(box).id ? -1 : lines.findIndex(isLabel);
  return at >= 0 && lines.slice(at + 1).some((line) => isBox(line) || phaseOf(line) !== undefined);
}

/** Makes a group of each heading over a task, and of each bullet or label over several. */
export function withGroups(roles: Map<Line, Role>): Map<Line, Role> {
  const tasks = [...roles].flatMap(([line, role]) => (role === "task" ? line : []));
  for (const [line, its] of Map.groupBy(tasks.flatMap(above), (line) => line)) {
    const isGroup = line.type === "heading" || (its.length > 1 && line.words !== "");
    if (isGroup && !roles.has(line)) roles.set(line, "group");
  }
  return roles;
}

/** Each box is a task, but for acceptance criteria. */
export function usualRoles(lines: Line[]): Map<Line, Role> {
  return withGroups(new Map(lines.filter(isBox).map((box) => [box, isCheck(box) ? "check" : "task"])));
}

/** A table, a summary or a list of waves may repeat tasks that are defined elsewhere, and an agent may write a line twice. */
export function withoutRepeats(roles: Map<Line, Role>): Map<Line, Role> {
  const tasks = [...roles].flatMap(([line, role]) =>
    role === "task" ? { line, id: canonical(idOf(line).id ?? "") } : [],
  );
  const headed = new Set(tasks.filter(({ line }) => line.type === "heading").map(({ id }) => id));
  const isSummary = (line: Line, id: string) => line.type !== "heading" && idOf(line).isSure && headed.has(id);
  const mayRepeat = (line: Line, id: string) => line.type === "row" || above(line).some(isWave) || isSummary(line, id);
  const defined = new Set(tasks.filter(({ line, id }) => id && !mayRepeat(line, id)).map(({ id }) => id));
  for (const [at, { line, id }] of tasks.entries()) {
    const next = tasks[at + 1]?.line;
    const isWrittenTwice = id && next?.number === line.number + 1 && next.words === line.words;
    if (isWrittenTwice || (defined.has(id) && mayRepeat(line, id))) roles.set(line, "stray");
  }
  const parents = new Set([...roles].flatMap(([line, role]) => (role === "task" ? above(line) : [])));
  return new Map([...roles].filter(([line, role]) => role !== "group" || parents.has(line)));
}
