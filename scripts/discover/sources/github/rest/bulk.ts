/** Reads a repository's own lists, where one page can stand for many requests. */

import * as v from "valibot";
import { type Key, numberOf, repoOf } from "../../../references.ts";
import { present } from "../../../values.ts";
import { briefItems } from "../../records/extract.ts";
import { PAGE_SIZE } from "../reader.ts";
import { getList } from "./api.ts";
import { RestComment } from "./schema.ts";
import { entryOf, hasUnreadComments, keep, keyAt, type Store } from "./store.ts";

/** A page is a large answer and may miss, so it is asked for only in place of this many requests. */
const WORTH_A_PAGE = 4;

/** How many pages may hold too little before the rest is asked for one by one. */
const MAX_MISSES = 2;

/**
 * Looks for many records of one repository in its list of all items, newest first. Numbers have gaps, so each page
 * corrects the guess at where the others lie.
 */
export async function readByPages(store: Store, repo: string, keys: Key[]): Promise<void> {
  const unread = () => keys.filter((key) => !entryOf(store, key).issue).map((key) => Number(numberOf(key)));
  const seen = new Set<number>();
  let [page, misses] = [1, 0];
  while (unread().length >= WORTH_A_PAGE && misses < MAX_MISSES) {
    const before = unread().length;
    seen.add(page);
    const { list } = await getList(store.api, `/repos/${repo}/issues`, { state: "all", page: `${page}` }, () => false);
    const found = present(list.map((record) => keep(store, record)));
    if (found.length < PAGE_SIZE || found.some((key) => repoOf(key) !== repo)) return;
    if (page > 1 && before - unread().length < WORTH_A_PAGE) misses++;
    const [newest = 0, oldest = 0] = [found[0], found.at(-1)].map((key) => Number(numberOf(key ?? "")));
    const span = Math.max(PAGE_SIZE, newest - oldest + 1);
    const guesses = unread().map((number) => page + Math.floor((newest - number) / span));
    const [best = []] = [
      ...Map.groupBy(
        guesses.filter((guess) => guess > 0 && !seen.has(guess)),
        Number,
      ).values(),
    ].sort((a, b) => b.length - a.length);
    if (best.length < WORTH_A_PAGE) return;
    page = best[0] ?? page;
  }
}

/** Three pages hold all the open items of most repositories, and cost a twentieth of an hour without a token. */
const MAX_PAGES = 3;

const OPEN_FIRST = { state: "open", sort: "updated", direction: "desc" };

/** Lists the open issues and pull requests, whose bodies tell most of what the timelines of the plan's issues would. */
export async function readOpen(store: Store, repo: string): Promise<void> {
  const read = (kind: string) =>
    getList(store.api, `/repos/${repo}/${kind}`, OPEN_FIRST, (_, count) => count < MAX_PAGES);
  const { list, isCutShort } = await read("issues");
  // In a larger repository the pull requests matter most: they tell what is taken already.
  const pulls = isCutShort ? (await read("pulls")).list : [];
  store.open = { keys: present([...list, ...pulls].map((record) => keep(store, record))), isCutShort };
}

/** Lists the open pull requests that were last updated. One that names its issue only in its title or branch is in no timeline. */
export async function readOpenPrs(store: Store, repo: string): Promise<void> {
  const { list } = await getList(store.api, `/repos/${repo}/pulls`, OPEN_FIRST, () => false);
  store.openPrs = briefItems(
    list.filter((record) => keep(store, record)),
    store.home,
  );
}

/** Reads the newest comments of a repository while they are on these items. An item's count tells when all have come. */
export async function readNewestComments(store: Store, repo: string, keys: Key[]): Promise<void> {
  const wanted = new Set(keys.filter((key) => repoOf(key) === repo && hasUnreadComments(entryOf(store, key))));
  if (wanted.size < WORTH_A_PAGE) return;
  const byItem = (list: unknown[]) =>
    Map.groupBy(
      list.filter((comment) => v.is(RestComment, comment)),
      ({ html_url }) => keyAt(html_url) ?? "",
    );
  const { list } = await getList(
    store.api,
    `/repos/${repo}/issues/comments`,
    { sort: "created", direction: "desc" },
    (page, count) => count < MAX_PAGES && wanted.intersection(byItem(page)).size >= WORTH_A_PAGE,
  );
  for (const [key, comments] of byItem(list)) {
    const entry = entryOf(store, key);
    if (comments.length !== entry.issue?.comments || entry.read.has("comments")) continue;
    entry.comments = comments.toReversed();
    entry.read.add("comments");
  }
}
