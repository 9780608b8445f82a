/** The one reader of plans in Markdown. A format tells it its `Dialect`. */

import { basename, dirname, resolve } from "node:path";
import { MAX_QUOTE } from "../../../text.ts";
import { present } from "../../../values.ts";
import { setDue } from "../dates.ts";
import type { PlanFile, Text } from "../format.ts";
import { isUnfinished, USUAL_PRIORITY } from "../statuses.ts";
import { type Dialect, flatten, type Step } from "./dialect.ts";
import { withoutExamples } from "./examples.ts";
import { canonical } from "./ids.ts";
import { above, type Line, linesOf } from "./lines.ts";
import { lookupOf } from "./lookup.ts";
import { derivedOrder, waveOrder } from "./order.ts";
import { markEarly, withoutPassed } from "./passed.ts";
import { placesOf } from "./places.ts";
import { usualRoles, withoutRepeats } from "./roles.ts";
import { type Stated, statedOf, type Wait } from "./stated.ts";
import { CUE } from "./statements.ts";
import { settle } from "./states.ts";
import { nameGroups, stepsOf, unwrap } from "./steps.ts";
import { reportStrays } from "./strays.ts";
import { wavesOf } from "./waves.ts";

/** Whether a text is no JSON, and its file's name claims no other format. */
export const mayBeMarkdown = ({ path, text }: Text) =>
  !/^\s*(?:\{|\[\s*(?:[{["]|\]\s*$))/.test(text) && !/\.(?:ya?ml|toml|[ct]sv|jsonl?)$/i.test(path);

/** Whether a text is a tool's `tasks.md`, or may be one since it has no name. */
export const isTaskList = ({ path, isStdin }: Text) => isStdin || /tasks\.md$/i.test(path);

const PRIORITY = /(?:priority\W{0,3}|[(（[])P(\d)\b(?![-–~]P?\d)/i;
const DUE = /(?:\bdue(?: date| by| on)?|\bdeadline|📅)[:( ]+(\d{1,4}[-/.]\d\d?[-/.]\d{1,4})/iu;

function describe({ task, line, details, parent, role }: Step, path: string): void {
  const own = role === "task" ? details : [];
  task.texts = own.map(({ written }) => written);
  const priority = PRIORITY.exec(line.words)?.[1];
  task.priority = priority ? Number(priority) : parent?.task.priority;
  setDue(task, [line, ...own].map(({ words }) => DUE.exec(words)?.[1]).find(Boolean));
  if (!parent) return;
  const cited = parent.role === "group" ? parent.line : line;
  task.ties.push({ kind: "parent", to: parent.task, place: `${path}:${cited.number}`, quote: cited.words });
}

/** The lowest priority on the usual scale. */
const OPTIONAL_PRIORITY = 4;

/** The steps in the order in which to offer them: the tasks that were passed over after the rest, and optional ones last. */
function rank(steps: Step[], passed: Set<Step>): Step[] {
  const open = steps.filter(({ task, children }) => isUnfinished(task) && children.length === 0);
  const {
    current = [],
    left = [],
    optional = [],
  } = Object.groupBy(open, (step) => {
    if ([step, ...above(step)].some(({ isOptional }) => isOptional)) return "optional";
    return passed.has(step) && step.task.state === "open" && !step.task.hold ? "left" : "current";
  });
  const urgency = present(current.map(({ task }) => task.priority)).sort()[0] ?? USUAL_PRIORITY;
  for (const { task } of left) {
    task.isPassed = true;
    // With no priority of its own it would outrank the story that its owner has moved on to.
    if (urgency > USUAL_PRIORITY) task.priority ??= urgency;
  }
  for (const { task } of optional) Object.assign(task, { isOptional: true, priority: OPTIONAL_PRIORITY });
  const ahead = new Set(current.flatMap(above));
  const late = new Set(
    [...left, ...optional].flatMap((step) => [
      ...above(step)
        .filter((over) => !ahead.has(over))
        .reverse(),
      step,
    ]),
  );
  return [...steps.filter((step) => !late.has(step)), ...late];
}

/** A long line is quoted from shortly before the words that state its wait. */
function quoteOf(words: string): string {
  const from = words.search(CUE) - MAX_QUOTE / 4;
  return words.length > MAX_QUOTE && from > 0 ? `…${words.slice(from)}` : words;
}

function titleOf(lines: Line[], path: string): string {
  const title = lines.find(({ level }) => level === 1)?.words ?? "";
  return (
    title.replace(/^(?:(?:\w+ )?Tasks|Implementation Plan) ?(?:[:—–-] ?|$)/i, "") ||
    basename(/tasks\.md$/i.test(path) ? dirname(resolve(path)) : path)
  );
}

/** Gives each task its waits. A stated one that the order gives too does not hang on how its words were read. */
function addTies({ unsettled }: Stated, waits: Wait[], path: string): void {
  const cite = ({ number, words }: Line) => ({ place: `${path}:${number}`, quote: quoteOf(words) });
  for (const { id, later, line } of unsettled) later.task.ties.push({ kind: "blocker", to: id, ...cite(line) });
  for (const [{ task }, own] of Map.groupBy(waits, ({ later }) => later)) {
    const ordered = new Set(own.flatMap(({ first, basis }) => (basis === "stated" ? [] : first)));
    for (const { first, basis, line } of own) {
      const prose = (basis === "stated" && !ordered.has(first)) || undefined;
      task.ties.push({ kind: basis === "stated" ? "blocker" : "order", to: first.task, prose, ...cite(line) });
    }
  }
}

/** Each round sets aside at least the later half of what was finished early. */
const MAX_ROUNDS = 4;

export function readMarkdown({ path, text }: Text, dialect: Dialect): PlanFile {
  const { rows, examples } = withoutExamples(text);
  const lines = linesOf(rows.join("\n"));
  const written = stepsOf(lines, withoutRepeats((dialect.rolesOf ?? usualRoles)(lines)), path);
  dialect.refine?.(written);
  const top = unwrap(written);
  nameGroups(top);
  for (const step of top) settle(step, dialect);
  const steps = flatten(top);
  for (const step of steps) describe(step, path);

  const lookup = lookupOf(steps);
  const stated = statedOf(steps, lines, lookup);
  const waves = wavesOf(lines, examples, steps, lookup);
  const places = placesOf(steps, stated, waves.series);
  const order = () => [...stated.waits, ...waves.series.flatMap(waveOrder), ...derivedOrder(top, places, dialect)];
  let all = order();
  for (let round = 0; round < MAX_ROUNDS && markEarly(top, all); round++) all = order();
  const { waits, passed } = withoutPassed(top, all);
  addTies(stated, waits, path);

  const strays = reportStrays(rows, examples, lines, steps);
  const isDerived = waits.some(({ basis, later }) => basis === "derived" && isUnfinished(later.task));
  return {
    title: titleOf(lines, path),
    tasks: rank(steps, passed).map(({ task }) => task),
    gaps: [...waves.gaps, ...strays.gaps],
    notes: [...(isDerived && dialect.order ? [dialect.order.note] : []), ...strays.notes],
    canonical,
  };
}
