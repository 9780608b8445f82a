/** Chooses the nodes, and edges between them that form no cycle. */

import { isPending } from "../items.ts";
import { MAX_EDGES, refuseOver } from "../limits.ts";
import type { Key } from "../references.ts";
import { cite, clip, listed, MAX_MESSAGE } from "../text.ts";
import { abandonment } from "./abandoned.ts";
import type { Draft } from "./draft.ts";
import { distrust, isMembership, type Link } from "./link.ts";

/** A shortest path along the edges, with both ends, if there is one. */
function findPath(successors: Map<Key, Key[]>, from: Key, to: Key): Key[] | undefined {
  const cameFrom = new Map<Key, Key | undefined>([[from, undefined]]);
  for (const key of cameFrom.keys()) {
    for (const next of successors.get(key) ?? []) if (!cameFrom.has(next)) cameFrom.set(next, key);
    if (cameFrom.has(to)) break;
  }
  if (!cameFrom.has(to)) return undefined;
  const path: Key[] = [];
  for (let key: Key | undefined = to; key; key = cameFrom.get(key)) path.push(key);
  return path.reverse();
}

/** One link for each pair of items, the most trusted first. */
function bestLinks(links: Link[]): Link[] {
  const byPair = new Map<string, Link>();
  for (const link of links.toSorted((a, b) => distrust(a) - distrust(b))) {
    const pair = `${link.from} ${link.to}`;
    const kept = byPair.get(pair);
    // The words that made a closing link are better evidence than the link.
    if (!kept || (kept.kind === "closingLink" && link.kind === "closes")) byPair.set(pair, link);
  }
  return [...byPair.values()];
}

/** What is left of the links once those from an item with nothing before it are taken away, again and again. */
function behindCycles(links: Link[], start: "from" | "to", end: "from" | "to"): Link[] {
  const out = Map.groupBy(links, (link) => link[start]);
  const waiting = new Map([...Map.groupBy(links, (link) => link[end])].map(([key, its]) => [key, its.length]));
  const free = new Set([...out.keys()].filter((key) => !waiting.has(key)));
  for (const key of free) {
    for (const { [end]: next } of out.get(key) ?? []) {
      waiting.set(next, (waiting.get(next) ?? 0) - 1);
      if (waiting.get(next) === 0) free.add(next);
    }
  }
  return links.filter((link) => !free.has(link[start]));
}

/** Takes the links in order, and drops each that would close a cycle. */
function withoutCycles({ tracker, survey, incoming, name, warn, looped }: Draft, links: Link[]): Link[] {
  const successors = new Map<Key, Key[]>();
  const suspects = new Set(behindCycles(behindCycles(links, "from", "to"), "to", "from"));
  return links.filter((link) => {
    if (!suspects.has(link)) return true;
    const { from, to } = link;
    const loop = findPath(successors, to, from)?.map(name).join(" -> ");
    if (loop) {
      // Many write "depends on" of their own umbrella, and mean only that they belong to it.
      const isOwnUmbrella = from === survey.root || incoming(from).some((up) => up.from === to && isMembership(up));
      const isLive = isPending(tracker, from) && isPending(tracker, to);
      // A plan file's own tool makes no such allowance, and calls the task blocked.
      const isBinding = link.kind === "blockedBy" && tracker.items.get(to)?.isFromFile;
      if (isLive && isBinding) looped.push(link);
      const matters = isLive && !isBinding && !isOwnUmbrella;
      const message = `cycle ${name(from)} -> ${clip(loop, MAX_MESSAGE)}: dropped ${name(from)} -> ${name(to)}`;
      warn(`${message}, ${cite(link)}`, matters && message);
    } else successors.set(from, [...(successors.get(from) ?? []), to]);
    return !loop;
  });
}

/** Chooses the nodes, and an acyclic set of edges between them in which nothing follows the umbrella. */
export function chooseGraph(draft: Draft): { nodes: Set<Key>; edges: Link[] } {
  const { links, root, members, outside } = draft.survey;
  const kept = new Set([...members, ...outside].filter((key) => !abandonment(draft.tracker.items.get(key))));
  const candidates = bestLinks(links.filter(({ from, to }) => kept.has(from) && kept.has(to)));
  refuseOver(MAX_EDGES, "edges", candidates.length);
  // A task that waits on its own umbrella is the edge to lose, however trusted.
  const waitsOnRoot = ({ from, to }: Link) => Number(from === root && members.has(to));
  const acyclic = withoutCycles(
    draft,
    candidates.sort((a, b) => waitsOnRoot(a) - waitsOnRoot(b)),
  );
  // A prerequisite whose edge was dropped has no reason to stay.
  const into = Map.groupBy(acyclic, ({ to }) => to);
  const nodes = members.intersection(kept);
  for (const key of nodes) for (const { from } of into.get(key) ?? []) nodes.add(from);
  const edges = acyclic.filter(({ from, to }) => nodes.has(from) && nodes.has(to));
  const looped = draft.looped.map(({ from, to }) => `${draft.name(to)} on ${draft.name(from)}`);
  if (looped.length > 0) draft.gaps.add(`waits that form a cycle are held, and not drawn: ${listed(looped)}`);
  for (const link of edges.filter(({ from }) => from === root)) {
    draft.warn(`dropped the edge to ${draft.name(link.to)}, as nothing comes after the umbrella: ${cite(link)}`);
  }
  return { nodes, edges: edges.filter(({ from }) => from !== root) };
}
