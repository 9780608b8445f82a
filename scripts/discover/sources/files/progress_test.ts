import { expect, test } from "bun:test";
import fc from "fast-check";
import { bead, fromBeads } from "../../../testing/plan-files.ts";

test("in any export, progress counts the tasks that have no children, drawn or not", async () => {
  const row = fc.record({
    status: fc.constantFrom("open", "closed", "closed", "tombstone"),
    parent: fc.option(fc.nat(), { freq: 2 }),
    blocker: fc.option(fc.nat(), { freq: 2 }),
  });
  const property = fc.asyncProperty(fc.array(row, { maxLength: 12 }), async (rows) => {
    const records = rows.map(({ status, parent, blocker }, i) =>
      bead(
        `t${i + 1}`,
        { status },
        {
          ...(blocker !== null && { [`t${blocker % (i + 1)}`]: "blocks" }),
          ...(parent !== null && { [`t${parent % (i + 1)}`]: "parent-child" }),
        },
      ),
    );
    const kept = [bead("t0"), ...records].filter(({ status }) => status !== "tombstone");
    const parents = kept.flatMap(({ dependencies }) => dependencies.filter(({ type }) => type === "parent-child"));
    const tasks = kept.filter(({ id }) => !parents.some((link) => link.depends_on_id === id));
    const { progress } = await fromBeads([bead("t0"), ...records]);
    expect(progress).toEqual([tasks.filter(({ status }) => status === "closed").length, tasks.length]);
  });
  await fc.assert(property, { seed: 16, numRuns: 300 });
});

test("an umbrella that is asked for counts its own tasks only", async () => {
  const closed = { status: "closed" };
  const { progress } = await fromBeads([bead("e"), bead("e.1", closed), bead("e.2"), bead("other", closed)], "e");
  expect(progress).toEqual([1, 2]);
});
