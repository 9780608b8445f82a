import { expect, test } from "bun:test";
import { utimesSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { bead, FIXTURES, from, fromBeads, fromText, jsonl, project } from "../../../../testing/plan-files.ts";

const EXPORT = join(FIXTURES, "beads/issues.jsonl");
const closed = { status: "closed" };

test("an export gives its unfinished work, the done work that it touches, and a line for each edge", async () => {
  const { ids, nodes, waits, picks, held, gaps, notes, evidence, stdout } = await from(EXPORT);
  expect(ids).toEqual(["shop-a1", "shop-a1.1", "shop-a1.2", "shop-a1.3", "shop-b2", "shop-c3"]);
  expect(waits).toEqual(["shop-a1.1>shop-a1.2", "shop-a1.2>shop-a1.3", "shop-b2>shop-a1.3"]);
  expect([picks, held, gaps]).toEqual([["shop-a1.2"], { "shop-c3": "marked deferred" }, []]);
  expect(nodes["shop-a1.2"]).toEqual({ id: "shop-a1.2", label: "Card payments", status: "open", priority: 0 });
  expect(nodes["shop-b2"]).toMatchObject({ status: "in_progress", assignees: ["mailer"] });
  expect(evidence("shop-b2", "shop-a1.3")).toEqual({
    url: `${EXPORT}:4`,
    quote: "shop-a1.3 depends on shop-b2 (blocks)",
  });
  expect(notes).toEqual(["the export may be stale (last change 2026-03-04); bd export prints a fresh one"]);
  expect(stdout).not.toContain("never to be read");
});

test("a memory is never shown, even when it looks like an issue or is damaged", async () => {
  const memories = [{ _type: "memory", id: "m-1", title: "hunter2", number: 7 }];
  const both = await fromText(`${jsonl([...memories, bead("a")])}\n{"_type":"memory","value":"hunter2`);
  expect([both.ids, both.gaps]).toEqual([["a"], ["1 line of stdin could not be read: 3"]]);
  const alone = await fromBeads(memories);
  expect([alone.code, alone.stderr]).toEqual([1, expect.stringContaining("a beads plan with no tasks")]);
  expect(both.stdout + both.stderr + alone.stderr).not.toContain("hunter2");
});

test("of two records of an issue the newest is used, with a gap", async () => {
  const [newer, older] = [{ ...closed, updated_at: "2026-02-02T00:00:00Z" }, { updated_at: "2026-01-01T00:00:00Z" }];
  const { picks, gaps } = await fromBeads([bead("a", newer), bead("a", older), bead("b", {}, { a: "blocks" })]);
  expect(picks).toEqual(["b"]);
  expect(gaps).toEqual(["1 task with several records, of which the newest is used: a (lines 1, 2)"]);
});

test.each(["milestone", "Event", "merge_request"])("a record of the type %s is no pick and no task", async (type) => {
  const { picks, progress } = await fromBeads([bead("a", { issue_type: type, priority: 0 }), bead("b")]);
  expect([picks, progress]).toEqual([["b"], [0, 1]]);
});

test("equal tasks are picked in the file's order, with their due dates and the paths that they name", async () => {
  const { picks, nodes } = await fromBeads([
    bead("z", { description: "Change `src/a.ts`.", due_at: "2999-03-04T10:00:00Z" }),
    bead("a"),
  ]);
  expect([picks, nodes.z.due, nodes.z.files]).toEqual([["z", "a"], "2999-03-04", ["src/a.ts"]]);
});

test("what bd never offers is counted, and drawn only where work waits on it", async () => {
  const { ids, held, notes } = await fromBeads([
    bead("wisp", { ephemeral: true }),
    bead("pin", { status: "pinned" }),
    bead("gone", { status: "tombstone" }),
    bead("gate", { issue_type: "gate" }),
    bead("a", {}, { gate: "blocks" }),
  ]);
  expect([ids, held]).toEqual([["gate", "a"], { gate: "of the type gate" }]);
  expect(notes).toContain("not counted here: 1 ephemeral, 1 pinned, 1 dropped");
});

test("only a future defer_until holds, and only closed is finished", async () => {
  const { picks, held, gaps } = await fromBeads([
    bead("past", { defer_until: "2001-01-01T00:00:00Z", status: undefined }),
    bead("later", { defer_until: "2999-01-01T00:00:00Z" }),
    bead("odd", { status: "done" }),
    bead("next", {}, { odd: "blocks" }),
  ]);
  expect([picks, held]).toEqual([["past"], { later: "deferred until 2999-01-01", odd: "marked done" }]);
  expect(gaps).toEqual(['1 task with a status that the tool does not know: odd ("done", held)']);
});

test("waits-for waits on its target's children: all of them, or any one", async () => {
  const any = (id, to) =>
    bead(id, { dependencies: [{ depends_on_id: to, type: "waits-for", metadata: '{"gate":"any-children"}' }] });
  const { waits, held, picks } = await fromBeads([
    ...[bead("s"), bead("s1", closed, { s: "parent-child" }), bead("s2", {}, { s: "parent-child" })],
    ...[bead("t"), bead("t1", {}, { t: "parent-child" })],
    ...[bead("all", {}, { s: "waits-for" }), any("one", "s"), any("none", "t")],
  ]);
  expect(waits).toEqual(["s1>all", "s1>one", "s2>all"]);
  expect([picks.sort(), held]).toEqual([["one", "s2", "t1"], { none: "waits for any one child of t" }]);
});

test("a dotted id with no parent link is still a child", async () => {
  const { parts, evidence } = await fromBeads([bead("e-1"), bead("e-1.1"), bead("e-2.1")]);
  expect([parts, evidence("e-1.1", "e-1").quote]).toEqual([["e-1.1>e-1"], "its id e-1.1 puts it under e-1"]);
});

test("the list that bd prints is read, and links that it only counts are a hold", async () => {
  const list = [bead("a"), bead("b", {}, { a: "blocks" }), bead("c", { dependencies: undefined, dependency_count: 1 })];
  const { picks, held, evidence } = await fromText(`[\n${list.map((each) => JSON.stringify(each)).join(",\n")}\n]`);
  expect([picks, held, evidence("a", "b").url]).toEqual([["a"], { c: "its prerequisites are not listed" }, "stdin:3"]);
});

test("an export that is older than the database beside it is a gap", async () => {
  using folder = project({ ".beads/issues.jsonl": jsonl([bead("a")]), ".beads/dolt/db/journal": "" });
  expect((await from(folder.path)).gaps).toEqual([]);
  utimesSync(join(folder.path, ".beads/issues.jsonl"), 1, 1);
  expect((await from(folder.path)).gaps).toEqual([
    expect.stringContaining("stale, as the database beside it is newer"),
  ]);
});

/**
 * The documented rule: open, with no unfinished blocker, and no parent that has one.
 * Our one exception is a parent's blocker that itself waits on the task, or is under that parent: beads deadlocks there.
 */
function readyOf(records) {
  const byId = new Map(records.map((record) => [record.id, record]));
  const targets = (record, type) =>
    record.dependencies.filter((link) => link.type === type).flatMap((link) => byId.get(link.depends_on_id) ?? []);
  const isActive = ({ status }) => status !== "closed";
  const blockers = (record) => (isActive(record) ? targets(record, "blocks").filter(isActive) : []);
  const parents = (record) => targets(record, "parent-child");
  const children = (record) => records.filter((other) => parents(other).includes(record));
  const before = (record) => [...[record, ...parents(record)].flatMap(blockers), ...children(record)];
  const leads = (start, step, end) => {
    const seen = new Set([start]);
    for (const record of seen) for (const next of step(record)) seen.add(next);
    return seen.has(end);
  };
  const isFree = (record) =>
    blockers(record).length === 0 &&
    parents(record).every((parent) =>
      blockers(parent).every((blocker) => leads(blocker, before, record) || leads(blocker, parents, parent)),
    );
  return records.filter((record) => record.status === "open" && isFree(record)).map(({ id }) => id);
}

test("in any export, each pick is ready by beads' rule, and each ready task that stands alone is offered or held", async () => {
  const status = fc.constantFrom("open", "open", "open", "closed", "in_progress", "blocked");
  const links = fc.dictionary(fc.constantFrom(..."0123456789"), fc.constantFrom("blocks", "parent-child", "related"), {
    maxKeys: 2,
  });
  const property = fc.asyncProperty(fc.array(fc.tuple(status, links), { minLength: 1, maxLength: 9 }), async (rows) => {
    const records = rows.map(([status, links], i) => bead(String(i), { status }, links));
    const { ids, picks, held, parts } = await fromBeads(records);
    const ready = readyOf(records);
    const isAlone = (id) => !parts.some((part) => part.split(">").includes(id));
    expect(picks.filter((id) => !ready.includes(id))).toEqual([]);
    expect(ready.filter((id) => isAlone(id) && !picks.includes(id) && !held[id])).toEqual([]);
    expect(records.filter(({ id, status }) => status !== "closed" && !ids.includes(id))).toEqual([]);
  });
  await fc.assert(property, { seed: 12, numRuns: 400 });
});
