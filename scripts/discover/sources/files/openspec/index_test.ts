import { expect, test } from "bun:test";
import { join } from "node:path";
import { FIXTURES, from, fromFiles } from "../../../../testing/plan-files.ts";

const PROJECT = join(FIXTURES, "openspec");

test("a change's numbered headings are groups, and its tasks follow the file's order", async () => {
  const { nodes, waits, picks, progress, notes } = await from(PROJECT);
  expect([waits, picks, progress]).toEqual([["1.1>1.2", "phase-1>phase-2"], ["1.2"], [1, 3]]);
  expect(nodes["phase-2"]).toMatchObject({ label: "2. Docs", kind: "group" });
  expect(notes).toEqual(["the order is derived from that of the file, where it states none"]);
});

test("every box counts, as in the tool", async () => {
  const text =
    "## 1. A\n- [X] 1.1 B\n* [~] 1.2 C\n1. [] D\n### Acceptance criteria\n+ [ x ] E\n- [A](https://example.com)";
  expect((await fromFiles({ "openspec/changes/a/tasks.md": text })).progress).toEqual([2, 4]);
});

test("a project whose changes are all archived says so", async () => {
  const { code, stderr } = await fromFiles({ "openspec/changes/archive/a/tasks.md": "- [x] 1.1 A" });
  expect([code, stderr]).toEqual([1, expect.stringContaining("has no change with a tasks.md, but for archived ones")]);
});
