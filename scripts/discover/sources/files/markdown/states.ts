/** How each step of a Markdown plan stands: by its box, by its words, and by what is under it. */

import { SAYS_HELD, SAYS_STARTED, stateOfLabel } from "../../../prose/boxes.ts";
import { type Facts, factsOf, isUnfinished, marked, unknownStatus } from "../statuses.ts";
import type { Dialect, Step } from "./dialect.ts";
import { idOf, tagsOf } from "./ids.ts";
import { cellOf, isBox, isUnticked, type Line } from "./lines.ts";

/** "(blocked by T003)" is a wait, which its edge shows. */
const HELD = /[[(](deferred|skipped|out of scope|on hold|blocked(?! (?:by|on):? (?:\S*\d|(?:task|phase)s? )))\b/i;
const PUT_OFF = /deferred|skipped|postponed|out of scope/i;
const OPTIONAL = /[[(（](?:optional|可选|任意)[\])）]|^optional:/i;

/** The status that a step's line, or a line such as "Status: Done" under it, gives in words. */
export function statedStatus({ line, details }: Step): Facts | undefined {
  if (/✅|\[(?:x|done)\]|[[(—–-] ?(?:done|completed?|shipped)\W*$/i.test(line.words)) return { state: "done" };
  const said = [line, ...details].map(
    (own) => (own === line && cellOf(own, /^status$/i)) || /^\W*status\W*:(.+)/i.exec(own.words)?.[1] || "",
  );
  const status = said.find(Boolean) ?? "";
  return /✅|^\W*(?:done|completed?)\b/i.test(status) ? { state: "done" } : factsOf(status.replace(/ [(—–-].*/, ""));
}

function boxFacts({ mark = " ", words }: Line, { marks = {} }: Dialect): Facts {
  if (mark !== " ") {
    return (
      marks[mark] ?? unknownStatus(`[${mark}]`, "~/>".includes(mark) ? { state: "in_progress" } : marked(`[${mark}]`))
    );
  }
  const tag = HELD.exec(words)?.[1];
  const said = SAYS_HELD.exec(words)?.[1];
  if (said && !/\d/.test(said))
    return { ...marked(said.toLowerCase()), ...(/ (?:on|by|for) /.test(said) && { hold: said }) };
  return tag ? marked(tag.toLowerCase()) : { state: SAYS_STARTED.test(words) ? "in_progress" : "open" };
}

/** A heading over work that its owner does not mean to do now. */
const NOT_NOW =
  /^\W*(?:deferred|postponed|parked|later|someday(?:\W+maybe)?|icebox|future(?: \w+)?|out of scope|non-?goals|won\W?t (?:do|fix))\W*$/i;

/** A heading such as "On hold" or "In progress" says how its tasks stand. None finishes an unticked box. */
function headingFacts({ words }: Line): Facts {
  const [state, tag] = [stateOfLabel(words), HELD.exec(words)?.[1]];
  if (tag || state === "held" || NOT_NOW.test(words))
    return marked((tag ?? words.replace(/^\W+|\W+$/g, "")).toLowerCase());
  return { state: state === "started" ? "in_progress" : "open" };
}

function ownFacts(step: Step, dialect: Dialect): Facts {
  const { line, role, checks } = step;
  if (line.mark === "x") return { state: "done" };
  if (line.isStruck) return { state: "dropped" };
  if (role === "group" && !isBox(line)) return headingFacts(line);
  if (/\[DONE\]/i.test(tagsOf(idOf(line).rest)) && isBox(line)) return marked("done, but not ticked");
  if (isBox(line)) return boxFacts(line, dialect);
  if (checks.length > 0 && !checks.some(isUnticked)) return { state: "done" };
  const stated = statedStatus(step) ?? step.status;
  return stated ?? { state: "open", faults: checks.length === 0 ? [{ kind: "unboxed" }] : undefined };
}

/** A group stands as its tasks do. A box over others is unfinished while it, or any of them, is unticked. */
function rollUp({ task, children, line, checks }: Step): void {
  const states = children.map((child) => child.task);
  const isOwnOpen = isBox(line) ? isUnfinished(task) : checks.some(isUnticked);
  if (states.some(isUnfinished)) {
    if (!isUnfinished(task) || !isBox(line)) task.state = "open";
  } else if (!isOwnOpen)
    task.state = line.mark === "x" || states.some(({ state }) => state === "done") ? "done" : "dropped";
}

/** Settles the state of a step and of all under it. What is under a struck line is dropped with it. */
export function settle(step: Step, dialect: Dialect, outer?: Step): void {
  const { task, line, children, checks } = step;
  Object.assign(task, ownFacts(step, dialect));
  if (outer?.task.state === "dropped" && isUnfinished(task)) task.state = "dropped";
  if (outer && !isBox(outer.line) && outer.task.state === "in_progress" && task.state === "open")
    task.state = "in_progress";
  task.checklist = checks.filter(isUnticked).map(({ words }) => words);
  const isPutOff =
    PUT_OFF.test(task.hold ?? "") || (!isBox(line) && task.hold !== undefined && !/blocked/i.test(task.hold));
  step.isOptional = line.isStarred || OPTIONAL.test(line.words) || isPutOff;
  if (line.isStarred && !OPTIONAL.test(task.title)) task.title = `(optional) ${task.title}`;
  for (const child of children) settle(child, dialect, step);
  if (children.length === 0) return;
  rollUp(step);
  step.isOptional ||= children.every(({ isOptional }) => isOptional);
}
