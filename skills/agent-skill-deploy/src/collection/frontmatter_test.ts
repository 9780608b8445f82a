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

test.each([
  ["name: a", "description is missing"],
  ["description: x", "name is missing"],
  ["name: a\ndescription:", "description must be text"],
  ['name: a\ndescription: " "', "description is empty"],
  [`name: a\ndescription: ${"x".repeat(1025)}`, "has 1025 characters"],
  ["name: a\ndescription: Use when: asked", "at line 3"],
  ["name: a\nname: a\ndescription: x", "not valid YAML"],
  ["name: a\ndescription: *bold*", "not valid YAML"],
  ["- a", "not a map"],
])("parseFrontmatter finds the fault (%#)", (yaml, fault) => {
  expect(parse(yaml).faults).toEqual([expect.stringContaining(fault)]);
});

test.each(["Upper", "a--b", "-a", "a_b", "a b", "a".repeat(65)])("parseFrontmatter refuses the name %s", (name) => {
  expect(parse(`name: ${name}\ndescription: x`, ".").faults).toEqual([expect.stringMatching(/^name /)]);
});

test("parseFrontmatter needs a closing line, and only doubts optional fields", () => {
  expect(parseFrontmatter("---\nname: a\ndescription: x\n", ".").faults).toEqual([
    expect.stringContaining("no frontmatter"),
  ]);
  expect(parse("name: a\ndescription: x\nmetadata:\n  version: 1.5")).toMatchObject({
    faults: [],
    doubts: ["metadata values must be quoted text"],
  });
});
