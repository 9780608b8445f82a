import { type Command, run } from "../common/run.ts";
import { ghRepository } from "../repository/hosting.ts";
import type { Remote } from "../repository/remote.ts";
import { type Deployment, failed } from "./github-release.ts";

/** A release branch, and the branch that it is to be merged into. */
export type Proposal = {
  remote: Remote;
  branch: string;
  base: string;
  title: string;
  notes: string | undefined;
  /** Whether gh is to open the pull request. */
  opens: boolean;
};

/** The branch that carries a release into a protected one. A slash would clash with a branch called `release`. */
export function releaseBranchFor(tag: string): string {
  return `release-${tag}`;
}

function pushBranch({ remote, branch }: Proposal): Command {
  return ["git", "push", "--no-follow-tags", remote.name, `refs/heads/${branch}:refs/heads/${branch}`];
}

function createRequest({ remote, branch, base, title, notes }: Proposal): Command {
  const body = notes ? ["--body-file", notes] : ["--body", "Once this is merged, the release is tagged and published."];
  const repository = remote.hosted ? ["--repo", ghRepository(remote.hosted)] : [];
  return ["gh", "pr", "create", "--base", base, "--head", branch, "--title", title, ...body, ...repository];
}

/** The commands that `propose` runs. */
export function proposalCommands(proposal: Proposal): Command[] {
  return [pushBranch(proposal), ...(proposal.opens ? [createRequest(proposal)] : [])];
}

/** Pushes the release branch, and opens its pull request unless that is open already. */
export function propose(proposal: Proposal, root: string, cwd: string): { push: Deployment; pullRequest: Deployment } {
  const { remote, branch, base, opens } = proposal;
  const pushed = run(pushBranch(proposal), root);
  if (!pushed.ok) return { push: failed(pushed), pullRequest: { status: "failed", detail: "the push failed" } };
  const push: Deployment = { status: "done", detail: `${branch} is on ${remote.name}` };
  if (!opens)
    return { push, pullRequest: { status: "skipped", detail: `ask for ${branch} to be merged into ${base}` } };

  const created = run(createRequest(proposal), cwd);
  if (!created.ok && !/already exists/i.test(created.reason)) return { push, pullRequest: failed(created) };
  const link = /^https?:\S+/m.exec(created.stdout + created.reason)?.[0];
  return { push, pullRequest: { status: "done", detail: created.ok ? "opened" : "already open", link } };
}
