/** A Backlog.md folder: one Markdown file for each task, with its fields in front matter. */

import { basename, dirname, join, resolve } from "node:path";
import { badInput } from "../../../errors.ts";
import { decodeLoosely } from "../../decode.ts";
import { readFiles } from "../../input.ts";
import { namesIn } from "../disk.ts";
import { listOf, loginsOf, textOf, textsOf } from "../fields.ts";
import type { Format, PlanFile, Task, Text, Tie } from "../format.ts";
import { isUnfinished } from "../statuses.ts";
import { frontMatterOf } from "./front-matter.ts";
import { configAt, ROOT_CONFIG, type Settings, settingsOf } from "./settings.ts";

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

function taskOf(path: string, text: string, settings: Settings): Task {
  const matter = frontMatterOf(text);
  if (!matter) return unreadTask(path, "no front matter");
  const { fields, isSound, body, lineOf } = matter;
  const id = textOf(fields.id);
  if (!id) return unreadTask(path, "no id in its front matter");
  const ties = (kind: Tie["kind"], key: string, words: string) =>
    listOf(fields[key])
      .filter((value) => value !== "" && value !== null)
      .map(textOf)
      .map((to) => ({ kind, to, place: `${path}:${lineOf(key, to)}`, quote: `${id} ${words} ${to}` }));
  const facts = settings.statusOf(textOf(fields.status));
  const boxes = isUnfinished(facts) ? [...body.matchAll(/^[-*] \[ \] +(?:#\d+ )?(.+)/gm)] : [];
  return {
    ...facts,
    ...(isSound ? {} : { hold: "its front matter is broken", faults: [{ kind: "unreadable", detail: "broken YAML" }] }),
    id,
    title: textOf(fields.title),
    place: `${path}:${lineOf("id")}`,
    ties: [...ties("blocker", "dependencies", "depends on"), ...ties("parent", "parent_task_id", "is a subtask of")],
    priority: settings.priorityOf(textOf(fields.priority)),
    assignees: loginsOf(fields.assignee),
    labels: textsOf(fields.labels),
    milestones: textsOf(fields.milestone).flatMap(settings.milestoneOf),
    type: textOf(fields.type),
    checklist: textsOf(boxes.map(([, words]) => words)),
  };
}

/** A project that changed its prefix keeps links under the old one. The tool counts those as blocking. */
function followRenames(tasks: Task[], prefix: string): void {
  const ids = new Set(tasks.map(({ id }) => canonical(id, prefix)));
  for (const task of tasks) {
    for (const tie of task.ties) {
      const written = String(tie.to);
      const renamed = written.replace(/^task-/i, `${prefix}-`);
      if (renamed === written || ids.has(canonical(written, prefix)) || !ids.has(canonical(renamed, prefix))) continue;
      tie.to = renamed;
      task.faults = [...(task.faults ?? []), { kind: "renamed", detail: written }];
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
  const tasks = readFiles([...taskFiles(live, true), ...finished], folder).map(({ source, bytes }): Task => {
    const task = taskOf(source, decodeLoosely(bytes, source).text, settings);
    // The folder says that it is finished, whatever its status.
    if (finished.has(source)) return { ...task, state: task.state === "dropped" ? "dropped" : "done", faults: [] };
    return dirname(source) === live ? task : { ...task, hold: task.hold ?? "in a subfolder, which Backlog.md skips" };
  });
  followRenames(tasks, settings.prefix);
  return {
    title: settings.name || basename(dirname(resolve(folder))),
    tasks,
    gaps: [],
    notes: [],
    canonical: (id) => canonical(id, settings.prefix),
    nestsById: true,
    sharedIdBlocks: true,
  };
}

/** Whether a folder has task files, or is a project that has none yet. */
function isBacklog(folder: string): boolean {
  if ("statuses" in configAt(join(folder, "config.yml"))) return true;
  return ["tasks", "completed"].some((inner) => namesIn(join(folder, inner)).some((name) => FILE_NAME.test(name)));
}

function find(folder: string): string | undefined {
  const configured = textsOf(configAt(join(folder, ROOT_CONFIG)).backlog_directory);
  const above = basename(resolve(folder)) === "tasks" ? [".."] : [];
  return [...configured, "backlog", ".backlog", ".", ...above].map((at) => join(folder, at)).find(isBacklog);
}

/** One task alone would seem to wait on nothing that exists. */
function refuseOneTask({ path, text }: Text): undefined {
  if (!FILE_NAME.test(basename(path)) || !frontMatterOf(text)?.fields.id) return undefined;
  throw badInput(`${path} is one Backlog.md task; pass its folder: --from ${join(dirname(path), "..")}`);
}

export const backlog: Format = { name: "Backlog.md", find, read: refuseOneTask, readFolder };
