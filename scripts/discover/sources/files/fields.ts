/** Reads the fields of records that people and agents have edited, whatever types they left there. */

import { visit } from "jsonc-parser";
import { plain } from "../../text.ts";
import { isObject } from "../../values.ts";

/** One spelling for a key, a status or a type: `Depends-On`, `dependsOn` and `depends_on` are all `dependson`. */
export const spellingOf = (word: string) => word.toLowerCase().replace(/[\s_-]/g, "");

/** Gives the value of a record's key, however the key is spelled. */
export type Fields = (key: string) => unknown;

/** What is no record has no fields. Of two spellings of one key, lists are joined, and else the first counts. */
export function fieldsOf(record: unknown): Fields {
  const values = new Map<string, unknown>();
  for (const [key, value] of isObject(record) ? Object.entries(record) : []) {
    const spelling = spellingOf(key);
    const first = values.get(spelling);
    values.set(spelling, Array.isArray(first) ? first.concat(listOf(value)) : (first ?? value));
  }
  return (key) => values.get(spellingOf(key));
}

/** The key under which every tool lists what a task waits on, and those that people write in its place. */
export const WAIT_KEYS = ["dependencies", "dependency", "depends_on", "blocked_by"];

/** A string or number on one line, or else nothing. */
export const textOf = (value: unknown) =>
  typeof value === "string" || typeof value === "number" ? plain(String(value)) : "";

/** A list, or one value that stands for a list of one. */
export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : value == null ? [] : [value]);

export const textsOf = (value: unknown) => listOf(value).map(textOf).filter(Boolean);

/** Ids in a list, or in one text with commas between them. An entry that is no id stays, as an empty one. */
export const idsOf = (value: unknown) =>
  listOf(value)
    .filter((entry) => entry !== "" && entry !== null)
    .flatMap((entry) => textOf(entry).split(/ ?, ?(?=.)/));

export const loginsOf = (value: unknown) => textsOf(value).map((name) => name.replace(/^@/, ""));

/** The line on which each entry of each list in a JSON text starts, by its path as `spellingOf` has it: `master/tasks/0`. */
export function entryLines(json: string): Map<string, number> {
  const lines = new Map<string, number>();
  const open: { path: string; entries?: number; key?: string }[] = [];
  const enter = (line: number): string => {
    const holder = open.at(-1);
    if (!holder) return "";
    if (holder.entries === undefined) return `${holder.path}${holder.key}/`;
    const path = `${holder.path}${holder.entries++}`;
    lines.set(path, line + 1);
    return `${path}/`;
  };
  visit(json, {
    onObjectBegin: (_offset, _length, line) => void open.push({ path: enter(line) }),
    onArrayBegin: (_offset, _length, line) => void open.push({ path: enter(line), entries: 0 }),
    onObjectProperty: (key) => void Object.assign(open.at(-1) ?? {}, { key: spellingOf(key) }),
    onLiteralValue: (_value, _offset, _length, line) => void enter(line),
    onObjectEnd: () => void open.pop(),
    onArrayEnd: () => void open.pop(),
  });
  return lines;
}
