import { expect, test } from "bun:test";
import { join } from "node:path";
import { FIXTURES, from, fromFiles } from "../../../../testing/plan-files.ts";

const FOLDER = join(FIXTURES, "backlog");
const task = (id, more = "status: To Do", name = `tasks/${id} - A.md`) => ({
  [`backlog/${name}`]: `---\nid: ${id}\ntitle: Work\n${more}\n---\n`,
});
const waiting = (id, on) => task(id, `status: To Do\ndependencies: [${on}]`);

test.each([FOLDER, join(FOLDER, "tasks")])(
  "a folder gives its tasks, whatever their ids' case and padding",
  async (path) => {
    const { plan, nodes, waits, picks, gaps, evidence } = await from(path);
    expect([plan.title, picks, gaps]).toEqual(["Garden", ["TASK-2.1"], []]);
    expect(waits).toEqual(["TASK-1>TASK-2", "TASK-1>TASK-3", "TASK-2>TASK-3"]);
    expect([nodes["TASK-1"].status, nodes["TASK-2.1"].priority]).toEqual(["done", 1]);
    expect(nodes["TASK-2"]).toMatchObject({
      status: "in_progress",
      assignees: ["gardener"],
      checklist: ["Rows are labelled"],
    });
    expect(evidence("TASK-2", "TASK-3").url).toBe(`${FOLDER}/tasks/task-3 - Harvest.md:7`);
  },
);

test("a task is named by its number, and a milestone by its title", async () => {
  expect((await from(FOLDER, ["2"])).plan.close).toBe("TASK-2");
  expect((await from(FOLDER, ["--milestone", "spring"])).ids).toEqual(["TASK-2.1"]);
});

test("one task's file is refused with the folder to pass", async () => {
  const { code, stderr } = await from(join(FOLDER, "tasks/task-2 - Plant.md"));
  expect([code, stderr]).toEqual([1, expect.stringContaining(`pass its folder: --from ${FOLDER}`)]);
});

test.each([
  ["[Offen, In Arbeit, Fertig]", ["open", "in_progress", "done"]],
  [
    "[Icebox, Next, In Progress, Polishing, Done, Blocked]",
    ["held", "open", "in_progress", "in_progress", "done", "held"],
  ],
  ["[To Do, Live]", ["open", "done"]],
])("the statuses %s are read by their words, and else by their place", async (list, expected) => {
  const statuses = list.slice(1, -1).split(", ");
  const files = Object.assign({}, ...statuses.map((status, i) => task(`task-${i}`, `status: ${status}`)));
  const ids = statuses.map((_, i) => `task-${i}`);
  const { plan, gaps } = await fromFiles({ ...files, "backlog/config.yml": `statuses: ${list}` }, ...ids);
  expect([plan.nodes.map(({ hold, status }) => (hold ? "held" : status)), gaps]).toEqual([expected, []]);
});

test("front matter that is not quite YAML is read, and numbers keep their zeros", async () => {
  const { nodes, waits } = await fromFiles({
    ...task("task-4.10"),
    "backlog/tasks/task-5 - B.md":
      "---\nid: task-5\ntitle: Fix: the @parser\nassignee: [@a, @b]\ndependencies: [4.10]\nparent_task_id:\n---\n",
  });
  expect([waits, nodes["task-5"]]).toEqual([
    ["task-4.10>task-5"],
    { id: "task-5", label: "Fix: the @parser", status: "open", assignees: ["a", "b"] },
  ]);
});

test("a task that the tool cannot resolve or does not read is held, and a file that it skips is a gap", async () => {
  const { picks, held, gaps } = await fromFiles({
    "backlog/config.yml": "task_prefix: back\nstatuses: [To Do, Done]",
    ...task("back-1", "status: Done"),
    ...task("back-1", "status: Done", "completed/back-1 - B.md"),
    ...waiting("back-2", "back-1"),
    ...task("back-3", "status: Done"),
    ...waiting("back-4", "task-3"),
    ...task("back-5", "status: To Do", "tasks/old/back-5 - A.md"),
    ...task("back-6", "labels: [a\nstatus: To Do"),
    "backlog/tasks/back-7 - Notes.md": "# No front matter",
    "backlog/tasks/README.md": "# Tasks",
    ...task("draft-8", "status: Draft", "drafts/draft-8 - A.md"),
  });
  expect(picks).toEqual([]);
  expect(held).toEqual({
    "back-2": "waits on back-1, an id that 2 tasks share",
    "back-4": "waits on task-3, an id under an old prefix",
    "back-5": "in a subfolder, which Backlog.md skips",
    "back-6": "its front matter is broken",
  });
  expect(gaps[0]).toBe("1 task not drawn (no front matter): back-7");
});

test("a status that is not configured is read by its words, with a gap", async () => {
  const { ids, gaps } = await fromFiles({ ...task("task-1", "status: Completed"), ...task("task-2") });
  expect([ids, gaps]).toEqual([["task-2"], [expect.stringContaining('task-1 ("Completed", read as done)')]]);
});

test.each([
  "Dependencies: [task-1]",
  "DEPENDENCIES:\n  - task-1",
  "depends_on: task-1",
  "dependencies: task-3, task-1",
])("%j is a wait", async (line) => {
  const { picks, gaps } = await fromFiles({
    ...task("task-1", "Status: to do"),
    ...task("task-2", `status: To Do\npriority: high\n${line}`),
    ...task("task-3", "STATUS: DONE"),
  });
  expect([picks, gaps]).toEqual([["task-1"], []]);
});

test("a draft is held, and is no gap", async () => {
  const { held, gaps } = await fromFiles(task("task-1", "status: Draft"));
  expect([held, gaps]).toEqual([{ "task-1": "marked Draft" }, []]);
});

test("equal tasks are picked by ordinal, and those with none last", async () => {
  const { picks } = await fromFiles({
    ...task("task-1"),
    ...task("task-2", "ordinal: 10"),
    ...task("task-3", "ordinal: 9.5"),
  });
  expect(picks).toEqual(["task-3", "task-2", "task-1"]);
});

test("a task has its due date, its modified files and the paths in its text", async () => {
  const { nodes } = await fromFiles({
    "backlog/tasks/task-1 - A.md":
      "---\nid: task-1\ndue_date: 2030-01-02 09:00\nmodified_files: [a]\n---\nEdit src/b.ts",
  });
  expect(nodes["task-1"]).toMatchObject({ due: "2030-01-02", files: ["a", "src/b.ts"] });
});

test("a legacy code page is one gap, however many files have it", async () => {
  const file = (n) => [
    `backlog/tasks/task-${n} - A.md`,
    Buffer.from(`---\nid: task-${n}\ntitle: Café\n---\n`, "latin1"),
  ];
  const { gaps } = await fromFiles(Object.fromEntries([1, 2].map(file)));
  expect(gaps).toEqual([expect.stringMatching(/task-1 - A.md is not valid UTF-8.*so too in .*task-2/)]);
});
