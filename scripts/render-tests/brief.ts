/** The brief as text. */
import { describe, expect, test } from "bun:test";
import { formatBrief } from "../plan-dag-render.ts";
import { generatePlan } from "../testing/plans.ts";
import { briefOf, graphOf, having, nextOf, planOf, proseOf, textOf } from "../testing/render.ts";

describe("formatBrief", () => {
  test("says what is left in a few lines", () => {
    expect(proseOf(planOf("a! b~ c d e", "a>c c>d d>close", { close: 9 })).split("\n")).toEqual([
      "Progress: 1 of 5 done toward #9; 2 available, 1 in progress, 1 blocked",
      "Next:",
      '  1. c "task c" (on the critical path; leads to d)',
      '  2. e "task e"',
      'In progress: b "task b~"',
      "Critical path: c → d → close #9",
      "In parallel: c, e can start now; what is left takes 2 rounds: 3 tasks first, then 1",
      "Landed: a",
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
      'Unticked: top: "Write the guide"',
    ],
    ["a hold", having(finished, { top: { hold: "deferred" } }), "Held: top (deferred)"],
    ["work under a done child", planOf("b a! top", "b<a a<top", { close: "top" }), "top (but b is unfinished)"],
    ["work before a done child", planOf("b~ a! top", "b>a a<top", { close: "top" }), "top (but b is unfinished)"],
  ])("does not call a plan finished that has %s", (_, plan, says) => {
    expect(proseOf(plan)).not.toMatch(/no work left|ready to close/i);
    expect(proseOf(plan)).toContain(says);
    expect(briefOf(plan).ready_to_close).toEqual([]);
  });

  test.each([
    ["goal", "", 'Progress: 0 of 1 done; 1 available\nGoal: goal "task goal" can start\nNext:\n  1. goal'],
    ["a! goal", "a>goal", "can start\nNext:\n  1. goal"],
    ["goal~", "", "is in progress\nNext: nothing to start"],
    ["a goal", "a>goal", "waits on a\nNext:\n  1. a"],
  ])("takes a goal with no children as the work (%s)", (nodes, edges, says) => {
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
    expect(prose).toContain("Held: a (needs design; 2 wait behind it)");
    expect(prose).toContain('In progress: d "task d~" (kim; draft PR #20)');
    expect(prose).toMatch(/e "task e" \(assigned to lee;.*its blocked label is stale\)/);
    expect(prose).toEndWith("Note: the order is derived");
  });

  test("names whoever has work that can start, however much else can", () => {
    const prose = proseOf(having(planOf("a b c d e f g h i j"), { a: { assignees: ["lee"] } }));
    expect(prose).toContain("Also: e, f, g, h, i, j can start now, as can a (lee)");
  });

  test("gives repeated warnings once, and calls an open child a child", () => {
    expect(proseOf(planOf("a p!", "a<p"))).toEndWith("Warning: p is done, but has an unfinished child: a");
    expect(proseOf(planOf("a x! y! z!", "a>x a>y a>z")).match(/^Warning.*/gm)).toEqual([
      "Warning: x is done, but has an unfinished prerequisite: a (and 2 more like it)",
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

  test.each([
    ["a\nWarning: \u001b[0mb", '"a Warning: [0mb"'],
    ['x" (on the critical path) “y”', `"x' (on the critical path) 'y'"`],
    ["a\u202eb\u2067c\u200f", '"abc"'],
  ])("keeps a title on its line and inside its quotes (%#)", (label, shown) => {
    expect(proseOf({ nodes: [{ id: 1, label }] })).toEndWith(`1. #1 ${shown}`);
  });

  test("gives an id a # only if it is a number", () => {
    const nodes = [7, "bd-a1b2", "4.2"].map((id) => ({ id, label: "x" }));
    expect(proseOf({ nodes }).match(/(?<=\d\. )\S+/g)).toEqual(["#7", "bd-a1b2", "4.2"]);
  });

  test("says nothing of paths or rounds where no task waits on another", () => {
    const plan = planOf("a b epic top", "a<epic b<epic epic<top", { close: "top" });
    expect(proseOf(plan)).toBe(
      'Progress: 0 of 2 done toward top; 2 available\nNext:\n  1. a "task a"\n  2. b "task b"',
    );
    expect(briefOf(plan)).toMatchObject({ critical_path: ["a", "epic", "close"], waves: [["a", "b"], ["epic"]] });
  });

  test("says once that a pull request is a draft", () => {
    const plan = having(planOf("7~"), { 7: { prs: [{ id: 7, draft: true }], note: "draft PR, untouched since May" } });
    expect(proseOf(plan).match(/draft/g)).toHaveLength(1);
  });

  test("counts the tasks that are rolled up, and not the umbrellas among them", () => {
    const plan = planOf("a b story epic", "a<story b<story story<epic");
    const rolled_up = [{ card: "epic", umbrella: "epic", holds: ["a", "b", "story"] }];
    expect(formatBrief(graphOf(plan), { ...briefOf(plan), rolled_up })).toContain("Rolled up: 2 unfinished in 1 card");
  });

  test("names only tasks on the path, and no rounds for one chain", () => {
    expect(proseOf(planOf("a b p q", "a<p b<q p>q"))).toEndWith("\nCritical path: a → b");
  });

  test("lists first the work in progress that others wait on, and says what started work waits on", () => {
    expect(proseOf(planOf("a~ b~ c d", "b>c d>a"))).toContain(
      'In progress: b "task b~" (1 waits behind it); a "task a~" (waits on d)\n',
    );
  });

  test("names the files that two picks share, and no others", () => {
    const files = { a: { files: ["x.ts", "y.ts"] }, b: { files: ["x.ts"] }, c: { files: ["y.ts"] } };
    const { notes, next } = briefOf(having(planOf("a b c", "b>c"), files));
    expect([notes, next.length]).toEqual([["same files, so they may conflict: b, a name x.ts"], 2]);
  });
});

describe("progress", () => {
  const checks = { checklist: ["Works offline"] };
  const goal = { close: "top" };

  test.each([
    ["tasks, and no umbrella or goal", planOf("a! b epic top", "a<epic b<epic epic<top", goal), 1, 2],
    ["no finished umbrella", planOf("a! epic! b", "a<epic"), 1, 2],
    ["what the plan omits", planOf("a! b", "", { omitted: { done: 8, open: 3 } }), 9, 13],
    ["a goal with no children", planOf("top", "", goal), 0, 1],
    ["a finished goal with no children", planOf("top!", "", goal), 1, 1],
    ["a goal that has only checks left", having(planOf("a! top", "a<top", goal), { top: checks }), 1, 2],
    ["an umbrella that has only checks left", having(planOf("a! epic", "a<epic"), { epic: checks }), 1, 2],
    ["checks over an umbrella that only needs closing", having(planOf("a! p q", "a<p p<q"), { q: checks }), 1, 2],
    ["no checks while a child is open", having(planOf("a epic", "a<epic"), { epic: checks }), 0, 1],
    ["no checks of finished work", having(planOf("a! epic!", "a<epic"), { epic: checks }), 1, 1],
    ["no group, even an empty one", having(planOf("a g"), { g: { kind: "group" } }), 0, 1],
  ])("counts %s", (_, plan, done, total) => {
    expect(briefOf(plan).progress).toEqual({ done, total });
    expect(proseOf(plan)).toStartWith(`Progress: ${done} of ${total} done`);
  });

  test("counts what could not be read apart from blocked work", () => {
    const plan = having(planOf("a b", "a>b"), { a: { unread: true } });
    expect(proseOf(plan)).toStartWith("Progress: 0 of 2 done; 1 blocked, 1 unknown\nNext: nothing to start");
  });

  test("does not call a plan finished that omits open tasks", () => {
    const prose = proseOf(planOf("a! top", "a<top", { ...goal, omitted: { open: 2 } }));
    expect(prose).toContain("1 of 3 done toward top; 2 open but not listed\nNext: unknown");
    expect(prose).not.toMatch(/ready to close/i);
  });
});

describe("an outline", () => {
  const outline = (nodes, edges) => {
    const plan = planOf(nodes, edges, { close: "1" });
    const line = ({ id }) => ({ kind: id[0] === "G" ? "group" : "box", label: `Line ${id.slice(1)}` });
    return { ...plan, nodes: plan.nodes.map((node) => (/^[GB]/.test(node.id) ? { ...node, ...line(node) } : node)) };
  };

  test("is named by its words, with no claim that its boxes can run at once", () => {
    const prose = proseOf(outline("1 Ba! Bb Gx Bc Bd Be 2", "Ba<1 Bb<Gx Gx<1 Bc<1 Bd<1 Be<1 2<1 Gx>2"));
    expect(prose.split("\n")).toEqual([
      "Progress: 1 of 6 done toward #1; 4 available, 1 blocked",
      "Next:",
      '  1. "Line b" (under "Line x"; on the critical path; 1 unfinished downstream)',
      '  2. "Line c"',
      '  3. "Line d"',
      '  Also: "Line e" can start now',
      'Critical path: "Line b" → #2 → close #1',
    ]);
  });

  test("has a group done with its last entry, and in no list", () => {
    const brief = briefOf(outline("1 Gx Ba! 2", "Ba<Gx Gx<1 2<1 Gx>2"));
    expect(brief).toMatchObject({ available: ["2"], blocked: [], landed: ["Ba"], ready_to_close: [], waves: [["2"]] });
  });

  test("gives a box to whoever has its issue", () => {
    const plan = having(outline("1 2~ Ba 3", "Ba<2 2<1 3<1"), { 2: { assignees: ["kim"] } });
    expect([nextOf(plan), nextOf({ ...plan, viewer: "kim" })]).toEqual([
      ["3", "Ba"],
      ["Ba", "3"],
    ]);
  });
});

describe("quotes", () => {
  function quoting(plan, evidence = {}) {
    const cited = (edge) => ({ ...edge, evidence: { quote: `after ${edge.from}`, prose: true, ...evidence } });
    return { ...plan, edges: plan.edges.map(cited) };
  }
  const quotedIn = (plan) => briefOf(plan).quotes.map(({ from, to }) => `${from}>${to}`);

  test("give the words that make the first pick, on one line", () => {
    expect(proseOf(quoting(planOf("a b c", "c>a c>b")))).toContain('\nRead from prose: a, b wait on c ("after c")');
  });

  test("cover waits of an umbrella and of a more urgent task, and none that decide nothing", () => {
    const plan = planOf("first w~ a epic urgent v~ late d! e", "a<epic w>epic v>urgent v>late d>e");
    const ranked = having(plan, { first: { priority: 1 }, urgent: { priority: 0 } });
    expect(quotedIn(quoting(ranked))).toEqual(["w>epic", "v>urgent"]);
  });

  test.each([[{ prose: undefined }], [{ read_by: "agent" }]])("leave out an edge with %j", (evidence) => {
    expect(quotedIn(quoting(planOf("a b", "a>b"), evidence))).toEqual([]);
  });
});
