import { expect, test } from "bun:test";
import { join } from "node:path";
import { FIXTURES, from, fromFiles, fromText } from "../../../../testing/plan-files.ts";

const FILE = join(FIXTURES, "task-master/tasks/tasks.json");
const task = (id, more = {}) => ({ id, title: `Task ${id}`, status: "pending", ...more });
const fromTasks = (tasks, ...args) => fromText(JSON.stringify({ master: { tasks } }, null, 1), ...args);

test("the active tag is read, with the tool's own ids, and subtasks take their task's priority and waits", async () => {
  const { nodes, waits, parts, picks, notes, evidence } = await from(FILE);
  expect([waits, parts]).toEqual([
    ["1>2", "2>3", "2.1>2.2", "2.2>2.3"],
    ["2.1>2", "2.2>2", "2.3>2", "3.1>3"],
  ]);
  expect([picks, nodes["2.2"].priority, nodes["3.1"].assignees]).toEqual([["2.2"], 1, ["web"]]);
  expect([evidence("1", "2").url, evidence("2.3", "2").url]).toEqual([`${FILE}:13`, `${FILE}:17`]);
  expect(notes).toEqual(["this is the tag search; --tag shows what is left in master"]);
});

test("--tag chooses another tag, and a wrong one lists them", async () => {
  expect((await from(FILE, ["--tag", "master"])).picks).toEqual(["1"]);
  const { code, stderr } = await from(FILE, ["--tag", "serch"]);
  expect([code, stderr]).toEqual([1, expect.stringContaining('no tag "serch"; its tags are master, search')]);
});

test("an active tag that is gone is a gap, and a file with no tags is read", async () => {
  const { picks, gaps } = await fromFiles({
    ".taskmaster/state.json": '{"currentTag": "old"}',
    ".taskmaster/tasks/tasks.json": JSON.stringify({ tasks: [task(1)] }),
  });
  expect([picks, gaps]).toEqual([["1"], ['the active tag "old" is not in the file']]);
});

test("a subtask's bare number is a sibling, even when a task has it; a word may be a task", async () => {
  const subtasks = [
    task(1, { dependencies: [7] }),
    task("b", { dependencies: ["base"] }),
    task("c", { dependencies: ["b"] }),
  ];
  const { waits, held } = await fromTasks([task(7), task("base"), task(8, { subtasks })]);
  expect([waits, held]).toEqual([["8.b>8.c", "base>8.b"], { 8.1: "waits on 8.7, which is missing" }]);
});

test("a cancelled task satisfies no wait, and what is left under a done task is held", async () => {
  const { picks, held, gaps } = await fromTasks([
    task(1, { status: "cancelled" }),
    task(2, { dependencies: [1] }),
    task(3, { status: "done", subtasks: [task(1)] }),
    task(4, { dependencies: [3] }),
  ]);
  expect([picks, held]).toEqual([["4"], { 2: "waits on #1, which was dropped", 3.1: "its task #3 is marked done" }]);
  expect(gaps).toEqual(["1 task with a parent that is already finished: 3.1", "#2 waited on #1, which was dropped"]);
});

test("an entry with no id and an unknown status are gaps", async () => {
  const { nodes, held, gaps } = await fromTasks([task(1, { status: "review" }), null, task(2, { status: "someday?" })]);
  expect([nodes[1].status, nodes[1].note, held]).toEqual(["in_progress", "in review", { 2: "marked someday?" }]);
  expect(gaps).toEqual([
    "1 task with no id could not be read: stdin:9",
    expect.stringContaining('#2 ("someday?", held)'),
  ]);
});

test("a file that is cut short is refused with its line", async () => {
  const { code, stderr } = await fromText('{"master": {"tasks": [\n{"id": 1, "title": "A"');
  expect([code, stderr]).toEqual([1, expect.stringContaining("is not JSON at line 2")]);
});

test("keys and statuses are read in any case", async () => {
  const subTasks = [
    { ID: 1, Title: "B", Status: "DONE" },
    { id: 2, title: "C", DependsOn: [1], dueDate: "2030-01-02" },
  ];
  const tasks = [
    { id: 1, title: "A", status: "In_Progress", subTasks },
    { id: 2, title: "D", Dependencies: [1] },
  ];
  const { waits, picks, gaps, nodes } = await fromText(JSON.stringify({ Tasks: tasks }));
  expect([waits, picks, gaps, nodes["1.2"].due]).toEqual([["1>2", "1.1>1.2"], ["1.2"], [], "2030-01-02"]);
});
