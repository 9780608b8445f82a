import { planBump } from "../bump/bump.ts";
import { DeployError } from "../common/errors.ts";
import { describeCatalogue } from "../versions/baseline.ts";
import { chooseSubject } from "../versions/choice.ts";
import { type Project, pluginSubject, type Subject } from "../versions/project.ts";
import { pluginSeries } from "../versions/tag-forms.ts";
import type { Request } from "./request.ts";

/** Whether the step before this one was for `subject`: it is bumped or, when it comes to the push, tagged at HEAD. */
function isUnderWay({ lead, tags }: Subject, { version, step, namesPush }: Request, head: string): boolean {
  const isBumped = step !== "bump-only" && lead?.current === version && lead.committed !== version;
  return isBumped || (namesPush && tags.some((tag) => tag.version === version && tag.commit === head));
}

/** Whether the work tree holds the collection's whole bump. Where tags alone keep its version, nothing else tells. */
function isCollectionBumped(project: Project, version: string): boolean {
  const { collection } = project;
  if (collection.needsPlugin) return false;
  const { edits, slots } = planBump(project, [collection], { version, bumpIn: [], createsManifests: false });
  return edits.length === 0 && slots.some(({ committed }) => committed !== version);
}

/** What is being released. After the bump, the plugins that it was given need not be named again. */
export function chooseSubjects(project: Project, request: Request, head: string): Subject[] {
  const { plugins, version } = request;
  if (plugins.length > 0) {
    const named = plugins.map((name) => chooseSubject(project, name));
    return named.filter((subject, index) => named.findIndex(({ plugin }) => plugin === subject.plugin) === index);
  }
  const { collection, configs } = project;
  const isBegun = isUnderWay(collection, request, head);
  const begun = configs.plugins
    .filter((plugin) => !(isBegun && collection.parts.includes(plugin)))
    .filter((plugin) => plugin.slots.some(({ current }) => current === version) || pluginSeries(project.series, plugin))
    .map((plugin) => pluginSubject(project, plugin))
    .filter((subject) => isUnderWay(subject, request, head));
  if (begun.length > 0) return isBegun || isCollectionBumped(project, version) ? [collection, ...begun] : begun;
  if (!collection.needsPlugin || isBegun) return [collection];
  const { message, mend } = describeCatalogue(project);
  throw new DeployError(`Nothing was changed, because ${message}.\n${mend}`);
}

/** The tags of a release: the collection's when it is among the subjects, else one for each plugin. */
export function tagsFor(subjects: Subject[], version: string): string[] {
  const collection = subjects.filter(({ plugin }) => !plugin);
  return (collection.length > 0 ? collection : subjects).map(({ prefix }) => prefix + version);
}
