import { expect, test } from "bun:test";
import { issue, planOf, pull } from "../../../testing/saved.ts";
import { GH_FIELDS } from "./read.ts";

/** A record with every field that the documented gh command asks for. */
const whole = (number, more = {}) => ({
  ...Object.fromEntries(GH_FIELDS.split(",").map((field) => [field, null])),
  ...issue(number, more),
});
const without = (record, ...keys) => Object.fromEntries(Object.entries(record).filter(([key]) => !keys.includes(key)));

test("the documented fields leave no gap", () => {
  expect(planOf([whole(1), whole(2, { state: "CLOSED" })]).plan.gaps).toBeUndefined();
});

test.each([
  [[without(whole(1), "comments", "blockedBy")], "not read: blockers, comments"],
  [[whole(1), without(whole(2), "subIssues")], "not read: sub-issues of #2"],
  [[whole(1), whole(2, { comments: 3 })], "not read: comments of #2"],
  [[without(whole(1), "state")], "no state was saved for #1, so finished work may show as open"],
  [
    [without(whole(1, { state: "CLOSED" }), "stateReason")],
    "no close reason was saved for #1, so dropped work may count as done",
  ],
  [
    [whole(1, { subIssues: { nodes: [], totalCount: 2 } })],
    "the plan is incomplete: 2 of the sub-issues of #1 could not be read",
  ],
  [
    [whole(1, { body: "Needs #2" }), whole(2, { state: "CLOSED", stateReason: "NOT_PLANNED" })],
    "#1 waited on #2, which was closed as not planned",
  ],
])("file %# has its gap", (saved, gap) => {
  expect(planOf(saved).plan.gaps).toEqual([gap]);
});

test("a dropped child, or what done work lacks, is no gap", () => {
  const dropped = whole(2, { state: "CLOSED", stateReason: "NOT_PLANNED" });
  const saved = [whole(1, { subIssues: [2, 3] }), dropped, without(whole(3, { state: "CLOSED" }), "blockedBy")];
  expect(planOf(saved, { references: [1] }).plan.gaps).toBeUndefined();
});

test("a closed pull request is not called unmerged when its record cannot tell", () => {
  const { statuses, plan } = planOf([whole(1, { body: "Needs #2" }), pull(2, { state: "closed" })]);
  expect(statuses).toEqual({ 1: "open", 2: "done" });
  expect(plan.gaps.join()).toContain("no close reason was saved for #2");
});

test("records with no URL and no repository keep their numbers, and get no invented address", () => {
  const { plan } = planOf([
    { number: 1, title: "A", body: "Depends on #2" },
    { number: 2, title: "B" },
  ]);
  expect(plan.nodes).toEqual([
    { id: "1", label: "A", status: "open" },
    { id: "2", label: "B", status: "open" },
  ]);
  expect([plan.edges[0].evidence.url, plan.title]).toEqual(["#1", undefined]);
});
