/** The REST reader. An item's record comes first, most often from a list, and its parts as the budget allows. */

import * as v from "valibot";
import { badInput, type DiscoverError, unavailable } from "../../../errors.ts";
import { currentKey, type Item } from "../../../items.ts";
import { MAX_NODES, refuseOver } from "../../../limits.ts";
import { type Key, numberOf, repoOf } from "../../../references.ts";
import { present } from "../../../values.ts";
import { TokenRefused } from "../client.ts";
import { ownerOf, type Reader, type Session, warnOfGap } from "../reader.ts";
import { type Api, get, getList, inWaves, type Result } from "./api.ts";
import { readByPages } from "./bulk.ts";
import { reportGaps } from "./gaps.ts";
import { listPulls, NO_RECORD, pathOf } from "./parts.ts";
import { Repository } from "./schema.ts";
import { readNext } from "./spend.ts";
import { entryOf, keep, type Store, show, showBrief } from "./store.ts";

/** A transferred issue can keep its number, so only the repository's own record proves a rename. */
async function learnRename({ api, tracker }: Store, repo: string): Promise<void> {
  const { json } = await get(api, `/repos/${repo}`);
  const [old, now] = [repo.toLowerCase(), v.is(Repository, json) && json.full_name.toLowerCase()];
  if (now && now !== old) tracker.renames.set(old, now);
}

async function readRecord(store: Store, asked: Key): Promise<void> {
  const { api, tracker } = store;
  const key = currentKey(tracker, asked);
  const entry = entryOf(store, key);
  // A pull request's own record holds all that its record as an issue would, but for the count of its comments.
  entry.issue ??= entry.pull && { ...entry.pull, stack: undefined, pull_request: { merged_at: undefined } };
  if (entry.issue) return;
  const { json, failure, status } = await get(api, pathOf(key));
  if (status === 403) store.refused.add(asked);
  const found = keep(store, json);
  if (found && found !== key && numberOf(found) === numberOf(key)) await learnRename(store, repoOf(key));
  if (!entryOf(store, currentKey(tracker, key)).issue)
    tracker.unreadable.set(key, found && found !== key ? `it moved to ${found}` : (failure ?? NO_RECORD));
}

async function readItems(store: Store, keys: Key[]): Promise<void> {
  const { api, tracker } = store;
  const current = () => keys.map((key) => currentKey(tracker, key));
  for (const [repo, its] of Map.groupBy(current(), repoOf))
    await readByPages(
      store,
      repo,
      its.filter((key) => !entryOf(store, key).pull),
    );
  await inWaves(api, keys, (key) => readRecord(store, key));
  for (const key of current()) {
    store.asked.add(key);
    show(store, key);
  }
}

/** What the user can do about a failure that is not for a wrong name. */
async function adviceOn({ api, client }: Store, repo: string, result: Result): Promise<string | undefined> {
  const { failure, status } = result;
  if (!failure || status === 410) return undefined;
  if (status !== 404) return status ? "The server refused the request." : (api.stopped?.advice ?? "Try again later.");
  if ((await get(api, `/repos/${repo}`)).status !== 404) return undefined;
  if (!client.token)
    return `There is no public repository ${repo}, and no token for a private one. ${client.howToLogIn}`;
  // GitHub answers this for any token, if only to refuse it.
  return (await get(api, "/user")).status === 404 ? `${api.endpoint} does not serve GitHub's REST API.` : undefined;
}

async function listFailure(store: Store, repo: string, result: Result): Promise<DiscoverError> {
  if (result.status === 403) return new TokenRefused(`cannot read ${repo}: ${result.failure}`);
  const advice = await adviceOn(store, repo, result);
  const message = `cannot read ${repo}: ${result.failure}\n${advice ?? "Check the name, and that the token may read it."}`;
  return advice ? unavailable(message) : badInput(message);
}

/** Reads a list of the home repository that the scope rests on. With none of it there is no plan. */
async function readScopeList(
  store: Store,
  path: string,
  query: Record<string, string>,
  goesOn?: (page: unknown[]) => boolean,
): Promise<{ list: unknown[]; failure?: string }> {
  const { name } = store.home;
  const listed = await getList(store.api, `/repos/${name}/${path}`, { state: "all", ...query }, goesOn);
  if (listed.failure && listed.list.length === 0) throw await listFailure(store, name, listed);
  if (listed.movedTo) await learnRename(store, name);
  return listed;
}

async function listMilestones(store: Store): Promise<unknown[]> {
  const listed = await readScopeList(store, "milestones", {});
  if (listed.failure) throw await listFailure(store, store.home.name, listed);
  return listed.list;
}

async function listMatching(store: Store, labels: string[], milestone?: number): Promise<Key[]> {
  const query = { ...(labels[0] && { labels: labels.join(",") }), ...(milestone && { milestone: `${milestone}` }) };
  const [issues, prs] = [new Set<Key>(), new Set<Key>()];
  // Newest first, as REST has it, so that a list that is cut short lacks the oldest work.
  const { failure } = await readScopeList(store, "issues", query, (page) => {
    for (const key of present(page.map((record) => keep(store, record)))) {
      if (!entryOf(store, key).issue?.pull_request) issues.add(key);
      else if (store.withPrs) prs.add(key);
    }
    refuseOver(MAX_NODES, "issues", issues.size + prs.size);
    return true;
  });
  if (failure) warnOfGap(store.tracker, store.home.name, "matches", failure);
  return [...prs, ...issues].reverse();
}

async function readPrsFrom(store: Store, repo: string, branch: string, forkOwners: string[]): Promise<Item[]> {
  const { tracker } = store;
  const keys: Key[] = [];
  // Before anything else is read, this list is what finds the plan.
  const findsPlan = store.asked.size === 0;
  if (findsPlan) store.ofBranch = keys;
  for (const owner of new Set([ownerOf(repo), ...forkOwners])) {
    const listed = await listPulls(store, repo.toLowerCase(), branch, owner);
    if (listed.failure && findsPlan) throw await listFailure(store, repo, listed);
    if (listed.failure) warnOfGap(tracker, repo, "stacked pull requests", listed.failure);
    keys.push(...listed.keys);
  }
  keys.sort((a, b) => Number(numberOf(a)) - Number(numberOf(b)));
  for (const key of keys) showBrief(store, key);
  return present(keys.map((key) => tracker.items.get(key)));
}

export function restReader(shared: Session, endpoint: string): Reader {
  const { client } = shared;
  const api: Api = { client, endpoint, faults: 0, hasAnswered: false, results: new Map() };
  const store: Store = {
    ...shared,
    api,
    entries: new Map(),
    asked: new Set(),
    ofBranch: [],
    lacks: new Set(),
    hidden: new Set(),
    refused: new Set(),
  };
  return {
    ...shared,
    readItems: (keys) => readItems(store, keys),
    adviceOn: async (key) => adviceOn(store, repoOf(key), await get(api, pathOf(key))),
    isRefused: (key) => store.refused.has(key) && shared.tracker.unreadable.has(key),
    listMilestones: () => listMilestones(store),
    listMatching: (labels, milestone) => listMatching(store, labels, milestone),
    readPrsFrom: (repo, branch, forkOwners) => readPrsFrom(store, repo, branch, forkOwners),
    openPrs: () => store.openPrs ?? [],
    readParts: (scope) => readNext(store, scope),
    report: (scope) => reportGaps(store, scope),
  };
}
