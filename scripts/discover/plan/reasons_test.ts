import { expect, test } from "bun:test";
import { issue, planOf } from "../../testing/saved.ts";

const blocked = (more) =>
  planOf([issue(1, { labels: ["blocked"], blockedBy: [2], ...more }), issue(2, { state: "CLOSED" })]).nodes[1];
const STALE = "still labelled blocked, but its stated blockers are done";

test.each([
  ["Blocked by #2 and the security audit.", "the security audit"],
  ["Blocked by #2 and the v2 launch", "the v2 launch"],
  ["After #2 it still needs an API key.", "an API key"],
  ["Legal has not signed yet.", "Legal has not signed yet"],
  ["Blocked by legal and #2", "legal"],
  ["Depends on #2. Also waiting on the vendor's keys.", "the vendor's keys"],
  ["## Blocked by\n- #2\n- A signed contract", "A signed contract"],
  ["**Dependencies:**\n\n- [x] #2\n- [ ] Staging access", "Staging access"],
  ["Add SSO. It also needs sign-off from legal.", "sign-off from legal"],
  ["We can't ship it until the vendor answers.", "the vendor answers"],
])("a blocked label stands while the text says %j", (body, reason) => {
  const { hold, note } = blocked({ body });
  expect([hold, note]).toEqual([`labelled blocked: ${reason}`, undefined]);
});

test.each([
  "Blocked by #2.",
  "Blocked by #2 (schema and API)",
  "Depends on #2, which adds the cache and its index.",
  "The form needs validation.",
  "This was blocked by the audit.",
  "## Blocked by\n- #2\n  - its schema\n- [x] The audit\n\n## Steps\n- Add the form",
  "Blocked by #2 ~~and the audit~~",
  "```\nwaiting for lock\n```",
  "Dependencies: none",
])("a blocked label is stale though the text says %j", (body) => {
  const { hold, note } = blocked({ body });
  expect([hold, note]).toEqual([undefined, STALE]);
});

test("a comment can give the reason, and a later one lift it", () => {
  const comments = ["Still waiting on the vendor here."];
  expect(blocked({ comments }).hold).toBe("labelled blocked: the vendor here");
  expect(blocked({ comments: [...comments, "Keys arrived, so we are unblocked."] }).note).toBe(STALE);
});

test("a blocked label is not stale while GitHub counts blockers that it does not list", () => {
  expect(blocked({ issueDependenciesSummary: { totalBlockedBy: 1 } }).note).toBe(STALE);
  expect(blocked({ issueDependenciesSummary: { totalBlockedBy: 2 } }).note).toBeUndefined();
});
