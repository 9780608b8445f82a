// REST gives the plan that GraphQL gives, and with too few requests never passes off less as the whole.
// Every plain call of `discover` in the other test files compares the two as well.
import { expect, setDefaultTimeout, test } from "bun:test";
import fc from "fast-check";
import { readSaved } from "../../../../plan-dag-discover.ts";
import { loadCases } from "../../../../testing/discover-prose.ts";
import { discoverByRest, runHere, TIMEOUT_MS } from "../../../../testing/discover-run.ts";
import { startGitHub } from "../../../../testing/github-server.ts";
import { TOKEN, VIEWER } from "../../../../testing/github-things.ts";
import { numberOf } from "../../../references.ts";

setDefaultTimeout(TIMEOUT_MS * 3);

async function byGraphql(things, args, options = {}) {
  using github = startGitHub(things, options);
  return await runHere(args, { env: { GITHUB_GRAPHQL_URL: github.url, GH_TOKEN: TOKEN, GH_REPO: "acme/app" } });
}

async function expectSame(things, args, options = {}) {
  const [graphql, rest] = [await byGraphql(things, args, options), await discoverByRest(things, args, options)];
  expect([rest.code, rest.plan]).toEqual([graphql.code, graphql.plan]);
  return rest;
}

test("assignees, the viewer, types, idle and merged pull requests, duplicates, a rename and a transfer", async () => {
  const fix = (number, closed, pr, more) => ({
    number,
    body: `Fixes #${closed}`,
    pr: { closes: [closed], ...pr },
    ...more,
  });
  const things = [
    { number: 1, subIssues: [2, 3, 4, 5, 6, 7, 8], body: "- [ ] acme/old#9\n- [ ] #10" },
    { number: 2, assignees: ["dev-a"] },
    { number: 3, type: "Epic" },
    ...[4, 5, 6, 8, 9, 11].map((number) => ({ number })),
    { number: 7, state: "CLOSED", reason: "DUPLICATE", duplicateOf: 11, comments: ["Duplicate of #11"] },
    { number: 10, repo: "acme/lib", movedFrom: "acme/app#10" },
    fix(20, 4, { isDraft: true }, { updatedAt: "2020-05-01T10:00:00Z" }),
    fix(21, 5, {}, { state: "MERGED" }),
    fix(22, 6, { base: "release-2", closes: [] }, { state: "MERGED" }),
    fix(23, 8, {}, { body: "Might fix #8 <!-- Fixes #9 -->" }),
  ];
  const { plan, stderr } = await expectSame(things, ["1", "-R", "acme/old"], { renames: { "acme/old": "acme/app" } });
  expect(plan.viewer).toBe(VIEWER);
  expect(plan.nodes.slice(1)).toMatchObject([
    { id: "2", assignees: ["dev-a"] },
    { id: "3", hold: "an epic with no issues under it" },
    { id: "4", status: "in_progress", note: "draft PR #20, untouched since 2020-05-01" },
    { id: "5", status: "done" },
    { id: "6", status: "open" },
    { id: "8", status: "in_progress" },
    { id: "9", status: "open" },
    { id: "10", hold: "could not be read" },
    { id: "11", status: "open" },
  ]);
  expect(stderr).toContain("#10 could not be read (it moved to acme/lib#10)");
});

test("an open stack is followed to its bottom", async () => {
  const things = [1, 2, 3].map((number) => ({ number, pr: { base: number > 1 ? `branch-${number - 1}` : "main" } }));
  expect((await expectSame(things, ["3"])).edges).toEqual(["1>2", "2>3"]);
});

test("a merged pull request no longer waits on the open one below it", async () => {
  const things = [
    { number: 1 },
    { number: 2, body: "See #1", pr: { head: "schema" } },
    { number: 3, body: "Closes #1", state: "MERGED", pr: { base: "schema" } },
  ];
  expect((await expectSame(things, ["1", "--prs"])).edges).toEqual(["3>1"]);
});

test("a completed issue that only says it is a duplicate stays itself", async () => {
  const things = [{ number: 1 }, { number: 2, state: "CLOSED", body: "Part of #1\n\nDuplicate of #3" }, { number: 3 }];
  expect((await expectSame(things, ["1"])).edges).toEqual(["2>1"]);
});

test("the prose that was seen in public threads", async () => {
  for (const { body } of loadCases("prose-seen.jsonl")) {
    const others = new Set((body.match(/\b[1-9]\d{0,3}\b/g) ?? []).map(Number).filter((number) => number !== 100));
    await expectSame([{ number: 100, body }, ...[...others].map((number) => ({ number }))], ["100"]);
  }
});

test("the saved trackers that have right answers", async () => {
  const cases = loadCases("answers.jsonl").filter(({ kind, items }) => items && !kind.startsWith("files"));
  expect(cases.length).toBeGreaterThan(10);
  for (const { items, args = [] } of cases) {
    const bytes = Buffer.from(JSON.stringify(items));
    const saved = readSaved([{ source: "case", bytes }], { host: "github.com", name: "acme/app" }).items;
    const known = (keys) => keys.filter((key) => saved.has(key));
    const things = [...saved.values()].map((item) => ({
      ...item,
      number: Number(numberOf(item.key)),
      repo: item.repo.name,
      state: item.state.toUpperCase(),
      reason: item.reason?.toUpperCase(),
      labels: [...item.labels, "all"],
      milestone: item.milestone?.title,
      comments: item.comments.map(({ body }) => body),
      subIssues: known(item.subIssues),
      blockedBy: known(item.blockedBy),
      pr: item.isPr ? { isDraft: item.isDraft } : undefined,
    }));
    const { code, stderr } = await expectSame(things, args.length > 0 ? args : ["--label", "all", "--prs"]);
    expect(code, stderr).toBe(0);
  }
});

const ISSUES = 10;
const issueNumber = fc.integer({ min: 1, max: ISSUES });
const sometimes = (arbitrary) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 2 }, { arbitrary, weight: 1 });
const few = (arbitrary) => fc.uniqueArray(arbitrary, { maxLength: 2 });
const cue = fc.constantFrom("Depends on", "Blocks", "Part of", "- [ ]", "See", "No longer blocked by", "Duplicate of");
const sentence = fc.tuple(cue, fc.integer({ min: 1, max: ISSUES + 3 })).map(([words, number]) => `${words} #${number}`);
const text = few(
  fc.oneof({ arbitrary: sentence, weight: 6 }, fc.constantFrom("On hold until March.", "- [ ] Tidy up")),
);

const anIssue = fc.record({
  body: text.map((lines) => lines.join("\n\n")),
  comments: sometimes(text),
  ending: sometimes(fc.constantFrom("COMPLETED", "COMPLETED", "NOT_PLANNED")),
  parent: fc.option(issueNumber, { freq: 3 }),
  blockedBy: sometimes(few(issueNumber)),
  labels: few(fc.constantFrom("ui", "P1", "blocked", "wip")),
  milestone: sometimes(fc.constant("v1")),
  assignees: sometimes(few(fc.constantFrom("dev-a", VIEWER))),
});
const aPull = fc.record({
  words: fc.constantFrom("Closes", "Might fix", "Does not close", "Part of", "See"),
  target: issueNumber,
  state: fc.constantFrom("OPEN", "MERGED", "CLOSED"),
  base: fc.constantFrom("main", "main", "develop", `branch-${ISSUES + 1}`),
  isDraft: fc.boolean(),
});

function thingsOf([issues, pulls]) {
  const childrenOf = (number) =>
    issues.flatMap(({ parent }, i) => (parent === number && i + 1 > number ? [i + 1] : []));
  return [
    ...issues.map(({ ending, blockedBy = [], ...issue }, i) => ({
      ...issue,
      number: i + 1,
      state: ending ? "CLOSED" : "OPEN",
      reason: ending,
      subIssues: childrenOf(i + 1),
      blockedBy: blockedBy.filter((number) => number !== i + 1),
    })),
    ...pulls.map(({ words, target, state, base, isDraft }, i) => ({
      number: ISSUES + 1 + i,
      body: `${words} #${target}`,
      state,
      updatedAt: "2020-05-01T10:00:00Z",
      pr: {
        base: i > 0 ? base : "main",
        isDraft,
        closes: /close|fix/i.test(words) && (base === "main" || i === 0) ? [target] : [],
      },
    })),
  ];
}

const trackers = fc
  .tuple(fc.array(anIssue, { minLength: ISSUES, maxLength: ISSUES }), fc.array(aPull, { maxLength: 4 }))
  .map(thingsOf);
const scopes = fc
  .tuple(fc.constantFrom(["1"], ["2"], ["9"], ["3", "7"], ["--label", "ui"], ["--milestone", "v1"]), fc.boolean())
  .map(([args, withPrs]) => (withPrs ? [...args, "--prs"] : args));
const RUNS = { seed: 10, numRuns: 40 };

test("any tracker, scope and page size", async () => {
  const holds = async (things, args, maxPage) => void (await expectSame(things, args, { maxPage }));
  await fc.assert(fc.asyncProperty(trackers, scopes, fc.constantFrom(2, 100), holds), RUNS);
});

test("with no token and any budget, a plan that differs has a gap that the whole one has not", async () => {
  const holds = async (things, args, remaining) => {
    const whole = await byGraphql(things, args, { isApp: true });
    const { code, plan, requests } = await discoverByRest(things, args, { remaining, env: { GH_TOKEN: "" } });
    expect(requests.length).toBeLessThanOrEqual(remaining);
    if (whole.code !== 0) return;
    expect(code).toBe(0);
    if (new Set(plan.gaps).isSubsetOf(new Set(whole.plan.gaps))) expect(plan).toEqual(whole.plan);
  };
  await fc.assert(fc.asyncProperty(trackers, scopes, fc.integer({ min: 2, max: 30 }), holds), RUNS);
});
