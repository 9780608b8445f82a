import { realpathSync } from "node:fs";
import { DeployError } from "../common/errors.ts";
import { type RunOptions, run } from "../common/run.ts";

/** How to get git. */
export const INSTALL_GIT = "Install git from https://git-scm.com/downloads.";

/** The branches that releases are made from. */
export const RELEASE_BRANCHES = ["main", "master"];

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

/** The staged, changed and untracked paths: all of them, or those among `paths`. */
export function uncommittedPaths(root: string, paths?: string[]): string[] {
  if (paths?.length === 0) return [];
  const scope = paths ? ["--untracked-files=all", "--", ...paths.map(literal)] : ["--untracked-files=normal"];
  const status = git(root, ["status", "--porcelain", "-z", "--no-renames", ...scope]);
  return fields(status).map((entry) => entry.slice("XY ".length));
}

/** Those of `paths` that git ignores, and so would never commit. */
export function ignoredPaths(root: string, paths: string[]): string[] {
  return fields(run(["git", "check-ignore", "-z", "--stdin"], root, { input: paths.join("\0") }).stdout);
}

/** The text of several blobs, read with one process. */
export function readBlobs(root: string, ids: string[]): string[] {
  if (ids.length === 0) return [];
  // In Latin-1 one character is one byte, which is what the sizes in the headers count.
  const batch = git(root, ["cat-file", "--batch"], { input: `${ids.join("\n")}\n`, encoding: "latin1" });
  let offset = 0;
  return ids.map(() => {
    const start = batch.indexOf("\n", offset) + 1;
    const end = start + Number(batch.slice(offset, start).split(" ")[2]);
    offset = end + 1;
    return Buffer.from(batch.slice(start, end), "latin1").toString();
  });
}
