/** Hands what `--from` names to its source: a plan file, or else saved GitHub records. */

import { statSync } from "node:fs";
import { basename } from "node:path";
import { badInput, badUsage, DiscoverError, EXIT } from "../errors.ts";
import type { Tracker } from "../items.ts";
import type { Scope } from "../plan/scope.ts";
import { listed } from "../text.ts";
import { decodeLoosely } from "./decode.ts";
import type { PlanFile } from "./files/format.ts";
import { findPlan, readPlanText } from "./files/index.ts";
import { guessKind, withFormats } from "./files/refusal.ts";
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
    throw badInput(
      withFormats(`${given} has no plan: the folder holds no JSON files, and no plan file where a tool keeps one`),
    );
  }
  const file = await readPath(path, io.stdin);
  const { text, gaps } = decodeLoosely(file.bytes, file.source);
  const plan = readPlanText({ path: file.source, text, isStdin: path === "-" }, { tag, now: Date.now() });
  return plan ? { plan: { ...plan, gaps: [...plan.gaps, ...gaps] }, records: [] } : { records: [file] };
}

/** Enough to get past the longest body that can come before a record's number. */
const OPENING_BYTES = 300_000;

/** Records that could not be used may never have been GitHub's. Then this says what they seem to be. */
function explain(error: unknown, paths: string[], files: Input["records"]): unknown {
  if (!(error instanceof DiscoverError) || error.exitCode !== EXIT.input) return error;
  const texts = files.map(({ source, bytes }) => decodeLoosely(bytes.subarray(0, OPENING_BYTES), source).text);
  const kinds = files.map(({ source }, i) => guessKind(source, texts[i] ?? ""));
  if (texts.some((text, i) => /"number\\?"\s*:/.test(text) && !kinds[i]?.startsWith("an export"))) return error;
  if (files.some(({ source }) => /\.jsonl?$/.test(source) && !paths.includes(source))) {
    const names = listed(
      files.map(({ source }) => basename(source)),
      3,
    );
    return badInput(
      withFormats(`${listed(paths)} has no plan file where a tool keeps one, and no saved issues in ${names}`),
    );
  }
  const problem = `${files[0]?.source} seems to be ${kinds[0]}, and is in no format that is read`;
  return badInput(withFormats(kinds[0] === "JSON" || kinds[0] === "empty" ? `${problem}\n${error.message}` : problem));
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
  const records = inputs.flatMap((input) => input.records);
  try {
    return discoverSaved(records, options, io.env);
  } catch (error) {
    throw explain(error, paths, records);
  }
}
