import { expect, test } from "bun:test";
import { join } from "node:path";
import { FIXTURES, from, fromFile } from "../../../../testing/plan-files.ts";

const fromLines = (...lines) => fromFile("TODO.md", lines.join("\n"));
const labelsOf = ({ picks, nodes }) => picks.map((id) => nodes[id].label);

test.each(["TODO.md", "tasks.md"])("the boxes of a %s have no order, and are offered as listed", async (name) => {
  const read = await fromFile(
    name,
    "# Tasks\n## Yard\n- [ ] Rake\n- [x] Mow\n## Shed\n- [ ] Paint\n  - [ ] Buy paint\n  - [ ] Sand",
  );
  expect([read.waits, read.notes, read.progress]).toEqual([[], [], [1, 4]]);
  expect(labelsOf(read)).toEqual(["Rake", "Buy paint", "Sand"]);
  expect(read.plan.nodes.map(({ kind }) => kind)).toEqual(["group", "box", "box", "group", "box", "box", "box"]);
});

test("a roadmap's phases wait as they say, and each is one node however often it is listed", async () => {
  const read = await from(join(FIXTURES, "checklist/ROADMAP.md"));
  expect(read.waits).toEqual(["phase-1>phase-2", "phase-2>phase-3"]);
  expect([labelsOf(read), read.progress, read.gaps]).toEqual([["Invoices", "Help pages"], [1, 4], []]);
});

test("a phase with no box and no status is open, with a gap", async () => {
  const { picks, gaps } = await fromLines("## Phase 1: A ✅", "## Phase 2: B", "Depends on: Phase 1");
  expect([picks, gaps]).toEqual([["phase-2"], [expect.stringContaining("no checkbox or status")]]);
});

test.each([
  ["## Accounts\n- [ ] A\n## Billing\nDepends on: Accounts\n- [ ] B"],
  ["## Milestone 1: Accounts\n- [ ] A\n## Milestone 2 (after Milestone 1)\n- [ ] B"],
  ["- [ ] A\n- [ ] B\n  - Depends on: A"],
  ["- [ ] API-1 A\n- [ ] API-2 B (blocked by API-1)"],
  ["1. [ ] A\n2. [ ] B (depends on 1)"],
  ["- [ ] Phase 1: A\n- [ ] Phase 2: B\n  - Depends on: 1"],
  ["## Wave 1\n- [ ] A\n## Wave 2\n- [ ] B"],
])("%j states a wait", async (text) => {
  const read = await fromLines(text);
  expect([labelsOf(read), read.waits.length, read.held]).toEqual([["A"], 1, {}]);
});

test("a wait on something outside the file is a gap, and a hold if it is said to block", async () => {
  const { held, gaps } = await fromLines(
    "- [ ] A",
    "  - Depends on: legal review",
    "- [ ] B",
    "  - Blocked by: the vendor",
  );
  expect(held).toEqual({ L3: "waits on the vendor" });
  expect(gaps).toEqual(['2 tasks with a prerequisite that is not in the file: "A" (legal review), "B" (the vendor)']);
});

test("a heading says how its tasks stand, and finishes none", async () => {
  const read = await fromLines("## In progress", "- [ ] A", "## Someday", "- [ ] B", "## Done", "- [ ] C");
  expect([read.nodes.L2.status, labelsOf(read), Object.values(read.held)]).toEqual([
    "in_progress",
    ["C"],
    ["marked someday"],
  ]);
});

test("acceptance criteria are checks of their task, and a struck box is dropped with those under it", async () => {
  const { plan, progress } = await fromLines(
    "- [ ] A",
    "  - Acceptance criteria:",
    "    - [ ] Fast",
    "- [ ] ~~B~~",
    "  - [ ] C",
  );
  expect([plan.nodes.map(({ checklist }) => checklist), progress]).toEqual([[["Fast"]], [0, 1]]);
});

test("a title keeps what only looks like markup, and a number that is no id", async () => {
  const read = await fromLines(
    "- [ ] 1.5 GB limit",
    "- [ ] Fix List<Item> in __init__.py",
    "- [ ] See **[the guide](a.md)**",
    "- [ ] Ship",
  );
  expect(labelsOf(read)).toEqual(["1.5 GB limit", "Fix List<Item> in __init__.py", "See the guide", "Ship"]);
});

test("a due date is read, and one that cannot be holds its task", async () => {
  const { nodes } = await fromLines("- [ ] A (due 2030-01-02)", "- [ ] B (due: 02/01/2030)");
  expect([nodes.L1.due, nodes.L2.hold]).toEqual(["2030-01-02", 'its date "02/01/2030" cannot be read']);
});

test("a box that is blocked by an issue is held, and a count is no wait", async () => {
  const { held, waits } = await fromLines("1. [ ] A (blocked by #10)", "2. [ ] B depends on 1 server");
  expect([held, waits]).toEqual([{ L1: "waits on #10" }, []]);
});

test("TODO and DONE headings are boxes", async () => {
  const read = await fromLines("# TODO List", "## DONE Rake", "## TODO Mow the lawn", "## TODO items", "- [ ] Sand");
  expect([labelsOf(read), read.progress]).toEqual([
    ["Mow the lawn", "Sand"],
    [1, 3],
  ]);
});

test("numbers that start again under another heading hold nothing", async () => {
  const read = await fromLines("## Yard", "- [ ] 1. Rake", "## Shed", "- [ ] 1. Paint");
  expect([labelsOf(read), read.gaps]).toEqual([["Rake", "1. Paint"], []]);
});
