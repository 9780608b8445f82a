import gt from "semver/functions/gt.js";
import { DeployError } from "../common/errors.ts";
import { indent } from "../common/text.ts";
import { declaredVersions, type Slot } from "../manifests/slots.ts";
import { commitOf, ignoredPaths, releaseBranches, uncommittedPaths } from "../repository/git.ts";
import type { Subject } from "../versions/project.ts";
import { highest, isStable } from "../versions/semver.ts";
import { lastRelease, type VersionTag } from "../versions/tags.ts";
import type { Context } from "./context.ts";
import { findUntaggedBumps } from "./untagged.ts";

const short = (commit: string) => commit.slice(0, 8);
const withoutPrerelease = (version: string) => version.split(/[-+]/)[0];

/** The branch, if releases are made from it. */
export function requireReleaseBranch(root: string, branch: string | undefined): string {
  const allowed = releaseBranches(root);
  if (branch && allowed.includes(branch)) return branch;
  const where = branch ? `this is branch ${branch}` : "HEAD is detached";
  throw new DeployError(
    `Releases are made from ${allowed.join(" or ")}, and ${where}. Merge the work and switch branch.`,
  );
}

/** Refuses a version below a manifest's, the last release's, or that of its own earlier prereleases. */
export function refuseDowngrade(root: string, version: string, subjects: Subject[], slots: Slot[]): void {
  const earlier = subjects.flatMap((subject) => {
    const tags = subject.tags.filter((tag) => tag.version !== version);
    const last = lastRelease(root, tags);
    const isOwnPrerelease = (tag: VersionTag) =>
      !isStable(tag.version) && withoutPrerelease(tag.version) === withoutPrerelease(version);
    return tags.filter((tag) => tag === last || (tag.isMerged && isOwnPrerelease(tag)));
  });
  const top = highest([...earlier.map((tag) => ({ ...tag, label: `tag ${tag.name}` })), ...declaredVersions(slots)]);
  if (!top || !gt(top.version, version)) return;
  throw new DeployError(
    `${version} would be a downgrade: ${top.label} has ${top.version}. Choose a higher version.\n` +
      "If that one comes from a bump that you no longer want, undo it first with `git restore`.",
  );
}

/** The refusal of a tag that this clone has. */
export function localTagConflict(tag: string, version: string, commit: string): DeployError {
  const choices = [
    "Choose another version.",
    `If that tag is this release, publish or finish it: run ${version} --push.`,
    `If it is a mistake and was never pushed, delete it with \`git tag -d ${tag}\` and run this again.`,
    "Cancel the release. Nothing was changed.",
  ];
  const list = indent(choices.map((choice) => `- ${choice}`).join("\n"));
  return new DeployError(`Conflict: tag ${tag} already exists, at ${short(commit)}. The choices:\n${list}`);
}

/** The refusal of a tag that the remote has at another commit. */
export function remoteTagConflict(tag: string, commit: string, remote: string): DeployError {
  return new DeployError(
    `Conflict: tag ${tag} already exists on ${remote}, at ${short(commit)}. The choices:\n` +
      `  - Choose another version; \`git fetch --tags ${remote}\` shows which are taken.\n` +
      "  - Cancel the release. Nothing was changed.\n" +
      "Do not move or delete a published tag: people may have installed it.",
  );
}

/** Refuses to go on unless every manifest in the work tree has the version. */
export function requireBumped(version: string, slots: Slot[], mend: string): void {
  const stale = slots
    .filter(({ current }) => current !== version)
    .map(({ label, current }) => `${label} has ${JSON.stringify(current) ?? "no version"}`);
  if (stale.length === 0) return;
  throw new DeployError(`The manifests do not match ${version}:\n${indent(stale.join("\n"))}\n${mend}`);
}

/**
 * The slots that a finished bump is judged by. A plugin that had the new version all along would look as if it
 * had been released too, so the plugins that only follow the collection are not among them.
 */
export function ownSlots(subjects: Subject[]): Slot[] {
  return subjects.flatMap(({ slots, parts, lead }) => {
    const following = parts.slice(1).flatMap((part) => part.slots.filter((slot) => slot !== lead));
    return slots.filter((slot) => !slot.isMirror && !following.includes(slot));
  });
}

const redo = (tag: string) =>
  `If the tag was never pushed, delete it with \`git tag -d ${tag}\`, then run --bump-only and --commit.`;

/** The refusal of a tag that HEAD has moved on from. */
export function staleTag(tag: string, tagged: string, head: string): DeployError {
  return new DeployError(
    `Tag ${tag} is at ${short(tagged)}, but HEAD is ${short(head)}.\n${redo(tag)} Otherwise choose another version.`,
  );
}

/** Refuses a push unless the tag is HEAD, or the commit that set the version, and holds all that the bump changed. */
export function requireTaggedRelease(context: Context, tag: string): void {
  const { request, root, head, refs, bump, subjects, versionCommits } = context;
  const { version } = request;
  const tagged = commitOf(root, `refs/tags/${tag}`);
  if (!tagged) {
    throw new DeployError(
      `There is no tag ${tag} to push. Run ${version} --bump-only, then ${version} --commit; or, after a pull request, ${version} --tag.`,
    );
  }
  if (![head, ...versionCommits].includes(tagged)) throw staleTag(tag, tagged, head);
  const ignored = ignoredPaths(root, bump.files);
  requireBumped(
    version,
    ownSlots(subjects).filter(({ source }) => !ignored.includes(source.file)),
    redo(tag),
  );
  const uncommitted = uncommittedPaths(root, bump.files);
  if (uncommitted.length > 0) {
    throw new DeployError(
      `Tag ${tag} lacks the uncommitted changes to these manifests: ${uncommitted.join(", ")}.\n${redo(tag)}`,
    );
  }
  // A tag that is public already cannot be mended, and its GitHub release may still have to be finished.
  const untagged = refs.commits.has(`refs/tags/${tag}`) ? [] : findUntaggedBumps(context, tagged);
  if (untagged.length > 0) {
    throw new DeployError(
      `Tag ${tag} lacks the change to ${version} in these files: ${untagged.join(", ")}.\n` +
        `Delete it with \`git tag -d ${tag}\`, then run --commit, with --include FILE for each that is not committed.`,
    );
  }
}
