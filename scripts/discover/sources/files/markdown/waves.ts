/** Reads a plan's waves: lists of tasks that run side by side, each after the one before. */

import { parse } from "jsonc-parser";
import { fieldsOf, listOf, textOf, textsOf } from "../fields.ts";
import { flatten, type Step } from "./dialect.ts";
import type { Example } from "./examples.ts";
import { above, cellOf, type Line } from "./lines.ts";
import type { Lookup } from "./lookup.ts";
import { type Name, namesAt } from "./names.ts";

export interface Wave {
  /** The line that is cited for it. */
  line: Line;
  steps: Step[];
}

interface Listed {
  line: Line;
  number: number;
  names: Name[];
  /** The tasks that are written out under it. */
  steps: Step[];
}

const LABEL = /^[^\p{L}\d]*wave ?(\d+|(?<= )[a-h])\b(?! ?[-–] ?\d)/iu;

const textLine = (number: number, words: string): Line => ({
  type: "text",
  number,
  words,
  written: words,
  isStarred: false,
});

/** The names in a wave's own line: after its label, and after each comma, even where a few words follow each. */
function namesInLabel(words: string): Name[] {
  const parts = words.replace(LABEL, "").replace(/^[^:：|]*?\(.*?\)|\b(?:after|needs|depends on) [^:|]*/gi, "");
  return parts.split(/[:：|,;+—–] | - /).flatMap((part) => namesAt(part.trim(), part.trim().length < 4).names);
}

/** Kiro's block: `{"waves": [{"id": 0, "tasks": ["1.1"]}]}`. Nothing is given for one that cannot be read. */
function wavesInJson({ line, rows }: Example): Listed[] | undefined {
  // A number would lose the difference between 1.1 and 1.10.
  const json = rows
    .slice(1)
    .join("\n")
    .replace(/(?<=[[,]\s*)\d+\.[\d.]+(?=\s*[,\]])/g, '"$&"');
  const waves = listOf(fieldsOf(parse(json))("waves"));
  const starts = rows.flatMap((row, i) => [...row.matchAll(/"tasks"/gi)].map(() => line + i));
  const listed = waves.map((wave, at) => {
    const tasks = listOf(Array.isArray(wave) ? wave : fieldsOf(wave)("tasks"));
    const ids = textsOf(tasks.map((task) => fieldsOf(task)("id") ?? task));
    const label = textOf(fieldsOf(wave)("id") ?? fieldsOf(wave)("wave") ?? at);
    const cited = textLine(starts[at] ?? line, `wave ${label}: ${ids.join(", ")}`);
    return {
      line: cited,
      number: /^\d+$/.test(label) ? Number(label) : at,
      names: ids.flatMap((id) => namesAt(id, true).names),
      steps: [],
    };
  });
  return listed.some(({ names }) => names.length > 0) ? listed.sort((a, b) => a.number - b.number) : undefined;
}

/** "Wave 1: T001, T003", a heading "Wave 1" over a list, or a table with a column "Wave". */
function wavesInText(lines: Line[], steps: Step[]): Listed[] {
  const stepAt = new Map(steps.map((step) => [step.line, step]));
  const waves = new Map<Line, Listed>();
  for (const line of lines) {
    const step = stepAt.get(line);
    const cell = cellOf(line, /^wave$/i);
    const number = step?.role === "task" ? undefined : (LABEL.exec(line.words)?.[1] ?? /^\d+$/.exec(cell ?? "")?.[0]);
    if (number) {
      const names = namesInLabel(cell ? line.words.replace(cell, "") : line.words);
      waves.set(line, { line, number: Number.parseInt(number, 36), names, steps: [] });
      continue;
    }
    const wave = waves.get(above(line).find((over) => waves.has(over)) ?? line);
    if (step?.role === "task") wave?.steps.push(step);
    else
      wave?.names.push(...namesAt(line.words.replace(/^(?:tasks?:|(?:run|do|start)(?: in parallel)?:?) /i, "")).names);
  }
  return [...waves.values()];
}

/** A task counts in the first wave that names it, and else in that of the task over it. Numbers that start again start a series. */
function seriesOf(listed: Listed[], { byName }: Lookup): Wave[][] {
  const named = listed.map(({ names, steps }) =>
    [...steps, ...names.filter(({ word }) => word !== "wave").flatMap(byName)].filter(
      (step) => typeof step !== "string",
    ),
  );
  const own = new Map(named.flatMap((steps, at) => steps.map((step) => [step, at] as const)).reverse());
  const series: Wave[][] = [];
  let last = Number.POSITIVE_INFINITY;
  for (const [at, { line, number }] of listed.entries()) {
    const isOwn = (step: Step) => own.get([step, ...above(step)].find((each) => own.has(each)) ?? step) === at;
    const steps = [...new Set(flatten(named[at] ?? []))].filter((step) => step.children.length === 0 && isOwn(step));
    if (steps.length === 0) continue;
    if (number <= last) series.push([]);
    series.at(-1)?.push({ line, steps });
    last = number;
  }
  return series;
}

export const isWave = ({ words }: Line) => LABEL.test(words);

/** Each series of waves in a file, and a gap for a block of them that cannot be read. */
export function wavesOf(
  lines: Line[],
  examples: Example[],
  steps: Step[],
  lookup: Lookup,
): { series: Wave[][]; gaps: string[] } {
  const gaps: string[] = [];
  const fenced = examples
    .filter(({ kind }) => kind === "fence")
    .flatMap((example) => {
      if (!example.rows.some((row) => /"waves"\s*:/i.test(row))) {
        return wavesInText(
          example.rows.map((row, i) => textLine(example.line + i, row.trim().slice(0, 2000))),
          [],
        );
      }
      const listed = wavesInJson(example);
      if (!listed) gaps.push(`the waves at line ${example.line} could not be read`);
      return listed ?? [];
    });
  return { series: seriesOf([...fenced, ...wavesInText(lines, steps)], lookup), gaps };
}
