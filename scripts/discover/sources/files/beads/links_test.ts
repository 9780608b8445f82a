import { expect, test } from "bun:test";
import { bead, fromBeads } from "../../../../testing/plan-files.ts";

const closed = (close_reason = "") => ({ status: "closed", close_reason });
const fallback = (first) => fromBeads([bead("try", first), bead("undo", {}, { try: "conditional-blocks" })]);

test.each(["Blocks", "BLOCKS", " blocks ", "Conditional_Blocks", "blocked-by"])("%j is a wait", async (type) => {
  const { waits, picks } = await fromBeads([bead("a"), bead("b", { priority: 0 }, { a: type })]);
  expect([waits, picks]).toEqual([["a>b"], ["a"]]);
});

test("keys are read in any case", async () => {
  const { waits, parts, picks } = await fromBeads([
    { ID: "a", Title: "A", Status: "In-Progress" },
    { id: "b", title: "B", dependencies: [], Dependencies: [{ DependsOnID: "a", Type: "blocks" }] },
    bead("c", {}, { b: "Parent-Child" }),
  ]);
  expect([waits, parts, picks]).toEqual([["a>b"], ["c>b"], []]);
});

test("a conditional-blocks step waits while its condition is unfinished", async () => {
  const { waits, picks } = await fallback({});
  expect([waits, picks]).toEqual([["try>undo"], ["try"]]);
});

test.each(["Failed on the second host", "timeout", "won't fix"])(
  "a step closed as %j starts its fallback",
  async (why) => {
    expect((await fallback(closed(why))).picks).toEqual(["undo"]);
  },
);

test.each(["", "Completed", "Ran with no errors", "Unblocked and shipped"])(
  "a step closed as %j does not",
  async (why) => {
    const { picks, held } = await fallback(closed(why));
    expect([picks, held]).toEqual([[], { undo: "runs only if try fails, which it did not" }]);
  },
);

test.each([
  ["a duplicates link", [bead("old", closed(), { new: "duplicates" }), bead("new")]],
  ["a supersedes link", [bead("old", closed(), { new: "Supersedes" }), bead("new")]],
  ["a supersedes link on the successor", [bead("old", closed()), bead("new", {}, { old: "supersedes" })]],
  ["its reason", [bead("old", closed("Duplicate of new.")), bead("new")]],
  [
    "two links",
    [bead("old", closed(), { mid: "duplicates" }), bead("mid", closed(), { new: "supersedes" }), bead("new")],
  ],
])("a closed blocker hands its waits to its successor by %s", async (_, records) => {
  const { waits, picks, evidence } = await fromBeads([...records, bead("b", { priority: 0 }, { old: "blocks" })]);
  expect([waits, picks]).toEqual([["new>b"], ["new"]]);
  expect(evidence("new", "b").quote).toBe("b depends on old (blocks), which new replaces");
});

test.each([
  ["is still open", [bead("old", {}, { new: "duplicates" }), bead("new")], ["old>b"]],
  ["duplicates the task that waits", [bead("old", closed(), { b: "duplicates" })], ["old>b"]],
  ["is in a ring", [bead("old", closed(), { x: "duplicates" }), bead("x", closed(), { old: "duplicates" })], ["x>b"]],
])("a duplicate that %s holds up nothing new", async (_, records, expected) => {
  const { waits, held } = await fromBeads([...records, bead("b", {}, { old: "blocks" })]);
  expect([waits, held]).toEqual([expected, {}]);
});
