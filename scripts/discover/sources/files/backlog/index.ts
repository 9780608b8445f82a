/** A Backlog.md folder: one Markdown file for each task, with its fields in front matter. */

import { basename, dirname, join, resolve } from "node:path";
import { badInput } from "../../../errors.ts";
import { readBothSides } from "../conflicts.ts";
import { setDue } from "../dates.ts";
import { namesIn, readTexts } from "../disk.ts";
import { addFault } from "../faults.ts";
import { idsOf, loginsOf, textOf, textsOf, WAIT_KEYS } from "../fields.ts";
import type { Format, PlanFile, Task, Text, Tie } from "../format.ts";
import { isUnfinished } from "../statuses.ts";
import { settingsYaml } from "../yaml.ts";
import { frontMatterOf } from "./front-matter.ts";
import { ROOT_CONFIG, type Settings, settingsOf } from "./settings.ts";

/** `task-3 - Title.md`, or `task-epic-3.1-Title.md`. */
const FILE_NAME = /^(\p{L}[\p{L}_-]{0,40}-\d+(?:\.\d+)*)[\s-]*(.*)\.md$/iu;

/** Case and zero padding do not matter, and a bare number takes the project's prefix. */
function canonical(id: string, prefix: string): string {
  return (/^[\d.]+$/.test(id) ? `${prefix}-${id}` : id).toLowerCase().replace(/(?<=[-.])0+(?=\d)/g, "");
}

/** The tool passes over a file that it cannot read, so that its task is never offered. */
function unreadTask(path: string, why: string): Task {
  const [, id = basename(path, ".md"), title = ""] = FILE_NAME.exec(basename(path)) ?? [];
  return {
    id: textOf(id),
    title: textOf(title.replaceAll("-", " ")),
    place: `${path}:1`,
    state: "open",
    ties: [],
    aside: { why, mayBeWork: true },
    faults: [{ kind: "unreadable", detail: why }],
  };
}

/** A task, and its place on the board. */
type Card = Task & { ordinal?: number };

function taskOf({ path, text }: Text, settings: Settings): Card {
  const matter = frontMatterOf(text);
  if (!matter) return unreadTask(path, "no front matter");
  const { field, isSound, body, lineOf } = matter;
  const id = textOf(field("id"));
  if (!id) return unreadTask(path, "no id in its front matter");
  const ties = (kind: Tie["kind"], key: string, words: string) =>
    idsOf(field(key)).map((to) => ({ kind, to, place: `${path}:${lineOf(key, to)}`, quote: `${id} ${words} ${to}` }));
  const facts = settings.statusOf(textOf(field("status")));
  const boxes = isUnfinished(facts) ? [...body.matchAll(/^[ \t]*[-*+] ?\[ ?\] +(?:#\d+ )?(.+)/gm)] : [];
  const ordinal = Number.parseFloat(textOf(field("ordinal")));
  const task: Card = {
    ...facts,
    ...(isSound ? {} : { hold: "its front matter is broken", faults: [{ kind: "unreadable", detail: "broken YAML" }] }),
    id,
    title: textOf(field("title")),
    place: `${path}:${lineOf("id")}`,
    ties: [
      ...WAIT_KEYS.flatMap((key) => ties("blocker", key, "depends on")),
      ...ties("parent", "parent_task_id", "is a subtask of"),
    ],
    priority: settings.priorityOf(textOf(field("priority"))),
    assignees: loginsOf(field("assignee")),
    labels: textsOf(field("labels")),
    milestones: textsOf(field("milestone")).flatMap(settings.milestoneOf),
    type: textOf(field("type")),
    checklist: textsOf(boxes.map(([, words]) => words)),
    files: textsOf(field("modified_files")),
    texts: [body],
    ordinal: Number.isFinite(ordinal) ? ordinal : undefined,
  };
  setDue(task, field("due_date"));
  return task;
}

/** The board's order: by `ordinal`, with the tasks that have none last. */
const byOrdinal = ({ ordinal: a = Number.MAX_VALUE }: Card, { ordinal: b = Number.MAX_VALUE }: Card) => a - b;

/** A project that changed its prefix keeps links under the old one. The tool counts those as blocking. */
function followRenames(tasks: Task[], prefix: string): void {
  const ids = new Set(tasks.map(({ id }) => canonical(id, prefix)));
  for (const task of tasks) {
    for (const tie of task.ties) {
      const written = String(tie.to);
      const renamed = written.replace(/^task-/i, `${prefix}-`);
      if (renamed === written || ids.has(canonical(written, prefix)) || !ids.has(canonical(renamed, prefix))) continue;
      tie.to = renamed;
      addFault(task, "renamed", written);
      if (tie.kind === "blocker") task.hold ??= `waits on ${written}, an id under an old prefix`;
    }
  }
}

const taskFiles = (folder: string, recursive: boolean) =>
  namesIn(folder, recursive)
    .filter((name) => /\.md$/i.test(name) && !/^(?:readme\.md$|\.)/i.test(basename(name)))
    .map((name) => join(folder, name));

function readFolder(folder: string): PlanFile {
  const settings = settingsOf(folder);
  const [live, completed] = [join(folder, "tasks"), join(folder, "completed")];
  const finished = new Set(taskFiles(completed, true));
  const { texts, gaps } = readTexts([...taskFiles(live, true), ...finished], folder);
  const tasks = texts.flatMap((input) => {
    const part = readBothSides(input, (side) => ({ tasks: [taskOf(side, settings)], gaps: [] }));
    gaps.push(...(part?.gaps ?? []));
    return (part?.tasks ?? []).map((task): Card => {
      // The folder says that it is finished, whatever its status.
      if (finished.has(input.path))
        return { ...task, state: task.state === "dropped" ? "dropped" : "done", faults: [] };
      if (dirname(input.path) === live) return task;
      return { ...task, hold: task.hold ?? "in a subfolder, which Backlog.md skips" };
    });
  });
  followRenames(tasks, settings.prefix);
  return {
    title: settings.name || basename(dirname(resolve(folder))),
    tasks: tasks.sort(byOrdinal),
    gaps,
    notes: [],
    canonical: (id) => canonical(id, settings.prefix),
    nestsById: true,
    sharedIdBlocks: true,
  };
}

/** Whether a folder has task files, or is a project that has none yet. */
function isBacklog(folder: string): boolean {
  if (settingsYaml(join(folder, "config.yml"))("statuses")) return true;
  return ["tasks", "completed"].some((inner) => namesIn(join(folder, inner)).some((name) => FILE_NAME.test(name)));
}

function find(folder: string): string | undefined {
  const configured = textsOf(settingsYaml(join(folder, ROOT_CONFIG))("backlog_directory"));
  const above = basename(resolve(folder)) === "tasks" ? [".."] : [];
  return [...configured, "backlog", ".backlog", ".", ...above].map((at) => join(folder, at)).find(isBacklog);
}

/** One task alone would seem to wait on nothing that exists. */
function refuseOneTask({ path, text }: Text): undefined {
  if (!FILE_NAME.test(basename(path)) || !frontMatterOf(text)?.field("id")) return undefined;
  throw badInput(`${path} is one Backlog.md task; pass its folder: --from ${join(dirname(path), "..")}`);
}

export const backlog: Format = { name: "Backlog.md", path: "backlog/", find, read: refuseOneTask, readFolder };
