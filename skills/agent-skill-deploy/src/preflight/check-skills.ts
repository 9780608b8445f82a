import { posix } from "node:path";
import { count, groupBy, listSome } from "../common/text.ts";
import { COMPONENTS } from "../manifests/hosts.ts";
import { isInPlugin } from "../manifests/plugins.ts";
import { findEmptyFolders, findSkills, SKILL_FILE, SKILLS } from "../skills/folders.ts";
import { type CheckedSkill, readSkill, type Skill } from "../skills/skills.ts";
import type { Project, Subject } from "../versions/project.ts";
import { blocker, type Check, ok, warning } from "./check.ts";

type OwnedSkill = CheckedSkill & { owner: string };

function checkFrontmatter({ folder, faults, doubts }: CheckedSkill, isReleased: boolean): Check[] {
  const file = posix.join(folder, SKILL_FILE);
  return [
    ...faults.map(({ problem, mend }) => (isReleased ? blocker : warning)("skills", `${file}: ${problem}`, mend)),
    ...doubts.map(({ problem, mend }) => warning("skills", `${file}: ${problem}`, mend)),
  ];
}

/** Hosts keep each plugin's skills apart, so only two in one plugin can clash. */
function checkNames(skills: OwnedSkill[]): Check[] {
  return [...groupBy(skills, ({ name, owner }) => `${owner}:${name}`).values()]
    .filter((same) => same.length > 1)
    .map((same) => {
      const files = same.map(({ folder }) => posix.join(folder, SKILL_FILE)).join(" and ");
      return warning(
        "skills",
        `${files} share the name "${same[0]?.name}"`,
        "Rename one, or only one will be installed.",
      );
    });
}

function summarize({ configs, offered, skillsDir = SKILLS }: Project, { plugin }: Subject, skills: Skill[]): Check {
  if (skills.length > 0)
    return ok(
      "skills",
      `${count(skills.length, "skill")}: ${listSome(
        skills.map(({ name }) => name),
        20,
      )}`,
    );
  // A plugin may be only commands, agents or hooks.
  const { top, tree } = configs;
  const hasOtherParts = COMPONENTS.filter((key) => key !== "skills").some((key) =>
    top.manifests.some(({ data }) => key in data || tree.isFolder(key)),
  );
  if (plugin || offered.length > 0 || hasOtherParts) return ok("skills", "none");
  return blocker(
    "skills",
    `no skills found: there is no ${SKILL_FILE} at the root, in a folder of ${skillsDir}/ or where the manifests say`,
    `Add ${skillsDir}/NAME/${SKILL_FILE}, or name the folder of skills with --skills-dir.`,
  );
}

/** Finds a subject's skills, and checks that there is one and that every one will load. */
export function checkSkills(project: Project, subject: Subject): { skills: Skill[]; checks: Check[] } {
  const { root, tree } = project.configs;
  const found = findSkills(tree, subject.skills);
  const skills = found.skills.map(({ folder, owner }) => ({ ...readSkill(root, folder), owner }));
  const isReleased = ({ folder }: Skill) =>
    subject.plugin !== undefined || !project.independent.some((plugin) => isInPlugin(folder, plugin));
  const checks = [
    summarize(project, subject, skills),
    ...skills.flatMap((skill) => checkFrontmatter(skill, isReleased(skill))),
    ...checkNames(skills),
    ...findEmptyFolders(
      tree,
      found.places,
      skills.map(({ folder }) => folder),
    ).map((folder) =>
      warning("skills", `${folder} has no ${SKILL_FILE}`, "If it is a skill, add that file, spelled exactly so."),
    ),
    ...found.places
      .filter(({ folder, namedBy }) => namedBy && !tree.isFolder(folder))
      .map(({ folder, namedBy }) =>
        warning("skills", `${namedBy} lists ${folder}, which is not a folder`, "Correct the path, or remove it."),
      ),
  ];
  return { skills: skills.map(({ name, folder }) => ({ name, folder })), checks };
}
