/** Hands what `--from` names to its source: a plan file, or else saved GitHub records. */

import { statSync } from "node:fs";
import { badUsage } from "../errors.ts";
import type { Tracker } from "../items.ts";
import type { Scope } from "../plan/scope.ts";
import { decodeLoosely } from "./decode.ts";
import type { PlanFile } from "./files/format.ts";
import { findPlan, readPlanText } from "./files/index.ts";
import { scopeOfFile } from "./files/scope.ts";
import { readFiles, reading, readPath } from "./input.ts";
import type { Io } from "./io.ts";
import type { SourceOptions } from "./options.ts";
import { recordFiles } from "./saved/folder.ts";
import { discoverSaved } from "./saved/index.ts";

interface Input {
  plan?: PlanFile;
  records: { source: string; bytes: Uint8Array }[];
}

async function readInput(given: string, { tag }: SourceOptions, io: Io): Promise<Input> {
  const path = given !== "-" && statSync(given).isDirectory() ? findPlan(given) : given;
  if (typeof path === "object") return { plan: path, records: [] };
  if (path === undefined) {
    const files = recordFiles(given);
    // A whole backup can be far larger than any one file may be.
    if (files.length > 0) return { records: files.flatMap((file) => readFiles([file], file)) };
    throw new Error("the folder holds no JSON files, no issues/ or pulls/ that does, and no plan file");
  }
  const file = await readPath(path, io.stdin);
  const { text, gaps } = decodeLoosely(file.bytes, file.source);
  const plan = readPlanText({ path: file.source, text, isStdin: path === "-" }, { tag, now: Date.now() });
  return plan ? { plan: { ...plan, gaps: [...plan.gaps, ...gaps] }, records: [] } : { records: [file] };
}

export async function discoverFrom(options: SourceOptions, io: Io): Promise<{ tracker: Tracker; scope: Scope }> {
  const paths = [...new Set(options.from)];
  const inputs = await Promise.all(paths.map((path) => reading(path, () => readInput(path, options, io))));
  const plan = inputs.find((input) => input.plan)?.plan;
  if (plan && paths.length > 1) throw badUsage("a plan file is read alone; pass --from once");
  if (options.tag && !plan?.tag) throw badUsage("--tag chooses among the tags of a Task Master file, and this is none");
  if (plan && options.edits?.length)
    throw badUsage("--add and --drop are for issues; mend a plan file's links in the file");
  if (plan) return scopeOfFile(plan, options);
  return discoverSaved(
    inputs.flatMap(({ records }) => records),
    options,
    io.env,
  );
}
