/** The order of the picks and the reviews, as the plan's owner would have it. */
import { describe, expect, test } from "bun:test";
import { advise, analyse, formatBrief, parsePlan } from "../plan-dag-render.ts";
import { briefOf, having, nextOf, planOf, proseOf, textOf } from "../testing/render.ts";

describe("next", () => {
  const priorities = (plan, byId) =>
    having(plan, Object.fromEntries(Object.entries(byId).map(([id, priority]) => [id, { priority }])));

  test("keeps the owner's order however deep each task is nested", () => {
    const plan = planOf("z y x story epic top", "z<top y<story story<epic x<epic epic<top", { close: "top" });
    expect(nextOf(plan)).toEqual(["z", "y", "x"]);
  });

  test.each([
    ["gives a task with no priority its umbrella's", { p: 3, q: 0 }, "b loose a"],
    ["lets a task's own priority stand against its umbrella's", { p: 0, a: 3, loose: 1 }, "loose b a"],
    ["lets the umbrella's priority part equal tasks", { a: 2, b: 2, p: 3, q: 1 }, "b loose a"],
  ])("%s", (_, given, order) => {
    expect(nextOf(priorities(planOf("a b loose p q", "a<p b<q"), given)).join(" ")).toBe(order);
  });

  test("passes the priority of what waits on an umbrella to its children", () => {
    const plan = priorities(planOf("loose a epic bug", "a<epic epic>bug"), { loose: 1, a: 3, bug: 0 });
    expect(briefOf(plan).next[0]).toMatchObject({ id: "a", reason: expect.stringContaining("priority 0 from bug") });
  });

  test("puts the next step of started work before a longer chain, but not before a higher priority", () => {
    const plan = planOf("a b c step epic~", "a>b b>c step<epic");
    expect(briefOf(plan).next[0]).toMatchObject({ id: "step", reason: "next step of epic, which is in progress" });
    expect(nextOf(priorities(plan, { a: 1 }))).toEqual(["a", "step"]);
    expect(nextOf(having(plan, { epic: { assignees: ["kim"] } }))).toEqual(["a", "step"]);
    expect(nextOf(planOf("a gate w~", "gate>w"))).toEqual(["gate", "a"]);
  });

  test("continues a group that is begun, and does not list the group as work in progress", () => {
    const plan = having(planOf("a b step spec~", "a>b step<spec"), { spec: { kind: "group" } });
    expect(briefOf(plan)).toMatchObject({ next: [{ id: "step" }, { id: "a" }], in_progress: [] });
  });

  test("puts overdue work, and what it waits on, first at equal priority, and says so", () => {
    const dates = { today: { due: "2030-05-02" }, late: { due: "2030-05-01" }, stuck: { due: "2030-04-01" } };
    const plan = having(planOf("a today late gate stuck w~", "gate>stuck"), { ...dates, w: { due: "2030-01-01" } });
    const graph = analyse(parsePlan(textOf(plan)).plan, "2030-05-02");
    expect(graph.picks.map(({ id }) => id)).toEqual(["gate", "late", "a", "today"]);
    expect(formatBrief(graph, advise(graph))).toMatch(
      /stuck is overdue since 2030-04-01.*"task late" \(overdue since 2030-05-01\).*\nOverdue: w \(since 2030-01-01\)\n/s,
    );
  });

  test("says whose more urgent work was passed over, and how to claim it", () => {
    const plan = having(planOf("u a b c d"), { u: { priority: 0, assignees: ["sam"] }, d: { assignees: ["lee"] } });
    expect(proseOf(plan)).toContain(
      `\n  More urgent, but someone else's: u "task u" (assigned to sam; priority 0); plan-dag-discover --me sam ranks`,
    );
    expect(proseOf({ ...plan, viewer: "sam" })).not.toContain("More urgent");
  });
});

describe("review", () => {
  const reviewsOf = (plan) => briefOf(plan).review.map(({ id }) => id);
  const pr = (id, more) => ({ prs: [{ id, ...more }] });

  test("ranks a request to the viewer first, then by what each unblocks, and the viewer's own last", () => {
    const plan = having(planOf("own~ plain~ key~ asked~ x y z", "own>x own>y key>z", { viewer: "Me" }), {
      own: pr(1, { author: "me" }),
      plain: pr(2),
      key: pr(3),
      asked: pr(4, { reviewers: ["@me"] }),
    });
    expect(reviewsOf(plan)).toEqual(["4", "3", "2", "1"]);
    expect(briefOf(plan).review.map(({ reason }) => reason.split(/[;,]/)[0])).toEqual([
      "your review is requested",
      "for key",
      "for plain",
      "yours",
    ]);
  });

  test("ranks equals by priority, and puts last those that wait for their author", () => {
    const keys = { 1: pr(1, { failing: true }), 2: pr(2), 3: { ...pr(3), priority: 0 } };
    expect(reviewsOf(having(planOf("1~ 2~ 3~"), keys))).toEqual(["3", "2", "1"]);
  });

  test.each([
    ["a draft", planOf("1~"), { 1: pr(1, { draft: true }) }],
    ["one above another in a stack", planOf("1~"), { 1: pr(5, { waits: true }) }],
    ["one that waits on a task", planOf("1~ 2", "2>1"), { 1: pr(1) }],
    ["one for an issue that waits", planOf("1~ 2", "2>1"), { 1: pr(5) }],
    ["a held one", planOf("1~"), { 1: { ...pr(1), hold: "do not merge" } }],
    ["one for finished work", planOf("1!"), { 1: pr(5) }],
  ])("leaves out %s", (_, plan, keys) => {
    expect(reviewsOf(having(plan, keys))).toEqual([]);
  });

  test("names a pull request once, with its state, in place of nothing to start", () => {
    const shared = pr(9, { title: "Cache", review: "changes_requested", failing: true, conflicts: true });
    const prose = proseOf(having(planOf("1~ 2~"), { 1: shared, 2: shared }));
    expect(prose).toContain("Next: review pull request #9; no new work can start\n");
    expect(prose).toContain('Review: #9 "Cache" (changes requested, checks fail, has conflicts; for #1, #2)\n');
  });

  test("does not ask the viewer to review their own", () => {
    const plan = having(planOf("9~", "", { viewer: "me" }), { 9: pr(9, { author: "me", review: "approved" }) });
    expect(proseOf(plan)).toEndWith(
      'see your pull request #9; no new work can start\nReview: #9 "task 9~" (yours; approved)',
    );
  });
});
