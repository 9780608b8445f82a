/** Task keys such as `T4`, which stand for the issue whose title they open. */

/** `T002`, `US-1.2`, `SEC-109c`, `Story 1.2`, or `#42a` for a part of an issue. */
const KEY = String.raw`(?:[A-Z][A-Z\d]{0,7}(?:-[A-Z]{1,8})?-|[A-Z]{1,4}|(?:Task|Story|Epic) )\d{1,5}(?:\.\d{1,3}){0,2}[a-z]?|#\d{1,6}[a-z]`;

/** One key, or a range such as `T5-T7`. */
export const TASKS = String.raw`(?<![\w#/.])(?<task>${KEY})(?:(?:[-–~]|\.\.)(?<lastTask>${KEY}))?(?!\w|\.\d)`;

/** Priorities, quarters and versions open titles too. */
const NO_TASK = String.raw`(?:(?:P\d|Q[1-4])[^\w.]|(?-i:v)\d)`;

/** A longer range is no list of prerequisites. */
const MAX_RANGE = 100;

/** `T002`, `T-2` and `t2` are one key. */
const normal = (key: string) =>
  key
    .toLowerCase()
    .replace(/^(?:[tse](?=ask |tory |pic )|.*\d)/, (stem) => stem.toUpperCase())
    .replace(/[- ]/g, "")
    .replace(/(?<!\d)0+(?=\d)/g, "");

/** What the keys of one series share: the `T` of `T4`. */
export const seriesOf = (key: string) => key.replace(/[\d.]+[a-z]?$/, "");

/** The keys that a match of `TASKS` names. */
export function tasksOfMatch({ groups }: RegExpMatchArray): string[] {
  const ends = [groups?.task ?? "", groups?.lastTask ?? groups?.task ?? ""].map(normal);
  const [[, stem, first] = [], [, lastStem, last] = []] = ends.map((end) => /^(.*?)(\d+)$/.exec(end) ?? []);
  const length = Number(last) - Number(first) + 1;
  if (stem !== lastStem || !(length > 0 && length <= MAX_RANGE)) return [...new Set(ends)];
  return Array.from({ length }, (_, i) => `${stem}${Number(first) + i}`);
}

export const tasksIn = (text: string) => [...text.matchAll(new RegExp(TASKS, "gi"))].flatMap(tasksOfMatch);

/** Tags and a prefix such as "feat:" may come first. A short key needs a mark after it: "S3 upload fails" has none. */
const OPENING = new RegExp(
  String.raw`^[^\p{L}\d#[]{0,4}(?:\[[^\]]{1,30}\] ?|[a-z]{2,10}(?:\([\w -]{1,20}\))?: ){0,4}?[[(]?(?!${NO_TASK})(${KEY})(?=[\]):]|\. | [—–|-]|(?<=\d{3}|[-. ]\d+[a-z]?) )`,
  "iu",
);

/** The key that opens a title, and the rest of the title. */
export function splitTitle(title: string): { task?: string; rest: string } {
  const [opening = "", key] = OPENING.exec(title) ?? [];
  return { task: key && normal(key), rest: key ? title.slice(opening.length).replace(/^[\]):.\s—–|-]+/, "") : title };
}
