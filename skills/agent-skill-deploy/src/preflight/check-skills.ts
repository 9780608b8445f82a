import { posix } from "node:path";
import { findEmptyFolders, SKILL_FILE } from "../collection/skill-folders.ts";
import type { CheckedSkill } from "../collection/skills.ts";
import { count, groupBy, listSome } from "../common/text.ts";
import { blocker, type Check, ok, warning } from "./check.ts";

const MEND_FRONTMATTER = "Begin it with valid YAML between --- lines: `name` (the folder's name) and `description`.";

function checkFrontmatter({ folder, faults, doubts }: CheckedSkill): Check[] {
  const file = posix.join(folder, SKILL_FILE);
  return [
    ...faults.map((fault) => blocker("skills", `${file}: ${fault}`, MEND_FRONTMATTER)),
    ...doubts.map((doubt) => warning("skills", `${file}: ${doubt}`, "Correct it: stricter hosts refuse the skill.")),
  ];
}

function checkNames(skills: CheckedSkill[]): Check[] {
  return [...groupBy(skills, ({ name }) => name)]
    .filter(([, same]) => same.length > 1)
    .map(([name, same]) => {
      const files = same.map(({ folder }) => posix.join(folder, SKILL_FILE)).join(" and ");
      return warning("skills", `${files} share the name "${name}"`, "Rename one, or only one will be installed.");
    });
}

/** Checks that there is a skill, and that every skill will load. */
export function checkSkills(root: string, skillsDir: string, skills: CheckedSkill[]): Check[] {
  const folders = skills.map(({ folder }) => folder);
  const summary =
    skills.length > 0
      ? ok(
          "skills",
          `${count(skills.length, "skill")}: ${listSome(
            skills.map(({ name }) => name),
            20,
          )}`,
        )
      : blocker(
          "skills",
          `no skills found: there is no ${SKILL_FILE} at the root or in a folder of ${skillsDir}/`,
          `Add ${skillsDir}/NAME/${SKILL_FILE}, or name the folder of skills with --skills-dir.`,
        );
  return [
    summary,
    ...skills.flatMap(checkFrontmatter),
    ...checkNames(skills),
    ...findEmptyFolders(root, skillsDir, folders).map((folder) =>
      warning("skills", `${folder} has no ${SKILL_FILE}`, "If it is a skill, add that file, spelled exactly so."),
    ),
  ];
}
