/**
 * Measures the renderer's legibility, geometry, speed and memory. docs/benchmark.md has the method.
 *
 *     bun run bench [DIR]
 *
 * DIR holds plans as .json files. Without it, generated plans are used. The pictures go to dist/bench.
 */
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  type Brief,
  cachedBrowserPath,
  decode,
  findBrowser,
  openBuiltin,
  parsePlan,
} from "../scripts/plan-dag-render.ts";
import { tangleOf } from "../scripts/testing/geometry.ts";
import { inspect, withBrowser } from "../scripts/testing/inspect.ts";
import { generatePlan, SHAPES } from "../scripts/testing/plans.ts";
import { installMermaid, mermaidCommand } from "./mermaid.ts";
import { medianTimes, output, peakMegabytes } from "./process.ts";

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 11);
/** Lets the system clear the previous browser away. */
const PAUSE_MS = 50;
const LAUNCHER = join(import.meta.dir, "../scripts/plan-dag-render");
const PICTURES = join(import.meta.dir, "../dist/bench");

interface Bench {
  browser: string;
  mmdc: string;
  floor: string[];
  scratch: string;
}

function generatedPlans(folder: string): string {
  mkdirSync(folder);
  for (const [seed, shape] of SHAPES.entries()) {
    writeFileSync(join(folder, `025-${shape}.json`), JSON.stringify(generatePlan(shape, 25, seed)));
  }
  writeFileSync(join(folder, "120-layered.json"), JSON.stringify(generatePlan("layered", 120, 1, 30)));
  return folder;
}

/** The headless shell alone, taking a 2× screenshot of a trivial SVG. */
function floorCommand(browser: string, scratch: string): string[] {
  const svg = join(scratch, "floor.svg");
  writeFileSync(svg, '<svg xmlns="http://www.w3.org/2000/svg"><rect width="100" height="50"/></svg>');
  const flags = ["--headless", "--no-sandbox", "--force-device-scale-factor=2"];
  return [browser, ...flags, `--screenshot=${join(scratch, "floor.png")}`, pathToFileURL(svg).href];
}

/** A table's row, by the head of each column. */
type Row = Record<string, string | number>;

function renderCommand(file: string, ...flags: string[]): string[] {
  return [LAUNCHER, file, "--out", join(PICTURES, `${basename(file, ".json")}${flags.join("")}.png`), ...flags];
}

async function measurePicture(file: string, { browser }: Bench): Promise<Row> {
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

async function measureSpeed(file: string, { browser, mmdc, floor, scratch }: Bench): Promise<Row> {
  const { plan } = parsePlan(decode(readFileSync(file)));
  const [chromium, builtin] = [renderCommand(file, "--engine=chromium"), renderCommand(file, "--engine=builtin")];
  const commands = [floor, chromium, builtin, renderCommand(file, "--fit"), [LAUNCHER, file, "--check"]];
  const runs = [...commands, mermaidCommand(mmdc, plan, browser, scratch)].map((command) => () => output(command));
  const [base = 0, ours = 0, skia = 0, fit = 0, check = 0, mermaid = 0] = medianTimes(runs, ROUNDS, PAUSE_MS);
  return {
    "Floor ms": base.toFixed(0),
    "Chromium ÷ floor": (ours / base).toFixed(2),
    "Built-in ÷ floor": (skia / base).toFixed(2),
    "Fit ÷ floor": (fit / base).toFixed(2),
    "Check ÷ floor": (check / base).toFixed(2),
    "mermaid-cli ÷ Chromium": (mermaid / ours).toFixed(1),
    "Peak MB: Chromium, built-in": `${(await peakMegabytes(chromium)).toFixed(0)}, ${(await peakMegabytes(builtin)).toFixed(0)}`,
  };
}

/** Prints a row for each file as soon as it is measured. */
async function printTable(files: string[], measure: (file: string) => Promise<Row>): Promise<void> {
  for (const [index, file] of files.entries()) {
    const row = { Plan: basename(file, ".json"), ...(await measure(file)) };
    const heads = Object.keys(row);
    if (index === 0) console.log(`\n| ${heads.join(" | ")} |\n|${"---|".repeat(heads.length)}`);
    console.log(`| ${Object.values(row).join(" | ")} |`);
  }
}

if (import.meta.main) {
  const browser = findBrowser(process.env);
  // The browser that scripts/setup unpacks never answers --screenshot, so it cannot give the floor.
  if (!browser || browser === cachedBrowserPath(process.env)) {
    throw new Error(
      "the benchmark needs a full headless shell, such as Debian's chromium-headless-shell or Playwright's",
    );
  }
  const scratch = mkdtempSync(join(tmpdir(), "plan-dag-bench-"));
  try {
    const folder = process.argv[2] ?? generatedPlans(join(scratch, "plans"));
    const files = readdirSync(folder)
      .filter((file) => file.endsWith(".json"))
      .sort()
      .map((file) => join(folder, file));
    const bench: Bench = { browser, mmdc: installMermaid(), floor: floorCommand(browser, scratch), scratch };
    console.log(`${output([browser, "--version"]).trim()}; ${cpus().length} × ${cpus()[0]?.model}; ${ROUNDS} rounds`);
    await printTable(files, (file) => measurePicture(file, bench));
    await printTable(files, (file) => measureSpeed(file, bench));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
