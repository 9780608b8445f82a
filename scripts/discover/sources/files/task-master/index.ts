/** Task Master's `tasks.json`: a list of tasks for each tag, with subtasks nested in them. */

import { basename, dirname, join } from "node:path";
import { badInput } from "../../../errors.ts";
import { listed } from "../../../text.ts";
import { isObject } from "../../../values.ts";
import { parseDocuments } from "../../decode.ts";
import { setDue } from "../dates.ts";
import { firstFile, projectOf, settingsJson } from "../disk.ts";
import { addFault, counted, named } from "../faults.ts";
import {
  entryLines,
  type Fields,
  fieldsOf,
  idsOf,
  listOf,
  loginsOf,
  spellingOf,
  textOf,
  textsOf,
  WAIT_KEYS,
} from "../fields.ts";
import type { Context, Format, PlanFile, Task, Text } from "../format.ts";
import { tagOf } from "../items.ts";
import { type Facts, factsOf, isUnfinished, rankOf, unknownStatus } from "../statuses.ts";

const STATUSES = ["pending", "inprogress", "review", "done", "completed", "deferred", "cancelled", "blocked"];

const USUAL_TAG = "master";

/** The tool nests one level; a few real files nest two. */
const MAX_NESTING = 8;

function statusOf(field: Fields): Facts {
  const status = textOf(field("status")) || "pending";
  return (STATUSES.includes(spellingOf(status)) && factsOf(status)) || unknownStatus(status);
}

/** One tag's list, as it is read. */
interface Reading {
  placeOf: (path: string) => string;
  tasks: Task[];
  /** The places of entries that are no tasks. */
  unread: string[];
}

/** A subtask's id is local: `2` under task 4 is `4.2`. */
const fullId = (id: string, parent?: Task) => (parent && !id.startsWith(`${parent.id}.`) ? `${parent.id}.${id}` : id);

function readList(reading: Reading, list: unknown, path: string, above: Task[]): void {
  const parent = above.at(-1);
  const records = listOf(list).map(fieldsOf);
  const siblings = new Set(records.map((field) => textOf(field("id"))));
  // In a subtask a bare number is a sibling. A word is one too if a sibling has it, and else a task.
  const target = (id: string) =>
    /^\d+$/.test(id) || (siblings.has(id) && !id.includes(".")) ? fullId(id, parent) : id;
  for (const [i, field] of records.entries()) {
    const [own, place] = [textOf(field("id")), reading.placeOf(`${path}/${i}`)];
    if (!own || above.length > MAX_NESTING) {
      reading.unread.push(place);
      continue;
    }
    const id = fullId(own, parent);
    const task: Task = {
      ...statusOf(field),
      id,
      title: textOf(field("title")),
      place,
      ties: WAIT_KEYS.flatMap((key) =>
        idsOf(field(key))
          .map(target)
          .map((to, n) => {
            const place = reading.placeOf(`${path}/${i}/${key}/${n}`);
            return { kind: "blocker", to, place, quote: `${id} depends on ${to}` };
          }),
      ),
      priority: rankOf(textOf(field("priority"))) ?? parent?.priority,
      assignees: loginsOf(field("assignee")),
      labels: textsOf(field("tags") ?? field("labels")),
      texts: [field("description"), field("details")],
    };
    setDue(task, field("due_date"));
    if (parent) task.ties.push({ kind: "parent", to: parent, place, quote: `${id} is a subtask of ${parent.id}` });
    // The tool never again offers what is left under a finished task.
    if (parent && !isUnfinished(parent) && isUnfinished(task)) {
      task.hold ??= `its task ${tagOf(parent.id)} is ${parent.state === "done" ? "marked done" : "cancelled"}`;
      addFault(task, "leftover");
    }
    reading.tasks.push(task);
    readList(reading, field("subtasks"), `${path}/${i}/subtasks`, [...above, task]);
  }
}

const isTask = (record: unknown) => fieldsOf(record)("id") !== undefined && fieldsOf(record)("number") === undefined;

/** Each tag's tasks, and their path in the file. Older files have one list and no tags. */
function listsOf(data: unknown): Map<string, { path: string; list: unknown[] }> {
  const holders = Array.isArray(fieldsOf(data)("tasks")) ? { [USUAL_TAG]: data } : isObject(data) ? data : {};
  return new Map(
    Object.entries(holders).flatMap(([tag, holder]) => {
      const list = fieldsOf(holder)("tasks");
      const path = holder === data ? "tasks" : `${tag}/tasks`;
      return Array.isArray(list) && (list.length === 0 || list.some(isTask)) ? [[tag, { path, list }]] : [];
    }),
  );
}

function chooseTag({ path, isStdin }: Text, tags: string[], asked?: string): { tag: string; gaps: string[] } {
  if (asked !== undefined && !tags.includes(asked)) {
    throw badInput(`${path} has no tag "${asked}"; its tags are ${listed(tags.map(textOf))}`);
  }
  const state = isStdin ? undefined : settingsJson(join(dirname(path), "..", "state.json"));
  const wanted = asked ?? textOf(fieldsOf(state)("currentTag"));
  const tag = [wanted, USUAL_TAG, ...tags].find((name) => tags.includes(name)) ?? USUAL_TAG;
  return { tag, gaps: wanted && wanted !== tag ? [`the active tag "${wanted}" is not in the file`] : [] };
}

function read(input: Text, context: Context): PlanFile | undefined {
  const { path, text, isStdin } = input;
  if (!/"tasks"\s*:\s*\[/i.test(text) || !/^\s*[{/`]/.test(text)) return undefined;
  const lists = listsOf(parseDocuments(text, path)[0]);
  if (lists.size === 0) return undefined;
  const { tag, gaps } = chooseTag(input, [...lists.keys()], context.tag);
  const lines = entryLines(text);
  // A lone value in place of a list has no line of its own, and takes its task's.
  const lineOf = (at: string): number => lines.get(spellingOf(at)) ?? (at ? lineOf(at.replace(/\/?[^/]*$/, "")) : 1);
  const reading: Reading = { placeOf: (at) => `${path}:${lineOf(at)}`, tasks: [], unread: [] };
  readList(reading, lists.get(tag)?.list, lists.get(tag)?.path ?? "", []);
  const { tasks, unread } = reading;
  if (unread.length > 0) gaps.push(`${counted(unread.length, "task")} with no id could not be read: ${named(unread)}`);

  const others = [...lists]
    .filter(([name, { list }]) => name !== tag && list.some((record) => isUnfinished(statusOf(fieldsOf(record)))))
    .map(([name]) => textOf(name));
  const notes =
    others.length > 0 ? [`this is the tag ${textOf(tag)}; --tag shows what is left in ${listed(others, 4)}`] : [];
  const project = (!isStdin && projectOf(path, /^\.taskmaster$/)) || "Task Master";
  return { title: tag === USUAL_TAG ? project : `${project} · ${tag}`, tasks, gaps, notes, tag };
}

export const taskMaster: Format = {
  name: "Task Master",
  path: ".taskmaster/tasks/tasks.json",
  find: (folder) =>
    firstFile(folder, ".taskmaster/tasks/tasks.json", "tasks/tasks.json") ??
    (basename(folder) === "tasks" ? firstFile(folder, "tasks.json") : undefined),
  read,
};
