// Which API a run speaks, and to whom. The default endpoints are only computed here, never asked.
import { describe, expect, setDefaultTimeout, test } from "bun:test";
import { bareEnv, discover, discoverByRest, run, runHere, scratch, TIMEOUT_MS } from "../../../testing/discover-run.ts";
import { startGitHub } from "../../../testing/github-server.ts";
import { TOKEN } from "../../../testing/github-things.ts";
import { startRest } from "../../../testing/rest-server.ts";
import { apisOf, endpointOf } from "../hosts.ts";

setDefaultTimeout(TIMEOUT_MS);

const PLAN = [{ number: 300, subIssues: [301] }, { number: 301 }];
const refusing = (status) => () => Response.json({ message: "Use REST instead." }, { status });

function checkout(branch, remotes) {
  const folder = scratch();
  const git = (...args) => Bun.spawnSync(["git", ...args], { cwd: folder.path, env: bareEnv(folder.path) });
  git("init", "--initial-branch", branch);
  for (const [name, url] of Object.entries(remotes)) git("remote", "add", name, url);
  return folder;
}

describe("endpoints", () => {
  const [graphql, rest] = ["https://mirror.example/graphql", "https://mirror.example/v3"];
  const actions = { GITHUB_GRAPHQL_URL: "https://api.github.com/graphql", GITHUB_API_URL: "https://api.github.com" };
  const tried = (host, env, hasToken) => apisOf(host, env, hasToken).map((api) => endpointOf(host, env, api));

  test.each([
    ["github.com", {}, Object.values(actions), [actions.GITHUB_API_URL]],
    ["github.com", actions, Object.values(actions), [actions.GITHUB_API_URL]],
    ["github.com", { GITHUB_API_URL: "https://api.github.com/" }, Object.values(actions), [actions.GITHUB_API_URL]],
    ["github.com", { GITHUB_GRAPHQL_URL: graphql }, [graphql], []],
    ["github.com", { GITHUB_API_URL: `${rest}/` }, [rest], [rest]],
    ["a.ghe.com", {}, ["https://api.a.ghe.com/graphql", "https://api.a.ghe.com"], ["https://api.a.ghe.com"]],
    ["g.example", {}, ["https://g.example/api/graphql", "https://g.example/api/v3"], ["https://g.example/api/v3"]],
  ])("%s with %j", (host, env, withToken, without) => {
    expect([tried(host, env, true), tried(host, env, false)]).toEqual([withToken, without]);
  });

  test("that Actions sets for github.com get no other host's token", () => {
    expect(() => tried("g.example", actions, true)).toThrow("Unset it to read from g.example");
  });

  test("that are no address are named", () => {
    expect(() => tried("github.com", { GITHUB_API_URL: "api" }, false)).toThrow("GITHUB_API_URL does not make");
  });
});

describe("with both endpoints", () => {
  async function both(graphqlOptions, restOptions, env = {}) {
    using github = startGitHub(PLAN, graphqlOptions);
    using rest = startRest(PLAN, restOptions);
    const endpoints = { GITHUB_GRAPHQL_URL: github.url, GITHUB_API_URL: rest.url };
    const result = await runHere(["acme/app#300"], { env: { ...endpoints, GH_TOKEN: TOKEN, ...env } });
    return { ...result, asked: [github, rest].map(({ requests }) => requests.length > 0) };
  }
  const spent = () => Response.json({ errors: [{ type: "RATE_LIMITED" }] }, { headers: { "retry-after": "3000" } });

  test.each([
    ["a token takes GraphQL alone", {}, {}, [true, false]],
    ["no token takes REST alone", {}, { GH_TOKEN: "" }, [false, true]],
    ["HTTP 403 turns to REST", { fault: refusing(403) }, {}, [true, true]],
    ["so does HTTP 404", { fault: refusing(404) }, {}, [true, true]],
    ["so does a limit that is met midway", { fault: (_, index) => index > 0 && spent() }, {}, [true, true]],
  ])("%s", async (_, options, env, expected) => {
    const { edges, plan, asked } = await both(options, {}, env);
    expect([edges, plan.gaps, asked]).toEqual([["301>300"], undefined, expected]);
  });

  test("when REST fails too, both reasons and the MCP route are given", async () => {
    const { code, stderr } = await both({ fault: refusing(403) }, { fault: () => new Response("", { status: 403 }) });
    expect(code).toBe(3);
    expect(stderr).toMatch(/Use REST instead[\s\S]*cannot read acme\/app#300: HTTP 403[\s\S]*MCP.*--from/);
  });
});

test("with only GITHUB_GRAPHQL_URL, a refusal is the end, even where the same server has REST", async () => {
  using cloud = startRest(PLAN, { isCloudProxy: true });
  const env = { GITHUB_GRAPHQL_URL: `${cloud.url}/graphql`, GH_TOKEN: TOKEN };
  const { code, stderr } = await runHere(["acme/app#300"], { env });
  expect([code, cloud.requests.map(({ path }) => path)]).toEqual([3, ["/graphql"]]);
  expect(stderr).toContain("MCP");
});

test.each([[["300"]], [[]]])("in Claude Code's cloud, %j finds the repository behind the git proxy", async (args) => {
  using cloud = startRest(PLAN, { isCloudProxy: true });
  using repo = checkout("claude/issue-300-checkout", { origin: `${cloud.url.replace("//", "//proxy@")}/git/acme/app` });
  const env = { GITHUB_GRAPHQL_URL: `${cloud.url}/graphql`, GITHUB_API_URL: cloud.url, GH_TOKEN: TOKEN };
  const { edges, plan } = await run(args, { env, cwd: repo.path });
  expect([edges, plan.nodes[0].url]).toEqual([["301>300"], "https://github.com/acme/app/issues/300"]);
});

test("REST finds the branch's pull request in the user's fork, and not a stranger's", async () => {
  const pull = (number, closed, fork) => ({
    number,
    body: `Closes #${closed}`,
    pr: { head: "login", closes: [closed], fork },
  });
  const things = [...PLAN, pull(400, 301, "me"), pull(401, 300, "stranger")];
  using repo = checkout("login", { origin: "git@github.com:me/app", upstream: "git@github.com:acme/app" });
  const { statuses } = await discoverByRest(things, [], { cwd: repo.path, env: { GH_REPO: "" } });
  expect(statuses).toEqual({ 301: "in_progress" });
});

test("REST says so when the branch's pull request was linked to its issue by hand", async () => {
  using repo = checkout("301-login", { origin: "git@github.com:acme/app" });
  const things = [...PLAN, { number: 400, pr: { head: "301-login", closes: [300] } }];
  const { plan } = await discoverByRest(things, [], { cwd: repo.path });
  expect([plan.close, plan.gaps.at(-1)]).toEqual(["301", expect.stringContaining("issues linked by hand to #400")]);
});

test("a fine-grained token without Contents gets no warning", async () => {
  const things = [
    { number: 1, subIssues: [2, 3] },
    { number: 2, state: "CLOSED", events: [{ type: "ClosedEvent", other: 8, viaCommit: true }] },
    { number: 3, body: "Depends on #9" },
    { number: 8, state: "MERGED", pr: {} },
    { number: 9, body: "Closes #3", pr: { closes: [3] } },
  ];
  const [whole, without] = [await discover(things, ["1"]), await discover(things, ["1"], { lacksContents: true })];
  expect([without.plan, without.requests.length]).toEqual([whole.plan, whole.requests.length]);
  expect(without.stderr).not.toContain("warning");
});
