import { expect, test } from "bun:test";
import { issue, planOf, pull } from "../../../testing/saved.ts";

/** An item as `gh project item-list --format json` prints it. */
function item(number, fields) {
  const { title, url } = issue(number);
  return {
    id: `PVTI_${number}`,
    title,
    content: { type: "Issue", number, title, body: "", url, repository: "acme/app" },
    ...fields,
  };
}
const board = (...items) => ({ items, totalCount: items.length });

test("gh's list of a board gives status, priority, date, people and labels, in the board's order", () => {
  const { plan } = planOf(
    board(
      item(3, { status: "Todo", priority: "P0", "due date": "2026-03-01", assignees: ["sam"] }),
      item(1, { status: "Done" }),
      item(4, { status: "Todo", labels: ["on hold"] }),
      item(2, { status: "In Progress" }),
      item(5, { status: "Todo", "linked pull requests": [pull(9).url] }),
    ),
  );
  expect(plan.nodes).toMatchObject([
    { id: "3", status: "open", priority: 0, due: "2026-03-01", assignees: ["sam"] },
    { id: "1", status: "done" },
    { id: "4", hold: "labelled on hold" },
    { id: "2", status: "in_progress" },
    { id: "5", status: "in_progress" },
  ]);
});

test.each([[false], [true]])(
  "a board adds to the issues' own records, and their state stands (reversed: %p)",
  (isReversed) => {
    const saved = [
      [issue(1, { type: "Epic" }), issue(2, { labels: ["P1"] })],
      board(item(1, { priority: "P2" }), item(2, { status: "Done" })),
    ];
    const { nodes } = planOf(isReversed ? saved.toReversed() : saved);
    expect(nodes[1]).toMatchObject({ priority: 2, hold: "an epic with no issues under it" });
    expect(nodes[2]).toMatchObject({ priority: 1, status: "open", hold: "marked Done" });
  },
);

test.each([
  ["the MCP server", { name: "Blocked", color: "RED" }],
  ["REST", { name: { raw: "Blocked", html: "Blocked" } }],
])("a board is read from %s", (_, value) => {
  const content = { number: 1, title: "Cache", state: "open", html_url: issue(1).url };
  const fields = [
    { name: "Status", value },
    { name: "Priority", value: null },
  ];
  expect(planOf({ items: [{ id: 7, content, fields }] }).nodes[1]).toMatchObject({
    hold: "marked Blocked",
    priority: undefined,
  });
});

test("an issue that is done on only one of its boards is not finished", () => {
  const boards = ["Done", "Todo"].map((status) => board(item(1, { status })));
  expect(planOf(boards).statuses).toEqual({ 1: "open" });
});

test("a draft is work that is known by its words", () => {
  const draft = (title, status) => ({
    title,
    status,
    priority: "P1",
    content: { type: "DraftIssue", title, body: "" },
  });
  const { plan } = planOf(board(draft("Ask legal", "Todo"), item(1, {}), draft("Pick a name", "Done")));
  expect(plan.nodes).toMatchObject([
    { label: "Ask legal", kind: "box", status: "open", priority: 1, url: undefined },
    { id: "1" },
    { label: "Pick a name", kind: "box", status: "done" },
  ]);
});

test("a board that gh cut short is a gap", () => {
  const gap = "only 1 of the board's 45 items were saved; pass --limit 45 to gh";
  expect(planOf({ items: [item(1, {})], totalCount: 45 }).plan.gaps).toContain(gap);
  expect(planOf(board(item(1, {}))).warnings).not.toContain("board");
});
