/** Counts the tasks that a plan leaves out, so that its progress is that of the whole scope. */

import type { Tracker } from "../../items.ts";
import type { Entry } from "./items.ts";
import { isPending, type Network } from "./network.ts";

const isKept = ({ task }: Entry) => task.state !== "dropped";

/** An umbrella is no task. But the renderer counts one that is drawn with none of its children, in place of one of them. */
export function omittedFrom(scope: Entry[], drawn: Set<Entry>, { children }: Network): Tracker["omitted"] {
  const counts = { done: 0, open: 0 };
  for (const entry of scope.filter(isKept)) {
    const own = children(entry).filter(isKept);
    const mayCount = entry.task.kind !== "group";
    const isTask = mayCount && own.length === 0 && !entry.task.aside;
    const isCounted = mayCount && drawn.has(entry) && !own.some((child) => drawn.has(child));
    counts[isPending(entry) ? "open" : "done"] += Number(isTask) - Number(isCounted);
  }
  const [done, open] = [Math.max(0, counts.done), Math.max(0, counts.open)];
  return done + open > 0 ? { done, open } : undefined;
}
