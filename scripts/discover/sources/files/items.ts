/** Turns a file's tasks into items, and settles what their ids point at. */

import { type Item, noLinks } from "../../items.ts";
import { pathsIn } from "../../paths.ts";
import { GITHUB, keyOf, NO_REPO, numberOf } from "../../references.ts";
import { clip, MAX_QUOTE } from "../../text.ts";
import type { Fault } from "./faults.ts";
import type { PlanFile, Task, Tie } from "./format.ts";
import { isUnfinished } from "./statuses.ts";

/** A task and its item, with all that is wrong with it. */
export interface Entry {
  id: string;
  task: Task;
  item: Item & Required<Pick<Item, "cited">>;
  faults: Fault[];
}

/** An id as the brief writes it: `#4`, `4.2`, `bd-a1`. */
export const tagOf = (id: string) => (/^\d+$/.test(id) ? `#${id}` : id);

/** Enough of a title to recognise its line. */
const MAX_NAME = 40;

/** A task as a sentence names it: by its id, or by its words if its id is made up. */
export const nameOf = ({ id, task }: Entry) => (task.kind ? JSON.stringify(clip(task.title, MAX_NAME)) : tagOf(id));

const REPO = { host: GITHUB, name: NO_REPO };
const LINK_KINDS = { parent: "subIssue", blocker: "blockedBy", order: "order" } as const;

function filesOf({ files = [], title, texts = [] }: Task): string[] | undefined {
  const named = pathsIn([title, ...texts.filter((text) => typeof text === "string")].join("\n"));
  return files.length + named.length > 0 ? [...new Set([...files, ...named])] : undefined;
}

function itemOf(task: Task, id: string): Entry["item"] {
  return {
    key: keyOf(NO_REPO, id),
    repo: REPO,
    url: task.place,
    title: task.title,
    isPr: false,
    state: isUnfinished(task) ? "open" : "closed",
    reason: task.state === "dropped" ? "not_planned" : "completed",
    labels: task.labels ?? [],
    // A description is not read: a `#12` in it is some other tracker's.
    body: "",
    comments: [],
    isBrief: false,
    ...noLinks(),
    branch: { isFork: false },
    assignees: task.assignees,
    type: task.type,
    stages: task.state === "in_progress" ? ["in progress"] : [],
    isFromFile: true,
    cited: [],
    priority: task.priority,
    hold: task.hold,
    note: task.note,
    checklist: task.checklist,
    due: task.due,
    files: isUnfinished(task) ? filesOf(task) : undefined,
    kind: task.kind,
  };
}

/** Gives each task an id of its own: the second to use `a` is `a~2`. Unfinished work has the first claim. */
function withOwnIds(twins: Task[], taken: Set<string>): Entry[] {
  const claim = (task: Task) => Number(!!task.aside) * 2 + Number(!isUnfinished(task));
  const isShared = twins.filter(({ aside }) => !aside).length > 1;
  let copies = 1;
  return twins
    .toSorted((a, b) => claim(a) - claim(b))
    .map((task, i) => {
      const own = task.id.replace(/^#+(?=.)/, "");
      let id = own;
      while (taken.has(id) || (i > 0 && id === own)) id = `${own}~${++copies}`;
      taken.add(id);
      const faults: Fault[] = isShared ? [{ kind: "twin", detail: task.place.replace(/.*[\\/]/, "") }] : [];
      const item = itemOf(task, id);
      // The tool would take its id to mean the other task.
      if (i > 0) item.hold ??= `shares the id ${own} with another task`;
      return { id, task, item, faults: [...faults, ...(task.faults ?? [])] };
    });
}

/** A link to a shared id goes to this many of its tasks, the unfinished first. */
const MAX_TWINS = 10;

export interface Entries {
  all: Entry[];
  /** The tasks that an id names: one, unless the file is at fault. */
  find: (id: string) => Entry[];
}

function tieUp(entry: Entry, { kind, to, place, quote, prose }: Tie, found: Entry[], file: PlanFile): void {
  const { item, faults } = entry;
  const written = clip(typeof to === "string" ? to : to.id, MAX_QUOTE) || "no id";
  const others = found.filter((other) => other !== entry);
  for (const other of kind === "parent" ? others.slice(0, 1) : others) {
    const [from, to] = kind === "parent" ? [item.key, other.item.key] : [other.item.key, item.key];
    item.cited.push({ from, to, kind: LINK_KINDS[kind], url: place, quote: clip(quote, MAX_QUOTE), prose });
  }
  if (found.length === 0) faults.push({ kind: kind === "parent" ? "parent" : "blocker", detail: written });
  if (kind !== "blocker") return;
  // A wait that no edge can show is a hold, so that the task is not offered.
  if (found.length === 0) item.hold ??= `waits on ${written}, which is missing`;
  else if (others.length === 0) {
    faults.push({ kind: "self" });
    item.hold ??= "waits on itself";
  } else if (others.every(({ task }) => task.state === "dropped"))
    item.hold ??= `waits on ${tagOf(written)}, which was dropped`;
  else if (found.length > 1 && file.sharedIdBlocks && !found.some(({ task }) => isUnfinished(task))) {
    item.hold ??= `waits on ${tagOf(written)}, an id that ${found.length} tasks share`;
  }
}

export function entriesOf(file: PlanFile): Entries {
  const { tasks, canonical = (id: string) => id } = file;
  // The renderer keeps the id `close` for itself.
  const taken = new Set(["close"]);
  const groups = [...Map.groupBy(tasks, ({ id }) => canonical(id))];
  const byId = new Map(groups.map(([id, twins]) => [id, withOwnIds(twins, taken)]));
  const byTask = new Map([...byId.values()].flat().map((entry) => [entry.task, [entry]]));
  const all = tasks.flatMap((task) => byTask.get(task) ?? []);
  for (const [rank, { item }] of all.entries()) item.rank = rank;
  const find = (id: string) => {
    const twins = byId.get(canonical(id)) ?? [];
    return twins.slice(0, MAX_TWINS).filter(({ task }, i) => i === 0 || !task.aside);
  };
  for (const entry of all) {
    const { id, place, ties } = entry.task;
    for (const tie of ties) {
      tieUp(entry, tie, typeof tie.to === "string" ? find(tie.to) : (byTask.get(tie.to) ?? []), file);
    }
    const stem = id.replace(/\.\d+$/, "");
    const isOrphan = file.nestsById && stem !== id && !entry.item.cited.some(({ kind }) => kind === "subIssue");
    if (isOrphan && find(stem).length > 0) {
      tieUp(entry, { kind: "parent", to: stem, place, quote: `its id ${id} puts it under ${stem}` }, find(stem), file);
    }
  }
  // A hold on a parent would reach its children, which may well be work.
  const parents = new Set(
    all.flatMap(({ item }) => item.cited.filter(({ kind }) => kind === "subIssue").map(({ to }) => numberOf(to))),
  );
  for (const { id, task, item } of all) if (task.aside && !parents.has(id)) item.hold = task.aside.why;
  return { all, find };
}
