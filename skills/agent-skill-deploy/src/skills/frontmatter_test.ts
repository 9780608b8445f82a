import { expect, test } from "bun:test";
import { parseFrontmatter } from "./frontmatter.ts";

const parse = (yaml, folder = "skills/a") => parseFrontmatter(`---\n${yaml}\n---\nBody\n---\n`, folder);

test.each([
  'name: "a"\ndescription: "Use when: asked"',
  "# Comment\nname: a\ndescription: >\n  Folded\n  ---\n  text\nargument-hint: [x]",
  `name: a\ndescription: ${"😀".repeat(1024)}`,
  "name: a\ndescription: one\u2028two",
])("parseFrontmatter accepts valid YAML (%#)", (yaml) => {
  expect(parse(yaml)).toEqual({ name: "a", faults: [], doubts: [] });
});

const problems = (flaws) => flaws.map(({ problem }) => problem);

test.each([
  ["name: a", "description is missing"],
  ["name: a\ndescription:", "description must be text"],
  ['name: a\ndescription: " "', "description is empty"],
  ["name: a\ndescription: [open", "at line"],
  ["name: a\nname: a\ndescription: x", "not valid YAML"],
  ["name: a\ndescription: *bold*", "not valid YAML"],
  ["- a", "not a map"],
])("parseFrontmatter finds what stops a skill from loading (%#)", (yaml, fault) => {
  const { faults, doubts } = parse(yaml);
  expect([problems(faults), doubts]).toEqual([[expect.stringContaining(fault)], []]);
});

test.each([
  ["description: x", "name is missing", "Give it a `name`"],
  ["name: b\ndescription: x", 'name "b" differs from its folder "a"', "Rename the folder or the skill"],
  [`name: a\ndescription: ${"x".repeat(1025)}`, "has 1025 characters", "Shorten it"],
  ["name: a\ndescription: Use when: asked", "at line 3", "Quote the value of `description`"],
  [
    "name: a\r\ndescription: x\r\nargument-hint: [file] [line]\r",
    "not valid YAML",
    "Quote the value of `argument-hint`",
  ],
  [
    "name: a\ndescription: x\nmetadata:\n  version: 1.5\n  rank: 2",
    "metadata values must be quoted text",
    "quoted string",
  ],
])("parseFrontmatter only doubts what hosts load anyway, and gives its own mend (%#)", (yaml, problem, mend) => {
  expect(parse(yaml)).toMatchObject({
    faults: [],
    doubts: [{ problem: expect.stringContaining(problem), mend: expect.stringContaining(mend) }],
  });
});

test.each(["Upper", "a--b", "-a", "a_b", "a b", "a".repeat(65)])("parseFrontmatter doubts the name %s", (name) => {
  expect(problems(parse(`name: ${name}\ndescription: x`, ".").doubts)).toEqual([expect.stringMatching(/^name /)]);
});

test("parseFrontmatter needs a closing line", () => {
  const { faults } = parseFrontmatter("---\nname: a\ndescription: x\n", ".");
  expect(problems(faults)).toEqual([expect.stringContaining("no frontmatter")]);
});
