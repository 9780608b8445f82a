import { existsSync } from "node:fs";
import { posix, resolve } from "node:path";
import { CHANGELOG } from "../bump/mentions.ts";
import { DeployError } from "../common/errors.ts";
import { type Command, run, show } from "../common/run.ts";
import { clip, groupBy, indent, listSome, unique } from "../common/text.ts";
import { ask, fields, git, ignoredPaths, literal, statusPath, uncommittedPaths } from "../repository/git.ts";
import { locate } from "../repository/paths.ts";
import type { Subject } from "../versions/project.ts";

/** A path that the user typed, as a repository path. It is tried from the current folder, then from the root. */
export function resolveFile(root: string, cwd: string, flag: string, given: string): string {
  const paths = [resolve(cwd, given), resolve(root, given)].flatMap((path) => locate(root, path) ?? []);
  // A deleted file is known only to git.
  const found = paths.find((path) => existsSync(resolve(root, path)) || uncommittedPaths(root, [path]).length > 0);
  if (!found) throw new DeployError(`${flag}: "${given}" is not in the repository. Nothing was changed.`);
  return found;
}

/** The changelogs that have been edited, at the root or beside what is released. */
export function editedChangelogs(root: string, subjects: Subject[]): string[] {
  const folders = [".", ...subjects.flatMap(({ parts }) => parts.map(({ folder }) => folder))];
  return uncommittedPaths(root).filter((path) => CHANGELOG.test(path) && folders.includes(posix.dirname(path)));
}

/** The paths of the release commit: those of `files` that have changed or are `aboutToChange`. */
export function pathsToCommit(root: string, files: string[], aboutToChange: string[]): string[] {
  const ignored = ignoredPaths(root, files);
  return unique([...uncommittedPaths(root, files), ...aboutToChange])
    .filter((path) => !ignored.includes(path))
    .sort();
}

/** The commands that commit just `paths`. A release never makes an empty commit. */
export function commitCommands(root: string, paths: string[], message: string, created: string[]): Command[] {
  if (paths.length === 0) return [];
  // `git add` fails on a file whose removal is staged already, and `git commit` needs none for a removal.
  const present = paths.filter((path) => created.includes(path) || existsSync(resolve(root, path)));
  // Without --force it also fails on a tracked file in an ignored folder.
  const add: Command[] = present.length > 0 ? [["git", "add", "--force", "--", ...present.map(literal)]] : [];
  return [...add, ["git", "commit", "--only", "-m", message, "--", ...paths.map(literal)]];
}

/** The commands that tag `commit`, or HEAD. */
export function tagCommands(root: string, tags: string[], commit?: string): Command[] {
  // A signed tag needs a message, and git would open an editor for it.
  const isSigned = ask(root, "config", "--type=bool", "tag.gpgSign") === "true";
  return tags.map((tag) => [
    "git",
    "tag",
    ...(isSigned ? ["-m", `Release ${tag}`] : []),
    tag,
    ...(commit ? [commit] : []),
  ]);
}

/** Names the staged and the edited files that a commit of `paths` leaves out. */
export function warnOfOmissions(root: string, paths: string[]): string[] {
  const entries = fields(git(root, ["status", "--porcelain", "-z", "--no-renames", "--untracked-files=no"]));
  const omitted = groupBy(
    entries.filter((entry) => !paths.includes(statusPath(entry))),
    (entry) => (entry.startsWith(" ") ? "Edited" : "Staged"),
  );
  return [...omitted].map(
    ([state, same]) =>
      `${state}, but left out of the release: ${listSome(same.map(statusPath), 10)}. --include FILE adds one.`,
  );
}

/** Runs the commands in order, and stops with git's reason at the first that fails. */
export function runLocalCommands(root: string, commands: Command[], step: string): void {
  for (const command of commands) {
    const result = run(command, root);
    if (result.ok) continue;
    const hint = command[1] === "commit" ? " If it is the message that was refused, set it with --message." : "";
    throw new DeployError(
      `\`${clip(show(command), 300)}\` failed:\n${indent(result.reason)}\nMend that, then run --${step} again.${hint}`,
    );
  }
}
