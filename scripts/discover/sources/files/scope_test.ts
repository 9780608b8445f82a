import { expect, test } from "bun:test";
import { join } from "node:path";
import { bead, FIXTURES, from, fromBeads } from "../../../testing/plan-files.ts";

const EXPORT = join(FIXTURES, "beads/issues.jsonl");
const closed = { status: "closed" };
const many = (count, make) => Array.from({ length: count }, (_, i) => make(`t${i}`, i));

test.each(["shop-a1", "#SHOP-A1", "a1"])("%s names an umbrella, with what its children wait on", async (id) => {
  const { plan, ids } = await from(EXPORT, [id]);
  expect([plan.close, ids]).toEqual(["shop-a1", ["shop-a1", "shop-a1.1", "shop-a1.2", "shop-a1.3", "shop-b2"]]);
});

test("a leaf shows why it is blocked, a label selects, and a wrong id gets the nearest", async () => {
  expect((await from(EXPORT, ["shop-a1.3"])).picks).toEqual(["shop-a1.2"]);
  expect((await from(EXPORT, ["--label", "mail"])).plan).toMatchObject({ title: "beads · mail" });
  const { code, stderr } = await from(EXPORT, ["shop-b3"]);
  expect([code, stderr]).toEqual([
    1,
    expect.stringContaining('"shop-b3" is not in the file; the nearest ids are shop-b2'),
  ]);
});

test("a finished file draws what was done", async () => {
  const { ids, gaps } = await fromBeads([bead("a", closed), bead("b", closed, { gone: "blocks" })]);
  expect([ids, gaps]).toEqual([["a", "b"], []]);
});

test("faults are counted in one sentence, and only where they touch the plan", async () => {
  const records = [bead("a", {}, { x: "blocks", y: "blocks" }), bead("b", {}, { "external:z": "blocks" }), bead("c")];
  const { held, gaps } = await fromBeads(records);
  expect(held).toEqual({ a: "waits on x, which is missing", b: "waits on external:z, which is missing" });
  expect(gaps).toEqual(["2 tasks with a prerequisite that is not in the file: a (x, y), b (external:z)"]);
  expect((await fromBeads(records, "c")).gaps).toEqual([]);
});

test("no task of a cycle is offered, nor one that waits on itself or on its own epic", async () => {
  const { picks, held, gaps } = await fromBeads([
    ...[bead("a", {}, { b: "blocks" }), bead("b", {}, { a: "blocks" }), bead("c", {}, { c: "blocks" })],
    ...[bead("e"), bead("e.1", {}, { e: "blocks" })],
  ]);
  expect([picks, held]).toEqual([
    [],
    { b: "waits on a, in a cycle", c: "waits on itself", "e.1": "waits on e, in a cycle" },
  ]);
  expect(gaps).toEqual([
    "1 task with a wait on itself: c",
    "waits that form a cycle are held, and not drawn: b on a, e.1 on e",
  ]);
});

test("ids that the renderer or a pattern would misread are safe", async () => {
  const { plan } = await fromBeads([
    bead("close"),
    bead("a(+", { title: "#a(+ Title" }),
    bead("x#1", { title: "x#1: Title" }),
  ]);
  expect(plan.nodes.map(({ id, label }) => [id, label])).toEqual([
    ["close~2", "Task close"],
    ["a(+", "Title"],
    ["x#1", "Title"],
  ]);
});

test("too much for one plan gives the most urgent work, with all that it waits on", async () => {
  const records = many(2100, (id, i) =>
    bead(id, { priority: i === 2099 ? 0 : 3 }, i === 2099 ? { t2098: "blocks" } : {}),
  );
  const { ids, picks, gaps, progress } = await fromBeads(records);
  expect(progress).toEqual([0, 2100]);
  expect([ids.length, picks[0], picks.includes("t2099")]).toEqual([2000, "t2098", false]);
  expect(gaps).toEqual([
    expect.stringContaining("not 100 more unfinished tasks; to see those, name one (t1998, t1999)"),
  ]);
});

test("an umbrella with too much done work keeps what is left", async () => {
  const children = many(2100, (id, i) => bead(id, i > 0 ? closed : {}, { e: "parent-child" }));
  const { plan, ids, gaps, progress } = await fromBeads([bead("e"), ...children], "e");
  expect([plan.close, ids, gaps, progress]).toEqual(["e", ["e", "t0"], [], [2099, 2100]]);
});

test("children of an umbrella that is cut off still wait on what it waits on", async () => {
  const children = many(2100, (id) => bead(id, {}, { e: "parent-child" }));
  expect((await fromBeads([bead("e", {}, { first: "blocks" }), ...children, bead("first")])).picks).toEqual(["first"]);
});

test("an unfinished umbrella brings the finished work under it, at any depth", async () => {
  const { ids } = await fromBeads([
    bead("e"),
    bead("e.1", closed),
    bead("e.1.1", closed),
    bead("e.2"),
    bead("x", closed),
  ]);
  expect(ids).toEqual(["e", "e.1", "e.1.1", "e.2"]);
});
