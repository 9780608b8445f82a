// Paging, and every way that GitHub fails: the plan is whole, or says that it is not, or is not printed.
import { describe, expect, setDefaultTimeout, test } from "bun:test";
import { rateLimitWait } from "../../../../plan-dag-discover.ts";
import { discover, run, TIMEOUT_MS } from "../../../../testing/discover-run.ts";
import { startGitHub, TOKEN } from "../../../../testing/github-server.ts";

setDefaultTimeout(TIMEOUT_MS);

const range = (from, count) => Array.from({ length: count }, (_, i) => from + i);
const plainIssues = (numbers) => numbers.map((number) => ({ number }));
const PLAN = [{ number: 1, subIssues: range(2, 8) }, { number: 2, blockedBy: [3] }, ...plainIssues(range(3, 7))];
const WHOLE = ["2>1", "3>1", "3>2", "4>1", "5>1", "6>1", "7>1", "8>1", "9>1"];

const once = (respond) => ({ fault: (_, index) => (index === 1 ? respond() : undefined) });
const inSeconds = (seconds) => `${Math.floor(Date.now() / 1000) + seconds}`;
const spent = (seconds) => ({ "x-ratelimit-remaining": "0", "x-ratelimit-reset": inSeconds(seconds) });
const limited = (error, headers) => Response.json({ errors: [{ message: "limit", ...error }] }, { headers });
const SECONDARY = "You have exceeded a secondary rate limit.";

describe("the test server", () => {
  const nested = "comments(first: 100) { nodes { reactions(first: 100) { nodes { id } } } }";
  test.each([
    ["issues { nodes { id } }", "needs a first or last"],
    ["issues(first: 101) { nodes { id } }", "needs a first or last"],
    [`issues(first: 100) { nodes { ${nested} } }`, "possible nodes"],
    ["nonsense", "doesn't exist on type 'Repository'"],
  ])("refuses %s", async (selection, reason) => {
    using github = startGitHub(PLAN);
    const body = JSON.stringify({ query: `{ repository(owner: "acme", name: "app") { ${selection} } }` });
    const response = await fetch(github.url, { method: "POST", body, headers: { authorization: `Bearer ${TOKEN}` } });
    expect((await response.json()).errors[0].message).toContain(reason);
  });
});

describe("paging", () => {
  test("follows every list of an issue to its end", async () => {
    const things = [
      {
        number: 1,
        subIssues: range(1000, 105),
        blockedBy: range(2000, 101),
        labels: [...range(0, 100).map((n) => `area-${n}`), "P2"],
        comments: [...range(0, 230).map(() => "+1"), "Depends on #2"],
      },
      ...plainIssues([2, ...range(1000, 105), ...range(2000, 101)]),
      ...range(3000, 110).map((number) => ({ number, body: "See #1", pr: {} })),
      { number: 4000, body: "Part of #1" },
    ];
    const { edges, plan, stderr } = await discover(things, ["1"]);
    expect(edges).toHaveLength(105 + 101 + 2);
    expect(plan.nodes[0].priority).toBe(2);
    expect(stderr).not.toContain("warning");
  });

  test("follows a label's list to its end, asking smaller after a fault", async () => {
    const things = range(1, 130).map((number) => ({ number, labels: ["ui"] }));
    const fault = ({ variables }) => (variables.first > 50 ? new Response("", { status: 502 }) : undefined);
    expect((await discover(things, ["--label", "ui"], { fault })).ids).toHaveLength(130);
  });
});

describe("a rate limit", () => {
  test.each([
    ["RATE_LIMITED as HTTP 200", () => limited({ type: "RATE_LIMITED" }, spent(1))],
    ["RATE_LIMIT as HTTP 200", () => limited({ type: "RATE_LIMIT" }, { ...spent(1), "x-ratelimit-remaining": "9" })],
    ["a secondary one as HTTP 200", () => limited({ message: SECONDARY }, { "retry-after": "1" })],
    ["HTTP 403", () => Response.json({ message: SECONDARY }, { status: 403, headers: { "retry-after": "1" } })],
    ["HTTP 429", () => new Response("", { status: 429, headers: { "retry-after": "1" } })],
  ])("is waited out: %s", async (_, respond) => {
    const { edges, stderr } = await discover(PLAN, ["1"], once(respond));
    expect(edges).toEqual(WHOLE);
    expect(stderr).toContain("rate limited; waiting 1 s");
  });

  test("that is too long to wait for ends the run at once", async () => {
    const fault = once(() => limited({ type: "RATE_LIMITED" }, spent(3000)));
    const { code, stdout, stderr, requests } = await discover(PLAN, ["1"], fault);
    expect([code, stdout, requests.length]).toEqual([3, "", 2]);
    expect(stderr).toMatch(/lifts in \d{4} s.*--max-wait/);
  });

  test("that never lifts ends the run after a few tries", async () => {
    const fault = () => limited({ message: SECONDARY }, { "retry-after": "0" });
    const { code, requests } = await discover(PLAN, ["1"], { fault });
    expect([code, requests.length]).toEqual([3, 4]);
  });

  test("counts all its waits against --max-wait", async () => {
    const fault = () => limited({ message: SECONDARY }, { "retry-after": "1" });
    const { code, requests } = await discover(PLAN, ["1", "--max-wait", "1"], { fault });
    expect([code, requests.length]).toEqual([3, 2]);
  });

  test("without a time waits a minute, then longer", () => {
    const answer = { errors: [{ message: SECONDARY }] };
    const headers = new Headers({ "x-ratelimit-remaining": "40", "x-ratelimit-reset": inSeconds(3000) });
    expect([1, 2].map((tries) => rateLimitWait(200, headers, answer, tries))).toEqual([60, 120]);
  });

  test("is not seen in the answer that spends the last point", () => {
    expect(rateLimitWait(200, new Headers(spent(3000)), { data: {}, errors: [] }, 1)).toBeUndefined();
  });
});

describe("a server fault", () => {
  test.each([502, 504])("HTTP %d is retried smaller", async (status) => {
    const fault = ({ items }) => (items > 2 ? new Response("<html>", { status }) : undefined);
    const { edges, requests } = await discover(PLAN, ["1"], { fault });
    expect(edges).toEqual(WHOLE);
    expect(requests.map(({ items }) => items)).toEqual([1, 8, 4, 2, 2, 2, 2]);
  });

  test("on a single issue is retried with shorter pages", async () => {
    const fault = ({ query }) => (query.includes("first: 100") ? new Response("", { status: 504 }) : undefined);
    expect((await discover([{ number: 1, body: "Needs #2" }, { number: 2 }], ["1"], { fault })).edges).toEqual(["2>1"]);
  });

  test.each([
    ["a timeout in the body", () => Response.json({ data: null, errors: [{ message: "Something went wrong" }] })],
    ["a cut-off body", () => new Response('{"data": {"i0"')],
    ["an empty answer", () => Response.json({ data: {} })],
    ["data that an error without a path spoils", () => Response.json({ data: {}, errors: [{ message: "timeout" }] })],
  ])("is retried: %s", async (_, respond) => {
    expect((await discover(PLAN, ["1"], once(respond))).edges).toEqual(WHOLE);
  });

  test("that lasts prints no plan", async () => {
    const fault = (_, index) => (index > 0 ? new Response("", { status: 502 }) : undefined);
    const { code, stdout, stderr, requests } = await discover(PLAN, ["1"], { fault });
    expect([code, stdout, requests.length]).toEqual([3, "", 8]);
    expect(stderr).toContain("GitHub could not answer (HTTP 502)");
  });

  test("that closes the connection is an environment failure", async () => {
    using server = Bun.listen({ hostname: "127.0.0.1", port: 0, socket: { data: (socket) => socket.end() } });
    const env = { GITHUB_GRAPHQL_URL: `http://127.0.0.1:${server.port}/graphql`, GH_TOKEN: TOKEN };
    const { code, stderr } = await run(["acme/app#1"], { env });
    expect(code).toBe(3);
    expect(stderr).toContain(`cannot reach 127.0.0.1:${server.port}`);
  });
});

describe("partial data", () => {
  test("from a query that was too heavy is asked for again", async () => {
    const failField = (_, field, { items }) => (field === "blockedBy" && items > 4 ? "RESOURCE_LIMITS_EXCEEDED" : "");
    const { edges, stderr } = await discover(PLAN, ["1"], { failField });
    expect(edges).toEqual(WHOLE);
    expect(stderr).not.toContain("warning");
  });

  test.each(["FORBIDDEN", "INTERNAL"])("that stays %s costs one field, with a warning", async (type) => {
    const failField = (number, field) => (number === 2 && field === "comments" ? type : "");
    const { edges, plan, stderr } = await discover(PLAN, ["1"], { failField });
    expect(edges).toEqual(WHOLE);
    expect(plan.nodes[1].label).toBe("Task 2");
    expect(stderr).toContain("warning: the plan may be incomplete: not all comments of acme/app#2 could be read");
  });

  test("for the umbrella itself is an environment failure", async () => {
    const failField = (_, field) => (field === "title" ? "INTERNAL" : "");
    const { code, stdout } = await discover(PLAN, ["1"], { failField });
    expect([code, stdout]).toEqual([3, ""]);
  });

  test.each(["null", "omitted"])("with %s nodes leaves the blocked issue blocked", async (secret) => {
    const things = [
      { number: 1, subIssues: [2, 3] },
      { number: 2, blockedBy: [4], body: "Depends on #5" },
      ...[3, 4].map((number) => ({ number, secret })),
      { number: 5, state: "CLOSED" },
    ];
    const { edges, statuses, stderr } = await discover(things, ["1"]);
    expect(edges).toEqual(["2>1", "5>2", "2-blocker>2"]);
    expect(statuses["2-blocker"]).toBe("open");
    expect(stderr).toContain("the plan is incomplete: 1 of the sub-issues of #1 could not be read");
    expect(stderr).toContain("#2 has 1 blocker that could not be read");
  });

  test("keeps a prerequisite that cannot be read as an open node", async () => {
    const { statuses, stderr } = await discover([{ number: 1, body: "Depends on #404 and acme/private#7" }], ["1"]);
    expect(statuses).toEqual({ 1: "open", 404: "open", "acme/private#7": "open" });
    expect(stderr).toContain("warning: acme/private#7 could not be read (Could not resolve to a Repository");
  });
});

describe("an older Enterprise server", () => {
  const newer = ["blockedBy", "issueDependenciesSummary", "duplicateOf"].map((field) => `Issue.${field}`);
  const subIssues = ["subIssues", "subIssuesSummary", "parent"].map((field) => `Issue.${field}`);
  const things = [{ number: 1, subIssues: [2], body: "- [ ] #3" }, { number: 2, blockedBy: [3] }, { number: 3 }];

  test("without dependencies costs one more request and a warning", async () => {
    const { edges, stderr, requests } = await discover(things, ["1"], { lacks: [...newer, "PullRequest.stack"] });
    expect([edges, requests.length]).toEqual([["2>1", "3>1"], 3]);
    expect(stderr).toContain("warning: this server does not offer blocked-by links");
  });

  test("without reasons for closing says so", async () => {
    const { edges, stderr } = await discover(things, ["1"], { lacks: ["Issue.stateReason"] });
    expect(edges).toHaveLength(3);
    expect(stderr).toContain("does not offer reasons for closing");
  });

  test("without sub-issues still gives the task list", async () => {
    const { edges, stderr } = await discover(things, ["1"], { lacks: [...newer, ...subIssues] });
    expect(edges).toEqual(["3>1"]);
    expect(stderr).toContain("does not offer sub-issues, blocked-by links");
  });
});

describe("the token", () => {
  test("is not printed when the server or an issue repeats it", async () => {
    const fault = () => Response.json({ message: `${"x".repeat(140)} ${TOKEN} is blocked` }, { status: 403 });
    const refused = await discover(PLAN, ["1"], { fault });
    const leaked = await discover([{ number: 1, title: `Rotate ${TOKEN}` }], ["1"]);
    expect(refused.code).toBe(3);
    expect(refused.stderr).not.toContain(TOKEN.slice(0, 12));
    expect(leaked.plan.nodes[0].label).toBe("Rotate [token]");
  });

  test("goes neither to a host that an issue names nor through a redirect", async () => {
    using other = startGitHub(PLAN);
    const address = `${new URL(other.url).origin}/acme/app/issues/2`;
    const named = await discover([{ number: 1, body: `Depends on ${address}` }, { number: 2 }], ["1"]);
    const redirected = await discover(PLAN, ["1"], { fault: () => Response.redirect(other.url, 307) });
    expect(named.edges).toEqual([]);
    expect(named.stderr).toContain(`unsure: #1 says "Depends on ${address}"`);
    expect([redirected.code, other.requests]).toEqual([3, []]);
  });

  test("that is refused is not tried again", async () => {
    const { code, stderr, requests } = await discover(PLAN, ["1"], { env: { GH_TOKEN: "ghp_expired0123" } });
    expect([code, requests.length]).toEqual([3, 1]);
    expect(stderr).toContain("refused the token");
  });
});
