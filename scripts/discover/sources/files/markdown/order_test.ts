import { expect, test } from "bun:test";
import fc from "fast-check";
import { TIMEOUT_MS } from "../../../../testing/discover-run.ts";
import { fromFile } from "../../../../testing/plan-files.ts";

const task = fc.record({
  isDone: fc.constantFrom(false, false, false, true),
  opensPhase: fc.constantFrom("", "", "", "Part", "User Story"),
  remark: fc.constantFrom(
    "",
    "",
    "[P]",
    "(optional)",
    "(depends on: none)",
    "(in parallel with TN)",
    "(needs TN)",
    "(needs TN)",
  ),
  other: fc.nat(),
  turn: fc.nat(),
});

/** A task needs only one with an earlier `turn`, wherever that is written, so that the file's own words form no cycle. */
function write(tasks) {
  const needs = tasks.map(({ remark, other, turn }) =>
    remark === "(needs TN)" && tasks[other % tasks.length].turn < turn ? other % tasks.length : undefined,
  );
  const lines = tasks.flatMap(({ isDone, opensPhase, remark, other }, i) => {
    const words = remark === "(needs TN)" && needs[i] === undefined ? "" : remark.replace("N", other % tasks.length);
    return [...(opensPhase ? [`## Phase ${i}: ${opensPhase}`] : []), `- [${isDone ? "x" : " "}] T${i} Work ${words}`];
  });
  return { text: lines.join("\n"), needs };
}

test(
  "whatever a file says of its order, something can start, and nothing before the task that it needs",
  async () => {
    const property = fc.asyncProperty(fc.array(task, { minLength: 1, maxLength: 12, size: "max" }), async (tasks) => {
      const { text, needs } = write(tasks);
      const { picks, gaps, stderr } = await fromFile("tasks.md", text);
      const blocked = needs.flatMap((first, i) => (first === undefined || tasks[first].isDone ? [] : `T${i}`));
      expect([gaps, stderr.includes("cycle"), picks.filter((id) => blocked.includes(id))]).toEqual([[], false, []]);
      expect(picks.length > 0).toBe(tasks.some(({ isDone }) => !isDone));
    });
    await fc.assert(property, { seed: 7, numRuns: 300 });
  },
  TIMEOUT_MS,
);
