/** The formats that are read. Help and messages name them from here. */

import { backlog } from "./backlog/index.ts";
import { beads } from "./beads/index.ts";
import { checklist } from "./checklist/index.ts";
import type { Format } from "./format.ts";
import { kiro } from "./kiro/index.ts";
import { openSpec } from "./openspec/index.ts";
import { specKit } from "./spec-kit/index.ts";
import { taskMaster } from "./task-master/index.ts";

/** A file is read by the first that takes it. */
export const FORMATS: Format[] = [beads, taskMaster, backlog, kiro, openSpec, specKit, checklist];

/** A line for each format, with its name and what to pass to `--from`. */
export function formatLines(): string[] {
  const width = Math.max(...FORMATS.map(({ name }) => name.length));
  return FORMATS.map(({ name, path }) => `${name.padEnd(width)}  ${path}`);
}
