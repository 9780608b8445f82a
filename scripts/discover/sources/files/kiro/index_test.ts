import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { FIXTURES, from, fromFiles, fromText } from "../../../../testing/plan-files.ts";

const PROJECT = join(FIXTURES, "kiro");
const FILE = ".kiro/specs/recipes/tasks.md";
const fromLines = (...lines) => fromFiles({ [FILE]: lines.join("\n") });

test.each(["", ".kiro", ".kiro/specs", ".kiro/specs/recipes", FILE, "-"])("a spec is read from %j", async (path) => {
  const read = path === "-" ? fromText(readFileSync(join(PROJECT, FILE))) : from(join(PROJECT, path));
  const { plan, picks, progress, nodes, gaps } = await read;
  expect([plan.title, picks, progress, gaps]).toEqual(["Recipe box", ["1.2", "2.1"], [1, 6], []]);
  expect(nodes["1.2"]).toMatchObject({ label: "Write the store", files: ["src/store.ts"] });
  expect(plan.notes.join()).not.toContain("spec-kit");
});

test.each(["", "  ", "    "])(
  "subtasks that are indented by %j are under their number, in the file's order",
  async (indent) => {
    const { parts, waits, notes } = await fromLines(
      "- [ ] 1. A",
      `${indent}- [ ] 1.1 B`,
      "  - _Requirements: 2.1_",
      `${indent}- [ ] 1.2 C`,
      "- [ ] 2. D",
    );
    expect([parts, waits.sort()]).toEqual([
      ["1.1>1", "1.2>1"],
      ["1.1>1.2", "1>2"],
    ]);
    expect(notes).toEqual([expect.stringContaining("the order is derived")]);
  },
);

test.each(["*", "\\*"])("a task with %s is optional: it holds nothing up, and is offered last", async (star) => {
  const { picks, nodes, progress } = await fromLines(
    "- [x] 1. A",
    "  - [x] 1.1 B",
    `  - [ ]${star} 1.2 Test`,
    "- [ ] 2. C",
  );
  expect([picks, nodes["1.2"].label, progress]).toEqual([["2", "1.2"], "(optional) Test", [1, 3]]);
});

test("what follows a task waits on its subtasks that are not optional", async () => {
  const { waits } = await fromLines("- [ ] 1. A", "  - [ ] 1.1 B", "  - [ ]* 1.2 Test", "- [ ] 2. C");
  expect(waits).toEqual(["1.1>1.2", "1.1>2"]);
});

test("a task whose only subtask is optional is itself the work", async () => {
  const { picks, waits } = await fromLines("- [ ] 1. Build", "  - [ ]* 1.1 Test", "- [ ] 2. Ship");
  expect([picks, waits]).toEqual([["1"], ["1>1.1", "1>2"]]);
});

test("a parent that is only left unticked holds nothing up", async () => {
  const { picks, nodes } = await fromLines("- [ ] 1. A", "  - [x] 1.1 B", "- [ ] 2. C");
  expect([picks, nodes[1].status]).toEqual([["2"], "open"]);
});

test("a ticked parent does not finish its subtasks", async () => {
  const { picks, progress } = await fromLines("- [x] 1. A", "  - [ ] 1.1 B", "- [ ] 2. C");
  expect([picks, progress]).toEqual([
    ["2", "1.1"],
    [0, 2],
  ]);
});

test("a dash is a task that is running, and a tilde one that is queued", async () => {
  const { plan, gaps } = await fromLines("- [-] 1. A", "- [~] 2. B");
  expect([plan.nodes.map(({ status }) => status), gaps]).toEqual([["in_progress", "open"], []]);
});

test("a number in a task's words is a wait only where it is said to be one", async () => {
  const { waits } = await fromLines(
    "- [ ] 1. (P) A",
    "- [ ] 2. (P) B (after 1 second)",
    "- [ ] 3. (P) C",
    "  - _Depends: 1_",
  );
  expect(waits).toEqual(["1>3"]);
});

test("a line that was written twice is one task", async () => {
  const { ids, gaps } = await fromLines("- [-] 1. A", "- [ ] 1. A", "  - [ ] 1.1 B");
  expect([ids, gaps]).toEqual([["1", "1.1"], []]);
});
