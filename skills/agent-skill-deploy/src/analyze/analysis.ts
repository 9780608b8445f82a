import gt from "semver/functions/gt.js";
import inc from "semver/functions/inc.js";
import { count, groupBy } from "../common/text.ts";
import { isInPlugin } from "../manifests/plugins.ts";
import { declaredVersions } from "../manifests/slots.ts";
import { isShallow, requireHead } from "../repository/git.ts";
import { findSkills, SKILLS } from "../skills/folders.ts";
import { readSkill, readSkillsAt } from "../skills/skills.ts";
import { type Baseline, findBaseline, listChangedPlugins, nameBaseline } from "../versions/baseline.ts";
import type { Project, Subject } from "../versions/project.ts";
import { highest, isVersion } from "../versions/semver.ts";
import { lastRelease } from "../versions/tags.ts";
import { draftChangelog } from "./changelog.ts";
import { type Commit, readCommits } from "./commits.ts";
import { fileStatistics, readFileChanges } from "./file-changes.ts";
import { compareSkills, describeBreak, type SkillChange } from "./skill-changes.ts";

/** Everything that is known about the unreleased work, before any of it is cut to fit the output. */
export type Analysis = ReturnType<typeof analyzeSubject>;

function countByType(commits: Commit[]): Record<string, number> {
  const groups = [...groupBy(commits, ({ type }) => type)].sort(([, a], [, b]) => b.length - a.length);
  return Object.fromEntries(groups.map(([type, same]) => [type, same.length]));
}

function listBreaking(changes: SkillChange[], commits: Commit[]): string[] {
  return [
    ...changes.flatMap((change) => describeBreak(change) ?? []),
    ...commits.flatMap(({ id, summary, breaking }) => {
      if (breaking === undefined) return [];
      return breaking === summary ? `${id} ${summary}` : `${id} ${summary}: ${breaking}`;
    }),
  ];
}

function chooseBump(breaking: number, features: number, added: number, isFirst: boolean) {
  if (breaking > 0) return { bump: "major", reason: count(breaking, "breaking change") } as const;
  if (isFirst) return { bump: "minor", reason: "first release" } as const;
  if (features > 0) return { bump: "minor", reason: count(features, "feat commit") } as const;
  if (added > 0) return { bump: "minor", reason: count(added, "added skill") } as const;
  return { bump: "patch", reason: "no features or breaking changes" } as const;
}

function summarize({ name, folder, status, was, files }: SkillChange) {
  const { changed, insertions, deletions } = fileStatistics(files);
  const from =
    was && (status === "renamed" || was.folder !== folder) ? { name: was.name, folder: was.folder } : undefined;
  return { name, folder, status, from, files: changed, insertions, deletions };
}

/** The commits and file changes since the baseline, without those that are another plugin's release to make. */
function readWork(
  { configs, independent }: Project,
  { plugin, skills, needsPlugin }: Subject,
  since: string | undefined,
) {
  const others = plugin || needsPlugin ? [] : independent.filter(({ folder }) => !skills.folders.includes(folder));
  const isOwn = (path: string) => !others.some((other) => isInPlugin(path, other));
  const paths = plugin?.paths ?? [];
  return {
    commits: readCommits(configs.root, since, paths).filter(({ files }) => files.length === 0 || files.some(isOwn)),
    files: readFileChanges(configs.root, since, paths).filter(({ path }) => isOwn(path)),
  };
}

function listWarnings(
  project: Project,
  subject: Subject,
  baseline: Baseline | undefined,
  commits: number,
  skills: number,
): string[] {
  const { root, reader } = project.configs;
  const version = subject.lead?.committed;
  const isUntagged =
    baseline?.tag &&
    isVersion(version) &&
    gt(version, baseline.version) &&
    !subject.tags.some((tag) => tag.version === version);
  return [
    ...(subject.needsPlugin
      ? ["Each plugin has its own version. Choose one of Plugins Changed, and pass --plugin NAME."]
      : []),
    ...(commits === 0 && baseline && !subject.needsPlugin
      ? [`Nothing to release: there are no commits since ${nameBaseline(baseline)}.`]
      : []),
    ...(isUntagged ? [`The manifests already have ${version}, which has no tag. It can be released as it is.`] : []),
    ...(skills === 0 && !subject.plugin
      ? [`No skills found at the root or in ${project.skillsDir ?? SKILLS}/. See --skills-dir.`]
      : []),
    ...(isShallow(root) ? ["This is a shallow clone, so commits and tags may be missing."] : []),
    ...reader.faults.slice(0, 3).map((fault) => `${fault}, so its version was not read.`),
  ];
}

/** Compares HEAD with the last release of the collection or of one plugin. */
export function analyzeSubject(project: Project, subject: Subject) {
  const { root, tree } = project.configs;
  const skillsDir = project.skillsDir ?? SKILLS;
  const head = requireHead(root);
  const last = lastRelease(root, subject.tags);
  const baseline = findBaseline(project, subject, last);
  const { commits, files } = readWork(project, subject, baseline?.commit);

  const skills = findSkills(tree, subject.skills).skills.map(({ folder }) => readSkill(root, folder));
  const before = baseline ? readSkillsAt(root, baseline.commit, subject.skills) : [];
  const now = readSkillsAt(root, head, subject.skills);
  const changes = compareSkills(before, now, files, skillsDir);
  const folders = [...before, ...now].map(({ folder }) => folder);

  // A candidate below any manifest or the last tag would be a downgrade.
  const currentVersion =
    highest([...declaredVersions([...subject.slots, subject.lead ?? []].flat()), ...(last ? [last] : [])])?.version ??
    "0.0.0";
  const next = (bump: "major" | "minor" | "patch") => inc(currentVersion, bump) ?? currentVersion;
  const byType = countByType(commits);
  const breaking = listBreaking(changes, commits);
  const added = changes.filter(({ status }) => status === "added").length;
  const choice = chooseBump(breaking.length, byType.feat ?? 0, added, !baseline);

  return {
    plugin: subject.plugin?.names[0] ?? null,
    needsPlugin: subject.needsPlugin,
    pluginsChanged: subject.plugin ? [] : listChangedPlugins(project, baseline),
    skills: skills.map(({ name, folder }) => ({ name, folder })),
    lastReleaseTag: last?.name ?? null,
    baseline: baseline ? nameBaseline(baseline) : null,
    currentVersion,
    commits: { total: commits.length, byType },
    breaking,
    files: fileStatistics(files),
    skillsChanged: changes.map(summarize),
    recommendation: { ...choice, version: next(choice.bump), tag: subject.prefix + next(choice.bump) },
    candidates: { major: next("major"), minor: next("minor"), patch: next("patch") },
    changelog: draftChangelog(changes, commits, folders, skillsDir, subject.plugin !== undefined),
    warnings: listWarnings(project, subject, baseline, commits.length, skills.length),
  };
}
