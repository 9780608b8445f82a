import { expect, test } from "bun:test";
import { fromFile, fromText } from "../../../../testing/plan-files.ts";

const TASKS = "## Phase 1: Build\n- [ ] T001 A\n- [ ] T002 B\n## Phase 2: More\n- [ ] T003 C\n\n## Plan\n\n";
const kiro = (tasks, waves) =>
  fromFile(".kiro/specs/a/tasks.md", `${tasks}\n\n\`\`\`json\n{"waves": ${waves}}\n\`\`\``);

test.each([
  "### Wave 1 — start now\n- T001 A\n- T003 C\n\n### Wave 2 — after Wave 1\n- T002 B",
  "### Wave 1\n- [ ] T001 A\n- [ ] T003 C\n### Wave 2\n- [ ] T002 B",
  "- **Wave 1** (no dependencies): T001, T003\n- **Wave 2** (after T001): T002",
  "Wave 1: T001 (the schema) and T003\nWave 2: T002",
  "Wave A: T001 + T003\nWave B: T002",
  "### Wave 1\nRun T001 and T003.\n### Wave 2\nTasks: T002",
  "| Wave | Tasks |\n|-|-|\n| 1 | T001, T003 |\n| 2 | T002 |",
  "```text\nWave 1: T001, T003\nWave 2: T002\n```",
])("waves outrank the derived order: %j", async (waves) => {
  const { waits, picks, gaps, notes } = await fromText(TASKS + waves);
  expect([waits, picks, gaps, notes]).toEqual([["T001>T002", "T003>T002"], ["T001", "T003"], [], []]);
});

test("waves of a later phase still wait on what comes before them", async () => {
  const { picks } = await fromText(`${TASKS}Wave 1: T002, T003`);
  expect(picks).toEqual(["T001"]);
});

test("a task that the waves leave out follows the file's order, and holds up none of them", async () => {
  const tasks = "- [ ] 1. A\n  - [ ] 1.1 B\n- [ ] 2. Checkpoint\n- [ ] 3. C\n  - [ ] 3.1 D\n- [ ] 4. Checkpoint";
  const { waits, evidence } = await kiro(tasks, '[{"id": 0, "tasks": ["1.1"]},\n{"id": 1, "tasks": ["3.1"]}]');
  expect(waits).toEqual(["1>2", "1.1>3.1", "2>4", "3>4"]);
  expect(evidence("1.1", "3.1")).toEqual({ url: expect.stringMatching(/tasks.md:10$/), quote: "wave 1: 3.1" });
});

test("a wave may name a parent, or write its ids as numbers", async () => {
  const tasks = "- [ ] 1. A\n  - [ ] 1.1 B\n  - [ ] 1.10 C\n- [ ] 2. D\n  - [ ] 2.1 E\n  - [ ] 2.2 F";
  const { picks } = await kiro(tasks, '[{"tasks": [1.10, 2]}, {"tasks": [1.1]},]');
  expect(picks).toEqual(["1.10", "2.1", "2.2"]);
});

test("a wave of optional tasks holds up no other", async () => {
  const { waits } = await kiro(
    "- [ ] 1. A\n- [ ]* 2. B\n- [ ] 3. C",
    '[{"tasks": ["1"]}, {"tasks": ["2"]}, {"tasks": ["3"]}]',
  );
  expect(waits).toEqual(["1>2", "1>3"]);
});

test("waves that cannot be read are a gap", async () => {
  expect((await kiro("- [ ] 1. A", "oops")).gaps).toEqual(["the waves at line 3 could not be read"]);
});

test("waves that start again in each phase are separate series", async () => {
  const phase = (n) => `## Phase ${n}\nWave 1:\n- [ ] A\n\nWave 2:\n- [ ] B`;
  expect((await fromFile("ROADMAP.md", `${phase(1)}\n${phase(2)}`)).waits).toEqual(["L3>L6", "L9>L12"]);
});

test("each task of a very wide wave still waits on the one that is unfinished before it", async () => {
  const ids = (from) => Array.from({ length: 60 }, (_, i) => String(from + i));
  const tasks = [...ids(1), ...ids(61)].map((id) => `- [${id < 60 ? "x" : " "}] ${id}. Work`);
  expect((await kiro(tasks.join("\n"), JSON.stringify([{ tasks: ids(1) }, { tasks: ids(61) }]))).picks).toEqual(["60"]);
});
