/** What the parts of the renderer's tests share. */
import { setDefaultTimeout, test } from "bun:test";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { PNG } from "pngjs";
import { advise, analyse, formatBrief, openBuiltin, parsePlan } from "../plan-dag-render.ts";
import { browserTest, chromium } from "./browser.ts";
import { ROOT, run, scratchFolders, start } from "./command.ts";
import { withBrowser } from "./inspect.ts";

// A guard against hangs on a busy machine, not a measure of speed.
setDefaultTimeout(90_000);

export const LAUNCHER = join(ROOT, "scripts/plan-dag-render");
export const scratch = scratchFolders();
export const fixture = (name) => JSON.parse(readFileSync(join(ROOT, "fixtures", name), "utf8"));
export const EXAMPLE = fixture("example.json");
export const AWKWARD = fixture("awkward-titles.json");

/** A plan in shorthand. Nodes: `a`, `a!` (done), `a~` (in progress). Edges: `a>b` (ordering), `a<b` (a is b's child). */
export function planOf(nodes, edges = "", extra = {}) {
  return {
    nodes: nodes.split(" ").map((word) => ({
      id: word.replace(/[!~]/, ""),
      label: `task ${word}`,
      status: { "!": "done", "~": "in_progress" }[word.at(-1)],
    })),
    edges: [...edges.matchAll(/(\w+)([<>])(\w+)/g)].map(([, from, kind, to]) => ({
      from,
      to,
      source: kind === "<" ? "sub-issue" : "depends-on",
    })),
    ...extra,
  };
}

/** The plan with more keys on some of its nodes, given by id. */
export function having(plan, keys) {
  return { ...plan, nodes: plan.nodes.map((node) => ({ ...node, ...keys[node.id] })) };
}

export const textOf = (plan) => (typeof plan === "string" ? plan : JSON.stringify(plan));
export const graphOf = (plan) => analyse(parsePlan(textOf(plan)).plan);
export const briefOf = (plan) => advise(graphOf(plan));
export const proseOf = (plan) => formatBrief(graphOf(plan), briefOf(plan));
export const nextOf = (plan) => briefOf(plan).next.map(({ id }) => id);

export function failureOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("expected a failure");
}

export const problemsOf = (plan) => failureOf(() => parsePlan(textOf(plan))).message;

/** Registers a test once for each engine. `work` is given the engine, open. */
export function engineTest(name, work) {
  browserTest(`${name} (chromium)`, () => withBrowser(chromium, work));
  test(`${name} (builtin)`, async () => work(await openBuiltin()));
}

/** Registers a test of the executable once for each engine. `work` is given the flag that chooses it. */
export function engineFlagTest(name, work) {
  browserTest(`${name} (chromium)`, () => work("--engine=chromium"));
  test(`${name} (builtin)`, () => work("--engine=builtin"));
}

export function program(path, script = "") {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return path;
}

/** Starts a render of `plan` to plan.png in a new folder, with a temporary folder of its own. */
export function begin(plan, flags = [], env = {}, home = scratch()) {
  const [out, temporary] = [join(home, "plan.png"), scratch()];
  const options = { input: textOf(plan), env: { PLAN_DAG_CHROMIUM: chromium, TMPDIR: temporary, ...env } };
  return { ...start([LAUNCHER, "-", "--out", out, ...flags], home, options), home, out, temporary };
}

export async function render(...args) {
  const begun = begin(...args);
  return { ...begun, ...(await begun.result) };
}

/** The processes that still use a run's temporary folder, after they have had a moment to go. */
export async function survivors(temporary) {
  let found = [];
  for (let attempt = 0; attempt < 100; attempt++) {
    const { stdout } = await run(["ps", "-A", "-ww", "-o", "args"], temporary);
    found = stdout.split("\n").filter((line) => line.includes(temporary));
    if (found.length === 0) break;
    await Bun.sleep(20);
  }
  return [...found, ...readdirSync(temporary)];
}

export function colours(path) {
  const { data } = PNG.sync.read(readFileSync(path));
  const counts = new Map();
  for (let at = 0; at < data.length; at += 4)
    counts.set(data.readUInt32BE(at), (counts.get(data.readUInt32BE(at)) ?? 0) + 1);
  return {
    count: (hex) => counts.get(Number.parseInt(`${hex.slice(1)}ff`, 16)) ?? 0,
    opaque: [...counts.keys()].every((rgba) => (rgba & 255) === 255),
  };
}
