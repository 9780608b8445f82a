import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { messageOf } from "../common/errors.ts";
import { decodeUtf8 } from "../common/text.ts";
import { type Frontmatter, parseFrontmatter } from "./frontmatter.ts";
import { findSkillFolders, SKILL_FILE } from "./skill-folders.ts";

/** A skill and its folder, which is `.` for a root skill. */
export type Skill = { name: string; folder: string };

/** A skill in the work tree, with what is wrong with its SKILL.md. */
export type CheckedSkill = Skill & Omit<Frontmatter, "name">;

/** A skill takes the name in its frontmatter, else its folder's. */
export function named(root: string, folder: string, frontmatter: Frontmatter): CheckedSkill {
  return { ...frontmatter, name: frontmatter.name ?? basename(join(root, folder)), folder };
}

function readFrontmatter(root: string, folder: string): Frontmatter {
  try {
    return parseFrontmatter(decodeUtf8(readFileSync(join(root, folder, SKILL_FILE))), folder);
  } catch (error) {
    return { name: undefined, faults: [`the file cannot be read (${messageOf(error)})`], doubts: [] };
  }
}

/** The skills in the work tree. */
export function readSkills(root: string, skillsDir: string): CheckedSkill[] {
  return findSkillFolders(root, skillsDir).map((folder) => named(root, folder, readFrontmatter(root, folder)));
}
