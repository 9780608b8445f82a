import { existsSync, readdirSync, statSync } from "node:fs";
import { join, posix, resolve } from "node:path";
import { DeployError } from "../common/errors.ts";
import { locate } from "../repository/paths.ts";

/** The file that makes a folder a skill. */
export const SKILL_FILE = "SKILL.md";

/** How deep a skill may lie: `skills/NAME`, `skills/GROUP/NAME` or one group more. */
export const MAX_SKILL_DEPTH = 3;

/** The `--skills-dir` flag, which all three scripts take. */
export const SKILLS_DIR_OPTION = { "skills-dir": { type: "string" } } as const;

/** The folder of skills as a repository path. `given` is tried from the current folder, then from the root. */
export function resolveSkillsDir(root: string, cwd: string, given: string | undefined): string {
  if (given === undefined) return locate(root, join(root, "skills")) ?? "skills";
  const found = [resolve(cwd, given), resolve(root, given)].find(isFolder);
  if (!found)
    throw new DeployError(`--skills-dir: "${given}" is not a folder.\nName the folder that holds the skills.`);
  const inside = locate(root, found);
  if (!inside) throw new DeployError(`--skills-dir: "${given}" is outside the repository.\nName a folder inside it.`);
  return inside;
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** Whether a folder of this name is searched for skills. */
export function isSearched(name: string): boolean {
  return name !== "node_modules" && name !== ".git";
}

function subfolders(root: string, folder: string): string[] {
  if (!isFolder(join(root, folder))) return [];
  return readdirSync(join(root, folder))
    .filter(isSearched)
    .sort()
    .map((name) => posix.join(folder, name))
    .filter((path) => isFolder(join(root, path)));
}

// By listing, because on Windows and macOS a `skill.md` would pass an existence test and then fail on Linux.
function isSkill(root: string, folder: string): boolean {
  return isFolder(join(root, folder)) && readdirSync(join(root, folder)).includes(SKILL_FILE);
}

function search(root: string, folder: string, depth: number): string[] {
  if (depth === 0) return [];
  return subfolders(root, folder).flatMap((path) => (isSkill(root, path) ? path : search(root, path, depth - 1)));
}

/** The folders in the work tree that are skills: `.` for a root skill, then those in `skillsDir`. */
export function findSkillFolders(root: string, skillsDir: string): string[] {
  return [...(isSkill(root, ".") ? ["."] : []), ...search(root, skillsDir, MAX_SKILL_DEPTH)];
}

/** The visible folders of `skillsDir` that hold no skill. */
export function findEmptyFolders(root: string, skillsDir: string, skillFolders: string[]): string[] {
  if (skillsDir === ".") return [];
  return subfolders(root, skillsDir)
    .filter((path) => !posix.basename(path).startsWith("."))
    .filter((path) => !skillFolders.some((skill) => `${skill}/`.startsWith(`${path}/`)));
}
