// Paging, redirects, faults, and what REST cannot tell.
import { describe, expect, setDefaultTimeout, test } from "bun:test";
import { discoverByRest, TIMEOUT_MS } from "../../../../testing/discover-run.ts";
import { filled, violations } from "../../../../testing/openapi.ts";
import { startRest } from "../../../../testing/rest-server.ts";
import { closedByKeywords } from "./keywords.ts";

setDefaultTimeout(TIMEOUT_MS);

const NO_TOKEN = { env: { GH_TOKEN: "" } };
const PLAN = [{ number: 1, subIssues: [2, 3] }, { number: 2, blockedBy: [3] }, { number: 3 }];
const WHOLE = ["2>1", "3>1", "3>2"];
const ODD = { number: 2, state: "open", html_url: "https://github.com/acme/app/issues/1" };
const at = (ending, respond) => ({ fault: (path) => path.endsWith(ending) && respond() });
const status = (code) => () => Response.json({ message: "No" }, { status: code });

test("the test server's check refuses what GitHub's description does not allow", () => {
  const check = (query, fields) =>
    violations("/repos/{owner}/{repo}/issues", new URLSearchParams(query), 200, [filled("issue", fields)]).join();
  expect(check("state=all", {})).toBe("");
  expect(check("state=any&label=ui", {})).toMatch(/no state=any.*no label=ui/);
  expect(check("", { sub_issues_summary: { total: 1 } })).toContain("required property 'completed'");
});

describe("paging", () => {
  test("stays on the repository's name, though the links give its id", async () => {
    const things = [...PLAN.with(2, { number: 3, comments: ["+1", "+1", "Needs #4"] }), { number: 4 }];
    const { edges, plan } = await discoverByRest(things, ["1"], { maxPage: 1, isCloudProxy: true });
    expect([edges, plan.gaps]).toEqual([[...WHOLE, "4>3"], undefined]);
  });

  test("that goes in circles ends with a gap", async () => {
    const circle = () => Response.json([], { headers: { link: '</next?page=2>; rel="next"' } });
    expect((await discoverByRest(PLAN, ["1"], at("2/timeline", circle))).plan.gaps[0]).toContain("pages do not end");
  });
});

describe("a redirect", () => {
  test("for a renamed repository keeps plain ids in a label's plan", async () => {
    const things = PLAN.map((thing) => ({ ...thing, labels: ["ui"] }));
    const options = { renames: { "acme/old": "acme/app" }, maxPage: 2 };
    expect((await discoverByRest(things, ["--label", "ui", "-R", "acme/old"], options)).edges).toEqual(WHOLE);
  });

  test("for a named issue that was transferred says where it is", async () => {
    const things = [...PLAN, { number: 7, repo: "acme/lib", movedFrom: "acme/app#9" }];
    const { code, stderr } = await discoverByRest(things, ["9"]);
    expect(code).toBe(1);
    expect(stderr).toContain("cannot read acme/app#9: it moved to acme/lib#7");
  });

  test("or a next page on another server gets no request", async () => {
    using other = startRest(PLAN);
    const address = `${other.url}/repos/acme/app/issues/2/timeline?page=2`;
    const moved = await discoverByRest(
      PLAN,
      ["1"],
      at("2/timeline", () => Response.redirect(address, 301)),
    );
    const link = `<${address}>; rel="next"`;
    await discoverByRest(
      PLAN,
      ["1"],
      at("2/timeline", () => Response.json([], { headers: { link } })),
    );
    expect(other.requests).toEqual([]);
    expect(moved.plan.gaps[0]).toContain("redirects to another server");
  });
});

describe("a fault", () => {
  test.each([
    ["HTTP 502", status(502)],
    ["a cut-off body", () => new Response('[{"id"')],
  ])("is tried again: %s", async (_, respond) => {
    const { edges, plan } = await discoverByRest(PLAN, ["1"], { fault: (_, index) => index === 2 && respond() });
    expect([edges, plan.gaps]).toEqual([WHOLE, undefined]);
  });

  test.each([
    ["HTTP 403", status(403)],
    ["HTTP 500", status(500)],
    ["an answer of another shape", () => Response.json({})],
    ["entries of another shape", () => Response.json([null, { number: "3" }])],
  ])("that lasts leaves a blocked issue blocked: %s", async (_, respond) => {
    const { edges, plan } = await discoverByRest(PLAN, ["1"], at("blocked_by", respond));
    expect(edges).toContain("2-blocker>2");
    expect(plan.gaps).toContain("#2 has 1 blocker that could not be read");
  });

  test("on every request stops the asking", async () => {
    const tasks = Array.from({ length: 30 }, (_, i) => ({ number: i + 2 }));
    const things = [{ number: 1, subIssues: tasks.map(({ number }) => number) }, ...tasks];
    const { ids, plan, requests } = await discoverByRest(things, ["1"], at("timeline", status(503)));
    expect([ids.length, requests.length < 30]).toEqual([31, true]);
    expect(plan.gaps[0]).toContain("HTTP 503");
  });

  test.each([
    ["a wrong number", ["9"], {}, 1, "Check the number"],
    ["a wrong number, with no token", ["9"], NO_TOKEN, 1, "Check the number"],
    ["a deleted issue", ["1"], at("/1", status(410)), 1, "HTTP 410"],
    ["a private repository, with no token", ["1"], { ...NO_TOKEN, isPrivate: true }, 3, "no token for a private one"],
    ["a record at odds with its address", ["1"], at("/1", () => Response.json(ODD)), 1, "not what was asked for"],
    ["a refusal", ["1"], at("", status(403)), 3, "HTTP 403: No"],
    ["a server with no such API", ["1"], at("", status(404)), 3, "does not serve GitHub's REST API"],
    ["an old token", ["1"], { env: { GH_TOKEN: "ghp_expired0123" } }, 3, "refused the token"],
  ])("in what was named prints no plan: %s", async (_, args, options, exit, message) => {
    const { code, stdout, stderr } = await discoverByRest(PLAN, args, options);
    expect([code, stdout, stderr.includes("MCP")]).toEqual([exit, "", exit === 3]);
    expect(stderr).toContain(message);
  });
});

describe("what REST cannot tell is a gap", () => {
  test.each([
    ["name the PRs linked by hand to #2", { events: [{ type: "ConnectedEvent", other: 3 }] }],
    ["name the original of the duplicate #2", { state: "CLOSED", reason: "DUPLICATE", duplicateOf: 3 }],
    ["give the Project status or priority of #2", { stage: "On hold" }],
  ])("it does not %s", async (words, more) => {
    const { plan } = await discoverByRest(
      [{ number: 1, subIssues: [2] }, { number: 2, ...more }, { number: 3 }],
      ["1"],
      { lacksScope: true },
    );
    expect(plan.gaps).toEqual([expect.stringContaining(`REST does not ${words}`)]);
  });

  test("an older server is asked once for the links that it lacks", async () => {
    const things = PLAN.with(0, { number: 1, body: "- [ ] #2" });
    const { edges, plan } = await discoverByRest(things, ["1"], { lacks: ["Issue.subIssues", "Issue.blockedBy"] });
    expect(edges).toEqual(["2>1"]);
    expect(plan.gaps).toEqual([expect.stringContaining("does not offer blocked-by links, sub-issues")]);
  });

  test("a fine-grained token that is shown no mentions finds them in the open list, or says that it may not have", async () => {
    const token = "github_pat_loopbackOnly";
    const options = { token, hidesMentions: true, env: { GH_TOKEN: token } };
    const things = [...PLAN, { number: 4, body: "Part of #1" }, { number: 5, body: "Closes #3", pr: { closes: [3] } }];
    const { statuses, plan } = await discoverByRest(things, ["1"], options);
    expect([statuses[3], statuses[4], plan.gaps]).toEqual(["in_progress", "open", undefined]);
    expect((await discoverByRest(things, ["1"], { ...options, maxPage: 1 })).plan.gaps[0]).toContain("no mentions");
  });
});

test.each([
  ["CLOSES: #1, #2 and fixed acme/lib#3", ["acme/app#1", "acme/lib#3"]],
  ["Resolves https://github.com/Acme/Lib/issues/4 and fixes GH-5", ["acme/lib#4", "acme/app#5"]],
  ["Fixes https://forge.example/acme/app/issues/4, prefix #6, fixes #7th", []],
  ["`fixes #1`\n```\nfixes #2\n```\n<!-- Fixes #3 -->\nFixes `x` #4", []],
])("GitHub's keywords in %j close %j", (body, keys) => {
  expect(closedByKeywords(body, { host: "github.com", name: "acme/app" })).toEqual(keys);
});
