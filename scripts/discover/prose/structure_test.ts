// Lists, stages, arrows, titles, task keys and other languages. `1>2` is an edge, and the text belongs to #100.
import { describe, expect, test } from "bun:test";
import { issue, planOf, pull } from "../../testing/saved.ts";

const OTHERS = [1, 2, 3, 4, 5, 8, 9].map((number) => issue(number));
const REVIEW = "https://github.com/acme/app/pull/9#discussion_r1";

const read = (body, title = "Task", others = OTHERS) => planOf([...others, issue(100, { title, body })]);
const edgesOf = (...args) => read(...args).edges.join(" ");
const childrenOf = (body, title = "Epic: sync") =>
  read(body, title)
    .edges.flatMap((edge) => /^(\d+)>100$/.exec(edge)?.[1] ?? [])
    .join(" ");
const orderOf = (body) =>
  read(body, "Epic: sync")
    .edges.filter((edge) => !edge.endsWith(">100"))
    .join(" ");

describe("an umbrella's children", () => {
  test.each([
    ["## Plan\n1. Cache (#1)\n2. #2 — queue", "1 2"],
    ["## Findings\n| ID | What | Issue |\n|-|-|-|\n| F1 | A leak, like #9 | #1 |\n| F2 | Slow | #2 |", "1 2"],
    ["| Issue | State |\n|-|-|\n| #1 | open |\n\n## Remaining\n- #2", "1 2"],
    ["## Critical\n- [P0] #1 a\n## High\n- #2 b\n## Out of scope\n- #3\n## Future work\n- #4", "1 2"],
    ["## Backend\n- #1\n## Frontend\n- #2", "1 2"],
    ["## Child issues\n- #1\n## Vendor data\n- #2\n- #3", "1 2 3"],
    ["## Plan\n### 1. Cache (#1)\nWords.\n### Queue\n**Issue:** #2", "1 2"],
    ["## Phase 1\n#1 - cache\n#2 - queue\n\nThanks to #9.", "1 2"],
    ["- **Wave 1:** #1 cache, #2 queue\n- **Wave 2:** #3 (see #9), #4", "1 2 3 4"],
    ["## Scope\n- Cache: #1\n- Undo the change from #9\n- #8 covers the rest\n- #2 (optional)\n  - #3 has notes", "1"],
    ["## Plan\n- #1\n### Related work\n- #8\n### Risks\n- #9 slips", "1"],
    ["## Out of scope\n### Phase 3\n- #1\n- #2", ""],
    ["## Plan\n### Notes editor\n- The cache could leak (#1)\n### Notes\n- #9", "1"],
    ["## Critical path\n#1 → #2\n\n## Dependencies\n- #3 has no dependencies", ""],
    ["# #100 Sync\n## Plan\n- This epic keeps the old API\n- #1", "1"],
    ["## Background\n- #1\n- #2", ""],
    ["The method is defined in this PR:\n- #1", ""],
    ["This supersedes:\n- #1\n- #2", ""],
    ["## Log\n| Commit | Message |\n|-|-|\n| abc | fix (#1) |\n| def | fix (#2) |", ""],
    ["## Findings\n### Issue #1: the cache\n### Issue #2: the queue", ""],
    ["## Plan\n> - #1\n> - #2", ""],
  ])("%j has %j", (body, children) => expect(childrenOf(body)).toBe(children));

  test.each([
    ["## Plan\n- #1\n- #2\n- #3", "1 2 3"],
    ["This epic covers sync.\n\n- #1\n- #2", "1 2"],
    ['This is a "meta" issue on loops.\n\n- #1\n- #2', "1 2"],
    ["## Key sub-tasks\n- #1", "1"],
    ["## Plan\n- Reuse the cache (#1)", ""],
    ["## Backend\n- #1\n- #2\n- #3", "1 2 3"],
    ["It fails.\nIt is slow.\nIt leaks.\n## Reports\n- #1\n- #2\n- #3", ""],
    ["- [ ] Parse\n- [ ] Keep the old flag (#1)", ""],
    ["## Roadmap\n- #1\n- #2\n- #3\n- #100 (this one)", ""],
  ])("under a plain title, %j has %j", (body, children) => expect(childrenOf(body, "Sync")).toBe(children));

  test("are cited with their heading", () => {
    expect(read("## Findings\n- A leak (#1)", "Epic: sync").plan.edges[0].evidence.quote).toBe("Findings: A leak (#1)");
  });
});

describe("a checklist line", () => {
  test.each([
    ["- [ ] Faster start (open PR: https://github.com/acme/app/pull/1)", "1", undefined],
    [`- [ ] Rename it (${REVIEW}; solved by #1)`, "1", undefined],
    [`- [ ] Rename it ([review](${REVIEW}))`, "", ["Rename it (review)"]],
    ["- [ ] Cache (#1) — PR #2", "1", undefined],
    ["- [ ] #1, fixed in #2", "1", undefined],
    ["- [ ] Undo the hack added in #1", "", ["Undo the hack added in #1"]],
    ["Possible follow-ups:\n- [x] Faster start (#1)\n- [ ] Themes (#2)", "1", undefined],
    ["Intro.\\n\\n- [ ] #1\\n- [ ] Write the guide", "1", ["Write the guide"]],
  ])("%j gives the children %j and the boxes %j", (body, children, boxes) => {
    expect(childrenOf(body)).toBe(children);
    expect(read(body, "Epic: sync").plan.nodes.flatMap(({ kind, label }) => (kind === "box" ? label : []))).toEqual(
      boxes ?? [],
    );
  });
});

describe("stages", () => {
  const WAVES = "### Wave 1\n- #1\n- #2\n### Wave 2\n- #3\n### Wave 3\n- #4\n";
  test.each([
    [WAVES, ""],
    [`Waves run in order.\n\n${WAVES}`, "1>3 2>3 3>4"],
    [`${WAVES}## Gates\n- Each wave must be done before the next`, "1>3 2>3 3>4"],
    [`## Delivery order\n${WAVES}`, "1>3 2>3 3>4"],
    [`Wave 1 → Wave 3\n\n${WAVES}`, "1>4 2>4"],
    [`Within each wave, work in order.\n\n${WAVES}`, ""],
    [`Waves are not sequential.\n\n${WAVES}`, ""],
    ["### Phase 1\n- #1\n### Phase 2\n- #2\n### Phase 3 (after phases 1 and 2)\n- #3", "1>3 2>3"],
    ["## Phase A\n- #1\n## Phase B\nDepends on: Phase A\n\n- #2", "1>2"],
    ["## Order\n**Phase 1**\n- #1\n\n**Phase 2 (parallel with phase 1)**\n- #2\n\n**Phase 3**\n- #3", "1>3"],
    ["## Execution order\n- **Wave 1 (parallel):** #1, #2\n- **Wave 2:** #3 (needs #1), #4", "1>3 1>4 2>3 2>4"],
    ["## Suggested order\n1. Backend\n   - #1\n   - #2\n2. Frontend\n   - #3\n3. #4", "1>3 2>3 3>4"],
    ["## Order\n1. #1, #2 (parallel)\n2. #3", "1>3 2>3"],
    ["## Phases\n1. **Store** — #1, #2\n2. **API** — #3\n\nPhases are sequential.", "1>3 2>3"],
    ["## Wave 1\n- #1\n## Wave 2 (depends on #9)\n- #2\n- #3", "9>2 9>3"],
    ["## Implementation order\n### Backend\n- #1\n- #2\n### Frontend\n- #3", ""],
    ["Waves are sequential.\n\n| Wave | Issue |\n|-|-|\n| 1 | #1 |\n| 1 | #2 |\n| 2 | #3 |", "1>3 2>3"],
  ])("%j orders %j", (body, order) => expect(orderOf(body)).toBe(order));

  const GROUPS = ["#2, #3", "(#2, #3)", "{#2 #3}", "#2/#3", "#2 + #3", "#2 | #3", "#2 and #3", "(#2, #3 in parallel)"];
  const RANGES = ["#2-#3", "#2–3", "#2..#3", "#2 - #3", "#2~#3"];
  test.each([...GROUPS, ...RANGES].flatMap((group) => [`#1 → ${group} → #4`, `#1 -> ${group} -> #4`]))(
    "%s runs from group to group",
    (body) => expect(edgesOf(body)).toBe("1>2 1>3 2>4 3>4"),
  );

  test.each(["#1→#2, #3→#4", "#1 → #2; #3 → #4"])("%s is two chains", (body) => expect(edgesOf(body)).toBe("1>2 3>4"));
});

describe("under Dependencies", () => {
  test.each(["Supports #1 (state)", "Enhances the dialogs (#1)", "Works with the store (#1)", "Do not merge #1"])(
    "%j is no prerequisite",
    (line) => expect(edgesOf(`## Dependencies\n- ${line}\n- Support for themes (#2)`)).toBe("2>100"),
  );
});

describe('"Based on"', () => {
  const based = (body, base, own = pull) => planOf([base, own(2, { body })], { references: [2] }).edges;

  test("orders two pull requests, and nothing else", () => {
    expect(based("This PR is based on #1, which adds the store.", pull(1))).toEqual(["1>2"]);
    expect(based("Based on #1.", issue(1))).toEqual([]);
    expect(based("Based on #1.", pull(1), issue)).toEqual([]);
    expect(based("Based on #1.", pull(1, { state: "CLOSED" }))).toEqual([]);
    expect(based("Based on #1, I renamed the flag.", pull(1))).toEqual([]);
  });
});

test("a related issue that is called the parent is one", () => {
  expect(edgesOf("## Related\n- #1 — Sync (parent epic)\n- #2 (parent of the old design)")).toBe("100>1");
});

test("a repository's own name needs no owner", () => {
  expect(edgesOf("Blocked by app#1. Blocked by lib#2.")).toBe("1>100");
});

test.each([
  ["Blocked by acme/lib #7", "acme/lib#7>100"],
  ["Depends on other/tool PR #2", "other/tool#2>100"],
  ["Blocked by #2 in acme/lib", "acme/lib#2>100"],
  ["- [ ] Add import/export #2", "2>100"],
  ["- [ ] CI/CD #2", "2>100"],
  ["Blocking on #1", "1>100"],
])("%j gives %j", (body, edges) => expect(edgesOf(body)).toBe(edges));

describe("a title", () => {
  test.each([
    ["Dark theme (child of #1)", "100>1"],
    ["Dark theme [blocked by #1]", "1>100"],
    ["[#1a] The first half", "100>1"],
    ["Fix #1", ""],
    ["Follow-up to #1", ""],
  ])("%j gives %j", (title, edges) => expect(edgesOf("", title)).toBe(edges));
});

describe("task keys", () => {
  const keyed = ["T1: Layout", "[P1] T002 Model", "[T3] Service"].map((title, i) => issue(i + 1, { title }));

  test.each([
    ["Depends on T001 and T2.", "1>100 2>100"],
    ["**Dependencies**: T9, T3", "3>100"],
    ["## Blocked by\n- T1-T3", "1>100 2>100 3>100"],
    ["T1 → T2 → T3", "1>2 2>3"],
    ["- [ ] T1 Layout\n- [ ] Redo the tests of T2 (T3)", "1>100"],
    ["Depends on T1 (#2)", "2>100"],
    ["blocked-by:t001,t3", "1>100 3>100"],
    ["Like T1, it uses T2.", ""],
  ])("%j gives %j", (body, edges) => expect(edgesOf(body, "T4: Screen", keyed)).toBe(edges));

  test("need a series, and one issue for the key", () => {
    expect(edgesOf("Depends on S3", "Upload", [issue(1, { title: "S3: fix the bucket" })])).toBe("");
    const twice = [issue(1, { title: "T1: a" }), issue(2, { title: "T1: b", milestone: { title: "v2" } })];
    expect(edgesOf("Depends on T1", "T2: c", twice)).toBe("");
    const own = issue(3, { title: "T2: c", body: "Depends on T1", milestone: { title: "v2" } });
    expect(planOf([...twice, own]).edges).toEqual(["2>3"]);
  });
});

describe("a written-out \\n", () => {
  test("is a line break, but not in code", () => {
    expect(edgesOf("Words.\\n\\n## Blocked by\\n- #1\n\nPart of #2")).toBe("1>100 100>2");
    expect(edgesOf('```\nbody = "a\\n\\nDepends on #1"\n```\nOr `a\\n\\nDepends on #2`.')).toBe("");
  });
});

describe("labels in other languages", () => {
  test.each([
    ["Chinese", "被 #1 阻塞", "依赖：#1", "阻塞：#1", "父任务：#1", "不依赖 #1"],
    ["Japanese", "ブロッカー: #1", "#1 に依存", "ブロック: #1", "親Issue: #1", "#1 に依存しない"],
    ["Portuguese", "Bloqueada por: #1", "Depende de #1", "Bloqueia: #1", "Issue pai: #1", "Não depende de #1"],
    ["Spanish", "Bloqueado por #1", "Depende de: #1", "Bloquea a #1", "Padre: #1", "No depende de #1"],
    ["German", "Blockiert durch #1", "Hängt von #1 ab.", "Blockiert: #1", "Teil von #1", "Nicht blockiert durch #1"],
    ["French", "Bloqué par #1", "Dépend de : #1", "Bloque : #1", "Tâche parente : #1", "Ne dépend pas de #1"],
  ])("%s", (_, ...bodies) => {
    expect(bodies.map((body) => edgesOf(body))).toEqual(["1>100", "1>100", "100>1", "100>1", ""]);
  });

  test.each([
    "## 依赖\n- #1、#2\n- 无，可与 #3",
    "## 依存関係\n- #1\n- #2\n- 関連: #3",
    "## Pré-requisito\nIssues #1-#2 devem estar concluídas\n\n- Recomendado: #3",
    "Abhängig von: #1 und #2",
  ])("%j names two prerequisites", (body) => expect(edgesOf(body)).toBe("1>100 2>100"));
});

test("a stage may say in a sentence of its own that it starts after another", () => {
  expect(orderOf("## Phase 1\n- [ ] #1\n- [ ] #2\n## Phase 2\nStarts after phase 1 is done.\n- [ ] #3")).toBe(
    "1>3 2>3",
  );
});

test("a title that calls its issue a sub-task names no child", () => {
  expect([edgesOf("", "[Sub-task #1] Cache"), edgesOf("", "Sub-issue #2: queue")]).toEqual(["", ""]);
});

test("a pull request that is based on a review comment is not stacked", () => {
  expect(planOf([pull(9), pull(100, { body: `Based on ${REVIEW}` })]).edges).toEqual([]);
});

test("two issues under a heading for findings are children whatever the title, and one is not", () => {
  expect([childrenOf("## Findings\n- #1\n- #2", "Review"), childrenOf("## Findings\n- #1", "Review")]).toEqual([
    "1 2",
    "",
  ]);
});
