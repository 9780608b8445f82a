/** Loads a native addon that is embedded in the executable. The system can load it only from a real file. */
import { lstatSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** The path of Bun's unpacked copy, if it is whole and only this user can have written it. */
export function unpackedCopy(folder: string, hash: string, size: number): string | undefined {
  const user = process.geteuid?.();
  const path = join(folder, `.bun-${user}-${hash}.node`);
  const file = lstatSync(path, { throwIfNoEntry: false });
  return file?.isFile() && file.uid === user && file.size === size && (file.mode & 0o022) === 0 ? path : undefined;
}

function load(path: string): object {
  const addon = { exports: {} };
  process.dlopen(addon, path);
  return addon.exports;
}

/**
 * Bun unpacks an addon into the temporary folder, under a name that it gets by hashing all 35 MB of it on every run.
 * The build knows that hash, so this loads a copy that is already there. It gives nothing if Bun has to do the work.
 */
export function loadUnpacked(hash: string, size: number): object | undefined {
  try {
    const path = unpackedCopy(tmpdir(), hash, size);
    return path ? load(path) : undefined;
  } catch {
    return undefined;
  }
}

/** Gives a folder a whole copy of each file, under its key as the name. Runs may do this at the same time. */
export function unpackInto(folder: string, files: Record<string, string>): void {
  mkdirSync(folder, { recursive: true });
  for (const [name, source] of Object.entries(files)) {
    const [path, part] = [join(folder, name), join(folder, `${name}.${process.pid}`)];
    const isWhole = (): boolean => statSync(path, { throwIfNoEntry: false })?.size === statSync(source).size;
    if (isWhole()) continue;
    try {
      writeFileSync(part, readFileSync(source));
      renameSync(part, path);
    } catch (error) {
      rmSync(part, { force: true });
      // Windows does not replace a file that another run has loaded.
      if (!isWhole()) throw error;
    }
  }
}

/** Skia for Windows looks for its Unicode data beside itself. There, each user has a temporary folder of their own. */
export function loadWithData(hash: string, addon: string, data: string): object {
  const folder = join(tmpdir(), `plan-dag-skia-${hash}`);
  unpackInto(folder, { "icudtl.dat": data, "skia.node": addon });
  return load(join(folder, "skia.node"));
}
