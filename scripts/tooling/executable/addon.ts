/**
 * Bun unpacks an embedded native addon into the temporary folder, under a name that it gets by hashing all of it on
 * every run. The build knows that hash, so a copy that is already there can be loaded without reading 35 MB.
 */
import { lstatSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** The path of Bun's unpacked copy, if it is whole and only this user can have written it. */
export function unpackedCopy(folder: string, hash: string, size: number): string | undefined {
  const user = process.geteuid?.();
  const path = join(folder, `.bun-${user}-${hash}.node`);
  const file = lstatSync(path, { throwIfNoEntry: false });
  return file?.isFile() && file.uid === user && file.size === size && (file.mode & 0o022) === 0 ? path : undefined;
}

/** The addon's exports, or nothing if Bun has to load it in its own way. */
export function loadUnpacked(hash: string, size: number): object | undefined {
  try {
    const path = unpackedCopy(tmpdir(), hash, size);
    if (!path) return undefined;
    const addon = { exports: {} };
    process.dlopen(addon, path);
    return addon.exports;
  } catch {
    return undefined;
  }
}
