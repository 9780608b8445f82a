import { expect, test } from "bun:test";
import { fromText } from "../../../../testing/plan-files.ts";

const fromLines = (...lines) => fromText(lines.flat().join("\n"));
const PARALLEL = ["- [ ] T001 [P] A", "- [ ] T002 [P] B", "- [ ] T003 [P] C"];
const phases = (second, ...rest) =>
  fromLines(
    "## Phase 1: Setup",
    "- [ ] T001 A",
    `## Phase 2: Charts${second}`,
    "- [ ] T002 B",
    "## Phase 3: Polish",
    "- [ ] T003 C",
    rest,
  );

test.each([
  ["- [ ] T004 [P] D (depends on T001, T002 and T003)", ["T001>T004", "T002>T004", "T003>T004"]],
  ["- [ ] T004 [P] D (after T001–T003)", ["T001>T004", "T002>T004", "T003>T004"]],
  ["- [ ] T004 [P] D (after T001-002)", ["T001>T004", "T002>T004"]],
  ["- [ ] T004 \\[p\\] D, which needs t2", ["T002>T004"]],
  ["- [ ] T004 [P] D (blocked by T003)", ["T003>T004"]],
  ["- [ ] T004 [P] D (needs US4's service (T001))", ["T001>T004"]],
  ["- [ ] T004 [P] D (blocks T001)", ["T004>T001"]],
  ["- [ ] T004 [P] D\n  - **Depends on**: T-001 (the schema), T-003", ["T001>T004", "T003>T004"]],
  ["\n| | Id | Task | Depends on |\n|-|-|-|-|\n| [ ] | T004 | [P] D | T002 |", ["T002>T004"]],
  ["## Dependencies\n- T001 blocks T002, T003", ["T001>T002", "T001>T003"]],
  ["## Dependencies\n- **T003** depends on T002; T001 is separate", ["T002>T003"]],
  ["## Dependencies\n- T003 needs T001", ["T001>T003"]],
  ["## Dependencies\n- T003: can start at once, but needs T001", ["T001>T003"]],
  ["## Dependencies\n- T003: after T002, and also needs T001", ["T001>T003", "T002>T003"]],
  ["## Dependencies\n- T001 → T002 (the form) -> T003", ["T001>T002", "T002>T003"]],
  ["## Dependencies\n| Task | Depends on |\n|-|-|\n| T002 | T001 |\n| T003 | - |", ["T001>T002"]],
  ["- [ ] T004 [P] D (does not depend on T001; like T002)", []],
  ["- [ ] T004 [P] Name it after T001", []],
  ["## Dependencies\n- T003: no dependencies on T002", []],
])("the waits in %j", async (text, expected) => {
  const { waits, held, gaps } = await fromLines(PARALLEL, text);
  expect([waits, held, gaps]).toEqual([expected, {}, []]);
});

test("a wait that only its words give is marked as prose, and is quoted where it is stated", async () => {
  const { evidence } = await fromLines(PARALLEL, `- [ ] T004 [P] ${"Long words. ".repeat(20)}(depends on T001)`);
  expect(evidence("T001", "T004")).toEqual({
    url: "stdin:4",
    quote: expect.stringMatching(/^….*T001\)$/),
    prose: true,
  });
});

test("a wait on a task that is not in the file holds the task", async () => {
  expect((await fromLines("- [ ] T001 A (needs T099)")).held).toEqual({ T001: "waits on T099, which is missing" });
});

test.each([
  ["in one list", ["- [ ] T001 A (needs T003)", "- [ ] T002 B", "- [ ] T003 C"]],
  ["in a later phase", ["## Phase 1: A", "- [ ] T001 A (needs T003)", "## Phase 2: B", "- [ ] T002 B", "- [ ] T003 C"]],
])("a task that is needed by an earlier one comes first: %s", async (_, lines) => {
  const { picks, gaps, held } = await fromLines(lines);
  expect([picks, gaps, held]).toEqual([["T003"], [], {}]);
});

test.each([
  [" (in parallel with Phase 1)", ""],
  [" (independent of Phase 1)", ""],
  ["\n**Depends on:** none", ""],
  ["\nCan run in parallel with Phase 1.", ""],
  ["", "## Order\n- **Charts (Phase 2)**: runs in parallel with Phase 1"],
  ["", "## Order\n- Phase 1 and Phase 2 can run in parallel"],
  ["", "## Order\n- Phases 1 and 2 run in parallel"],
  ["", "## Order\n- **Phase 2**: No dependencies - start at once"],
])("%j %j frees a phase, and the next waits on both", async (second, prose) => {
  const { picks, waits } = await phases(second, prose);
  expect([picks, waits]).toEqual([
    ["T001", "T002"],
    ["phase-1>phase-3", "phase-2>phase-3"],
  ]);
});

test.each([
  "Phase 2 cannot run in parallel with Phase 1",
  "Phase 2: not in parallel with Phase 1",
  "Phase 2: No dependencies on the database",
])("%j frees nothing", async (prose) => expect((await phases("", "## Order", prose)).picks).toEqual(["T001"]));

test("a phase that lists what it depends on waits on nothing else", async () => {
  expect((await phases("", "## Order", "- Phase 3: Depends on Phase 1")).waits).toEqual([
    "phase-1>phase-2",
    "phase-1>phase-3",
  ]);
});

test("a task that depends on nothing is free of its phase's waits, and its neighbours are not", async () => {
  const { picks } = await phases("", "  - Depends on: none", "- [ ] T004 D");
  expect(picks.sort()).toEqual(["T001", "T003"]);
});

test("a field is a task's whole list, and a remark adds to the order", async () => {
  const start = ["- [x] T001 A", "- [ ] T002 B"];
  expect((await fromLines(start, "- [ ] T003 C", "  - Depends on: T001")).picks).toEqual(["T002", "T003"]);
  expect((await fromLines(start, "- [ ] T003 C (depends on T001)")).picks).toEqual(["T002"]);
});

test("tasks that can run in parallel start together, and the next waits on both", async () => {
  const tasks = [1, 2, 3, 4].map((n) => `- [ ] T00${n} Work`);
  const { waits } = await fromLines(tasks, "## Notes", "- T002 and T003 can run in parallel");
  expect(waits).toEqual(["T001>T002", "T001>T003", "T002>T004", "T003>T004"]);
});

test("a task that runs beside a moved one starts with it", async () => {
  const { picks } = await fromLines("- [ ] T001 A", "- [ ] T002 B (alongside T001)", "- [ ] T003 C (alongside T002)");
  expect(picks).toEqual(["T001", "T002", "T003"]);
});

test("an optional phase holds up only the phase that says it depends on it", async () => {
  expect((await phases(" (optional)", "")).waits).toEqual(["phase-1>phase-2", "phase-1>phase-3"]);
  expect((await phases(" (optional)", "Depends on: Phase 2")).waits).toEqual(["phase-1>phase-2", "phase-2>phase-3"]);
});

test.each([
  ["No dependencies", ["T001"]],
  ["Dependencies: none (no other story)", ["T001"]],
  ["Depends on: none", ["T001", "T002"]],
])("a story that says %j starts with %j", async (line, expected) => {
  const { picks } = await fromLines(
    "## Phase 1: Setup",
    "- [ ] T001 A",
    "## Phase 2: User Story 1",
    line,
    "- [ ] T002 B",
  );
  expect(picks).toEqual(expected);
});
