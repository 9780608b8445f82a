import { existsSync, lstatSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { messageOf } from "../common/errors.ts";
import { decodeUtf8 } from "../common/text.ts";
import { ask, fields, literal, readBlobs, statusPath } from "../repository/git.ts";
import { locate } from "../repository/paths.ts";
import { type JsonObject, parseObject } from "./json-edit.ts";

/**
 * A text file. `path` is where tools look for it; `file` is where its bytes are, links followed. `committed` is its
 * text at HEAD, or `text` again when it is new.
 */
export type Source = { path: string; file: string; text: string; committed: string };

/** A JSON file. */
export type Manifest = Source & { data: JsonObject };

/** Reads files by repository path. An absent or unusable one is undefined. */
export type Reader = {
  source(path: string): Source | undefined;
  /** Adds an unusable file to `faults`, so that all of them can be reported at once. */
  manifest(path: string): Manifest | undefined;
  faults: string[];
  /** The tracked files that differ from HEAD. */
  changed: string[];
  /** A reader with its own list of faults. */
  fork(): Reader;
};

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

function readerOver(root: string, committed: Map<string, string | undefined>): Reader {
  const faults: string[] = [];
  const read = <T>(path: string, make: (source: Source) => T, report: string[]) => {
    const absolute = join(root, path);
    if (!existsSync(absolute) && !isLink(absolute)) return undefined;
    try {
      const { file, text } = readThroughLinks(root, absolute);
      return make({ path, file, text, committed: committed.get(file) ?? text });
    } catch (error) {
      const isSystemError = error instanceof Error && "code" in error;
      const fault = `${path} ${isSystemError ? `cannot be read (${error.code})` : messageOf(error)}`;
      if (!report.includes(fault)) report.push(fault);
      return undefined;
    }
  };
  return {
    faults,
    changed: [...committed.keys()],
    source: (path) => read(path, (source) => source, []),
    manifest: (path) => read(path, (source) => ({ ...source, data: parseObject(source.text) }), faults),
    fork: () => readerOver(root, committed),
  };
}

/** A reader of the work tree. */
export function createReader(root: string): Reader {
  // Unlike `git diff`, this never rewrites the index.
  const changed = fields(ask(root, "status", "--porcelain", "-z", "--no-renames", "--untracked-files=no")).map(
    statusPath,
  );
  const texts = readBlobs(
    root,
    changed.map((file) => `HEAD:${file}`),
  );
  return readerOver(root, new Map(changed.map((file, index) => [file, texts[index]])));
}
