/** Walks the links among a file's tasks, to choose a part that one plan can hold. */

import { MAX_EDGES, MAX_NODES } from "../../limits.ts";
import { present } from "../../values.ts";
import type { Entry } from "./items.ts";
import { isUnfinished } from "./statuses.ts";

type Step = (entry: Entry) => Entry[];

export const isPending = ({ task }: Entry) => isUnfinished(task);

/** The entries and all that any number of steps lead to. */
export function reach(entries: Iterable<Entry>, step: Step): Set<Entry> {
  const found = new Set(entries);
  for (const entry of found) for (const next of step(entry)) found.add(next);
  return found;
}

export interface Network {
  children: Step;
  parents: Step;
  /** Its children and blockers. */
  before: Step;
  /** Its parents, and what it blocks. */
  after: Step;
  /** All that must be done first: its children and blockers, and the blockers of the unfinished umbrellas over it. */
  needs: Step;
}

export function networkOf(all: Entry[]): Network {
  const byKey = new Map(all.map((entry) => [entry.item.key, entry]));
  const links = all.flatMap(({ item }) => item.cited);
  const stepOver = (some: typeof links, start: "from" | "to", end: "from" | "to"): Step => {
    const groups = Map.groupBy(some, (link) => link[start]);
    return ({ item }) => present((groups.get(item.key) ?? []).map((link) => byKey.get(link[end])));
  };
  const { member = [], wait = [] } = Object.groupBy(links, ({ kind }) => (kind === "subIssue" ? "member" : "wait"));
  const [children, parents] = [stepOver(member, "to", "from"), stepOver(member, "from", "to")];
  const [blockers, blocked] = [stepOver(wait, "to", "from"), stepOver(wait, "from", "to")];
  return {
    children,
    parents,
    before: (entry) => [...children(entry), ...blockers(entry)],
    after: (entry) => [...parents(entry), ...blocked(entry)],
    needs: (entry) => {
      if (!isPending(entry)) return [];
      const lineage = reach([entry], (below) => parents(below).filter(isPending));
      return [...children(entry), ...[...lineage].flatMap(blockers)];
    },
  };
}

/** Whether a plan can hold the entries and the links among them. */
export function fits(entries: Set<Entry>, { before }: Network): boolean {
  if (entries.size > MAX_NODES) return false;
  return [...entries].flatMap(before).filter((entry) => entries.has(entry)).length <= MAX_EDGES;
}

/** The renderer's priority for a task that has none. */
const USUAL_PRIORITY = 2;

/** As much as a plan can hold: work in progress, then the most urgent, each after the unfinished work that it needs. */
export function mostUrgent(wanted: Entry[], { needs, children }: Network): Set<Entry> {
  const urgency = ({ task }: Entry) => (task.state === "in_progress" ? -1 : (task.priority ?? USUAL_PRIORITY));
  const [kept, seen] = [new Set<Entry>(), new Set<Entry>()];
  const stack: { entry: Entry; links?: number }[] = wanted
    .toSorted((a, b) => urgency(a) - urgency(b))
    .map((entry) => ({ entry }))
    .reverse();
  let edges = 0;
  for (let top = stack.pop(); top && kept.size < MAX_NODES; top = stack.pop()) {
    const { entry, links } = top;
    if (links !== undefined) {
      edges += links;
      if (edges > MAX_EDGES) break;
      kept.add(entry);
    } else if (!seen.has(entry)) {
      seen.add(entry);
      const [all, own] = [needs(entry), isPending(entry) ? children(entry) : []];
      // An umbrella keeps one finished child, or it would pass for a task that can start.
      const first = [...all.filter(isPending), ...(own.some(isPending) ? [] : own.slice(0, 1))];
      stack.push({ entry, links: all.length });
      for (const other of first.reverse()) if (!seen.has(other)) stack.push({ entry: other });
    }
  }
  return kept;
}
