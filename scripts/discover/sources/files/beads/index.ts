/** A beads export: one JSON record on each line. */

import { basename, join, resolve } from "node:path";
import { dig, isObject, parseJson } from "../../../values.ts";
import { firstFile, projectOf, statOf } from "../disk.ts";
import { counted, named } from "../faults.ts";
import { entryLines, listOf, textOf } from "../fields.ts";
import type { Context, Format, PlanFile, Text } from "../format.ts";
import { isBehindDatabase } from "./database.ts";
import { type Fields, type Gate, settleGates, taskOf } from "./records.ts";

interface Line {
  line: number;
  value: unknown;
}

/** The records of an export, or of the list that `bd list --json` prints. */
function linesOf(text: string): Line[] {
  const list = /^\s*\[/.test(text) ? parseJson(text) : undefined;
  if (!Array.isArray(list)) {
    return text.split("\n").flatMap((json, i) => (json.trim() ? [{ line: i + 1, value: parseJson(json) }] : []));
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

/** Enough lines to get past a merge conflict's marker or a damaged start. */
const SAMPLE_LINES = 20;

function isExport(text: string): boolean {
  if (/^\s*\[/.test(text)) return /"issue_type"\s*:\s*"/.test(text) && listOf(parseJson(text)).some(isBead);
  return text.split("\n", SAMPLE_LINES).map(parseJson).some(isBead);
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
