/**
 * Measures the renderer's legibility, geometry, speed and memory. docs/benchmark.md has the method.
 *
 *     npm run bench -- [DIR] [--only pictures|speed] [--rounds N] [--against OTHER_CHECKOUT]
 *
 * DIR holds plans as .json files. Without it, generated plans are used. The pictures go to dist/bench.
 */
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { type Brief, decode, findBrowser, openBuiltin, parsePlan } from "../scripts/plan-dag-render.ts";
import { tangleOf } from "../scripts/testing/geometry.ts";
import { inspect, withBrowser } from "../scripts/testing/inspect.ts";
import { generatePlan, SHAPES } from "../scripts/testing/plans.ts";
import { installMermaid } from "./mermaid.ts";
import { output } from "./process.ts";
import { measureSpeed, medianOfSmall, type Speed, type SpeedSettings, speedRow } from "./speed.ts";

const LAUNCHER = join(import.meta.dir, "../scripts/plan-dag-render");
const PICTURES = join(import.meta.dir, "../dist/bench");

function generatedPlans(folder: string): string {
  mkdirSync(folder);
  for (const [seed, shape] of SHAPES.entries()) {
    writeFileSync(join(folder, `025-${shape}.json`), JSON.stringify(generatePlan(shape, 25, seed)));
  }
  writeFileSync(join(folder, "120-layered.json"), JSON.stringify(generatePlan("layered", 120, 1, 30)));
  return folder;
}

/** A table's row, by the head of each column. */
type Row = Record<string, string | number>;

function renderCommand(file: string, ...flags: string[]): string[] {
  return [LAUNCHER, file, "--out", join(PICTURES, `${basename(file, ".json")}${flags.join("")}.png`), ...flags];
}

async function measurePicture(file: string, browser: string): Promise<Row> {
  const { plan } = parsePlan(decode(readFileSync(file)));
  const briefOf = (...flags: string[]): Brief => JSON.parse(output([...renderCommand(file, ...flags), "--json"]));
  const [single, fit, split] = [briefOf(), briefOf("--fit"), briefOf("--split")];
  const unfinished = plan.nodes.filter(({ status }) => status !== "done").length;
  const builtin = await openBuiltin();
  const inspections = await withBrowser(browser, async (chromium) => {
    const all = [];
    for (const engine of [chromium, builtin]) {
      for (const flags of [{}, { fit: true }, { split: true }]) all.push(await inspect(plan, flags, engine));
    }
    return all;
  });
  const faults = inspections.flatMap((each) => each.faults);
  for (const fault of faults) console.error(`${basename(file)}: ${fault}`);
  const [plain, fitted] = inspections.map(({ drawings }) =>
    tangleOf({ lines: drawings.flatMap(({ lines }) => lines) }),
  );
  const smallest = ({ images }: Brief): string => Math.min(...images.map(({ text_px }) => text_px)).toFixed(1);
  const pages = split.images.length;
  return {
    Unfinished: unfinished,
    "Text px": smallest(single),
    Crossings: plain?.crossings ?? 0,
    Bends: plain?.bends ?? 0,
    "Fit: px, crossings": fit.rolled_up.length > 0 ? `${smallest(fit)}, ${fitted?.crossings}` : "–",
    "Split: pages × nodes, least px":
      pages > 1 ? `${pages} × ${(unfinished / pages).toFixed(1)}, ${smallest(split)}` : "–",
    Faults: faults.length,
    "Brief bytes": Buffer.byteLength(output([LAUNCHER, file, "--check"])),
  };
}

function printRow(name: string, figures: Row, withHeads: boolean): void {
  const row = { Plan: name, ...figures };
  const heads = Object.keys(row);
  if (withHeads) console.log(`\n| ${heads.join(" | ")} |\n|${"---|".repeat(heads.length)}`);
  console.log(`| ${Object.values(row).join(" | ")} |`);
}

async function printPictures(files: string[], browser: string): Promise<void> {
  for (const file of files) printRow(basename(file, ".json"), await measurePicture(file, browser), file === files[0]);
}

async function printSpeeds(files: string[], settings: SpeedSettings): Promise<void> {
  const speeds: Speed[] = [];
  for (const file of files) {
    const speed = await measureSpeed(file, settings);
    speeds.push(speed);
    printRow(basename(file, ".json"), speedRow(speed), file === files[0]);
  }
  const typical = medianOfSmall(speeds);
  if (typical) printRow(typical.name, speedRow(typical.speed), false);
}

if (import.meta.main) {
  const { values, positionals } = parseArgs({
    options: {
      only: { type: "string" },
      rounds: { type: "string", default: process.env.BENCH_ROUNDS ?? "11" },
      against: { type: "string" },
    },
    allowPositionals: true,
  });
  const [only, rounds] = [values.only, Number(values.rounds)];
  if (only && !["pictures", "speed"].includes(only)) throw new Error(`--only is "${only}"; give pictures or speed`);
  if (!(rounds >= 1)) throw new Error(`--rounds is "${values.rounds}"; give 1 or more`);
  const browser = findBrowser(process.env);
  if (!browser) throw new Error("the benchmark needs a browser; scripts/setup gets one");
  const scratch = mkdtempSync(join(tmpdir(), "plan-dag-bench-"));
  try {
    const folder = positionals[0] ?? generatedPlans(join(scratch, "plans"));
    const files = readdirSync(folder)
      .filter((file) => file.endsWith(".json"))
      .sort()
      .map((file) => join(folder, file));
    console.log(`${output([browser, "--version"]).trim()}; ${cpus().length} × ${cpus()[0]?.model}; ${rounds} rounds`);
    if (only !== "speed") await printPictures(files, browser);
    if (only !== "pictures") {
      const against = values.against && join(values.against, "scripts/plan-dag-render");
      await printSpeeds(files, { launcher: LAUNCHER, against, browser, mmdc: installMermaid(), rounds, scratch });
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
