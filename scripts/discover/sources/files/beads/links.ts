/** The links between beads records that bear on what is ready. */

import { addFault } from "../faults.ts";
import { type Fields, fieldsOf, listOf, spellingOf, textOf, WAIT_KEYS } from "../fields.ts";
import type { Task, Tie } from "../format.ts";
import { isUnfinished } from "../statuses.ts";

export interface Bead {
  task: Task;
  field: Fields;
}

interface Link {
  /** As it is written, and in its one spelling. */
  written: string;
  type: string;
  to: string;
  metadata: unknown;
}

const PARENT_TYPES = ["parentchild", "parent"];
const WAIT_TYPES = ["blocks", "conditionalblocks", "waitsfor", "blockedby", "dependson"];

/** The words in a `close_reason` by which beads takes a step to have failed, unless they are denied. */
const FAILED =
  /(?<!\b(?:no|not|without|0) )\b(?:failed|rejected|won'?t ?fix|cancell?ed|abandoned|blocked|error|timeout|aborted)/i;

function linksOf(field: Fields): Link[] {
  return WAIT_KEYS.flatMap((key) => listOf(field(key))).map((value) => {
    const link = fieldsOf(value);
    const written = textOf(link("type") ?? link("dependency_type")) || "blocks";
    const to = textOf(link("depends_on_id") ?? link("id") ?? value);
    return { written, type: spellingOf(written), to, metadata: link("metadata") };
  });
}

/** An export's records, and what can be known only from all of them. */
interface Export {
  byId: Map<string, Bead>;
  /** What took the place of each issue that was closed as a duplicate or superseded. */
  successors: Map<string, string>;
  children: Map<unknown, { task: Task }[]>;
}

function successorsOf(linked: (Bead & { links: Link[] })[], byId: Export["byId"]): Export["successors"] {
  const successors = new Map<string, string>();
  for (const { task, field, links } of linked) {
    const said = /^(?:duplicate of|superseded by):? #?(\S*\w)/i.exec(textOf(field("close_reason")))?.[1] ?? "";
    if (!isUnfinished(task) && byId.has(said)) successors.set(task.id, said);
    for (const { type, to } of links) {
      if (type !== "duplicates" && type !== "supersedes") continue;
      const other = byId.get(to)?.task;
      // `bd supersede` puts the link on the old issue. People put it on the new one, as its name suggests.
      if (!isUnfinished(task)) successors.set(task.id, to);
      else if (type === "supersedes" && other && !isUnfinished(other)) successors.set(to, task.id);
    }
  }
  return successors;
}

/** The last of an issue's successors, or the issue itself. */
function heirOf(id: string, { successors }: Export): string {
  const line = new Set([id]);
  for (const each of line) line.add(successors.get(each) ?? each);
  return [...line].at(-1) ?? id;
}

/** `waits-for` waits on its target's children: on all of them, or on any one. */
function waitForChildren(task: Task, tie: Tie, { metadata }: Link, all: Export): void {
  const children = (all.children.get(tie.to) ?? []).map((child) => child.task).filter((child) => child !== task);
  const done = children.filter(({ state }) => state === "done");
  const needsOne = /any.children/i.test(JSON.stringify(metadata ?? ""));
  if (children.length === 0) task.note = `waits for the children of ${tie.to}, which has none`;
  else if (needsOne && done.length === 0) task.hold ??= `waits for any one child of ${tie.to}`;
  else for (const child of needsOne ? done : children) task.ties.push({ ...tie, to: child });
}

function addWait(task: Task, link: Link, all: Export): void {
  const heir = heirOf(link.to, all);
  const to = heir === task.id ? link.to : heir;
  const quote = `${task.id} depends on ${link.to} (${link.written})${to === link.to ? "" : `, which ${to} replaces`}`;
  const tie: Tie = { kind: "blocker", to, place: task.place, quote };
  const target = all.byId.get(to);
  if (link.type === "waitsfor" && target) waitForChildren(task, tie, link, all);
  else task.ties.push(tie);
  const hasPassed = target?.task.state === "done" && !FAILED.test(textOf(target.field("close_reason")));
  if (link.type === "conditionalblocks" && hasPassed) task.hold ??= `runs only if ${to} fails, which it did not`;
}

function addParents({ task, field }: Bead, links: Link[]): void {
  const { id, place, ties } = task;
  for (const { to, written } of links.filter(({ type }) => PARENT_TYPES.includes(type))) {
    ties.push({ kind: "parent", to, place, quote: `${id} is a child of ${to} (${written})` });
  }
  const to = textOf(field("parent"));
  if (to && ties.length === 0) ties.push({ kind: "parent", to, place, quote: `${id} has the parent ${to}` });
}

/** Gives each record's task its parents and its waits. */
export function addLinks(beads: Bead[]): void {
  const linked = beads.map((bead) => ({ ...bead, links: linksOf(bead.field) }));
  for (const bead of linked) addParents(bead, bead.links);
  const byId = new Map(beads.map((bead) => [bead.task.id, bead]));
  const memberships = beads.flatMap(({ task }) => task.ties.map(({ to }) => ({ task, to })));
  const all = { byId, successors: successorsOf(linked, byId), children: Map.groupBy(memberships, ({ to }) => to) };
  for (const { task, field, links } of linked) {
    for (const link of links) if (WAIT_TYPES.includes(link.type)) addWait(task, link, all);
    if (!field("dependencies") && Number(field("dependency_count")) > 0) {
      task.hold ??= "its prerequisites are not listed";
      addFault(task, "links");
    }
  }
}
