import { expect, test } from "bun:test";
import { issue, planOf } from "../../testing/saved.ts";
import { MAX_FOLLOWED } from "./prerequisites.ts";

const leaf = (saved) => planOf(saved, { references: [1] });

test("a leaf's prerequisites are followed to their roots, and not through done work", () => {
  const { edges } = leaf([
    issue(1, { blockedBy: [2] }),
    issue(2, { body: "Depends on #3", subIssues: [5] }),
    issue(3, { state: "CLOSED", blockedBy: [4] }),
    ...[4, 5].map((number) => issue(number)),
  ]);
  expect(edges).toEqual(["2>1", "3>2", "5>2"]);
});

test("what lies past the limit is held, with a gap", () => {
  const chain = Array.from({ length: MAX_FOLLOWED + 20 }, (_, i) => issue(i + 1, { blockedBy: [i + 2] }));
  const { plan } = leaf(chain);
  const last = MAX_FOLLOWED + 2;
  expect(plan.nodes).toHaveLength(last);
  expect(plan.nodes.filter(({ hold }) => hold)).toMatchObject([{ id: `${last}` }]);
  expect(plan.gaps[0]).toStartWith(`the prerequisites of #${last} were not followed`);
});

test("an issue waits on what its umbrellas outside the plan wait on, but not on its siblings", () => {
  const { plan } = leaf([
    issue(1, { parent: 2 }),
    issue(2, { parent: 3, subIssues: [5], body: "Depends on #5" }),
    issue(3, { body: "Blocked by #4" }),
    ...[4, 5].map((number) => issue(number)),
  ]);
  const evidence = {
    url: "https://github.com/acme/app/issues/3",
    quote: "its umbrella #3 waits: Blocked by #4",
    prose: true,
  };
  expect(plan.edges).toEqual([{ from: "4", to: "1", source: "depends-on", evidence }]);
});

test("an umbrella outside the plan passes on its hold while it is open", () => {
  const under = (state) => leaf([issue(1, { parent: 2 }), issue(2, { labels: ["deferred"], state })]).nodes[1].hold;
  expect([under("OPEN"), under("CLOSED")]).toEqual(["its umbrella #2: labelled deferred", undefined]);
});
