import { beforeAll, describe, expect, setDefaultTimeout, test } from "bun:test";
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { browserTest, chromium } from "../testing/browser.ts";
import { ROOT, run, scratchFolders } from "../testing/command.ts";
import { bundlePlaywrightJson, embedUnpackedGraphviz, patches } from "./patches.ts";

// Installs that fetch packages are checked by .ci/check-installs. Here every copy borrows this checkout's.
setDefaultTimeout(120_000);
const scratch = scratchFolders();

/** An unbuilt copy of the skill, in a path with spaces. */
function skillCopy({ packages = true } = {}) {
  const skill = join(scratch(), "my skills/plan dag");
  for (const entry of ["SKILL.md", "scripts", "fixtures", "package.json", "package-lock.json", "bunfig.toml"]) {
    cpSync(join(ROOT, entry), join(skill, entry), { recursive: true });
  }
  if (packages) symlinkSync(join(ROOT, "node_modules"), join(skill, "node_modules"));
  return skill;
}

describe("patches", () => {
  test("fail the build when they stop applying", async () => {
    expect(() => bundlePlaywrightJson("require(other)")).toThrow("expected one match");
    await expect(embedUnpackedGraphviz("load()", scratch())).rejects.toThrow("expected one match");
    expect(() => patches(scratch()).assertApplied()).toThrow("no file matched");
  });
});

describe("the launcher", () => {
  test("builds once when two first runs race, then again only when a source changes", async () => {
    const skill = skillCopy();
    const version = (launcher = join(skill, "scripts/plan-dag-render"), env = {}) =>
      run([launcher, "--version"], scratch(), { env });
    const built = {
      code: 0,
      stdout: expect.stringMatching(/^plan-dag-render \S+\n$/),
      stderr: expect.stringContaining("building"),
    };
    await Promise.all([version(), version()]);
    expect(readdirSync(join(skill, "dist")).sort()).toEqual([
      ".gitignore",
      "plan-dag-discover",
      "plan-dag-render",
      "stamp",
    ]);

    const link = join(scratch(), "render");
    symlinkSync(join(skill, "scripts/plan-dag-render"), link);
    expect(await version(link)).toMatchObject({ code: 0, stderr: "" });
    expect(await version(undefined, { PATH: scratch() })).toMatchObject({ code: 0, stderr: "" });
    expect(await run(["sh", "plan-dag-render", "--version"], scratch(), { cwd: join(skill, "scripts") })).toMatchObject(
      { code: 0, stderr: "" },
    );

    appendFileSync(join(skill, "scripts/plan-dag-render.ts"), "// changed\n");
    expect(await version()).toMatchObject(built);
    appendFileSync(join(skill, "scripts/plan-dag-render.ts"), "}\n");
    expect(await version()).toMatchObject({ code: 3, stdout: "", stderr: expect.stringContaining("the build failed") });
  });

  test("says what it needs when there is neither npm nor Bun", async () => {
    const [skill, bin] = [skillCopy({ packages: false }), scratch()];
    for (const tool of ["cp", "mkdir", "mktemp", "rm"]) symlinkSync(Bun.which(tool), join(bin, tool));
    const result = await run([join(skill, "scripts/plan-dag-render"), "--version"], scratch(), { env: { PATH: bin } });
    expect(result).toMatchObject({ code: 3, stderr: expect.stringContaining("needs npm or Bun") });
    expect(readdirSync(join(skill, "dist"))).toEqual([".gitignore"]);
  });
});

describe("setup", () => {
  let skill = "";
  const setup = (args, home) =>
    run([join(skill, "scripts/setup"), ...args], home, { env: { PLAN_DAG_CHROMIUM: chromium } });
  beforeAll(() => {
    skill = skillCopy();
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
