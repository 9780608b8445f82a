import { expect, test } from "bun:test";
import { scratchFolders } from "../../testing/command.ts";
import { bundlePlaywrightJson, embedUnpackedGraphviz, patches } from "./patches.ts";

const scratch = scratchFolders();

test("patches fail the build when they stop applying", async () => {
  expect(() => bundlePlaywrightJson("require(other)")).toThrow("expected one match");
  await expect(embedUnpackedGraphviz("load()", scratch())).rejects.toThrow("expected one match");
  expect(() => patches(scratch()).assertApplied()).toThrow("no file matched");
});
