import { spawnSync } from "node:child_process";
import { stripVTControlCharacters } from "node:util";
import { shorten } from "./text.ts";

/** A program and its arguments. It never passes through a shell. */
export type Command = readonly [program: string, ...args: string[]];

/** How a program ended. `reason` is what it said about a failure, fit to show. */
export type Result = { ok: boolean; missing: boolean; stdout: string; reason: string };

/** What a run may need besides its folder. */
export type RunOptions = { input?: string; timeout?: number; env?: Record<string, string>; encoding?: BufferEncoding };

// Keeps `git status` from rewriting the index, so that looking changes nothing.
const READ_WITHOUT_LOCKS = { GIT_OPTIONAL_LOCKS: "0" };

// A hook may print megabytes. This leaves room in the output for two reasons and the report around them.
const MAX_REASON_BYTES = 1_500;

/** Removes the user name and password or token from every web address in `text`. */
export function hideCredentials(text: string): string {
  return text.replace(/(https?:\/\/)[^\s/]*@/gi, "$1");
}

function plainText(text: string): string {
  return stripVTControlCharacters(text).replace(/[^\P{Cc}\n\t]/gu, "");
}

/** Runs a command to its end. Failure is a result, not an exception, and output has no size limit. */
export function run([program, ...args]: Command, cwd: string, options: RunOptions = {}): Result {
  const child = spawnSync(program, args, {
    cwd,
    env: { ...process.env, ...READ_WITHOUT_LOCKS, ...options.env },
    input: options.input,
    timeout: options.timeout,
    maxBuffer: Number.POSITIVE_INFINITY,
    windowsHide: true,
  });
  const code = (child.error as NodeJS.ErrnoException | undefined)?.code;
  const stdout = child.stdout?.toString(options.encoding) ?? "";
  if (child.status === 0) return { ok: true, missing: false, stdout, reason: "" };

  const said = [child.stderr?.toString().trim(), stdout.trim()].filter(Boolean).join("\n");
  const ending = child.error?.message ?? `${program} ended with ${child.signal ?? `exit code ${child.status}`}`;
  const reason = code === "ETIMEDOUT" ? `${program} gave no answer in time` : said || ending;
  return {
    ok: false,
    missing: code === "ENOENT",
    stdout,
    reason: shorten(plainText(hideCredentials(reason)), MAX_REASON_BYTES),
  };
}

function quote(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** A command as it would be typed into a POSIX shell. */
export function show(command: Command): string {
  return command.map(quote).join(" ");
}
