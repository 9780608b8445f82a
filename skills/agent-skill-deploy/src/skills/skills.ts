import { readFileSync } from "node:fs";
import { basename, join, posix } from "node:path";
import { messageOf } from "../common/errors.ts";
import { decodeUtf8, unique } from "../common/text.ts";
import { isUnder } from "../repository/paths.ts";
import { commitTree } from "../repository/tree.ts";
import { findSkills, SKILL_FILE, type SkillScope } from "./folders.ts";
import { type Frontmatter, parseFrontmatter } from "./frontmatter.ts";

/** A skill and its folder, which is `.` for a root skill. */
export type Skill = { name: string; folder: string };

/** A skill in the work tree, with what is wrong with its SKILL.md. */
export type CheckedSkill = Skill & Omit<Frontmatter, "name">;

/** A skill takes the name in its frontmatter, else its folder's. */
function named(root: string, folder: string, frontmatter: Frontmatter): CheckedSkill {
  return { ...frontmatter, name: frontmatter.name ?? basename(join(root, folder)), folder };
}

function readFrontmatter(root: string, folder: string): Frontmatter {
  try {
    return parseFrontmatter(decodeUtf8(readFileSync(join(root, folder, SKILL_FILE))), folder);
  } catch (error) {
    return {
      name: undefined,
      faults: [{ problem: `the file cannot be read (${messageOf(error)})`, mend: "Make it a readable file." }],
      doubts: [],
    };
  }
}

/** The skill in a folder of the work tree. */
export function readSkill(root: string, folder: string): CheckedSkill {
  return named(root, folder, readFrontmatter(root, folder));
}

/**
 * The skills in a commit. One that is a link has its target as its folder, since git records its changes there.
 * A submodule's files are not in the commit, so one among the skills is taken for a skill.
 */
export function readSkillsAt(root: string, commit: string, scope: SkillScope): Skill[] {
  const tree = commitTree(root, commit);
  const { places, skills } = findSkills(tree, scope);
  const folders = unique(skills.map(({ folder }) => tree.follow(folder)));
  const texts = tree.read(folders.map((folder) => posix.join(folder, SKILL_FILE)));
  const isAmongSkills = (path: string) =>
    places.some(({ folder, depth }) => depth > 0 && (path === folder || isUnder(path, folder))) &&
    !folders.some((folder) => folder !== "." && isUnder(path, folder));
  return [
    ...folders.map((folder, index) => named(root, folder, parseFrontmatter(texts[index], folder))),
    ...tree.submodules.filter(isAmongSkills).map((folder) => ({ name: posix.basename(folder), folder })),
  ];
}
