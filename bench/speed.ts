/** Times whole renders against the floor and mermaid-cli, and measures their memory. docs/benchmark.md has the method. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { cachedBrowserPath, decode, parsePlan } from "../scripts/plan-dag-render.ts";
import { mermaidCommand } from "./mermaid.ts";
import { median, medianTimes, output, peakMegabytes } from "./process.ts";

/** Lets the system clear the previous browser away. */
const PAUSE_MS = 50;
/** Most plans that people ask about have no more nodes than this. */
const SMALL_PLAN = 30;

export interface SpeedSettings {
  launcher: string;
  /** Another checkout's launcher, to compare with. */
  against?: string;
  browser: string;
  mmdc: string;
  rounds: number;
  scratch: string;
}

/** One plan's figures. A ratio is NaN if one of its times was not measured. */
export interface Speed {
  nodes: number;
  floorMs: number;
  ratios: Record<string, number>;
  megabytes: number[];
}

/** The headless shell alone, taking a 2× screenshot of a trivial SVG. The one that scripts/setup unpacks cannot. */
function floorCommand({ browser, scratch }: SpeedSettings): string[] | undefined {
  if (browser === cachedBrowserPath(process.env)) return undefined;
  const svg = join(scratch, "floor.svg");
  writeFileSync(svg, '<svg xmlns="http://www.w3.org/2000/svg"><rect width="100" height="50"/></svg>');
  const flags = ["--headless", "--no-sandbox", "--force-device-scale-factor=2"];
  return [browser, ...flags, `--screenshot=${join(scratch, "floor.png")}`, pathToFileURL(svg).href];
}

export async function measureSpeed(file: string, settings: SpeedSettings): Promise<Speed> {
  const { launcher, against, browser, mmdc, rounds, scratch } = settings;
  const { plan } = parsePlan(decode(readFileSync(file)));
  const render = (flag: string, program = launcher): string[] => [program, file, "--out", join(scratch, "a.png"), flag];
  const commands = {
    floor: floorCommand(settings),
    chromium: render("--engine=chromium"),
    builtin: render("--engine=builtin"),
    fit: render("--fit"),
    check: [launcher, file, "--check"],
    mermaid: mermaidCommand(mmdc, plan, browser, scratch),
    other: against ? render("--engine=chromium", against) : undefined,
  };
  const timed = Object.entries(commands).flatMap(([name, command]) => (command ? [{ name, command }] : []));
  const placeOf = (wanted: keyof typeof commands): number => timed.findIndex(({ name }) => name === wanted);
  const runs = timed.map((each) => () => output(each.command));
  const times = medianTimes(runs, rounds, PAUSE_MS, placeOf("mermaid"));
  const ms = (name: keyof typeof commands): number => times[placeOf(name)] ?? Number.NaN;
  return {
    nodes: plan.nodes.length,
    floorMs: ms("floor"),
    ratios: {
      "Chromium ÷ floor": ms("chromium") / ms("floor"),
      "Built-in ÷ floor": ms("builtin") / ms("floor"),
      "Fit ÷ floor": ms("fit") / ms("floor"),
      "Check ÷ floor": ms("check") / ms("floor"),
      "mermaid-cli ÷ Chromium": ms("mermaid") / ms("chromium"),
      "mermaid-cli ÷ built-in": ms("mermaid") / ms("builtin"),
      ...(against && { "Chromium ÷ the other's": ms("chromium") / ms("other") }),
    },
    megabytes: [await peakMegabytes(commands.chromium), await peakMegabytes(commands.builtin)],
  };
}

/** The median of each figure over the small plans, if there are any. */
export function medianOfSmall(speeds: Speed[]): { name: string; speed: Speed } | undefined {
  const small = speeds.filter(({ nodes }) => nodes <= SMALL_PLAN);
  const [first] = small;
  if (!first) return undefined;
  const of = (figure: (speed: Speed) => number | undefined): number =>
    median(small.map((speed) => figure(speed) ?? Number.NaN));
  const speed = {
    nodes: of(({ nodes }) => nodes),
    floorMs: of(({ floorMs }) => floorMs),
    ratios: Object.fromEntries(Object.keys(first.ratios).map((head) => [head, of(({ ratios }) => ratios[head])])),
    megabytes: first.megabytes.map((_, index) => of(({ megabytes }) => megabytes[index])),
  };
  return { name: `**Median, up to ${SMALL_PLAN} nodes**`, speed };
}

export function speedRow({ floorMs, ratios, megabytes }: Speed): Record<string, string> {
  const shown = (value: number, digits: number): string => (Number.isNaN(value) ? "–" : value.toFixed(digits));
  const digitsOf = (head: string): number => (head.startsWith("mermaid") ? 1 : 2);
  return {
    "Floor ms": shown(floorMs, 0),
    ...Object.fromEntries(Object.entries(ratios).map(([head, ratio]) => [head, shown(ratio, digitsOf(head))])),
    "Peak MB: Chromium, built-in": megabytes.map((peak) => shown(peak, 0)).join(", "),
  };
}
