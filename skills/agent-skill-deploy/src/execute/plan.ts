import { type Bump, planBump } from "../bump/bump.ts";
import type { Edit } from "../bump/write-files.ts";
import { resolveSkillsDir } from "../collection/skill-folders.ts";
import { detectSurfaces, type Surface } from "../collection/surfaces.ts";
import { DeployError } from "../common/errors.ts";
import type { Command } from "../common/run.ts";
import type { Release } from "../publish/github-release.ts";
import { isPushed, type Push, planPush } from "../publish/push.ts";
import { type Asset, checkNotes, describeAssets } from "../publish/release-files.ts";
import { commitOf, currentBranch, findRoot, ignoredPaths, isAncestor, requireHead } from "../repository/git.ts";
import { ADD_REMOTE, findRemote, listPushRefs, type Remote, type RemoteRefs } from "../repository/remote.ts";
import { commitCommands } from "./commit.ts";
import {
  localTagConflict,
  refuseDowngrade,
  remoteTagConflict,
  requireBumped,
  requireReleaseBranch,
  requireTaggedRelease,
} from "./guards.ts";
import type { Request } from "./request.ts";

/** The last step of a release: the push, and the deployments that follow it. */
export type Publication = {
  push: Push;
  isPushed: boolean;
  surfaces: Surface[];
  /** Undefined unless a GitHub release is to be made. */
  release: Release | undefined;
};

/** What a run will do. A dry run prints it, and a real run carries it out. */
export type Plan = {
  root: string;
  bump: Bump;
  edits: Edit[];
  commit: Command[];
  publication: Publication | undefined;
  warnings: string[];
};

/** The facts that every part of a plan starts from. */
type Context = {
  request: Request;
  root: string;
  head: string;
  branch: string | undefined;
  remote: Remote | undefined;
  refs: RemoteRefs;
  bump: Bump;
};

function readContext(request: Request, cwd: string): Context {
  const root = findRoot(cwd);
  const head = requireHead(root);
  const branch = currentBranch(root);
  const bump = planBump(root, request.version, request.plugins, resolveSkillsDir(root, cwd, request.skillsDir));
  const remote = findRemote(root, branch, request.remote);
  const refs = remote ? listPushRefs(root, remote) : { commits: new Map() };
  return { request, root, head, branch, remote, refs, bump };
}

/** Whether only the push is left to plan. Refuses a tag that is in the way, or one that is not fit to push. */
function checkTag({ request, root, head, remote, refs, bump }: Context): boolean {
  const { version, tag, step, dryRun, namesPush } = request;
  const local = commitOf(root, `refs/tags/${tag}`);
  const published = refs.commits.get(`refs/tags/${tag}`);
  // A dry run between the commit and the push shows what is left. Of a published version, only when asked to.
  const isWaiting = local === head && !published && bump.slots.every(({ current }) => current === version);
  const isTagged = step === "push" && (!dryRun || isWaiting || (namesPush && local !== undefined));

  if (remote && published && published !== local) throw remoteTagConflict(version, published, remote.name);
  if (isTagged) requireTaggedRelease(root, version, head, bump);
  else if (local) throw localTagConflict(version, local);
  return isTagged;
}

function planCommit({ request, root, bump }: Context, edits: Edit[]): Command[] {
  const { version, tag, dryRun } = request;
  if (!dryRun) requireBumped(version, bump, `Run ${version} --bump-only first.`);
  return commitCommands(
    root,
    tag,
    bump.files,
    edits.map(({ file }) => file),
  );
}

function planPublication(context: Context, edits: Edit[], files: Pick<Release, "notes" | "assets">): Publication {
  const { request, root, head, branch, remote, refs } = context;
  if (!remote) throw new DeployError(`There is no remote to push to. ${ADD_REMOTE}`);
  const push = planPush(root, remote, requireReleaseBranch(branch), request.tag);
  const planned = edits.map(({ file }) => file);
  const surfaces = detectSurfaces(root, remote, planned).filter(
    ({ name, detected }) => request.surfaces?.includes(name) ?? detected,
  );
  const hasGithub = !request.skipDeploy && surfaces.some(({ name, detected }) => name === "github" && detected);
  return {
    push,
    isPushed: isPushed(root, push, refs, head, !request.dryRun),
    surfaces,
    release: hasGithub ? { version: request.version, hosted: remote.hosted, ...files } : undefined,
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

function warnOfPublication({ request, root, head, refs }: Context, { push, isPushed, release }: Publication): string[] {
  const tip = refs.commits.get(`refs/heads/${push.remoteBranch}`);
  const isBehind = request.dryRun && !isPushed && tip && !isAncestor(root, tip, head);
  const hasUnusedAssets = !release && !request.skipDeploy && request.assets.length > 0;
  return [
    ...(isBehind
      ? [`${push.remote.name}/${push.remoteBranch} has commits that HEAD lacks. Pull before releasing.`]
      : []),
    ...(hasUnusedAssets ? ["--asset has no effect without the github surface."] : []),
  ];
}

function listWarnings(context: Context, publication: Publication | undefined): string[] {
  const { request, root, remote, refs, bump } = context;
  return [
    ...ignoredPaths(root, bump.files).map((file) => `${file} is ignored by git, so the release will not hold it.`),
    ...(refs.failure ? [`${remote?.name} could not be asked whether it has ${request.tag}: ${refs.failure}`] : []),
    ...(publication ? warnOfPublication(context, publication) : []),
  ];
}

/** Checks everything that can be known beforehand, and works out what the request will do. */
export function makePlan(request: Request, cwd: string): Plan {
  const { version, step, dryRun } = request;
  const notes = request.notesFile === undefined ? undefined : checkNotes(cwd, request.notesFile);
  const assets = describeAssets(cwd, request.assets);
  const warnings = checkAssets(assets, request);

  const context = readContext(request, cwd);
  const { root, branch, remote, bump } = context;
  if (step !== "bump-only") requireReleaseBranch(branch);
  refuseDowngrade(root, version, bump);
  const isTagged = checkTag(context);

  const edits = !isTagged && (dryRun || step === "bump-only") ? bump.edits : [];
  const commit = isTagged || step === "bump-only" ? [] : planCommit(context, edits);
  // The local steps of a repository with no remote are still worth seeing.
  const cannotShowPush = step === "push" && dryRun && !remote;
  if (cannotShowPush) warnings.push(`There is no remote, so --push would fail. ${ADD_REMOTE}`);
  const publication =
    step === "push" && !cannotShowPush ? planPublication(context, edits, { notes, assets }) : undefined;
  return { root, bump, edits, commit, publication, warnings: [...warnings, ...listWarnings(context, publication)] };
}
