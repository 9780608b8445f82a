/** Why an unfinished item cannot be picked, though it may wait on nothing in the plan. */

import { type Item, isPending } from "../items.ts";
import { holdInTitle, MAX_HOLD } from "../prose/holds.ts";
import type { Key } from "../references.ts";
import { clip } from "../text.ts";
import { checklistOf, type Draft, hasPendingChild } from "./draft.ts";
import { isUmbrella } from "./is-umbrella.ts";
import { type Meaning, marksOf, meaningOf } from "./labels.ts";
import { isMembership, isWait } from "./link.ts";
import { describeMerge, mergedFixesOf, openPrsOf } from "./pull-requests.ts";
import { otherReason } from "./reasons.ts";
import { statedHold, statementsOf } from "./statements.ts";
import { boxFor } from "./status.ts";

/** A hold, or else a note on why an item that is marked as blocked has none. */
interface Verdict {
  hold?: string;
  note?: string;
}

/** What an item's labels, boards and words say. These holds reach the work under it too. */
export function ownHold({ tracker, incoming }: Draft, item: Item): Verdict {
  if (item.hold) return { hold: item.hold };
  const marks = marksOf(item);
  const marked = (...meanings: Meaning[]) => marks.find(({ meaning }) => meanings.includes(meaning))?.said;
  const said = statedHold(item) ?? holdInTitle(item.title);
  const saysOnlyBlocked = said !== undefined && meaningOf(said) === "blocked";
  const hold = marked("parked") ?? (saysOnlyBlocked ? undefined : said) ?? marked("blockedFor");
  const blocked = marked("blocked") ?? (said && "said to be blocked");
  if (hold || !blocked) return { hold };
  const blockers = incoming(item.key).filter(isWait);
  if (blockers.length === 0) return { hold: blocked };
  if (item.unlisted.blockedBy > 0 || blockers.some(({ from }) => isPending(tracker, from))) return {};
  const reason = otherReason(item);
  return reason ? { hold: `${blocked}: ${reason}` } : { note: `still ${blocked}, but its stated blockers are done` };
}

/** Says why an open issue's work seems to be done already, unless a pull request for it is still open. */
function seemsDone(draft: Draft, item: Item): string | undefined {
  if (openPrsOf(draft, item).length > 0) return undefined;
  const [fix] = mergedFixesOf(draft, item);
  if (fix) return `its ${describeMerge(draft, fix)}`;
  // A tick in a list of prerequisites says only that its writer no longer waits.
  const { author } =
    draft.outgoing(item.key).find((link) => isMembership(link) && link.author && link.author !== item.key) ?? {};
  return author && boxFor(draft, item.key)?.checked ? `ticked in ${draft.name(author)}, but still open` : undefined;
}

/** An epic with acceptance criteria and no children is itself the work. */
const hasChecks = (draft: Draft, item: Item) =>
  checklistOf(draft, item).length > 0 ||
  /^\W{0,9}(?:acceptance criteria|definition of done)\b.*\s+(?:[-*+]|\d+\.) (?!\[x\])/im.test(item.body);

function verdictOn(draft: Draft, key: Key): Verdict {
  const { tracker, survey, incoming, name } = draft;
  const item = tracker.items.get(key);
  const own = item ? ownHold(draft, item) : {};
  if (own.hold) return own;
  for (const umbrella of survey.umbrellas.get(key) ?? []) {
    const above = tracker.items.get(umbrella);
    const hold = above && ownHold(draft, above).hold;
    if (hold) return { hold: `its umbrella ${name(umbrella)}: ${hold}` };
  }
  const looped = draft.looped.find(({ to }) => to === key);
  if (looped) return { hold: `waits on ${name(looped.from)}, in a cycle` };
  if (survey.cutOff.has(key)) return { hold: "its own blockers were not followed" };
  // The rest is about the item alone, and must not hold its children.
  if (hasPendingChild(draft, key)) return own;
  if (!item) return { hold: "could not be read" };
  const done = seemsDone(draft, item);
  if (done) return { hold: done };
  if (item.isBrief) return item.isPr ? own : { hold: "could not be read in full" };
  if (incoming(key).some(isMembership)) return own;
  const unfit = marksOf(item).find(({ meaning }) => meaning === "unready" || meaning === "done")?.said;
  if (unfit) return { hold: unfit };
  if (item.unlisted.subIssues > 0) return { hold: "its sub-issues could not be read" };
  if (!isUmbrella(item) || hasChecks(draft, item) || openPrsOf(draft, item).length > 0) return own;
  const { mentions, links } = statementsOf(item);
  const namesOthers = mentions.length > 0 || links.some(({ from, to }) => from !== key && to !== key);
  return { hold: namesOthers ? "its children are not known" : "an epic with no issues under it" };
}

/** Why an unfinished item cannot be picked, in a few words, or a note that a mark on it is stale. */
export function holdOf(draft: Draft, key: Key): Verdict {
  const { hold, note } = verdictOn(draft, key);
  return { hold: hold && clip(hold, MAX_HOLD), note };
}
