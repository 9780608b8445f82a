// --from: the shapes that gh, REST and the MCP server give, saved in the ways that people save them.
import { describe, expect, setDefaultTimeout, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { run, TIMEOUT_MS } from "../../../testing/discover-run.ts";
import { issue, planOf, pull } from "../../../testing/saved.ts";

setDefaultTimeout(TIMEOUT_MS);

const FILE = join(import.meta.dir, "../../../../fixtures/discover/gh-issues.json");
const TEXT = readFileSync(FILE, "utf8");
const GH = JSON.parse(TEXT);
const APP = { host: "github.com", name: "acme/app" };

describe("the executable", () => {
  test("takes everything in the file, with no token and no endpoint", async () => {
    const { statuses, edges, plan } = await run(["--from", FILE]);
    expect(statuses).toEqual({ 300: "open", 301: "in_progress", 302: "open", 303: "done", 304: "open" });
    expect(edges).toEqual(["301>300", "301>302", "302>300", "303>300", "303>301"]);
    expect(plan.close).toBeUndefined();
  });

  test("walks an umbrella from stdin and a file together", async () => {
    const stdin = JSON.stringify([issue(305, { body: "Part of #300" })]);
    const { ids, plan } = await run(["--from", "-", "--from", FILE, "#300"], { stdin });
    expect([plan.close, ids]).toEqual(["300", ["300", "301", "302", "303", "305"]]);
  });

  test.each([
    [["--from", "missing.json"], "cannot read missing.json"],
    [["--from", "-"], "stdin holds no issues"],
    [["--from", FILE, "999"], "acme/app#999 is not in the file"],
    [["--from", FILE, "--label", "P0"], 'no issue in the file has the label "P0"'],
  ])("%j is bad input", async (args, message) => {
    const { code, stdout, stderr } = await run(args);
    expect([code, stdout]).toEqual([1, ""]);
    expect(stderr).toContain(message);
  });
});

describe("shapes", () => {
  const comments = GH.flatMap((item) => item.comments ?? []).filter(({ isMinimized }) => !isMinimized);
  const restComments = comments.map(({ body, url }) => ({ body, html_url: url }));
  const rest = GH.map(({ number, title, body, state, url, labels, stateReason, baseRefName }) => ({
    number,
    title,
    labels,
    body: body || null,
    state: state.toLowerCase(),
    state_reason: stateReason?.toLowerCase() || null,
    url: `https://api.github.com/repos/acme/app/issues/${number}`,
    html_url: url,
    comments: 2,
    pull_request: baseRefName && { merged_at: null },
  }));
  const escaped = (text) => Bun.escapeHTML(text).replaceAll("&quot;", "&#34;");
  const mcp = GH.map(({ number, title, body, state, labels, url, baseRefName }) => ({
    number,
    state,
    title: escaped(title),
    body: body || undefined,
    labels: labels?.map(({ name }) => name),
    ...(baseRefName && { html_url: url, merged: false, base: { ref: "main" }, head: { ref: "cart" } }),
  }));
  const asToolResult = (value) => ({ content: [{ type: "text", text: JSON.stringify(value) }] });
  const utf16 = Buffer.from(TEXT, "utf16le");

  test.each([
    ["REST lists", [rest, restComments]],
    ["a REST search", [{ total_count: 6, items: rest }, ...restComments]],
    ["MCP tool results", [asToolResult({ issues: mcp, pageInfo: { hasNextPage: false } }), asToolResult(restComments)]],
    ["a GraphQL answer", { data: { repository: { issues: { nodes: [...GH, null] } } } }],
    ["one record a line", GH.map((item) => JSON.stringify(item)).join("\n")],
    ["pages in a row", JSON.stringify(GH.slice(0, 2)) + JSON.stringify(GH.slice(2))],
    ["a second, poorer record of an issue", [...GH, issue(302, { title: "Receipts" })]],
    ["a byte-order mark and CRLF", `\ufeff${TEXT.replaceAll("\n", "\r\n")}`],
    ["UTF-16 with a mark", Buffer.concat([Buffer.from([0xff, 0xfe]), utf16])],
    ["big-endian UTF-16 without one", Buffer.from(utf16).swap16()],
    ["comments and trailing commas", `// saved\n${TEXT.replace(/\}\n\]/, "},\n]")}`],
    ["a Markdown fence", `Here it is:\n\`\`\`json\n${TEXT}\`\`\`\nDone.`],
  ])("%s give the same plan", (_, saved) => {
    const graph = ({ plan }) => [plan.nodes, plan.edges];
    expect(graph(planOf(saved, { near: APP }))).toEqual(graph(planOf(GH)));
  });

  test("recorded links are read in gh's and REST's spellings", () => {
    const { edges, statuses, plan } = planOf([
      issue(1, { subIssues: { nodes: [{ number: 2 }], totalCount: 1 } }),
      issue(2, { blockedBy: { nodes: [issue(9, { state: "CLOSED" })] } }),
      issue(3, { parent_issue_url: "https://api.github.com/repos/acme/app/issues/1" }),
      issue(4, { parent: { number: 1 }, closedByPullRequestsReferences: [{ number: 20 }] }),
    ]);
    expect(edges).toEqual(["2>1", "3>1", "4>1", "9>2"]);
    expect([statuses[4], statuses[9], plan.nodes.at(-1).label]).toEqual(["in_progress", "done", "Task 9"]);
  });

  test("a merged pull request finishes its issue only on the default branch", () => {
    const into = (ref) => ({
      state: "closed",
      merged_at: "2026-01-01",
      base: { ref, repo: { default_branch: "dev" } },
    });
    const { statuses } = planOf([
      ...[1, 2, 3].map((number) => issue(number)),
      issue(4, { stateReason: "REOPENED" }),
      pull(11, { body: "Fixes #1", ...into("dev") }),
      pull(12, { body: "Fixes #2", ...into("main") }),
      pull(13, { body: `${"Long words. ".repeat(20)}Fixes #3, fixes #4`, state: "MERGED" }),
    ]);
    expect(statuses).toEqual({ 1: "done", 2: "open", 3: "done", 4: "open" });
  });

  test("a file of pull requests alone draws them", () => {
    const saved = [pull(1, { headRefName: "a" }), pull(2, { baseRefName: "a", headRefName: "b" })];
    expect(planOf(saved).edges).toEqual(["1>2"]);
  });

  test("labels and milestones select from the file", () => {
    expect(Object.keys(planOf(GH, { labels: ["p1"], milestone: "v2" }).statuses)).toEqual(["301", "303"]);
  });

  test("what the file lacks is reported", () => {
    const counted = {
      sub_issues_summary: { total: 3 },
      issue_dependencies_summary: { total_blocked_by: 2, blocked_by: 1 },
    };
    const cleared = { issue_dependencies_summary: { total_blocked_by: 2, blocked_by: 0 } };
    const issues = [issue(1, { body: "Needs #8" }), issue(2, counted), issue(3, cleared)];
    const { warnings, edges } = planOf({ issues, pageInfo: { hasNextPage: true } });
    expect(edges).toEqual(["8>1", "2-blocker>2"]);
    expect(warnings).toContain("#8 could not be read (not in the file)");
    expect(warnings).toContain("3 of the sub-issues of #2");
    expect(warnings).toContain("more pages follow");
  });

  test.each([
    ['[\n{"number": 1, oops}]', "not JSON at line 2, column 15"],
    ['[{"number": 1', "it ends too soon"],
    [Buffer.from('["caf\xe9"]', "latin1"), "not valid UTF-8"],
    ["[".repeat(100_000), "nested too deeply"],
    [{ message: "Bad credentials" }, "holds no issues"],
    [[{ number: 1 }, { number: 2 }, { number: 3 }], /used\n {2}saved.json\[0\]\.title is missing.* \(3 times\)$/],
    [
      [issue(1, { state: "done" }), { number: 2, state: "open" }],
      /\[0\]\.state: Expected open.*\n.*\[1\]\.title is missing/,
    ],
  ])("bad file %# is refused with its cause", (saved, message) => {
    expect(() => planOf(saved)).toThrow(message);
  });

  test("a plan past the renderer's limit is refused", () => {
    const saved = Array.from({ length: 2001 }, (_, i) => issue(i + 1));
    expect(() => planOf(saved)).toThrow("more than 2,000 issues");
    expect(planOf(saved.slice(1)).plan.nodes).toHaveLength(2000);
  });
});
