/** Walks the links among a file's tasks, to choose a part that one plan can hold. */

import { MAX_EDGES, MAX_NODES } from "../../limits.ts";
import type { Entry } from "./items.ts";
import { isUnfinished, USUAL_PRIORITY } from "./statuses.ts";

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

function append(lists: Map<Entry, Entry[]>, entry: Entry, other: Entry): void {
  if (!lists.get(entry)?.push(other)) lists.set(entry, [other]);
}

export function networkOf(all: Entry[]): Network {
  const byKey = new Map(all.map((entry) => [entry.item.key, entry]));
  const lists = () => new Map<Entry, Entry[]>();
  const [below, above, blockers, blocked, needs] = [lists(), lists(), lists(), lists(), lists()];
  for (const link of all.flatMap(({ item }) => item.cited)) {
    const [from, to] = [byKey.get(link.from), byKey.get(link.to)];
    if (!from || !to) continue;
    append(link.kind === "subIssue" ? below : blockers, to, from);
    append(link.kind === "subIssue" ? above : blocked, from, to);
  }
  const children: Step = (entry) => below.get(entry) ?? [];
  const parents: Step = (entry) => above.get(entry) ?? [];
  for (const entry of all.filter(isPending)) {
    const lineage = [...reach([entry], (child) => parents(child).filter(isPending))];
    needs.set(entry, children(entry).concat(lineage.flatMap((each) => blockers.get(each) ?? [])));
  }
  return {
    children,
    parents,
    before: (entry) => children(entry).concat(blockers.get(entry) ?? []),
    after: (entry) => parents(entry).concat(blocked.get(entry) ?? []),
    needs: (entry) => needs.get(entry) ?? [],
  };
}

/** Whether a plan can hold the entries and the links among them. */
export function fits(entries: Set<Entry>, { before }: Network): boolean {
  if (entries.size > MAX_NODES) return false;
  return [...entries].flatMap(before).filter((entry) => entries.has(entry)).length <= MAX_EDGES;
}

/** As much as a plan can hold: work in progress, then the most urgent, each after the unfinished work that it needs. */
export function mostUrgent(wanted: Entry[], { needs, children }: Network): Set<Entry> {
  const urgency = ({ task }: Entry) => (task.state === "in_progress" ? -1 : (task.priority ?? USUAL_PRIORITY));
  const [kept, seen] = [new Set<Entry>(), new Set<Entry>()];
  const stack: { entry: Entry; links?: number }[] = wanted
    .toSorted((a, b) => urgency(a) - urgency(b))
    .map((entry) => ({ entry }))
    .reverse();
  // Each finished child that is kept may block others too, which this leaves room for.
  let edges = MAX_NODES;
  for (let top = stack.pop(); top && kept.size < MAX_NODES; top = stack.pop()) {
    const { entry, links } = top;
    if (links !== undefined) {
      edges += links;
      if (edges > MAX_EDGES) break;
      kept.add(entry);
    } else if (!seen.has(entry)) {
      seen.add(entry);
      const own = isPending(entry) ? children(entry) : [];
      // An umbrella keeps one finished child, or it would pass for a task that can start.
      const first = [...needs(entry).filter(isPending), ...(own.some(isPending) ? [] : own.slice(0, 1))];
      stack.push({ entry, links: first.length });
      for (const other of first.reverse()) if (!seen.has(other)) stack.push({ entry: other });
    }
  }
  return kept;
}
