// An umbrella's boxes and groups as nodes. The text belongs to #1, and #9 is closed.
import { describe, expect, test } from "bun:test";
import { run, TIMEOUT_MS } from "../../testing/discover-run.ts";
import { issue, planOf, pull } from "../../testing/saved.ts";

const OTHERS = [issue(2), issue(3), issue(4), issue(5), issue(9, { state: "CLOSED" }), pull(8, { state: "CLOSED" })];

const read = (body, more = {}, others = []) =>
  planOf([...OTHERS, ...others, issue(1, { title: "Epic: sync", body, ...more })], { references: [1] });

/** `{A}(b c✓)` is the group A with the box b and the ticked box c, in the plan's order. */
function treeOf({ plan }, id = "1") {
  const isChild = (node) =>
    plan.edges.some(({ from, to, source }) => from === node.id && to === id && /part|sub/.test(source));
  const show = ({ id, kind, label, status }) => {
    const inner = treeOf({ plan }, id);
    return `${kind === "group" ? `{${label}}` : kind ? label : `#${id}`}${status === "done" ? "✓" : ""}${inner && `(${inner})`}`;
  };
  return plan.nodes.filter(isChild).map(show).join(" ");
}

function waitsOf({ plan, nodes }) {
  const name = (id) => (nodes[id].kind ? nodes[id].label : `#${id}`);
  return plan.edges
    .flatMap(({ from, to, source }) => (source === "depends-on" ? `${name(from)}>${name(to)}` : []))
    .join(" ");
}

describe("an outline", () => {
  test.each([
    ["- [ ] **A** `x<y`\n- [x] B\n- [~] C\n- [-] D\n- [ ] ~~E~~\n- [x] ~~F~~\n- [ ]", "A x<y B✓ C D"],
    ["- [ ] #5\n- [ ] A\n- [ ] #2", "#5 A #2"],
    ["## Tasks\n- [ ] A\n- [ ] B", "A B"],
    [
      "## X\n- [x] A\n- #9\n## Y\n- Z\n  - [ ] B\n  - [ ] #2\n- [ ] C\n## W\n- [ ] D",
      "{X}✓(A✓ #9✓) {Y}({Z}(B #2) C) D",
    ],
    ["**X:**\n- [ ] A\n- [ ] B\n\nY:\n- [ ] C\n- [ ] D", "{X}(A B) {Y}(C D)"],
    ["- [x] A\n  - [ ] B", "A(B)"],
    ["- [ ] A\n  - [x] B", "A B✓"],
    ["- [ ] ~~A~~\n  - [ ] B", ""],
    ["- [ ] #2\n  - [ ] A\n  - #3\n  - Like #4", "#2(A #3)"],
    ["- [x] A\n  - acme/lib#7\n- [ ] B", "A✓(#acme/lib#7✓) B"],
    ["## X\n- [x] A\n\nPR: #2\n## Y\n- [ ] Needs #9, then port it", "{X}(A✓ #2) {Y}(Needs #9, then port it)"],
    ["- [ ] Undo https://github.com/acme/app/pull/8, and test it (https://example.com)", "Undo #8, and test it"],
    ["- Bug fix: #2\n- Followup: #3\n- Related: #4\n- [ ] Supersedes: #5", "#2 #3 Supersedes: #5"],
    ["## TODO: A\n## DONE B\n## TODO list", "A B✓"],
    ["- [x] #9\n  - [ ] A", "#9✓ A"],
    ["- [ ] Follow-up work\n  - [ ] A", "Follow-up work(A)"],
    ["- [ ] Cache (#8)\n- [ ] #8", "Cache (#8)"],
    ["- [ ] Implement acme/rfcs#7\n- [ ] Undo the hack in #2", "Implement acme/rfcs#7 Undo the hack in #2"],
    ["- [ ] Fix #2\n- [ ] Bug fix: #3\n- [ ] Sort the impl blocks #4\n- [ ] Related: #5", "#2 #3 #4 Related: #5"],
    ["### DONE Pick a name\n### TODO: Write the guide", "Pick a name✓ Write the guide"],
    ["## TODO\n- A\n- B\n## DONE\n- C", "{TODO}(A B) C✓"],
    ["| | Task |\n|-|-|\n| [ ] | A |\n| [x] | B |", "A B✓"],
    ["## Context\n- [ ] A\n## Follow-ups\n- [ ] B\n## Blocks\n- [ ] C\n## History\n- [x] #9\n- #2", "A B"],
    ["> - [ ] A\n\n## Blocked by\n- #2\n  - [ ] B", ""],
  ])("%j is %j", (body, tree) => expect(treeOf(read(body))).toBe(tree));

  test("cites each box's line, and gives it an id that is no number", () => {
    const { plan } = read("- [~] Write the guide");
    expect(plan.nodes[1]).toMatchObject({ id: "box-1-1", kind: "box", status: "open" });
    expect(plan.edges).toEqual([
      { from: "box-1-1", to: "1", source: "part-of", evidence: { url: issue(1).url, quote: "- [~] Write the guide" } },
    ]);
  });

  test("is read in an umbrella under the goal, but a leaf's boxes are its checklist", () => {
    const children = [
      issue(6, { title: "Epic: cache", body: "- [ ] A" }),
      issue(7, { body: "- [ ] B\n- [ ] Keep the flag (#2)" }),
    ];
    const found = read("- #6\n- #7", {}, children);
    expect([treeOf(found), found.nodes[7].checklist]).toEqual(["#6(A) #7", ["B", "Keep the flag (#2)"]]);
  });

  test("of an umbrella that was dropped is left out", () => {
    const dropped = issue(6, { title: "Epic: cache", body: "- [x] A", state: "CLOSED", stateReason: "NOT_PLANNED" });
    expect(read("- #6\n- #2", {}, [dropped]).plan.nodes.map(({ id }) => id)).toEqual(["1", "2"]);
  });

  test("follows the sub-issues' order, and keeps their recorded links", () => {
    const found = read("- [ ] A\n- [ ] #2", { subIssues: [5, 2, 3] });
    expect(treeOf(found)).toBe("#5 #2 #3 A");
    expect(found.plan.edges.filter(({ source }) => source === "sub-issue")).toHaveLength(3);
  });

  test("of a pull request is read without its template", () => {
    const body =
      "## TODO\n- [ ] A\n## Type of change\n- [ ] Bug fix\n## Checklist\n- [ ] Tests\n## Test plan\n- [ ] Runs";
    const found = planOf([pull(1, { body })], { references: [1] });
    expect([treeOf(found), found.nodes[1].checklist]).toEqual(["A", ["Runs"]]);
  });

  test("keeps each box that shares a pull request, and names a merged one whose box is open", () => {
    const found = read("- [ ] A #6\n- [ ] B #6\n- [ ] C #7\n- [x] D #7", {}, [pull(6), pull(7, { state: "MERGED" })]);
    expect([treeOf(found), found.nodes["box-1-1"].status]).toEqual(["#6 B #6 #7✓ D #7✓", "in_progress"]);
    expect(found.plan.notes).toEqual(["counted as done, but not ticked: the merged #7"]);
  });

  test("names the steps beside its issues that have no box", () => {
    expect(read("## Why\n- It is slow\n## How\n1. #2\n   - A remark\n2. Drop the flag\n3. Logo ✓").plan.notes).toEqual([
      'not counted, as they have no issue or box: "Drop the flag"',
    ]);
  });

  test("takes a fix that is named under a box for that box's", () => {
    expect(
      read("- [x] A\n\n  Resolved with: #6\n- [ ] B", {}, [pull(6, { state: "MERGED" })]).nodes[1].note,
    ).toBeUndefined();
  });

  test("says which open boxes it does not count", () => {
    expect(read("- [ ] A\n## Future work\n- [ ] B\n- [x] C").plan.notes).toEqual([
      'not counted: 1 open box of #1, under "Future work"',
    ]);
    const closed = read("- [x] A\n- [ ] B", { state: "CLOSED" });
    expect([treeOf(closed), closed.plan.notes]).toEqual(["A✓", ["not counted: 1 open box of #1, which is closed"]]);
  });

  test("too large to draw keeps each heading's first open boxes, and counts the rest", () => {
    const section = (i) => `## S${i}\n${"- [x] a\n".repeat(300)}${"- [ ] b\n".repeat(500)}`;
    const { plan } = read(Array.from({ length: 10 }, (_, i) => section(i)).join(""));
    const { group, box } = Object.groupBy(plan.nodes, ({ kind }) => kind);
    expect([group.length, box.filter(({ status }) => status === "done").length]).toEqual([10, 0]);
    expect(plan.omitted).toEqual({ done: 3000, open: 5000 - box.length });
  });
});

describe("a box", () => {
  test.each([
    "## Acceptance criteria\n- [ ] A\n- [x] B",
    "**Definition of done:**\n- Speed\n  - [ ] A",
    "## Critérios de aceite\n### API\n- [ ] A",
  ])("under %j is a check", (body) => {
    const found = read(body);
    expect([treeOf(found), found.nodes[1].checklist, found.nodes[1].hold]).toEqual(["", ["A"], undefined]);
  });

  test.each([
    "- [ ] I have searched the issues",
    "### Checks\n- [x] I read the docs\n- [x] I'm on the latest version\n- [ ] This is no question",
    "### Before reporting\n- [x] Tried the latest version\n- [x] Reproduced in safe mode\n### Bug\nIt crashes.",
    "### Are you willing to send a PR?\n- [ ] Perhaps",
    "### Affected platforms\n- [x] Linux\n- [ ] macOS",
  ])("of the template %j is nothing", (body) => {
    const found = read(body, { title: "Crash" });
    expect([treeOf(found), found.nodes[1].checklist]).toEqual(["", undefined]);
  });

  test("that is ticked counts in an issue with sub-issues, whatever its title", () => {
    expect(treeOf(read("## Backend\n- [x] A", { title: "Sync", subIssues: [2] }))).toBe("#2 A✓");
  });

  test("is started or held if its line or heading says so", () => {
    const { plan } = read(
      "- [ ] A (in progress)\n- [ ] B (waiting for legal)\n## Blocked\n- [ ] C\n## In progress\n- [ ] D",
    );
    expect(plan.nodes.slice(1).map(({ status, hold }) => hold ?? status)).toEqual([
      "in_progress",
      "waiting for legal",
      "listed as Blocked",
      "in_progress",
    ]);
  });

  test("of a leaf takes its hold and assignee, and one of an umbrella does not", () => {
    const more = { labels: ["on hold"], assignees: ["dev-a"] };
    expect(read("- [ ] A", { ...more, title: "Sync" }).plan.nodes[1]).toMatchObject({
      hold: expect.stringContaining("on hold"),
      assignees: ["dev-a"],
    });
    expect(read("- [ ] A", more).plan.nodes[1].assignees).toBeUndefined();
  });
});

describe("a wait", () => {
  test.each([
    ["- [ ] A\n- [ ] B", ""],
    ["1. [ ] A\n2. [ ] B", ""],
    ["- [ ] A (blocked by #2)\n- [ ] B", "#2>A (blocked by #2)"],
    ["- [ ] A\n  - Blocking on #2\n- [ ] B", "#2>A"],
    ["- X\n  - [ ] Dependency: #2\n  - [ ] #3\n- [ ] B", "#2>X"],
    ["## X\nDepends on #2.\n- [ ] A\n## Y\n- [ ] B\n- [ ] C\n\nBlocked by #3.", "#2>X #3>#1"],
    ["## Dependencies\n- #2\n## X\n- [ ] A\n- [ ] B", "#2>#1"],
    ["## Build order\n1. [ ] A\n2. [ ] #2\n3. [ ] B", "#2>B A>#2"],
    ["Phases run in order.\n## Phase 1\n- [ ] A\n- [ ] B\n## Phase 2\n- [ ] C", "Phase 1>Phase 2"],
    ["## Phase 1\n- [ ] A\n## Phase 2 (needs #2)\n- [ ] B\n- [ ] C", "#2>Phase 2 (needs #2)"],
    ["- [ ] #2\n  - [ ] #3 (needs #2)", "#2>#3"],
  ])("in %j is %j", (body, waits) => expect(waitsOf(read(body))).toBe(waits));

  test("that is over counts as done, which a note says if it is most of the progress", () => {
    const others = [issue(6, { state: "CLOSED" }), issue(7, { state: "CLOSED" })];
    expect(read("Depends on #6 and #7\n- [ ] A", {}, others).plan.notes).toEqual([
      "2 of the done tasks are prerequisites outside #1",
    ]);
    expect(read("Depends on #6 and #7\n- [x] A\n- [x] B\n- [x] C", {}, others).plan.notes).toBeUndefined();
  });

  test("of a group reaches only that group's issues when one of them is asked about", () => {
    const umbrella = issue(1, { title: "Epic: sync", body: "Needs #5.\n- X\n  - Needs #2\n  - #3\n- Y\n  - #4" });
    const asked = (number) => waitsOf(planOf([...OTHERS, umbrella], { references: [number] }));
    expect([asked(3), asked(4)]).toEqual(["#2>#3 #5>#3", "#5>#4"]);
  });

  test("of a finished child is drawn only if it is over", () => {
    const child = issue(6, { state: "CLOSED", body: "Depends on #2 and #9" });
    expect(waitsOf(read("- #6\n- #3", {}, [child]))).toBe("#9>#6");
  });
});

test(
  "--issues-only keeps boxes on the checklist, and a group's wait holds up its issues",
  async () => {
    const body = "- X\n  - [ ] Dependency: #2\n  - [ ] #3\n- [ ] #4\n- [ ] A";
    const stdin = JSON.stringify([...OTHERS, issue(1, { body })]);
    const { plan, ids, edges } = await run(["--from", "-", "1", "--issues-only"], { stdin });
    expect([ids, edges, plan.nodes[0].checklist]).toEqual([["1", "3", "4", "2"], ["2>3", "3>1", "4>1"], ["A"]]);
  },
  TIMEOUT_MS,
);
