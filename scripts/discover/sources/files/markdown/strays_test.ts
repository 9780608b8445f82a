import { expect, test } from "bun:test";
import fc from "fast-check";
import { TIMEOUT_MS } from "../../../../testing/discover-run.ts";
import { fromFile, fromText } from "../../../../testing/plan-files.ts";

test.each([
  ["```", "```"],
  ["~~~", "~~~"],
  ["~~~md", "```\n~~~"],
  ["````md\n```", "```\n````"],
  ["<!--", "-->"],
])("a box between %j and %j is an example", async (opener, closer) => {
  const { ids, gaps, notes } = await fromText(`- [ ] T001 A\n\n${opener}\n- [ ] T900 Sample\n${closer}\n`);
  expect([ids, gaps, notes]).toEqual([
    ["T001"],
    [],
    [expect.stringMatching(/^1 unticked box in a code fence or a comment/)],
  ]);
});

test.each([
  ["a fence", "```sh\n# install\nnpm i", ""],
  ["a fence, with another after it", "```sh\nnpm i", "```sh\nnpm test\n```"],
  ["a fence of tildes", "~~~", ""],
  ["a comment", "<!-- to do", ""],
])("the tasks after %s that is never closed are read", async (_, opener, after) => {
  const { picks, progress } = await fromText(
    `## Phase 1\n- [x] T001 A\n${opener}\n\n## Phase 2\n- [ ] T002 B\n\n${after}`,
  );
  expect([picks, progress]).toEqual([["T002"], [1, 2]]);
});

test.each([
  ["the fences do not pair up", "- [ ] T001 A\n```\n- [ ] T002 B\n```\nnpm test\n```"],
  ["nothing else is left", "- [x] T001 A\n```\n- [ ] T002 B\n```"],
])("a box in a fence is a gap where %s", async (_, text) => {
  expect((await fromText(text)).gaps).toEqual([expect.stringContaining("in a code fence or a comment, at line 3")]);
});

test("an unticked check of a finished task, and a box in the middle of a line, are a gap", async () => {
  const { gaps } = await fromText(
    "- [x] T001 A\n  - [ ] Tested\n\nStill to do: [ ] the docs, for `string[ ]` too\n\nA `[ ]` is open",
  );
  expect(gaps).toEqual(["2 unticked items outside any unfinished task, at line 2, 4"]);
});

const PATHS = ["TODO.md", "specs/001-a/tasks.md", ".kiro/specs/a/tasks.md", "openspec/changes/a/tasks.md"];
const OTHER_LINES = [
  ...[
    "",
    "",
    "# Title",
    "## Phase 1: Setup",
    "## Phase 2",
    "### Tests",
    "## 2. Docs",
    "### Wave 1",
    "Words.",
    "Backend:",
  ],
  ...["**Acceptance criteria**", "- A bullet", "---", "```", "```sh", "~~~", "<!--", "-->", "<details>", "<pre>"],
  ...["| A | B |\n|-|-|", "Depends on: Phase 1", "### T050: A heading"],
];

const box = fc.record({
  form: fc.constantFrom(
    "- [M] W",
    "  - [M] W",
    "      - [M] W",
    "-[M] W",
    "* [M]* W",
    "1. [M] W",
    "> - [M] W",
    "| [M] | W |",
    "### [M] W",
    "[M] W",
  ),
  mark: fc.constantFrom(" ", " ", "x"),
  id: fc.constantFrom("", "T0N ", "N. ", "1.N "),
});

test(
  "every unticked box of any file is a node, a check, or reported by its line",
  async () => {
    const parts = fc.array(fc.oneof(box, fc.constantFrom(...OTHER_LINES)), { maxLength: 16 });
    const property = fc.asyncProperty(fc.constantFrom(...PATHS), parts, async (path, parts) => {
      const write = ({ form, mark, id }, n) =>
        form.replace("M", mark).replace("W", `${id.replace("N", n + 10)}Job${n}.`);
      const text = ["- [x] First", ...parts.map((part, n) => (part.form ? write(part, n) : part))].join("\n");
      const { plan, stderr } = await fromFile(path, text);
      const shown = JSON.stringify(plan?.nodes.filter(({ status }) => status !== "done") ?? []);
      const said = plan ? [...(plan.gaps ?? []), ...(plan.notes ?? [])].join("\n") : stderr;
      const ranges = [...said.matchAll(/at line ([\d, -]+)/g)].flatMap(([, list]) =>
        list.split(",").map((range) => range.split("-")),
      );
      const isReported = (line) =>
        ranges.some(([first, last = first]) => line >= Number(first) && line <= Number(last));
      const lost = text
        .split("\n")
        .filter((row, i) => row.includes("[ ]") && !shown.includes(/Job\d+\./.exec(row)[0]) && !isReported(i + 1));
      expect(lost).toEqual([]);
    });
    await fc.assert(property, { seed: 18, numRuns: 400 });
  },
  TIMEOUT_MS,
);

test("lines in a row are reported as a range", async () => {
  const { gaps } = await fromText("## Phase 1\n- [ ] T001 A\n## Review\n- [ ] B\n- [ ] C\n- [x] D\n- [ ] E");
  expect(gaps).toEqual(["3 unticked items outside any unfinished task, at line 4-5, 7"]);
});

test("a plan that is all in one Markdown fence is read", async () => {
  const { evidence, gaps } = await fromText("```markdown\n- [ ] T001 A\n- [ ] T002 B\n```\n");
  expect([evidence("T001", "T002").url, gaps]).toEqual(["stdin:3", []]);
});
