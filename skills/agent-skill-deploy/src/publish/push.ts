import type { Command } from "../common/run.ts";
import { ask, commitOf, isAncestor } from "../repository/git.ts";
import { findUpstream, type Remote, type RemoteRefs } from "../repository/remote.ts";

/** A release's tags and their branch, and where they go. */
export type Push = {
  remote: Remote;
  branch: string;
  remoteBranch: string;
  tags: string[];
  /** False when the remote's branch holds the release already, as after a pull request. */
  movesBranch: boolean;
};

/** The branch that `branch` tracks on a remote, else the one of its own name. */
export function remoteBranchOf(root: string, remote: Remote, branch: string): string {
  const upstream = findUpstream(root, branch);
  return upstream?.remote === remote.name ? upstream.branch : branch;
}

/** Pushes every ref or none. Full names, and `--no-follow-tags`, keep the user's settings from adding more. */
export function pushCommand({ remote, branch, remoteBranch, tags, movesBranch }: Push): Command {
  const refs = [
    ...(movesBranch ? [`refs/heads/${branch}:refs/heads/${remoteBranch}`] : []),
    ...tags.map((tag) => `refs/tags/${tag}:refs/tags/${tag}`),
  ];
  return ["git", "push", "--atomic", "--no-follow-tags", remote.name, ...refs];
}

/**
 * Whether the remote's branch holds a commit. If that branch has moved on to commits that this clone lacks, telling
 * takes a fetch; without one, the last fetch is asked.
 */
export function remoteHolds(
  root: string,
  remote: Remote,
  branch: string,
  refs: RemoteRefs,
  commit: string,
  mayFetch: boolean,
): boolean {
  const tip = refs.commits.get(`refs/heads/${branch}`);
  if (!tip) return false;
  if (mayFetch && !commitOf(root, tip)) ask(root, "fetch", "--quiet", "--no-tags", remote.name, `refs/heads/${branch}`);
  return isAncestor(root, commit, commitOf(root, tip) ?? `refs/remotes/${remote.name}/${branch}`);
}
