// How few requests REST takes, and what it does when there are too few.
import { describe, expect, setDefaultTimeout, test } from "bun:test";
import { discoverByRest, TIMEOUT_MS } from "../../../../testing/discover-run.ts";
import { umbrellaOf } from "../../../../testing/github-server.ts";

setDefaultTimeout(TIMEOUT_MS);

const NO_TOKEN = { env: { GH_TOKEN: "" } };
const range = (from, count) => Array.from({ length: count }, (_, i) => from + i);
const plainIssues = (numbers) => numbers.map((number) => ({ number }));
const pathsOf = (requests) => requests.map(({ path }) => path.replace(/^\/repos\/acme\/app\/|\?.*/g, ""));
const PLAN = [{ number: 1, subIssues: [2, 3] }, { number: 2, blockedBy: [3] }, { number: 3 }];

test("a count of 0 saves its request, and a listed record is not asked for again", async () => {
  const { requests, plan } = await discoverByRest(PLAN, ["1"], NO_TOKEN);
  const parts = ["1", "1/sub_issues", "1/timeline", "2/dependencies/blocked_by", "2/timeline", "3/timeline"];
  expect(pathsOf(requests).sort()).toEqual([...parts.map((part) => `issues/${part}`), "pulls"]);
  expect([plan.gaps, plan.viewer, requests.some(({ authorization }) => authorization)]).toEqual([
    undefined,
    undefined,
    false,
  ]);
});

describe("with no token", () => {
  test("60 issues get every node, edge and status, a gap, and leave enough to ask again", async () => {
    const things = umbrellaOf(60, 6);
    const whole = await discoverByRest(things, ["1"]);
    const first = await discoverByRest(things, ["1"], NO_TOKEN);
    const second = await discoverByRest(things, ["1"], { ...NO_TOKEN, remaining: 60 - first.requests.length });
    for (const { plan } of [first, second]) {
      expect([plan.nodes, plan.edges]).toEqual([whole.plan.nodes, whole.plan.edges]);
      expect(plan.gaps[0]).toMatch(/not all mentions.* of #\d+.* only 60 requests an hour/);
    }
    expect([whole.plan.gaps, whole.requests.length, first.requests.length]).toEqual([undefined, 105, 40]);
    expect(first.stderr).toContain('Set GH_TOKEN or run "gh auth login"');
  });

  test("a long task list is read from the pages that hold it, across gaps in the numbers", async () => {
    const tasks = range(400, 80).map((n) => n * 2);
    const body = tasks.map((number) => `- [ ] #${number}`).join("\n");
    const things = [{ number: 1, body }, ...plainIssues(range(1, 900).map((n) => n * 2))];
    const { plan, requests } = await discoverByRest(things, ["1"], NO_TOKEN);
    expect(plan.nodes.filter(({ hold }) => !hold)).toHaveLength(81);
    expect(pathsOf(requests).filter((path) => /^issues\/\d+$/.test(path))).toEqual(["issues/1", "issues/800"]);
  });

  test("the open list and the newest comments stand in for timelines", async () => {
    const things = [
      { number: 1, subIssues: range(2, 20) },
      ...range(2, 20).map((number) => ({
        number,
        comments: ["Depends on #2", `No longer blocked by #${(number % 2) + 2}`],
      })),
      { number: 30, body: "Blocks #20" },
      { number: 31, body: "Closes #21", pr: { closes: [21] } },
    ];
    const whole = await discoverByRest(things, ["1"]);
    const { edges, statuses } = await discoverByRest(things, ["1"], { ...NO_TOKEN, remaining: 5 });
    expect([edges, statuses]).toEqual([whole.edges, whole.statuses]);
    expect([edges.includes("30>20"), edges.includes("2>5"), edges.includes("2>4")]).toEqual([true, true, false]);
  });

  test("in a repository too large to list, the open pull requests still tell what is taken", async () => {
    const fix = { number: 50, body: "Closes #3", pr: { closes: [3] } };
    const things = [{ number: 1, subIssues: range(2, 20) }, ...plainIssues([...range(2, 20), ...range(100, 300)]), fix];
    const { statuses } = await discoverByRest(things, ["1"], { ...NO_TOKEN, remaining: 7 });
    expect(statuses[3]).toBe("in_progress");
  });

  test("what was not read is never offered or called done, and nothing is waited for", async () => {
    const things = [
      { number: 1, subIssues: [2, 3, 4] },
      { number: 2, blockedBy: [5] },
      { number: 3, body: "Depends on #6", comments: ["On hold until March."] },
      { number: 4, subIssues: [7] },
      ...plainIssues([5, 6, 7]),
    ];
    const { plan, stderr, requests } = await discoverByRest(things, ["1"], { ...NO_TOKEN, remaining: 2, resetIn: 20 });
    const holds = Object.fromEntries(plan.nodes.map(({ id, hold }) => [id, hold]));
    expect(holds).toMatchObject({
      "2-blocker": "could not be read",
      4: "its sub-issues could not be read",
      6: "could not be read",
    });
    expect(plan.gaps.join("\n")).toContain("comments of #3");
    expect([requests.length, stderr.includes("waiting")]).toEqual([2, false]);
  });

  test("a merge whose base could not be read finishes no issue", async () => {
    const things = [{ number: 1 }, { number: 2, body: "Closes #1", state: "MERGED", pr: { base: "release-2" } }];
    const { statuses, plan } = await discoverByRest(things, ["1"], { ...NO_TOKEN, remaining: 2 });
    expect(statuses).toEqual({ 1: "open" });
    expect(plan.gaps[0]).toContain("branches of #2");
  });

  test("a label's list that is cut short keeps the newest, with a gap", async () => {
    const things = range(1, 130).map((number) => ({ number, labels: ["ui"] }));
    const { ids, plan } = await discoverByRest(things, ["--label", "ui"], { ...NO_TOKEN, remaining: 1 });
    expect([ids.length, ids[0]]).toEqual([100, "31"]);
    expect(plan.gaps[0]).toContain("not all matches of acme/app");
  });

  test.each([[["1"]], [["--label", "ui"]]])("and none left, %j exits 3 with both ways out", async (args) => {
    const { code, stderr, requests } = await discoverByRest(PLAN, args, { ...NO_TOKEN, remaining: 0 });
    expect([code, requests.length]).toEqual([3, 1]);
    expect(stderr).toMatch(/Set GH_TOKEN.*lifts in 5\d min[\s\S]*MCP/);
  });
});

describe("with a token", () => {
  test("a limit that lifts soon is waited out once, for all the requests under way", async () => {
    const things = [{ number: 1, subIssues: range(2, 8) }, ...plainIssues(range(2, 8))];
    const headers = { "retry-after": "1" };
    const fault = (_, index) => index >= 5 && index < 9 && new Response("", { status: 429, headers });
    const { plan, stderr } = await discoverByRest(things, ["1", "--max-wait", "1"], { fault });
    expect([plan.gaps, stderr.match(/waiting/g).length]).toEqual([undefined, 1]);
  });

  test("an hour that ends soon is waited for, and one that does not leaves gaps", async () => {
    expect((await discoverByRest(PLAN, ["1"], { remaining: 3, resetIn: 1 })).plan.gaps).toBeUndefined();
    const { plan, stderr } = await discoverByRest(PLAN, ["1"], { remaining: 3 });
    expect(plan.gaps[0]).toContain("rate limit");
    expect(stderr).toMatch(/--max-wait \d{4}/);
  });
});
