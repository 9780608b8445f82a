/** The items of a Project board, as `gh project item-list`, the MCP server or either API lists them. */

import { type Item, noLinks } from "../../items.ts";
import { meaningOf } from "../../plan/labels.ts";
import { keyOf, type Repo } from "../../references.ts";
import { isObject } from "../../values.ts";
import { readFields } from "../records/fields.ts";

type Fields = Record<string, unknown>;

/** A board's item holds an issue, a pull request or a draft, beside the board's own fields. */
export const isBoardItem = (value: Fields): value is Fields & { content: Fields } =>
  !("number" in value) && isObject(value.content) && ("number" in value.content || "title" in value.content);

/** The record of what a board's item holds. */
export function recordOfBoardItem({ content, ...board }: Fields & { content: Fields }): Fields {
  // gh's `type` says "Issue", and is no issue type. It keeps the rest among the board's fields, if they are not empty.
  const { type, ...own } = content;
  if (typeof type !== "string") return { ...content, projectItems: [board] };
  const { labels = [], assignees = [], milestone, "linked pull requests": prs = [] } = board;
  const closers = Array.isArray(prs) ? prs.map((url) => ({ url })) : [];
  return { labels, assignees, milestone, closedByPullRequestsReferences: closers, ...own, projectItems: [board] };
}

/** Where no state was saved, the board's status is all that tells of finished work. */
export const isDoneOnBoard = ({ stages = [] }: Pick<Item, "stages">) =>
  stages.length > 0 && stages.every((stage) => meaningOf(stage) === "done");

/** A draft is work with no issue, and so with no number that its owner would know it by. */
export function draftItem(record: Fields, rank: number, repo: Repo): Item {
  const fields = readFields({ projectItems: [record.projectItems].flat() });
  const names = (list: unknown) => (Array.isArray(list) ? list.filter((name) => typeof name === "string") : []);
  return {
    key: keyOf(repo.name, `draft-${rank + 1}`),
    repo,
    url: "",
    title: String(record.title ?? ""),
    isPr: false,
    state: isDoneOnBoard(fields) ? "closed" : "open",
    labels: [],
    assignees: names(record.assignees),
    body: "",
    comments: [],
    isBrief: false,
    ...noLinks(),
    ...fields,
    branch: { isFork: false },
    kind: "box",
    rank,
  };
}
