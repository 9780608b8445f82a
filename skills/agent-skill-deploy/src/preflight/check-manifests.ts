import { existsSync } from "node:fs";
import { join } from "node:path";
import gt from "semver/functions/gt.js";
import { pluginSource } from "../bump/new-plugin.ts";
import {
  COPILOT_PLUGIN,
  type Configs,
  declaredVersions,
  OTHER_COPILOT_PLUGINS,
  type Slot,
} from "../collection/configs.ts";
import { describeLeftAlone, findOtherPlugins } from "../collection/other-plugins.ts";
import { groupBy, listSome } from "../common/text.ts";
import { isStable, isVersion, lastRelease, listVersionTags, tagFor, type VersionTag } from "../repository/versions.ts";
import { blocker, type Check, ok, warning } from "./check.ts";

function checkPluginFiles(root: string, configs: Configs): Check[] {
  const source = pluginSource(configs);
  const mend = source
    ? `Nothing to do: the bump creates it from ${source.path}.`
    : 'To release a plugin, create it with at least a "name".';
  return [
    ...configs.missingPlugins.map((path) => warning("manifests", `${path} is missing`, mend)),
    ...OTHER_COPILOT_PLUGINS.filter((path) => existsSync(join(root, path))).map((path) =>
      warning(
        "manifests",
        `${path} is not bumped, yet Copilot CLI reads it before ${COPILOT_PLUGIN}`,
        `If it is this plugin's manifest, move it to ${COPILOT_PLUGIN}.`,
      ),
    ),
  ];
}

function checkOtherPlugins(root: string, configs: Configs): Check[] {
  const others = findOtherPlugins(root, configs);
  if (others.length === 0) return [];
  return [
    ok("plugins", `left alone: ${listSome(others.map(describeLeftAlone), 20)}`),
    ...others.flatMap(({ faults, isListed }) =>
      faults.map((fault) =>
        (isListed ? blocker : warning)("plugins", fault, "Correct the file, or it is published as it is."),
      ),
    ),
  ];
}

function checkSlot({ label, current, isLockfile }: Slot, { packageJson }: Configs): Check[] {
  const shown = JSON.stringify(current);
  if (isLockfile) {
    if (current === packageJson?.data.version) return [];
    const message = `${label} has ${shown ?? "no version"}, unlike package.json`;
    return [warning("versions", message, "Nothing to do: the bump brings it in line.")];
  }
  if (current === undefined) {
    const mend = "Nothing to do: the bump adds one. Users of a plugin then update at each release, not each commit.";
    return [warning("versions", `${label} has no version`, mend)];
  }
  if (isVersion(current)) return [];
  return [blocker("versions", `${label} has version ${shown}, which is malformed`, 'Write it as "1.2.3".')];
}

function checkAgainstTags(version: string, tags: VersionTag[], last: VersionTag | undefined): Check {
  if (!last) return ok("versions", `${version} in every manifest; no release tag yet`);
  if (version === last.version) return ok("versions", `${version} in every manifest and in tag ${last.name}`);
  const isAhead = gt(version, last.version);
  if (isAhead && !isStable(version) && tags.some((tag) => tag.version === version)) {
    return ok("versions", `${version} in every manifest, a tagged prerelease after ${last.name}`);
  }
  const finish = `, or finish releasing ${tagFor(version)} with \`deploy-execute.mjs ${version} --commit\``;
  return blocker(
    "versions",
    `version mismatch: the manifests have ${version}, but the last release tag is ${last.name}`,
    `Set the manifests to ${last.version} and commit${isAhead ? finish : ""}.`,
  );
}

function checkOneVersion(root: string, { slots }: Configs): Check {
  const tags = listVersionTags(root);
  const last = lastRelease(root, tags);
  const groups = [...groupBy(declaredVersions(slots), ({ version }) => version)];
  const [first, second] = groups;
  if (!first) return ok("versions", `no manifest has a version; last release tag: ${last?.name ?? "none"}`);
  if (!second) return checkAgainstTags(first[0], tags, last);
  const places = groups.map(([version, same]) => `${version} in ${same.map(({ label }) => label).join(", ")}`);
  const target = last ? `${last.version}, as in the last release tag ${last.name},` : "one version";
  return blocker("versions", `version mismatch: ${places.join("; ")}`, `Set them all to ${target} and commit.`);
}

function checkMetadataVersions({ marketplaces }: Configs): Check[] {
  const [first, second] = marketplaces;
  if (!first || !second) return [];
  const versions = marketplaces.map(({ metadataVersion }) => JSON.stringify(metadataVersion));
  if (versions[0] === versions[1]) return [ok("marketplaces", "metadata.version is the same in both files")];
  const report = versions.every(Boolean) ? blocker : warning;
  const places = `${versions[0] ?? "none"} in ${first.path}, ${versions[1] ?? "none"} in ${second.path}`;
  const mend = "Give both the same value and commit. It versions the catalogue, so a release never changes it.";
  return [report("marketplaces", `metadata.version differs: ${places}`, mend)];
}

/** Checks that the manifests can be read, and that they agree with each other and with the last release. */
export function checkManifests(root: string, configs: Configs): Check[] {
  return [
    ...configs.faults.map((fault) => blocker("manifests", fault, "Correct the file and commit it.")),
    ...checkPluginFiles(root, configs),
    ...checkOtherPlugins(root, configs),
    ...configs.slots.flatMap((slot) => checkSlot(slot, configs)),
    checkOneVersion(root, configs),
    ...checkMetadataVersions(configs),
  ];
}
