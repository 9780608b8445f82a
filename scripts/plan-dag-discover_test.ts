// Scope, status and edges, from the executable against a server that runs GitHub's schema.
import { describe, expect, setDefaultTimeout, test } from "bun:test";
import { join } from "node:path";
import { PNG } from "pngjs";
import { browserTest, chromium } from "./testing/browser.ts";
import { bareEnv, discover, LAUNCHER, scratch, TIMEOUT_MS } from "./testing/discover-run.ts";
import { startGitHub, TOKEN, umbrellaOf } from "./testing/github-server.ts";

setDefaultTimeout(TIMEOUT_MS);

const ISSUES = "https://github.com/acme/app/issues";

const EPIC = [
  { number: 300, title: "#300: Checkout", body: "- [ ] #302\n- [x] Acme/Lib#7", subIssues: [301] },
  { number: 301, subIssues: [304], labels: ["priority:high"] },
  { number: 302, body: "Depends on #304. See #99.", blockedBy: [50] },
  { number: 303, body: "Part of #300" },
  { number: 304, state: "CLOSED" },
  { number: 305, comments: ["This is part of #301."] },
  { number: 7, repo: "Acme/Lib", body: "- [ ] #8" },
  { number: 8, repo: "Acme/Lib", labels: ["In Progress"] },
  { number: 50, body: "Blocked by #49" },
  { number: 49 },
  { number: 98, body: "Like #300. #303 depends on #302." },
  { number: 99 },
];

describe("an umbrella", () => {
  test("is walked through sub-issues, task lists and declared parts, across repositories", async () => {
    const { plan, ids, edges, stderr, code } = await discover(EPIC, ["300"]);
    expect(code).toBe(0);
    expect(plan.close).toBe("300");
    expect(ids).toEqual(["300", "301", "304", "305", "302", "Acme/Lib#7", "Acme/Lib#8", "303", "49", "50"]);
    expect(edges.join(" ")).toBe(
      "49>50 50>302 301>300 302>300 303>300 304>301 304>302 305>301 Acme/Lib#7>300 Acme/Lib#8>Acme/Lib#7",
    );
    expect(plan.nodes[0].label).toBe("Checkout");
    expect(plan.nodes[1].priority).toBe(1);
    expect([plan.gaps, plan.title]).toEqual([undefined, undefined]);
    expect(stderr).not.toContain("warning");
  });

  test("cites every edge with its source, address and words", async () => {
    const { plan } = await discover(EPIC, ["300"]);
    const cited = plan.edges.map(({ source, evidence }) => `${source} ${evidence.url} ${evidence.quote}`);
    expect(cited).toContain(`depends-on ${ISSUES}/302 #302 is marked as blocked by #50`);
    expect(cited).toContain(`sub-issue ${ISSUES}/300 #301 is a sub-issue of #300`);
    expect(cited).toContain(`part-of ${ISSUES}/300 - [x] Acme/Lib#7`);
    expect(cited).toContain(`depends-on ${ISSUES}/302 Depends on #304.`);
    expect(cited).toContain(`part-of ${ISSUES}/305#issuecomment-1 This is part of #301.`);
  });

  test.each(["#300", "acme/app#300", "ACME/App#300", `${ISSUES}/300#issuecomment-1`, "github.com/acme/app/issues/300"])(
    "can be named as %s",
    async (reference) => {
      const env = reference.startsWith("#") ? {} : { GH_REPO: "" };
      const { plan, ids } = await discover(EPIC, [reference], { env });
      expect([plan.close, ids.length]).toEqual(["300", 10]);
    },
  );

  test("is walked to any depth", async () => {
    const chain = Array.from({ length: 12 }, (_, i) => ({ number: i + 1, body: i < 11 ? `- [ ] #${i + 2}` : "" }));
    expect((await discover(chain, ["1"])).edges).toHaveLength(11);
  });

  test("in a renamed repository keeps plain ids", async () => {
    const things = [{ number: 1, body: "- [ ] acme/old#2\n- [ ] #3" }, { number: 2 }, { number: 3 }];
    const { edges } = await discover(things, ["1", "--repo", "acme/old"], { renames: { "acme/old": "acme/app" } });
    expect(edges).toEqual(["2>1", "3>1"]);
  });

  test("that does not exist is bad input", async () => {
    const { code, stdout, stderr } = await discover(EPIC, ["404"]);
    expect([code, stdout]).toEqual([1, ""]);
    expect(stderr).toContain("cannot read acme/app#404");
  });

  test.each([
    [60, 6, 6],
    [600, 20, 40],
  ])("of %d issues under %d epics takes at most %d requests", async (size, epics, most) => {
    const { ids, requests } = await discover(umbrellaOf(size, epics), ["1"]);
    expect(ids).toHaveLength(size + 2);
    expect(requests.length).toBeLessThanOrEqual(most);
  });

  browserTest("goes from the server to a PNG through the pipe", async () => {
    using github = startGitHub(EPIC);
    using home = scratch();
    const env = { ...bareEnv(home.path), GITHUB_GRAPHQL_URL: github.url, GH_TOKEN: TOKEN, PLAN_DAG_CHROMIUM: chromium };
    const options = { cwd: home.path, env, stderr: "ignore" };
    const reader = Bun.spawn([LAUNCHER, "acme/app#300"], options);
    const args = ["-", "--out", "plan.png", "--json"];
    const renderer = Bun.spawn([join(import.meta.dir, "plan-dag-render"), ...args], {
      ...options,
      stdin: reader.stdout,
    });
    const brief = await renderer.stdout.json();
    expect([await reader.exited, await renderer.exited]).toEqual([0, 0]);
    expect(brief.blocked).toContain("302");
    expect(brief.available).toContain("303");
    const { width, height } = PNG.sync.read(Buffer.from(await Bun.file(join(home.path, "plan.png")).bytes()));
    expect(brief.images).toMatchObject([{ width, height }]);
  });
});

describe("a surveyed set", () => {
  const things = [
    { number: 1, labels: ["ui", "bug"], milestone: "v1", body: "Part of #9. Blocks #4." },
    { number: 2, labels: ["ui"], milestone: 'v2 "next"', body: "Needs #3", subIssues: [6] },
    { number: 3, body: "Depends on #5" },
    { number: 4, labels: ["bug"], milestone: 'v2 "next"', state: "CLOSED" },
    ...[5, 9].map((number) => ({ number })),
    { number: 6, subIssues: [5] },
    { number: 7, body: "Blocks #1" },
    { number: 8, labels: ["ui"], pr: {} },
  ];

  test("has no close, and follows prerequisites to their roots", async () => {
    const { plan, edges, ids } = await discover(things, ["1", "2"]);
    expect(plan.close).toBeUndefined();
    expect(ids).toEqual(["1", "2", "6", "5", "3", "7"]);
    expect(edges).toEqual(["3>2", "5>3", "5>6", "6>2", "7>1"]);
  });

  test.each([
    [["--label", "bug"], "1 4 7"],
    [["--label", "ui", "--label", "bug"], "1 7"],
    [["--label", "ui", "--prs"], "1 2 3 5 6 7 8"],
    [["--milestone", 'V2 "next"'], "2 3 4 5 6"],
    [["--milestone", "2", "--label", "ui"], "2 3 5 6"],
    [["9", "--milestone", "v1"], "1 7 9"],
  ])("%j selects %s", async (args, expected) => {
    expect((await discover(things, args)).ids.sort().join(" ")).toBe(expected);
  });

  test("that matches nothing says so, and the user's text stays out of the query", async () => {
    const label = await discover(things, ["--label", 'x"]) { id }']);
    expect(label.code).toBe(1);
    expect(label.stderr).toContain('no issue in acme/app has the label "x"]) { id }"');
    expect(label.requests[0].query).not.toContain("{ id }");
    const milestone = await discover(things, ["--milestone", "v9"]);
    expect(milestone.stderr).toContain('has no milestone "v9"; it has "v1"');
    expect((await discover(things, ["--label", "ui", "-R", "acme/none"])).code).toBe(1);
  });
});

describe("status", () => {
  const merged = (number, closes, more = {}) => ({ number, state: "MERGED", pr: { closes, ...more } });
  const reopened = (at) => ({ reason: "REOPENED", events: [{ type: "ReopenedEvent", at }] });
  const connected = { type: "ConnectedEvent", other: 109 };
  const things = [
    { number: 1, state: "CLOSED", labels: ["wip"] },
    ...[2, 3, 6, 7, 8, 11, 13].map((number) => ({ number })),
    { number: 4, ...reopened("2026-02-01T00:00:00Z") },
    { number: 5, ...reopened("2026-01-01T00:00:00Z") },
    { number: 9, events: [connected] },
    { number: 10, events: [connected, { type: "DisconnectedEvent", other: 109 }] },
    { number: 12, comments: ["Fixed in #112"] },
    merged(102, [2]),
    merged(103, [3], { base: "release-2" }),
    merged(104, [4]),
    merged(105, [5]),
    { number: 106, body: "Closes #6", pr: { closes: [6] } },
    { number: 107, body: "Related to #7", pr: {} },
    { number: 108, body: "Closes #8", state: "CLOSED", pr: { closes: [8] } },
    { number: 109, pr: {} },
    { number: 111, body: "This does not close #11.", pr: { closes: [11] } },
    merged(112, []),
    { ...merged(113, [2]), body: "Closes #2, #13" },
  ];
  const all = Array.from({ length: 13 }, (_, i) => `${i + 1}`);

  test("follows closings, merges and reopenings, and ignores mentions", async () => {
    const { statuses, stderr } = await discover(things, all);
    const having = (status) => all.filter((id) => statuses[id] === status).join(" ");
    expect(Object.keys(statuses)).toEqual(all);
    expect([having("done"), having("in_progress")]).toEqual(["1 2 5", "6 9"]);
    expect(stderr).toContain("#2 is still open, but counts as done");
    expect(stderr).toContain("#12 is still open, though #112 has merged");
    expect(stderr).toContain('left out #111 -> #11 because of "This does not close #11."');
  });

  test("with --prs, pull requests are nodes with their own", async () => {
    const { statuses, plan } = await discover(things, ["6", "7", "8", "12", "--prs"]);
    expect(statuses).toEqual({ 6: "in_progress", 7: "open", 8: "open", 12: "open", 106: "in_progress", 112: "done" });
    const cited = plan.edges.map(({ source, evidence }) => `${source}: ${evidence.quote}`);
    expect(cited).toEqual(["closes: Closes #6", "pr-link: Fixed in #112"]);
  });
});

describe("abandoned work", () => {
  test("is left out, with a warning that names what depended on it", async () => {
    const things = [
      { number: 1, subIssues: [2, 3] },
      { number: 2, state: "CLOSED", reason: "NOT_PLANNED", body: "Depends on #9" },
      { number: 3, body: "Depends on #2 and #4" },
      { number: 4, state: "CLOSED", pr: {} },
      { number: 9 },
    ];
    const { ids, stderr } = await discover(things, ["1"]);
    expect(ids).toEqual(["1", "3"]);
    expect(stderr).toContain("#2 was closed as not planned and is left out; #1, #3 depended on it");
    expect(stderr).toContain("#4 was closed without merging and is left out; #3 depended on it");
  });

  test.each([
    ["a recorded duplicate", { reason: "DUPLICATE", duplicateOf: 5 }],
    ["a duplicate marked by an event", { events: [{ type: "MarkedAsDuplicateEvent", other: 5 }] }],
    ["a duplicate named in a comment", { reason: "NOT_PLANNED", comments: ["Duplicate of #5"] }],
  ])("%s hands its edges to the original", async (_, marking) => {
    const things = [
      { number: 1, subIssues: [2, 3] },
      { number: 2, state: "CLOSED", body: "Depends on #4", ...marking },
      { number: 3, blockedBy: [2] },
      { number: 4 },
      { number: 5 },
    ];
    const { edges, stderr } = await discover(things, ["1"]);
    expect(edges).toEqual(["3>1", "4>5", "5>1", "5>3"]);
    expect(stderr).toContain("#2 is a duplicate: #5 takes its place");
  });
});

describe("edges", () => {
  test("come from visible comments only, and a later denial withdraws one", async () => {
    const comments = [{ body: "Blocked by #3", isMinimized: true }, "Also needs #4", "No longer blocked by #2 or #6."];
    const things = [
      { number: 1, body: "Depends on #2. Might depend on #5.", blockedBy: [6], comments },
      ...[2, 3, 4, 5, 6].map((number) => ({ number })),
    ];
    const { edges, stderr } = await discover(things, ["1"]);
    expect(edges).toEqual(["4>1", "6>1"]);
    expect(stderr).toContain("left out #2 -> #1");
    expect(stderr).toContain("kept #6 -> #1, which GitHub records");
    expect(stderr).toContain(`unsure: #1 says "Might depend on #5." (${ISSUES}/1)`);
  });

  test("in a cycle lose the least trusted one", async () => {
    const things = [
      { number: 1, subIssues: [2, 3, 4] },
      { number: 2, body: "Depends on #1", blockedBy: [3] },
      { number: 3, body: "Depends on #4" },
      { number: 4, comments: ["Depends on #2"], body: "Depends on #9" },
      { number: 9, subIssues: [1] },
    ];
    const { edges, ids, stderr } = await discover(things, ["1"]);
    expect(edges).toEqual(["2>1", "3>1", "3>2", "4>1", "4>3"]);
    expect(ids).not.toContain("9");
    expect(stderr).toContain('cycle #1 -> #2 -> #1: dropped #1 -> #2, "Depends on #1"');
    expect(stderr).toContain("cycle #2 -> #4 -> #3 -> #2: dropped #2 -> #4");
  });

  test("to a pull request make it a node only when a text or the user names it", async () => {
    const things = [
      { number: 1, body: "- [ ] #10\n- [ ] #2" },
      { number: 2, body: "Depends on https://github.com/acme/app/pull/11" },
      ...[10, 11].map((number) => ({ number, pr: {} })),
      { number: 12, body: "Part of #1", pr: {} },
    ];
    expect((await discover(things, ["1"])).edges).toEqual(["2>1", "10>1", "11>2"]);
    expect((await discover(things, ["1", "--prs"])).edges).toContain("12>1");
  });

  test("join stacked pull requests, and a closing commit's pull request", async () => {
    const things = [
      { number: 1, state: "CLOSED", events: [{ type: "ClosedEvent", other: 9, viaCommit: true }] },
      { number: 9, state: "MERGED", pr: {} },
      { number: 10, pr: { head: "schema" } },
      { number: 11, pr: { base: "schema" } },
      ...[12, 13].map((number) => ({ number, pr: { stack: [12, 13] } })),
      { number: 14, pr: { head: "develop" } },
      { number: 15, body: "Merge after #13.", pr: { base: "develop" } },
    ];
    const { plan } = await discover(things, ["1", "11", "13", "14", "15", "--prs"]);
    const edges = plan.edges.map(({ from, to, source }) => `${from}>${to} ${source}`);
    expect(edges).toEqual(["9>1 closes", "10>11 pr-link", "12>13 pr-link", "13>15 pr-link"]);
  });

  test("that the caller adds bring their issues in, read like any other", async () => {
    const things = [
      { number: 1, body: "- [ ] #2" },
      { number: 2, comments: ["Wacht op #3"] },
      { number: 3, body: "Depends on #4", labels: ["P1"] },
      { number: 4 },
    ];
    const { edges, plan } = await discover(things, ["1", "--add", "2 needs 3: wacht op #3"]);
    expect(edges).toEqual(["2>1", "3>2", "4>3"]);
    expect(plan.nodes[2]).toMatchObject({ id: "3", priority: 1 });
  });

  test('come from "Based on" once its base is known to be a pull request, and from the task keys of siblings', async () => {
    const things = [
      { number: 1, title: "Epic: sync", body: "## Plan\n- #2\n- #3\n- #4" },
      { number: 2, title: "T1: Store" },
      { number: 3, title: "T2: Queue", body: "Blocked by T1" },
      { number: 4, body: "Based on #5. Based on #6.", pr: {} },
      { number: 5, pr: {} },
      { number: 6 },
    ];
    const { edges, plan } = await discover(things, ["1"]);
    expect(edges).toEqual(["2>1", "2>3", "3>1", "4>1", "5>4"]);
    expect(plan.nodes.filter(({ hold }) => hold)).toEqual([]);
  });

  test("between issues outside the scope are reported", async () => {
    const { ids, stderr } = await discover([{ number: 1, body: "#2 -> #3" }, { number: 2 }, { number: 3 }], ["1"]);
    expect(ids).toEqual(["1"]);
    expect(stderr).toContain("#1 also orders #2, #3, outside the scope");
  });
});
