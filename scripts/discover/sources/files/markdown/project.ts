/** A project that keeps a `tasks.md` in a folder for each of its specs or changes, as one plan. */

import { basename, join, resolve, sep } from "node:path";
import { listed } from "../../../text.ts";
import { readBothSides } from "../conflicts.ts";
import { firstFile, namesIn, readTexts, statOf } from "../disk.ts";
import { textOf } from "../fields.ts";
import type { PlanFile, Task } from "../format.ts";
import { isUnfinished } from "../statuses.ts";
import type { Dialect } from "./dialect.ts";
import { canonical } from "./ids.ts";
import { readMarkdown } from "./plan.ts";

export interface Spec {
  /** Its folder's name. */
  name: string;
  /** Its `tasks.md`, if it has one yet. */
  path?: string;
}

const ARCHIVE = /^(?:\.|_?archived?$)/i;

/** The specs in a folder, and in any folder there that only holds others. Archived ones are left out. */
export function specsIn(home: string, depth = 1): Spec[] {
  return namesIn(home).flatMap((name): Spec[] => {
    const folder = join(home, name);
    if (ARCHIVE.test(name) || !statOf(folder)?.isDirectory()) return [];
    const path = firstFile(folder, "tasks.md", "Tasks.md", "TASKS.md");
    const inner = path || depth === 0 ? [] : specsIn(folder, depth - 1).filter((spec) => spec.path);
    if (inner.length > 0) return inner.map((spec) => ({ ...spec, name: `${name}/${spec.name}` }));
    return path || namesIn(folder).some((file) => /\.md$/i.test(file)) ? [{ name, path }] : [];
  });
}

export const hasTaskList = (home: string) => specsIn(home).some(({ path }) => path);

/** The folder of specs at `home`, such as `.kiro/specs`, given the project or any folder on the way there. */
export function homeIn(folder: string, home: string): string | undefined {
  const parts = home.split("/");
  const passed = parts.findLastIndex((_, i) => resolve(folder).endsWith(sep + join(...parts.slice(0, i + 1))));
  return [join(folder, home), join(folder, ...parts.slice(passed + 1))].find(hasTaskList);
}

export interface Part extends PlanFile {
  name: string;
  path: string;
}

export const hasWorkLeft = ({ tasks }: PlanFile) => tasks.some(isUnfinished);

/** Reads the specs that have a list of tasks. `gaps` are about the files as a whole. */
export function readSpecs(specs: Spec[], home: string, dialect: Dialect): { parts: Part[]; gaps: string[] } {
  const names = new Map(specs.flatMap(({ name, path }) => (path ? [[path, textOf(name)]] : [])));
  const { texts, gaps } = readTexts([...names.keys()], home);
  const parts = texts.flatMap((input) => {
    const file = readBothSides(input, (side) => readMarkdown(side, dialect));
    return file ? { ...file, name: names.get(input.path) ?? "", path: input.path } : [];
  });
  return { parts, gaps };
}

/** A spec's tasks under an umbrella, which is in progress if work on it has begun and is to go on.
 * With `isPrefixed` their ids open with its name, as `login/1.2`. */
function underUmbrella({ name, path, tasks }: Part, isPrefixed: boolean): Task[] {
  const place = `${path}:1`;
  const open = tasks.filter(isUnfinished);
  const parents = new Set(
    tasks.flatMap(({ ties }) => ties.filter(({ kind }) => kind === "parent").map(({ to }) => to)),
  );
  const isAhead = (task: Task) => !parents.has(task) && !task.isPassed && !task.isOptional;
  const isBegun = tasks.some(({ state }) => state !== "open") && open.some(isAhead);
  const state = open.length === 0 ? "done" : isBegun ? "in_progress" : "open";
  const umbrella: Task = { id: name, title: name, kind: "group", place, state, ties: [] };
  for (const task of tasks) {
    if (isPrefixed) task.id = `${name}/${task.id}`;
    for (const tie of task.ties) if (isPrefixed && typeof tie.to === "string") tie.to = `${name}/${tie.to}`;
    if (task.ties.some(({ kind }) => kind === "parent")) continue;
    task.ties.push({ kind: "parent", to: umbrella, place: task.place, quote: `listed in ${name}/${basename(path)}` });
  }
  return [umbrella, ...tasks];
}

/** Ids stay as they are written while only one spec has work left. `title` is the project's name. */
export function readProject(specs: Spec[], home: string, dialect: Dialect, title: string): PlanFile {
  const { parts: all, gaps } = readSpecs(specs, home, dialect);
  const parts = all.filter(({ tasks }) => tasks.length > 0);
  const [left, other] = parts.filter(hasWorkLeft);
  const listedNames = new Set(parts.map(({ name }) => name));
  const unplanned = specs.map(({ name }) => textOf(name)).filter((name) => !listedNames.has(name));
  const waiting = unplanned.length > 0 ? [`no tasks are listed yet for ${listed(unplanned, 4)}`] : [];
  const isAlone = parts.length === 1;
  const from = ({ name, path }: Part, text: string) =>
    specs.length === 1 || text.includes(path) ? text : `${name}: ${text}`;
  const plain = other ? "" : `${left?.name ?? parts[0]?.name}/`.toLowerCase();
  const ownNotes = (part: Part) => part.notes.map((note) => (note === dialect.order?.note ? note : from(part, note)));
  return {
    title: isAlone ? (parts[0]?.title ?? title) : title,
    tasks: parts.flatMap((part) => (isAlone ? part.tasks : underUmbrella(part, !!other || part !== left))),
    gaps: [...gaps, ...all.flatMap((part) => part.gaps.map((gap) => from(part, gap))), ...(left ? [] : waiting)],
    notes: [...new Set(parts.filter(hasWorkLeft).flatMap(ownNotes)), ...(left ? waiting : [])],
    canonical: (id) => canonical(id.toLowerCase().startsWith(plain) ? id.slice(plain.length) : id),
  };
}
