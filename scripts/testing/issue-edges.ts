/** A plan's edges in the terms of labels that know nothing of boxes or headings. */
import type { Plan } from "../plan-dag-discover.ts";

/** Each edge between two issues, as `from>to`. An issue under a box or a group is a child of the nearest one above. */
export function issueEdges({ nodes, edges, close }: Plan): string[] {
  const lines = new Set(nodes.filter(({ kind }) => kind).map(({ id }) => id));
  const isMembership = ({ source }: Plan["edges"][number]) => source === "sub-issue" || source === "part-of";
  const above = (id: string): string[] =>
    lines.has(id)
      ? edges.filter((edge) => edge.from === id && isMembership(edge)).flatMap(({ to }) => above(to))
      : [id === "close" ? String(close ?? id) : id];
  const between = edges.filter((edge) => !lines.has(edge.from) && (isMembership(edge) || !lines.has(edge.to)));
  return [...new Set(between.flatMap(({ from, to }) => above(to).map((top) => `${from}>${top}`)))];
}
