/** A roadmap's phases, which may have no boxes yet, and may be listed once more in an overview or a table. */

import { flatten, type Role, type Step } from "../markdown/dialect.ts";
import { phaseOf } from "../markdown/ids.ts";
import { above, cellOf, isBox, type Line } from "../markdown/lines.ts";
import { usualRoles, withGroups } from "../markdown/roles.ts";
import { statedStatus } from "../markdown/states.ts";

/** A row under the columns "Phase" and "Status" is reworded as a heading would have it: "Phase 3: Billing". */
function rewordRow(line: Line): void {
  const [, number, own] = /^(?:phase )?(\d+(?:\.\d+)?)(?:[.:]? (.+))?$/i.exec(cellOf(line, /^phase$/i) ?? "") ?? [];
  if (!number || cellOf(line, /^status$/i) === undefined) return;
  line.words = `Phase ${number}: ${own ?? cellOf(line, /^(?:name|title|description|goal)$/i) ?? ""}`;
}

/** A phase with no boxes under it is itself a task. */
export function rolesWithPhases(lines: Line[]): Map<Line, Role> {
  const roles = usualRoles(lines);
  const isPhase = (line: Line) => (line.type === "heading" || cellOf(line, /^status$/i) !== undefined) && phaseOf(line);
  for (const line of lines) {
    rewordRow(line);
    if (roles.has(line) || line.level === 1 || !isPhase(line)) continue;
    if (!above(line).some((over) => phaseOf(over) === phaseOf(line))) roles.set(line, "task");
  }
  return withGroups(roles);
}

/** The fullest account of a phase comes first: a section with boxes, a section, a box, a row. */
const thinness = ({ role, line }: Step) => (role === "group" ? 0 : ["heading", "item", "row"].indexOf(line.type) + 1);

function absorb(phase: Step, other: Step): void {
  if (isBox(other.line)) {
    phase.line.mark ??= other.line.mark;
    phase.boxes = [...(phase.boxes ?? []), other.line];
  }
  phase.status ??= statedStatus(other);
  phase.details.push(...other.details);
  phase.checks.push(...other.checks);
}

function prune(steps: Step[], gone: Set<Step>): void {
  for (const step of steps) prune(step.children, gone);
  const kept = steps.filter((step) => !gone.has(step) && (step.role === "task" || step.children.length > 0));
  steps.length = 0;
  Object.assign(steps, kept);
}

/** Makes one step of each phase, however often it is listed. */
export function joinPhases(top: Step[]): void {
  const gone = new Set<Step>();
  for (const [number, steps] of Map.groupBy(flatten(top), ({ line }) => phaseOf(line)?.toLowerCase())) {
    const [phase, ...others] = steps.toSorted((a, b) => thinness(a) - thinness(b));
    if (!number || !phase) continue;
    const isCopy = (other: Step) =>
      other.children.length === 0 &&
      !above(other).includes(phase) &&
      (other.line.type === "row" || other.line.type !== phase.line.type);
    const copies = others.filter(isCopy);
    // Several boxes that open with one phase are its tasks, and none of them is the phase.
    for (const other of copies.filter(({ line }) => isBox(line)).length > 1 ? [] : copies) {
      absorb(phase, other);
      gone.add(other);
    }
  }
  prune(top, gone);
}
