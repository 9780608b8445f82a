/** Looks at the files that lie beside a plan. */

import { readdirSync, readFileSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { compare, listed } from "../../text.ts";
import { decodeLoosely, parseDocuments } from "../decode.ts";
import { readFiles } from "../input.ts";
import type { Text } from "./format.ts";

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The first of the paths in a folder that is a file. */
export const firstFile = (folder: string, ...paths: string[]) =>
  paths.map((path) => join(folder, path)).find((path) => statOf(path)?.isFile());

/** The names in a folder, in order; none if it is no folder. */
export function namesIn(folder: string, recursive = false): string[] {
  return statOf(folder)?.isDirectory()
    ? readdirSync(resolve(folder), { recursive, encoding: "utf8" }).sort(compare)
    : [];
}

/** The name of the project that a path is in, given the folder that the tool keeps there. */
export function projectOf(path: string, toolFolder: RegExp): string | undefined {
  for (let at = resolve(path); at !== dirname(at); at = dirname(at)) {
    if (toolFolder.test(basename(at))) return basename(dirname(at));
  }
  return undefined;
}

/** The texts of a plan that is kept in many files, and a gap if characters of any were lost. */
export function readTexts(paths: string[], folder: string): { texts: Text[]; gaps: string[] } {
  const read = readFiles(paths, folder).map(({ source, bytes }) => ({ path: source, ...decodeLoosely(bytes, source) }));
  const [first, ...more] = read.filter(({ gaps }) => gaps.length > 0);
  const others =
    more.length > 0
      ? `; so too in ${listed(
          more.map(({ path }) => path),
          3,
        )}`
      : "";
  return { texts: read, gaps: first?.gaps.map((gap) => gap + others) ?? [] };
}

/** No tool's settings come near this. */
const MAX_SETTINGS_BYTES = 1_000_000;

/** A small file's text; nothing if it is absent or cannot be read. */
export function settingsText(path: string | undefined): string | undefined {
  const stats = path ? statOf(path) : undefined;
  try {
    return path && stats?.isFile() && stats.size <= MAX_SETTINGS_BYTES
      ? decodeLoosely(readFileSync(path), path).text
      : undefined;
  } catch {
    return undefined;
  }
}

/** The same, for JSON. */
export function settingsJson(path: string): unknown {
  try {
    return parseDocuments(settingsText(path) ?? "null", path)[0];
  } catch {
    return undefined;
  }
}
