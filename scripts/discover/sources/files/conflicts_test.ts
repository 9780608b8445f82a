import { expect, test } from "bun:test";
import { bead, fromFiles, fromText, jsonl } from "../../../testing/plan-files.ts";

const conflict = (ours, theirs) => `<<<<<<< HEAD\n${ours}\n=======\n${theirs}\n>>>>>>> other`;
const HELD = "in a merge conflict";

test("a task that either side leaves unfinished is held, and so is one that only one side has", async () => {
  const [ours, theirs] = [[bead("a", { status: "closed" })], [bead("a"), bead("b")]].map(jsonl);
  const rest = jsonl([bead("c", {}, { a: "blocks" }), bead("d")]);
  const { picks, held, gaps } = await fromText(`${conflict(ours, theirs)}\n${rest}`);
  expect([picks, held, gaps]).toEqual([["d"], { a: HELD, b: HELD }, ["stdin has a merge conflict, at line 1"]]);
});

test("a task that both sides have keeps the waits of each", async () => {
  const [ours, theirs] = ["b", "c"].map((id) => jsonl([bead("a", {}, { [id]: "blocks" })]));
  const { waits } = await fromText(`${conflict(ours, theirs)}\n${jsonl([bead("b"), bead("c")])}`);
  expect(waits).toEqual(["b>a", "c>a"]);
});

test("the common ancestor of a diff3 conflict is not read", async () => {
  const [ours, base] = [bead("a", { status: "closed" }), bead("a")].map((record) => jsonl([record]));
  const { held, progress } = await fromText(conflict(`${ours}\n||||||| base\n${base}`, ours));
  expect([held, progress]).toEqual([{}, [1, 1]]);
});

test("a conflict inside a Task Master task holds that task alone", async () => {
  const status = conflict('"status": "done"', '"status": "pending"');
  const text = `{"tasks": [\n{"id": 1, "title": "A"},\n{"id": 2, "title": "B",\n${status}\n},\n{"id": 3, "title": "C"}]}`;
  const { picks, held } = await fromText(text);
  expect([picks, held]).toEqual([["1", "3"], { 2: HELD }]);
});

test("a conflict that leaves no JSON is refused as a conflict", async () => {
  const { code, stderr } = await fromText(`{"tasks": [\n${conflict('{"id": 1', '{"id": 2')}\n]}`);
  expect([code, stderr]).toEqual([1, expect.stringContaining("stdin has a merge conflict, at line 2; resolve it")]);
});

test("a conflict in a Backlog.md task holds it", async () => {
  const { held, gaps } = await fromFiles({
    "backlog/tasks/task-1 - A.md": `---\nid: task-1\ntitle: A\n${conflict("status: Done", "status: To Do")}\n---\n`,
  });
  expect([held, gaps]).toEqual([{ "task-1": HELD }, [expect.stringContaining("A.md has a merge conflict, at line 4")]]);
});

test("a conflict in a Markdown list holds its boxes, each once", async () => {
  const boxes = conflict("- [x] T002 [P] B", "- [ ] T002 [P] B\n- [ ] T003 [P] C");
  const { picks, held, progress } = await fromText(`## Phase 1: Setup\n- [ ] T001 [P] A\n${boxes}`);
  expect([picks, held, progress]).toEqual([["T001"], { T002: HELD, T003: HELD }, [0, 3]]);
});
