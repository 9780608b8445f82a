/** mermaid-cli, the benchmark's point of comparison. It is installed into the user's cache, never into the skill. */
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { Plan } from "../scripts/plan-dag-render.ts";

/** The newest releases that run on Node 20. */
const PACKAGES = ["@mermaid-js/mermaid-cli@11.17.0", "puppeteer@24.43.1"];

/** The path of `mmdc`: `MMDC` if that is set, else a cached install. */
export function installMermaid(): string {
  if (process.env.MMDC) return process.env.MMDC;
  const folder = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "plan-dag/mermaid-cli");
  const mmdc = join(folder, "node_modules/.bin/mmdc");
  if (!existsSync(mmdc)) {
    console.error(`installing mermaid-cli into ${folder}`);
    mkdirSync(folder, { recursive: true });
    const install = Bun.spawnSync(["npm", "install", "--prefix", folder, "--ignore-scripts", ...PACKAGES]);
    if (!install.success) throw new Error(`could not install mermaid-cli: ${install.stderr}`);
  }
  return mmdc;
}

/** Writes the plan as a flowchart, and returns the command that draws it at scale 2 with the same browser. */
export function mermaidCommand(mmdc: string, plan: Plan, browser: string, folder: string): string[] {
  const names = new Map(plan.nodes.map(({ id }, index) => [id, `n${index}`]));
  const name = (id: string): string => names.get(id) ?? "sentinel";
  const quoted = (text: string): string => text.replace(/["#<>&`\\]/g, (char) => `#${char.charCodeAt(0)};`);
  const chart = [
    "flowchart TD",
    ...plan.nodes.map(({ id, label }) => `${name(id)}["${quoted(`#${id} ${label}`)}"]`),
    ...plan.edges.map(({ from, to }) => `${name(from)} --> ${name(to)}`),
  ];
  const [input, settings] = [join(folder, "plan.mmd"), join(folder, "puppeteer.json")];
  writeFileSync(input, chart.join("\n"));
  writeFileSync(settings, JSON.stringify({ executablePath: browser, headless: "shell", args: ["--no-sandbox"] }));
  return [mmdc, "-q", "-i", input, "-o", join(folder, "mermaid.png"), "-s", "2", "-p", settings];
}
