/** What can be wrong with a task, and the sentences that say so. */

import { listed } from "../../text.ts";

/** What follows "3 tasks with", most important first. */
const FAULTS = {
  unreadable: "a record that could not be read",
  blocker: "a prerequisite that is not in the file",
  date: "a date that is not written as year-month-day",
  links: "prerequisites that are counted but not listed",
  self: "a wait on itself",
  twin: "an id that another task has too",
  copy: "several records, of which the newest is used",
  status: "a status that the tool does not know",
  renamed: "a link under an old prefix, which the tool does not follow",
  parent: "a parent that is not in the file",
  leftover: "a parent that is already finished",
  unboxed: "no checkbox or status, so finished work may show as open",
} as const;

export interface Fault {
  kind: keyof typeof FAULTS;
  detail?: string;
}

export function addFault(task: { faults?: Fault[] }, kind: Fault["kind"], detail?: string): void {
  task.faults = [...(task.faults ?? []), { kind, detail }];
}

/** These can hide work even on a task that counts as finished. */
export const MAY_HIDE_WORK: Fault["kind"][] = ["unreadable", "copy", "status"];

export const counted = (count: number, noun: string) =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** The brief shows the start of a sentence, and the plan has it up to this many names. */
const NAMED = 50;

export const named = (names: string[]) => listed(names, NAMED);

/** One sentence for each kind of fault, however often it occurs. `noun` is what the tasks are called. */
export function describeFaults(faults: (Fault & { name: string })[], noun: string): string[] {
  const byKind = Map.groupBy(faults, ({ kind }): string => kind);
  return Object.entries(FAULTS).flatMap(([kind, words]) => {
    const names = [...Map.groupBy(byKind.get(kind) ?? [], ({ name }) => name)].map(([name, its]) => {
      const details = listed(its.flatMap(({ detail }) => detail ?? []));
      return `${name}${details && ` (${details})`}`;
    });
    return names.length > 0 ? [`${counted(names.length, noun)} with ${words}: ${named(names)}`] : [];
  });
}
