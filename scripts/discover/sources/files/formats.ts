/** The formats that are read. Help and messages name them from here. */

import { backlog } from "./backlog/index.ts";
import { beads } from "./beads/index.ts";
import type { Format } from "./format.ts";
import { specKit } from "./spec-kit/index.ts";
import { taskMaster } from "./task-master/index.ts";

/** A file is read by the first that takes it. */
export const FORMATS: Format[] = [beads, taskMaster, backlog, specKit];

/** A line for each format, with its name and what to pass to `--from`. */
export function formatLines(): string[] {
  const width = Math.max(...FORMATS.map(({ name }) => name.length));
  return FORMATS.map(({ name, path }) => `${name.padEnd(width)}  ${path}`);
}
