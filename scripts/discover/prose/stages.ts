/** Phases and waves. Where their order is stated, each issue of one comes before each issue of the next. */

import type { Key } from "../references.ts";
import { anyOf, clip, MAX_QUOTE } from "../text.ts";
import { AFTER, BEFORE, newStage, type Reading, type Stage, state, WINDOW, type WorkLine } from "./claims.ts";
import { type Context, isTold, NEUTRAL, type Topic, under } from "./topics.ts";
import { ARROW, HEDGE, NEGATION } from "./words.ts";

const SERIES = "phase|wave|stage|step|round|batch|sprint|milestone|tier|layer|level|week|day|night|group|fase|onda";
const NUMBER = String.raw`\d{1,2}(?:\.\d)?|(?-i:[A-H])|one|two|three|four|five`;
const NAME = String.raw`\b(${SERIES}) ?(${NUMBER})(?:(?<=\d)[a-z])?\b`;
const OPENS_WITH_NAME = new RegExp(String.raw`^[^\p{L}\d]{0,8}(?:\d{1,2}[.)] )?${NAME}`, "iu");

/** A line that opens a stage by its place among the others: "First the back end.", "Then:". */
const OPENS_WITH_PLACE =
  /^\W{0,4}(?:first|start with|second|third|then|next|after that|afterwards|finally|last(?:ly)?)\b(?! steps)/i;

const COUNTED = ["one", "two", "three", "four", "five"];
const numberOf = (text: string) =>
  /\d/.test(text) ? Number(text) : COUNTED.indexOf(text.toLowerCase()) + 1 || Number.parseInt(text, 36) - 9;
const nameOf = ([, series = "", number = ""]: string[]) => `${series.toLowerCase()} ${numberOf(number)}`;

/** A stage that runs beside the others. One that is only "parallel" has issues that run beside each other. */
const OUT_OF_LINE =
  /\b(?:parallel (?:with|to)|alongside|independent of|any ?time|ongoing|optional|stretch|deferred)\b/i;

function addStage({ stages }: Reading, series: string, number: number, label: string): Stage {
  const name = `${series} ${number}`;
  const stage = stages.get(name) ?? newStage(clip(label, MAX_QUOTE / 3), series, number);
  stages.set(name, stage);
  return stage;
}

function stageOf(reading: Reading, text: string, { order }: Context): Stage | undefined {
  const { stages, ordered } = reading;
  const named = OPENS_WITH_NAME.exec(text);
  if (named) {
    const [series, number] = [named[1]?.toLowerCase() ?? "", numberOf(named[2] ?? "")];
    if (OUT_OF_LINE.test(text)) return newStage(text, series, number);
    // Groups and tiers sort by theme or by importance as often as by time.
    if (order && !/group|tier/.test(series) && !ordered.has(series)) ordered.set(series, order);
    return addStage(reading, series, number, text);
  }
  const placed = order ? OPENS_WITH_PLACE.exec(text) : null;
  if (!order || !placed || /#\d/.test(text)) return undefined;
  ordered.set(order, order);
  return addStage(reading, order, stages.size, text);
}

/** The context under a heading or line that opens a stage, if it opens one. `topic` is what else its words say. */
export function underStage(
  reading: Reading,
  label: string,
  context: Context,
  line: WorkLine,
  topic = NEUTRAL,
): Context | undefined {
  if (context.topic.kind === "aside") return undefined;
  const text = label.slice(0, WINDOW);
  const stage = stageOf(reading, text, context);
  if (!stage) return undefined;
  stage.lines.push(line);
  // The rest of the label is the stage's title, or speaks of other stages.
  const isPrerequisite =
    context.topic.relation && !reading.origin.isUmbrella && !reading.origin.hasChildren && /#\d/.test(text);
  const own: Topic = isPrerequisite ? context.topic : topic.kind === "sequence" ? topic : NEUTRAL;
  const isLater = /\b(?:future|deferred|out of scope|stretch|optional)\b/i.test(text);
  const holds = isLater || isTold(context.section) ? "else" : "plan";
  const section = { holds, label: stage.label } as const;
  return {
    ...under(context, own),
    section,
    order: context.order,
    stage,
    isInPlan: context.isInPlan ?? context.section?.holds === "plan",
  };
}

const SERIES_HEADING = /^\W*(?:\w+ )?(phase|wave|stage)s\b/i;

/** The context under an item of a numbered list that is headed "Phases". */
export function underNumberedStage(
  reading: Reading,
  text: string,
  number: number | undefined,
  context: Context,
  line: WorkLine,
): Context | undefined {
  const series = SERIES_HEADING.exec(context.section?.label ?? "")?.[1];
  return series && number && !context.stage
    ? underStage(reading, `${series} ${number}: ${text}`, context, line)
    : undefined;
}

const IN_ORDER = anyOf(
  String.raw`(?<!within (?:the |these )?)\b(${SERIES})e?s(?: (?:below|above|are|is|must|should|will|to|be|run|go|land|ship|proceed|happen|done|executed|completed|merged|worked|strictly)|:| \()* ?(?:in (?:this |strict |numerical )?(?:order|sequence)|sequential(?:ly)?|ordered|serial(?:ly)?|one (?:after|at a time))`,
  String.raw`(?<!(?:within|in) )\b(?:each|every|a|one) (${SERIES})\b.{0,50}?\b(?:(?:before|unblocks|gates|blocks)(?: \w+){0,3} next|(?:depends on|builds on|requires|after|waits for|blocked by|once) the (?:previous|prior|preceding|one before))`,
  String.raw`\b(?:sequential|ordered) (${SERIES})e?s\b|\b(${SERIES}) (?:order|sequence)\b`,
);

const NAMES = String.raw`(?:${SERIES})s? ?(?:${NUMBER})\b(?:(?:,| and| ?[&+/]) ?(?:(?:${SERIES}) )?(?:${NUMBER})\b){0,8}`;
const NEEDS_STAGE = new RegExp(
  String.raw`\b(?:after|once|depends? on|depends|dependenc(?:y|ies)|requires?|needs?|blocked (?:by|on)|gated on|waits? (?:on|for)):? (?:all of |completion of )?(${NAMES})`,
  "i",
);
const BEFORE_STAGE = new RegExp(String.raw`\b(?:before|blocks|unblocks|gates)(?: starting)?:? (${NAMES})`, "i");
const ARROW_BETWEEN = new RegExp(String.raw`${NAME}(?= ?(?:\([^()]{0,60}\) ?)?${ARROW} ?${NAME})`, "gi");

/** The names in "phases 1 and 2". */
function namesIn(list = ""): string[] {
  const series = new RegExp(SERIES, "i").exec(list)?.[0] ?? "";
  const numbers = list.replace(new RegExp(`(?:${SERIES})s?`, "gi"), "").match(new RegExp(`\\b(?:${NUMBER})\\b`, "gi"));
  return (numbers ?? []).map((number) => nameOf(["", series, number]));
}

/** What may come before the words of order in a line about the stage that it stands under. */
const NO_SUBJECT = new RegExp(
  String.raw`^\P{L}*(?:this (?:(?:${SERIES}) )?)?(?:(?:can |only )*(?:starts?|begins?|runs?)(?: only)? )?$`,
  "iu",
);

const NAMES_SERIES = new RegExp(SERIES, "i");

/** Notes what a line says of the order of stages: "Phases run in order", "Wave 2 (after wave 1)". */
export function noteStageOrder({ ordered, pairs }: Reading, line: string, { stage }: Context): void {
  if (!NAMES_SERIES.test(line)) return;
  for (const sentence of line.split(/(?<=[.;]) /).map((text) => text.slice(0, WINDOW))) {
    if (NEGATION.test(sentence) || HEDGE.test(sentence)) continue;
    const quote = clip(sentence, MAX_QUOTE);
    const series = IN_ORDER.exec(sentence)?.slice(1).find(Boolean)?.toLowerCase();
    if (series && !ordered.has(series)) ordered.set(series, quote);
    for (const match of sentence.matchAll(ARROW_BETWEEN)) {
      pairs.push({ first: nameOf(match), second: nameOf(match.slice(2)), quote });
    }
    // Under a stage, a field such as "Depends on: phase 1" is about that stage.
    const opening = OPENS_WITH_NAME.exec(sentence);
    const [needed, blocked] = [NEEDS_STAGE.exec(sentence), BEFORE_STAGE.exec(sentence)];
    const isField = stage && NO_SUBJECT.test(sentence.slice(0, (needed ?? blocked)?.index));
    const own = opening ? nameOf(opening) : isField && `${stage.series} ${stage.number}`;
    // After an issue, the words are about that issue alone.
    if (!own || /#\d/.test(sentence.slice(0, (needed ?? blocked)?.index))) continue;
    for (const first of namesIn(needed?.[1])) pairs.push({ first, second: own, quote });
    for (const second of namesIn(blocked?.[1])) pairs.push({ first: own, second, quote });
  }
}

/** Puts a step of a stated sequence after the one before it. `keys` are its issues. */
export function noteStep(
  reading: Reading,
  { steps, topic }: Context,
  keys: Key[],
  line: WorkLine,
  quote?: string,
): void {
  const isReversed = topic.kind === "reversed";
  if (quote && steps.line) {
    state(reading, isReversed ? BEFORE : AFTER, keys, steps.last ?? [], quote);
    reading.orders.push(isReversed ? { from: line, to: steps.line, quote } : { from: steps.line, to: line, quote });
  }
  Object.assign(steps, { last: keys.length > 0 ? keys : steps.last, line });
}

/** States the order of the stages, once the whole text is read. */
export function orderStages(reading: Reading): void {
  const { stages, ordered, pairs, orders } = reading;
  const boxed = new Set<WorkLine | undefined>();
  for (const line of reading.lines.toReversed())
    if (line.isBox || boxed.has(line)) boxed.add(line).add(line.parent ?? line);
  // A stage may be named again, where its order is given.
  const lineOf = ({ lines }: Stage) => lines.find((line) => boxed.has(line)) ?? lines[0];
  const done = new Map<Stage, Set<Stage>>();
  const order = (first: Stage | undefined, second: Stage | undefined, quote: string) => {
    if (!first || !second || done.get(first)?.has(second)) return;
    done.set(first, (done.get(first) ?? new Set<Stage>()).add(second));
    // An issue that is listed in both spans them.
    const [before, after] = [first.members.difference(second.members), second.members.difference(first.members)];
    state(reading, BEFORE, [...before], [...after], quote);
    const [from, to] = [lineOf(first), lineOf(second)];
    if (from && to) orders.push({ from, to, quote });
  };
  for (const { first, second, quote } of pairs) order(stages.get(first), stages.get(second), quote);
  for (const stage of stages.values()) {
    const line = lineOf(stage);
    for (const wait of stage.waits) {
      state(reading, BEFORE, [wait.from], [...stage.members], wait.quote);
      if (boxed.has(line)) reading.claims.push({ ...wait, line });
    }
  }
  const hasWork = (stage: Stage) => stage.members.size > 0 || boxed.has(lineOf(stage));
  const placed = new Set([...done.values()].flatMap((seconds) => [...seconds]));
  const filled = [...stages.values()].filter(hasWork).sort((a, b) => a.number - b.number);
  for (const [series, its] of Map.groupBy(filled, (stage) => stage.series)) {
    const said = ordered.get(series);
    for (const [i, stage] of its.entries()) {
      const previous = its[i - 1];
      // What a stage itself says that it waits on outranks its place.
      if (!said || !previous || placed.has(stage)) continue;
      order(previous, stage, clip(`${clip(said, MAX_QUOTE / 2)}: ${previous.label} … ${stage.label}`, MAX_QUOTE));
    }
  }
}
