/** A beads export: one JSON record on each line. */

import { basename, dirname, join, resolve } from "node:path";
import { dig, isObject } from "../../values.ts";
import { firstFile, namesIn, projectOf, statOf } from "./disk.ts";
import { counted, named } from "./faults.ts";
import { entryLines, listOf, loginsOf, textOf, textsOf } from "./fields.ts";
import type { Context, Format, PlanFile, Task, Text, Tie } from "./format.ts";
import { type Facts, factsOf, marked, rankOf, unknownStatus } from "./statuses.ts";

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

type Fields = Record<string, unknown>;

interface Line {
  line: number;
  value: unknown;
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** The records of an export, or of the list that `bd list --json` prints. */
function linesOf(text: string): Line[] {
  const list = /^\s*\[/.test(text) ? parsed(text) : undefined;
  if (!Array.isArray(list)) {
    return text.split("\n").flatMap((json, i) => (json.trim() ? [{ line: i + 1, value: parsed(json) }] : []));
  }
  const starts = entryLines(text);
  return list.map((value, i) => ({ line: starts.get(String(i)) ?? 1, value }));
}

/** A memory may be sensitive, so nothing but its type is looked at. */
const isOtherRecord = (value: unknown) => isObject(value) && (value._type ?? "issue") !== "issue";

const isIssue = (value: unknown): value is Fields =>
  isObject(value) && !isOtherRecord(value) && typeof value.id === "string" && textOf(value.id) !== "";

/** GitHub's records have a number or an address, and these have neither. */
function isBead(value: unknown): boolean {
  if (dig(value, "_type") === "memory") return true;
  return isIssue(value) && "title" in value && !["number", "url", "html_url", "state"].some((key) => key in value);
}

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
interface Gate {
  task: Task;
  tie: Tie;
  needsOne: boolean;
}

function taskOf(record: Fields, place: string, now: number, gates: Gate[]): Task {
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

function settleGates(gates: Gate[], tasks: Task[]): void {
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

/** An export follows its database by a few seconds. */
const EXPORT_LAG_MS = 60_000;

/** Whether a database beside the export has changed since the export was written. */
function isBehindDatabase(path: string): boolean {
  const folder = dirname(path);
  const written = (statOf(path)?.mtimeMs ?? Number.NaN) + EXPORT_LAG_MS;
  return namesIn(folder)
    .filter((name) => /\.db(?:-wal)?$|^(?:embedded)?dolt$/.test(name))
    .flatMap((name) => [name, ...namesIn(join(folder, name), true).map((inner) => join(name, inner))])
    .map((name) => statOf(join(folder, name)))
    .some((stats) => stats?.isFile() && stats.mtimeMs > written);
}

/** Enough lines to get past a merge conflict's marker or a damaged start. */
const SAMPLE_LINES = 20;

function isExport(text: string): boolean {
  if (/^\s*\[/.test(text)) return /"issue_type"\s*:\s*"/.test(text) && listOf(parsed(text)).some(isBead);
  return text.split("\n", SAMPLE_LINES).map(parsed).some(isBead);
}

const EXPORT_AFRESH = "run: bd export | plan-dag-discover --from -";

const updatedAt = (record: Fields) => Date.parse(textOf(record.updated_at)) || 0;

function read({ path, text, isStdin }: Text, { now }: Context): PlanFile | undefined {
  if (!isExport(text)) return undefined;
  const lines = linesOf(text).filter(({ value }) => !isOtherRecord(value));
  const records = lines.flatMap(({ line, value }) => (isIssue(value) ? [{ line, value }] : []));
  const gates: Gate[] = [];
  // A merge leaves several records of one issue.
  const tasks = [...Map.groupBy(records, ({ value }) => value.id).values()].map((copies) => {
    const { line, value } = copies.reduce((a, b) => (updatedAt(a.value) > updatedAt(b.value) ? a : b));
    const task = taskOf(value, `${path}:${line}`, now, gates);
    const detail = `lines ${copies.map((copy) => copy.line).join(", ")}`;
    return copies.length > 1
      ? Object.assign(task, { faults: [...(task.faults ?? []), { kind: "copy", detail }] })
      : task;
  });
  settleGates(gates, tasks);

  const bad = lines.filter(({ value }) => !isIssue(value)).map(({ line }) => String(line));
  const gaps = bad.length > 0 ? [`${counted(bad.length, "line")} of ${path} could not be read: ${named(bad)}`] : [];
  const newest = records.reduce((time, { value }) => Math.max(time, updatedAt(value)), 0);
  const since = newest > 0 ? ` (last change ${new Date(newest).toISOString().slice(0, 10)})` : "";
  const stale = `the export may be stale${since}`;
  const isBehind = !isStdin && isBehindDatabase(path);
  if (isBehind) gaps.unshift(`${stale}, as the database beside it is newer; ${EXPORT_AFRESH}`);
  const notes = isBehind ? [] : [`${stale}; bd export prints a fresh one`];
  return { title: (!isStdin && projectOf(path, /^\.beads$/)) || "beads", tasks, gaps, notes, nestsById: true };
}

const homeIn = (folder: string) => (basename(resolve(folder)) === ".beads" ? folder : join(folder, ".beads"));

export const beads: Format = {
  name: "beads",
  find: (folder) => firstFile(homeIn(folder), "issues.jsonl", "beads.jsonl"),
  adviseOn: (folder) => statOf(homeIn(folder)) && `${homeIn(folder)} holds no export; ${EXPORT_AFRESH}`,
  read,
};
