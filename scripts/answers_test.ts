// From saved records, plan files or a plan to the brief, on small cases with model-labelled right answers.
import { expect, setDefaultTimeout, test } from "bun:test";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { run as runProgram } from "./testing/command.ts";
import { bareEnv, run, scratch, TIMEOUT_MS } from "./testing/discover-run.ts";
import { issueEdges } from "./testing/issue-edges.ts";

setDefaultTimeout(TIMEOUT_MS);

const CASES = Bun.JSONL.parse(readFileSync(join(import.meta.dir, "../fixtures/discover/answers.jsonl"), "utf8"));

async function check(input, ...flags) {
  using home = scratch();
  const command = [join(import.meta.dir, "plan-dag-render"), "-", "--check", ...flags];
  const { code, stdout, stderr } = await runProgram(command, home.path, { env: bareEnv(home.path), input });
  expect(code, stderr).toBe(0);
  return stdout;
}

async function discover({ plan, items, files, from = ".", args = [] }) {
  if (plan) return { stdout: JSON.stringify(plan), stderr: "" };
  if (items) return run(["--from", "-", "--repo", "acme/app", ...args], { stdin: JSON.stringify(items) });
  using project = scratch();
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(project.path, path)), { recursive: true });
    writeFileSync(join(project.path, path), text);
  }
  return await run(["--from", from, ...args], { cwd: project.path });
}

const anyCase = (pattern) => new RegExp(pattern, "i");

test.each(CASES.map((example, i) => [example.kind, i + 1, example]))("%s, line %d", async (_kind, _line, example) => {
  const { code, stdout: text, stderr } = await discover(example);
  if (example.refusal) return expect([code, stderr]).toEqual([1, expect.stringMatching(anyCase(example.refusal))]);
  const [prose, json] = await Promise.all([check(text), check(text, "--json")]);
  const [plan, brief] = [JSON.parse(text), JSON.parse(json)];
  const field = (key) => Object.fromEntries(plan.nodes.map((node) => [node.id, node[key]]));
  const picks = brief.next.map(({ id }) => id);
  if (example.edges) expect(issueEdges(plan).sort()).toEqual(example.edges.map((ends) => ends.join(">")).sort());
  expect(field("status")).toMatchObject(example.status ?? {});
  expect(field("label")).toMatchObject(example.labels ?? {});
  if (example.first) expect(picks[0]).toBe(example.first);
  if (example.first_title) expect(field("label")[picks[0]]).toMatch(new RegExp(example.first_title));
  if (example.review) expect(brief.review.map(({ id }) => id)).toEqual(example.review);
  if (example.progress) expect(prose).toStartWith(`Progress: ${example.progress.join(" of ")} done`);
  if (example.path) expect(brief.critical_path.slice(0, example.path.length)).toEqual(example.path);
  for (const id of example.can_start ?? []) expect(picks).toContain(id);
  for (const id of example.not_next ?? []) expect(picks).not.toContain(id);
  for (const id of example.blocked ?? []) expect(brief.blocked).toContain(id);
  for (const pattern of example.says ?? []) expect(prose).toMatch(anyCase(pattern));
  for (const pattern of example.never_says ?? []) expect(prose).not.toMatch(anyCase(pattern));
  for (const pattern of example.shows ?? []) expect(stderr + prose).toMatch(anyCase(pattern));
});
