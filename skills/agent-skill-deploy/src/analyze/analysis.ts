import inc from "semver/functions/inc.js";
import { declaredVersions, readConfigs } from "../collection/configs.ts";
import { readSkills } from "../collection/skills.ts";
import { count, groupBy } from "../common/text.ts";
import { isShallow, requireHead } from "../repository/git.ts";
import { highest, lastRelease, listVersionTags } from "../repository/versions.ts";
import { draftChangelog } from "./changelog.ts";
import { type Commit, readCommits } from "./commits.ts";
import { readSkillsAt } from "./committed-skills.ts";
import { fileStatistics, readFileChanges } from "./file-changes.ts";
import { compareSkills, describeBreak, type SkillChange } from "./skill-changes.ts";

/** Everything that is known about the unreleased work, before any of it is cut to fit the output. */
export type Analysis = ReturnType<typeof analyzeRepository>;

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

function chooseBump(breaking: number, features: number, isFirst: boolean) {
  if (breaking > 0) return { bump: "major", reason: count(breaking, "breaking change") } as const;
  if (isFirst) return { bump: "minor", reason: "first release" } as const;
  if (features > 0) return { bump: "minor", reason: count(features, "feat commit") } as const;
  return { bump: "patch", reason: "no features or breaking changes" } as const;
}

function summarize({ name, folder, status, was, files }: SkillChange) {
  const { changed, insertions, deletions } = fileStatistics(files);
  const from =
    was && (status === "renamed" || was.folder !== folder) ? { name: was.name, folder: was.folder } : undefined;
  return { name, folder, status, from, files: changed, insertions, deletions };
}

/** Compares HEAD with the last release. */
export function analyzeRepository(root: string, skillsDir: string) {
  const head = requireHead(root);
  const last = lastRelease(root, listVersionTags(root));
  const commits = readCommits(root, last?.commit);
  const files = readFileChanges(root, last?.commit);

  const skills = readSkills(root, skillsDir);
  const before = last ? readSkillsAt(root, last.commit, skillsDir) : [];
  const now = readSkillsAt(root, head, skillsDir);
  const changes = compareSkills(before, now, files, skillsDir);
  const folders = [...before, ...now].map(({ folder }) => folder);

  const { slots, faults } = readConfigs(root);
  // Manifests are ahead of the tag after a prerelease, and a candidate below them would be refused.
  const currentVersion = highest([...declaredVersions(slots), ...(last ? [last] : [])])?.version ?? "0.0.0";
  const next = (bump: "major" | "minor" | "patch") => inc(currentVersion, bump) ?? currentVersion;
  const byType = countByType(commits);
  const breaking = listBreaking(changes, commits);
  const choice = chooseBump(breaking.length, byType.feat ?? 0, !last);

  return {
    skills: skills.map(({ name, folder }) => ({ name, folder })),
    lastReleaseTag: last?.name ?? null,
    currentVersion,
    commits: { total: commits.length, byType },
    breaking,
    files: fileStatistics(files),
    skillsChanged: changes.map(summarize),
    recommendation: { ...choice, version: next(choice.bump) },
    candidates: { major: next("major"), minor: next("minor"), patch: next("patch") },
    changelog: draftChangelog(changes, commits, folders, skillsDir),
    warnings: [
      ...(commits.length === 0 ? [`Nothing to release: there are no commits since ${last?.name}.`] : []),
      ...(skills.length === 0 ? [`No skills found at the root or in ${skillsDir}/. See --skills-dir.`] : []),
      ...(isShallow(root) ? ["This is a shallow clone, so commits and tags may be missing."] : []),
      ...faults.slice(0, 3).map((fault) => `${fault}, so its version was not read.`),
    ],
  };
}
