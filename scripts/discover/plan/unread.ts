/** Says what of the plan's items was not read, and stands in for blockers that are counted but not named. */

import type { Facet, Item } from "../items.ts";
import type { Key } from "../references.ts";
import type { Draft } from "./draft.ts";
import type { Plan } from "./format.ts";
import { type LinkKind, SOURCES } from "./link.ts";

/** How many of an item's unlisted links are not known from their other end either. */
function countUnseen({ incoming }: Draft, item: Item, list: "subIssues" | "blockedBy", kind: LinkKind): number {
  const others = incoming(item.key).filter((link) => link.kind === kind && !item[list].includes(link.from));
  return item.unlisted[list] - new Set(others.map(({ from }) => from)).size;
}

/** A held stand-in for the blockers that GitHub counts but does not name, so that their issue never looks available. */
export function addUnseenBlockers(draft: Draft, plan: Plan, item: Item): void {
  const { id, name, warn } = draft;
  const unseen = countUnseen(draft, item, "blockedBy", "blockedBy");
  if (unseen <= 0 || item.state !== "open") return;
  const label = `${unseen} ${unseen === 1 ? "blocker" : "blockers"} that could not be read`;
  const [from, to] = [`${id(item.key)}-blocker`, id(item.key)];
  const evidence = { url: item.url, quote: `${name(item.key)} is marked as having ${label}` };
  plan.nodes.push({ id: from, label, status: "open", hold: "could not be read", unread: true });
  plan.edges.push({ from, to, source: SOURCES.blockedBy, evidence });
  warn(`${name(item.key)} has ${label}; an open node stands in`, `${name(item.key)} has ${label}`);
}

/** Says which nodes could not be read, or have children that could not. `done` are those that the plan calls done. */
export function reportUnread(draft: Draft, nodes: Set<Key>, done: Set<Key>): void {
  const { tracker, name, names, warn, gap, gaps } = draft;
  const unread: Key[] = [];
  for (const key of nodes) {
    const item = tracker.items.get(key);
    const reason = tracker.unreadable.get(key);
    const outcome = done.has(key) ? "its box is ticked, so it counts as done" : "it stays as an open node";
    if (!item) warn(`${name(key)} could not be read (${reason}); ${outcome}`);
    else if (item.isBrief) warn(`${name(key)} could not be read in full (${reason}); its own links may be missing`);
    if (item?.isBrief !== false && !done.has(key)) unread.push(key);
    const missing = item ? countUnseen(draft, item, "subIssues", "subIssue") : 0;
    if (missing > 0) gap(`the plan is incomplete: ${missing} of the sub-issues of ${name(key)} could not be read`);
  }
  if (unread.length > 0) gaps.add(`${names(unread)} could not be read, and may be done or blocked`);
}

/** The parts of an unfinished issue that can hide work, a wait, a hold or a claim. */
const PARTS: [Facet, string][] = [
  ["body", "bodies"],
  ["blockers", "blockers"],
  ["subIssues", "sub-issues"],
  ["comments", "comments"],
  ["labels", "labels"],
  ["assignees", "assignees"],
  ["prs", "linked PRs"],
];

/** Says which parts of its items the source did not give, where that can change the answer. */
export function reportLacks({ survey, names, gap }: Draft, items: Item[]): void {
  const lacking = (facet: Facet, among: Item[]) => among.filter(({ lacks }) => lacks?.includes(facet));
  const named = (some: Item[]) => names(some.map(({ key }) => key));
  const open = items.filter(({ key, state, isBrief }) => (state === "open" || key === survey.root) && !isBrief);
  const stateless = lacking("state", items);
  if (stateless.length > 0) gap(`no state was saved for ${named(stateless)}, so finished work may show as open`);

  const issues = open.filter(({ isPr }) => !isPr);
  const parts = PARTS.map(([facet, words]) => ({ words, some: lacking(facet, open) })).filter(
    ({ some }) => some.length > 0,
  );
  const whose = ({ some }: { some: Item[] }) =>
    issues.every((item) => some.includes(item)) ? "" : ` of ${named(some)}`;
  const groups = [...Map.groupBy(parts, whose)].map(([of, all]) => `${all.map(({ words }) => words).join(", ")}${of}`);
  if (groups.length > 0) gap(`not read: ${groups.join("; ")}`);

  const closed = lacking(
    "reason",
    items.filter(({ state }) => state === "closed"),
  );
  if (closed.length > 0) gap(`no close reason was saved for ${named(closed)}, so dropped work may count as done`);
}
