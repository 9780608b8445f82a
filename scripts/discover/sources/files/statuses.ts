/** What the words for a task's status and priority mean. */

import { meaningOf, priorityOf } from "../../plan/labels.ts";
import { clip } from "../../text.ts";
import type { Fault } from "./faults.ts";

/** How a task stands, by its own record. */
export interface Facts {
  state: "open" | "in_progress" | "done" | "dropped";
  hold?: string;
  note?: string;
  faults?: Fault[];
}

export const isUnfinished = ({ state }: Facts) => state === "open" || state === "in_progress";

/** The renderer's priority for a task that has none. */
export const USUAL_PRIORITY = 2;

/** Enough for any real status. */
const MAX_STATUS = 24;

const WORDS: [Facts["state"], RegExp][] = [
  ["open", /^(?:open|pending|to ?do|ready|new|not started|planned|backlog)$/],
  ["in_progress", /^(?:review|active|testing|qa)$/],
  ["done", /^(?:closed|finished)$/],
  ["dropped", /^(?:cancell?ed|won ?t ?(?:fix|do)|rejected|abandoned|dropped|obsolete|superseded|not planned)$/],
];

export const marked = (status: string): Facts => ({ state: "open", hold: `marked ${clip(status, MAX_STATUS)}` });

/** What a status means in plain English, if anything. */
export function factsOf(status: string): Facts | undefined {
  const words = status
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
  const meaning = WORDS.find(([, pattern]) => pattern.test(words))?.[0] ?? meaningOf(status);
  if (meaning === undefined || meaning === "epic") return undefined;
  if (meaning === "in_progress") return { state: meaning, note: words.includes("review") ? "in review" : undefined };
  return meaning === "open" || meaning === "done" || meaning === "dropped" ? { state: meaning } : marked(status);
}

/** A status that the tool does not know. Unless `facts` say otherwise, the task is held. */
export function unknownStatus(status: string, facts = factsOf(status) ?? marked(status)): Facts {
  const reading = facts.hold ? "held" : `read as ${facts.state.replace("_", " ")}`;
  return { ...facts, faults: [{ kind: "status", detail: `"${clip(status, MAX_STATUS)}", ${reading}` }] };
}

/** `1`, `P1` and `high` are all 1. */
export function rankOf(priority: string): number | undefined {
  if (/^\d$/.test(priority)) return Number(priority);
  return priority ? priorityOf([`priority ${priority}`]) : undefined;
}
