import { DeployError } from "../common/errors.ts";
import { type Command, run, show } from "../common/run.ts";
import { indent, unique } from "../common/text.ts";
import { ask, ignoredPaths, literal, uncommittedPaths } from "../repository/git.ts";

/**
 * The commands that commit those of `files` that have changed or are `aboutToChange`, and tag the commit.
 * With nothing to commit the commit is empty, so that every release can be undone in the same way.
 */
export function commitCommands(root: string, tag: string, files: string[], aboutToChange: string[]): Command[] {
  const message = `Release ${tag}`;
  const ignored = ignoredPaths(root, files);
  const paths = unique([...uncommittedPaths(root, files), ...aboutToChange])
    .filter((path) => !ignored.includes(path))
    .sort()
    .map(literal);
  // A signed tag needs a message, and git would open an editor for it.
  const isSigned = ask(root, "config", "--type=bool", "tag.gpgSign") === "true";
  const tagCommand: Command = ["git", "tag", ...(isSigned ? ["-m", message] : []), tag];

  if (paths.length > 0) {
    return [["git", "add", "--", ...paths], ["git", "commit", "--only", "-m", message, "--", ...paths], tagCommand];
  }
  const isCommitted = ask(root, "log", "-1", "--no-show-signature", "--format=%s", "HEAD", "--") === message;
  return isCommitted ? [tagCommand] : [["git", "commit", "--only", "--allow-empty", "-m", message], tagCommand];
}

/** Runs the commands in order, and stops with git's reason at the first that fails. */
export function runCommitCommands(root: string, commands: Command[]): void {
  for (const command of commands) {
    const result = run(command, root);
    if (result.ok) continue;
    throw new DeployError(
      `\`${show(command)}\` failed:\n${indent(result.reason)}\nMend that, then run --commit again.`,
    );
  }
}
