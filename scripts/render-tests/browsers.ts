/** Which browser is started, how, and what happens when it fails. The browsers here are scripts. */
import { describe, expect, test } from "bun:test";
import { existsSync, readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findBrowser } from "../plan-dag-render.ts";
import { EXAMPLE, program, render, scratch } from "../testing/render.ts";

/** A browser that crashes, alone on a PATH. `starts` gives the arguments of each time that it was started. */
function stub(name) {
  const bin = scratch();
  const path = program(join(bin, name), `echo "$*" >> '${bin}/log'; kill -ABRT $$`);
  const starts = () => (existsSync(`${bin}/log`) ? readFileSync(`${bin}/log`, "utf8").trim().split("\n") : []);
  return { path, starts, env: { PLAN_DAG_CHROMIUM: "", PATH: bin } };
}

const briefOf = async (env, home) => JSON.parse((await render(EXAMPLE, ["--json"], env, home)).stdout);

test("tells Chrome not to clone itself", async () => {
  const { path, starts } = stub("google-chrome");
  await render(EXAMPLE, [], { PLAN_DAG_CHROMIUM: path });
  expect(starts()[0].match(/--disable-features=\S+/g)).toEqual(["--disable-features=MacAppCodeSignClone"]);
});

describe("a macOS sandbox", () => {
  test.each([
    [{ CODEX_SANDBOX: "seatbelt" }, "darwin", false],
    [{ SANDBOX_RUNTIME: "1" }, "darwin", false],
    [{ SANDBOX_RUNTIME: "1" }, "linux", true],
    [{}, "darwin", true],
  ])("%j on %s allows a desktop browser: %p", (marker, platform, allowed) => {
    const { path, env } = stub("google-chrome");
    const inside = { ...env, ...marker, HOME: scratch() };
    expect(findBrowser(inside, platform) === path).toBe(allowed);
    expect(findBrowser({ ...inside, PLAN_DAG_CHROMIUM: path }, platform)).toBe(path);
    const shell = program(join(env.PATH, "chrome-headless-shell"));
    expect(findBrowser(inside, platform)).toBe(shell);
  });

  test("starts no desktop browser, and says why", async () => {
    const { starts, env } = stub("google-chrome");
    const { engine, warnings } = await briefOf({ ...env, CODEX_SANDBOX: "seatbelt" });
    expect([engine, starts(), warnings]).toEqual(["builtin", [], [expect.stringContaining("sandbox")]]);
  });
});

// A browser in a fixed system folder cannot be hidden.
describe.skipIf(!!findBrowser({ HOME: "/none" }))("a browser that failed", () => {
  test("is passed over for an hour, unless it is insisted on, changed, or in another sandbox", async () => {
    const [{ path, starts, env }, home] = [stub("chromium"), scratch()];
    await briefOf(env, home);
    const { engine, warnings } = await briefOf(env, home);
    expect([starts().length, engine, warnings]).toEqual([1, "builtin", [expect.stringContaining("the last hour")]]);

    await render(EXAMPLE, ["--engine=chromium"], env, home);
    await briefOf({ ...env, CODEX_SANDBOX_NETWORK_DISABLED: "1" }, home);
    expect(starts()).toHaveLength(3);

    const cache = join(home, process.platform === "darwin" ? "Library/Caches" : ".cache", "plan-dag");
    const earlier = new Date(Date.now() - 61 * 60_000);
    for (const name of readdirSync(cache)) utimesSync(join(cache, name), earlier, earlier);
    await briefOf(env, home);
    utimesSync(path, earlier, earlier);
    await briefOf(env, home);
    expect(starts()).toHaveLength(5);
  });

  test("is remembered in the temporary folder where the cache cannot be written", async () => {
    const [{ starts, env }, home, TMPDIR] = [stub("chromium"), scratch(), scratch()];
    for (const name of [".cache", "Library"]) writeFileSync(join(home, name), "");
    await briefOf({ ...env, TMPDIR }, home);
    await briefOf({ ...env, TMPDIR }, home);
    expect(starts()).toHaveLength(1);
  });
});
