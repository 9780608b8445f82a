/** Whether an item is done, in progress or open. */

import type { Item } from "../items.ts";
import type { Box } from "../prose/claims.ts";
import { type Key, numberOf } from "../references.ts";
import { cite } from "../text.ts";
import { present } from "../values.ts";
import type { Draft } from "./draft.ts";
import type { Status } from "./format.ts";
import { marksOf } from "./labels.ts";
import { isClosing, type Link } from "./link.ts";
import { USUAL_TRUNK } from "./stacks.ts";
import { statementsOf } from "./statements.ts";

/** GitHub acts only on a keyword that stands right before the number: "Closes #1, #2" leaves #2 open. */
function closesOnMerge({ kind, inComment, quote, author, from, to }: Link): boolean {
  if (kind === "closingLink") return true;
  const keyword = new RegExp(`\\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):? \\S*[#/-]${numberOf(to)}\\b`, "i");
  return kind === "closes" && author === from && !inComment && keyword.test(quote);
}

function hasFinished(pr: Item, issue: Item): boolean {
  const { base, trunk } = pr.branch;
  const intoTrunk = trunk && base ? base === trunk : !base || USUAL_TRUNK.test(base);
  const wasReopened =
    issue.reopenedAt && pr.mergedAt ? issue.reopenedAt >= pr.mergedAt : issue.reason === "reopened" || issue.reopenedAt;
  return intoTrunk && !wasReopened;
}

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

/** An item's status, and what a reader should know about it. `now` is the time, in milliseconds. */
export function statusOf(draft: Draft, key: Key, now: number): { status: Status; note?: string } {
  const { tracker, incoming, name, warn } = draft;
  const item = tracker.items.get(key);
  if (!item) return { status: boxFor(draft, key)?.checked ? "done" : "open" };
  if (item.state !== "open") return { status: "done" };
  if (item.isPr) return { status: "in_progress", note: idleNote(draft, key, [item], now) };
  const closings = incoming(key).filter(isClosing);
  const prOf = (link: Link) => tracker.items.get(link.from);
  const merged = closings.filter((link) => prOf(link)?.state === "merged");
  const finisher = merged.find((link) => closesOnMerge(link) && hasFinished(prOf(link) ?? item, item));
  if (finisher) {
    warn(`${name(key)} is still open, but counts as done: ${name(finisher.from)}, which closes it, has merged`);
    return { status: "done" };
  }
  const [claimed] = merged;
  if (claimed) warn(`${name(key)} is still open, though ${name(claimed.from)} has merged: ${cite(claimed)}`);
  const open = present(closings.map(prOf)).filter(({ isPr, state }) => isPr && state === "open");
  if (open.length > 0) return { status: "in_progress", note: idleNote(draft, key, open, now) };
  // gh lists an open issue's closing pull requests without their state, and leaves out the closed ones.
  const unseen = closings.find((link) => link.kind === "closingLink" && !prOf(link));
  if (unseen) {
    warn(`${name(key)} counts as in progress: ${name(unseen.from)} closes it, and could not be read`);
    return { status: "in_progress", note: `PR ${name(unseen.from)}, which was not read` };
  }
  const status = marksOf(item).some(({ meaning }) => meaning === "in_progress") ? "in_progress" : "open";
  if (claimed) return { status, note: `still open, though ${name(claimed.from)} has merged` };
  return { status, note: boxFor(draft, key)?.checked ? "ticked in a task list, but still open" : undefined };
}
