/** Items in, plan out. */

import { badInput } from "../errors.ts";
import type { Tracker } from "../items.ts";
import { MAX_EDGES, MAX_NODES, refuseOver } from "../limits.ts";
import { compare, plain } from "../text.ts";
import { present } from "../values.ts";
import { type Draft, newDraft } from "./draft.ts";
import { checkEdits, reportEdits } from "./edit-reports.ts";
import type { Plan } from "./format.ts";
import { chooseGraph } from "./graph.ts";
import { isWait, type Link, SOURCES } from "./link.ts";
import { collectLinks } from "./links.ts";
import { looseMentions, type Ranked, rankMentions } from "./mentions.ts";
import { nodeOf } from "./nodes.ts";
import { inOwnersOrder } from "./order.ts";
import { withOutlines } from "./outlines.ts";
import { reportBeyond, reportDispute, reportLeftOut, reportOutsideProgress } from "./reports.ts";
import type { Scope } from "./scope.ts";
import { betweenOriginals, survey } from "./survey.ts";
import { reportChildless, reportSteps } from "./umbrellas.ts";
import { addUnseenBlockers, reportLacks, reportUnread } from "./unread.ts";

function edgeOf({ id }: Draft, link: Link): Plan["edges"][number] {
  const { from, to, kind, url, quote, author, byAgent } = link;
  const evidence = {
    url,
    quote,
    ...((author || link.prose) && isWait(link) && { prose: true as const }),
    ...(byAgent && { read_by: "agent" }),
  };
  return { from: id(from), to: id(to), source: SOURCES[kind], evidence };
}

/**
 * Builds the plan from all that was read, with its warnings and the mentions that gave no edge.
 * `doubts` are the mentions that could change the answer. `now`, in milliseconds, tells which pull requests are idle.
 */
export function buildPlan(
  read: Tracker,
  scope: Scope,
  now = Date.now(),
): { plan: Plan; warnings: string[]; doubts: string[]; mentions: Ranked[] } {
  const { links, disputes } = collectLinks(read);
  const ofIssues = newDraft(read, scope, survey(read, scope, links));
  if (scope.edits?.length) checkEdits(ofIssues, scope, betweenOriginals(read, links));
  const { tracker, survey: surveyed } = withOutlines(ofIssues, scope.issuesOnly);
  const draft = newDraft(tracker, scope, surveyed);
  const { root } = draft.survey;
  const { nodes: chosen, edges } = chooseGraph(draft);
  const nodes = new Set(inOwnersOrder(draft, chosen));
  const drawn = new Map([...nodes].map((key) => [key, nodeOf(draft, key, now)]));
  const close = root && nodes.has(root) ? draft.id(root) : undefined;
  const notes = [...reportEdits(draft, scope, edges), ...(tracker.notes ?? [])];
  const plan: Plan = {
    nodes: [...drawn.values()],
    edges: edges.map((link) => edgeOf(draft, link)).sort((a, b) => compare(a.from, b.from) || compare(a.to, b.to)),
    close,
    title: close ? undefined : plain(scope.title ?? "") || undefined,
    viewer: tracker.viewer,
    omitted: tracker.omitted,
  };
  const items = present([...nodes].map((key) => tracker.items.get(key))).filter(({ kind }) => !kind);
  for (const item of items) addUnseenBlockers(draft, plan, item);

  const loose = looseMentions(draft, nodes);
  const mentions = rankMentions(draft, loose, drawn, reportChildless(draft, loose, drawn));
  const done = new Set([...nodes].filter((key) => drawn.get(key)?.status === "done"));
  reportUnread(draft, nodes, done);
  for (const dispute of disputes) if (nodes.has(dispute.denial.to)) reportDispute(draft, dispute);
  reportLeftOut(draft, nodes);
  reportBeyond(draft, nodes);
  notes.push(...reportSteps(draft, items), ...reportOutsideProgress(draft, done));
  reportLacks(draft, items);
  if (root && close && plan.nodes.length === 1)
    draft.warn(`${draft.name(root)} has no sub-issues, task list or prerequisites`);
  if (nodes.size === 0) throw badInput(["there is nothing to draw", ...draft.warnings].join("\n  "));
  refuseOver(MAX_NODES, "issues", plan.nodes.length);
  refuseOver(MAX_EDGES, "edges", plan.edges.length);
  if (notes.length > 0) plan.notes = notes;
  if (draft.gaps.size > 0) plan.gaps = [...draft.gaps];
  const doubts = mentions.filter(({ matters }) => matters).map(({ line }) => line);
  return { plan, warnings: [...draft.warnings], doubts, mentions };
}
