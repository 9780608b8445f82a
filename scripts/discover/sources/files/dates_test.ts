import { expect, test } from "bun:test";
import { bead, fromBeads } from "../../../testing/plan-files.ts";

test.each(["15/01/2099", "01/02/2001", "next week", "2001-02-30", "2001-13-01", 1700000000])(
  "the date %j holds its task, with a gap",
  async (date) => {
    const { picks, held, gaps } = await fromBeads([bead("a", { defer_until: date }), bead("b", { due_at: date })]);
    const hold = `its date "${date}" cannot be read`;
    expect([picks, held]).toEqual([[], { a: hold, b: hold }]);
    expect(gaps).toEqual([expect.stringContaining("2 tasks with a date that is not written as year-month-day")]);
  },
);

test.each([null, "", "2001-01-01", "2001-01-01 09:30", "0001-01-01T00:00:00Z"])("%j defers nothing", async (date) => {
  const { picks, gaps } = await fromBeads([bead("a", { defer_until: date })]);
  expect([picks, gaps]).toEqual([["a"], []]);
});
