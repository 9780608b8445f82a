/** Seeded plans of the shapes that real trackers have. */

export interface RawPlan {
  nodes: { id: string; label: string; status: string; priority?: number; kind?: string }[];
  edges: { from: string; to: string; source: string }[];
  close?: string;
}

export const SHAPES = ["chain", "fan-in", "fan-out", "umbrella", "nested", "layered", "tangle", "loose"] as const;

const WORDS =
  `add fix migrate remove cache retry parser schema token queue export billing invoice search index for the in
  to and with from API UI docs tests pagination authentication configuration rollback src/core/session_store.ts
  [infra] feat(cli): webhook rate-limit onboarding dashboard`.split(/\s+/);

/** A repeatable source of whole numbers below a bound (a 32-bit linear congruential generator). */
function dice(seed: number): (bound: number) => number {
  let state = Math.imul(seed + 1, 2654435761);
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/** A plan of `size` nodes, `donePercent` of them done. Titles have the lengths of real ones: about 45, up to 90. */
export function generatePlan(shape: (typeof SHAPES)[number], size: number, seed: number, donePercent = 0): RawPlan {
  const roll = dice(seed);
  const id = (index: number): string => (seed % 2 ? `tracker-${100 + index}` : String(100 + index));
  const title = (): string => Array.from({ length: 3 + roll(4) + roll(4) }, () => WORDS[roll(WORDS.length)]).join(" ");
  const status = (): string => (roll(100) < donePercent ? "done" : roll(8) === 0 ? "in_progress" : "open");
  const nodes = Array.from({ length: size }, (_, index) => ({ id: id(index), label: title(), status: status() }));
  const edges: RawPlan["edges"] = [];
  // Every edge runs from a lower index to a higher one, so there is no cycle.
  const link = (from: number, to: number, source = "depends-on"): void => {
    if (from >= 0 && from < to && to < size) edges.push({ from: id(from), to: id(to), source });
  };
  const last = size - 1;
  const epics = Math.ceil(size / 7);
  for (let index = 0; index < size; index++) {
    if (shape === "chain") link(index, index + 1);
    if (shape === "fan-in") edges.push({ from: id(index), to: "close", source: "closes" });
    if (shape === "fan-out") link(0, index);
    if (shape === "umbrella") link(index, last, "sub-issue");
    if (shape === "nested") {
      const isEpic = index >= last - epics;
      link(index, isEpic ? index + 1 + roll(last - index) : last - 1 - (index % epics), "sub-issue");
      if (!isEpic && roll(2) === 0) link(index - (roll(4) ? epics : 1 + roll(3)), index);
    }
    if (shape === "umbrella" && roll(2) === 0) link(index - 1 - roll(4), index);
    if (shape === "layered") for (let count = 1 + roll(2); count > 0; count--) link(index - 2 - roll(5), index);
    if (shape === "tangle")
      for (let count = 2; count > 0; count--) link(roll(index), index, roll(6) ? "depends-on" : "part-of");
  }
  const close = shape === "fan-in" ? "99" : shape === "umbrella" || shape === "nested" ? id(last) : undefined;
  return { nodes, edges, close };
}

/** An umbrella of `size` boxes under `groups` headings, of which every second is nested in the one before. */
export function generateOutline(size: number, groups: number): RawPlan {
  const boxes = generatePlan("loose", size, 0).nodes;
  const nodes: RawPlan["nodes"] = [{ id: "1", label: "Tracking issue", status: "open" }];
  const edges: RawPlan["edges"] = [];
  const add = (label: string, kind: string, parent: string): string => {
    const id = `line-${nodes.length}`;
    nodes.push({ id, label, status: "open", kind });
    edges.push({ from: id, to: parent, source: "part-of" });
    return id;
  };
  for (let group = 0, heading = "1"; group < groups; group++) {
    heading = add(`Part ${group}`, "group", group % 2 ? heading : "1");
    for (const { label } of boxes.filter((_, index) => index % groups === group)) add(label, "box", heading);
  }
  return { nodes, edges, close: "1" };
}
