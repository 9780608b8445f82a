/** Saved records of acme/app, and the plan that they give, with no process started. */
import { buildPlan, readSaved, scopeOfSaved } from "../plan-dag-discover.ts";
import { issueEdges } from "./issue-edges.ts";

export const issue = (number, more = {}) => {
  const url = `https://github.com/acme/app/issues/${number}`;
  return { number, title: `Task ${number}`, body: "", state: "OPEN", url, ...more };
};
export const pull = (number, more) => issue(number, { url: `https://github.com/acme/app/pull/${number}`, ...more });

export function planOf(saved, { references = [], near = undefined, now = undefined, ...request } = {}) {
  const bytes = Buffer.from(typeof saved === "string" || Buffer.isBuffer(saved) ? saved : JSON.stringify(saved));
  const tracker = readSaved([{ source: "saved.json", bytes }], near);
  const asked = { labels: [], withPrs: false, references: references.map((number) => ({ number })), ...request };
  const { plan, warnings } = buildPlan(tracker, scopeOfSaved(tracker, asked, near), now);
  const statuses = Object.fromEntries(plan.nodes.map(({ id, status }) => [id, status]));
  const nodes = Object.fromEntries(plan.nodes.map((node) => [node.id, node]));
  return {
    plan,
    nodes,
    statuses,
    warnings: warnings.join("\n"),
    edges: issueEdges(plan),
  };
}
