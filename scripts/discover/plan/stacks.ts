/** Pull requests that are stacked by their branches. */

import type { Item } from "../items.ts";
import { numberOf, repoOf } from "../references.ts";
import { clip, MAX_QUOTE, plain } from "../text.ts";
import type { Link } from "./link.ts";

export const USUAL_TRUNK = /^(?:main|master|trunk)$/;

/** Branches that outlive a pull request. A release PR from one of them is under no one's work. */
export const LONG_LIVED =
  /^(?:main|master|trunk|dev|develop|development|staging|next|stable|production|release(?:[/-].*)?)$/;

/** The branch of another pull request that this one may be stacked on. */
export function stackBase({ isPr, branch }: Item): string | undefined {
  return isPr && branch.base && branch.base !== branch.trunk && !LONG_LIVED.test(branch.base) ? branch.base : undefined;
}

/** A pull request whose base is the branch of another is stacked on it. */
export function branchLinks(items: Item[]): Link[] {
  const candidates = items.filter(
    (item) => item.isPr && item.branch.head && !item.branch.isFork && item.state !== "closed",
  );
  const byHead = Map.groupBy(candidates, (item) => `${repoOf(item.key)} ${item.branch.head}`);
  return items.flatMap((item): Link[] => {
    const base = stackBase(item);
    const below = (base && byHead.get(`${repoOf(item.key)} ${base}`)) || [];
    // A name that was used twice means the pull request that is still open.
    const lower = below.length === 1 ? below[0] : below.find(({ state }) => state === "open");
    if (!lower || lower === item) return [];
    const quote = clip(`its base branch ${plain(base ?? "")} is the branch of #${numberOf(lower.key)}`, MAX_QUOTE);
    return [{ from: lower.key, to: item.key, kind: "stack", url: item.url, quote }];
  });
}
