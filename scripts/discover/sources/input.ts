/** Reads what `--from` names, and refuses too much before reading it. */

import { readFileSync, statSync } from "node:fs";
import { badInput, DiscoverError, messageOf } from "../errors.ts";

/** Real plan files run to a few megabytes. This much is still read in seconds. */
export const MAX_INPUT_BYTES = 100_000_000;

/** The backup of one mid-sized repository, with its timelines, is 140 MB. A string holds little more than this. */
const MAX_RECORDS_BYTES = 1_000_000_000;

/** Enough to get past the longest body that can come before a record's number. */
const OPENING_BYTES = 300_000;

/** GitHub's records have a `number`, which no plan file's tasks do. Zero bytes go, so that UTF-16 matches too. */
function limitOf(opening: Uint8Array): number {
  const text = Buffer.from(opening.subarray(0, OPENING_BYTES)).toString("latin1").replaceAll("\0", "");
  return /"number"\s*:/.test(text) ? MAX_RECORDS_BYTES : MAX_INPUT_BYTES;
}

function refuseLarge(bytes: number, source: string, limit = MAX_INPUT_BYTES): void {
  if (bytes <= limit) return;
  throw badInput(
    `${source} is over ${(limit / 1e6).toLocaleString("en")} MB, the most that is read. Export or save less, such as only the unfinished work.`,
  );
}

/** Reads a stream, and stops as soon as it has given too much. */
export async function readStream(stream: AsyncIterable<Uint8Array>, source: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  let limit: number | undefined;
  for await (const chunk of stream) {
    size += chunk.length;
    chunks.push(chunk);
    if (size > MAX_INPUT_BYTES) limit ??= limitOf(Buffer.concat(chunks, OPENING_BYTES));
    refuseLarge(size, source, limit);
  }
  return Buffer.concat(chunks);
}

/** Reads the files of a folder, unless they are too much together. What is no regular file is left out. */
export function readFiles(paths: string[], folder: string): { source: string; bytes: Uint8Array }[] {
  const files = paths.flatMap((source) => {
    const stats = statSync(source, { throwIfNoEntry: false });
    return stats?.isFile() ? [{ source, size: stats.size }] : [];
  });
  refuseLarge(
    files.reduce((sum, { size }) => sum + size, 0),
    folder,
  );
  return files.map(({ source }) => ({ source, bytes: readFileSync(source) }));
}

/** Reads a file, a pipe, or stdin for `-`. */
export async function readPath(
  path: string,
  stdin: () => Promise<Uint8Array>,
): Promise<{ source: string; bytes: Uint8Array }> {
  if (path === "-") return { source: "stdin", bytes: await stdin() };
  const [file, stats] = [Bun.file(path), statSync(path)];
  if (!stats.isFile()) return { source: path, bytes: await readStream(file.stream(), path) };
  if (stats.size > MAX_INPUT_BYTES) refuseLarge(stats.size, path, limitOf(await file.slice(0, OPENING_BYTES).bytes()));
  return { source: path, bytes: readFileSync(path) };
}

/** Runs `read`, and turns what the system refuses into bad input. */
export async function reading<T>(path: string, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof DiscoverError ? error : badInput(`cannot read ${path}: ${messageOf(error)}`);
  }
}
