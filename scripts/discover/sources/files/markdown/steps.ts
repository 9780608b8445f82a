/** Builds the tree of a Markdown plan's tasks and groups, and gives each its id and title. */

import type { Role, Step } from "./dialect.ts";
import { flatten } from "./dialect.ts";
import { canonical, idOf, phaseOf, phaseTitle, tagsOf } from "./ids.ts";
import { above, type Line } from "./lines.ts";

/** Numbers and keys count as ids only where this share of the tasks has one: "1.5 GB limit" opens with none. */
const MIN_NAMED = 1 / 3;

/** The ids of the tasks. A number that starts again under another heading is only part of a title. */
function taskIds(tasks: Line[]): Map<Line, { id: string; rest: string }> {
  const named = tasks.map((line) => ({ line, ...idOf(line) }));
  const outer = named.filter(({ line, id }) => id || !above(line).some(({ mark }) => mark));
  const areIds = outer.filter(({ id }) => id).length >= outer.length * MIN_NAMED;
  const taken = new Set<string>();
  return new Map(
    named.flatMap(({ line, id, isSure, rest }) => {
      if (!id || !(isSure || (areIds && !taken.has(id)))) return [];
      taken.add(id);
      return [[line, { id, rest }]];
    }),
  );
}

function stepOf(line: Line, role: Step["role"], path: string, named?: { id: string; rest: string }): Step {
  const rest = named?.rest ?? line.words;
  const title = named ? rest.slice(tagsOf(rest).length) : rest.replace(/^\[P\] |:$/gi, "");
  const kind = named ? undefined : role === "task" ? "box" : "group";
  const [id, place] = [named?.id ?? `L${line.number}`, `${path}:${line.number}`];
  return {
    line,
    role,
    task: { id, title, kind, place, state: "open", ties: [] },
    children: [],
    details: [],
    checks: [],
  };
}

/** `2.1` is under `2` however it is indented, if they are under one heading. */
function parentById({ task, line }: Step, byId: Map<string, Step>): Step | undefined {
  const stem = task.kind ? undefined : byId.get(canonical(task.id).replace(/\.[^.]+$/, ""));
  return stem && (!stem.line.parent || above(line).includes(stem.line.parent)) ? stem : undefined;
}

/** A heading or a label over all that its parent has, such as "Tasks", groups nothing. */
export function unwrap(steps: Step[], parent?: Step): Step[] {
  const [only, other] = steps;
  if (only && !other && only.role === "group" && phaseOf(only.line) === undefined) {
    if (parent)
      [parent.details, parent.checks] = [parent.details.concat(only.details), parent.checks.concat(only.checks)];
    return unwrap(only.children, parent);
  }
  for (const step of steps) Object.assign(step, { parent, children: unwrap(step.children, step) });
  return steps;
}

/** "Phase 2" is `phase-2`. So is the second of the outermost groups, which has that id only to be asked for by. */
export function nameGroups(top: Step[]): void {
  const taken = new Set<string>();
  const name = (step: Step, phase: string) => {
    step.task.id = `phase-${taken.has(phase.toLowerCase()) ? `L${step.line.number}` : phase}`;
    return taken.size < taken.add(phase.toLowerCase()).size;
  };
  const unnamed = flatten(top).filter(({ task }) => task.kind);
  for (const step of unnamed.toSorted((a, b) => Number(b.role === "group") - Number(a.role === "group"))) {
    const phase = phaseOf(step.line);
    if (phase && name(step, phase)) Object.assign(step.task, { kind: undefined, title: phaseTitle(step.line) });
  }
  for (const [i, step] of top.filter(({ role }) => role === "group").entries()) {
    if (phaseOf(step.line) === undefined) name(step, String(i + 1));
  }
}

/** The outermost steps. A task that is a line of text has the lines after it, up to the next task or heading. */
export function stepsOf(lines: Line[], roles: Map<Line, Role>, path: string): Step[] {
  const ids = taskIds(lines.filter((line) => roles.get(line) === "task"));
  const [owners, byId] = [new Map<Line | undefined, Step>(), new Map<string, Step>()];
  const top: Step[] = [];
  let leader: Step | undefined;
  for (const line of lines) {
    const role = roles.get(line);
    if (line.type === "heading" || role === "task" || role === "group") leader = undefined;
    const owner = leader ?? owners.get(line.parent);
    if (role !== "task" && role !== "group") {
      if (owner) owners.set(line, owner);
      (role === "check" ? owner?.checks : owner?.details)?.push(line);
      continue;
    }
    const step = stepOf(line, role, path, ids.get(line));
    step.parent = parentById(step, byId) ?? owner;
    (step.parent?.children ?? top).push(step);
    if (!step.task.kind && !idOf(line).isSure) byId.set(canonical(step.task.id), step);
    owners.set(line, step);
    if (line.type === "text" && role === "task") leader = step;
  }
  return top;
}
