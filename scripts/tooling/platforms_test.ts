/** The shell scripts, with stand-ins for what is different in Git Bash and on macOS. */
import { describe, expect, setDefaultTimeout, test } from "bun:test";
import * as fs from "node:fs";
import { join } from "node:path";
import { ROOT, run, scratchFolders } from "../testing/command.ts";
import { skillCopy } from "../testing/skill.ts";

setDefaultTimeout(120_000);
const scratch = scratchFolders();
const GIT_BASH = { OSTYPE: "msys" };

/** Runs lines of shell in a skill, after these files of its tooling, and returns what they print. */
async function shell(skill, files, lines, env = {}) {
  const script = ['root="$0"', ...files.map((file) => `. "$root/scripts/tooling/${file}.sh"`), lines].join("\n");
  const { code, stdout, stderr } = await run(["sh", "-c", script, skill], scratch(), { env });
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  return stdout.trim();
}

const stampOf = (skill, env) => shell(skill, ["build"], 'fingerprint; echo "$wanted"', env);

/** A skill as the Windows archive holds it, but that its programs only print their name and arguments. */
async function windowsSkill() {
  const skill = skillCopy(scratch(), { packages: false });
  fs.mkdirSync(join(skill, "dist"));
  fs.writeFileSync(join(skill, "dist/stamp"), `${await stampOf(skill, GIT_BASH)}\n`);
  fs.writeFileSync(join(skill, "dist/.gitignore"), "*\n");
  for (const name of ["plan-dag-render.exe", "plan-dag-discover.exe"]) {
    fs.writeFileSync(join(skill, "dist", name), `#!/bin/sh\necho ${name} "$@"\n`, { mode: 0o755 });
  }
  return skill;
}

test.each([
  ["Darwin arm64", "darwin-arm64"],
  ["Darwin x86_64", "darwin-x64"],
  ["Linux aarch64", "linux-arm64"],
  ["Linux x86_64", "linux-x64"],
  ["MINGW64_NT-10.0-19045 x86_64", "windows-x64.exe"],
  ["MSYS_NT-10.0-26100-ARM64 x86_64", "windows-x64.exe"],
  ["FreeBSD amd64", "freebsd-x64"],
])("a machine whose uname says %s is %s", async (uname, name) => {
  expect(await shell(ROOT, ["build"], `name_platform ${uname}; echo "\${platform%-musl}$exe"`)).toBe(name);
});

test("a stamp follows the platform and the sources' bytes, and not the skill's path or the locale", async () => {
  const [skill, other] = [skillCopy(scratch(), { packages: false }), skillCopy(join(scratch(), "[1] 22"))];
  const stamp = await stampOf(skill);
  expect(await stampOf(other, { LC_ALL: "en_US.UTF-8" })).toBe(stamp);
  expect(await stampOf(skill, GIT_BASH)).toBe(stamp.replace(/^\S+/, "windows-x64"));

  const stamps = new Set([stamp]);
  const sources = ["scripts/tooling/executable/patches.ts", "scripts/discover/table.json", "package-lock.json"];
  for (const source of sources) {
    for (const text of ["ab", "ba"]) {
      fs.writeFileSync(join(skill, source), text);
      stamps.add(await stampOf(skill));
    }
  }
  expect(stamps.size).toBe(7);
});

describe("in Git Bash", () => {
  test("a place to build is found, though only a header makes a file executable", async () => {
    const [skill, bin] = [skillCopy(scratch()), scratch()];
    const chmod = `#!/bin/sh\ncase $(head -c 2 "$2" 2>/dev/null) in '#!' | MZ) exec /bin/chmod "$@" ;; esac\n`;
    fs.writeFileSync(join(bin, "chmod"), chmod, { mode: 0o755 });
    const env = { PATH: `${bin}:${process.env.PATH}`, TMPDIR: scratch() };
    expect(await run([join(skill, "scripts/plan-dag-render"), "--version"], scratch(), { env })).toMatchObject({
      code: 0,
      stderr: expect.stringContaining(`building in ${skill}/dist`),
    });
  });

  test.each(["render", "discover"])("the %s launcher runs the archive's .exe with no build", async (name) => {
    const launcher = join(await windowsSkill(), `scripts/plan-dag-${name}`);
    expect(await run([launcher, "a b"], scratch(), { env: GIT_BASH })).toEqual({
      code: 0,
      stdout: `plan-dag-${name}.exe a b\n`,
      stderr: "",
    });
  });

  test("an installed skill holds the executable once, under two names and with no symbolic link", async () => {
    const copy = join(scratch(), "copy");
    const lines = `locate skill; copy_ready_skill '${copy}'`;
    await shell(await windowsSkill(), ["build", "packages", "executable", "ready"], lines, GIT_BASH);
    const [render, discover] = ["render", "discover"].map((name) => fs.lstatSync(`${copy}/dist/plan-dag-${name}.exe`));
    expect([discover.isFile(), discover.ino]).toEqual([true, render.ino]);
  });

  test("setup takes a project's path that starts with a drive as it is", async () => {
    const [skill, home] = [await windowsSkill(), scratch()];
    fs.mkdirSync(join(home, "C:/my project/.claude/skills/plan-dag/.git"), { recursive: true });
    const { stderr } = await run([join(skill, "scripts/setup"), "--project", "C:/my project"], home, { env: GIT_BASH });
    expect(stderr).toStartWith("plan-dag: C:/my project/.claude/skills/plan-dag is a git checkout");
  });

  test("Windows's own find does not stand in for the shell's", async () => {
    const system32 = scratch();
    fs.writeFileSync(join(system32, "find"), "#!/bin/sh\n", { mode: 0o755 });
    const env = { ...GIT_BASH, PATH: `${system32}:${process.env.PATH}` };
    expect(await shell(ROOT, ["build", "packages"], "command -v find", env)).toBe("/usr/bin/find");
  });
});

test("under bash, which is sh on macOS and Windows, the end of a lock is silent and removes it", async () => {
  const folder = scratch();
  const script = 'for name in build packages lock; do . "$0/scripts/tooling/$name.sh"; done; take_lock "$PWD/lock"';
  expect(await run(["bash", "--posix", "-c", script, ROOT], folder)).toEqual({ code: 0, stdout: "", stderr: "" });
  expect(fs.readdirSync(folder)).toEqual([]);
});

test("package refuses a platform that has no archive, and names those that have", async () => {
  expect(await run(["sh", join(ROOT, "scripts/tooling/package"), "linux-x64", "mac"], scratch())).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringMatching(/"mac".*darwin-arm64 darwin-x64 linux-arm64 linux-x64 windows-x64/s),
  });
});
