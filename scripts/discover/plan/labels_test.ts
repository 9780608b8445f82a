import { describe, expect, test } from "bun:test";
import { labelOf, priorityOf } from "../../plan-dag-discover.ts";
import { issue, planOf } from "../../testing/saved.ts";

describe("labels", () => {
  test("in-progress is known in its usual spellings, and in no others", () => {
    const yes = [
      "in progress",
      "In-Progress",
      "status:in_progress",
      "🚧 WIP",
      "Status: Doing",
      "status/in-review",
      "inprogress",
      "claimed",
      "agent:claimed",
      "crew:in-progress",
      "bot/wip",
    ];
    const no = [
      "not in progress",
      "progress bar",
      "swipe",
      "needs review",
      "not started",
      "unclaimed",
      "not claimed",
      "blocked",
    ];
    const { plan } = planOf([...yes, ...no].map((label, i) => issue(i + 1, { labels: [label] })));
    expect(plan.nodes.map(({ status }) => status)).toEqual([...yes.map(() => "in_progress"), ...no.map(() => "open")]);
  });

  test.each([
    [["P0"], 0],
    [["priority:critical"], 0],
    [["priority: high"], 1],
    [["High Priority"], 1],
    [["priority/P2"], 2],
    [["P-medium"], 2],
    [["prio-low", "bug", "p4"], 3],
    [["crew:P1"], 1],
    [["bot/priority/low"], 3],
    [["crew:urgent"], 0],
    [["priority: very low"], 4],
    [["p2p", "high contrast", "php8", "p5.js", "effort:high", "phase:p1", "non-critical"], undefined],
  ])("%j is priority %p", (labels, priority) => {
    expect(priorityOf(labels)).toBe(priority);
  });

  test.each([
    ["#28: #28 - Login", "Login"],
    ["acme/app#28 Login", "Login"],
    ["#288 is slow", "#288 is slow"],
    [" two\nlines\u001b ", "two lines"],
    ["#28", "(no title)"],
  ])("the title %j becomes %j", (title, label) => {
    expect(labelOf(title, "acme/app#28")).toBe(label);
  });
});
