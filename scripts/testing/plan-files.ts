/** Plan files, the plan that discover makes of them and the renderer's advice on it, with no process started. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { compare } from "../discover/text.ts";
import { main } from "../plan-dag-discover.ts";
import { advise, analyse, parsePlan } from "../plan-dag-render.ts";

export const FIXTURES = join(import.meta.dir, "../../fixtures/plan-files");

/** A folder of files, by path, that goes away with `using`. */
export function project(files) {
  const path = mkdtempSync(join(tmpdir(), "plan files "));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), content);
  }
  return { path, [Symbol.dispose]: () => rmSync(path, { recursive: true, force: true }) };
}

export async function from(path, args = [], stdin = "") {
  const [out, err] = [[], []];
  const code = await main(["--from", path, ...args], {
    env: {},
    stdin: async () => Buffer.from(stdin),
    stdout: async (text) => void out.push(text),
    stderr: (text) => err.push(text),
  });
  const [stdout, stderr] = [out.join(""), err.join("")];
  if (code !== 0) return { code, stderr };
  const plan = JSON.parse(stdout);
  const brief = advise(analyse(parsePlan(stdout).plan));
  const edges = plan.edges.toSorted((a, b) => compare(a.from, b.from) || compare(a.to, b.to));
  const pairs = (source) => edges.filter((edge) => edge.source === source).map(({ from, to }) => `${from}>${to}`);
  return {
    code,
    stdout,
    stderr,
    plan,
    ids: plan.nodes.map(({ id }) => id),
    nodes: Object.fromEntries(plan.nodes.map((node) => [node.id, node])),
    waits: pairs("depends-on"),
    parts: pairs("sub-issue"),
    evidence: (from, to) => plan.edges.find((edge) => edge.from === from && edge.to === to).evidence,
    picks: brief.next.map(({ id }) => id),
    held: Object.fromEntries(brief.held.map(({ id, reason }) => [id, reason])),
    progress: [brief.progress.done, brief.progress.total],
    gaps: brief.gaps,
    notes: plan.notes ?? [],
  };
}

export const fromText = (text, ...args) => from("-", args, text);

/** Reads one file of a project by its path. */
export async function fromFile(path, text, ...args) {
  using folder = project({ [path]: text });
  return await from(join(folder.path, path), args);
}

export async function fromFiles(files, ...args) {
  using folder = project(files);
  return await from(folder.path, args);
}

/** A beads record. `links` maps each id that it depends on to the link's type. */
export function bead(id, more = {}, links = {}) {
  const dependencies = Object.entries(links).map(([depends_on_id, type]) => ({ issue_id: id, depends_on_id, type }));
  return { id, title: `Task ${id}`, status: "open", priority: 2, issue_type: "task", dependencies, ...more };
}

export const jsonl = (records) => records.map((record) => JSON.stringify(record)).join("\n");
export const fromBeads = (records, ...args) => fromText(jsonl(records), ...args);
