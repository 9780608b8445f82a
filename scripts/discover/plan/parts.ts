/** Chooses the lines of an issue's outline that become nodes, and which of them holds which. */

import { type Item, isPending } from "../items.ts";
import type { WorkLine } from "../prose/claims.ts";
import type { Key } from "../references.ts";
import { abandonment, originalOf } from "./abandoned.ts";
import { wordsOf } from "./boxes.ts";
import type { Draft } from "./draft.ts";
import { isMembership, isWait } from "./link.ts";
import { statementsOf } from "./statements.ts";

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
  const isDone = kind === "box" ? line.state === "done" : !keys.some((key) => isPending(tracker, key));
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
  const waiting = links.filter(isWait).flatMap(({ line }) => [line, line?.parent]);
  const kept = new Set([...waiting, ...orders.flatMap(({ from, to }) => [from, to])]);

  const read = (line: WorkLine): Part[] => {
    const named = (childrenAt.get(line) ?? []).map(({ from }) => from);
    const keys = named.filter((key) => !abandonment(tracker.items.get(key)));
    // The work of a box outlives a pull request that was given up.
    const outlives = named.length > 0 && keys.length === 0 && named.every((key) => tracker.items.get(key)?.isPr);
    const isElsewhere = keys.length === 0 && line.keys.length > 0 && !(outlives && wordsOf(line));
    const under = (below.get(line) ?? []).flatMap(read);
    // What is under a prerequisite is that affair.
    const isChild = line.keys.some((key) =>
      incoming(owner.key).some((link) => link.from === originalOf(tracker, key) && isMembership(link)),
    );
    if (isElsewhere) return under.filter(({ kind }) => kind === "issue" || (isChild && named.length === 0));
    const isWork = line.isBox && line.role === "work" && (owner.state === "open" || line.state === "done");
    const kind = keys.length > 0 ? "issue" : isWork && line.title ? "box" : "group";
    return partsOfLine(draft, line, { kind, keys }, under, kept.has(line));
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
