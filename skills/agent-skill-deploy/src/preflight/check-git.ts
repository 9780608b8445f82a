import { CHANGELOG } from "../bump/mentions.ts";
import { hideCredentials } from "../common/run.ts";
import { count, listSome } from "../common/text.ts";
import { ask, commitOf, fields, isAncestor, isShallow, releaseBranches, uncommittedPaths } from "../repository/git.ts";
import {
  ADD_REMOTE,
  findUpstream,
  listRemoteRefs,
  type Remote,
  type RemoteRefs,
  type Upstream,
} from "../repository/remote.ts";
import { parseTag } from "../versions/tags.ts";
import { blocker, type Check, ok, warning } from "./check.ts";

function checkBranch(root: string, branch: string | undefined): Check {
  const allowed = releaseBranches(root);
  if (branch && allowed.includes(branch)) return ok("branch", `on ${branch}`);
  const where = branch ? `on branch ${branch}` : "HEAD is detached";
  return blocker(
    "branch",
    `${where}, not on ${allowed.join(" or ")}`,
    `Merge the work, then \`git switch\` to ${allowed.join(" or ")}.`,
  );
}

function checkClean(root: string): Check {
  const paths = uncommittedPaths(root);
  if (paths.length === 0) return ok("clean", "no uncommitted changes");
  const message = `${count(paths.length, "uncommitted change")}: ${listSome(paths)}`;
  if (paths.every((path) => CHANGELOG.test(path))) {
    return warning(
      "clean",
      message,
      "Nothing to do if it is this release's changelog, which joins the release commit.",
    );
  }
  return blocker("clean", message, "Commit them, ignore them, or set them aside with `git stash -u`.");
}

function checkHistory(root: string): Check[] {
  if (!commitOf(root, "HEAD")) return [blocker("history", "there are no commits yet", "Commit the skills.")];
  if (!isShallow(root)) return [];
  const message = "this is a shallow clone, so commits and release tags may be missing";
  return [warning("history", message, "Run `git fetch --unshallow --tags`.")];
}

function checkRemote(root: string, remote: Remote | undefined): Check {
  if (!remote) return warning("remote", "there is no remote to push to", ADD_REMOTE);
  const message = `releases go to ${remote.name} (${hideCredentials(remote.pushUrl)})`;
  if (remote.name === "origin" || !fields(ask(root, "remote"), "\n").includes("origin")) return ok("remote", message);
  const mend = "If that is wrong, pass `--remote origin` to deploy-execute.";
  return warning("remote", `${message}, as \`git push\` would, and not to origin`, mend);
}

function checkBehind(root: string, { remote, branch }: Upstream, refs: RemoteRefs): Check {
  const name = `${remote}/${branch}`;
  const tip = refs.failure ? commitOf(root, `refs/remotes/${name}`) : refs.commits.get(`refs/heads/${branch}`);
  if (tip && !isAncestor(root, tip, "HEAD")) {
    const behind = ask(root, "rev-list", "--count", `HEAD..${tip}`);
    const amount = behind ? count(Number(behind), "commit") : "commits that are not fetched yet";
    return blocker("upstream", `behind ${name} by ${amount}`, `Run \`git pull --rebase ${remote} ${branch}\`.`);
  }
  if (refs.failure) {
    const message = `${remote} could not be reached, so only the last fetch was compared (${refs.failure})`;
    return warning("upstream", message, "Check the network and your access, then run this again.");
  }
  return ok("upstream", tip ? `not behind ${name}` : `${name} does not exist yet; the release will create it`);
}

function checkUnfetchedTags(root: string, remote: string, refs: RemoteRefs): Check[] {
  const local = new Set(fields(ask(root, "for-each-ref", "--format=%(refname)", "refs/tags"), "\n"));
  const unfetched = [...refs.commits.keys()]
    .filter((ref) => !local.has(ref) && ref.startsWith("refs/tags/") && parseTag(ref.replace("refs/tags/", "")))
    .map((ref) => ref.replace("refs/tags/", ""));
  if (unfetched.length === 0) return [];
  const message = `${remote} has release tags that this clone lacks: ${listSome(unfetched)}`;
  return [warning("tags", message, `Run \`git fetch --tags ${remote}\`, or the analysis may start too early.`)];
}

function checkUpstream(root: string, branch: string | undefined, remote: Remote | undefined): Check[] {
  if (!branch || !remote) return [];
  const upstream = findUpstream(root, branch) ?? { remote: remote.name, branch };
  const refs = listRemoteRefs(root, upstream.remote);
  return [checkBehind(root, upstream, refs), ...checkUnfetchedTags(root, upstream.remote, refs)];
}

/** Checks the branch, the work tree, the history and the remote. It asks the remote, but fetches nothing. */
export function checkGit(root: string, branch: string | undefined, remote: Remote | undefined): Check[] {
  return [
    checkBranch(root, branch),
    checkClean(root),
    ...checkHistory(root),
    checkRemote(root, remote),
    ...checkUpstream(root, branch, remote),
  ];
}
