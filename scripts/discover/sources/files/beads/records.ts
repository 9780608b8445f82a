/** What a beads record says of itself. */

import { deferUntil, setDue } from "../dates.ts";
import { type Fields, loginsOf, spellingOf, textOf, textsOf } from "../fields.ts";
import type { Task } from "../format.ts";
import { rankOf } from "../statuses.ts";
import type { Settings } from "./settings.ts";

/** The types that `bd ready` leaves out, and those that only mark that something has happened. */
const NOT_WORK = ["mergerequest", "gate", "molecule", "message", "agent", "role", "rig", "milestone", "event"];

function asideOf(field: Fields): Task["aside"] {
  const type = textOf(field("issue_type"));
  const why =
    (field("ephemeral") || field("wisp") ? "ephemeral" : undefined) ??
    (field("pinned") || spellingOf(textOf(field("status"))) === "pinned" ? "pinned" : undefined) ??
    (field("is_template") ? "a template" : undefined) ??
    (NOT_WORK.includes(spellingOf(type)) ? `of the type ${type}` : undefined);
  return why ? { why, mayBeWork: false } : undefined;
}

/** The task without its links. `now` is the time, in milliseconds. */
export function taskOf(field: Fields, place: string, settings: Settings, now: number): Task {
  const task: Task = {
    ...settings.statusOf(textOf(field("status")) || "open"),
    id: textOf(field("id")),
    title: textOf(field("title")),
    place,
    ties: [],
    priority: rankOf(textOf(field("priority"))),
    assignees: loginsOf(field("assignee")),
    labels: textsOf(field("labels")),
    type: textOf(field("issue_type")),
    aside: asideOf(field),
    texts: [field("description"), field("design")],
  };
  deferUntil(task, field("defer_until"), now);
  setDue(task, field("due_at"));
  return task;
}
