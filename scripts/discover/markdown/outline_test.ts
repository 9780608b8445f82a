import { expect, test } from "bun:test";
import fc from "fast-check";
import { outlineOf, walk } from "./outline.ts";

/** `A(b c)` is the block A with b and c under it. */
const shapeOf = (blocks) =>
  blocks.map(({ type, text, children }) => `${text || type}${children[0] ? `(${shapeOf(children)})` : ""}`).join(" ");
const boxesOf = (markdown) =>
  [...walk(outlineOf(markdown))].filter(({ mark }) => mark).map(({ line, mark, text }) => `${line}[${mark}]${text}`);

test.each([
  ["# A\n## B\n- c\n  - d\n## E\n- f", "A(B(c(d)) E(f))"],
  ["**A**\n- b\n\nWords.\n- c", "A(b) Words. c"],
  ["1. A\n  - b\n2. C", "A(b) C"],
  ["# A\n## B\n---\nc\n## D", "A(B D) c"],
  ["<details><summary>A</summary>\n- [ ] b\n  - [ ] c\n</details>", "A(b(c))"],
  ["A:\n• b\n• c", "A:(b c)"],
  ["> - a\n\n| b | c |\n|-|-|\n| d | e |", "quote(a) table(b | c d | e)"],
])("%j nests as %s", (markdown, shape) => expect(shapeOf(outlineOf(markdown))).toBe(shape));

test.each([
  ["- [ ] a\r\n- [X] b\r\n- [~] c\r\n- [-] d", ["1[ ]a", "2[x]b", "3[~]c", "4[-]d"]],
  ["-[ ] a\n\n[ ] b\n\n1. [✓] c\n\n- [] d\n- \\[x\\] e\n- ☐ f", ["1[ ]a", "3[ ]b", "5[x]c", "7[ ]d", "8[x]e", "9[ ]f"]],
  ["## [ ] a\n> - [ ] b\n\n| | |\n|-|-|\n| [x] | c |", ["1[ ]a", "2[ ]b", "6[x]c"]],
  ["- [x](https://example.com)\n- [1] a\n- [P] b\n\n[x]: https://example.com", []],
  ["```\n- [ ] a\n```\n~~~\n- [ ] b\n~~~\n<!--\n- [ ] c\n-->\n```[tasklist]\n- [ ] d\n```", ["11[ ]d"]],
])("%j has the boxes %j", (markdown, boxes) => expect(boxesOf(markdown)).toEqual(boxes));

test.each([
  ["~~Add the flag~~", true],
  ["~Add the flag~ (not needed)", true],
  ["<del>Docs</del> Moved to the wiki", true],
  ["~~Remove~~ Hide the flag", false],
  ["~~#12~~ #13", false],
  ["~5 minutes of work, or ~10", false],
])("%j is struck: %p", (text, isStruck) => expect(outlineOf(`- [ ] ${text}`)[0].isStruck).toBe(isStruck));

test("code keeps its text, its first line and its boxes", () => {
  const [, code] = outlineOf("a\n```md\n\n-[ ] b\n```");
  expect(code).toMatchObject({ text: "\n-[ ] b\n", line: 3, language: "md", children: [{ line: 4, text: "b" }] });
});

test("a link to an issue is a reference in the text, and its label in the title", () => {
  const site = { key: "acme/app#1", host: "github.com" };
  const [item] = outlineOf("- [The cache](https://github.com/acme/app/issues/2)", site);
  expect([item.text, item.title]).toEqual(["#2", "The cache"]);
});

test("every box outside code is found on its own line, and no tag is left in a text", () => {
  const box = fc.tuple(fc.constantFrom("", "  ", "> "), fc.constantFrom("- ", "* ", "1. ", "-", ""));
  const line = fc.oneof(box, fc.constantFrom("", "## A", "Words.", "---", "- b", "**C**", "\ufdd01\ufdd1"));
  const property = fc.property(fc.array(line, { maxLength: 20 }), (parts) => {
    const lines = parts.map((part, i) => (Array.isArray(part) ? `${part.join("")}[ ] Task ${i + 1}` : part));
    const blocks = [...walk(outlineOf(lines.join("\n")))];
    const found = blocks.filter(({ mark }) => mark).map(({ line, text }) => [line, Number(/\d+/.exec(text))]);
    expect(found).toEqual(parts.flatMap((part, i) => (Array.isArray(part) ? [[i + 1, i + 1]] : [])));
    expect(JSON.stringify(blocks)).not.toContain("\ufdd0");
  });
  fc.assert(property, { seed: 16, numRuns: 500 });
});
