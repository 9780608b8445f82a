import { realpathSync } from "node:fs";
import { DeployError } from "../common/errors.ts";
import { type RunOptions, run } from "../common/run.ts";

/** How to get git. */
export const INSTALL_GIT = "Install git from https://git-scm.com/downloads.";

/** Each of these overrides a setting that would change what the log prints. */
export const PLAIN_LOG = ["--no-show-signature", "--encoding=UTF-8", "--no-color", "--no-renames", "--root"];

/** Git's output. Throws with git's reason when it fails. */
export function git(root: string, args: string[], options?: RunOptions): string {
  const result = run(["git", ...args], root, options);
  if (!result.ok) throw new DeployError(`git ${args[0]} failed: ${result.reason}`);
  return result.stdout;
}

/** Git's answer without its last line break, or undefined when it has none. */
export function ask(root: string, ...args: string[]): string | undefined {
  const result = run(["git", ...args], root);
  return result.ok ? result.stdout.replace(/\r?\n$/, "") : undefined;
}

/** The fields of output made with `-z`, or with another separator. */
export function fields(output: string | undefined, separator = "\0"): string[] {
  return output?.split(separator).filter(Boolean) ?? [];
}

/** The real path of the top of the work tree that holds `cwd`. */
export function findRoot(cwd: string): string {
  const result = run(["git", "rev-parse", "--show-toplevel"], cwd);
  if (result.missing) throw new DeployError(`git is not installed.\n${INSTALL_GIT}`);
  if (!result.ok) {
    throw new DeployError(
      `${cwd} is not in a git repository that git will use (${result.reason}).\n` +
        "Run this from the skill collection's checkout, or create one with `git init`.",
    );
  }
  return realpathSync.native(result.stdout.replace(/\r?\n$/, ""));
}

/** The commit that a revision names, or undefined when there is none. */
export function commitOf(root: string, revision: string): string | undefined {
  return ask(root, "rev-parse", "--verify", "--quiet", `${revision}^{commit}`);
}

/** The commit that is checked out. Throws in a repository with no commits. */
export function requireHead(root: string): string {
  const head = commitOf(root, "HEAD");
  if (!head) throw new DeployError("The repository has no commits yet. Commit the skills first.");
  return head;
}

/** The branch that is checked out, or undefined on a detached HEAD. */
export function currentBranch(root: string): string | undefined {
  return ask(root, "symbolic-ref", "--quiet", "HEAD")?.replace(/^refs\/heads\//, "");
}

/** The branches that releases are made from: main and master or, where there is neither, origin's default. */
export function releaseBranches(root: string): string[] {
  const usual = ["main", "master"];
  const refs = usual.flatMap((name) => [`refs/heads/${name}`, `refs/remotes/*/${name}`]);
  const fallback =
    !ask(root, "for-each-ref", ...refs) && ask(root, "symbolic-ref", "--quiet", "refs/remotes/origin/HEAD");
  return fallback ? [fallback.replace("refs/remotes/origin/", "")] : usual;
}

/** Whether `descendant` holds `commit` in its history. False when either is not in this clone. */
export function isAncestor(root: string, commit: string, descendant: string): boolean {
  return ask(root, "merge-base", "--is-ancestor", commit, descendant) !== undefined;
}

/** Whether the clone lacks older history. */
export function isShallow(root: string): boolean {
  return ask(root, "rev-parse", "--is-shallow-repository") === "true";
}

/** A path as a pathspec that matches only itself. */
export function literal(path: string): string {
  return /^:|[*?[\\]/.test(path) ? `:(literal)${path}` : path;
}

/** The path in an entry of `git status --porcelain -z`. */
export function statusPath(entry: string): string {
  return entry.slice("XY ".length);
}

/** The staged, changed and untracked paths: all of them, or those among `paths`. */
export function uncommittedPaths(root: string, paths?: string[]): string[] {
  if (paths?.length === 0) return [];
  const scope = paths ? ["--untracked-files=all", "--", ...paths.map(literal)] : ["--untracked-files=normal"];
  const status = git(root, ["status", "--porcelain", "-z", "--no-renames", ...scope]);
  return fields(status).map(statusPath);
}

/** Those of `paths` that git ignores, and so would never commit. */
export function ignoredPaths(root: string, paths: string[]): string[] {
  return fields(run(["git", "check-ignore", "-z", "--stdin"], root, { input: paths.join("\0") }).stdout);
}

// A name with a line break would be taken for two.
const batchInput = (names: string[]) => names.map((name) => `${name.replaceAll("\n", "?")}\n`).join("");

/** The text of several blobs, each named by its id or as `commit:path`, read with one process. */
export function readBlobs(root: string, names: string[]): (string | undefined)[] {
  if (names.length === 0) return [];
  // In Latin-1 one character is one byte, which is what the sizes in the headers count.
  const batch = git(root, ["cat-file", "--batch"], { input: batchInput(names), encoding: "latin1" });
  let offset = 0;
  return names.map(() => {
    const start = batch.indexOf("\n", offset) + 1;
    const size = /^\w+ \w+ (\d+)\n$/.exec(batch.slice(offset, start))?.[1];
    offset = size === undefined ? start : start + Number(size) + 1;
    return size && Buffer.from(batch.slice(start, offset - 1), "latin1").toString();
  });
}

/** The id of each `commit:path` that exists. Equal ids mean equal content. */
export function objectIds(root: string, names: string[]): Map<string, string | undefined> {
  const lines =
    names.length > 0
      ? git(root, ["cat-file", "--batch-check=%(objectname)"], { input: batchInput(names) }).split("\n")
      : [];
  return new Map(names.map((name, index) => [name, /^\w+$/.exec(lines[index] ?? "")?.[0]]));
}
