/** The brief as text. */
import { describe, expect, test } from "bun:test";
import { generatePlan } from "../plans.ts";
import { briefOf, having, planOf, proseOf, textOf } from "./helpers.ts";

describe("formatBrief", () => {
  test("says what is left in a few lines", () => {
    expect(proseOf(planOf("a! b~ c d e", "a>c c>d d>close", { close: 9 })).split("\n")).toEqual([
      "Progress: 1 of 5 done toward #9; 1 in progress, 2 available, 1 blocked",
      "Next:",
      "  1. #c task c (on the critical path; leads to #d)",
      "  2. #e task e (ready, and no other work waits on it)",
      "In progress: #b task b~",
      "Critical path: #c → #d → close #9",
      "In parallel: #c, #e can start now; what is left takes 2 rounds: 3 items first, then 1",
      "Landed: #a",
    ]);
  });

  test("says when only the closing is left", () => {
    expect(proseOf(planOf("a!", "a>close", { close: 9 }))).toContain("Next: no work left\nReady to close: #9");
  });

  const finished = planOf("a! top", "a<top", { close: "top" });

  test.each([
    ["a gap", { ...finished, gaps: ["saved without comments"] }, "Unknown: saved without comments"],
    [
      "an unticked item",
      having(finished, { top: { checklist: ["Write the guide"] } }),
      'Unticked: #top: "Write the guide"',
    ],
    ["a hold", having(finished, { top: { hold: "deferred" } }), "Held: #top (deferred)"],
    ["work under a done child", planOf("b a! top", "b<a a<top", { close: "top" }), "#top (but #b is unfinished)"],
    ["work before a done child", planOf("b~ a! top", "b>a a<top", { close: "top" }), "#top (but #b is unfinished)"],
  ])("does not call a plan finished that has %s", (_, plan, says) => {
    expect(proseOf(plan)).not.toMatch(/no work left|ready to close/i);
    expect(proseOf(plan)).toContain(says);
    expect(briefOf(plan).ready_to_close).toEqual([]);
  });

  test.each([
    ["goal", "", "Progress: #goal stands alone\nGoal: #goal task goal can start\nNext:\n  1. #goal"],
    ["a! goal", "a>goal", "can start\nNext:\n  1. #goal"],
    ["goal~", "", "is in progress\nNext: nothing to start"],
    ["a goal", "a>goal", "waits on #a\nNext:\n  1. #a"],
  ])("takes a sentinel with no children as the work (%s)", (nodes, edges, says) => {
    const prose = proseOf(planOf(nodes, edges, { close: "goal" }));
    expect(prose).toContain(says);
    expect(prose).not.toMatch(/no work left|ready to close|Warning/i);
  });

  test("names holds with what waits behind them, other people, and notes", () => {
    const prose = proseOf(
      having(planOf("a b c d~ e", "a>b b>c", { notes: ["the order is derived"] }), {
        a: { hold: "needs design" },
        d: { assignees: ["kim"], note: "draft PR #20" },
        e: { assignees: ["lee"], note: "its blocked label is stale" },
      }),
    );
    expect(prose).toContain("Held: #a (needs design; 2 wait behind it)");
    expect(prose).toContain("In progress: #d task d~ (kim) (draft PR #20)");
    expect(prose).toMatch(/#e task e \(assigned to lee;.*its blocked label is stale\)/);
    expect(prose).toContain("#e (lee) can start now");
    expect(prose).toEndWith("Note: the order is derived");
  });

  test("names whoever has work that can start, however much else can", () => {
    const prose = proseOf(having(planOf("a b c d e f g h i j"), { a: { assignees: ["lee"] } }));
    expect(prose).toContain("#g, and 3 more can start now, as can #a (lee)");
  });

  test("counts umbrellas apart from tasks, and repeated warnings once", () => {
    expect(proseOf(planOf("a p b! q", "a<p b<q"))).toContain(
      "0 in progress, 1 available, 0 blocked; 1 umbrella under way, 1 umbrella ready to close",
    );
    expect(proseOf(planOf("a x! y! z!", "a>x a>y a>z")).match(/^Warning.*/gm)).toEqual([
      "Warning: #x is done, but has an unfinished prerequisite: #a (and 2 more like it)",
    ]);
  });

  test.each([1, 30, 3000])("stays within 2,000 bytes on a huge plan, with ids of %d more letters", (length) => {
    const long = "語".repeat(300);
    const plan = JSON.parse(textOf(generatePlan("nested", 400, 1, 40)).replaceAll("tracker", "t".repeat(length)));
    for (const [index, node] of plan.nodes.entries()) {
      Object.assign(node, {
        label: long,
        note: long,
        assignees: [long],
        checklist: [long],
        hold: index % 9 ? "" : long,
      });
    }
    const prose = proseOf({ ...plan, gaps: [long, `a${long}`], notes: [long] });
    expect(Buffer.byteLength(`${prose}\n`)).toBeLessThanOrEqual(2000);
    expect(prose).toMatch(/^Progress.*\nNext:.*\nUnknown: /s);
  });

  test("keeps a title on its line", () => {
    expect(proseOf({ nodes: [{ id: 1, label: "a\nWarning: \u001b[0mb" }] })).toContain("#1 a Warning: [0mb (");
  });
});
