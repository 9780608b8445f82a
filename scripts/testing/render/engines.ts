/** Finding a browser, and making pixels with or without one. */
import { describe, expect, test } from "bun:test";
import { join } from "node:path";
import { browserPlaces, cachedBrowserPath, findBrowser } from "../../plan-dag-render.ts";
import { program, scratch } from "./helpers.ts";

describe("findBrowser", () => {
  test("prefers PLAN_DAG_CHROMIUM, then a headless shell, then a full browser", () => {
    const home = scratch();
    const env = { HOME: home, PATH: join(home, "bin") };
    const cached = (build) =>
      join(home, `.cache/ms-playwright/chromium_headless_shell-${build}/chrome-linux/headless_shell`);
    const worstFirst = ["microsoft-edge", "chromium"].map((name) => join(env.PATH, name));
    worstFirst.push(cachedBrowserPath(env), cached(999), cached(1200), join(env.PATH, "chrome-headless-shell"));
    for (const path of worstFirst) {
      program(path);
      expect(findBrowser(env, "linux")).toBe(path);
    }
    expect(findBrowser({ ...env, PLAN_DAG_CHROMIUM: "chromium" })).toBe(worstFirst[1]);
    expect(findBrowser({ ...env, PLAN_DAG_CHROMIUM: worstFirst[0] })).toBe(worstFirst[0]);
    expect(findBrowser({ ...env, PLAN_DAG_CHROMIUM: join(home, "none") })).toBeUndefined();
  });

  test("knows where macOS and Windows keep theirs", () => {
    expect([...browserPlaces({ HOME: "/h" }, "darwin")]).toContain(
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    );
    expect([...browserPlaces({ HOME: "/h", "PROGRAMFILES(X86)": "/p" }, "win32")]).toContain(
      "/p/Microsoft/Edge/Application/msedge.exe",
    );
  });
});
