/** Finds the steps that a name or a title stands for. */

import { present } from "../../../values.ts";
import type { Step } from "./dialect.ts";
import { canonical, TASK_ID } from "./ids.ts";
import { type Name, namesAt } from "./names.ts";

export interface Lookup {
  /** The steps, or an id as it is written if it is plainly a task's, and is missing or shared. */
  byName: (name: Name) => (Step | string)[];
  /** The one step that has this title, if there is one. */
  byTitle: (title: string) => Step | undefined;
}

/** A longer range is "everything before", which no file needs to say task by task. */
const MAX_RANGE = 100;

const SURE_ID = new RegExp(`^${TASK_ID}$`, "i");

const titleKey = (title: string) =>
  title
    .toLowerCase()
    .replace(/\(.*?\)|^\W*the |\b(?:phase|section|completion|complete|done|first)\W*$/g, "")
    .replace(/[^\p{L}\d]+/gu, "");

/** What a step is called: its id or its number in a list, and for a heading the name that it opens with and the story that it delivers. */
function keysOf({ task, line, role, story }: Step): string[] {
  const own = task.kind ? [] : [canonical(task.id)];
  if (role === "task" && !task.kind) return own;
  const [{ word = "", id = "" } = {}] = namesAt(line.words.replace(/^[^\p{L}\d]+/u, ""), true).names;
  const opening = role === "group" || word ? `${word}-${id}`.replace(/^-/, "").toLowerCase() : "";
  const item = line.index && role === "task" ? `item-${line.index}` : "";
  return [...new Set([...own, item, opening, story ? `story-${story}` : ""])].filter(Boolean);
}

export function lookupOf(steps: Step[]): Lookup {
  const byKey = Map.groupBy(
    steps.flatMap((step, at) => keysOf(step).map((key) => ({ key, step, at }))),
    ({ key }) => key,
  );
  let titles: Map<string, Step[]> | undefined;
  const find = (word: string | undefined, written: string) => {
    const id = canonical(written).replace(/\.x$/, "");
    const others =
      word === undefined ? ["phase-", "item-"] : word === "task" ? ["t", "item-"] : word === "step" ? ["item-"] : [];
    const keys = [
      `${word}-${id}`,
      ...(word === "story" ? [] : [id]),
      ...others.map((prefix) => prefix + id.replace(/^0+/, "")),
    ];
    const [found = []] = present(keys.map((key) => byKey.get(key)));
    // Several lists may each have an item 1.
    return found[1] && found[0]?.key.startsWith("item-") ? [] : found.slice(0, MAX_RANGE);
  };
  const byName = ({ word, id, last }: Name): (Step | string)[] => {
    const [[from], [to] = []] = [find(word, id), last ? find(word, last) : undefined];
    if (from && to && to.at > from.at) {
      const isLike = ({ role, task }: Step) => role === from.step.role && task.kind === from.step.task.kind;
      const range = steps.slice(from.at, Math.min(to.at + 1, from.at + MAX_RANGE * 10)).filter(isLike);
      if (range.length <= MAX_RANGE && range.includes(to.step)) return range;
    }
    return present([id, last]).flatMap((each): (Step | string)[] => {
      const found = find(word, each).map(({ step }) => step);
      return SURE_ID.test(each) && found.length !== 1 ? [each] : found;
    });
  };
  const byTitle = (title: string) => {
    titles ??= Map.groupBy(steps, ({ task }) => titleKey(task.title));
    const [step, other] = (titleKey(title) && titles.get(titleKey(title))) || [];
    return other ? undefined : step;
  };
  return { byName, byTitle };
}
