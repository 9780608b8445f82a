import { describe, expect, test } from "bun:test";
import { issue, planOf, pull } from "../../testing/saved.ts";

const prOf = (more, ...others) =>
  planOf([issue(1), pull(11, { body: "Closes #1", ...more }), ...others]).nodes[1].prs[0];
const PLAIN = { id: "11", title: "Task 11" };
const by = (login, state) => ({ author: { login }, state });
const run = (conclusion, startedAt = "", name = "test") => ({ name, conclusion, startedAt });

test.each([
  [{ isDraft: true }, { draft: true }],
  [{ title: "[WIP] Cache" }, { title: "[WIP] Cache", draft: true }],
  [{ title: "Draft the guide" }, { title: "Draft the guide" }],
  [{ author: { login: "sam" } }, { author: "sam" }],
  [{ user: { login: "sam" } }, { author: "sam" }],
  [{ reviewDecision: "APPROVED" }, { review: "approved" }],
  [{ reviewDecision: "CHANGES_REQUESTED" }, { review: "changes_requested" }],
  [{ reviewDecision: "REVIEW_REQUIRED", latestReviews: [by("a", "APPROVED")] }, {}],
  [{ reviewDecision: "", latestReviews: [by("a", "APPROVED")] }, { review: "approved" }],
  [{ reviews: [by("a", "CHANGES_REQUESTED"), by("a", "APPROVED"), by("a", "COMMENTED")] }, { review: "approved" }],
  [{ reviews: [by("a", "CHANGES_REQUESTED"), by("b", "APPROVED")] }, { review: "changes_requested" }],
  [{ reviews: [by("a", "APPROVED"), by("a", "DISMISSED")] }, {}],
  [{ reviews: [by("a", "CHANGES_REQUESTED")], reviewRequests: [{ login: "a" }] }, { reviewers: ["a"] }],
  [{ reviewRequests: [{ login: "me" }, { name: "Core", slug: "acme/core" }] }, { reviewers: ["me"] }],
  [{ requested_reviewers: ["me"] }, { reviewers: ["me"] }],
  [{ statusCheckRollup: [run("SUCCESS", "", "lint"), run("FAILURE")] }, { failing: true }],
  [{ statusCheckRollup: [{ context: "ci", state: "ERROR" }] }, { failing: true }],
  [{ statusCheckRollup: [run("SUCCESS", "2026-01-02"), run("FAILURE", "2026-01-01")] }, {}],
  [{ statusCheckRollup: [run(""), run("SKIPPED", "", "lint")] }, {}],
  [{ statusCheckRollup: { state: "FAILURE" } }, { failing: true }],
  [{ mergeable: "CONFLICTING" }, { conflicts: true }],
  [{ mergeable: false }, { conflicts: true }],
  [{ mergeable_state: "dirty" }, { conflicts: true }],
  [{ mergeable: "UNKNOWN", mergeable_state: "blocked" }, {}],
  [{ labels: ["Needs rebase", "CI failed"] }, { conflicts: true, failing: true }],
  [{ reviews: [7, { state: 1 }], author: 7, statusCheckRollup: true }, {}],
])("a pull request saved with %j shows %j", (more, shown) => expect(prOf(more)).toEqual({ ...PLAIN, ...shown }));

test("reviews that were saved apart are matched by their address", () => {
  const review = { state: "APPROVED", user: { login: "a" }, html_url: `${pull(11).url}#pullrequestreview-5` };
  expect(prOf({}, review).review).toBe("approved");
});

describe("a pull request waits", () => {
  const body = "Closes #1\n\nDepends on #10";

  test.each([
    ["OPEN", true],
    ["MERGED", undefined],
    ["CLOSED", undefined],
  ])("on one that is %s: %p", (state, waits) => expect(prOf({ body }, pull(10, { state })).waits).toBe(waits));

  test("on the one below it in a stack", () => {
    expect(prOf({ baseRefName: "schema" }, pull(10, { headRefName: "schema" })).waits).toBe(true);
  });

  test("not on the issue that it is for", () => {
    const { nodes } = planOf([issue(1), pull(11, { title: "Cache (#1)", body: "Depends on #1" })]);
    expect(nodes[1].prs).toEqual([{ id: "11", title: "Cache (#1)" }]);
  });

  test("while it is held", () => expect(prOf({ labels: ["do-not-merge/hold"] }).waits).toBe(true));

  test("by its edges alone where it is a node", () => {
    const { nodes, edges } = planOf([pull(10), pull(11, { body: "Depends on #10" })]);
    expect([nodes[11].prs, edges]).toEqual([[PLAIN], ["10>11"]]);
  });
});

test("an issue lists each open pull request once, and one may serve several issues", () => {
  const prs = [
    pull(12, { title: "Both (#1)", body: "Closes #1, closes #2" }),
    pull(11, { body: "Closes #1" }),
    pull(10, { body: "Closes #1", state: "CLOSED" }),
  ];
  const { nodes } = planOf([issue(1), issue(2), ...prs]);
  expect([1, 2].map((id) => nodes[id].prs.map((pr) => pr.id))).toEqual([["11", "12"], ["12"]]);
});
