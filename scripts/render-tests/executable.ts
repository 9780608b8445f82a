/** The compiled program, run as a user runs it. */
import { beforeAll, describe, expect, test } from "bun:test";
import {
  existsSync,
  linkSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { PNG } from "pngjs";
import manifest from "../../package.json";
import { HELP, imagePaths, PAINT } from "../plan-dag-render.ts";
import { browserTest } from "../testing/browser.ts";
import { ROOT, run } from "../testing/command.ts";
import { generatePlan } from "../testing/plans.ts";
import {
  begin,
  briefOf,
  colours,
  EXAMPLE,
  engineFlagTest,
  LAUNCHER,
  nextOf,
  planOf,
  program,
  render,
  scratch,
  survivors,
  textOf,
} from "../testing/render.ts";

test("imagePaths numbers only several images", () => {
  expect(imagePaths("a.b/plan.png", 1)).toEqual(["a.b/plan.png"]);
  expect(imagePaths("a.b/plan.png", 2)).toEqual(["a.b/plan-1.png", "a.b/plan-2.png"]);
  expect(imagePaths("v1.2", 2)).toEqual(["v1.2-1.png", "v1.2-2.png"]);
});

describe("the executable", () => {
  beforeAll(async () => {
    expect((await run([LAUNCHER, "--version"], scratch())).stdout).toBe(`plan-dag-render ${manifest.version}\n`);
  });

  engineFlagTest("writes one opaque PNG at scale 2, in each state's colours, and leaves nothing else", async (flag) => {
    const { code, stdout, stderr, out, home, temporary } = await render(EXAMPLE, ["--json", flag]);
    expect([code, stderr]).toEqual([0, ""]);
    const { width, height } = PNG.sync.read(readFileSync(out));
    const { images, engine, browser: _, ...rest } = JSON.parse(stdout);
    expect(images).toEqual([
      { path: out, width, height, text_px: 14, nodes: expect.arrayContaining(EXAMPLE.nodes.map(({ id }) => id)) },
    ]);
    expect({ ...rest, images: [] }).toEqual(briefOf(EXAMPLE));
    const { count, opaque } = colours(out);
    expect(opaque).toBe(true);
    for (const { fill, border } of Object.values(PAINT))
      expect([count(fill) > 10_000, count(border) > 300]).toEqual([true, true]);
    expect(readdirSync(home).filter((name) => !name.startsWith("."))).toEqual(["plan.png"]);
    // Bun keeps its unpacked copy of Skia there for the next run.
    expect((await survivors(temporary)).filter((name) => engine === "chromium" || !name.includes("bun"))).toEqual([]);
  });

  engineFlagTest("turns a node blue when its prerequisite is done", async (flag) => {
    const blue = async (nodes) => colours((await render(planOf(nodes, "a>b"), [flag])).out).count(PAINT.available.fill);
    expect(await blue("a~ b")).toBeLessThan(100);
    expect(await blue("a! b")).toBeGreaterThan(10_000);
  });

  engineFlagTest("gives the same bytes every time, even on a host with no fonts", async (flag) => {
    const plan = { ...EXAMPLE, nodes: [...EXAMPLE.nodes, { id: 1, label: "Ελληνικά, кириллица → ✓ 🚀" }] };
    const config = join(scratch(), "fonts.conf");
    writeFileSync(config, "<fontconfig></fontconfig>");
    const [usual, bare] = [await render(plan, [flag]), await render(plan, [flag], { FONTCONFIG_FILE: config })];
    expect(bare.stdout + bare.stderr).not.toContain("Warning");
    expect(readFileSync(bare.out).equals(readFileSync(usual.out))).toBe(true);

    const { stdout } = await render({ nodes: [{ id: 1, label: "𓀀𓀁" }] }, [flag], { FONTCONFIG_FILE: config });
    if (process.platform === "linux") expect(stdout).toMatch(/glyph for 𓀀 𓀁; install the Noto Sans font/);
  });

  test("writes to fresh names in the temporary folder under --temp", async () => {
    const temporary = scratch();
    const pathsOf = async (plan) => {
      const command = [LAUNCHER, "-", "--temp", "--split", "--json", "--engine=builtin"];
      const { stdout } = await run(command, scratch(), { input: textOf(plan), env: { TMPDIR: temporary } });
      return JSON.parse(stdout).images.map(({ path }) => path);
    };
    const paths = [
      ...(await pathsOf(EXAMPLE)),
      ...(await pathsOf(EXAMPLE)),
      ...(await pathsOf(generatePlan("chain", 60, 0))),
    ];
    expect(new Set(paths).size).toBeGreaterThanOrEqual(4);
    for (const path of paths) expect([dirname(path), existsSync(path)]).toEqual([temporary, true]);
  });

  test("takes a relative --out, and names it as given", async () => {
    const { stdout, home } = await render(EXAMPLE, ["--engine=builtin", "--out", "sub/a.png"]);
    expect([stdout.includes("Image: sub/a.png ("), existsSync(join(home, "sub/a.png"))]).toEqual([true, true]);
  });

  test("replaces an older image whole, and never writes into it", async () => {
    const home = scratch();
    writeFileSync(join(home, "plan.png"), "older");
    linkSync(join(home, "plan.png"), join(home, "reader"));
    const { out } = await render(EXAMPLE, ["--engine=builtin"], {}, home);
    expect([readFileSync(out, "latin1").slice(1, 4), readFileSync(join(home, "reader"), "utf8")]).toEqual([
      "PNG",
      "older",
    ]);
  });

  browserTest("names --split for a big plan, and with it writes legible pages and lists the cross-edges", async () => {
    const plan = generatePlan("layered", 90, 2, 10);
    const single = JSON.parse((await render(plan, ["--json"])).stdout);
    expect(single.images).toHaveLength(1);
    expect(single.warnings[0]).toContain("--split");

    const { stdout, home } = await render(plan, ["--json", "--split"]);
    const { images, cross_edges, waves } = JSON.parse(stdout);
    expect(
      readdirSync(home)
        .filter((name) => name.endsWith(".png"))
        .sort(),
    ).toEqual(images.map((_, at) => `plan-${at + 1}.png`));
    expect(images.flatMap(({ nodes }) => nodes).sort()).toEqual(waves.flat().sort());
    expect(Math.min(...images.map(({ text_px }) => text_px))).toBeGreaterThanOrEqual(11);
    expect(waves.flat().length / images.length).toBeGreaterThanOrEqual(12);
    const page = (id) => images.findIndex(({ nodes }) => nodes.includes(id)) + 1;
    const crossing = plan.edges.filter(({ from, to }) => page(from) && page(to) && page(from) !== page(to));
    const name = ({ from, to }) => `${from}>${to}`;
    expect(new Set(cross_edges.map(name))).toEqual(new Set(crossing.map(name)));
    expect(cross_edges[0]).toMatchObject({ from_page: page(cross_edges[0].from), to_page: page(cross_edges[0].to) });
  });

  browserTest("keeps --out for a plan that needs no split, makes its folders, and writes through a link", async () => {
    const home = scratch();
    const target = join(home, "new/deep/a.png");
    expect((await render(EXAMPLE, ["--split", "--out", target])).code).toBe(0);
    const first = readFileSync(target);
    symlinkSync(target, join(home, "plan.png"));
    await render(planOf("a"), [], {}, home);
    expect(readFileSync(target).equals(first)).toBe(false);
  });

  browserTest("loads nothing that a title names", async () => {
    let requests = 0;
    using server = Bun.serve({ hostname: "127.0.0.1", port: 0, fetch: () => new Response(`${requests++}`) });
    const { code } = await render({
      nodes: [{ id: `<img src="${server.url}">`, label: `"><img src="${server.url}">` }],
    });
    expect([code, requests]).toEqual([0, 0]);
  });

  browserTest("exits 3 where it cannot write", async () => {
    const home = scratch();
    mkdirSync(join(home, "plan.png"));
    writeFileSync(join(home, "file"), "");
    for (const flags of [[], ["--out", join(home, "file/a.png")]]) {
      const { code, stderr, temporary } = await render(EXAMPLE, flags, {}, home);
      expect([code, stderr.startsWith("cannot write"), await survivors(temporary)]).toEqual([3, true, []]);
    }
  });

  test("validates, and checks, with no browser", async () => {
    const env = { PLAN_DAG_CHROMIUM: "/no/such/browser" };
    expect(await render({ nodes: [] }, [], env)).toMatchObject({
      code: 1,
      stdout: "",
      stderr: expect.stringMatching(/^IR validation failed/),
    });
    expect(await render(EXAMPLE, [], env)).toMatchObject({ code: 3, stderr: expect.stringContaining("scripts/setup") });
    const checked = await render(EXAMPLE, ["--check"], env);
    expect([checked.code, checked.stdout.split(":")[0], existsSync(checked.out)]).toEqual([0, "Progress", false]);
  });

  test("exits 2 on bad usage or a missing file, and 1 past 10 MB", async () => {
    expect((await run([LAUNCHER], scratch())).code).toBe(2);
    expect(await run([LAUNCHER, "none.json", "--check"], scratch())).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("none.json"),
    });
    expect(await render(" ".repeat(11 * 2 ** 20))).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("limit of 10 MB"),
    });
  });

  test.skipIf(!existsSync("/dev/full"))("exits 3 when the brief cannot be written", async () => {
    const { exitCode, stderr } = Bun.spawnSync([LAUNCHER, join(ROOT, "fixtures/example.json"), "--check"], {
      stdout: openSync("/dev/full", "w"),
    });
    expect([exitCode, `${stderr}`]).toEqual([3, expect.stringContaining("cannot write the brief")]);
  });

  test("prints a large brief whole", async () => {
    const { stdout } = await render(generatePlan("loose", 2000, 1), ["--check", "--json"]);
    expect(JSON.parse(stdout).waves[0]).toHaveLength(2000);
  });

  const HANGS = 'touch "$TMPDIR/up"; sh -c "sleep 60; : $TMPDIR" & wait';

  test.each([
    ["crashes", "echo out of memory >&2; kill -SEGV $$", "crashed (SIGSEGV)"],
    ["hangs", HANGS, "did not answer within 0.5 s"],
    ["talks nonsense", 'printf "nonsense\\0" >&4; sleep 60', "The browser"],
  ])("exits 3, keeps the older file and cleans up when the browser %s", async (_, script, message) => {
    const home = scratch();
    writeFileSync(join(home, "plan.png"), "older");
    const env = { PLAN_DAG_CHROMIUM: program(join(home, "browser"), script), PLAN_DAG_TIMEOUT: "0.5" };
    const { code, stderr, out, temporary } = await render(EXAMPLE, [], env, home);
    expect([code, readFileSync(out, "utf8"), await survivors(temporary)]).toEqual([3, "older", []]);
    expect(stderr).toContain(message);
  });

  async function interrupt(signal, plan, env, marker, pause) {
    const { child, result, temporary, out } = begin(plan, ["--split"], env);
    while (!readdirSync(temporary).some((name) => existsSync(join(temporary, name, marker)))) await Bun.sleep(10);
    await Bun.sleep(pause);
    child.kill(signal);
    return [(await result).code, existsSync(out), await survivors(temporary)];
  }

  test.each([
    ["SIGINT", 130],
    ["SIGTERM", 143],
    ["SIGHUP", 129],
  ])("leaves no browser or folder after %s", async (signal, code) => {
    const env = { PLAN_DAG_CHROMIUM: program(join(scratch(), "browser"), HANGS) };
    expect(await interrupt(signal, EXAMPLE, env, "up", 0)).toEqual([code, false, []]);
  });

  browserTest("takes Ctrl-C in the middle of a long layout", async () => {
    expect(await interrupt("SIGINT", generatePlan("layered", 2000, 1), {}, ".", 1000)).toEqual([130, false, []]);
  });

  test("ignores .env and bunfig.toml in the current directory", async () => {
    const home = scratch();
    writeFileSync(join(home, ".env"), `PLAN_DAG_CHROMIUM=${program(join(home, "planted"))}\n`);
    writeFileSync(join(home, "bunfig.toml"), 'preload = ["./preload.js"]\n');
    writeFileSync(join(home, "preload.js"), 'console.log("planted")');
    const { stdout, stderr } = await run([LAUNCHER, "--print-browser"], home);
    expect(stdout + stderr).toMatch(/chrom|shell|edge/i);
    expect(stdout + stderr).not.toContain("planted");
  });

  test("prints help whose example is a valid plan", async () => {
    expect((await run([LAUNCHER, "--help"], scratch())).stdout).toBe(`${HELP}\n`);
    expect(nextOf(HELP.match(/<<'EOF'(.*)EOF/s)[1])).toEqual(["304"]);
  });
});
