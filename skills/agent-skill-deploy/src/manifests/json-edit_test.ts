import { expect, test } from "bun:test";
import fc from "fast-check";
import { setString } from "./json-edit.ts";

test.each([
  ['{"version":null}', '{"version":"2.0.0"}'],
  ['{"v\\u0065rsion":"1","version":1}', '{"v\\u0065rsion":"2.0.0","version":"2.0.0"}'],
])("setString(%j)", (before, after) => {
  expect(setString(before, ["version"], "2.0.0")).toBe(after);
});

test("setString changes one value and no other byte, in any layout", () => {
  const object = fc.dictionary(
    fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("name", "version")),
    fc.jsonValue(),
  );
  const layout = fc.tuple(
    fc.constantFrom("", "\t", "   "),
    fc.constantFrom("\n", "\r\n"),
    fc.constantFrom("", "\uFEFF"),
  );
  const property = fc.property(object, object, layout, (outer, inner, [indent, eol, bom]) => {
    const data = (entry) => ({ ...outer, plugins: [inner, entry] });
    const print = (entry) => bom + JSON.stringify(data(entry), null, indent).replaceAll("\n", eol);
    const bumped = print({ ...inner, version: "2.0.0" });
    expect(setString(print({ ...inner, version: "1.0.0" }), ["plugins", 1, "version"], "2.0.0")).toBe(bumped);
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
});
