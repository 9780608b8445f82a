// Where pull requests stand. `discover` also checks that REST gives the same plan.
import { expect, setDefaultTimeout, test } from "bun:test";
import { discover, discoverByRest, TIMEOUT_MS } from "../../../testing/discover-run.ts";

setDefaultTimeout(TIMEOUT_MS);

const closing = (number, pr, words = "") => ({
  number: 10 + number,
  body: `Closes #${number}${words}`,
  pr: { closes: [number], ...pr },
});
const planWith = (count, ...prs) => {
  const numbers = Array.from({ length: count }, (_, i) => i + 2);
  return [{ number: 1, subIssues: numbers }, ...numbers.map((number) => ({ number })), ...prs];
};
const prsOf = ({ plan }) => plan.nodes.flatMap(({ prs = [] }) => prs).map(({ title, ...rest }) => rest);

test("reviews, checks and conflicts reach the plan", async () => {
  const things = planWith(
    4,
    closing(2, { author: "sam", reviewers: ["dev-me"], isDraft: true }),
    closing(3, {
      reviews: [
        ["a", "CHANGES_REQUESTED"],
        ["a", "APPROVED"],
      ],
      fails: "check",
    }),
    closing(4, { reviews: [["a", "CHANGES_REQUESTED"]], decision: "CHANGES_REQUESTED", fails: "status" }),
    closing(5, { hasConflicts: true }),
  );
  expect(prsOf(await discover(things, ["1"]))).toEqual([
    { id: "12", author: "sam", draft: true, reviewers: ["dev-me"] },
    { id: "13", author: "dev", review: "approved", failing: true },
    { id: "14", author: "dev", review: "changes_requested", failing: true },
    { id: "15", author: "dev", conflicts: true },
  ]);
});

test("a pull request that names its issue only in its title or branch is found, and no other is read", async () => {
  const things = planWith(
    3,
    { number: 12, title: "Keep pages (#2)", pr: {} },
    { number: 13, pr: { head: "feat/3-queue", reviewers: ["dev-me"] } },
    { number: 14, body: "Like #4, but for images", pr: {} },
  );
  const found = await discover(things, ["1"]);
  expect(found.statuses).toEqual({ 1: "open", 2: "in_progress", 3: "in_progress", 4: "open" });
  expect(prsOf(found)).toMatchObject([{ id: "12" }, { id: "13", reviewers: ["dev-me"] }]);
  expect(found.requests.at(-1).items).toBe(2);
});

test("what a pull request waits on is read, though neither is a node", async () => {
  const things = planWith(
    3,
    closing(2, {}, "\n\nDepends on #20"),
    closing(3, {}, "\n\nDepends on #21"),
    { number: 14, title: "Index (#4)", pr: { base: "schema" } },
    { number: 20, pr: { head: "schema" } },
    { number: 21, state: "MERGED", pr: {} },
  );
  const found = await discover(things, ["1"]);
  expect([found.ids.length, prsOf(found).map(({ waits }) => waits)]).toEqual([4, [true, undefined, true]]);
});

test("a fix that merged into another branch holds its issue", async () => {
  const { plan } = await discover(
    planWith(1, { number: 12, body: "Closes #2", state: "MERGED", pr: { base: "develop" } }),
    ["1"],
  );
  expect(plan.nodes.find(({ id }) => id === "2").hold).toBe("its PR #12 merged into develop");
});

const FAILING = planWith(1, closing(2, { reviews: [["a", "APPROVED"]], fails: "check" }));

test.each(["statusCheckRollup", "mergeable"])(
  "a token that is refused %s gives the rest, with no warning",
  async (name) => {
    const found = await discover(FAILING, ["1"], { failField: (_, field) => field === name && "FORBIDDEN" });
    expect(prsOf(found)).toEqual([
      { id: "12", author: "dev", review: "approved", failing: name === "mergeable" || undefined },
    ]);
    expect(found.stderr).not.toContain("warning");
  },
);

test("REST does without checks that it is refused, but a server's fault is a gap", async () => {
  const failing = (status) => ({ fault: (path) => path.includes("/commits/") && Response.json({}, { status }) });
  const refused = await discoverByRest(FAILING, ["1"], failing(403));
  expect([prsOf(refused), refused.plan.gaps]).toEqual([[{ id: "12", author: "dev", review: "approved" }], undefined]);
  expect((await discoverByRest(FAILING, ["1"], failing(500))).plan.gaps[0]).toContain("not all checks of #12");
});

test("REST asks for no checks of a pull request that is clean", async () => {
  const { requests } = await discoverByRest(planWith(1, closing(2, {})), ["1"]);
  expect(requests.filter(({ path }) => /pulls\/12|commits/.test(path))).toHaveLength(2);
});
