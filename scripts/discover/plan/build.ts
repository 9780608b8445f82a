/** Items in, plan out. */

import { badInput } from "../errors.ts";
import type { Tracker } from "../items.ts";
import { MAX_EDGES, MAX_NODES, refuseOver } from "../limits.ts";
import { cite, plain } from "../text.ts";
import { present } from "../values.ts";
import { type Draft, newDraft } from "./draft.ts";
import type { Plan } from "./format.ts";
import { chooseGraph } from "./graph.ts";
import { type Link, SOURCES } from "./link.ts";
import { collectLinks } from "./links.ts";
import { nodeOf } from "./nodes.ts";
import { reportBeyond, reportDispute, reportLeftOut } from "./reports.ts";
import { type Scope, survey } from "./scope.ts";
import { statementsOf } from "./statements.ts";
import { addUnseenBlockers, reportLacks, reportUnread } from "./unread.ts";

const { compare } = new Intl.Collator("en", { numeric: true });

function edgeOf({ id }: Draft, { from, to, kind, url, quote }: Link): Plan["edges"][number] {
  return { from: id(from), to: id(to), source: SOURCES[kind], evidence: { url, quote } };
}

/**
 * Builds the plan from all that was read, with its warnings and the sentences that were too unclear for an edge.
 * `now`, in milliseconds, tells which pull requests are idle.
 */
export function buildPlan(
  tracker: Tracker,
  scope: Scope,
  now = Date.now(),
): { plan: Plan; warnings: string[]; doubts: string[] } {
  const { links, disputes } = collectLinks(tracker);
  const draft = newDraft(tracker, scope, survey(tracker, scope, links));
  const { root, members } = draft.survey;
  const { nodes, edges } = chooseGraph(draft);
  const drawn = new Map([...nodes].map((key) => [key, nodeOf(draft, key, now)]));
  const close = root && nodes.has(root) ? draft.id(root) : undefined;
  const plan: Plan = {
    nodes: [...drawn.values()].sort((a, b) => compare(a.id, b.id)),
    edges: edges.map((link) => edgeOf(draft, link)).sort((a, b) => compare(a.from, b.from) || compare(a.to, b.to)),
    close,
    title: close ? undefined : plain(scope.title ?? "") || undefined,
    viewer: tracker.viewer,
    notes: tracker.notes,
  };
  const items = present([...nodes].map((key) => tracker.items.get(key)));
  for (const item of items) addUnseenBlockers(draft, plan, item);

  reportUnread(draft, nodes, new Set([...nodes].filter((key) => drawn.get(key)?.status === "done")));
  for (const dispute of disputes) if (nodes.has(dispute.denial.to)) reportDispute(draft, dispute);
  reportLeftOut(draft, nodes);
  reportBeyond(draft, nodes);
  reportLacks(draft, items);
  if (close && plan.nodes.length === 1) draft.warn("the umbrella has no sub-issues, task list or prerequisites");
  if (nodes.size === 0) throw badInput(["there is nothing to draw", ...draft.warnings].join("\n  "));
  refuseOver(MAX_NODES, "issues", plan.nodes.length);
  refuseOver(MAX_EDGES, "edges", plan.edges.length);
  if (draft.gaps.size > 0) plan.gaps = [...draft.gaps];
  const doubts = items
    .filter(({ key }) => members.has(key))
    .flatMap((item) => statementsOf(item).doubts.map((doubt) => `${draft.name(item.key)} says ${cite(doubt)}`));
  return { plan, warnings: [...draft.warnings], doubts };
}
