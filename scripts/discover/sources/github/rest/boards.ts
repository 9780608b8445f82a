/** Reads the Project boards of the home repository's owner, since no endpoint gives the boards of one issue. */

import * as v from "valibot";
import { dig, present } from "../../../values.ts";
import { isPlanField } from "../../records/fields.ts";
import { ownerOf } from "../reader.ts";
import { getList } from "./api.ts";
import { countStanding, type Entry, entryOf, keyAt, type Store } from "./store.ts";

const Project = v.object({ number: v.number(), closed_at: v.nullish(v.string()), updated_at: v.string() });
const Field = v.object({ id: v.number(), name: v.string() });

/** Each board takes two requests or more. The issues of a plan are on the few that are in use. */
const MAX_BOARDS = 5;
const MAX_PAGES = 5;

/** Whether an open issue is on more boards, by its timeline, than it was found on. */
export const hasUnreadBoard = (entry: Entry) =>
  entry.issue?.state === "open" &&
  countStanding(entry, "added_to_project_v2", "removed_from_project_v2") > entry.boards.length;

async function readBoard(store: Store, path: string, repo: string): Promise<void> {
  const fields = (await getList(store.api, `${path}/fields`)).list.filter((field) => v.is(Field, field));
  const ids = fields.filter(({ name }) => isPlanField(name)).map(({ id }) => id);
  if (ids.length === 0) return;
  const query = { q: `repo:${repo} is:open`, fields: ids.join(",") };
  const { list } = await getList(store.api, `${path}/items`, query, (_, count) => count < MAX_PAGES);
  for (const item of list) {
    const key = keyAt(String(dig(item, "content", "html_url")));
    if (key) entryOf(store, key).boards.push({ fields: dig(item, "archived_at") ? [] : dig(item, "fields") });
  }
}

/** Reads the open boards that were last updated. The owner is an organisation, or else a user. */
export async function readBoards(store: Store, repo: string): Promise<void> {
  for (const kind of ["orgs", "users"]) {
    const path = `/${kind}/${ownerOf(repo)}/projectsV2`;
    const { list, status } = await getList(store.api, path, {}, () => false);
    const open = present(list.map((project) => (v.is(Project, project) && !project.closed_at ? project : undefined)));
    open.sort((a, b) => b.updated_at.localeCompare(a.updated_at));
    for (const { number } of open.slice(0, MAX_BOARDS)) await readBoard(store, `${path}/${number}`, repo);
    if (status !== 404) return;
  }
}
