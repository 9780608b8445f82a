import gt from "semver/functions/gt.js";
import { listSome } from "../common/text.ts";
import { asText } from "../manifests/json-edit.ts";
import type { Slot } from "../manifests/slots.ts";
import { commitOf, objectIds } from "../repository/git.ts";
import type { History } from "./history.ts";
import { firstVersioned } from "./members.ts";
import type { Project, Subject } from "./project.ts";
import { highest, isStable, isVersion } from "./semver.ts";
import { pluginSeries } from "./tag-forms.ts";
import { releasedTags, type VersionTag } from "./tags.ts";

/** Where the unreleased work begins: at a tag, or at the commit that set `version`. */
export type Baseline = { commit: string; version: string; tag: string | undefined };

/** A plugin whose content differs from its last release. */
export type ChangedPlugin = { name: string; folder: string; version: string | null; since: string | null };

/**
 * The last tag, unless tags have not kept up with the version. Then it is the commit that last changed the version:
 * hosts read the branch, so that commit was a release.
 */
function chooseBaseline(
  last: VersionTag | undefined,
  tags: VersionTag[],
  lead: Slot | undefined,
  history: History,
): Baseline | undefined {
  const tagged = last && { commit: last.commit, version: last.version, tag: last.name };
  const version = lead?.committed;
  if (!isVersion(version) || (last && !(gt(version, last.version) && isStable(version)))) return tagged;
  const past = history(lead);
  if (!past) return tagged;
  const isSkipped = (was: string | undefined) => was && last && isStable(was) && gt(was, last.version);
  // A tag with this version that HEAD's history lacks was left behind by a squash or a rebase.
  const isOutdated = isSkipped(past.previous) || tags.some((tag) => tag.version === version);
  return !last || isOutdated ? { commit: past.commit, version, tag: undefined } : tagged;
}

/** A subject's baseline, or undefined before its first release. */
export function findBaseline(
  { configs, history }: Project,
  { plugin, tags, lead }: Subject,
  last: VersionTag | undefined,
): Baseline | undefined {
  const baseline = chooseBaseline(last, tags, lead, history);
  if (!baseline || baseline.tag || history(lead)?.previous) return baseline;
  // A version that came with the first commit or the very last was never released.
  const isUnreleased = baseline.commit === commitOf(configs.root, "HEAD") || (!plugin && !history(lead)?.before);
  return isUnreleased && !last ? undefined : baseline;
}

/** A baseline as the user would name it to git. */
export function nameBaseline({ tag, commit }: Baseline): string {
  return tag ?? commit.slice(0, 8);
}

/** The offered plugins that have changed, each since its own last release. `shared` is the collection's baseline. */
export function listChangedPlugins(project: Project, shared: Baseline | undefined): ChangedPlugin[] {
  const { configs, offered, independent, series, history } = project;
  const rows = offered.map((plugin) => {
    const tags = pluginSeries(series, plugin)?.tags ?? [];
    const lead = firstVersioned(plugin.slots);
    const baseline = independent.includes(plugin)
      ? chooseBaseline(highest(releasedTags(tags)), tags, lead, history)
      : shared;
    return { plugin, lead, baseline };
  });
  const names = rows.flatMap(({ plugin, baseline }) =>
    baseline ? plugin.paths.flatMap((path) => [`${baseline.commit}:${path}`, `HEAD:${path}`]) : [],
  );
  const ids = objectIds(configs.root, names);
  return rows
    .filter(
      ({ plugin, baseline }) =>
        !baseline || plugin.paths.some((path) => ids.get(`${baseline.commit}:${path}`) !== ids.get(`HEAD:${path}`)),
    )
    .map(({ plugin, lead, baseline }) => ({
      name: plugin.names[0] ?? "",
      folder: plugin.folder,
      version: asText(lead?.committed) ?? null,
      since: baseline ? nameBaseline(baseline) : null,
    }));
}

/** For a catalogue: why a release has to name a plugin, and which ones have changed. */
export function describeCatalogue(project: Project): { message: string; mend: string } {
  const changed = listChangedPlugins(project, undefined).map(({ name }) => name);
  return {
    message: `each plugin here has its own version; changed since its last release: ${listSome(changed, 30) || "none"}`,
    mend: "Name the one to release with --plugin NAME. To release only the root, pass `--plugin .` instead.",
  };
}
