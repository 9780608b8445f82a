import { existsSync, lstatSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { messageOf } from "../common/errors.ts";
import { decodeUtf8 } from "../common/text.ts";
import { ask, literal } from "../repository/git.ts";
import { locate } from "../repository/paths.ts";
import { type JsonObject, parseObject } from "./json-edit.ts";

/** A JSON file that was read. `path` is where tools look for it; `file` is where its bytes are, links followed. */
export type Manifest = { path: string; file: string; text: string; data: JsonObject };

/** Reads the manifest at a repository path. Undefined when it is absent or faulty. */
export type ManifestReader = (path: string) => Manifest | undefined;

function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}

function readThroughLinks(root: string, absolute: string): { file: string; text: string } {
  if (!existsSync(absolute)) throw new Error("is a link to a file that does not exist");
  const file = locate(root, absolute);
  if (!file) throw new Error("is a link to a file outside the repository, which a release cannot hold");
  const text = decodeUtf8(readFileSync(absolute));
  if (text === undefined) throw new Error("is not saved as UTF-8");
  // Where links are not supported, as is usual on Windows, git checks one out as a file that holds its target.
  const isLinkAsText = /^[^{\n]+$/.test(text) && ask(root, "ls-files", "-s", "--", literal(file))?.startsWith("120000");
  return isLinkAsText ? readThroughLinks(root, resolve(dirname(absolute), text)) : { file, text };
}

/** A reader that adds each faulty file to `faults`, so that all of them can be reported at once. */
export function manifestReader(root: string, faults: string[]): ManifestReader {
  return (path) => {
    const absolute = join(root, path);
    if (!existsSync(absolute) && !isLink(absolute)) return undefined;
    try {
      const { file, text } = readThroughLinks(root, absolute);
      return { path, file, text, data: parseObject(text) };
    } catch (error) {
      const isSystemError = error instanceof Error && "code" in error;
      faults.push(`${path} ${isSystemError ? `cannot be read (${error.code})` : messageOf(error)}`);
      return undefined;
    }
  };
}
