/** A spec-kit `tasks.md`: checkboxes under phases, whose order is mostly left to the format. */

import { basename, isAbsolute, join } from "node:path";
import { dig, present } from "../../../values.ts";
import { firstFile, namesIn, settingsJson } from "../disk.ts";
import { counted, named } from "../faults.ts";
import { textOf } from "../fields.ts";
import type { Format, PlanFile, Task, Text } from "../format.ts";
import { isUnfinished } from "../statuses.ts";
import { putInOrder, type Step } from "./order.ts";
import { type Line, outlineOf, type TaskLine } from "./outline.ts";
import { type Phase, phasesOf, phaseTitle } from "./phases.ts";
import { type Mention, statementIn, waitsIn } from "./stated.ts";
import { taskOf, withoutMarkup } from "./task.ts";

/** `T014`, `t14` and `T-014` are one id. */
const canonical = (id: string) => id.toLowerCase().replace(/^t(?:ask)?-?0*(?=\d)/, "t");

/** A file as it is read. */
interface Reading {
  path: string;
  tasks: Map<TaskLine, Task>;
  umbrellas: Map<Phase, Task>;
}

const cited = (path: string, { number, text }: Line) => ({ place: `${path}:${number}`, quote: withoutMarkup(text) });

/** Makes a phase the umbrella of its tasks. */
function umbrellaOf({ id, heading, lines }: Phase, { path, tasks }: Reading): Task {
  const children = present(lines.map((line) => tasks.get(line)));
  const rank = /(?:priority\W{0,3}|\(|（)P(\d)\b/i.exec(heading.text)?.[1];
  const umbrella: Task = {
    id,
    title: withoutMarkup(phaseTitle(heading)),
    place: `${path}:${heading.number}`,
    state: children.some(isUnfinished) ? "open" : children.some(({ state }) => state === "done") ? "done" : "dropped",
    priority: rank ? Number(rank) : undefined,
    ties: [],
  };
  for (const child of children) {
    child.priority = umbrella.priority;
    child.ties.push({ kind: "parent", to: umbrella, ...cited(path, heading) });
  }
  return umbrella;
}

/** Tasks run in the order written, but for `[P]` neighbours under one heading. Phases too, but for the stories. */
function deriveOrder({ path, tasks, umbrellas }: Reading): void {
  const stepsOf = (lines: TaskLine[]) =>
    lines.flatMap((line): Step[] => {
      const [task, heading] = [tasks.get(line), line.headings.at(-1)];
      const lane = line.text.includes("[P]") ? (heading ?? path) : undefined;
      return task && task.state !== "dropped" ? [{ task, lane, ...cited(path, heading ?? line) }] : [];
    });
  const starts = new Map([...umbrellas].map(([phase, task]) => [phase.lines[0], { phase, task }]));
  const inPhase = new Set([...umbrellas.keys()].flatMap(({ lines }) => lines));
  const outer = [...tasks.keys()].flatMap((line): Step[] => {
    const { phase, task } = starts.get(line) ?? {};
    if (!phase || !task) return inPhase.has(line) ? [] : stepsOf([line]);
    putInOrder(stepsOf(phase.lines));
    const lane = phase.story === undefined ? undefined : "stories";
    return task.state === "dropped" ? [] : [{ task, lane, ...cited(path, phase.heading) }];
  });
  putInOrder(outer);
}

/** A longer range is "everything before", which the derived order says already. */
const MAX_RANGE = 100;

/** Adds the waits that are stated in a task's own lines, and in the file's prose. */
function addStated({ path, tasks, umbrellas }: Reading, prose: Line[]): void {
  const all = [...tasks.values()];
  const places = new Map(all.map(({ id }, at) => [canonical(id), at]));
  const byId = Map.groupBy(all, ({ id }) => canonical(id));
  // An id that is missing or shared is left as it is written, for the shared code to report.
  const lookUp = (id: string) => {
    const [task, twin] = byId.get(canonical(id)) ?? [];
    return task && !twin ? task : id;
  };
  const resolve = ({ kind, name, last }: Mention): (Task | string)[] => {
    if (kind !== "task") {
      const fits = ({ id, story }: Phase) => (kind === "story" ? story === name : id === `phase-${name}`);
      return [...umbrellas].filter(([phase]) => fits(phase)).map(([, umbrella]) => umbrella);
    }
    const [from = -1, to = -1] = [name, last ?? ""].map((id) => places.get(canonical(id)));
    return from >= 0 && to > from && to - from < MAX_RANGE
      ? all.slice(from, to + 1)
      : present([name, last]).map(lookUp);
  };
  const state = (task: Task, first: Mention[], line: Line) => {
    const parent = task.ties.find(({ kind }) => kind === "parent")?.to;
    const others = first.flatMap(resolve).filter((to) => to !== task && to !== parent);
    for (const to of others) task.ties.push({ kind: "blocker", to, ...cited(path, line) });
  };
  for (const [line, task] of tasks) {
    for (const own of [line, ...line.details]) state(task, waitsIn(own.text), own);
  }
  for (const line of prose) {
    const { first = [], later = [] } = statementIn(line.text) ?? {};
    for (const subject of later.flatMap(resolve)) {
      if (typeof subject !== "string") state(subject, first, line);
    }
  }
}

function read({ path, text }: Text): PlanFile | undefined {
  if (/^\s*(?:\{|\[\s*[{[\]])/.test(text)) return undefined;
  const isTaskList = /tasks\.md$/i.test(path) || /^# Tasks\b/m.test(text);
  const outline = outlineOf(text, isTaskList);
  if (outline.tasks.length === 0 && !isTaskList) return undefined;
  const tasks = new Map(outline.tasks.map((line) => [line, taskOf(line, path)]));
  const reading: Reading = { path, tasks, umbrellas: new Map() };
  for (const phase of phasesOf(outline.tasks)) reading.umbrellas.set(phase, umbrellaOf(phase, reading));
  addStated(reading, outline.prose);
  deriveOrder(reading);

  const underDone = [...tasks].flatMap(([line, task]) => (task.state === "done" ? line.details : []));
  const unticked = [
    ...outline.strays.filter(({ box }) => !box?.trim()),
    ...underDone.filter((line) => /^\s*[-*] \[ \] /.test(line.text)),
  ].map(({ number }) => String(number));
  const unboxed = [...tasks].filter(([{ box }, task]) => box === undefined && isUnfinished(task));
  const gaps = [
    unboxed.length > 0 && `${counted(unboxed.length, "task")} with no checkbox, so finished work may show as open`,
    unticked.length > 0 && `${counted(unticked.length, "unticked item")} with no task id, at line ${named(unticked)}`,
  ];
  return {
    title: withoutMarkup(outline.title ?? "").replace(/^(?:\w+ )?Tasks ?[:—–-] ?/i, "") || basename(path),
    tasks: [...reading.umbrellas.values(), ...tasks.values()],
    gaps: gaps.filter((gap) => gap !== false),
    notes: ["the order is derived from the phases, the task order and the [P] marks, as spec-kit defines it"],
    canonical,
  };
}

/** The folder's own file, or that of the project's current feature, or else every feature's, newest first. */
function find(folder: string): string | string[] {
  const current = textOf(dig(settingsJson(join(folder, ".specify/feature.json")), "feature_directory"));
  const own = firstFile(folder, "tasks.md") ?? firstFile(isAbsolute(current) ? "/" : folder, join(current, "tasks.md"));
  if (own) return own;
  const homes = ["specs", "docs/specs", ".specify/specs", ...(basename(folder) === "specs" ? ["."] : [])];
  const features = homes.flatMap((home) => namesIn(join(folder, home)).map((name) => join(folder, home, name)));
  return present(features.map((feature) => firstFile(feature, "tasks.md"))).reverse();
}

export const specKit: Format = { name: "spec-kit", path: "specs/NAME/tasks.md", find, read };
