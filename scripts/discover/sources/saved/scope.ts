/** Which of the saved items were asked for. */

import { badInput } from "../../errors.ts";
import type { Tracker } from "../../items.ts";
import { type Scope, unreadKeys } from "../../plan/scope.ts";
import { keyOf, NO_REPO, type Repo, repoOf } from "../../references.ts";
import { hasLabels, isFiltering, isMilestone, nothingMatches, type Request, titleOf } from "../../request.ts";
import { listed } from "../../text.ts";

/** The scope of a saved file. Home is the repository asked for, else `near` if the file holds it, else its commonest. */
export function scopeOfSaved(tracker: Tracker, request: Request & Pick<Scope, "edits">, near: Repo | undefined): Scope {
  const items = [...tracker.items.values()].filter(({ isBrief }) => !isBrief);
  const byRepo = Map.groupBy(items, ({ key }) => repoOf(key));
  const commonest = [...byRepo].sort(([, a], [, b]) => b.length - a.length)[0]?.[0] ?? "";
  const home = request.repo?.name ?? (near && byRepo.has(near.name.toLowerCase()) ? near.name : commonest);
  const named = request.references.map(({ repo, number }) => keyOf(repo?.name ?? home, number));
  const missing = named.filter((key) => !tracker.items.has(key));
  if (missing.length > 0)
    throw badInput(
      `${listed(missing.map((key) => key.replace(NO_REPO, "")))} is not in the file; save it too, or pass --repo if it is there under another repository`,
    );
  // A file of nothing but pull requests can only be about them.
  const withPrs = request.withPrs || items.every(({ isPr }) => isPr);
  const { labels, milestone } = request;
  const matching = items.filter(
    (item) =>
      (withPrs || !item.isPr) && hasLabels(item, labels) && (!milestone || isMilestone(item.milestone, milestone)),
  );
  if (matching.length === 0 && isFiltering(request)) throw nothingMatches(request, "the file");
  const seeds = new Set([
    ...named,
    ...(named.length > 0 && !isFiltering(request) ? [] : matching.map(({ key }) => key)),
  ]);
  const isUmbrella = new Set(named).size === 1 && !isFiltering(request);
  const scope = { home, seeds: [...seeds], isUmbrella, withPrs, title: titleOf(request, home), edits: request.edits };
  for (const key of unreadKeys(tracker, scope)) tracker.unreadable.set(key, "not in the file");
  return scope;
}
