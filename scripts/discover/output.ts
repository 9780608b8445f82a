/** Writes the plan to a file. */

import { mkdir, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { messageOf, unavailable } from "./errors.ts";

/** Writes beside the target and renames, so that a failure leaves an older file whole. */
export async function writeAtomically(path: string, text: string): Promise<void> {
  // A symbolic link is written through, not replaced.
  const target = await realpath(path).catch(() => path);
  const scratch = `${target}.${crypto.randomUUID()}.tmp`;
  try {
    const existing = await stat(path).catch(() => undefined);
    if (existing && !existing.isFile()) throw new Error("it is not a regular file");
    await mkdir(dirname(target), { recursive: true });
    await writeFile(scratch, text);
    await rename(scratch, target);
  } catch (error) {
    await rm(scratch, { force: true }).catch(() => {});
    throw unavailable(`cannot write ${path}: ${messageOf(error).replaceAll(scratch, path)}`);
  }
}
