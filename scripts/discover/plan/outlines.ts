/** Adds the work that has no issue: the boxes of each umbrella's outline, and the groups that hold them. */

import { type Item, noLinks, type Tracker } from "../items.ts";
import { MAX_NODES } from "../limits.ts";
import type { WorkLine } from "../prose/claims.ts";
import { type Key, keyOf, numberOf, parseItemUrl, repoOf, shortName } from "../references.ts";
import { abandonment } from "./abandoned.ts";
import type { Draft } from "./draft.ts";
import { holdOf } from "./holds.ts";
import { isWait, type Link } from "./link.ts";
import { notesOn } from "./outline-notes.ts";
import { type Outline, type Part, partsOf } from "./parts.ts";
import { statementsOf } from "./statements.ts";
import type { Survey } from "./survey.ts";

/** Room for the nodes that stand in for unseen blockers. */
const SPARE_NODES = 50;

/** A line's words with each issue's address as its reference, and without an address that is only an aside. */
function shortened(title: string, owner: Item): string {
  const words = title.replace(/ \((?:see )?https?:[^\s()]+\)/g, "");
  return words.replace(/https?:[^\s()]*[^\s().,;:]/g, (url) => {
    const target = parseItemUrl(url);
    return target?.repo.host === owner.repo.host ? shortName(keyOf(target.repo.name, target.number), owner.key) : url;
  });
}

/** The steps of a leaf are its assignee's, and wait as long as it does. */
function passedDown(draft: Draft, owner: Item): Pick<Item, "assignees" | "hold"> {
  return statementsOf(owner).isUmbrella ? {} : { assignees: owner.assignees, hold: holdOf(draft, owner.key).hold };
}

function itemOf(draft: Draft, owner: Item, part: Part, key: Key, { assignees, hold }: Partial<Item>): Item {
  const { line, kind, isDone, children } = part;
  const hasOpenPr = line.keys.some((pr) => draft.tracker.items.get(pr)?.state === "open");
  return {
    ...noLinks(),
    key,
    kind: kind === "group" ? "group" : "box",
    repo: owner.repo,
    url: owner.url,
    title: shortened(line.title, owner),
    isPr: false,
    state: isDone ? "closed" : "open",
    reason: "completed",
    labels: [],
    body: "",
    comments: [],
    isBrief: false,
    branch: { isFork: false },
    stages: line.state === "started" || hasOpenPr ? ["in progress"] : [],
    assignees,
    hold: children.length > 0 ? undefined : (line.hold ?? hold),
  };
}

/** The parts that fit in a plan: the first open boxes of every group before any finished one. */
function fitting(parts: Part[], room: number): Set<Part> {
  if (parts.length <= room) return new Set(parts);
  const leaves = parts.filter(({ children }) => children.length === 0);
  const ranked = [...Map.groupBy(leaves, ({ parent }) => parent).values()]
    .flatMap((siblings) => {
      const [open, done] = [siblings.filter(({ isDone }) => !isDone), siblings.filter(({ isDone }) => isDone)];
      return [...open.map((part, i) => ({ part, i })), ...done.map((part, i) => ({ part, i: i + parts.length }))];
    })
    .sort((a, b) => a.i - b.i);
  const kept = new Set<Part>();
  for (const { part } of ranked) {
    const fresh: Part[] = [];
    for (let up: Part | undefined = part; up && !kept.has(up); up = up.parent) fresh.push(up);
    if (kept.size + fresh.length <= room) for (const each of fresh) kept.add(each);
  }
  return kept;
}

/** The issue that was asked about, and every umbrella in the scope. */
function outlinesOf(draft: Draft): Outline[] {
  const { tracker, survey } = draft;
  return [...survey.members].flatMap((key) => {
    const owner = tracker.items.get(key);
    const isRead = owner && (key === survey.root || (statementsOf(owner).isUmbrella && !owner.isPr));
    return isRead && !abandonment(owner) ? [{ owner, parts: partsOf(draft, owner) }] : [];
  });
}

const isOwnWait = (link: Link) => isWait(link) && link.to === link.author;

/** The issues at or under a part. */
const issuesOf = (part: Part): Key[] => (part.kind === "issue" ? part.keys : part.children.flatMap(issuesOf));

/** The part that holds a line: its own, or the nearest above it. */
function holderOf(byLine: Map<WorkLine, Part>, line: WorkLine | undefined): Part | undefined {
  return line && !line.isOfWhole ? (byLine.get(line) ?? holderOf(byLine, line.parent)) : undefined;
}

const partsByLine = (outlines: Outline[]) =>
  new Map(outlines.flatMap(({ parts }) => parts.map((part) => [part.line, part] as const)));

/** With no node for a group, what it waits on holds up its issues. */
function withoutParts({ survey }: Draft, outlines: Outline[]): Link[] {
  const byLine = partsByLine(outlines);
  return survey.links.flatMap((link) => {
    const holder = isOwnWait(link) ? holderOf(byLine, link.line) : undefined;
    const issues = holder ? issuesOf(holder).filter((key) => key !== link.from) : [];
    return issues.length > 0 ? issues.map((to) => ({ ...link, to })) : [link];
  });
}

function withParts(draft: Draft, outlines: Outline[], tracker: Tracker, members: Set<Key>): Link[] {
  const { survey } = draft;
  const all = outlines.flatMap(({ parts }) => parts.filter(({ kind }) => kind !== "issue"));
  const kept = fitting(all, MAX_NODES - SPARE_NODES - survey.members.size - survey.outside.size);
  const byLine = partsByLine(outlines);
  const added: Link[] = [];
  const moved = new Set<string>();
  for (const { owner, parts } of outlines) {
    const passed = parts.length > 0 ? passedDown(draft, owner) : {};
    const cited = { url: owner.url, author: owner.key };
    for (const [i, part] of parts.filter((each) => kept.has(each)).entries()) {
      const key = keyOf(repoOf(owner.key), `${part.kind}-${numberOf(owner.key)}-${i + 1}`);
      part.keys = [key];
      tracker.items.set(key, itemOf(draft, owner, part, key, passed));
      members.add(key);
    }
    for (const { kind, keys, parent, line } of parts) {
      const [to = owner.key] = parent?.keys ?? [];
      if (kind === "issue" && to === owner.key) continue;
      for (const from of keys) {
        added.push({ ...cited, from, to, kind: "part", quote: line.quote, line });
        moved.add(`${from} ${owner.key}`);
      }
    }
    for (const { from, to, quote } of statementsOf(owner).orders) {
      const [first, second] = [byLine.get(from), byLine.get(to)];
      // Between issues alone, the order is already stated.
      if (!first || !second || !(first.hasBoxes || second.hasBoxes)) continue;
      for (const before of first.keys) {
        for (const after of second.keys) added.push({ ...cited, from: before, to: after, kind: "order", quote });
      }
    }
  }
  const left = all.filter((part) => !kept.has(part) && part.children.length === 0);
  const open = left.filter(({ isDone }) => !isDone).length;
  if (left.length > 0) tracker.omitted = { done: left.length - open, open };
  if (open > 0) tracker.notes?.push(`${open} of the open boxes are counted, but are too many to draw`);
  const stated = survey.links.flatMap((link) => {
    if (link.kind === "part" && moved.has(`${link.from} ${link.to}`)) return [];
    const tos = isOwnWait(link) ? holderOf(byLine, link.line)?.keys : undefined;
    return tos?.length ? tos.flatMap((to) => (to === link.from ? [] : { ...link, to })) : [link];
  });
  return [...stated, ...added];
}

/**
 * Gives each box and group an item of its own, and moves the links that its lines state to it. Every other box goes on
 * its issue's checklist, as they all do with `issuesOnly`.
 */
export function withOutlines(draft: Draft, issuesOnly = false): { tracker: Tracker; survey: Survey } {
  const { survey } = draft;
  const outlines = outlinesOf(draft);
  const notes = [...(draft.tracker.notes ?? []), ...outlines.flatMap((outline) => notesOn(draft, outline))];
  const tracker = { ...draft.tracker, items: new Map(draft.tracker.items), notes };
  const members = new Set(survey.members);
  const links = issuesOnly ? withoutParts(draft, outlines) : withParts(draft, outlines, tracker, members);
  const drawn = issuesOnly ? [] : outlines.flatMap(({ parts }) => parts.map(({ line }) => line));
  return { tracker, survey: { ...survey, members, links, drawnLines: new Set(drawn) } };
}
