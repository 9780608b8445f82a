/** Reads the fields of records that people and agents have edited, whatever types they left there. */

import { visit } from "jsonc-parser";
import { plain } from "../../text.ts";

/** A string or number on one line, or else nothing. */
export const textOf = (value: unknown) =>
  typeof value === "string" || typeof value === "number" ? plain(String(value)) : "";

/** A list, or one value that stands for a list of one. */
export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : value == null ? [] : [value]);

export const textsOf = (value: unknown) => listOf(value).map(textOf).filter(Boolean);

export const loginsOf = (value: unknown) => textsOf(value).map((name) => name.replace(/^@/, ""));

/** The line on which each entry of each list in a JSON text starts, by its path: `master/tasks/0`. */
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
    onObjectProperty: (key) => void Object.assign(open.at(-1) ?? {}, { key }),
    onLiteralValue: (_value, _offset, _length, line) => void enter(line),
    onObjectEnd: () => void open.pop(),
    onArrayEnd: () => void open.pop(),
  });
  return lines;
}
