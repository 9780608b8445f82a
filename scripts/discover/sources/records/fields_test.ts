import { expect, test } from "bun:test";
import { issue, planOf } from "../../../testing/saved.ts";

const nodeOf = (more) => planOf([issue(1, more)]).nodes[1];
const own = (values) => ({ field_values: Object.entries(values).map(([field, value]) => ({ field, value })) });

test.each([
  ["the MCP server", own({ Effort: "Low", Priority: "High" })],
  ["GraphQL", { issueFieldValues: { nodes: [null, { field: { name: "Priority" }, name: "High" }] } }],
  [
    "REST",
    { issue_field_values: [{ issue_field_name: "Priority", value: 9, single_select_option: { name: "High" } }] },
  ],
  ["a board, by name", { projectItems: [{ priority: { name: "High" } }] }],
  [
    "a board, listed",
    { projectItems: { nodes: [{ fieldValues: { nodes: [{ name: "High", field: { name: "Priority" } }] } }] } },
  ],
])("a priority is read from %s", (_, more) => expect(nodeOf(more).priority).toBe(1));

test.each([
  ["🌋 Urgent", 0],
  ["P2", 2],
  ["1 - High", 1],
  [3, 3],
  ["Must have", 1],
  ["Low", 3],
  ["No priority", undefined],
])("the priority %p is %p", (Priority, rank) => expect(nodeOf(own({ Priority })).priority).toBe(rank));

test("the issue's field outranks a board's, and both outrank a label", () => {
  const [labels, projectItems] = [["P0"], [{ priority: "P2" }]];
  expect(nodeOf({ labels, projectItems, ...own({ Priority: "Low" }) }).priority).toBe(3);
  expect(nodeOf({ labels, projectItems }).priority).toBe(2);
  expect(nodeOf({ labels, ...own({ Priority: "Unsorted" }) }).priority).toBe(0);
});

test("a status field starts or holds its issue", () => {
  expect(nodeOf(own({ Status: "In progress" })).status).toBe("in_progress");
  expect(nodeOf(own({ Status: "Blocked" })).hold).toBe("marked Blocked");
});

test.each([
  [own({ "Start date": "2026-01-01", "Target date": "2026-03-01" }), "2026-03-01"],
  [{ milestone: { title: "v2", dueOn: "2026-04-01T00:00:00Z" } }, "2026-04-01"],
  [{ milestone: { title: "v2", due_on: "2026-04-01T07:00:00Z" } }, "2026-04-01"],
  [{ milestone: { title: "v2", dueOn: "2026-04-01T00:00:00Z" }, ...own({ Due: "2026-05-01" }) }, "2026-05-01"],
  [{ milestone: { title: "v2", dueOn: "0001-01-01T00:00:00Z" } }, undefined],
  [own({ Deadline: "soon", "Start date": "2026-01-01" }), undefined],
])("%j is due on %p", (more, due) => expect(nodeOf(more).due).toBe(due));
