import { expect, test } from "bun:test";
import { readdirSync } from "node:fs";
import { useSandboxes } from "../testing/sandbox.ts";
import { writeAll } from "./write-files.ts";

const { folder } = useSandboxes();

test.each([
  ["cannot be replaced", { file: "taken", before: undefined, after: "x" }],
  // Half a surrogate pair has no UTF-8 form.
  ["reads back differently", { file: "last", before: undefined, after: "\uD800" }],
])("writeAll restores the files already written when the last one %s", (_, last) => {
  const box = folder();
  box.write({ old: "before", "taken/file": "" });
  const edits = [
    { file: "old", before: "before", after: "after" },
    { file: "a/b/new", before: undefined, after: "x" },
    last,
  ];
  expect(() => writeAll(box.root, edits)).toThrow("No file was changed.");
  expect(readdirSync(box.root).sort()).toEqual(["old", "taken"]);
  expect(box.read("old")).toBe("before");
});
