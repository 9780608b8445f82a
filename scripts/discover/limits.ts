/** The renderer's limits, which no plan may pass. */

import { badInput } from "./errors.ts";

export const MAX_NODES = 2000;
export const MAX_EDGES = 10_000;
export const MAX_LABEL = 1000;
export const MAX_PLAN_BYTES = 10_000_000;

export function refuseOver(limit: number, unit: string, count: number): void {
  if (count <= limit) return;
  const advice = "Ask for less: one child of the umbrella, or a label together with a milestone.";
  throw badInput(`the plan has more than ${limit.toLocaleString("en")} ${unit}, the most that can be drawn. ${advice}`);
}
