/** Saved records as a source of items. */

import { readFileSync, statSync } from "node:fs";
import type { Options } from "../../arguments.ts";
import { badInput, messageOf } from "../../errors.ts";
import type { Tracker } from "../../items.ts";
import type { Scope } from "../../plan/scope.ts";
import { requireReferences } from "../../request.ts";
import { homeOf } from "../checkout.ts";
import type { Io } from "../io.ts";
import { recordFiles } from "./folder.ts";
import { readSaved } from "./read.ts";
import { scopeOfSaved } from "./scope.ts";

async function readPath(path: string, io: Io): Promise<{ source: string; bytes: Uint8Array }[]> {
  try {
    if (path === "-") return [{ source: "stdin", bytes: await io.stdin() }];
    if (!statSync(path).isDirectory()) return [{ source: path, bytes: await Bun.file(path).bytes() }];
    const files = recordFiles(path);
    if (files.length === 0) throw new Error("the folder holds no JSON files, and no issues/ or pulls/ that does");
    return files.map((source) => ({ source, bytes: readFileSync(source) }));
  } catch (error) {
    throw badInput(`cannot read ${path}: ${messageOf(error)}`);
  }
}

export async function discoverSaved(options: Options, io: Io): Promise<{ tracker: Tracker; scope: Scope }> {
  requireReferences(options.ids);
  const near = homeOf(options, io.env);
  const files = await Promise.all([...new Set(options.from)].map((path) => readPath(path, io)));
  const tracker = readSaved(files.flat(), near);
  return { tracker, scope: scopeOfSaved(tracker, options, near) };
}
