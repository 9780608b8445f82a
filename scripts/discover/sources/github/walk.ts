/** Reads on from the first items until the plan is whole. */

import { collectLinks } from "../../plan/links.ts";
import type { Scope } from "../../plan/scope.ts";
import { stackBase } from "../../plan/stacks.ts";
import { survey, unreadKeys } from "../../plan/survey.ts";
import { present } from "../../values.ts";
import { unreadPrKeys } from "./pull-requests.ts";
import type { Reader } from "./reader.ts";

/** Looks for the pull request under each stacked one whose base is not yet known. Tells whether it looked. */
async function readStackBases({ tracker, readPrsFrom }: Reader, scope: Scope, asked: Set<string>): Promise<boolean> {
  const { links, members, outside } = survey(tracker, scope, collectLinks(tracker).links);
  const stacked = new Set(links.filter(({ kind }) => kind === "stack").map(({ to }) => to));
  const before = asked.size;
  for (const item of present(
    [...members, ...outside].filter((key) => !stacked.has(key)).map((key) => tracker.items.get(key)),
  )) {
    const base = item.state === "open" && stackBase(item);
    if (!base || asked.has(`${item.repo.name} ${base}`)) continue;
    asked.add(`${item.repo.name} ${base}`);
    await readPrsFrom(item.repo.name, base, []);
  }
  return asked.size > before;
}

/** Reads level after level until the scope and its prerequisites are all there. */
async function readLevels(reader: Reader, scope: Scope, log?: (line: string) => void): Promise<void> {
  const { tracker } = reader;
  const askedBranches = new Set<string>();
  for (;;) {
    const keys = [...new Set([...unreadKeys(tracker, scope), ...unreadPrKeys(tracker, scope, reader.openPrs())])];
    if (keys.length > 0) {
      log?.(`reading ${keys.length} more`);
      await reader.readItems(keys);
    } else if (!(await reader.readParts?.(scope)) && !(await readStackBases(reader, scope, askedBranches))) return;
  }
}

export async function walk(reader: Reader, scope: Scope): Promise<void> {
  await readLevels(reader, scope, reader.client.log);
  if (reader.readParts) {
    // The order of the items settles ties between links. A second walk, over what is now at hand, puts them in the
    // order of a reader that gets them whole.
    reader.tracker.items.clear();
    await reader.readItems(scope.seeds);
    await readLevels(reader, scope);
  }
  reader.report(scope);
}
