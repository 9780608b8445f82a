import type { Command } from "../common/run.ts";
import { ask, commitOf, isAncestor } from "../repository/git.ts";
import { findUpstream, type Remote, type RemoteRefs } from "../repository/remote.ts";

/** A local branch and one tag, and where they go. */
export type Push = { remote: Remote; branch: string; remoteBranch: string; tag: string };

/** The branch goes to the one that it tracks on that remote, else to one of its own name. */
export function planPush(root: string, remote: Remote, branch: string, tag: string): Push {
  const upstream = findUpstream(root, branch);
  return { remote, branch, remoteBranch: upstream?.remote === remote.name ? upstream.branch : branch, tag };
}

/** Pushes both refs or neither. Full names, and `--no-follow-tags`, keep the user's settings from adding more. */
export function pushCommand({ remote, branch, remoteBranch, tag }: Push): Command {
  const refs = [`refs/heads/${branch}:refs/heads/${remoteBranch}`, `refs/tags/${tag}:refs/tags/${tag}`];
  return ["git", "push", "--atomic", "--no-follow-tags", remote.name, ...refs];
}

/**
 * Whether an earlier run pushed this release: the remote has the tag, and its branch holds HEAD.
 * If that branch has since moved on to commits that this clone lacks, telling takes a fetch.
 */
export function isPushed(root: string, push: Push, refs: RemoteRefs, head: string, mayFetch: boolean): boolean {
  const branchRef = `refs/heads/${push.remoteBranch}`;
  const tip = refs.commits.get(branchRef);
  if (!tip || refs.commits.get(`refs/tags/${push.tag}`) !== head) return false;
  if (mayFetch && !commitOf(root, tip)) ask(root, "fetch", "--quiet", "--no-tags", push.remote.name, branchRef);
  return isAncestor(root, head, tip);
}
