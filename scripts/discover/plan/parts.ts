/** Chooses the lines of an issue's outline that become nodes, and which of them holds which. */

import type { Item } from "../items.ts";
import type { WorkLine } from "../prose/claims.ts";
import type { Key } from "../references.ts";
import { abandonment, originalOf } from "./abandoned.ts";
import { wordsOf } from "./boxes.ts";
import type { Draft } from "./draft.ts";
import { isMembership, isWait } from "./link.ts";
import { statementsOf } from "./statements.ts";
import { statusOf } from "./status.ts";

/** A line that is a node, or that stands for the children. */
export interface Part {
  line: WorkLine;
  kind: "issue" | "box" | "group";
  /** Its nodes. A box or a group has none until it is given an item. */
  keys: Key[];
  parent?: Part;
  children: Part[];
  isDone: boolean;
  /** It is a box, or holds one. */
  hasBoxes: boolean;
}

/** One issue's outline, as parts. */
export interface Outline {
  owner: Item;
  parts: Part[];
}

/** The parts that a line gives, from those under it. `isKept` tells that a wait or an order needs it as a node. */
function partsOfLine(draft: Draft, line: WorkLine, own: Pick<Part, "kind" | "keys">, under: Part[], isKept: boolean) {
  const { tracker, incoming } = draft;
  const { kind, keys } = own;
  const isOver = under.every(({ isDone }) => isDone);
  const part = (isDone: boolean, children: Part[]): Part => {
    const hasBoxes = kind === "box" || children.some((child) => child.hasBoxes);
    return { line, kind, keys, children, isDone, hasBoxes };
  };
  if (kind === "group") return line.title && under.length >= (isKept ? 1 : 2) ? [part(isOver, under)] : under;
  const isDone =
    kind === "box" ? line.state === "done" : keys.every((key) => statusOf(draft, key, 0).status === "done");
  // A line that is open though all under it is done is itself the work that is left.
  if (!isDone && isOver) return [...under, part(false, [])];
  if (kind === "box") return [part(isOver, under)];
  const [key = ""] = keys;
  const waitsOnIt = (child: Part) =>
    child.keys.some((other) => incoming(other).some((link) => link.from === key && isWait(link)));
  const canHold = keys.length === 1 && (!isDone || isOver) && !under.some(waitsOnIt);
  const isHeld = (child: Part) => canHold && (child.kind !== "issue" || !tracker.items.get(key)?.isPr);
  return [part(isDone, under.filter(isHeld)), ...under.filter((child) => !isHeld(child))];
}

/** An issue's parts, in the order of its text. */
export function partsOf(draft: Draft, owner: Item): Part[] {
  const { tracker, incoming } = draft;
  const { lines, orders } = statementsOf(owner);
  const below = Map.groupBy(lines, ({ parent }) => parent);
  const links = incoming(owner.key).filter((link) => link.author === owner.key && link.line);
  const childrenAt = Map.groupBy(links.filter(isMembership), ({ line }) => line);
  // The line that a wait is nested in, and the ends of a stated order.
  const waiting = links
    .filter((link) => isWait(link) && !link.line?.isOfWhole)
    .flatMap(({ line }) => [line, line?.parent]);
  const kept = new Set([...waiting, ...orders.flatMap(({ from, to }) => [from, to])]);

  const children = new Set(incoming(owner.key).flatMap((link) => (isMembership(link) ? link.from : [])));

  const read = (line: WorkLine): Part[] => {
    const under = (below.get(line) ?? []).flatMap(read);
    const keys = (childrenAt.get(line) ?? []).flatMap(({ from }) => (abandonment(tracker.items.get(from)) ? [] : from));
    if (keys.length > 0) return partsOfLine(draft, line, { kind: "issue", keys }, under, true);
    const named = line.keys.map((key) => originalOf(tracker, key));
    // A box is still work of its own if its pull request was given up, or does the work of an earlier box too.
    const isOwn = named.every((key) => children.has(key) && tracker.items.get(key)?.isPr && wordsOf(line));
    // What is under a prerequisite or a dropped issue is that affair.
    const isLive = named.some((key) => children.has(key) && !abandonment(tracker.items.get(key)));
    if (!isOwn) return under.filter(({ kind }) => kind === "issue" || isLive);
    const isWork = line.isBox && line.role === "work" && (owner.state === "open" || line.state === "done");
    return partsOfLine(draft, line, { kind: isWork && line.title ? "box" : "group", keys }, under, kept.has(line));
  };
  let top = (below.get(undefined) ?? []).flatMap(read);
  // A heading over everything groups nothing.
  while (top.length === 1 && top[0]?.kind === "group") top = top[0].children;
  const flatten = (part: Part): Part[] => {
    for (const child of part.children) child.parent = part;
    return [part, ...part.children.flatMap(flatten)];
  };
  return top.flatMap(flatten);
}
