/** Saved GitHub records as a source of items. */

import type { Tracker } from "../../items.ts";
import type { Scope } from "../../plan/scope.ts";
import { requireReferences } from "../../request.ts";
import { homeOf } from "../checkout.ts";
import type { Env } from "../io.ts";
import type { SourceOptions } from "../options.ts";
import { readSaved } from "./read.ts";
import { scopeOfSaved } from "./scope.ts";

export function discoverSaved(
  files: { source: string; bytes: Uint8Array }[],
  options: SourceOptions,
  env: Env,
): { tracker: Tracker; scope: Scope } {
  requireReferences(options.ids);
  const near = homeOf(options, env);
  const tracker = readSaved(files, near);
  return { tracker, scope: scopeOfSaved(tracker, options, near) };
}
