/** Which lines of a spec-kit file are its tasks and its phases. */

import { flatten, type Role, type Step } from "../markdown/dialect.ts";
import { idOf, phaseOf } from "../markdown/ids.ts";
import { above, isBox, type Line } from "../markdown/lines.ts";

/** Early versions of the format wrote `### T001: Title` and `**T001**: Title`. */
const isHeaded = (line: Line) => (line.level ?? 0) > 1 || (line.type !== "row" && line.written.startsWith("**"));

/** The lines with a task's id: the boxes, unless they are a few among many headings. With no ids, the outermost boxes. */
function taskLines(lines: Line[]): Line[] {
  const named = lines.filter((line) => idOf(line).isSure);
  const [boxed, headed] = [named.filter(isBox), named.filter(isHeaded)];
  const isOutermost = (line: Line) => !above(line).some(isBox);
  if (boxed.length + headed.length === 0)
    return lines.filter((line) => isBox(line) && (isOutermost(line) || idOf(line).id));
  if (boxed.length * 2 < headed.length) return headed;
  // A box with no id is a task too where it is listed among them.
  const lists = new Set(boxed.map(({ parent }) => parent));
  return lines.filter((line) => isBox(line) && (idOf(line).isSure || (lists.has(line.parent) && isOutermost(line))));
}

/** The headings that are called phases. Where none is, those at the outermost level that divides the tasks. */
function phaseLines(tasks: Line[], roles: Map<Line, Role>): Line[] {
  const over = tasks.map((line) =>
    above(line)
      .filter((each) => each.type === "heading" && !roles.has(each))
      .reverse(),
  );
  const levels = [...Map.groupBy(new Set(over.flat()), ({ level = 0 }) => level)].filter(([, all]) => all.length > 1);
  const dividing = Math.min(...levels.map(([level]) => level));
  return over.flatMap(
    (headings) =>
      headings.find((line) => line.level !== 1 && phaseOf(line)) ??
      headings.find(({ level }) => level === dividing) ??
      [],
  );
}

/** Any other box is a check of the task that it is under, or that leads its paragraph. */
export function rolesOf(lines: Line[]): Map<Line, Role> {
  const tasks = taskLines(lines);
  const roles = new Map<Line, Role>(tasks.map((line) => [line, "task"]));
  for (const line of phaseLines(tasks, roles)) roles.set(line, "group");
  let isLed = false;
  for (const line of lines) {
    if (roles.has(line) || line.type === "heading") isLed = line.type === "text";
    if (roles.has(line) || !isBox(line)) continue;
    roles.set(line, isLed || above(line).some((over) => roles.get(over) === "task") ? "check" : "stray");
  }
  return roles;
}

const STORY = /\b(?:US ?-?|(?:User )?Story )(\d+)|\bUser Story\b/i;

const storiesOf = ({ line }: Step) =>
  [...line.words.matchAll(/\[(US\d+)\]/gi)].map(([, story = ""]) => story.toUpperCase());

/** A story names itself in its heading. In other languages, it has a priority, and all of its tasks have its tag. */
function storyOf({ line, children }: Step): string | undefined {
  const named = STORY.exec(line.words);
  const tags = new Set(children.map((child) => storiesOf(child)[0]?.slice(2)));
  const tagged = tags.size === 1 ? [...tags][0] : undefined;
  if (/\b(?:setup|foundation|polish)/i.test(line.words.slice(0, named?.index))) return undefined;
  return named ? (named[1] ?? tagged ?? "") : /\bP\d\b/i.test(line.words) ? tagged : undefined;
}

/** Gives each task its story as a label, and marks the phases that deliver one. */
export function markStories(top: Step[]): void {
  for (const step of flatten(top)) {
    if (step.role === "task") step.task.labels = storiesOf(step);
    else step.story = storyOf(step);
  }
}
