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
import { type Brief, cachedBrowserPath, decode, findBrowser, parsePlan } from "../scripts/plan-dag-render.ts";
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

async function measurePlan(file: string, { browser, mmdc, floor, scratch }: Bench): Promise<(string | number)[]> {
  const name = basename(file, ".json");
  const { plan } = parsePlan(decode(readFileSync(file)));
  const render = [LAUNCHER, file, "--out", join(PICTURES, `${name}.png`)];
  const imagesOf = (...flags: string[]): Brief["images"] => JSON.parse(output([...render, "--json", ...flags])).images;
  const [single, pages] = [imagesOf(), imagesOf("--split")];
  const unfinished = plan.nodes.filter(({ status }) => status !== "done").length;
  const faults = await withBrowser(browser, async (open) => [
    ...(await inspect(plan, {}, open)).faults,
    ...(await inspect(plan, { split: true }, open)).faults,
  ]);
  for (const fault of faults) console.error(`${name}: ${fault}`);

  const commands = [floor, render, [LAUNCHER, file, "--check"], mermaidCommand(mmdc, plan, browser, scratch)];
  const runs = commands.map((command) => () => output(command));
  const [base = 0, ours = 0, check = 0, mermaid = 0] = medianTimes(runs, ROUNDS, PAUSE_MS);
  const smallest = (images: Brief["images"]): string => Math.min(...images.map(({ text_px }) => text_px)).toFixed(1);
  return [
    name,
    unfinished,
    smallest(single),
    pages.length > 1 ? `${pages.length} × ${(unfinished / pages.length).toFixed(1)}, ${smallest(pages)}` : "–",
    faults.length,
    base.toFixed(0),
    (ours / base).toFixed(2),
    (check / base).toFixed(2),
    (mermaid / ours).toFixed(1),
    (await peakMegabytes(render)).toFixed(0),
  ];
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
    const files = readdirSync(folder).filter((file) => file.endsWith(".json"));
    const bench: Bench = { browser, mmdc: installMermaid(), floor: floorCommand(browser, scratch), scratch };
    console.log(`${output([browser, "--version"]).trim()}; ${cpus().length} × ${cpus()[0]?.model}; ${ROUNDS} rounds\n`);
    const heads = ["Plan", "Unfinished", "Text px", "Split: pages × nodes, least px", "Faults", "Floor ms"];
    heads.push("Render ÷ floor", "Check ÷ floor", "mermaid-cli ÷ render", "Peak MB");
    console.log(`| ${heads.join(" | ")} |\n|${"---|".repeat(heads.length)}`);
    for (const file of files.sort()) console.log(`| ${(await measurePlan(join(folder, file), bench)).join(" | ")} |`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
