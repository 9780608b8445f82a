/** A beads export: one JSON record on each line. */

import { basename, dirname, join, resolve } from "node:path";
import { parseJson } from "../../../values.ts";
import { firstFile, projectOf, statOf } from "../disk.ts";
import { addFault, counted, named } from "../faults.ts";
import { entryLines, type Fields, fieldsOf, listOf, spellingOf, textOf } from "../fields.ts";
import type { Context, Format, PlanFile, Text } from "../format.ts";
import { isBehindDatabase } from "./database.ts";
import { addLinks } from "./links.ts";
import { taskOf } from "./records.ts";
import { settingsOf } from "./settings.ts";

interface Line {
  line: number;
  field: Fields;
}

/** The records of an export, or of the list that `bd list --json` prints. */
function linesOf(text: string): Line[] {
  const list = /^\s*\[/.test(text) ? parseJson(text) : undefined;
  if (!Array.isArray(list)) {
    return text
      .split("\n")
      .flatMap((json, i) => (json.trim() ? [{ line: i + 1, field: fieldsOf(parseJson(json)) }] : []));
  }
  const starts = entryLines(text);
  return list.map((value, i) => ({ line: starts.get(String(i)) ?? 1, field: fieldsOf(value) }));
}

const typeOf = (field: Fields) => spellingOf(textOf(field("_type") ?? "issue"));

/** A memory may be sensitive, so nothing but its type is looked at. */
const isOtherRecord = (field: Fields) => typeOf(field) !== "issue";

const isIssue = (field: Fields) =>
  !isOtherRecord(field) && typeof field("id") === "string" && textOf(field("id")) !== "";

/** GitHub's records have a number or an address, and these have neither. */
function isBead(value: unknown): boolean {
  const field = fieldsOf(value);
  const has = (key: string) => field(key) !== undefined;
  return (
    typeOf(field) === "memory" || (isIssue(field) && has("title") && !["number", "url", "html_url", "state"].some(has))
  );
}

/** Enough lines to get past a damaged start. */
const SAMPLE_LINES = 20;

function isExport(text: string): boolean {
  if (/^\s*\[/.test(text)) return /"issue_type"\s*:\s*"/i.test(text) && listOf(parseJson(text)).some(isBead);
  return text.split("\n", SAMPLE_LINES).map(parseJson).some(isBead);
}

const EXPORT_AFRESH = "run: bd export | plan-dag-discover --from -";

const updatedAt = ({ field }: Line) => Date.parse(textOf(field("updated_at"))) || 0;

function read({ path, text, isStdin }: Text, { now }: Context): PlanFile | undefined {
  if (!isExport(text)) return undefined;
  // `bd export` is run in its project.
  const settings = settingsOf(isStdin ? ".beads" : dirname(path));
  const lines = linesOf(text).filter(({ field }) => !isOtherRecord(field));
  const records = lines.filter(({ field }) => isIssue(field));
  // A merge leaves several records of one issue.
  const beads = [...Map.groupBy(records, ({ field }) => field("id")).values()].map((copies) => {
    const { line, field } = copies.reduce((a, b) => (updatedAt(a) > updatedAt(b) ? a : b));
    const task = taskOf(field, `${path}:${line}`, settings, now);
    if (copies.length > 1) addFault(task, "copy", `lines ${copies.map((copy) => copy.line).join(", ")}`);
    return { task, field };
  });
  addLinks(beads);
  const tasks = beads.map(({ task }) => task);

  const bad = lines.filter(({ field }) => !isIssue(field)).map(({ line }) => String(line));
  const gaps = bad.length > 0 ? [`${counted(bad.length, "line")} of ${path} could not be read: ${named(bad)}`] : [];
  const newest = records.reduce((time, record) => Math.max(time, updatedAt(record)), 0);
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
  path: ".beads/issues.jsonl",
  find: (folder) => firstFile(homeIn(folder), settingsOf(homeIn(folder)).exportPath, "issues.jsonl", "beads.jsonl"),
  adviseOn: (folder) => statOf(homeIn(folder)) && `${homeIn(folder)} holds no export; ${EXPORT_AFRESH}`,
  read,
};
