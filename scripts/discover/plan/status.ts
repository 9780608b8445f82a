/** Whether an item is done, in progress or open. */

import type { Item } from "../items.ts";
import { numberOf } from "../references.ts";
import { cite } from "../text.ts";
import type { Draft } from "./draft.ts";
import type { Status } from "./format.ts";
import { IN_PROGRESS_LABEL, isLabelled } from "./labels.ts";
import type { Link } from "./link.ts";
import { USUAL_TRUNK } from "./stacks.ts";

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

export function statusOf({ tracker, name, warn }: Draft, item: Item, closings: Link[]): Status {
  if (item.state !== "open") return "done";
  if (item.isPr) return "in_progress";
  const prOf = (link: Link) => tracker.items.get(link.from);
  const merged = closings.filter((link) => prOf(link)?.state === "merged");
  const finisher = merged.find((link) => closesOnMerge(link) && hasFinished(prOf(link) ?? item, item));
  if (finisher) {
    warn(`${name(item.key)} is still open, but counts as done: ${name(finisher.from)}, which closes it, has merged`);
    return "done";
  }
  const [claimed] = merged;
  if (claimed) warn(`${name(item.key)} is still open, though ${name(claimed.from)} has merged: ${cite(claimed)}`);
  if (closings.some((link) => prOf(link)?.isPr && prOf(link)?.state === "open")) return "in_progress";
  // gh lists an open issue's closing pull requests without their state, and leaves out the closed ones.
  const unseen = closings.find((link) => link.kind === "closingLink" && !prOf(link));
  if (unseen) warn(`${name(item.key)} counts as in progress: ${name(unseen.from)} closes it, and could not be read`);
  return unseen || isLabelled(item, IN_PROGRESS_LABEL) ? "in_progress" : "open";
}
