import { expect, test } from "bun:test";
import { join } from "node:path";
import { FIXTURES, from, fromFiles, fromText } from "../../../../testing/plan-files.ts";

const FILE = join(FIXTURES, "spec-kit/tasks.md");
const fromLines = (...lines) => fromText(["# Tasks: Demo", ...lines].join("\n"));

test("phases are umbrellas in the format's order, and [P] neighbours and stories run side by side", async () => {
  const { plan, nodes, waits, picks, notes, gaps, evidence } = await from(FILE);
  expect(waits).toEqual([
    ...["phase-1>phase-2", "phase-2>phase-3", "phase-2>phase-4", "phase-3>phase-5", "phase-4>phase-5"],
    ...["T002>T003", "T002>T004", "T005>T006", "T005>T007", "T006>T008", "T007>T008"],
  ]);
  expect([plan.title, picks, gaps]).toEqual(["Reading list", ["T003", "T004"], []]);
  expect([nodes.T003.label, nodes.T005.priority, nodes["phase-1"].status]).toEqual([
    "Add sessions in src/session.ts",
    1,
    "done",
  ]);
  expect(evidence("phase-1", "phase-2")).toEqual({ url: `${FILE}:11`, quote: "Phase 2: Foundational" });
  expect([evidence("T007", "T008").url, evidence("T006", "T008").url]).toEqual([`${FILE}:23`, `${FILE}:27`]);
  expect(notes[0]).toStartWith("the order is derived from the phases");
});

test("a task that is asked for shows what its phase waits on", async () => {
  const { plan, picks } = await from(FILE, ["t9"]);
  expect([plan.close, picks]).toEqual(["T009", ["T003", "T004"]]);
});

test("a task that was passed over still comes first, and done work does not wait on it", async () => {
  const { waits, picks } = await fromLines("- [ ] T001 A", "- [x] T002 B", "- [ ] T003 C");
  expect([waits, picks]).toEqual([["T001>T003", "T002>T003"], ["T001"]]);
});

test("a stated wait outranks the written order", async () => {
  const { waits, gaps } = await fromLines("- [ ] T001 A", "- [ ] T002 B (depends on T003)", "- [ ] T003 C");
  expect([waits, gaps]).toEqual([["T001>T003", "T003>T002"], []]);
});

test.each([
  ["- [ ] T004 [P] D (depends on T001, T002 and T003)", ["T001>T004", "T002>T004", "T003>T004"]],
  ["- [ ] T004 [P] D (after T001–T003)", ["T001>T004", "T002>T004", "T003>T004"]],
  ["- [ ] T004 [P] D\n  - **Depends on**: T-001 (the schema), T-003", ["T001>T004", "T003>T004"]],
  ["## Dependencies\n- T001 blocks T002, T003", ["T001>T002", "T001>T003"]],
  ["## Dependencies\n- **T003** depends on T002; T001 is separate", ["T002>T003"]],
  ["- [ ] T004 [P] D (does not depend on T001; like T002)", []],
  ["- [ ] T004 [P] Name it after T001", []],
  ["## Dependencies\n- T003: no dependencies on T002", []],
])("stated waits: %s", async (text, expected) => {
  const { waits } = await fromLines("- [ ] T001 [P] A", "- [ ] T002 [P] B", "- [ ] T003 [P] C", text);
  expect(waits).toEqual(expected);
});

test("a story waits on another only where the file says so", async () => {
  const { picks } = await fromLines(
    ...[1, 2, 3].flatMap((n) => [`## Phase ${n}: User Story ${n}`, `- [ ] T00${n} [US${n}] Work`]),
    "## Dependencies",
    "- **User Story 2 (P2)**: Depends on US1 - it extends the list",
    "- **User Story 3 (P3)**: Can start after Foundational - Independent of US1",
  );
  expect(picks).toEqual(["T001", "T003"]);
});

test.each([
  ["- [ ] **T001** [P] .env sample", "T001", "open"],
  ["* [X] T-001b: [DONE] [US1] .env sample", "T-001b", "done"],
  ["### - [x] T001 .env sample", "T001", "done"],
  ["### T001: .env sample\n**Status**: Done", "T001", "done"],
  ["- [~] T001 .env sample", "T001", "in_progress"],
  ["```\n-\u00a0[\u00a0]\tT001 .env sample", "T001", "open"],
  ["- [ ] 1.2 .env sample", "1.2", "open"],
  ["- [ ] .env sample", "L2", "open"],
])("a task line: %s", async (text, id, status) => {
  expect((await fromLines(text)).plan.nodes).toEqual([{ id, label: ".env sample", status }]);
});

test("with no T ids every box is a task, and a count that opens one is no id", async () => {
  expect((await fromLines("- [ ] **A.1.1 Plan**", "- [ ] 90% coverage", "- [ ] 2. Ship")).ids).toEqual([
    "2",
    "A.1.1",
    "L3",
  ]);
});

test("a tasks.md with no tasks says so", async () => {
  const { code, stderr } = await fromFiles({ "tasks.md": "# Nothing yet" });
  expect([code, stderr]).toEqual([1, expect.stringContaining("is a spec-kit plan with no tasks")]);
});

test("struck, deferred, repeated and id-less lines are each accounted for", async () => {
  const lines = [
    "- [ ] ~~T001 Old~~",
    "- [ ] T002 [P] Later (deferred)",
    "- [ ] T003 [P] A",
    "- [ ] T003 [P] B",
    "- [ ] Tidy up",
  ];
  const { ids, held, gaps, notes } = await fromLines(...lines);
  expect([ids, held, notes[1]]).toEqual([
    ["T002", "T003", "T003~2"],
    { T002: "marked deferred", "T003~2": "shares the id T003 with another task" },
    "not counted here: 1 dropped",
  ]);
  expect(gaps).toEqual([
    "1 unticked item with no task id, at line 6",
    "2 tasks with an id that another task has too: #T003 (stdin:4), #T003~2 (stdin:5)",
  ]);
});

test("a project gives its current feature, or lists its features", async () => {
  const files = { "specs/001-a/tasks.md": "- [ ] T001 A", "specs/002-b/tasks.md": "- [ ] T002 B" };
  const current = { ".specify/feature.json": '{"feature_directory": "specs/001-a"}' };
  expect((await fromFiles({ ...files, ...current })).ids).toEqual(["T001"]);
  const { code, stderr } = await fromFiles(files);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/several plans.*002-b\/tasks.md, .*001-a\/tasks.md/)]);
});
