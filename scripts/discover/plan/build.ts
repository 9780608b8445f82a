/** Items in, plan out. */

import { badInput } from "../errors.ts";
import type { Item, Tracker } from "../items.ts";
import { MAX_EDGES, MAX_NODES, refuseOver } from "../limits.ts";
import type { Key } from "../references.ts";
import { cite } from "../text.ts";
import { present } from "../values.ts";
import { type Draft, newDraft } from "./draft.ts";
import { labelOf, type Plan } from "./format.ts";
import { chooseGraph } from "./graph.ts";
import { priorityOf } from "./labels.ts";
import { isClosing, type Link, SOURCES } from "./link.ts";
import { collectLinks } from "./links.ts";
import { countUnseen, reportBeyond, reportDispute, reportLeftOut, reportUnread } from "./reports.ts";
import { type Scope, survey } from "./scope.ts";
import { statementsOf } from "./statements.ts";
import { statusOf } from "./status.ts";

/** An open stand-in for the blockers that GitHub counts but does not name, so that their issue never looks available. */
function addUnseenBlockers({ id, name, warn }: Draft, plan: Plan, item: Item, incoming: Link[]): void {
  const unseen = countUnseen(item.unlisted.blockedBy, item.blockedBy, incoming, "blockedBy");
  if (unseen <= 0 || item.state !== "open") return;
  const label = `${unseen} ${unseen === 1 ? "blocker" : "blockers"} that could not be read`;
  const [from, to] = [`${id(item.key)}-blocker`, id(item.key)];
  const evidence = { url: item.url, quote: `${name(item.key)} is marked as having ${label}` };
  plan.nodes.push({ id: from, label, status: "open" });
  plan.edges.push({ from, to, source: SOURCES.blockedBy, evidence });
  warn(`${name(item.key)} has ${label}; an open node stands in`);
}

function nodeOf(draft: Draft, key: Key, incoming: Link[]): Plan["nodes"][number] {
  const item = draft.tracker.items.get(key);
  if (!item) return { id: draft.id(key), label: "(could not be read)", status: "open" };
  const status = statusOf(draft, item, incoming.filter(isClosing));
  return {
    id: draft.id(key),
    label: labelOf(item.title, key),
    status,
    priority: priorityOf(item.labels),
    url: item.url,
  };
}

function edgeOf({ id }: Draft, { from, to, kind, url, quote }: Link): Plan["edges"][number] {
  return { from: id(from), to: id(to), source: SOURCES[kind], evidence: { url, quote } };
}

/** Builds the plan from all that was read, with its warnings and the sentences that were too unclear for an edge. */
export function buildPlan(tracker: Tracker, scope: Scope): { plan: Plan; warnings: string[]; doubts: string[] } {
  const warnings = new Set(tracker.warnings);
  const draft = newDraft(tracker, scope, warnings);
  const { links, disputes } = collectLinks(tracker);
  const found = survey(tracker, scope, links);
  const { nodes, edges } = chooseGraph(draft, found);
  const byTarget = Map.groupBy(links, ({ to }) => to);
  const incoming = (key: Key) => byTarget.get(key) ?? [];
  const { compare } = new Intl.Collator("en", { numeric: true });
  const plan: Plan = {
    nodes: [...nodes].map((key) => nodeOf(draft, key, incoming(key))).sort((a, b) => compare(a.id, b.id)),
    edges: edges.map((link) => edgeOf(draft, link)).sort((a, b) => compare(a.from, b.from) || compare(a.to, b.to)),
    close: found.root && nodes.has(found.root) ? draft.id(found.root) : undefined,
  };
  const members = present([...nodes].filter((key) => found.members.has(key)).map((key) => tracker.items.get(key)));
  for (const item of members) addUnseenBlockers(draft, plan, item, incoming(item.key));

  for (const key of nodes) reportUnread(draft, key, incoming(key));
  for (const dispute of disputes) if (nodes.has(dispute.denial.to)) reportDispute(draft, dispute);
  reportLeftOut(draft, found, nodes);
  reportBeyond(draft, found, nodes);
  if (plan.close && plan.nodes.length === 1) draft.warn("the umbrella has no sub-issues, task list or prerequisites");
  if (nodes.size === 0) throw badInput(["there is nothing to draw", ...warnings].join("\n  "));
  refuseOver(MAX_NODES, "issues", plan.nodes.length);
  refuseOver(MAX_EDGES, "edges", plan.edges.length);
  const doubts = members.flatMap((item) =>
    statementsOf(item).doubts.map((doubt) => `${draft.name(item.key)} says ${cite(doubt)}`),
  );
  return { plan, warnings: [...warnings], doubts };
}
