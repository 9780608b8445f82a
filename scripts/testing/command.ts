/** Runs programs as a user would, in scratch folders that are removed after the tests. */
import { afterAll } from "bun:test";
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const ROOT = join(import.meta.dir, "../..");

/** Call once at the top of a test file. The function that it returns makes a new empty folder each time. */
export function scratchFolders() {
  const parent = realpathSync(mkdtempSync(join(tmpdir(), "pd-")));
  afterAll(() => rmSync(parent, { recursive: true, force: true }));
  return () => {
    // A helper that several files share outlives the first of them.
    mkdirSync(parent, { recursive: true });
    return mkdtempSync(join(parent, "t"));
  };
}

/** Starts a program with `home` as its HOME and current directory, and only the environment given. */
export function start(command, home, { env = {}, input = "", cwd = home } = {}) {
  const child = Bun.spawn(command, {
    cwd,
    env: { PATH: process.env.PATH, HOME: home, ...env },
    stdin: Buffer.from(input),
    stdout: "pipe",
    stderr: "pipe",
  });
  const result = Promise.all([child.exited, child.stdout.text(), child.stderr.text()]);
  return { child, result: result.then(([code, stdout, stderr]) => ({ code, stdout, stderr })) };
}

export function run(command, home, options) {
  return start(command, home, options).result;
}
