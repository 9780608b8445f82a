import gt from "semver/functions/gt.js";
import type { Bump } from "../bump/bump.ts";
import { declaredVersions } from "../collection/configs.ts";
import { DeployError } from "../common/errors.ts";
import { indent } from "../common/text.ts";
import { commitOf, ignoredPaths, RELEASE_BRANCHES, uncommittedPaths } from "../repository/git.ts";
import { highest, isStable, lastRelease, listVersionTags, tagFor } from "../repository/versions.ts";

const short = (commit: string) => commit.slice(0, 8);
const withoutPrerelease = (version: string) => version.split(/[-+]/)[0];

/** The branch, if releases are made from it. */
export function requireReleaseBranch(branch: string | undefined): string {
  if (branch && RELEASE_BRANCHES.includes(branch)) return branch;
  const where = branch ? `this is branch ${branch}` : "HEAD is detached";
  throw new DeployError(`Releases are made from main or master, and ${where}. Merge the work and switch branch.`);
}

/** Refuses a version below a manifest's, the last release's, or that of its own earlier prereleases. */
export function refuseDowngrade(root: string, version: string, { slots }: Bump): void {
  const tags = listVersionTags(root).filter(({ name }) => name !== tagFor(version));
  const last = lastRelease(root, tags);
  const earlier = tags.filter(
    (tag) => tag === last || (!isStable(tag.version) && withoutPrerelease(tag.version) === withoutPrerelease(version)),
  );
  const top = highest([...earlier.map((tag) => ({ ...tag, label: `tag ${tag.name}` })), ...declaredVersions(slots)]);
  if (!top || !gt(top.version, version)) return;
  throw new DeployError(
    `${version} would be a downgrade: ${top.label} has ${top.version}. Choose a higher version.\n` +
      "If that one comes from a bump that you no longer want, undo it first with `git restore`.",
  );
}

/** The refusal of a tag that this clone has. */
export function localTagConflict(version: string, commit: string): DeployError {
  const tag = tagFor(version);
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
export function remoteTagConflict(version: string, commit: string, remote: string): DeployError {
  return new DeployError(
    `Conflict: tag ${tagFor(version)} already exists on ${remote}, at ${short(commit)}. The choices:\n` +
      `  - Choose another version; \`git fetch --tags ${remote}\` shows which are taken.\n` +
      "  - Cancel the release. Nothing was changed.\n" +
      "Do not move or delete a published tag: people may have installed it.",
  );
}

/** Refuses to go on unless every manifest in the work tree has the version. */
export function requireBumped(version: string, { slots }: Bump, mend: string): void {
  const stale = slots
    .filter(({ current }) => current !== version)
    .map(({ label, current }) => `${label} has ${JSON.stringify(current) ?? "no version"}`);
  if (stale.length === 0) return;
  throw new DeployError(`The manifests do not match ${tagFor(version)}:\n${indent(stale.join("\n"))}\n${mend}`);
}

/** Refuses a push unless the tag is HEAD and that commit's manifests have the version. */
export function requireTaggedRelease(root: string, version: string, head: string, bump: Bump): void {
  const tag = tagFor(version);
  const tagged = commitOf(root, `refs/tags/${tag}`);
  if (!tagged) {
    throw new DeployError(`There is no tag ${tag} to push. Run ${version} --bump-only, then ${version} --commit.`);
  }
  const redo = `If the tag was never pushed, delete it with \`git tag -d ${tag}\`, then run --bump-only and --commit.`;
  if (tagged !== head) {
    throw new DeployError(
      `Tag ${tag} is at ${short(tagged)}, but HEAD is ${short(head)}.\n${redo} Otherwise choose another version.`,
    );
  }
  const ignored = ignoredPaths(root, bump.files);
  requireBumped(
    version,
    { ...bump, slots: bump.slots.filter(({ manifest }) => !ignored.includes(manifest.file)) },
    redo,
  );
  const uncommitted = uncommittedPaths(root, bump.files);
  if (uncommitted.length > 0) {
    throw new DeployError(
      `Tag ${tag} lacks the uncommitted changes to these manifests: ${uncommitted.join(", ")}.\n${redo}`,
    );
  }
}
