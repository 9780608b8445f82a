// Issue fields, Project fields and due dates. `discover` also checks that REST gives the same plan.
import { describe, expect, setDefaultTimeout, test } from "bun:test";
import { discover, discoverByRest, TIMEOUT_MS } from "../../../testing/discover-run.ts";

setDefaultTimeout(TIMEOUT_MS);

const THINGS = [
  { number: 1, subIssues: [5, 3, 2, 4] },
  { number: 2, fields: { Effort: "High", Priority: "Urgent", "Target date": "2026-03-01" } },
  { number: 3, stage: "On hold", board: { Priority: "P2", "Due date": "2026-04-01" } },
  { number: 4, milestone: "v2", dueOn: "2026-05-01T07:00:00Z" },
  { number: 5, board: { Priority: 1 } },
];
const READ = [
  { id: "5", priority: 1 },
  { id: "3", priority: 2, due: "2026-04-01", hold: "marked On hold" },
  { id: "2", priority: 0, due: "2026-03-01" },
  { id: "4", due: "2026-05-01" },
];

test.each([
  ["GraphQL", discover, {}],
  ["REST, from an organisation", discoverByRest, {}],
  ["REST, from a user", discoverByRest, { isUsers: true }],
])("fields and the order of sub-issues are read through %s", async (_, read, options) => {
  const { plan } = await read(THINGS, ["1"], options);
  expect(plan.nodes.filter(({ id }) => id !== "1")).toMatchObject(READ);
  expect([plan.gaps, plan.notes]).toEqual([undefined, undefined]);
});

test("an archived item's fields no longer count", async () => {
  const { plan } = await discover([{ number: 1, stage: "On hold", isArchived: true }], ["1"]);
  expect([plan.nodes[0].hold, plan.gaps]).toEqual([undefined, undefined]);
});

describe("a token that hides fields", () => {
  const refusing = (...names) => ({ failField: (_, field) => names.includes(field) && "FORBIDDEN" });
  const lacksOrg = ({ query }) =>
    query.includes("issueFieldValues") &&
    Response.json({
      errors: [
        {
          type: "INSUFFICIENT_SCOPES",
          message:
            "The 'name' field requires one of the following scopes: ['read:org'], but your token has only: ['project'].",
        },
      ],
    });

  test.each([
    ["Project", "read:project", { lacksScope: true }],
    ["issue", "read:org", { fault: lacksOrg }],
    ["issue and Project", "read:org,read:project", refusing("issueFieldValues", "projectItems")],
  ])("of %s is told once to add %s", async (what, scopes, options) => {
    const { plan } = await discover(THINGS, ["1"], options);
    const note = `the token hides ${what} fields, whose priority or status could change the pick; run "gh auth refresh -s ${scopes}", or add that scope to it`;
    expect([plan.notes, plan.gaps]).toEqual([[note], undefined]);
  });

  test("and has no scopes is told to get read access", async () => {
    const token = "github_pat_loopbackOnly";
    const { plan } = await discover(THINGS, ["1"], { token, env: { GH_TOKEN: token }, ...refusing("projectItems") });
    expect(plan.notes).toEqual([expect.stringMatching(/Project fields.*; give it read access to them$/)]);
  });

  test.each([
    ["only one issue can start", { blockedBy: [2] }],
    ["the other is done", { state: "CLOSED" }],
    ["labels rank them all", { labels: ["P1"] }],
  ])("is told nothing where %s", async (_, more) => {
    const things = [
      { number: 1, subIssues: [2, 3] },
      { number: 2, labels: more.labels },
      { number: 3, ...more },
    ];
    expect((await discover(things, ["1"], { lacksScope: true })).plan.notes).toBeUndefined();
  });
});

test("a server with no issue fields gives the rest, and no advice on the token", async () => {
  const { plan } = await discover(THINGS, ["1"], { lacks: ["Issue.issueFieldValues"] });
  expect([plan.nodes.filter(({ priority }) => priority).length, plan.gaps, plan.notes]).toEqual([
    2,
    undefined,
    undefined,
  ]);
});
