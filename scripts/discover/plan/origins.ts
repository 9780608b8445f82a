/** What the reader of an item's texts must know about the item, and about the others. */

import type { Item } from "../items.ts";
import { withLineBreaks } from "../markdown/source.ts";
import type { Origin } from "../prose/claims.ts";
import { seriesOf, splitTitle, tasksIn } from "../prose/tasks.ts";
import { type Key, repoOf } from "../references.ts";
import { isUmbrella } from "./is-umbrella.ts";

/** An item's title, body and comments. */
export function textsOf({ url, title, body, comments }: Item) {
  return [
    { url, body: title, place: "title" as const },
    { url, body, place: "body" as const },
    ...comments.map((comment) => ({ ...comment, place: "comment" as const })),
  ].filter((text) => text.body);
}

/** An item's own task key, the keys in its texts, and the issues that those stand for. */
interface Tasks {
  own?: string;
  named?: string[];
  issues?: Origin["tasks"];
}

const tasksCache = new WeakMap<Item, Tasks>();

function tasksOf(item: Item): Tasks {
  const tasks = tasksCache.get(item) ?? { own: item.isPr || item.isFromFile ? undefined : splitTitle(item.title).task };
  tasksCache.set(item, tasks);
  return tasks;
}

/** Plans in one repository often start again at T1. Then a key means the issue in the same milestone or umbrella. */
function choose(owners: Item[], { parent, milestone, key }: Item): Key | undefined {
  const isNear = (owner: Item) =>
    owner.parent === key ||
    (parent ? owner.parent === parent : milestone && owner.milestone?.title === milestone.title);
  const near = owners.length > 1 ? owners.filter(isNear) : owners;
  return near.length === 1 ? near[0]?.key : undefined;
}

/** Settles which issue each task key stands for, given all that is read so far. */
export function resolveTasks(items: Item[]): void {
  for (const inRepo of Map.groupBy(items, ({ key }) => repoOf(key)).values()) {
    const owners = Map.groupBy(inRepo, (item) => tasksOf(item).own ?? "");
    owners.delete("");
    if (owners.size === 0) continue;
    const series = Map.groupBy(owners.keys(), seriesOf);
    for (const item of inRepo) {
      const tasks = tasksOf(item);
      tasks.named ??= [...new Set(textsOf(item).flatMap(({ body }) => tasksIn(withLineBreaks(body))))];
      // One title that opens with "S3:" makes no series.
      const isKey = (task: string) =>
        (series.get(seriesOf(task))?.length ?? 0) > 1 || (tasks.own && seriesOf(tasks.own) === seriesOf(task));
      const issues = new Map(tasks.named.filter(isKey).map((task) => [task, choose(owners.get(task) ?? [], item)]));
      if (!Bun.deepEquals(issues, tasks.issues ?? new Map())) tasks.issues = issues;
    }
  }
}

/** The issue for each task key in an item's texts. It is the same object until one of them changes. */
export const taskIssuesOf = (item: Item) => tasksCache.get(item)?.issues;

export function originOf(item: Item, isComment: boolean): Origin {
  const { key, repo, isPr, subIssues } = item;
  const own = {
    isUmbrella: !isComment && isUmbrella(item),
    hasChildren: subIssues.length > 0,
    tasks: taskIssuesOf(item),
  };
  return { key, host: repo.host, isPr, isComment, ...own };
}
