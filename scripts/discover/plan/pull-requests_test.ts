import { describe, expect, test } from "bun:test";
import { issue, planOf, pull } from "../../testing/saved.ts";

const CACHE = issue(1, { title: "Local cache" });
const withPr = (more, ...others) => planOf([CACHE, pull(11, more), ...others]).nodes[1];
const MERGED = { state: "MERGED", mergedAt: "2026-02-01T00:00:00Z", baseRefName: "main" };

describe("an open pull request with no closing keyword", () => {
  test.each([
    { title: "feat(cache): keep pages (#1)" },
    { title: "#1: keep pages" },
    { title: "[#1] Keep pages" },
    { title: "fix(#1): keep pages" },
    { title: "GH-1 Keep pages" },
    { title: "Keep pages #1" },
    { title: "Keep pages (#7, #1)" },
    { title: "Implement #1 on Linux" },
    { title: "First steps for issue 1" },
    { title: "Keep pages (part 2 of #1)" },
    { title: "Skip stale pages (acme/app#1)" },
    { title: "feat: local cache" },
    { headRefName: "feat/1-keep-pages" },
    { headRefName: "1-keep-pages" },
    { headRefName: "claude/issue-1-20260101" },
    { headRefName: "sam/v2/1/pages", title: "Add the cache" },
    { headRefName: "sam/v2/1/pages", body: "The rest of #1 comes later." },
    { body: "Implements #1." },
    { body: "Keeps pages.\n\nPart of #1" },
  ])("%j starts its issue", (more) => {
    expect(withPr(more)).toMatchObject({ status: "in_progress", prs: [{ id: "11" }] });
  });

  test.each([
    { body: "This is like #1, but for images. See also #1." },
    { body: "<!--\nImplements #1\n-->" },
    { title: "Prepare for #1" },
    { title: "Follow-up to #1" },
    { title: "Keep pages (unblocks #1)" },
    { title: "Fix a crash caused by #1" },
    { title: 'Revert "Keep pages (#1)"' },
    { title: "Use the #1 ranked mirror" },
    { title: "Keep pages (acme/lib#1)" },
    { title: "Keep pages (#12)" },
    { headRefName: "feat/1-click-checkout", title: "Add 1-click checkout" },
    { headRefName: "sam/v2/1/chores" },
    { headRefName: "release/1" },
    { headRefName: "patch-1" },
    { title: "Keep pages (#1)", state: "CLOSED" },
  ])("%j does not", (more) => {
    const { status, prs, note } = withPr(more);
    expect([status, prs, note]).toEqual(["open", undefined, undefined]);
  });

  test("is not for an issue that was opened after it, by a branch's number", () => {
    expect(planOf([issue(20), pull(11, { headRefName: "20-retries" })]).nodes[20].status).toBe("open");
  });

  test("is for the issue whose task key opens its title, if the key is one of a series", () => {
    const statuses = (...titles) =>
      planOf([...titles.map((title, i) => issue(i + 1, { title })), pull(11, { title: "T002: store pages" })]).statuses;
    expect(statuses("T001: Schema", "T002: Cache")).toEqual({ 1: "open", 2: "in_progress" });
    expect(statuses("Schema", "T002: Cache")).toEqual({ 1: "open", 2: "open" });
  });

  test("is for neither of two issues with its title", () => {
    expect(withPr({ title: "Local cache" }, issue(2, { title: "Local cache" })).status).toBe("open");
  });

  test("that only says Refs is named in a note", () => {
    expect(withPr({ body: "Refs #1" })).toMatchObject({ status: "open", note: "open PR #11 refers to it" });
  });
});

test.each([
  ["Closes #1", "in_progress"],
  ["Part of #1", "open"],
])("with an open pull request that says %j, the issue's boxes are %s", (body, status) => {
  const { plan } = planOf([issue(1, { body: "- [ ] Store\n- [ ] Evict" }), pull(11, { body })], { references: [1] });
  expect(plan.nodes.filter(({ kind }) => kind === "box")).toMatchObject([{ status }, { status }]);
});

test.each(["wontfix", "Up for grabs"])(
  "an open pull request that is labelled %s leaves its issue on offer",
  (label) => {
    const { status, prs, note } = withPr({ body: "Fixes #1", labels: [label] });
    expect([status, prs, note]).toEqual(["open", undefined, `its PR #11 is labelled ${label}`]);
  },
);

describe("a merged pull request", () => {
  const intoDevelop = { ...MERGED, body: "Closes #1", baseRefName: "develop" };

  test("that closes an issue from another branch holds it, and says where", () => {
    expect(withPr(intoDevelop)).toMatchObject({ status: "open", hold: "its PR #11 merged into develop" });
    const labelled = planOf([issue(1, { labels: ["in progress"] }), pull(11, intoDevelop)]).nodes[1];
    expect(labelled).toMatchObject({ status: "open", hold: "its PR #11 merged into develop" });
  });

  test("finishes it where that branch is the default", () => {
    expect(withPr({ ...intoDevelop, repository: { defaultBranchRef: { name: "develop" } } }).status).toBe("done");
  });

  test.each([
    ["2026-01-15T00:00:00Z", "done"],
    ["2026-02-15T00:00:00Z", "open"],
  ])("of 1 February leaves an issue that was reopened on %s %s", (created_at, status) => {
    const reopened = issue(1, { timeline: [{ event: "reopened", created_at }] });
    expect(planOf([reopened, pull(11, { ...MERGED, body: "Closes #1" })]).statuses[1]).toBe(status);
  });

  test("for a part of an umbrella is no news", () => {
    const { nodes } = planOf([issue(1, { subIssues: [2] }), issue(2), pull(11, { ...MERGED, title: "Schema (#1)" })]);
    expect(nodes[1].note).toBeUndefined();
  });

  test("holds nothing once the issue is reopened, or while another is open", () => {
    const reopened = planOf([issue(1, { stateReason: "REOPENED" }), pull(11, intoDevelop)]).nodes[1];
    expect([reopened.hold, reopened.note]).toEqual([undefined, "still open, though #11 has merged"]);
    const again = withPr(intoDevelop, pull(12, { body: "Closes #1" }));
    expect([again.status, again.hold]).toEqual(["in_progress", undefined]);
  });

  test.each([
    [{ title: "Keep pages (#1)" }, "PR #11 has merged, with no closing keyword"],
    [{ body: "Refs #1" }, "PR #11 has merged, with no closing keyword"],
    [{ headRefName: "1-pages", baseRefName: "develop" }, "PR #11 merged into develop, with no closing keyword"],
    [{ body: "Unlike #1, this is small." }, undefined],
  ])("with no keyword, %j, leaves it on offer with the note %p", (more, expected) => {
    const { status, hold, note } = withPr({ ...MERGED, ...more });
    expect([status, hold, note]).toEqual(["open", undefined, expected]);
  });
});
