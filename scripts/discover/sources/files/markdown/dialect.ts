/** What a Markdown format adds to the shared reader, and the tree that the reader builds for it. */

import type { Task } from "../format.ts";
import type { Facts } from "../statuses.ts";
import type { Line } from "./lines.ts";

/** A `check` is a criterion of the task over it. A `stray` is a box that is neither, and gives a gap if it is unticked. */
export type Role = "task" | "group" | "check" | "stray";

/** A task, or a heading over tasks. */
export interface Step {
  line: Line;
  role: "task" | "group";
  task: Task;
  parent?: Step;
  children: Step[];
  /** The lines under it that are no steps. */
  details: Line[];
  checks: Line[];
  /** The boxes that stand for it elsewhere, and the status that such a line gives it. */
  boxes?: Line[];
  status?: Facts;
  /** The number of the user story that it delivers, or `""` for a story with none. */
  story?: string;
  /** Nothing waits on it unless the file says so: it is optional or put off. */
  isOptional?: boolean;
  /** It was finished far ahead of its turn, so it has no place in the order. */
  isEarly?: boolean;
}

export interface Dialect {
  /** Says what each line is. With none, each box is a task, and each heading over boxes a group. */
  rolesOf?: (lines: Line[]) => Map<Line, Role>;
  /** What its boxes mean besides `[ ]` and `[x]`. */
  marks?: Record<string, Facts>;
  /** Changes the steps once they are built, before their states and order are settled. */
  refine?: (steps: Step[]) => void;
  /** With none, tasks wait only where the file says so. */
  order?: {
    /** Tells the reader that the order is derived. */
    note: string;
    /** Neighbours with the same lane run side by side, as those marked `[P]` do. */
    laneOf?: (step: Step) => unknown;
  };
}

/** The usual order: as the file lists its tasks. */
export const FILE_ORDER = { note: "the order is derived from that of the file, where it states none" };

/** Each of the steps, followed by all that is under it. */
export const flatten = (steps: Step[]): Step[] => steps.flatMap((step) => [step, ...flatten(step.children)]);
