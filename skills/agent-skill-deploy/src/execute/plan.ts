import type { Bump } from "../bump/bump.ts";
import type { Edit } from "../bump/write-files.ts";
import { DeployError } from "../common/errors.ts";
import type { Command } from "../common/run.ts";
import type { Release } from "../publish/github-release.ts";
import type { Publication } from "../publish/publish.ts";
import { type Proposal, releaseBranchFor } from "../publish/pull-request.ts";
import { remoteBranchOf, remoteHolds } from "../publish/push.ts";
import { type Asset, checkNotes, describeAssets } from "../publish/release-files.ts";
import { detectSurfaces } from "../publish/surfaces.ts";
import { commitOf, ignoredPaths, isAncestor, releaseBranches } from "../repository/git.ts";
import { isOtherForge } from "../repository/hosting.ts";
import { ADD_REMOTE, type Remote } from "../repository/remote.ts";
import { commitCommands, pathsToCommit, tagCommands, warnOfOmissions } from "./commit.ts";
import { type Context, readContext } from "./context.ts";
import {
  localTagConflict,
  ownSlots,
  refuseDowngrade,
  remoteTagConflict,
  requireBumped,
  requireReleaseBranch,
  requireTaggedRelease,
  staleTag,
} from "./guards.ts";
import type { Request } from "./request.ts";
import { warnOfRoot } from "./root-changes.ts";

/** What a run will do. A dry run prints it, and a real run carries it out. */
export type Plan = {
  root: string;
  tags: string[];
  /** The `--plugin` flags that name what is released. */
  pluginFlags: string[];
  bump: Bump;
  edits: Edit[];
  /** The commands that branch, commit and tag. */
  local: Command[];
  publication: Publication | undefined;
  proposal: Proposal | undefined;
  warnings: string[];
};

type Attachments = Pick<Release, "notes" | "assets">;

const messageFor = ({ request, tags }: Context) => request.message ?? `Release ${tags.join(", ")}`;

/** Whether only the push is left to plan. Refuses a tag that is in the way, or one that is not fit to push. */
function checkTag(context: Context, tag: string): boolean {
  const { request, root, head, remote, refs, bump, versionCommits } = context;
  const { version, step, dryRun, namesPush } = request;
  const local = commitOf(root, `refs/tags/${tag}`);
  const published = refs.commits.get(`refs/tags/${tag}`);
  // A dry run between the commit and the push shows what is left. Of a published version, only when asked to.
  const isWaiting =
    local !== undefined &&
    [head, ...versionCommits].includes(local) &&
    !published &&
    bump.slots.every(({ current }) => current === version);
  const isTagged = step === "push" && (!dryRun || isWaiting || (namesPush && local !== undefined));

  if (remote && published && published !== local) throw remoteTagConflict(tag, published, remote.name);
  if (isTagged) requireTaggedRelease(context, tag);
  else if (local) throw localTagConflict(tag, version, local);
  return isTagged;
}

/** The commit of the bump, with a warning of what it leaves out. */
function planCommit(context: Context, edits: Edit[]): { commands: Command[]; warnings: string[] } {
  const { request, root, bump, included } = context;
  if (!request.dryRun) requireBumped(request.version, bump.slots, `Run ${request.version} --bump-only first.`);
  const edited = edits.map(({ file }) => file);
  const paths = pathsToCommit(root, [...bump.files, ...included], edited);
  return { commands: commitCommands(root, paths, messageFor(context), edited), warnings: warnOfOmissions(root, paths) };
}

/** After a pull request, the tags go on the commit that brought the version, whatever has been merged since. */
function planTags({ request, root, tags, subjects, head, versionCommits: [commit] }: Context): Command[] {
  const { version } = request;
  const committed = ownSlots(subjects).map((slot) => ({ ...slot, current: slot.committed }));
  requireBumped(version, committed, "Wait for the pull request to be merged, then pull and run --tag again.");
  return tagCommands(root, tags, commit === head ? undefined : commit);
}

function requireRemote({ remote }: Context): Remote {
  if (!remote) throw new DeployError(`There is no remote to push to. ${ADD_REMOTE}`);
  return remote;
}

function planProposal(
  context: Context,
  commit: Command[],
  notes: string | undefined,
): { proposal: Proposal; local: Command[] } {
  const { request, root, head, refs, tags } = context;
  const remote = requireRemote(context);
  const branch = releaseBranchFor(tags[0] ?? "");
  const isOnBranch = context.branch === branch;
  const from = isOnBranch ? releaseBranches(root).find((name) => commitOf(root, `refs/heads/${name}`)) : context.branch;
  const base = remoteBranchOf(root, remote, requireReleaseBranch(root, from));
  if (commit.length === 0 && remoteHolds(root, remote, base, refs, head, false)) {
    throw new DeployError(
      `There is nothing to merge into ${base}. Run ${request.version} --tag, then --push, which pushes only the tag.`,
    );
  }
  const isGithub = !(remote.hosted && isOtherForge(remote.hosted));
  const title = messageFor(context).split("\n", 1).join();
  return {
    proposal: { remote, branch, base, title, notes, opens: isGithub && !request.skipDeploy },
    local: [...(isOnBranch ? [] : [["git", "switch", "-c", branch] as const]), ...commit],
  };
}

/** `commit` is the one that is released, or undefined while it has yet to be made. */
function planPublication(
  context: Context,
  commit: string | undefined,
  edits: Edit[],
  attachments: Attachments,
): Publication {
  const { request, root, head, refs, tags } = context;
  const remote = requireRemote(context);
  const branch = requireReleaseBranch(root, context.branch);
  const remoteBranch = remoteBranchOf(root, remote, branch);
  const isHeld = commit !== undefined && remoteHolds(root, remote, remoteBranch, refs, commit, !request.dryRun);
  if (commit && commit !== head && !isHeld) throw staleTag(tags[0] ?? "", commit, head);
  const surfaces = detectSurfaces(
    root,
    remote,
    edits.map(({ file }) => file),
  ).filter(({ name, detected }) => request.surfaces?.includes(name) ?? detected);
  const hasGithub = !request.skipDeploy && surfaces.some(({ name, detected }) => name === "github" && detected);
  return {
    push: { remote, branch, remoteBranch, tags, movesBranch: !isHeld },
    isPushed: isHeld && tags.every((tag) => refs.commits.get(`refs/tags/${tag}`) === commit),
    surfaces,
    releases: hasGithub
      ? tags.map((tag) => ({ tag, version: request.version, hosted: remote.hosted, ...attachments }))
      : [],
  };
}

/** An asset is often built after the bump, so it need not exist until the push. */
function checkAssets(assets: Asset[], { dryRun, step, skipDeploy }: Request): string[] {
  const missing = assets.filter(({ size }) => size === undefined).map(({ argument }) => `"${argument}"`);
  if (missing.length === 0 || step !== "push" || skipDeploy) return [];
  const message = `--asset: ${missing.join(", ")} does not exist or is not a readable file. Build it before --push.`;
  if (!dryRun) throw new DeployError(message);
  return [message];
}

function listWarnings(context: Context, publication: Publication | undefined): string[] {
  const { request, root, head, remote, refs, bump, tags, included } = context;
  const tip = publication?.push.movesBranch && refs.commits.get(`refs/heads/${publication.push.remoteBranch}`);
  const isBehind = request.dryRun && tip && !isAncestor(root, tip, head);
  const hasUnusedAssets = publication?.releases.length === 0 && !request.skipDeploy && request.assets.length > 0;
  return [
    ...warnOfRoot(context.project, context.subjects, bump.files),
    ...ignoredPaths(root, [...bump.files, ...included]).map(
      (file) => `${file} is ignored by git, so the release will not hold it.`,
    ),
    ...(refs.failure ? [`${remote?.name} could not be asked whether it has ${tags.join(", ")}: ${refs.failure}`] : []),
    ...(isBehind
      ? [`${remote?.name}/${publication.push.remoteBranch} has commits that HEAD lacks. Pull before releasing.`]
      : []),
    ...(hasUnusedAssets ? ["--asset has no effect without the github surface."] : []),
    // The local steps of a repository with no remote are still worth seeing.
    ...(request.step === "push" && !remote ? [`There is no remote, so --push would fail. ${ADD_REMOTE}`] : []),
  ];
}

/** Checks everything that can be known beforehand, and works out what the request will do. */
export function makePlan(request: Request, cwd: string): Plan {
  const { version, step, dryRun } = request;
  const notes = request.notesFile === undefined ? undefined : checkNotes(cwd, request.notesFile);
  const assets = describeAssets(cwd, request.assets);
  const assetWarnings = checkAssets(assets, request);

  const context = readContext(request, cwd);
  const { root, head, branch, remote, bump, tags } = context;
  if (step !== "bump-only" && step !== "pull-request") requireReleaseBranch(root, branch);
  refuseDowngrade(root, version, context.subjects, bump.slots);
  const isTagged = tags.map((tag) => checkTag(context, tag)).every(Boolean);

  const isBumping = !isTagged && step !== "tag";
  const edits = isBumping && (dryRun || step === "bump-only") ? bump.edits : [];
  const commit = isBumping && step !== "bump-only" ? planCommit(context, edits) : undefined;
  const proposed = step === "pull-request" ? planProposal(context, commit?.commands ?? [], notes) : undefined;
  const tagging = step === "tag" ? planTags(context) : commit ? tagCommands(root, tags) : [];
  const local = proposed?.local ?? [...(commit?.commands ?? []), ...tagging];

  const released = isTagged ? commitOf(root, `refs/tags/${tags[0]}`) : commit?.commands.length ? undefined : head;
  const publication =
    step === "push" && (remote || !dryRun) ? planPublication(context, released, edits, { notes, assets }) : undefined;
  const warnings = [...assetWarnings, ...(commit?.warnings ?? []), ...listWarnings(context, publication)];
  const isNamed = request.plugins.length > 0 || context.subjects.some(({ plugin }) => plugin);
  const pluginFlags = isNamed ? context.subjects.map(({ plugin }) => `--plugin ${plugin?.names[0] ?? "."}`) : [];
  return { root, tags, pluginFlags, bump, edits, local, publication, proposal: proposed?.proposal, warnings };
}
