import { expect, test } from "bun:test";
import { issue, planOf, pull } from "../../testing/saved.ts";

test("a checklist is the unticked items that have no issue", () => {
  const body = [
    "- [ ] Write the **guide**",
    "- [x] Pick a name",
    "- [ ] #2",
    "  - [ ] A step of that issue",
    "- [ ] Phase two",
    "  - [ ] Remove the flag",
    "- [ ] Add tests for #2",
    "- [ ] ~~Dropped~~",
    "\n## Out of scope\n- [ ] Dark mode",
    "\n```\n- [ ] An example\n```",
  ].join("\n");
  const { nodes } = planOf([issue(1, { body }), issue(2), issue(3, { body: "- [ ] Left over", state: "CLOSED" })]);
  expect(nodes[1].checklist).toEqual(["Write the guide", "Remove the flag", "Add tests for #2"]);
  expect([nodes[2].checklist, nodes[3].checklist]).toEqual([undefined, undefined]);
});

test("assignees are read in each source's spelling", () => {
  const spellings = [{ assignees: [{ login: "dev-a" }] }, { assignees: ["dev-a"] }, { assignee: { login: "dev-a" } }];
  const { plan } = planOf(spellings.map((more, i) => issue(i + 1, more)));
  expect(plan.nodes.map(({ assignees }) => assignees)).toEqual([["dev-a"], ["dev-a"], ["dev-a"]]);
});

test.each([
  [[{ updatedAt: "2026-01-30T00:00:00Z" }], "PR #10, untouched since 2026-01-30"],
  [[{ updatedAt: "2026-01-31T00:00:00Z" }], undefined],
  [[{ draft: true, updated_at: "2026-02-27T00:00:00Z" }], "draft PR #10, last updated 2026-02-27"],
  [[{ isDraft: true }], "draft PR #10"],
  [[{ isDraft: true }, { updatedAt: "2026-02-27T00:00:00Z" }], undefined],
])("work with the pull requests %j has the note %p", (prs, note) => {
  const saved = [issue(1), ...prs.map((more, i) => pull(10 + i, { body: "Closes #1", ...more }))];
  const { nodes } = planOf(saved, { now: Date.parse("2026-03-01T00:00:00Z") });
  expect([nodes[1].status, nodes[1].note]).toEqual(["in_progress", note]);
});

test("an unfinished issue has the files that its title and body name", () => {
  const more = { title: "Split src/a.ts", body: "Move half to `src/b.ts`." };
  const { nodes } = planOf([issue(1, more), issue(2, { ...more, state: "CLOSED" }), issue(3)]);
  expect([1, 2, 3].map((id) => nodes[id].files)).toEqual([["src/a.ts", "src/b.ts"], undefined, undefined]);
});
