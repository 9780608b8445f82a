/** Reads a file in which git has left a merge conflict. */

import { badInput, DiscoverError } from "../../errors.ts";
import { named } from "./faults.ts";
import type { Task, Text } from "./format.ts";
import { isUnfinished } from "./statuses.ts";

interface Conflict {
  first: number;
  last: number;
}

type Side = "both" | "ours" | "base" | "theirs";

/** Where each marker leads, and the sides on which it is one. */
const MARKERS: { pattern: RegExp; from: Side[]; to: Side }[] = [
  { pattern: /^<{7}(?: |$)/, from: ["both"], to: "ours" },
  { pattern: /^\|{7}(?: |$)/, from: ["ours"], to: "base" },
  { pattern: /^={7}\s*$/, from: ["ours", "base"], to: "theirs" },
  { pattern: /^>{7}(?: |$)/, from: ["ours", "base", "theirs"], to: "both" },
];

/** The text as each branch has it. The other's lines are blank, so that line numbers stay true. */
function sidesOf(text: string): { sides: string[]; conflicts: Conflict[] } {
  const lines = text.split("\n");
  const conflicts: Conflict[] = [];
  let side: Side = "both";
  const owners = lines.map((line, i) => {
    const marker = MARKERS.find(({ pattern, from }) => from.includes(side) && pattern.test(line));
    if (!marker) return side;
    side = marker.to;
    if (side === "ours") conflicts.push({ first: i + 1, last: lines.length });
    if (side === "both") Object.assign(conflicts.at(-1) ?? {}, { last: i + 1 });
    return undefined;
  });
  const textOf = (own: Side) => lines.map((line, i) => (owners[i] === "both" || owners[i] === own ? line : ""));
  return { sides: [textOf("ours").join("\n"), textOf("theirs").join("\n")], conflicts };
}

const lineOf = ({ place }: Task) => Number(place.slice(place.lastIndexOf(":") + 1));

/** The tasks that start in a conflict, or else the one that it is inside. */
function touchedBy(conflicts: Conflict[], tasks: Task[]): Task[] {
  const sorted = tasks.toSorted((a, b) => lineOf(a) - lineOf(b));
  let at = 0;
  return conflicts.flatMap(({ first, last }) => {
    const passTo = (line: number) => {
      for (let task = sorted[at]; task && lineOf(task) < line; task = sorted[at]) at++;
      return at;
    };
    const [start, end] = [passTo(first), passTo(last)];
    return sorted.slice(start < end ? start : Math.max(0, start - 1), end);
  });
}

/** The tasks of both sides. One that both have is unfinished if either says so, and has the links of both. */
function merge(ours: Task[], theirs: Task[]): Map<string, Task> {
  const byId = new Map(ours.map((task) => [task.id, task]));
  for (const task of theirs) {
    const own = byId.get(task.id);
    if (!own) byId.set(task.id, task);
    else if (isUnfinished(task) && !isUnfinished(own)) own.state = task.state;
    if (own) own.ties.push(...task.ties);
  }
  for (const tie of theirs.flatMap(({ ties }) => ties)) {
    if (typeof tie.to !== "string") tie.to = byId.get(tie.to.id) ?? tie.to;
  }
  return byId;
}

/** Runs `read` on a text, or on both sides of it if it has conflicts. The tasks in those are held. */
export function readBothSides<Part extends { tasks: Task[]; gaps: string[] }>(
  input: Text,
  read: (input: Text) => Part | undefined,
): Part | undefined {
  if (!/^<{7}(?: |$)/m.test(input.text)) return read(input);
  const { sides, conflicts } = sidesOf(input.text);
  const gap = `${input.path} has a merge conflict, at line ${named(conflicts.map(({ first }) => String(first)))}`;
  const [ours, theirs] = sides.map((text) => {
    try {
      return read({ ...input, text });
    } catch (error) {
      throw error instanceof DiscoverError ? badInput(`${gap}; resolve it\n  ${error.message}`) : error;
    }
  });
  const part = ours ?? theirs;
  if (!part) return undefined;
  const [own = [], other = []] = [ours?.tasks, theirs?.tasks];
  const touched = touchedBy(conflicts, [...own, ...other]);
  const byId = merge(own, other);
  for (const { id } of touched) {
    const task = byId.get(id);
    if (task && isUnfinished(task)) Object.assign(task, { state: "open", hold: "in a merge conflict" });
  }
  return { ...part, tasks: [...new Set([...own, ...byId.values()])], gaps: [gap, ...part.gaps] };
}
