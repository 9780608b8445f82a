// An organisation whose IP allow list refuses the token.
import { expect, setDefaultTimeout, test } from "bun:test";
import { runHere, TIMEOUT_MS } from "../../../testing/discover-run.ts";
import { startGitHub, TOKEN, VIEWER } from "../../../testing/github-server.ts";
import { startRest } from "../../../testing/rest-server.ts";

setDefaultTimeout(TIMEOUT_MS);

const THINGS = [
  { number: 1, subIssues: [2, 3] },
  { number: 2, labels: ["ui"], comments: ["Blocked by #3"] },
  { number: 3, labels: ["ui"], body: "Depends on other/lib#7" },
  { number: 7, repo: "other/lib", state: "CLOSED" },
];

async function read(args, refusedBy, { isPrivate = false, without = "" } = {}) {
  using github = startGitHub(THINGS, { refusedBy });
  using rest = startRest(THINGS, { refusedBy, isPrivate });
  const env = {
    GH_TOKEN: TOKEN,
    GH_REPO: "acme/app",
    GITHUB_GRAPHQL_URL: github.url,
    GITHUB_API_URL: rest.url,
    [without]: "",
  };
  return { ...(await runHere(args, { env })), asked: rest.requests };
}

test.each([[["1"]], [["--label", "ui"]]])("a public repository is read without it, for %j", async (args) => {
  const [refused, whole] = [await read(args, "acme"), await read(args)];
  expect([refused.plan.nodes, refused.plan.edges, refused.plan.gaps]).toEqual([
    whole.plan.nodes,
    whole.plan.edges,
    undefined,
  ]);
  expect(refused.stderr).toContain("refused the token for acme/app; trying REST without it");
});

test("the plan still knows who is asking", async () => {
  expect((await read(["1"], "acme")).plan.viewer).toBe(VIEWER);
});

test.each(["", "GITHUB_GRAPHQL_URL"])("so is a prerequisite in another organisation (without %p)", async (without) => {
  const { statuses, plan, asked } = await read(["1"], "other", { without });
  expect([statuses["other/lib#7"], plan.gaps]).toEqual(["done", undefined]);
  expect(asked.filter(({ authorization }) => !authorization).map(({ path }) => path)).toEqual([
    "/repos/other/lib/issues/7",
  ]);
});

test("a private repository is an error that gives the refusal", async () => {
  const { code, stderr } = await read(["1"], "acme", { isPrivate: true });
  expect(code).toBe(3);
  expect(stderr.slice(stderr.indexOf("plan-dag-discover:"))).toContain("IP allow list");
});

test("a private prerequisite stays unread, for the reason that the token was given", async () => {
  const { plan, stderr } = await read(["1"], "other", { isPrivate: true });
  expect(plan.nodes.find(({ id }) => id === "other/lib#7").unread).toBe(true);
  expect(stderr).toMatch(/other\/lib#7 could not be read \(.*IP allow list/);
});

test("REST is not tried where only GraphQL's endpoint was named", async () => {
  const { code, asked } = await read(["1"], "acme", { without: "GITHUB_API_URL" });
  expect([code, asked]).toEqual([3, []]);
});
