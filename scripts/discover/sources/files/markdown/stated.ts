/** Gathers what a Markdown plan states of its order, in its tasks' lines and in its prose. */

import { clip } from "../../../text.ts";
import { present } from "../../../values.ts";
import { addFault } from "../faults.ts";
import type { Step } from "./dialect.ts";
import { above, cellOf, headingOver, type Line } from "./lines.ts";
import type { Lookup } from "./lookup.ts";
import { namesAt } from "./names.ts";
import { fieldIn, remarksIn, type Statement, statementsIn } from "./statements.ts";

/** `later` waits on `first`: because a line says so, by a list of waves or a chain of arrows, or by the file's order. */
export interface Wait {
  first: Step;
  later: Step;
  basis: "stated" | "listed" | "derived";
  line: Line;
}

export interface Stated {
  waits: Wait[];
  /** Waits on an id that is missing or shared, which are left to the code that all formats share. */
  unsettled: { id: string; later: Step; line: Line }[];
  /** Steps that run side by side. */
  together: Step[][];
  /** The steps whose waits are all stated, each with the step that it still stays inside, if any. */
  free: Map<Step, Step | undefined>;
}

const isStory = ({ story }: Step) => story !== undefined;

const areRelated = (a: Step, b: Step) => a === b || above(a).includes(b) || above(b).includes(a);

const stepsIn = (found: (Step | string)[]) => found.filter((step) => typeof step !== "string");

/** What may follow a list of waits without adding to it. */
const LIST_ENDS =
  /^(?: only)?(?: (?:is |are |being )?(?:complete|completed|done|finished))?\s*(?:$|[.)\]_]\W*$|[-—–(])/i;

/** No sentence means more, and each subject is linked to each object. */
const MAX_NAMED = 200;

/** Enough to recognise what is waited on. */
const MAX_OBJECT = 40;

/** What a statement waits on, by name or else by title, and whether that is all of it. */
function objectsOf({ objects, rest }: Statement, lookup: Lookup): { found: (Step | string)[]; isWhole: boolean } {
  if (objects.length > 0) {
    const found = objects.map(lookup.byName);
    return {
      found: found.flat().slice(0, MAX_NAMED),
      isWhole: LIST_ENDS.test(rest) && found.every((some) => some.length > 0),
    };
  }
  const list = rest.replace(/[);].*| [-—–] .*/, "");
  const whole = lookup.byTitle(list);
  const found = whole ? [whole] : list.split(/, (?:and )?| and /).map(lookup.byTitle);
  return { found: present(found), isWhole: found.every(Boolean) };
}

function addWaits(stated: Stated, later: Step, statement: Statement, line: Line, lookup: Lookup): void {
  const { found, isWhole } = objectsOf(statement, lookup);
  for (const first of found) {
    if (typeof first === "string") stated.unsettled.push({ id: first, later, line });
    else if (!areRelated(first, later)) stated.waits.push({ first, later, basis: "stated", line });
  }
  const isList = statement.isField || (later.role === "group" && !isStory(later));
  const isOutside = stepsIn(found).some((first) => !areRelated(first, later));
  if (isWhole && isList && isOutside) stated.free.set(later, undefined);
  const said = /(?:depends on|(blocked (?:by|on)))(?: ?: ?| (?=(?:phase|task) \d|\d+\.\d|\S*#\d))(.+)/i.exec(
    line.words,
  );
  if (found.length > 0 || !said) return;
  const object = clip(said[2] ?? "", MAX_OBJECT).replace(/\)$/, "");
  if (said[1] || statement.objects.length > 0) later.task.hold ??= `waits on ${object}`;
  addFault(later.task, "blocker", object);
}

function apply(stated: Stated, statement: Statement, subjects: Step[], line: Line, lookup: Lookup): void {
  const objects =
    statement.verb === "waits" ? [] : stepsIn(statement.objects.flatMap(lookup.byName)).slice(0, MAX_NAMED);
  if (statement.verb === "beside" && statement.objects === statement.subjects) stated.together.push(subjects);
  for (const subject of subjects) {
    if (statement.verb === "waits") addWaits(stated, subject, statement, line, lookup);
    // A story with "no dependencies" has none on other stories.
    else if (statement.verb === "free" && (statement.isField || !isStory(subject))) {
      stated.free.set(subject, statement.isField ? undefined : subject.parent);
    } else if (statement.objects !== statement.subjects) {
      for (const other of objects.filter((other) => !areRelated(other, subject))) {
        if (statement.verb === "beside") stated.together.push([subject, other]);
        else if (!statement.isArrow) stated.waits.push({ first: subject, later: other, basis: "stated", line });
        // Arrows between stories suggest an order to deliver them in.
        else if (!isStory(subject) || !isStory(other))
          stated.waits.push({ first: subject, later: other, basis: "listed", line });
      }
    }
  }
}

/** What a row's cell under "Depends on" says. */
function cellStatements(row: Line): Statement[] {
  const cell = cellOf(row, /^(?:depend|deps|blocked by|after|needs|requires|prerequisite)/i);
  return cell ? fieldIn(`Depends on: ${cell}`) : [];
}

/** What a line that is no step says of the steps that it opens with. */
function namedStatements(line: Line): Statement[] {
  const { names: subjects } = namesAt(line.columns?.[0]?.[1] ?? "");
  if (subjects.length === 0) return statementsIn(line.words);
  return cellStatements(line).map((statement) => ({ ...statement, subjects }));
}

/** What a line says of the step that it is, or that it is under. */
function ownStatements(line: Line, step: Step): Statement[] {
  if (line === step.line && line.type === "row") return [...cellStatements(line), ...remarksIn(line.words)];
  if (line === step.line || (step.role === "task" && step.line.type !== "heading")) return remarksIn(line.words);
  return step.role === "task" || headingOver(line) === step.line ? fieldIn(line.words) : [];
}

export function statedOf(steps: Step[], lines: Line[], lookup: Lookup): Stated {
  const stated: Stated = { waits: [], unsettled: [], together: [], free: new Map() };
  const owners = new Map(steps.flatMap((step) => [step.line, ...step.details].map((line) => [line, step])));
  for (const line of lines) {
    const owner = owners.get(line);
    const named = owner?.line === line || line.mark ? [] : namedStatements(line);
    for (const statement of named.length === 0 && owner ? ownStatements(line, owner) : named) {
      const subjects = statement.subjects
        ? stepsIn(statement.subjects.flatMap(lookup.byName)).slice(0, MAX_NAMED)
        : present([owner]);
      apply(stated, statement, subjects, line, lookup);
    }
  }
  return stated;
}
