/** What a beads record means: its status, and the links that bear on what is ready. */

import { dig } from "../../../values.ts";
import { listOf, loginsOf, textOf, textsOf } from "../fields.ts";
import type { Task, Tie } from "../format.ts";
import { type Facts, factsOf, marked, rankOf, unknownStatus } from "../statuses.ts";

const STATUSES = new Map<string, Facts>([
  ["open", { state: "open" }],
  ["in_progress", { state: "in_progress" }],
  ["hooked", { state: "in_progress" }],
  ["blocked", marked("blocked")],
  ["deferred", marked("deferred")],
  ["pinned", { state: "open" }],
  ["closed", { state: "done" }],
  ["tombstone", { state: "dropped" }],
]);

/** The links that bear on what is ready. `waits-for` waits on its target's children. */
const KINDS = new Map<string, Tie["kind"]>([
  ["blocks", "blocker"],
  ["conditional-blocks", "blocker"],
  ["waits-for", "blocker"],
  ["parent-child", "parent"],
  ["parent", "parent"],
]);

/** The types that `bd ready` leaves out. */
const NOT_WORK = ["merge-request", "gate", "molecule", "message", "agent", "role", "rig"];

export type Fields = Record<string, unknown>;

function statusOf(record: Fields, now: number): Facts {
  const status = textOf(record.status) || "open";
  // To beads only `closed` is finished, whatever another word may mean.
  const facts =
    STATUSES.get(status.toLowerCase()) ??
    unknownStatus(status, factsOf(status)?.state === "in_progress" ? { state: "in_progress" } : marked(status));
  const until = textOf(record.defer_until);
  return Date.parse(until) > now ? { ...facts, hold: `deferred until ${until.slice(0, 10)}` } : facts;
}

function asideOf(record: Fields): Task["aside"] {
  const type = textOf(record.issue_type);
  const why =
    (record.ephemeral || record.wisp ? "ephemeral" : undefined) ??
    (record.pinned || record.status === "pinned" ? "pinned" : undefined) ??
    (record.is_template ? "a template" : undefined) ??
    (NOT_WORK.includes(type) ? `of the type ${type}` : undefined);
  return why ? { why, mayBeWork: false } : undefined;
}

/** A `waits-for` link, which can be settled only once every task's children are known. */
export interface Gate {
  task: Task;
  tie: Tie;
  needsOne: boolean;
}

export function taskOf(record: Fields, place: string, now: number, gates: Gate[]): Task {
  const id = textOf(record.id);
  const task: Task = {
    ...statusOf(record, now),
    id,
    title: textOf(record.title),
    place,
    ties: [],
    priority: rankOf(textOf(record.priority)),
    assignees: loginsOf(record.assignee),
    labels: textsOf(record.labels),
    type: textOf(record.issue_type),
    aside: asideOf(record),
  };
  for (const link of listOf(record.dependencies)) {
    const type = textOf(dig(link, "type") ?? dig(link, "dependency_type")) || "blocks";
    const [kind, to] = [KINDS.get(type), textOf(dig(link, "depends_on_id") ?? dig(link, "id") ?? link)];
    if (!kind) continue;
    const tie = {
      kind,
      to,
      place,
      quote: `${id} ${kind === "parent" ? "is a child of" : "depends on"} ${to} (${type})`,
    };
    if (type !== "waits-for") task.ties.push(tie);
    else gates.push({ task, tie, needsOne: JSON.stringify(dig(link, "metadata") ?? "").includes("any-children") });
  }
  const parent = textOf(record.parent);
  if (parent && !task.ties.some(({ kind }) => kind === "parent")) {
    task.ties.push({ kind: "parent", to: parent, place, quote: `${id} has the parent ${parent}` });
  }
  if (!record.dependencies && Number(record.dependency_count) > 0) {
    task.hold ??= "its prerequisites are not listed";
    task.faults = [...(task.faults ?? []), { kind: "links" }];
  }
  return task;
}

export function settleGates(gates: Gate[], tasks: Task[]): void {
  const ids = new Set<unknown>(tasks.map(({ id }) => id));
  const memberships = tasks.flatMap((task) =>
    task.ties.filter(({ kind }) => kind === "parent").map(({ to }) => ({ task, to })),
  );
  const byParent = Map.groupBy(memberships, ({ to }) => to);
  for (const { task, tie, needsOne } of gates) {
    const children = (byParent.get(tie.to) ?? []).map((child) => child.task).filter((child) => child !== task);
    const done = children.filter(({ state }) => state === "done");
    if (!ids.has(tie.to)) task.ties.push(tie);
    else if (children.length === 0) task.note = `waits for the children of #${tie.to}, which has none`;
    else if (needsOne && done.length === 0) task.hold ??= `waits for any one child of #${tie.to}`;
    else for (const child of needsOne ? done : children) task.ties.push({ ...tie, to: child });
  }
}
