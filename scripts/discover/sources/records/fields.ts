/** An issue's own fields and those of its Project boards: its status, priority and due date. */

import type { Item } from "../../items.ts";
import { priorityOf } from "../../plan/labels.ts";
import { dig, isObject, present } from "../../values.ts";
import type { Full } from "./schema.ts";

interface Field {
  /** In lower case and letters only, since gh writes "Due date" as `due date` and a query as `dueDate`. */
  name: string;
  value: string;
}

/** Where each API keeps a value. An option's name goes first, since REST's `value` may be its id. */
const VALUE_KEYS = ["single_select_option", "value", "date", "text", "number", "name", "raw"];

/** REST's deepest is a value's name's `raw`. */
const MAX_DEPTH = 3;

function textOf(value: unknown, depth = 0): string | undefined {
  if (typeof value === "string" || typeof value === "number") return String(value).trim() || undefined;
  if (!isObject(value) || depth > MAX_DEPTH) return undefined;
  return textOf(present(VALUE_KEYS.map((key) => value[key]))[0], depth + 1);
}

const keyOfName = (name: string) => name.toLowerCase().replace(/[^a-z]/g, "");

function fieldOf(name: unknown, value: unknown): Field[] {
  const text = textOf(value);
  return typeof name === "string" && text ? [{ name: keyOfName(name), value: text }] : [];
}

/** A list of values, each of which names its field. */
function listedFields(list: unknown): Field[] {
  const entries = dig(list, "nodes") ?? list;
  return (Array.isArray(entries) ? entries : []).filter(isObject).flatMap((entry) => {
    const name = dig(entry, "field", "name") ?? entry.field ?? entry.issue_field_name;
    return name ? fieldOf(name, entry) : fieldOf(entry.name, entry.value);
  });
}

/** A board's item lists its fields, or has each as a key. */
function boardFields(entry: unknown): Field[] {
  if (!isObject(entry)) return [];
  const keyed = Object.entries(entry).flatMap(([name, value]) => fieldOf(name, value));
  return [...keyed, ...listedFields(entry.fields), ...listedFields(entry.fieldValues)];
}

const NAMES = {
  status: /^status$/,
  priority: /^prio(?:rity)?$/,
  due: /^(?:due|duedate|dueon|deadline|target|targetdate|enddate)$/,
};

/** Whether a field of this name bears on a plan. */
export const isPlanField = (name: string) => Object.values(NAMES).some((pattern) => pattern.test(keyOfName(name)));

/** gh prints Go's zero time for a date that is not set. */
const dayOf = (text?: string | null) => /^[1-9]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])/.exec(text ?? "")?.[0];

/** What a record's fields say. The issue's own come before a board's, and both before its milestone. */
export function readFields(record: Partial<Full>): Pick<Item, "stages" | "priority" | "due"> {
  const fields = [
    ...[record.issueFieldValues, record.issue_field_values, record.field_values].flatMap(listedFields),
    ...(record.projectItems ?? []).flatMap(boardFields),
  ];
  const valuesOf = (pattern: RegExp) => fields.filter(({ name }) => pattern.test(name)).map(({ value }) => value);
  const dates = [...valuesOf(NAMES.due), record.milestone?.dueOn, record.milestone?.due_on];
  return {
    stages: [...new Set(valuesOf(NAMES.status))],
    priority: present(valuesOf(NAMES.priority).map((value) => priorityOf([`priority: ${value}`])))[0],
    due: present(dates.map(dayOf))[0],
  };
}
