import { count, unique } from "../common/text.ts";
import type { Commit } from "./commits.ts";
import { describeBreak, ownerFinder, type SkillChange } from "./skill-changes.ts";

/** The draft bullets for one skill, most important first. */
export type ChangelogSection = { heading: string; bullets: string[] };

// The types that a user may notice, by importance. A skill is prose, so `docs` and `refactor` often change it.
const VISIBLE_TYPES = ["feat", "fix", "perf", "revert", "other", "docs", "refactor"];
// Outside every skill and plugin, only these are news.
const VISIBLE_ANYWHERE = ["feat", "fix", "perf"];
const LABELS: Record<string, string> = { feat: "New: ", fix: "Fixed: ", perf: "Faster: " };

function bulletsFor(commits: Commit[], types: string[]): string[] {
  const breaking = commits.flatMap((commit) => (commit.breaking === undefined ? [] : `Breaking: ${commit.breaking}`));
  const others = types.flatMap((type) =>
    commits
      .filter((commit) => commit.type === type && commit.breaking === undefined)
      .filter(({ summary }) => summary !== "" && !/^Release (\S+-)?v?\d+\.\d+\.\d/.test(summary))
      .map(({ summary }) => (LABELS[type] ?? "") + summary),
  );
  return unique([...breaking, ...others]);
}

function sectionFor(change: SkillChange, commits: Commit[]): ChangelogSection {
  const broken = describeBreak(change);
  const bullets = [
    ...(broken ? [`Breaking: ${broken}`] : []),
    ...(change.status === "added" ? [`Added the ${change.name} skill`] : []),
    ...(change.status === "removed" ? [] : bulletsFor(commits, VISIBLE_TYPES)),
  ];
  return {
    heading: change.name,
    bullets: bullets.length > 0 ? bullets : [`Updated ${count(change.files.length, "file")}`],
  };
}

/** Sorts the commits under the skills whose files they changed. One that changed no file goes by its scope. */
export function draftChangelog(
  changes: SkillChange[],
  commits: Commit[],
  folders: string[],
  skillsDir: string,
  isPlugin: boolean,
) {
  const ownerOf = ownerFinder(folders, skillsDir);
  const changeAt = new Map<string | undefined, SkillChange>();
  for (const change of changes) changeAt.set(change.was?.folder ?? change.folder, change);
  for (const change of changes) changeAt.set(change.folder, change);

  const own = new Map(changes.map((change): [SkillChange, Commit[]] => [change, []]));
  const general: Commit[] = [];
  for (const commit of commits) {
    const touched =
      commit.files.length > 0
        ? unique(commit.files.flatMap((path) => changeAt.get(ownerOf(path)) ?? []))
        : changes.filter(({ name }) => name === commit.scope);
    for (const change of touched) own.get(change)?.push(commit);
    if (touched.length === 0) general.push(commit);
  }
  return {
    skills: [...own].map(([change, its]) => sectionFor(change, its)),
    general: bulletsFor(general, isPlugin ? VISIBLE_TYPES : VISIBLE_ANYWHERE),
  };
}
