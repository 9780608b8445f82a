/** Spends the requests that are left on the parts that matter most. */

import * as v from "valibot";
import { currentKey } from "../../../items.ts";
import type { Scope } from "../../../plan/scope.ts";
import { keyOf, repoOf } from "../../../references.ts";
import { budgetOf, get, inWaves } from "./api.ts";
import { hasUnreadBoard, readBoards } from "./boards.ts";
import { readNewestComments, readOpen, readOpenPrs } from "./bulk.ts";
import { type Need, needsOf, RANK } from "./needs.ts";
import { readPart } from "./parts.ts";
import { User } from "./schema.ts";
import { entryOf, type Store, show, showBrief } from "./store.ts";

/** Where the plan cannot be read whole anyway, the least parts leave enough for its links to be read once more. */
const RESERVE = 20;

/** With too few requests, the needs are ranked anew after this many, since each answer can bring a better one. */
const SCARCE_STEP = 8;

/** REST is reported to leave mentions out of the timelines that it gives to such a token. */
export const isFineGrained = ({ client }: Store) => Boolean(client.token?.startsWith("github_pat_"));

export const homeNow = ({ tracker, home }: Store) => repoOf(currentKey(tracker, keyOf(home.name, 1)));

async function readViewer({ api, client, tracker }: Store): Promise<void> {
  // An app's token has no user.
  const json = client.token && (await get(api, "/user")).json;
  if (v.is(User, json)) tracker.viewer = json.login;
}

/** Like a mention, each open item is believed about itself. Tells whether any was new to the tracker. */
function showOpen(store: Store): boolean {
  const known = store.tracker.items.size;
  for (const key of store.open?.keys ?? []) showBrief(store, key);
  return store.tracker.items.size > known;
}

/** Reads the open pull requests, and the boards if an issue is on one, each once. Tells whether it read either. */
async function readLists(store: Store): Promise<boolean> {
  const entries = [...store.asked].map((key) => entryOf(store, key));
  if (!store.openPrs && entries.some(({ issue }) => issue?.state === "open")) await readOpenPrs(store, homeNow(store));
  else if (store.client.token && !store.hasReadBoards && entries.some(hasUnreadBoard)) {
    store.hasReadBoards = true;
    await readBoards(store, homeNow(store));
  } else return false;
  for (const key of store.asked) show(store, key);
  return true;
}

function chooseBatch(needs: Need[], budget: number): Need[] {
  const best = needs.filter(({ rank }) => rank === needs[0]?.rank);
  if (needs.length <= budget) return best;
  const spare = best[0] && best[0].rank >= RANK.mentions ? budget - RESERVE : budget;
  return best.slice(0, Math.max(0, Math.min(SCARCE_STEP, spare)));
}

/** Reads the best of what the plan needs. Tells whether it read anything. */
export async function readNext(store: Store, scope: Scope): Promise<boolean> {
  await readViewer(store);
  if (showOpen(store)) return true;
  const needs = needsOf(store, scope).filter(({ key, part }) => !entryOf(store, key).failed.has(part));
  const budget = budgetOf(store.api);
  const isScarce = needs.length > budget;
  const hasStructure = needs.every(({ rank }) => rank > RANK.umbrella);
  if (!store.open && budget > 0 && hasStructure && (isScarce || isFineGrained(store))) {
    await readOpen(store, homeNow(store));
    if (isScarce) await readNewestComments(store, homeNow(store), [...store.asked]);
    for (const key of store.asked) show(store, key);
    return true;
  }
  if (budget > 0 && needs.every(({ rank }) => rank > RANK.status) && (await readLists(store))) return true;
  const batch = chooseBatch(needs, budget);
  await inWaves(store.api, batch, ({ key, part }) => readPart(store, key, part));
  for (const { key } of batch) for (const changed of [key, ...entryOf(store, key).closes]) show(store, changed);
  return batch.length > 0;
}
