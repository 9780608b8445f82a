// Who has an issue, who is asking, and Project boards: read where the token may, and no news where it may not.
import { expect, setDefaultTimeout, test } from "bun:test";
import { discover, TIMEOUT_MS } from "../../../../testing/discover-run.ts";
import { umbrellaOf, VIEWER } from "../../../../testing/github-server.ts";

setDefaultTimeout(TIMEOUT_MS);

const THINGS = [
  { number: 1, subIssues: [2, 3, 4, 5] },
  { number: 2, stage: "In Review", assignees: ["dev-a"] },
  { number: 3, stage: "On hold" },
  { number: 4, type: "Epic" },
  { number: 5 },
  { number: 9, body: "Closes #5", updatedAt: "2020-05-01T10:00:00Z", pr: { closes: [5], isDraft: true } },
];

test("assignees, types, boards, idle pull requests and the viewer reach the plan", async () => {
  const { plan } = await discover(THINGS, ["1"]);
  expect(plan.viewer).toBe(VIEWER);
  expect(plan.nodes.slice(1)).toMatchObject([
    { status: "in_progress", assignees: ["dev-a"] },
    { hold: "marked On hold" },
    { hold: "an epic with no issues under it" },
    { note: "draft PR #9, untouched since 2020-05-01" },
  ]);
});

test("--me outranks the token's user", async () => {
  expect((await discover(THINGS, ["1", "--me", "@dev-a"])).plan.viewer).toBe("dev-a");
});

const refusesBoards = (_, field) => (field === "projectItems" ? "FORBIDDEN" : undefined);

test.each([
  ["without the Project scope", { lacksScope: true }],
  ["that is refused each board", { failField: refusesBoards }],
  ["of an app, with no user and no scope", { isApp: true, lacksScope: true }],
])("a token %s reads 60 issues in 6 requests, without noise", async (_, options) => {
  const { ids, plan, stderr, requests } = await discover(umbrellaOf(60, 6), ["1"], options);
  expect([ids.length, plan.gaps]).toEqual([62, undefined]);
  expect(stderr).not.toMatch(/warning|failed/);
  expect(requests.length).toBeLessThanOrEqual(6);
});
