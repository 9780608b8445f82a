// A list that comes in pages may have been saved only in part.
import { expect, test } from "bun:test";
import { issue, planOf } from "../../../testing/saved.ts";

const range = (from, count) => Array.from({ length: count }, (_, i) => from + i);
const comment = (id, more) => ({
  body: id === 35 ? "Blocked by #3" : "Agreed.",
  html_url: `${issue(2).url}#issuecomment-${id}`,
  ...more,
});
const page = (from, count) => range(from, count).map((id) => comment(id));
const saved = (comments, more) => [
  issue(1, { subIssues: [2, 3] }),
  issue(2, { comments: 35, ...more }),
  issue(3),
  comments,
];
const GAP = "not all comments of #2 (30 of 35) were saved, and the rest may name a blocker; save every page";

test.each([
  ["one page", saved(page(1, 30))],
  ["one page twice", saved([...page(1, 30), ...page(1, 30)])],
  ["one page in a second record", saved(issue(2, { comments: page(1, 30) }))],
  ["one page of a GraphQL list", saved([], { comments: { totalCount: 35, nodes: page(1, 30) } })],
])("%s of comments is a gap, and a note on work that could be picked", (_, records) => {
  const { plan, nodes } = planOf(records, { references: [1] });
  expect(plan.gaps).toContain(GAP);
  expect([nodes[2].note, nodes[3].note]).toEqual([
    "only 30 of its 35 comments were read, so it may be blocked",
    undefined,
  ]);
});

test("every page gives the blocker, and no gap, though a comment is hidden", () => {
  const { warnings, edges } = planOf(saved([comment(1, { isMinimized: true }), ...page(2, 34)]));
  expect(edges).toContain("3>2");
  expect(warnings).not.toContain("comments");
});

test("missing comments of finished work, or of work outside the plan, are no gap", () => {
  expect(planOf(saved(page(1, 30), { state: "CLOSED" })).plan.gaps).not.toContain(GAP);
  expect(planOf(saved(page(1, 30)), { references: [3] }).plan.gaps).not.toContain(GAP);
});

test("sub-issues in pages keep their order, and those not saved are a gap", () => {
  const parent = (subIssues) => issue(1, { subIssues, sub_issues_summary: { total: 3 } });
  const children = range(2, 3).map((number) => issue(number));
  const whole = planOf([parent([4, 2]), parent([3]), children], { references: [1] });
  expect(whole.plan.nodes.map(({ id }) => id).filter((id) => id !== "1")).toEqual(["4", "2", "3"]);
  expect(whole.warnings).not.toContain("sub-issues of #1");
  expect(planOf([parent([4, 2]), children], { references: [1] }).warnings).toContain("1 of the sub-issues of #1");
});

test("a list of sub-issues that says more follow is a gap", () => {
  const subIssues = { nodes: [2], pageInfo: { hasNextPage: true } };
  expect(planOf([issue(1, { subIssues }), issue(2)]).warnings).toContain("sub-issues of #1 could not be read");
});
