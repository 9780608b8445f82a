/** What each kind of plan file is read into. A format is a folder whose index.ts exports a `Format`, listed in formats.ts. */

import type { Facts } from "./statuses.ts";

/** A file or stdin, decoded. */
export interface Text {
  /** As it is cited. */
  path: string;
  text: string;
  isStdin?: boolean;
}

/** What a task says of another: that it is its parent, that it blocks it, or only that it comes first by the format. */
export interface Tie {
  kind: "parent" | "blocker" | "order";
  /** An id as the file writes it, or the task itself where the layout leaves no doubt. */
  to: string | Task;
  /** `path:line`. */
  place: string;
  quote: string;
  /** It was read from a sentence, and not from a field. */
  prose?: true;
}

export interface Task extends Facts {
  id: string;
  title: string;
  /** `path:line`. */
  place: string;
  ties: Tie[];
  /** Lower is more urgent: 0 is the most, and none counts as 2. */
  priority?: number;
  assignees?: string[];
  labels?: string[];
  /** Each name that its milestone goes by. */
  milestones?: string[];
  type?: string;
  checklist?: string[];
  /** YYYY-MM-DD. */
  due?: string;
  /** The paths that it lists, and its texts besides the title, which may name more. */
  files?: string[];
  texts?: unknown[];
  /** Set if it has no id of its own, so that `id` is made up. */
  kind?: "box" | "group";
  /** It is unticked, though later work that would wait on it is finished. */
  isPassed?: boolean;
  /** The plan can be finished without it. */
  isOptional?: boolean;
  /** Why the tool never offers it. It is drawn only if it is asked for, or other work depends on it. */
  aside?: { why: string; mayBeWork: boolean };
}

export interface PlanFile {
  title: string;
  /** In the owner's order. */
  tasks: Task[];
  /** What could not be read, where there is no telling which task it touches. */
  gaps: string[];
  notes: string[];
  /** Which of its lists was read, if the file can hold several. */
  tag?: string;
  /** One spelling for the ids that the tool takes to be the same. */
  canonical?: (id: string) => string;
  /** Whether `a.1` is a child of `a` even when it names no parent. */
  nestsById?: boolean;
  /** Whether the tool never takes a wait on an id that two tasks share to be over. */
  sharedIdBlocks?: boolean;
}

export interface Context {
  /** From `--tag`. */
  tag?: string;
  /** The time, in milliseconds. */
  now: number;
}

export interface Format {
  /** The tool's name. */
  name: string;
  /** What to pass to `--from`, for help and messages. */
  path: string;
  /** The file or folder in which a project keeps its plan, if it has one. */
  find?: (folder: string) => string | undefined;
  /** What to do about a folder that the tool is set up in, but that has no plan to read. */
  adviseOn?: (folder: string) => string | undefined;
  /** Reads a file, or gives nothing if the file is of another format. */
  read: (input: Text, context: Context) => PlanFile | undefined;
  /** Reads the folder that `find` gave for a project. */
  readFolder?: (folder: string, project: string) => PlanFile;
}
