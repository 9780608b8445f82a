/** Compares an export's age with that of the database, which is never opened. */

import { dirname, join } from "node:path";
import { namesIn, statOf } from "../disk.ts";

/** An export follows its database by a few seconds. */
const EXPORT_LAG_MS = 60_000;

/** Whether a database beside the export has changed since the export was written. */
export function isBehindDatabase(path: string): boolean {
  const folder = dirname(path);
  const written = (statOf(path)?.mtimeMs ?? Number.NaN) + EXPORT_LAG_MS;
  return namesIn(folder)
    .filter((name) => /\.db(?:-wal)?$|^(?:embedded)?dolt$/.test(name))
    .flatMap((name) => [name, ...namesIn(join(folder, name), true).map((inner) => join(name, inner))])
    .map((name) => statOf(join(folder, name)))
    .some((stats) => stats?.isFile() && stats.mtimeMs > written);
}
