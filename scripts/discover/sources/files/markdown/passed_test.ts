import { expect, test } from "bun:test";
import { fromFile, fromText } from "../../../../testing/plan-files.ts";

/** Phases of tasks from T001 on: `x` is a ticked box and `.` an unticked one. */
function fromPhases(pattern, prose = "") {
  let count = 0;
  const boxes = (marks) =>
    [...marks].map((mark) => `- [${mark.replace(".", " ")}] T${String(++count).padStart(3, "0")} Work`);
  return fromText(
    [...pattern.split(" ").flatMap((marks, i) => [`## Phase ${i + 1}: Part`, ...boxes(marks)]), prose].join("\n"),
  );
}

test.each([
  [".x.", ["T003", "T001"]],
  [". x x ..", ["T004", "T001"]],
  [".x ..", ["T003", "T001"]],
  [".x. .", ["T003", "T001"]],
  [". x. .", ["T003", "T001"]],
  ["..x .", ["T001", "T004"]],
])("in %j the forgotten box holds nothing up, and is named", async (pattern, expected) => {
  const { picks, notes } = await fromPhases(pattern);
  expect([picks, notes[0]]).toEqual([expected, expect.stringMatching(/^unticked though later work is done.*: T001/)]);
});

test("the last box of a phase is not forgotten until later work is finished", async () => {
  const { picks, notes } = await fromPhases("x. ..");
  expect([picks, notes.length]).toEqual([["T002"], 1]);
});

test("what is still needed of a phase with a forgotten box holds up the next", async () => {
  expect((await fromPhases(".x.. .")).waits).toEqual(["T002>T003", "T003>T004", "T004>phase-2"]);
});

test("one task that was finished far ahead of its turn frees nothing", async () => {
  const { picks, notes } = await fromPhases("x... .... .x.");
  expect([picks, notes.length]).toEqual([["T002"], 1]);
});

test("a forgotten box is passed over even where the file says that phases wait on its own", async () => {
  const { picks } = await fromPhases(
    ".x x .",
    "## Order\n- Phase 2: Depends on Phase 1\n- Phase 3: Depends on Phase 1",
  );
  expect(picks).toEqual(["T004", "T001"]);
});

test("a task that names the forgotten box still waits on it", async () => {
  expect((await fromPhases(".x.", "## Order\n- T003 needs T001")).picks).toEqual(["T001"]);
});

test("a forgotten box does not outrank the story that is next, whatever that story's priority", async () => {
  const text = "## Phase 1: Setup\n- [ ] T001 A\n- [x] T002 B\n## Phase 2: User Story 3 (Priority: P3)\n- [ ] T003 C";
  expect((await fromText(text)).picks).toEqual(["T003", "T001"]);
});

test("where only the file's words give an order, it takes a finished phase to go against them", async () => {
  const roadmap = (mark) =>
    `## Phase 1\n- [ ] A\n## Phase 2\nDepends on: Phase 1\n- [x] B\n- [${mark}] C\n## Phase 3\nDepends on: Phases 1-2\n- [ ] D`;
  expect((await fromFile("ROADMAP.md", roadmap(" "))).picks).toEqual(["L2"]);
  expect((await fromFile("ROADMAP.md", roadmap("x"))).picks).toEqual(["L9", "L2"]);
});
