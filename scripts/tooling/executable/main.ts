/** The executable's entry. Both programs share one copy of Bun's runtime, and the name it was started by picks one. */
import { lstatSync, readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";

/** Follows links one at a time, since a user's own link to dist/plan-dag-discover ends at the renderer's name. */
function isDiscover(path: string): boolean {
  if (basename(path).startsWith("plan-dag-discover")) return true;
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return false;
  return isDiscover(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

// The only worker is the renderer's layout thread, which starts from this entry too.
if (Bun.isMainThread && isDiscover(Bun.which(process.argv0) ?? process.argv0)) require("../../plan-dag-discover.ts");
else require("../../plan-dag-render.ts");
