import { readCommits } from "../analyze/commits.ts";
import { CHANGELOG, isMarketplace } from "../bump/mentions.ts";
import { isInPlugin } from "../manifests/plugins.ts";
import { findBaseline, nameBaseline } from "../versions/baseline.ts";
import type { Project, Subject } from "../versions/project.ts";
import { pluginSeries } from "../versions/tag-forms.ts";
import { lastRelease } from "../versions/tags.ts";

/** Whether a commit after `since` changed the root. What the releases of plugins write there does not count. */
function hasRootChanged({ configs, series }: Project, since: string, released: string[]): boolean {
  const { root, plugins } = configs;
  const releases = plugins.flatMap((plugin) => pluginSeries(series, plugin)?.tags ?? []);
  const isRoots = (path: string) =>
    !plugins.some((plugin) => isInPlugin(path, plugin)) &&
    !(isMarketplace(path) || CHANGELOG.test(path) || released.includes(path));
  return readCommits(root, since, []).some(
    ({ id, files }) => files.some(isRoots) && !releases.some(({ commit }) => commit.startsWith(id)),
  );
}

/** Warns when a release of plugins, whose files are `released`, leaves changes of the root unreleased. */
export function warnOfRoot(project: Project, subjects: Subject[], released: string[]): string[] {
  const { collection, configs, hasOwnSkills } = project;
  const { entries, manifests } = configs.top;
  const hasOwnRelease = hasOwnSkills || entries.length + manifests.length + collection.tags.length > 0;
  if (!hasOwnRelease || subjects.some(({ plugin }) => !plugin)) return [];
  const baseline = findBaseline(project, collection, lastRelease(configs.root, collection.tags));
  if (baseline && !hasRootChanged(project, baseline.commit, released)) return [];
  const state = baseline ? `has changed since ${nameBaseline(baseline)}` : "has never been released";
  return [
    `The root ${state}, and keeps its version. To release it too, add \`--plugin .\`, or run that alone afterwards.`,
  ];
}
