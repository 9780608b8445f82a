/** Reads one task's line: its status, tags and title. */

import { present } from "../../../values.ts";
import { textOf } from "../fields.ts";
import type { Task } from "../format.ts";
import { type Facts, marked, unknownStatus } from "../statuses.ts";
import type { TaskLine } from "./outline.ts";

export const withoutMarkup = (text: string) => textOf(text.replace(/\*\*|~~|`/g, ""));

/** The tags between a task's id and its words: `[P] [US1]`. */
const TAGS = /^(?:\s|\[[\w +,-]{1,24}\](?!\()|[[\]:.*_✅-]+(?=\s|\[)|[:—–])*/u;

const HELD = /[[(](deferred|blocked|skipped|on hold)\b/i;

function statusOf({ box, isStruck, text, details }: TaskLine): Facts {
  if (box?.toLowerCase() === "x") return { state: "done" };
  if (isStruck) return { state: "dropped" };
  if (box === undefined) {
    const status = details.filter((line) => /^\W*status\b/i.test(line.text)).map((line) => line.text);
    const boxes = details.filter((line) => /^\s*[-*] \[[ xX]\]/.test(line.text));
    const isTicked = boxes.length > 0 && boxes.every((line) => !line.text.includes("[ ]"));
    const isDone = isTicked || /✅|\[(?:x|done)\]|status\W*(?:done|completed?)\b/i.test([text, ...status].join(" "));
    return { state: isDone ? "done" : "open" };
  }
  if (box.trim()) return unknownStatus(`[${box}]`, "~/>".includes(box) ? { state: "in_progress" } : marked(`[${box}]`));
  const tag = /\[DONE\]/i.test(TAGS.exec(withoutMarkup(text))?.[0] ?? "")
    ? "done, but not ticked"
    : HELD.exec(text)?.[1];
  return tag ? marked(tag.toLowerCase()) : { state: "open" };
}

export function taskOf(line: TaskLine, path: string): Task {
  const text = withoutMarkup(line.text);
  return {
    ...statusOf(line),
    id: line.id ?? `L${line.number}`,
    title: text.replace(TAGS, ""),
    place: `${path}:${line.number}`,
    ties: [],
    labels: [...text.matchAll(/\[(US\d+)\]/g)].map(([, story = ""]) => story),
    checklist: present(line.details.map((detail) => /^\s*[-*] \[ \] (.+)/.exec(detail.text)?.[1])).map(withoutMarkup),
  };
}
