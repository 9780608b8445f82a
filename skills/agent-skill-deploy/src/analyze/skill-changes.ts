import { posix } from "node:path";
import { groupBy } from "../common/text.ts";
import { isUnder } from "../repository/paths.ts";
import { SKILL_FILE } from "../skills/folders.ts";
import type { Skill } from "../skills/skills.ts";
import type { FileChange } from "./file-changes.ts";

/** A skill that differs from the last release. `was` is what it was then, unless it is new. */
export type SkillChange = Skill & {
  status: "added" | "modified" | "renamed" | "removed";
  was: Skill | undefined;
  files: FileChange[];
};

// Beside a root SKILL.md these belong to the repository, not to the skill.
const REPOSITORY_FILES =
  /^(\.|(readme|changelog|contributing|licen[cs]e)[^/]*$|(package(-lock)?|npm-shrinkwrap)\.json$)/i;

/** A function that gives the folder of the skill that a path belongs to, among `folders`. */
export function ownerFinder(folders: string[], skillsDir: string): (path: string) => string | undefined {
  const known = new Set(folders);
  return (path) => {
    for (let end = path.length; end > 0; end = path.lastIndexOf("/", end - 1)) {
      if (known.has(path.slice(0, end))) return path.slice(0, end);
    }
    const isAmongSkills = skillsDir !== "." && isUnder(path, skillsDir);
    return known.has(".") && !isAmongSkills && !REPOSITORY_FILES.test(path) ? "." : undefined;
  };
}

/** Hosts call a skill by its name or by its folder's, so it is the same to its users only if both stay. */
function isSameSkill(a: Skill, b: Skill): boolean {
  return (
    a.name === b.name && (a.folder === "." || b.folder === "." || posix.basename(a.folder) === posix.basename(b.folder))
  );
}

/** Finds what each current skill was in the last release, by the surest evidence first. */
function findEarlier(before: Skill[], now: Skill[], files: FileChange[]): Map<Skill, Skill> {
  const movedTo = new Map(files.map(({ from, path }) => [from, path]));
  const evidence: ((old: Skill, skill: Skill) => boolean)[] = [
    (old, skill) => old.folder === skill.folder && old.name === skill.name,
    (old, skill) => old.name === skill.name,
    (old, skill) => old.folder === skill.folder,
    (old, skill) => movedTo.get(posix.join(old.folder, SKILL_FILE)) === posix.join(skill.folder, SKILL_FILE),
  ];
  const earlier = new Map<Skill, Skill>();
  const unmatched = new Set(before);
  for (const matches of evidence) {
    for (const old of unmatched) {
      const skill = now.find((candidate) => !earlier.has(candidate) && matches(old, candidate));
      if (!skill) continue;
      earlier.set(skill, old);
      unmatched.delete(old);
    }
  }
  return earlier;
}

/** The skills that were added, modified, renamed or removed. */
export function compareSkills(before: Skill[], now: Skill[], files: FileChange[], skillsDir: string): SkillChange[] {
  const ownerOf = ownerFinder(
    [...before, ...now].map(({ folder }) => folder),
    skillsDir,
  );
  const arrived = groupBy(files, ({ path }) => ownerOf(path));
  const departed = groupBy(files, ({ from }) => from && ownerOf(from));
  const filesOf = (folder: string) => [...new Set([...(arrived.get(folder) ?? []), ...(departed.get(folder) ?? [])])];

  const earlier = findEarlier(before, now, files);
  const kept = new Set(earlier.values());
  const current = now.map((skill): SkillChange => {
    const was = earlier.get(skill);
    const status = was && (isSameSkill(was, skill) ? "modified" : "renamed");
    return { ...skill, status: status ?? "added", was, files: filesOf(skill.folder) };
  });
  const removed = before
    .filter((skill) => !kept.has(skill))
    .map((skill): SkillChange => ({ ...skill, status: "removed", was: skill, files: filesOf(skill.folder) }));
  return [...removed, ...current.filter(({ status, files }) => status !== "modified" || files.length > 0)];
}

/** The sentence for a change that breaks a skill's users: a removal or a rename. */
export function describeBreak({ status, name, folder, was }: SkillChange): string | undefined {
  if (status === "removed") return `Removed the ${name} skill`;
  if (status !== "renamed" || !was) return undefined;
  return was.name === name
    ? `Renamed the folder of the ${name} skill from ${was.folder} to ${folder}`
    : `Renamed the ${was.name} skill to ${name}`;
}
