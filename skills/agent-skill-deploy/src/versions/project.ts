import { unique } from "../common/text.ts";
import { type Configs, readConfigs } from "../manifests/configs.ts";
import type { Declared } from "../manifests/declared.ts";
import { asText } from "../manifests/json-edit.ts";
import { isInPlugin, type Plugin, SAMPLE_FOLDER } from "../manifests/plugins.ts";
import { type Slot, uniqueSlots, withLockfiles } from "../manifests/slots.ts";
import { findSkills, type SkillScope } from "../skills/folders.ts";
import { createHistory } from "./history.ts";
import { type Evidence, findCatalogueLead, findFollowers, findLead, isPackageBound } from "./lockstep.ts";
import { type Candidates, findCandidates, firstVersioned, isPackage, pinSlots, sortCandidates } from "./members.ts";
import { collectionSeries, isNamedFor, listSeries, newPrefix, pluginSeries, type Series } from "./tag-forms.ts";
import { listVersionTags, type VersionTag } from "./tags.ts";

/** What one release is of: the collection, or a plugin with a version of its own. */
export type Subject = {
  /** Undefined for the collection. */
  plugin: Plugin | undefined;
  names: string[];
  /** The plugins whose manifests it releases. */
  parts: Plugin[];
  /** The slot that says what its version is. It is among `slots`, unless it is a marketplace's `metadata.version`. */
  lead: Slot | undefined;
  /** Every manifest and version file that must hold its version. */
  slots: Slot[];
  /** The files in its folder whose versions are their own. */
  apart: Slot[];
  declared: Declared;
  /** What its tags have before the version. */
  prefix: string;
  tags: VersionTag[];
  skills: SkillScope;
  /** Whether it only lists plugins that have their own versions, so that a release has to name one. */
  needsPlugin: boolean;
};

/** A repository, and what can be released from it. */
export type Project = Evidence & {
  collection: Subject;
  /** The offered plugins that the collection's release leaves alone. */
  independent: Plugin[];
  /** Whether the root has skills that belong to no other plugin. */
  hasOwnSkills: boolean;
  skillsDir: string | undefined;
};

/** A subject's version files and tags, given its lead. */
function describeVersions(
  evidence: Evidence,
  all: Candidates[],
  lead: Slot | undefined,
  prefix: string,
  series: Series | undefined,
) {
  const { configs, history } = evidence;
  const sorted = all.map((candidates) => sortCandidates(candidates, lead, history));
  const pins = pinSlots(configs, prefix, [prefix + lead?.committed, series?.latest.name ?? ""]);
  return {
    lead,
    prefix,
    tags: series?.tags ?? [],
    slots: uniqueSlots([
      ...withLockfiles(
        sorted.flatMap(({ slots }) => slots),
        configs.reader,
      ),
      ...pins,
    ]),
    apart: sorted.flatMap(({ apart }) => apart),
  };
}

function describeCollection(
  evidence: Evidence,
  followers: Plugin[],
  lead: Slot | undefined,
): Omit<Subject, "skills" | "needsPlugin"> {
  const { configs, candidates } = evidence;
  const parts = [configs.top, ...followers];
  const names = unique([...parts.flatMap((part) => part.names), asText(configs.packageJson?.data.name) ?? []].flat());
  const hasVersion = ({ tags }: Series, slot?: Slot) => tags.some(({ version }) => version === slot?.committed);
  // Where a plugin has the root's name, its tags are told by their versions.
  const isOf = (each: Series, plugin: Plugin) =>
    isNamedFor(each, plugin.names) &&
    (!isNamedFor(each, configs.top.names) ||
      (hasVersion(each, firstVersioned(plugin.slots)) && !hasVersion(each, lead)));
  const others = configs.plugins.filter((plugin) => !followers.includes(plugin));
  const free = evidence.series.filter((each) => !others.some((plugin) => isOf(each, plugin)));
  const series = collectionSeries(configs.root, free, names, lead);
  const bound = [
    ...(isPackageBound(evidence, lead, series) ? candidates.others.filter(isPackage) : []),
    ...candidates.bound,
  ];
  const all = [{ ...candidates, bound }, ...followers.map((plugin) => findCandidates(configs, plugin))];
  return {
    plugin: undefined,
    names,
    parts,
    declared: candidates.declared,
    ...describeVersions(evidence, all, lead, series?.prefix ?? "v", series),
    lead: lead ?? (series ? undefined : findCatalogueLead(evidence)),
  };
}

/** The plugins that users can install. Where no marketplace says, they are all but the samples. */
function findOffered({ plugins }: Configs, hasOwnSkills: boolean): Plugin[] {
  const listed = plugins.filter(({ entries }) => entries.length > 0);
  return listed.length > 0 || hasOwnSkills ? listed : plugins.filter(({ folder }) => !SAMPLE_FOLDER.test(folder));
}

/** Reads a repository's manifests, tags and history. `skillsDir` is the user's word on where the skills are. */
export function readProject(root: string, skillsDir: string | undefined): Project {
  const configs = readConfigs(root);
  const { tree, top, plugins } = configs;
  const atRoot = findSkills(tree, { dir: skillsDir, folders: ["."], takes: () => false }).skills;
  const hasOwnSkills = atRoot.some(({ folder }) => !plugins.some((plugin) => isInPlugin(folder, plugin)));
  const offered = findOffered(configs, hasOwnSkills);
  const evidence = {
    configs,
    offered,
    candidates: findCandidates(configs, top),
    series: listSeries(listVersionTags(root)),
    history: createHistory(
      root,
      offered.flatMap(({ slots }) => firstVersioned(slots) ?? []),
    ),
  };

  const lead = findLead(evidence);
  const followers = findFollowers(evidence, lead);
  const collection = describeCollection(evidence, followers, lead);
  const independent = offered.filter(
    (plugin) => !followers.includes(plugin) && (plugin.slots.length > 0 || pluginSeries(evidence.series, plugin)),
  );
  const hasOwnRelease = collection.slots.length > 0 && (hasOwnSkills || collection.tags.length > 0);
  const needsPlugin = independent.length > 0 && followers.length === 0 && top.entries.length === 0 && !hasOwnRelease;

  // With nothing of its own to show, the collection is all of its plugins.
  const left = needsPlugin || (!hasOwnSkills && followers.length === 0) ? [] : independent;
  const skills: SkillScope = {
    dir: skillsDir,
    folders: unique([".", ...offered.filter((plugin) => !left.includes(plugin)).map(({ folder }) => folder)]),
    takes: ({ name }) => !left.some(({ names }) => names.includes(name)),
  };
  return { ...evidence, collection: { ...collection, skills, needsPlugin }, independent, hasOwnSkills, skillsDir };
}

/** The prefix of a plugin's tags. */
function pluginPrefix({ series, offered, configs }: Project, plugin: Plugin): string {
  const models = [...offered, configs.top].flatMap((each) => pluginSeries(series, each) ?? []);
  return pluginSeries(series, plugin)?.prefix ?? newPrefix(plugin.names[0] ?? "", models);
}

/** One plugin, to be released alone. */
export function pluginSubject(project: Project, plugin: Plugin): Subject {
  const { names, folder } = plugin;
  const candidates = findCandidates(project.configs, plugin);
  const lead = firstVersioned([...plugin.slots, ...candidates.bound]);
  return {
    plugin,
    names,
    parts: [plugin],
    needsPlugin: false,
    declared: candidates.declared,
    ...describeVersions(
      project,
      [candidates],
      lead,
      pluginPrefix(project, plugin),
      pluginSeries(project.series, plugin),
    ),
    skills: {
      dir: project.skillsDir,
      folders: folder === "." ? [] : [folder],
      takes: ({ name }) => names.includes(name),
    },
  };
}
