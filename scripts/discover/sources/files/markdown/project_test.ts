import { expect, test } from "bun:test";
import { join } from "node:path";
import { bead, from, fromFiles, jsonl, project } from "../../../../testing/plan-files.ts";

const change = (name, text) => ({ [`openspec/changes/${name}/tasks.md`]: text });
const FILES = {
  ...change("export", "- [ ] 1.1 Write\n- [ ] 1.2 Test (after 1.1)"),
  ...change("login", "- [x] 1.1 Form\n- [ ] 1.2 Session"),
  ...change("shipped", "- [x] 1.1 Done"),
  ...change("archive/2026-01-02-old", "- [ ] 1.1 Never"),
};

test("several changes are one plan, with an umbrella for each that has work left", async () => {
  const { plan, nodes, waits, picks, progress } = await fromFiles(FILES);
  expect(plan.nodes.filter(({ kind }) => kind).map(({ label, status }) => [label, status])).toEqual([
    ["export", "open"],
    ["login", "in_progress"],
  ]);
  expect(waits).toEqual(["export/1.1>export/1.2", "login/1.1>login/1.2"]);
  expect([picks.sort(), progress, nodes.shipped]).toEqual([["export/1.1", "login/1.2"], [2, 5], undefined]);
});

test("a change is asked for by its name, and a task by its whole id", async () => {
  expect((await fromFiles(FILES, "login")).ids).toEqual(["login", "login/1.1", "login/1.2"]);
  expect((await fromFiles(FILES, "Export/1.2")).picks).toEqual(["export/1.1"]);
});

test("while one change has work left its ids stay as they are written", async () => {
  const files = { ...FILES, ...change("export", "- [x] 1.1 Write") };
  expect((await fromFiles(files)).ids).toEqual(["login", "1.1", "1.2"]);
  expect((await fromFiles(files, "login/1.2")).plan.close).toBe("1.2");
});

test.each(["openspec", "openspec/changes"])("the folder %s stands for the project", async (path) => {
  using folder = project(FILES);
  expect((await from(join(folder.path, path))).progress).toEqual([2, 5]);
});

test("a change with no tasks yet is a note, and a gap if nothing else is left", async () => {
  const idea = { "openspec/changes/idea/proposal.md": "# Idea" };
  expect((await fromFiles({ ...FILES, ...idea })).notes).toContain("no tasks are listed yet for idea");
  expect((await fromFiles({ ...change("a", "- [x] 1.1 A"), ...idea })).gaps).toEqual([
    "no tasks are listed yet for idea",
  ]);
});

test("a gap names the change that it is in", async () => {
  const { gaps } = await fromFiles({ ...FILES, ...change("shipped", "- [x] 1.1 Done\n\nAlso [ ] this") });
  expect(gaps).toEqual(["shipped: 1 unticked item outside any unfinished task, at line 3"]);
});

test("a wait on an id that two tasks share stays inside its change", async () => {
  const twins = change("export", "- [x] T001 Read\n- [x] T001 Parse\n- [ ] T002 Write (depends on T001)");
  const { picks, held } = await fromFiles({ ...FILES, ...twins });
  expect([picks.sort(), held]).toEqual([["export/T002", "login/1.2"], {}]);
});

test("a project that uses two tools gets a list to choose from", async () => {
  const { code, stderr } = await fromFiles({ ...FILES, ".beads/issues.jsonl": jsonl([bead("a")]) });
  expect([code, stderr]).toEqual([2, expect.stringMatching(/several plans.*issues.jsonl, .*changes/)]);
});

test("a change with only a forgotten box left is not in progress", async () => {
  const { nodes } = await fromFiles({ ...FILES, ...change("login", "- [ ] 1.1 Form\n- [x] 1.2 Session") });
  expect(nodes.login.status).toBe("open");
});
