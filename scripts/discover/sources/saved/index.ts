/** Saved records as a source of items. */

import type { Options } from "../../arguments.ts";
import { badInput, messageOf } from "../../errors.ts";
import type { Tracker } from "../../items.ts";
import type { Scope } from "../../plan/scope.ts";
import { homeOf } from "../checkout.ts";
import type { Io } from "../io.ts";
import { readSaved } from "./read.ts";
import { scopeOfSaved } from "./scope.ts";

export async function discoverSaved(options: Options, io: Io): Promise<{ tracker: Tracker; scope: Scope }> {
  const read = async (path: string) => {
    try {
      return path === "-"
        ? { source: "stdin", bytes: await io.stdin() }
        : { source: path, bytes: await Bun.file(path).bytes() };
    } catch (error) {
      throw badInput(`cannot read ${path}: ${messageOf(error)}`);
    }
  };
  const near = homeOf(options, io.env);
  const tracker = readSaved(await Promise.all([...new Set(options.from)].map(read)), near);
  return { tracker, scope: scopeOfSaved(tracker, options, near) };
}
