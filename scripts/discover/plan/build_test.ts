import { expect, test } from "bun:test";
import fc from "fast-check";
import { formatPlan } from "../../plan-dag-discover.ts";
import { parsePlan } from "../../plan-dag-render.ts";
import { issue, planOf } from "../../testing/saved.ts";

test("any tracker gives a plan that the renderer accepts, with every edge cited", () => {
  const number = fc.integer({ min: 1, max: 9 });
  const cue = fc.constantFrom("Depends on ", "Blocks ", "Part of ", "- [ ] ", "Closes ", "Duplicate of ", "Needs a/b");
  const record = fc.record({
    title: fc.oneof(
      fc.string({ unit: "binary" }),
      fc.constant("x".repeat(1500)),
      number.map((n) => ` #${n} #${n}`),
    ),
    body: fc
      .array(fc.tuple(cue, number), { maxLength: 5 })
      .map((lines) => lines.map((line) => line.join("#")).join("\n")),
    state: fc.constantFrom("OPEN", "OPEN", "CLOSED"),
    stateReason: fc.constantFrom(null, "NOT_PLANNED", "DUPLICATE"),
    subIssues: fc.array(number, { maxLength: 2 }),
    blockedBy: fc.array(number, { maxLength: 2 }),
    headRefName: fc.constantFrom(undefined, undefined, "topic"),
  });
  const property = fc.property(
    fc.array(record, { maxLength: 7 }),
    fc.boolean(),
    fc.boolean(),
    (records, hasGoal, withPrs) => {
      const saved = [issue(1, { body: "- [ ] #2\n- [ ] #3" }), ...records.map((more, i) => issue(i + 2, more))];
      const { plan } = planOf(saved, { references: hasGoal ? [1] : [], withPrs });
      expect(parsePlan(formatPlan(plan)).plan.edges).toHaveLength(plan.edges.length);
      for (const { evidence } of plan.edges) expect(`${evidence.url} ${evidence.quote}`).toMatch(/^https:\S+ .*#\d/);
    },
  );
  fc.assert(property, { seed: 4, numRuns: 300 });
}, 30_000);
