/** Which of a file's tasks were asked for, and what the plan must say of the rest. */

import { distance } from "fastest-levenshtein";
import { badInput } from "../../errors.ts";
import { emptyTracker, type Item, type Tracker } from "../../items.ts";
import type { Scope } from "../../plan/scope.ts";
import { NO_REPO } from "../../references.ts";
import { type Filter, hasLabels, isFiltering, nothingMatches, sameWords, titleOf } from "../../request.ts";
import { clip, listed, MAX_QUOTE } from "../../text.ts";
import { counted, describeFaults, MAY_HIDE_WORK, named } from "./faults.ts";
import type { PlanFile } from "./format.ts";
import { type Entries, type Entry, entriesOf, nameOf } from "./items.ts";
import { fits, isPending, mostUrgent, type Network, networkOf, reach } from "./network.ts";
import { omittedFrom } from "./progress.ts";

export interface Asked extends Filter {
  ids: string[];
}

/** The task that an argument names. Case does not matter, nor a prefix that leaves no doubt: `a1b2` for `bd-a1b2`. */
function lookUp(argument: string, { all, find }: Entries): Entry {
  const id = argument.replace(/^#/, "");
  const alike = all.filter((entry) => sameWords(entry.id, id));
  const endings = all.filter((entry) =>
    ["-", "/"].some((mark) => entry.id.toLowerCase().endsWith(mark + id.toLowerCase())),
  );
  const [found] = [...alike.filter((entry) => entry.id === id), ...find(id), ...alike, ...(endings[1] ? [] : endings)];
  if (found) return found;
  const short = clip(id, MAX_QUOTE);
  const near = endings[1] ? endings : all.toSorted((a, b) => distance(a.id, short) - distance(b.id, short));
  const ids = near.slice(0, 3).map((entry) => entry.id);
  throw badInput(`"${short}" is not in the file; the nearest ids are ${listed(ids)}`);
}

/** All unfinished work and the finished work that it touches; or, when nothing is left, what was done. */
function wholeFile(all: Entry[], network: Network): Set<Entry> {
  const { needs, before, after, parents, children } = network;
  const work = all.filter(({ task }) => !task.aside);
  const left = reach(work.filter(isPending), (entry) => [...needs(entry), ...parents(entry)].filter(isPending));
  if (left.size === 0) return new Set(work.length > 0 ? work : all);
  const touched = [...left].flatMap((entry) => [...before(entry), ...after(entry)]);
  const least = left.union(new Set(touched.filter((entry) => !isPending(entry))));
  // An umbrella's card counts the finished work under it, at any depth.
  const under = [...reach(left, children)].filter((entry) => !isPending(entry) && !entry.task.aside);
  const most = least.union(new Set(under));
  return fits(most, network) ? most : least;
}

/** The items of a part of the file, with the umbrellas over them and no link that leads out of it. */
function cutOut(part: Set<Entry>, { parents, needs }: Network): Item[] {
  const above = reach(part, (entry) => parents(entry).filter(isPending));
  const keysOf = (entries: Set<Entry>) => new Set([...entries].map(({ item }) => item.key));
  const [inside, known] = [keysOf(part), keysOf(above)];
  return [...above].map((entry) => {
    const { item } = entry;
    const cited = item.cited.filter(({ from, to, kind }) =>
      kind === "subIssue" ? known.has(to) && (inside.has(from) || !inside.has(to)) : inside.has(from),
    );
    const unseen = part.has(entry) && needs(entry).find((other) => isPending(other) && !part.has(other));
    return {
      ...item,
      cited,
      hold: item.hold ?? (unseen ? `waits on ${nameOf(unseen)}, which is not drawn` : undefined),
    };
  });
}

/** Says what is wrong with the tasks: as gaps where that may hide work, and else as notes. */
function reportFaults(entries: Entry[], drawn: Set<Entry>): { gaps: string[]; notes: string[] } {
  const faults = entries.flatMap((entry) => entry.faults.map((fault) => ({ ...fault, name: nameOf(entry), entry })));
  const { gaps = [], notes = [] } = Object.groupBy(faults, ({ kind, entry }) =>
    isPending(entry) || MAY_HIDE_WORK.includes(kind) ? "gaps" : "notes",
  );
  const shown = notes.filter(({ entry }) => drawn.has(entry));
  return {
    gaps: describeFaults(gaps, "task"),
    notes: describeFaults(shown, "finished task"),
  };
}

/** Counts the records that are left out of the plan, and of its progress too. */
function reportRest(rest: Entry[]): { gaps: string[]; notes: string[] } {
  const asides = rest.filter((entry) => isPending(entry) && entry.task.aside);
  const gaps = [...Map.groupBy(asides, ({ task }) => task.aside?.mayBeWork && task.aside.why)].flatMap(([why, all]) =>
    why ? [`${counted(all.length, "task")} not drawn (${why}): ${named(all.map(nameOf))}`] : [],
  );
  const kinds = Map.groupBy(rest, ({ task }) => {
    if (task.state === "dropped") return task.state;
    return task.aside && !task.aside.mayBeWork ? task.aside.why : undefined;
  });
  const counts = [...kinds].flatMap(([kind, all]) => (kind ? [`${all.length.toLocaleString("en")} ${kind}`] : []));
  return { gaps, notes: counts.length > 0 ? [`not counted here: ${counts.join(", ")}`] : [] };
}

function reportPassed(left: Entry[]): string[] {
  const names = left.filter(({ task }) => task.isPassed).map(nameOf);
  return names.length > 0 ? [`unticked though later work is done, so holding none of it up: ${listed(names, 4)}`] : [];
}

/** Says that a plan cannot hold all that was asked for, and how to see the rest. */
function reportCut(cut: Entry[], { children }: Network): string[] {
  if (cut.length === 0) return [];
  const umbrellas = cut.filter((entry) => children(entry).length > 0);
  const examples = [...umbrellas, ...cut].slice(0, 2).map(({ id }) => id);
  return [
    `too much for one plan: the most urgent work is drawn, and not ${counted(cut.length, "more unfinished task")}; to see those, name one (${listed(examples)}) or pass --label`,
  ];
}

/** The items of a plan file, and the scope that was asked for. */
export function scopeOfFile(file: PlanFile, asked: Asked): { tracker: Tracker; scope: Scope } {
  const entries = entriesOf(file);
  const { all } = entries;
  const network = networkOf(all);
  const { labels, milestone } = asked;
  const matches = ({ item, task }: Entry) =>
    hasLabels(item, labels) && (!milestone || task.milestones?.some((name) => sameWords(name, milestone)));
  const matching = isFiltering(asked) ? all.filter(matches) : [];
  if (isFiltering(asked) && matching.length === 0) throw nothingMatches(asked, "the file");
  const seeds = new Set([...asked.ids.map((id) => lookUp(id, entries)), ...matching]);
  const isWhole = seeds.size === 0;
  const [root] = seeds.size === 1 && matching.length === 0 ? seeds : [];

  const members = isWhole ? wholeFile(all, network) : root ? reach(seeds, network.children) : seeds;
  const wanted = isWhole ? members : reach([...members, ...[...members].flatMap(network.before)], network.needs);
  const isCut = !fits(wanted, network);
  const left = [...wanted].filter(isPending);
  const drawn = isCut ? mostUrgent(left.length > 0 ? left : [...wanted], network) : wanted;
  const items = isWhole || isCut ? cutOut(drawn, network) : all.map(({ item }) => item);

  const undrawn = (isWhole ? all : [...wanted]).filter((entry) => !drawn.has(entry));
  const faulty = isWhole ? all.filter((entry) => drawn.has(entry) || !entry.task.aside) : [...wanted];
  const [faults, rest] = [reportFaults(faulty, drawn), reportRest(undrawn)];
  const cut = left.filter((entry) => !drawn.has(entry));
  const hasGoal = root !== undefined && drawn.has(root);
  const isSeed = (entry: Entry) => drawn.has(entry) && (!isWhole || entry.task.state !== "dropped");
  const name = root ? `${root.task.kind ? "" : `${root.id} `}${root.task.title}` : file.title;
  return {
    tracker: {
      ...emptyTracker(),
      items: new Map(items.map((item) => [item.key, item])),
      gaps: [...reportCut(cut, network), ...file.gaps, ...rest.gaps, ...faults.gaps],
      omitted: omittedFrom(isWhole ? all : [...wanted], drawn, network),
      notes: [...reportPassed(left), ...file.notes, ...rest.notes, ...faults.notes],
    },
    scope: {
      home: NO_REPO,
      seeds: (hasGoal ? [root] : [...(isCut ? drawn : members)].filter(isSeed)).map(({ item }) => item.key),
      hasGoal,
      withPrs: false,
      title: titleOf(asked, name),
    },
  };
}
