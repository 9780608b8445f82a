// From saved records or a plan to the brief, on small cases with model-labelled right answers.
import { expect, setDefaultTimeout, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { run as runProgram } from "./testing/command.ts";
import { bareEnv, run, scratch, TIMEOUT_MS } from "./testing/discover-run.ts";

setDefaultTimeout(TIMEOUT_MS);

const CASES = readFileSync(join(import.meta.dir, "../fixtures/discover/answers.jsonl"), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

async function check(input, ...flags) {
  using home = scratch();
  const command = [join(import.meta.dir, "plan-dag-render"), "-", "--check", ...flags];
  const { code, stdout, stderr } = await runProgram(command, home.path, { env: bareEnv(home.path), input });
  expect(code, stderr).toBe(0);
  return stdout;
}

async function planText({ plan, items, args = [] }) {
  if (plan) return JSON.stringify(plan);
  return (await run(["--from", "-", "--repo", "acme/app", ...args], { stdin: JSON.stringify(items) })).stdout;
}

test.each(CASES.map((example, i) => [example.kind, i + 1, example]))("%s, line %d", async (_kind, _line, example) => {
  const text = await planText(example);
  const [prose, json] = await Promise.all([check(text), check(text, "--json")]);
  const [plan, brief] = [JSON.parse(text), JSON.parse(json)];
  const field = (key) => Object.fromEntries(plan.nodes.map((node) => [node.id, node[key]]));
  const picks = brief.next.map(({ id }) => id);
  if (example.edges) {
    const edges = plan.edges.map(({ from, to }) => `${from}>${to}`);
    expect(edges.sort()).toEqual(example.edges.map((ends) => ends.join(">")).sort());
  }
  expect(field("status")).toMatchObject(example.status ?? {});
  expect(field("label")).toMatchObject(example.labels ?? {});
  if (example.first) expect(picks[0]).toBe(example.first);
  for (const id of example.not_next ?? []) expect(picks).not.toContain(id);
  for (const id of example.blocked ?? []) expect(brief.blocked).toContain(id);
  if (example.path) expect(brief.critical_path.slice(0, example.path.length)).toEqual(example.path);
  for (const pattern of example.says ?? []) expect(prose).toMatch(new RegExp(pattern, "i"));
  for (const pattern of example.never_says ?? []) expect(prose).not.toMatch(new RegExp(pattern, "i"));
});
