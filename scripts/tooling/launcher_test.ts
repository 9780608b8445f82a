import { describe, expect, setDefaultTimeout, test } from "bun:test";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { ROOT, run, scratchFolders } from "../testing/command.ts";
import { skillCopy } from "../testing/skill.ts";

// Real downloads and a real sandbox are in .ci/check-installs.
setDefaultTimeout(120_000);
const scratch = scratchFolders();

const QUIET = { code: 0, stderr: "" };
const BUILT = { code: 0, stderr: expect.stringContaining("building") };
const BUILD = [".gitignore", "plan-dag-discover", "plan-dag-render", "stamp"];
const LEND_PACKAGES = 'ln -s "$PACKAGES" node_modules';

/** A copy of the skill, with its own HOME and TMPDIR, and an npm whose `ci` is counted and runs the given line. */
function machine({ packages = true, writable = true, npm = LEND_PACKAGES } = {}) {
  const [skill, home, temp, bin] = [skillCopy(scratch(), { packages }), scratch(), scratch(), scratch()];
  // File modes do not stop root, but a file in the folder's place stops anyone.
  if (!writable) fs.writeFileSync(join(skill, "dist"), "");
  const setNpm = (line) =>
    fs.writeFileSync(
      join(bin, "npm"),
      `#!/bin/sh\ncase $1 in config) echo "$HOME/.npm" ;; ci) echo >>"$0.calls"; ${line} ;; esac\n`,
      { mode: 0o755 },
    );
  setNpm(npm);
  const env = { PATH: `${bin}:${process.env.PATH}`, TMPDIR: temp, PACKAGES: join(ROOT, "node_modules") };
  const launcher = (program) => join(skill, `scripts/plan-dag-${program}`);
  return {
    skill,
    home,
    env,
    setNpm,
    launcher,
    privateTemp: join(temp, `plan-dag-${process.getuid()}`),
    version: (program = "render", extra = {}) =>
      run([launcher(program), "--version"], home, { env: { ...env, ...extra } }),
    downloads: () => fs.statSync(join(bin, "npm.calls"), { throwIfNoEntry: false })?.size ?? 0,
  };
}

describe("the launcher", () => {
  test("downloads once when both ends of a pipe start at once, and ships one runtime", async () => {
    const { skill, version, downloads } = machine({ packages: false, npm: `sleep 7; ${LEND_PACKAGES}` });
    const results = await Promise.all([version("discover"), version("render")]);
    expect(results).toMatchObject([
      { code: 0, stdout: expect.stringMatching(/^\d\S+\n$/) },
      { code: 0, stdout: expect.stringMatching(/^plan-dag-render \S+\n$/) },
    ]);
    expect(downloads()).toBe(1);
    expect(fs.readdirSync(join(skill, "dist")).sort()).toEqual(BUILD);
    expect(fs.readlinkSync(join(skill, "dist/plan-dag-discover"))).toBe("plan-dag-render");
  });

  test("gets past a killed build, with one more download, and clears it away", async () => {
    const { skill, home, env, launcher, version, setNpm, downloads } = machine({ packages: false, npm: "sleep 60" });
    const options = { env: { ...env, HOME: home }, detached: true, stderr: "ignore" };
    const first = Bun.spawn([launcher("render"), "--version"], options);
    while (downloads() === 0) await Bun.sleep(50);
    process.kill(-first.pid, "SIGKILL");
    await first.exited;
    expect(fs.existsSync(join(skill, "dist/.building"))).toBe(true);

    setNpm(LEND_PACKAGES);
    expect(await Promise.all([version("discover"), version("render")])).toMatchObject([{ code: 0 }, { code: 0 }]);
    expect(downloads()).toBe(2);
    expect(fs.readdirSync(join(skill, "dist")).sort()).toEqual(BUILD);
  });

  test("runs however it is named, and builds again only when a source changes", async () => {
    const { skill, home, launcher, version } = machine();
    expect(await version()).toMatchObject(BUILT);
    expect(await version("render", { PATH: scratch() })).toMatchObject(QUIET);
    expect(await run(["sh", "plan-dag-render", "--version"], home, { cwd: join(skill, "scripts") })).toMatchObject(
      QUIET,
    );
    for (const program of ["render", "discover"]) {
      for (const target of [launcher(program), join(skill, `dist/plan-dag-${program}`)]) {
        const bin = scratch();
        fs.symlinkSync(target, join(bin, "mine"));
        const { stdout } = await run(["sh", "-c", "mine --help"], home, { env: { PATH: `${bin}:/usr/bin:/bin` } });
        expect(stdout).toContain(`Usage: plan-dag-${program}`);
      }
    }

    const module = join(skill, "scripts/discover/a/b/new");
    fs.mkdirSync(dirname(module), { recursive: true });
    fs.writeFileSync(`${module}_test.ts`, "");
    expect(await version("discover")).toMatchObject(QUIET);
    fs.writeFileSync(`${module}.ts`, "");
    expect(await version("discover")).toMatchObject(BUILT);
    fs.appendFileSync(join(skill, "scripts/plan-dag-render.ts"), "}\n");
    expect(await version()).toMatchObject({ code: 3, stdout: "", stderr: expect.stringContaining("the build failed") });
  });

  test("says what it needs when there is neither npm nor Bun", async () => {
    const { skill, version } = machine({ packages: false });
    expect(await version("render", { PATH: scratch() })).toMatchObject({
      code: 3,
      stderr: expect.stringContaining("needs npm or Bun"),
    });
    expect(fs.readdirSync(join(skill, "dist"))).toEqual([".gitignore"]);
  });
});

describe("a read-only skill", () => {
  test("is built in the cache, from which the builds of removed skills go", async () => {
    const { skill, home, version } = machine({ writable: false });
    const builds = join(home, ".cache/plan-dag/builds");
    const [orphan, neighbour] = [join(builds, scratch(), "removed/dist"), join(builds, scratch(), "dist")];
    for (const folder of [orphan, neighbour]) {
      fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
      fs.writeFileSync(join(folder, "stamp"), "");
    }
    expect(await version()).toMatchObject(BUILT);
    expect(fs.readdirSync(join(builds, skill, "dist")).sort()).toEqual(BUILD);
    expect([orphan, neighbour].map((folder) => fs.existsSync(folder))).toEqual([false, true]);
    expect(await version("discover")).toMatchObject(QUIET);
  });

  test("with a read-only home is built in a private temporary folder, which is used only while it is ours", async () => {
    const npm = `mkdir "$npm_config_cache" && ${LEND_PACKAGES}`;
    const { home, privateTemp, version } = machine({ packages: false, writable: false, npm });
    for (const name of [".cache", ".npm"]) fs.writeFileSync(join(home, name), "");
    expect(await version()).toMatchObject(BUILT);
    expect(fs.statSync(privateTemp).mode & 0o777).toBe(0o700);
    expect(await version("discover")).toMatchObject(QUIET);

    const refused = { code: 3, stdout: "", stderr: expect.stringContaining(`${privateTemp}: not yours alone`) };
    for (const mode of [0o770, 0o707]) {
      fs.chmodSync(privateTemp, mode);
      expect(await version()).toMatchObject(refused);
    }
    fs.chmodSync(privateTemp, 0o700);
    if (process.getuid() === 0) {
      fs.chownSync(privateTemp, 1, 1);
      expect(await version()).toMatchObject(refused);
      fs.chownSync(privateTemp, 0, 0);
    }
    fs.renameSync(privateTemp, `${privateTemp}-real`);
    fs.symlinkSync(`${privateTemp}-real`, privateTemp);
    expect(await version()).toMatchObject(refused);
  });

  test("with no network names one command, after which it needs none", async () => {
    const { home, env, version, setNpm } = machine({ packages: false, writable: false, npm: "exit 1" });
    const { code, stdout, stderr } = await version();
    expect({ code, stdout }).toEqual({ code: 3, stdout: "" });
    expect(stderr).toContain("approve this one command");
    setNpm("exit 0");
    expect((await version()).stderr).toBe(stderr);

    setNpm(LEND_PACKAGES);
    expect(await run(["sh", "-c", stderr.trim().split("\n").at(-1)], home, { env })).toMatchObject(BUILT);
    setNpm("exit 1");
    expect(await version()).toMatchObject(QUIET);
  });
});
