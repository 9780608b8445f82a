/** Finding a browser, and making pixels with or without one. */
import { describe, expect, test } from "bun:test";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import {
  browserFlags,
  browserPlaces,
  cachedBrowserPath,
  display,
  findBrowser,
  knownWidths,
  measure,
  openBuiltin,
  screenshot,
  textToMeasure,
} from "../plan-dag-render.ts";
import { browserTest, chromium } from "../testing/browser.ts";
import { inspect, withBrowser } from "../testing/inspect.ts";
import { generatePlan, SHAPES } from "../testing/plans.ts";
import { AWKWARD, EXAMPLE, engineTest, program, render, scratch, textOf } from "../testing/render.ts";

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

test("browserFlags keeps a browser in one process on macOS, and from starting itself again on Windows", () => {
  expect(browserFlags("/a/chrome-headless-shell", "/t", "darwin")).toContain("--single-process");
  expect(browserFlags("/a/msedge.exe", "/t", "win32")).toEqual(
    expect.arrayContaining(["--edge-skip-compat-layer-relaunch", "--do-not-de-elevate"]),
  );
});

describe("the engines", () => {
  const pixelsOf = async (engine, page) => PNG.sync.read((await screenshot(engine, page)).png);
  /** The x of each dark pixel. */
  const inkOf = ({ data, width }) =>
    [...Array(data.length / 4).keys()].filter((at) => data[4 * at] < 100).map((at) => at % width);

  engineTest("agree with the table of common widths", async (engine) => {
    const letters = textToMeasure(new Map());
    const [known, { widths }] = [knownWidths(letters), await engine.measure(letters, [])];
    expect(letters.length).toBeGreaterThan(95);
    expect(letters.filter((letter, index) => Math.abs(known.get(letter) - widths[index]) > 0.07)).toEqual([]);
    expect(knownWidths(["é"])).toBeUndefined();
  });

  engineTest("keep measured text inside its box", async (engine) => {
    const long = {
      title: "語 W".repeat(99),
      nodes: ["i", "W", "語", "ـب", "é\u0301", "a/", "🚀"].map((unit, index) => ({
        id: `${"xW"[index % 2].repeat(index * 30)}${index}`,
        ...{ label: unit.repeat(300), hold: unit.repeat(300), assignees: [unit.repeat(99), "b"] },
      })),
    };
    const generated = SHAPES.map((shape, seed) => generatePlan(shape, 22, seed, 20));
    for (const [index, plan] of [AWKWARD, EXAMPLE, long, ...generated, generatePlan("nested", 70, 4)].entries()) {
      expect((await inspect(plan, { emoji: index % 2 === 0, split: true }, engine)).faults).toEqual([]);
    }
  });

  engineTest("run right-to-left text leftward from the card's right side", async (engine) => {
    const { pages, drawings } = await inspect({ nodes: [{ id: 1, label: `${"שלום ".repeat(14)}x` }] }, {}, engine);
    const [line, [card]] = [pages[0].texts.at(-1), drawings[0].boxes];
    expect(line).toMatchObject({ rtl: true, x: card.x + card.width - 10 });
    const alone = { ...pages[0], art: "", texts: [line], html: pages[0].html.replace(/(?<=>).*(?=<text)/s, "") };
    await measure(engine, new Map());
    const ink = inkOf(await pixelsOf(engine, alone));
    expect(Math.abs(Math.max(...ink) / 2 - line.x)).toBeLessThan(3);
  });

  engineTest("give each text its own colour", async (engine) => {
    const plan = {
      nodes: [
        { id: 1, label: "Title of the card", hold: "waits for the vendor" },
        { id: 2000, label: "x" },
      ],
    };
    const [page] = (await inspect(plan, {}, engine)).pages;
    const { data, width } = await pixelsOf(engine, page);
    const hex = (x, y) => `#${data.toString("hex", 4 * (y * width + x), 4 * (y * width + x) + 3)}`;
    const texts = page.texts.filter(({ text }) => /Title|vendor|#2000/.test(text));
    expect(new Set(texts.map(({ colour }) => colour)).size).toBe(3);
    for (const { x, y, colour } of texts) {
      const pixels = Array.from({ length: 1200 }, (_, at) =>
        hex(Math.round(2 * x) + (at % 60), 2 * y - Math.floor(at / 60)),
      );
      expect(pixels).toContain(colour);
    }
  });

  browserTest("draw the same picture", async () => {
    const builtin = await openBuiltin();
    await withBrowser(chromium, async (browser) => {
      const [page] = (await inspect(EXAMPLE, {}, browser)).pages;
      const [one, other] = [await pixelsOf(browser, page), await pixelsOf(builtin, page)];
      expect([other.width, other.height]).toEqual([one.width, one.height]);
      expect(
        one.data.filter((value, at) => Math.abs(value - other.data[at]) > 128).length / one.data.length,
      ).toBeLessThan(0.002);
    });
  });

  browserTest("show ids, titles, holds, names and cross-page notes literally", async () => {
    const chain = JSON.parse(textOf(generatePlan("chain", 60, 0)).replace(/"(1\d\d)"/g, '"$1<b>&lt;"'));
    const marked = { title: "<b>t", nodes: [{ id: "<b>", label: "x", hold: "<b>", assignees: ["<b>"] }] };
    await withBrowser(chromium, async (browser) => {
      const shown = async (plan, index) => {
        await display(browser, (await inspect(plan, { split: true }, browser)).pages[index], 1);
        const [text, strays] = await browser.call(() => [
          document.body.textContent,
          document.querySelectorAll("b, img").length,
        ]);
        expect(strays).toBe(0);
        return text.replace(/\s/g, "");
      };
      const awkward = await shown(AWKWARD, 0);
      for (const { label } of AWKWARD.nodes.slice(0, 6)) expect(awkward).toContain(label.replace(/\s/g, ""));
      expect(await shown(chain, 1)).toMatch(/needs1\d\d<b>&lt;·p\.1/);
      expect((await shown(marked, 0)).match(/<b>/g)).toHaveLength(4);
    });
  });

  test("compress harder, then shrink, then refuse, to stay under 5 MB", async () => {
    const heavy = (bytes) => ({ draw: async (_, zoom, _size, quick) => Buffer.alloc(bytes * zoom * (quick ? 2 : 1)) });
    const page = { width: 800, height: 1000 };
    expect(await screenshot(heavy(4e6), page)).toMatchObject({ width: 1600 });
    const { png, width } = await screenshot(heavy(8e6), page);
    expect([png.length <= 5e6, width < 1000]).toEqual([true, true]);
    await expect(screenshot(heavy(4e7), page)).rejects.toThrow("5 MB");
  });
});

describe("choosing an engine", () => {
  const crashing = "echo Operation not permitted >&2; kill -ABRT $$";
  /** An environment whose only browsers are these scripts, in the order in which they are tried. */
  function onlyBrowsers(...scripts) {
    const bin = scratch();
    for (const [at, script] of scripts.entries())
      program(join(bin, ["chrome-headless-shell", "headless_shell"][at]), script);
    return { PLAN_DAG_CHROMIUM: "", PATH: bin };
  }
  const briefWith = async (env, ...flags) => JSON.parse((await render(EXAMPLE, ["--json", ...flags], env)).stdout);
  // A browser in a fixed system folder cannot be hidden.
  const bareTest = test.skipIf(!!findBrowser({ HOME: "/none" }));

  bareTest.each([
    ["there is none", [], "no browser was found"],
    ["none starts", [crashing, crashing], "crashed (SIGABRT)"],
    ["one hangs", ["/bin/sleep 60"], "did not answer"],
  ])("draws with no browser, and says so in a line, when %s", async (_, scripts, why) => {
    const env = { ...onlyBrowsers(...scripts), PLAN_DAG_TIMEOUT: scripts.length === 1 ? "0.5" : "" };
    const { engine, warnings, images } = await briefWith(env);
    expect([engine, existsSync(images[0].path)]).toEqual(["builtin", true]);
    expect(warnings).toEqual([expect.stringMatching(/^drawn with the built-in engine, as [^\n]+$/)]);
    expect(warnings[0]).toContain(why);
    expect((await render(EXAMPLE, ["--engine=chromium"], env)).code).toBe(3);
  });

  browserTest("tries the next browser when one does not start", async () => {
    const env = onlyBrowsers(crashing, `PATH='${process.env.PATH}' exec '${chromium}' "$@"`);
    expect(await briefWith(env)).toMatchObject({
      engine: "chromium",
      browser: join(env.PATH, "headless_shell"),
      warnings: [],
    });
  });

  test("names a missing loader, and needs no browser under --engine=builtin", async () => {
    const env = { PLAN_DAG_CHROMIUM: join(scratch(), "browser") };
    writeFileSync(env.PLAN_DAG_CHROMIUM, "#!/no/such/loader\n", { mode: 0o755 });
    expect(await render(EXAMPLE, [], env)).toMatchObject({ code: 3, stderr: expect.stringContaining("loader") });
    expect(await briefWith(env, "--engine=builtin")).toMatchObject({ engine: "builtin", warnings: [] });
  });
});
