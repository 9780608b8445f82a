import { expect, test } from "bun:test";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { scratchFolders } from "../../testing/command.ts";
import { crossTarget } from "./compile.ts";

const scratch = scratchFolders();

test.each([
  ["darwin-arm64", "bun-darwin-aarch64/bin/bun", "canvas-darwin-arm64"],
  ["linux-arm64", "bun-linux-aarch64/bin/bun", "canvas-linux-arm64-gnu"],
  ["windows-x64", "bun-windows-x64/bin/bun.exe", "canvas-win32-x64-msvc"],
])("a build for %s needs that platform's runtime and Skia", (platform, runtime, skia) => {
  const packages = scratch();
  const add = (path) => mkdirSync(join(packages, path), { recursive: true });
  add("@oven/bun-linux-x64/bin/bun");
  add("@napi-rs/canvas-linux-x64-gnu");
  expect(() => crossTarget(platform, packages)).toThrow(`Bun for ${platform} is not installed`);
  add(`@oven/${runtime}`);
  expect(() => crossTarget(platform, packages)).toThrow(`Skia for ${platform} is not installed`);
  add(`@napi-rs/${skia}`);
  expect(crossTarget(platform, packages)).toEqual({
    target: `bun-${platform}`,
    executablePath: join(packages, "@oven", runtime),
  });
});
