/** Says what REST was not asked, and what it cannot tell. */

import type { Item } from "../../../items.ts";
import { originalOf } from "../../../plan/abandoned.ts";
import type { Scope } from "../../../plan/scope.ts";
import { type Key, numberOf, repoOf } from "../../../references.ts";
import { listed } from "../../../text.ts";
import { warnOfGap, warnOfLack } from "../reader.ts";
import { budgetOf, shortageOf } from "./api.ts";
import { hasUnreadBoard } from "./boards.ts";
import { castOf, needsOf } from "./needs.ts";
import { homeNow, isFineGrained } from "./spend.ts";
import { countStanding, type Entry, entryOf, type Part, type Store } from "./store.ts";

const WORDS: Record<Part, string> = {
  subIssues: "sub-issues",
  blockedBy: "blocked-by links",
  timeline: "mentions",
  comments: "comments",
  pull: "branches",
  below: "stacks",
  stack: "stacks",
  closer: "closing commits",
  mergeability: "conflicts",
  reviews: "reviews",
  checkRuns: "checks",
  statuses: "checks",
};

/** A gap names this many issues, and counts the rest. */
const NAMED = 3;

function namesOf(store: Store, keys: Key[]): string {
  const home = homeNow(store);
  return listed(
    keys.map((key) => (repoOf(key) === home ? `#${numberOf(key)}` : key)),
    NAMED,
  );
}

function reportUnread(store: Store, scope: Scope): void {
  const { api, tracker, client } = store;
  const { reason, advice } = api.stopped ?? shortageOf(api);
  const byReason = Map.groupBy(
    needsOf(store, scope),
    ({ key, part }) => entryOf(store, key).failed.get(part) ?? reason,
  );
  for (const [why, needs] of byReason) {
    const keys = needs.map(({ key }) => key);
    warnOfGap(tracker, namesOf(store, keys), listed(needs.map(({ part }) => WORDS[part])), why);
  }
  if (byReason.has(reason) || api.stopped) client.log(`stopped early: ${reason}. ${advice}`);
  else if (!client.token && api.quota) client.log(`${budgetOf(api)} of this hour's requests are left`);
}

const isLinkedByHand = (entry: Entry) => countStanding(entry, "connected", "disconnected") > 0;

/** REST shows that these things exist, and no more. */
function reportUntold(store: Store, scope: Scope): void {
  const { tracker, withPrs } = store;
  const issues = castOf(store, scope).cast.filter(({ item, role }) => role !== "other" && !item.isPr);
  const tell = (has: (item: Item, entry: Entry) => boolean, gap: (names: string) => string) => {
    const keys = issues.filter(({ item, entry }) => has(item, entry)).map(({ item }) => item.key);
    if (keys.length > 0) tracker.gaps.push(`REST does not ${gap(namesOf(store, keys))}`);
  };
  tell(
    ({ state }, entry) => (state === "open" || withPrs) && isLinkedByHand(entry),
    (names) => `name the PRs linked by hand to ${names}, so that work may have started or merged`,
  );
  tell(
    ({ key, state, reason }) => state === "closed" && reason === "duplicate" && originalOf(tracker, key) === key,
    (names) => `name the original of the duplicate ${names}, which may be unfinished`,
  );
  tell(
    (_, entry) => hasUnreadBoard(entry),
    (names) =>
      `give the Project status or priority of ${names}, which could change the pick; use a token with the read:project scope`,
  );
  const linked = namesOf(
    store,
    store.ofBranch.filter((key) => isLinkedByHand(entryOf(store, key))),
  );
  if (linked)
    tracker.gaps.push(
      `REST does not name the issues linked by hand to ${linked}, so this may not be the branch's plan`,
    );
  const hasMentions = issues.some(({ entry }) => entry.timeline?.some(({ other }) => other));
  if (isFineGrained(store) && store.open?.isCutShort && !hasMentions)
    tracker.gaps.push("REST showed this fine-grained token no mentions, so linked issues and PRs may be missing");
}

export function reportGaps(store: Store, scope: Scope): void {
  reportUnread(store, scope);
  if (store.lacks.size > 0) warnOfLack(store.tracker, listed([...store.lacks].sort().map((part) => WORDS[part])));
  reportUntold(store, scope);
}
