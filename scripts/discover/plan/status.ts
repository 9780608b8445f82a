/** Whether an item is done, in progress or open. */

import type { Item } from "../items.ts";
import type { Box } from "../prose/claims.ts";
import type { Key } from "../references.ts";
import { cite, compare, plain } from "../text.ts";
import { present } from "../values.ts";
import { type Draft, hasPendingChild } from "./draft.ts";
import type { Status } from "./format.ts";
import { marksOf } from "./labels.ts";
import { isClosing } from "./link.ts";
import {
  describeMerge,
  givenUpAs,
  isIntoTrunk,
  mergedFixesOf,
  openPrsFor,
  openPrsOf,
  tiesOf,
} from "./pull-requests.ts";
import { statementsOf } from "./statements.ts";

/** The checkbox that stands for an item in another's body. One that is unticked anywhere counts as unticked. */
export function boxFor({ tracker, outgoing }: Draft, key: Key): Box | undefined {
  const authors = present(outgoing(key).map(({ author = "" }) => tracker.items.get(author)));
  const boxes = authors.flatMap((item) => statementsOf(item).boxes).filter(({ keys }) => keys.includes(key));
  return boxes.find(({ checked }) => !checked) ?? boxes[0];
}

/** A month without a push, a review or a comment. */
const IDLE_MS = 30 * 24 * 60 * 60 * 1000;

/** Says so if none of an issue's open pull requests is moving. */
function idleNote({ name }: Draft, key: Key, prs: Item[], now: number): string | undefined {
  const isStale = ({ updatedAt = "" }: Item) => now - Date.parse(updatedAt) >= IDLE_MS;
  const [pr] = prs.toSorted((a, b) => (b.updatedAt ?? "").localeCompare(a.updatedAt ?? ""));
  if (!pr || !prs.every((each) => each.isDraft || isStale(each))) return undefined;
  const date = /^\d{4}-\d\d-\d\d/.exec(pr.updatedAt ?? "")?.[0];
  const what = `${pr.isDraft ? "draft " : ""}PR${pr.key === key ? "" : ` ${name(pr.key)}`}`;
  return date ? `${what}, ${isStale(pr) ? "untouched since" : "last updated"} ${date}` : what;
}

/** Names a pull request that may hold some of an issue's work, though it does not settle its status. */
function tieNote(draft: Draft, item: Item): string | undefined {
  const { key } = item;
  const [givenUp] = item.kind ? [] : openPrsFor(draft, item);
  if (givenUp) return `its PR ${draft.name(givenUp.key)} is labelled ${plain(givenUpAs(givenUp) ?? "")}`;
  // An umbrella has many, each for some part of it.
  if (hasPendingChild(draft, key)) return undefined;
  const ties = tiesOf(draft, key).toSorted((a, b) => compare(b.pr.key, a.pr.key));
  const merged = ties.find(({ pr }) => pr.state === "merged");
  if (merged) return `${describeMerge(draft, merged.pr)}, with no closing keyword`;
  return ties[0] && `open PR ${draft.name(ties[0].pr.key)} refers to it`;
}

/** An item's status, and what a reader should know about it. `now` is the time, in milliseconds. */
export function statusOf(draft: Draft, key: Key, now: number): { status: Status; note?: string } {
  const { tracker, incoming, name, warn } = draft;
  const item = tracker.items.get(key);
  if (!item) return { status: boxFor(draft, key)?.checked ? "done" : "open" };
  if (item.state !== "open") return { status: "done" };
  if (item.isPr) return { status: "in_progress", note: idleNote(draft, key, [item], now) };
  const fixes = mergedFixesOf(draft, item);
  const finisher = fixes.find(isIntoTrunk);
  if (finisher) {
    warn(`${name(key)} is still open, but counts as done: ${name(finisher.key)}, which closes it, has merged`);
    return { status: "done" };
  }
  const closings = incoming(key).filter(isClosing);
  const claimed = closings.find(({ from }) => tracker.items.get(from)?.state === "merged");
  if (claimed) warn(`${name(key)} is still open, though ${name(claimed.from)} has merged: ${cite(claimed)}`);
  const open = openPrsOf(draft, item);
  if (open.length > 0) return { status: "in_progress", note: idleNote(draft, key, open, now) };
  // gh lists an open issue's closing pull requests without their state, and leaves out the closed ones.
  const unseen = closings.find(({ kind, from }) => kind === "closingLink" && !tracker.items.has(from));
  if (unseen) {
    warn(`${name(key)} counts as in progress: ${name(unseen.from)} closes it, and could not be read`);
    return { status: "in_progress", note: `PR ${name(unseen.from)}, which was not read` };
  }
  // A fix that merged into another branch is the issue's hold, which outranks a label that was left on.
  if (fixes.length > 0 && !hasPendingChild(draft, key)) return { status: "open" };
  const status = marksOf(item).some(({ meaning }) => meaning === "in_progress") ? "in_progress" : "open";
  return { status, note: claimed ? `still open, though ${name(claimed.from)} has merged` : tieNote(draft, item) };
}
