import { beforeAll, describe, expect, setDefaultTimeout, test } from "bun:test";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findBrowser } from "../plan-dag-render.ts";
import { browserTest, chromium } from "../testing/browser.ts";
import { run, scratchFolders } from "../testing/command.ts";
import { skillCopy } from "../testing/skill.ts";

setDefaultTimeout(120_000);
const scratch = scratchFolders();

describe("setup", () => {
  let skill = "";
  const setup = (args, home) =>
    run([join(skill, "scripts/setup"), ...args], home, { env: { PLAN_DAG_CHROMIUM: chromium } });
  beforeAll(() => {
    skill = skillCopy(scratch());
  });

  browserTest("installs a ready skill in a project, over an older one, with its build hidden from git", async () => {
    const project = scratch();
    const installed = join(project, ".claude/skills/plan-dag");
    mkdirSync(installed, { recursive: true });
    for (const name of ["SKILL.md", "render.py"]) writeFileSync(join(installed, name), "older");
    await run(["git", "init"], project);

    expect(await setup(["--project"], project)).toMatchObject({ code: 0, stdout: expect.stringContaining(installed) });
    expect(["render.py", "node_modules"].filter((name) => existsSync(join(installed, name)))).toEqual([]);
    expect(readdirSync(join(project, ".claude/skills"))).toEqual(["plan-dag"]);
    expect((await run(["git", "status", "--short", "-uall"], project)).stdout).not.toContain("dist/");
    const command = [
      join(installed, "scripts/plan-dag-render"),
      join(installed, "fixtures/example.json"),
      "--out",
      "a.png",
    ];
    expect(await run(command, project, { env: { PLAN_DAG_CHROMIUM: chromium } })).toMatchObject({
      code: 0,
      stderr: "",
    });
  });

  browserTest("installs globally, and can run again from there", async () => {
    const home = scratch();
    const installed = join(home, ".claude/skills/plan-dag");
    expect((await setup(["--global"], home)).code).toBe(0);
    const again = await run([join(installed, "scripts/setup"), "--global"], home, {
      env: { PLAN_DAG_CHROMIUM: chromium },
    });
    expect(again).toMatchObject({ code: 0, stderr: "" });
    expect(existsSync(join(installed, "dist/plan-dag-discover"))).toBe(true);
  });

  /** A PATH whose first browser is there but does not start, and whose npm has no network. */
  function brokenBrowser() {
    const bin = scratch();
    for (const name of ["chrome-headless-shell", "npm"]) {
      writeFileSync(join(bin, name), '#!/bin/sh\n[ "$1" = --version ]\n', { mode: 0o755 });
    }
    symlinkSync(Bun.which("dirname"), join(bin, "dirname"));
    return bin;
  }

  browserTest("names the browser that drew, not the first that it found", async () => {
    const bin = brokenBrowser();
    writeFileSync(join(bin, "chromium"), `#!/bin/sh\nPATH=/usr/bin:/bin exec "${chromium}" "$@"\n`, { mode: 0o755 });
    expect(await run([join(skill, "scripts/setup")], scratch(), { env: { PATH: bin } })).toMatchObject({
      code: 0,
      stdout: `plan-dag: ready, with ${bin}/chromium\n`,
    });
  });

  // Elsewhere, a browser in a fixed place would draw.
  const onlyPathCounts = !findBrowser({ PATH: "", HOME: scratch() });
  test.if(onlyPathCounts)("settles for the built-in engine when no browser starts and none can be had", async () => {
    const result = await run([join(skill, "scripts/setup")], scratch(), { env: { PATH: brokenBrowser() } });
    expect(result).toMatchObject({ code: 0, stderr: expect.stringContaining("getting one") });
    expect(result.stdout).toMatch(/^plan-dag: ready, with the built-in engine\. .*chrome-headless-shell.*\n$/);
  });

  test("is not ready when the browser that was asked for does not start", async () => {
    const env = { PLAN_DAG_CHROMIUM: join(brokenBrowser(), "chrome-headless-shell") };
    expect(await run([join(skill, "scripts/setup")], scratch(), { env })).toMatchObject({
      code: 3,
      stdout: "",
      stderr: expect.stringContaining(env.PLAN_DAG_CHROMIUM),
    });
  });

  test.each(["notes.txt", ".git"])("leaves alone a folder that holds %s and is no installed skill", async (name) => {
    const project = scratch();
    const kept = join(project, ".claude/skills/plan-dag", name);
    mkdirSync(join(kept, ".."), { recursive: true });
    writeFileSync(kept, "mine");
    expect(await setup(["--project", project], scratch())).toMatchObject({
      code: 3,
      stderr: expect.stringContaining("left alone"),
    });
    expect(readFileSync(kept, "utf8")).toBe("mine");
  });

  test.each([["--globl"], ["--global", "x"], ["--project", "--global"]])("refuses %s", async (...args) => {
    expect(await setup(args, scratch())).toMatchObject({ code: 2, stderr: expect.stringContaining("Usage:") });
  });
});
