/** Chooses the pull requests to read in full, though they are no nodes: the open ones for the plan's issues. */

import { type Item, isPending, type Tracker } from "../../items.ts";
import { isClosing, isWait } from "../../plan/link.ts";
import { collectLinks } from "../../plan/links.ts";
import { tiesByIssue } from "../../plan/pr-targets.ts";
import type { Scope } from "../../plan/scope.ts";
import { stackBase } from "../../plan/stacks.ts";
import { survey } from "../../plan/survey.ts";
import { type Key, repoOf } from "../../references.ts";
import { present } from "../../values.ts";

const isOpenPr = ({ isPr, state }: Item) => isPr && state === "open";

const isBelow = (lower: Item, upper: Item) =>
  !lower.branch.isFork && lower.branch.head === stackBase(upper) && repoOf(lower.key) === repoOf(upper.key);

/**
 * Lists those still unread, and what they wait on. `listed` are the repository's open pull requests, among which is one
 * that names its issue only in its title or branch. Those that matter join the tracker.
 */
export function unreadPrKeys(tracker: Tracker, scope: Scope, listed: Item[]): Key[] {
  const { items } = tracker;
  const open = [...items.values(), ...listed.filter(({ key }) => !items.has(key))].filter(isOpenPr);
  if (open.length === 0) return [];
  const { links, members, outside } = survey(tracker, scope, collectLinks(tracker).links);
  const work = new Set([...members, ...outside].filter((key) => isPending(tracker, key)));
  const ties = tiesByIssue(tracker, open);
  const closers = links.filter((link) => isClosing(link) && work.has(link.to)).map(({ from }) => items.get(from));
  const tied = [...work].flatMap((key) => ties.get(key) ?? []).flatMap(({ pr, isPlain }) => (isPlain ? pr : []));
  const prs = new Set(present([...closers, ...tied]).filter(isOpenPr));
  const below = [...prs].flatMap((pr) => (stackBase(pr) ? open.filter((other) => isBelow(other, pr)) : []));
  for (const pr of [...prs, ...below]) if (!items.has(pr.key)) items.set(pr.key, pr);

  const keys = new Set([...prs].map(({ key }) => key));
  const before = links.filter((link) => isWait(link) && keys.has(link.to) && !items.has(link.from));
  return [...keys, ...before.map(({ from }) => from)].filter(
    (key) => items.get(key)?.isBrief !== false && !tracker.unreadable.has(key),
  );
}
