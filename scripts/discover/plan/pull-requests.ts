/** The pull requests of an issue, and what they tell of it. */

import type { Item } from "../items.ts";
import { type Key, numberOf } from "../references.ts";
import { clip, compare, plain } from "../text.ts";
import { present } from "../values.ts";
import type { Draft } from "./draft.ts";
import { meaningOf } from "./labels.ts";
import { isClosing, isMembership, type Link } from "./link.ts";
import { type Tie, tiesByIssue } from "./pr-targets.ts";
import { USUAL_TRUNK } from "./stacks.ts";

const tiesCache = new WeakMap<Draft, Map<Key, Tie[]>>();

/** The pull requests that name an issue with no closing keyword. */
export function tiesOf(draft: Draft, key: Key): Tie[] {
  const { tracker } = draft;
  const prs = () => [...tracker.items.values()].filter(({ isPr }) => isPr);
  const ties = tiesCache.get(draft) ?? tiesByIssue(tracker, prs());
  tiesCache.set(draft, ties);
  return ties.get(key) ?? [];
}

/** The label that says an open pull request was given up. One that is only on hold still has its issue. */
export function givenUpAs({ labels }: Item): string | undefined {
  const isParked = (label: string) => meaningOf(label) === "parked" && !/hold/i.test(label);
  return labels.find((label) => isParked(label) || /abandoned|superseded|up.for.grabs/i.test(label));
}

/** The open pull requests that are doing an item's work, oldest first. A pull request does its own. */
export function openPrsOf(draft: Draft, item: Item): Item[] {
  if (item.isPr) return item.state === "open" ? [item] : [];
  return openPrsFor(draft, item).filter((pr) => !givenUpAs(pr));
}

/** The open pull requests that are for an issue or a box, given up or not. */
export function openPrsFor(draft: Draft, item: Item): Item[] {
  // One that closes an issue does the work of that issue's boxes.
  const owner = item.kind === "box" ? draft.outgoing(item.key).find(isMembership)?.author : undefined;
  const closers = draft.incoming(owner ?? item.key).filter(isClosing);
  const tied = tiesOf(draft, item.key).filter(({ isPlain }) => isPlain);
  const prs = new Set(
    present([...closers.map(({ from }) => draft.tracker.items.get(from)), ...tied.map(({ pr }) => pr)]),
  );
  return [...prs].filter(({ isPr, state }) => isPr && state === "open").sort((a, b) => compare(a.key, b.key));
}

/** GitHub acts only on a keyword that stands right before the number: "Closes #1, #2" leaves #2 open. */
function closesOnMerge({ kind, inComment, quote, author, from, to }: Link): boolean {
  if (kind === "closingLink") return true;
  const keyword = new RegExp(`\\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):? \\S*[#/-]${numberOf(to)}\\b`, "i");
  return kind === "closes" && author === from && !inComment && keyword.test(quote);
}

function wasReopened(issue: Item, { mergedAt }: Item): boolean {
  const { reopenedAt, reason } = issue;
  return reopenedAt && mergedAt ? reopenedAt >= mergedAt : reason === "reopened" || Boolean(reopenedAt);
}

/** The merged pull requests that close an issue, unless it was reopened since. */
export function mergedFixesOf({ tracker, incoming }: Draft, issue: Item): Item[] {
  const closings = incoming(issue.key).filter((link) => isClosing(link) && closesOnMerge(link));
  const prs = present(closings.map(({ from }) => tracker.items.get(from)));
  return prs.filter((pr) => pr.state === "merged" && !wasReopened(issue, pr));
}

export function isIntoTrunk({ branch: { base, trunk } }: Item): boolean {
  return trunk && base ? base === trunk : !base || USUAL_TRUNK.test(base);
}

/** No branch can have this name. It stands for a base that was not read, so that the merge finishes no issue. */
export const UNREAD_BASE = "?";

/** Enough of a branch's name to know it by. */
const MAX_BRANCH = 24;

/** "PR #11 merged into develop", or with no branch where that is the default one. */
export function describeMerge({ name }: Draft, pr: Item): string {
  const base = pr.branch.base === UNREAD_BASE ? "an unknown branch" : clip(plain(pr.branch.base ?? ""), MAX_BRANCH);
  return `PR ${name(pr.key)} ${isIntoTrunk(pr) ? "has merged" : `merged into ${base}`}`;
}
