// Stated holds, in forms that real trackers use.
import { expect, test } from "bun:test";
import { issue, planOf } from "../../testing/saved.ts";

const SERIES = [issue(1, { title: "T1: Layout" }), issue(2, { title: "T2: Model" })];

test.each([
  ["Blocked by T1", undefined],
  ["## Blocked by\n- T2", undefined],
  ["**Dependencies**: T1, T-07", "waits on T-07, whose issue was not found"],
  ["Blocked by: the UX-004 review", "Blocked by: the UX-004 review"],
  ["Status: parked | Priority: low", "parked"],
  ["**UPDATE**(@ann): Currently blocked on a legal decision.", "Currently blocked on a legal decision"],
  ["Intro.\\n\\n**Status:** on hold\\n\\nMore.", "on hold"],
  ["The commands are a separate job. This is deferred to a dedicated issue.", undefined],
])("%j holds with %j", (body, hold) => {
  expect(planOf([...SERIES, issue(3, { title: "T3: Screen", body })]).nodes[3].hold).toBe(hold);
});

test("an umbrella whose issues are done is not finished while its plan has other steps", () => {
  const read = (body) => planOf([issue(1, { title: "Sync roadmap", body }), issue(2, { state: "CLOSED" })]);
  expect(read("## Phase 1\n- Cache (#2)\n- Write the guide\n- Logo ✓").plan.gaps).toContain(
    'the plan of #1 has steps with no issue, which may be unfinished: "Write the guide"',
  );
  expect(read("### DONE Cache (#2)\n### TODO Write the guide").statuses).toEqual({
    1: "open",
    2: "done",
    "box-1-1": "open",
  });
});
