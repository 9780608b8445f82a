import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";

function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  const parent = dirname(path);
  return parent === path ? path : join(realPath(parent), basename(path));
}

/**
 * Where an absolute path really is, as git would name it: links followed, relative to `root`, with forward
 * slashes, and `.` for the root. Undefined when that is outside the repository. The path need not exist.
 */
export function locate(root: string, path: string): string | undefined {
  const inside = relative(root, realPath(path)).split(sep).join("/");
  return inside === ".." || inside.startsWith("../") || isAbsolute(inside) ? undefined : inside || ".";
}

/** Whether a repository path lies below `folder`. */
export function isUnder(path: string, folder: string): boolean {
  return folder === "." || path.startsWith(`${folder}/`);
}
