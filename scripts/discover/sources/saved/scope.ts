/** Which of the saved items were asked for. */

import { badInput } from "../../errors.ts";
import type { Tracker } from "../../items.ts";
import { collectLinks } from "../../plan/links.ts";
import type { Scope } from "../../plan/scope.ts";
import { survey, unreadKeys } from "../../plan/survey.ts";
import { keyOf, NO_REPO, type Repo, repoOf, shortName } from "../../references.ts";
import { hasLabels, isFiltering, isMilestone, nothingMatches, type Request, titleOf } from "../../request.ts";
import { listed } from "../../text.ts";

/** A gap names this many issues, and counts the rest. */
const NAMED = 3;

/** Says which of the plan's unfinished items have more comments than were saved. */
function reportComments(tracker: Tracker, scope: Scope): void {
  const short = [...tracker.items.values()].filter(({ commentCount }) => commentCount);
  if (short.length === 0) return;
  const { root, members, outside } = survey(tracker, scope, collectLinks(tracker).links);
  const names = short
    .filter(({ key, state }) => (state === "open" || key === root) && (members.has(key) || outside.has(key)))
    .map(
      ({ key, commentCount }) =>
        `${shortName(key, keyOf(scope.home, 1))} (${commentCount?.read} of ${commentCount?.total})`,
    );
  if (names.length > 0)
    tracker.gaps.push(
      `not all comments of ${listed(names, NAMED)} were saved, and the rest may name a blocker; save every page`,
    );
}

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
  const hasGoal = new Set(named).size === 1 && !isFiltering(request);
  const scope = { home, seeds: [...seeds], hasGoal, withPrs, title: titleOf(request, home), edits: request.edits };
  for (const key of unreadKeys(tracker, scope)) tracker.unreadable.set(key, "not in the file");
  reportComments(tracker, scope);
  return scope;
}
