import { expect, test } from "bun:test";
import { join } from "node:path";
import { FIXTURES, from, fromFiles, fromText, project } from "../../../../testing/plan-files.ts";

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
  ["- [ ] t001 \\[P\\] .env sample", "t001", "open"],
  ["| | | |\n|-|-|-|\n| [ ] | T001 | .env sample |", "T001", "open"],
  ["> -[ ] T001 .env sample", "T001", "open"],
  ["**T001**: .env sample\n- [x] Tested", "T001", "done"],
])("a task line: %s", async (text, id, status) => {
  expect((await fromLines(text)).plan.nodes).toEqual([{ id, label: ".env sample", status }]);
});

test("with no T ids every box is a task, and a count that opens one is no id", async () => {
  const { ids, waits } = await fromFiles({
    "specs/001-a/tasks.md": "- [ ] **A.1.1 Plan**\n- [ ] 90% coverage\n- [ ] 2. Ship",
  });
  expect([ids, waits.sort()]).toEqual([
    ["A.1.1", "L2", "2"],
    ["A.1.1>L2", "L2>2"],
  ]);
});

test("a tasks.md with no tasks says so", async () => {
  const { code, stderr } = await fromFiles({ "specs/001-a/tasks.md": "# Nothing yet" });
  expect([code, stderr]).toEqual([1, expect.stringContaining("is a spec-kit plan with no tasks")]);
});

test("struck, deferred, repeated and id-less lines are each accounted for", async () => {
  const { ids, nodes, held, gaps, notes } = await fromLines(
    ...["- [ ] ~~T001 Old~~", "- [ ] T002 [P] Later (deferred)", "- [ ] T003 [P] A", "- [ ] T003 [P] B"],
    ...["- [ ] Tidy up", "  - [ ] Nothing is left over", "## Before release", "- [ ] The build is green"],
  );
  expect([ids, held, notes[1]]).toEqual([
    ["T003", "T003~2", "L6", "T002"],
    { T002: "marked deferred", "T003~2": "shares the id T003 with another task" },
    "not counted here: 1 dropped",
  ]);
  expect(nodes.L6).toMatchObject({ kind: "box", label: "Tidy up", checklist: ["Nothing is left over"] });
  expect(gaps).toEqual([
    "1 unticked item outside any unfinished task, at line 9",
    "2 tasks with an id that another task has too: T003 (stdin:4), T003~2 (stdin:5)",
  ]);
});

test("a table that repeats the tasks adds none", async () => {
  const { ids, gaps } = await fromLines("- [ ] T001 A", "", "| Done | Id |", "|-|-|", "| [ ] | T001 |");
  expect([ids, gaps]).toEqual([["T001"], []]);
});

test("a summary of the tasks that have headings adds none", async () => {
  const { ids, gaps } = await fromLines("### - [ ] T001 A", "## Summary", "- [ ] T001: A");
  expect([ids, gaps]).toEqual([["T001"], []]);
});

const current = { ".specify/feature.json": '{"feature_directory": "specs/001-a"}' };
const features = (mark) => ({ "specs/001-a/tasks.md": `- [${mark}] T001 A`, "specs/002-b/tasks.md": "- [ ] T001 B" });
const OTHERS = expect.stringMatching(
  /^this is the current feature, 001-a; --from .*specs shows what is left in 002-b$/,
);

test("a project shows its current feature, and names the others that have work left", async () => {
  const { ids, notes, gaps } = await fromFiles({ ...features(" "), ...current });
  expect([ids, notes, gaps]).toEqual([["T001"], [OTHERS], []]);
});

test("with the current feature finished, the others are a gap", async () => {
  expect((await fromFiles({ ...features("x"), ...current })).gaps).toEqual([OTHERS]);
});

test("with no current feature, or asked for by their folder, the features are one plan", async () => {
  using folder = project({ ...features(" "), ...current });
  for (const { picks } of [await fromFiles(features(" ")), await from(join(folder.path, "specs"))]) {
    expect(picks).toEqual(["001-a/T001", "002-b/T001"]);
  }
});
