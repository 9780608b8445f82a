/** Finds the saved records in a folder, such as a backup tool leaves. */

import { join, resolve } from "node:path";
import { compare } from "../../text.ts";

/** Where backups keep a repository's records. Their other files are milestones, discussions and attachments. */
const BACKUP = ["issues", "pulls", "repositories/*/issues", "repositories/*/pulls"].map((at) => `${at}/*.json`);

/** The files of a backup, or else the folder's own JSON files. */
export function recordFiles(folder: string): string[] {
  // On Windows, Bun may fail to list a relative path.
  const find = (patterns: string[]) =>
    patterns.flatMap((pattern) => [...new Bun.Glob(pattern).scanSync(resolve(folder))]).sort(compare);
  const backedUp = find(BACKUP);
  return (backedUp.length > 0 ? backedUp : find(["*.json", "*.jsonl"])).map((name) => join(folder, name));
}
