// What a new manifest says that the plugin ships. It must be what the plugin shipped without it.
import { posix } from "node:path";
import { unique } from "../common/text.ts";
import { CLAUDE_PLUGIN, COMPONENTS, componentPaths } from "../manifests/hosts.ts";
import type { JsonObject } from "../manifests/json-edit.ts";
import type { Manifest } from "../manifests/reader.ts";
import { hasEntry, type Tree } from "../repository/tree.ts";
import { findSkills, SKILL_FILE, SKILLS } from "../skills/folders.ts";
import type { Project } from "../versions/project.ts";

/** The folders that hold the skills: `./` for a root skill, else the parent of each skill's folder. */
function skillParents({ configs, skillsDir }: Project): string[] {
  const { skills } = findSkills(configs.tree, { dir: skillsDir, folders: ["."], takes: () => false });
  return unique(skills.map(({ folder }) => `${posix.dirname(folder)}/`));
}

/** The skills of a plugin whose manifests list none. */
function unlistedSkills(project: Project, hasSibling: boolean): string | string[] | undefined {
  const parents = skillParents(project);
  const isRootOnly = parents.join() === "./" && hasEntry(project.configs.tree, SKILL_FILE);
  // A sibling that lists none ships the default folder, or the root skill where there is nothing else.
  if (hasSibling && !project.skillsDir && !isRootOnly) return `${SKILLS}/`;
  return parents.length > 1 ? parents : (parents[0] ?? `${SKILLS}/`);
}

/** Claude Code wants `./` before a path and agents as files, and finds the default places by itself. */
function forClaude(key: string, value: unknown, tree: Tree): unknown {
  if (![value].flat().every((path) => typeof path === "string")) return value;
  const defaults = [key, "hooks/hooks.json", ".mcp.json"];
  const paths = [value]
    .flat()
    .map(String)
    .filter((path) => !defaults.includes(posix.join(path, ".").replace(/\/$/, "")));
  const isRootOnly = key === "skills" && value === "./" && hasEntry(tree, SKILL_FILE);
  if (paths.length === 0 || isRootOnly) return undefined;
  // Any other list than that of skills replaces the default folder, so that has to stay in it.
  const kept = key === "commands" || key === "agents" ? [value].flat().map(String) : paths;
  const files = (path: string) =>
    key === "agents" && tree.isFolder(posix.join(path, "."))
      ? tree
          .list(posix.join(path, "."))
          .filter((name) => name.endsWith(".md"))
          .map((name) => posix.join(path, name))
      : path;
  return kept.flatMap(files).map((path) => (path.startsWith("./") ? path : `./${path}`));
}

/** The components of a new manifest at `path`: those of its `sibling`, and any host's curated list of skills. */
export function componentsFor(path: string, project: Project, sibling: Manifest | undefined): JsonObject {
  const { tree, top } = project.configs;
  const components: JsonObject = Object.fromEntries(COMPONENTS.map((key) => [key, sibling?.data[key]]));
  const curated = sibling ? undefined : top.manifests.find(({ data }) => componentPaths(data.skills, ".").length > 0);
  components.skills ??= curated?.data.skills ?? unlistedSkills(project, sibling !== undefined);
  if (path !== CLAUDE_PLUGIN) return components;
  return Object.fromEntries(Object.entries(components).map(([key, value]) => [key, forClaude(key, value, tree)]));
}
