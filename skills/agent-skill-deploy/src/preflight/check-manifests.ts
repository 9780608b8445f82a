import { manifestSource, missingManifests } from "../bump/new-plugin.ts";
import { listSome } from "../common/text.ts";
import type { Configs } from "../manifests/configs.ts";
import { isPrimary } from "../manifests/hosts.ts";
import { CATALOGUE_FIELD } from "../manifests/slots.ts";
import { describeCatalogue } from "../versions/baseline.ts";
import { listLeftAlone } from "../versions/choice.ts";
import type { Project, Subject } from "../versions/project.ts";
import { blocker, type Check, ok, warning } from "./check.ts";
import { checkVersions, describeMismatch } from "./check-versions.ts";

function checkNewManifests(project: Project): Check[] {
  const source = manifestSource(project.configs);
  const { top } = project.configs;
  const mend = source
    ? `Nothing to do: the bump creates it from ${source.path}, unless it is given --no-new-manifests.`
    : 'To release a plugin, create it with at least a "name".';
  return source || top.entries.length + top.manifests.length === 0
    ? missingManifests(project).map((path) => warning("manifests", `${path} is missing`, mend))
    : [];
}

function checkOtherPlugins(project: Project, subject: Subject): Check[] {
  const leftAlone = listLeftAlone(project, [subject]);
  const faults = project.configs.plugins.flatMap((plugin) => {
    const isReleased = subject.parts.includes(plugin);
    // A release of the collection publishes the branch, and with it every plugin that a marketplace offers.
    const report = isReleased || (!subject.plugin && plugin.entries.length > 0) ? blocker : warning;
    const mismatch = !isReleased && plugin.entries.length > 0 && describeMismatch(plugin.slots);
    return [
      ...plugin.faults.map((fault) => report("plugins", fault, "Correct the file, or it is published as it is.")),
      ...(mismatch
        ? [
            warning(
              "plugins",
              `${plugin.names[0]}: ${mismatch}`,
              "Set them to the highest. Claude Code goes by plugin.json.",
            ),
          ]
        : []),
    ];
  });
  if (!subject.needsPlugin) {
    const shown = listSome(leftAlone, subject.plugin ? 2 : 8);
    return [...(shown ? [ok("plugins", `left alone: ${shown}`)] : []), ...faults];
  }
  const { message, mend } = describeCatalogue(project);
  return [warning("plugins", message, mend), ...faults];
}

function checkPins({ configs }: Project): Check[] {
  return configs.pinned
    .filter(({ origin }) => origin?.sha)
    .map(({ name, manifest }) =>
      warning(
        "plugins",
        `${manifest.path} pins ${name} to a commit, which a release cannot move`,
        "Drop its `sha`, or set it after the release.",
      ),
    );
}

function checkMetadataVersions({ marketplaces }: Configs): Check[] {
  const [first, second] = marketplaces.filter(({ path }) => isPrimary(path));
  if (!first || !second) return [];
  const versions = [first, second].map(({ text }) => JSON.stringify(CATALOGUE_FIELD.read(text)));
  if (versions[0] === versions[1]) return [ok("marketplaces", "metadata.version is the same in both files")];
  const report = versions.every(Boolean) ? blocker : warning;
  const places = `${versions[0] ?? "none"} in ${first.path}, ${versions[1] ?? "none"} in ${second.path}`;
  const mend = "Give both the same value and commit. It versions the catalogue, so a release leaves it as it is.";
  return [report("marketplaces", `metadata.version differs: ${places}`, mend)];
}

/** Checks that the manifests can be read, and that they agree with each other and with the last release. */
export function checkManifests(project: Project, subject: Subject): Check[] {
  return [
    ...project.configs.reader.faults.map((fault) => blocker("manifests", fault, "Correct the file and commit it.")),
    ...(subject.plugin ? [] : checkNewManifests(project)),
    ...checkOtherPlugins(project, subject),
    ...checkPins(project),
    ...(subject.needsPlugin ? [] : checkVersions(project, subject)),
    ...checkMetadataVersions(project.configs),
  ];
}
