/** A task's dates. Only year-month-day is read, since 01/02/2030 is two different days. */

import { clip } from "../../text.ts";
import { addFault } from "./faults.ts";
import { textOf } from "./fields.ts";
import type { Task } from "./format.ts";

const ISO_DATE = /^\d{4}-\d\d-\d\d(?=$|[T ])/i;

/** Enough for any date. */
const MAX_DATE = 24;

/** The day and time of a date, if there is one. One that cannot be read holds the task. */
function dateOf(task: Task, value: unknown): { day: string; time: number } | undefined {
  const written = textOf(value);
  if (value == null || (typeof value === "string" && !written)) return undefined;
  const [day, time] = [ISO_DATE.exec(written)?.[0], Date.parse(written)];
  // The 30th of February would be taken for a day in March.
  if (day && Number.isFinite(time) && new Date(day).toJSON()?.startsWith(day)) return { day, time };
  const detail = JSON.stringify(clip(written, MAX_DATE));
  task.hold ??= `its date ${detail} cannot be read`;
  addFault(task, "date", detail);
  return undefined;
}

export function setDue(task: Task, value: unknown): void {
  task.due = dateOf(task, value)?.day;
}

/** Holds a task until a date. `now` is the time, in milliseconds. */
export function deferUntil(task: Task, value: unknown, now: number): void {
  const date = dateOf(task, value);
  if (date && date.time > now) task.hold = `deferred until ${date.day}`;
}
