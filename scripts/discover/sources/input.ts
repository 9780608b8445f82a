/** Reads what `--from` names, and refuses too much before reading it. */

import { readFileSync, statSync } from "node:fs";
import { badInput, DiscoverError, messageOf } from "../errors.ts";

/** Real plan files run to a few megabytes, and saved issues to tens. This much is still read in seconds. */
export const MAX_INPUT_BYTES = 100_000_000;

function refuseLarge(bytes: number, source: string): void {
  if (bytes <= MAX_INPUT_BYTES) return;
  throw badInput(
    `${source} is over ${MAX_INPUT_BYTES / 1e6} MB, the most that is read. Export or save less, such as only the unfinished work.`,
  );
}

/** Reads a stream, and stops as soon as it has given too much. */
export async function readStream(stream: AsyncIterable<Uint8Array>, source: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    refuseLarge(size, source);
    chunks.push(chunk);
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
  const source = path === "-" ? "stdin" : path;
  const [file] = path === "-" || !statSync(path).isFile() ? [] : readFiles([path], path);
  const bytes = file?.bytes ?? (await (path === "-" ? stdin() : readStream(Bun.file(path).stream(), path)));
  refuseLarge(bytes.length, source);
  return { source, bytes };
}

/** Runs `read`, and turns what the system refuses into bad input. */
export async function reading<T>(path: string, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof DiscoverError ? error : badInput(`cannot read ${path}: ${messageOf(error)}`);
  }
}
