import { describe, expect, test } from "bun:test";
import { issue, planOf, pull } from "../../testing/saved.ts";

const holdOf = (more, ...others) => planOf([issue(1, more), ...others]).nodes[1].hold;
const done = (number) => issue(number, { state: "CLOSED" });

describe("a label", () => {
  test.each([
    "on hold",
    "On-Hold",
    "status: deferred",
    "⏸️ paused",
    "needs-info",
    "Needs More Info",
    "status/needs-triage",
    "waiting-for-response",
    "blocked",
    "S-blocked",
    "blocked:legal-review",
    "won't fix",
    "status:done",
    "info needed",
    "pending decision",
    "backburner",
    "crew:blocked",
    "bot/on-hold",
    "crew::status::needs-info",
    "[crew] waiting for vendor",
    "crew-blocked",
    "crew.paused",
    "crew:done",
    "area:blocked",
  ])("%s holds", (label) => expect(holdOf({ labels: [label] })).toBe(`labelled ${label}`));

  test.each([
    "planned",
    "draft",
    "release-blocker",
    "blocker",
    "blocking",
    "unblocked",
    "not blocked",
    "backlog",
    "needs tests",
    "ready",
    "threshold",
    "triaged",
    "good first issue",
    "definition of done",
    "constructor",
    "crew:unblocked",
    "non-blocked",
    "not:blocked",
    "area:blocked-users",
    "feature/waiting-room",
    "design:done",
    "well-done",
  ])("%s holds nothing", (label) => expect(holdOf({ labels: [label] })).toBeUndefined());

  test("blocked is stale once the stated blockers are done, unless it names a reason of its own", () => {
    const saved = (label) => [issue(1, { body: "Blocked by #2", labels: [label] }), done(2)];
    const { hold, note } = planOf(saved("blocked")).nodes[1];
    expect([hold, note]).toEqual([undefined, "still labelled blocked, but its stated blockers are done"]);
    expect(planOf(saved("blocked: legal")).nodes[1].hold).toBe("labelled blocked: legal");
  });

  test("blocked adds nothing to an open blocker", () => {
    const { hold, note } = planOf([issue(1, { blockedBy: [2], labels: ["blocked"] }), issue(2)]).nodes[1];
    expect([hold, note]).toEqual([undefined, undefined]);
  });

  test("of triage does not hold an umbrella, and none holds done work", () => {
    expect(holdOf({ labels: ["needs-triage"], subIssues: [2] }, issue(2))).toBeUndefined();
    expect(holdOf({ labels: ["on hold"], state: "CLOSED" })).toBeUndefined();
  });
});

describe("a statement", () => {
  test.each([
    ["On hold until the audit is over.", "On hold until the audit is over"],
    ["Add SSO.\n\n**Blocked:** waiting for the vendor's keys.", "Blocked: waiting for the vendor's keys"],
    ["## Notes\nThis issue is deferred to next year.", "This issue is deferred to next year"],
    ["## Details\n- **Status:** On hold\n- Size: M", "On hold"],
    ["> [!WARNING]\n> Do not start until legal agrees.", "Do not start until legal agrees"],
    ["## Blocked by\n\n- The design review", "blocked by: The design review"],
    ["Waiting for the vendor to send keys.", "Waiting for the vendor to send keys"],
    ["## Summary\nAdd SSO.\n\n**Blocked on the contract.**", "Blocked on the contract"],
    ["## Steps\nOn hold until the audit ends.", "On hold until the audit ends"],
    ["We are blocked by a bug in the SDK.", "We are blocked by a bug in the SDK"],
    ["DEFERRED: not needed for launch", "DEFERRED: not needed for launch"],
    ["Needs more information from the reporter.", "Needs more information from the reporter"],
    ["Can't start until the contract is signed.", "Can't start until the contract is signed"],
    ["## Status\nBlocked", "said to be blocked"],
  ])("%j holds", (body, hold) => expect(holdOf({ body })).toBe(hold));

  test.each([
    "Blocked users can still log in.",
    "Deferred loading is slow.",
    "## Blocked by\n\nNone - can start immediately",
    "## Blocked by\n\n- Nothing",
    "## Blocked by\n\n- [x] The design review",
    "Blocked by: none",
    "Blocked: no",
    "Blocked by: —",
    "## Actual result\nBlocked by the CORS policy.",
    "Deferred:\n- Dark mode",
    "- Dark mode. Deferred to v2.",
    "```\nBlocked: port in use\n```",
    "~~On hold until March.~~",
    "This is blocked by legal?",
    "Do not start the server twice.",
  ])("%j holds nothing", (body) => expect(holdOf({ body })).toBeUndefined());

  test("in a comment holds until a later one lifts it", () => {
    const comments = ["Putting this on hold for now."];
    expect(holdOf({ comments })).toBe("Putting this on hold for now");
    expect(holdOf({ comments: [...comments, "Thanks!", "This is no longer on hold."] })).toBeUndefined();
    expect(holdOf({ comments: ["Waiting for CI."] })).toBeUndefined();
    expect(holdOf({ comments: ["> On hold until March.\n\nWho said so"] })).toBeUndefined();
  });

  test("that names an issue is an edge, and no hold", () => {
    expect(holdOf({ body: "Blocked until #2 lands." }, done(2))).toBeUndefined();
    expect(holdOf({ body: "## Blocked by\n- #2" }, done(2))).toBeUndefined();
  });

  test("can be a tag in the title", () => expect(holdOf({ title: "[On hold] Dark mode" })).toBe("on hold"));
});

test("a Project status holds, or starts, its issue", () => {
  const on = (name) => planOf([issue(1, { projectItems: [{ status: { name } }] })]).nodes[1];
  expect([on("On Hold").hold, on("Done").hold, on("Todo").hold]).toEqual(["marked On Hold", "marked Done", undefined]);
  expect([on("In review").status, on("Backlog").status]).toEqual(["in_progress", "open"]);
});

test.each([
  { labels: ["kind/epic"] },
  { issueType: { name: "Epic" } },
  { title: "[Epic] Mobile" },
  { title: "Epic 3: Mobile" },
  { title: "Epic B: Mobile" },
  { title: "Roadmap: next year" },
  { title: "[Meta] Mobile" },
  { labels: ["C-tracking-issue"] },
  { labels: ["crew:epic"] },
])("the epic %j is held only while nothing is under it", (epic) => {
  expect(holdOf(epic)).toBe("an epic with no issues under it");
  expect(holdOf({ ...epic, subIssues: [2] }, done(2))).toBeUndefined();
});

test.each([
  "Update the roadmap",
  "Umbrella chart fails to install",
  "Roadmap page is slow",
  "Audit: a remediation plan",
])("%j is no epic", (title) => expect(holdOf({ title })).toBeUndefined());

test.each(["## Acceptance criteria\n- [ ] Works offline", "**Definition of done**\n\n- Works offline"])(
  "an epic that has only the checks %j is itself the work",
  (body) => {
    expect(holdOf({ title: "Epic: mobile", body })).toBeUndefined();
  },
);

test("a plan that names other issues is an umbrella", () => {
  expect(holdOf({ title: "Rollout plan", body: "We do #2 and later on #3." }, issue(2), issue(3))).toBe(
    "its children are not known",
  );
});

test("an empty epic that a pull request closes is in progress, and not held", () => {
  expect(holdOf({ title: "Epic: mobile" }, pull(2, { body: "Closes #1" }))).toBeUndefined();
});

describe("an open issue whose box is ticked", () => {
  const holds = (body, more = {}, ...others) => planOf([issue(1, { body }), issue(2, more), ...others]).nodes[2].hold;

  test("is held", () => expect(holds("- [x] #2")).toBe("ticked in #1, but still open"));

  test("is not while another list has it unticked, or it has an open child or pull request", () => {
    expect(holds("- [x] #2", {}, issue(3, { body: "- [ ] #2" }))).toBeUndefined();
    expect(holds("- [x] #2", { subIssues: [3] }, issue(3))).toBeUndefined();
    expect(holds("- [x] #2", {}, pull(3, { body: "Closes #2" }))).toBeUndefined();
  });

  test("is not where the list is of prerequisites", () => expect(holds("## Blocked by\n- [x] #2")).toBeUndefined());
});

test("an issue that could not be read is held, unless its box is ticked", () => {
  const body = "- [x] #2 — Cache\n- [ ] Queue (#3)\n- [ ] #4";
  const { nodes, plan } = planOf([issue(1, { body, blockedBy: [issue(5)] })], { references: [1] });
  expect(nodes[2]).toEqual({ id: "2", label: "Cache", status: "done" });
  expect(nodes[3]).toEqual({ id: "3", label: "Queue", status: "open", hold: "could not be read", unread: true });
  expect([nodes[4].label, nodes[5].hold]).toEqual(["(could not be read)", "could not be read in full"]);
  expect(plan.gaps[0]).toBe("#3, #4, #5 could not be read, and may be done or blocked");
});
