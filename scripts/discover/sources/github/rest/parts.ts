/** Reads one part of one item. */

import * as v from "valibot";
import { type Key, keyOf, numberOf, REPO_NAME, repoOf } from "../../../references.ts";
import { dig, present } from "../../../values.ts";
import { ownerOf, PAGE_SIZE } from "../reader.ts";
import { get, getList } from "./api.ts";
import { Event, RestComment, Stack } from "./schema.ts";
import { type Entry, entryOf, keep, type Part, type Store, show } from "./store.ts";

export const pathOf = (key: Key, kind = "issues") => `/repos/${repoOf(key)}/${kind}/${numberOf(key)}`;

export const NO_RECORD = "the answer is not what was asked for";

/** Reads a part into its entry. Gives the reason if it did not come whole. */
type Read = (store: Store, key: Key, entry: Entry) => Promise<string | undefined>;

function links(part: "subIssues" | "blockedBy", path: string, summary: string): Read {
  return async (store, key, entry) => {
    const { list, failure, status } = await getList(store.api, `${pathOf(key)}/${path}`);
    // An older Enterprise Server has neither the count nor the endpoint.
    if (status === 404 && !entry.issue?.[summary]) store.lacks.add(part);
    entry[part] = present(list.map((record) => keep(store, record)));
    return failure;
  };
}

const COMMIT_PATH = new RegExp(`/repos/${REPO_NAME}/commits/[0-9a-f]+$`);

/** The path of the commit that last closed an issue, if a commit did. */
export function closingCommit({ timeline }: Entry): string | undefined {
  return COMMIT_PATH.exec(timeline?.findLast(({ event }) => event === "closed")?.commit_url ?? "")?.[0];
}

/** The pull requests from a branch, by default of the repository itself. Those already in the tracker gain their branches. */
export async function listPulls(store: Store, repo: string, branch: string, owner = ownerOf(repo)) {
  const listed = await getList(store.api, `/repos/${repo}/pulls`, { state: "all", head: `${owner}:${branch}` });
  const keys = present(listed.list.map((record) => keep(store, record)));
  for (const key of keys) show(store, key);
  return { ...listed, keys };
}

/** Checks take a permission that a token may lack. Then the plan does without them, and they are not asked for again. */
function checks(part: "checkRuns" | "statuses", path: string, list: string): Read {
  return async (store, key, entry) => {
    const sha = encodeURIComponent(entry.pull?.head?.sha ?? "");
    const { json, failure, status } = await get(
      store.api,
      `/repos/${repoOf(key)}/commits/${sha}/${path}?per_page=${PAGE_SIZE}`,
    );
    if (status === 403 || status === 404) store.hidden.add(part);
    // The list holds only the last run of each check, so their names are not needed.
    const runs = [dig(json, list) ?? []].flat();
    entry[part] = runs.map((run) => ({ conclusion: dig(run, "conclusion"), state: dig(run, "state") }));
    return status ? undefined : failure;
  };
}

/** Only a pull request's own record tells whether it can merge; a list does not. */
const readPull: Read = async (store, key, entry) => {
  const { json, failure } = await get(store.api, pathOf(key, "pulls"));
  return keep(store, json) && entry.pull ? undefined : (failure ?? NO_RECORD);
};

const READS: Record<Part, Read> = {
  subIssues: links("subIssues", "sub_issues", "sub_issues_summary"),
  blockedBy: links("blockedBy", "dependencies/blocked_by", "issue_dependencies_summary"),
  async timeline(store, key, entry) {
    const { list, failure } = await getList(store.api, `${pathOf(key)}/timeline`);
    const events = list.filter((event) => v.is(Event, event));
    entry.timeline = events.map((event) => ({ ...event, other: keep(store, event.source?.issue) }));
    if (failure && entry.read.has("comments")) return failure;
    entry.comments = events.filter((event) => event.event === "commented" && v.is(RestComment, event));
    if (!failure) entry.read.add("comments");
    return failure;
  },
  async comments(store, key, entry) {
    const { list, failure } = await getList(store.api, `${pathOf(key)}/comments`);
    entry.comments = list.filter((comment) => v.is(RestComment, comment));
    return failure;
  },
  pull: readPull,
  mergeability: readPull,
  async reviews(store, key, entry) {
    const { list, failure, status } = await getList(store.api, `${pathOf(key, "pulls")}/reviews`);
    if (status === 403 || status === 404) store.hidden.add("reviews");
    entry.reviews = list;
    return status ? undefined : failure;
  },
  checkRuns: checks("checkRuns", "check-runs", "check_runs"),
  statuses: checks("statuses", "status", "statuses"),
  async below(store, key, entry) {
    return (await listPulls(store, repoOf(key), entry.pull?.base.ref ?? "")).failure;
  },
  async stack(store, key, entry) {
    const { json, failure } = await get(store.api, `/repos/${repoOf(key)}/stacks/${entry.pull?.stack?.number}`);
    if (v.is(Stack, json)) entry.stack = json.pull_requests.map(({ number }) => keyOf(repoOf(key), number));
    return entry.stack ? undefined : (failure ?? NO_RECORD);
  },
  async closer(store, _, entry) {
    const { list, failure } = await getList(store.api, `${closingCommit(entry)}/pulls`, {}, () => false);
    entry.closer = keep(store, list[0]);
    return failure;
  },
};

export async function readPart(store: Store, key: Key, part: Part): Promise<void> {
  const entry = entryOf(store, key);
  const failure = await READS[part](store, key, entry);
  if (failure) entry.failed.set(part, failure);
  else entry.read.add(part);
}
