import { posix } from "node:path";
import { parseFrontmatter } from "../collection/frontmatter.ts";
import { isSearched, MAX_SKILL_DEPTH, SKILL_FILE } from "../collection/skill-folders.ts";
import { named, type Skill } from "../collection/skills.ts";
import { fields, git, readBlobs } from "../repository/git.ts";
import { isUnder } from "../repository/paths.ts";

type TreeEntry = { mode: string; id: string; path: string };

// Git's modes for a symbolic link and for a submodule.
const LINK = "120000";
const SUBMODULE = "160000";

function listTree(root: string, commit: string): TreeEntry[] {
  return fields(git(root, ["ls-tree", "-r", "-z", commit])).map((line) => {
    const [, mode = "", id = "", path = ""] = /^(\d+) \w+ (\w+)\t(.*)$/s.exec(line) ?? [];
    return { mode, id, path };
  });
}

/** Each entry with the text of its blob. */
function withText(root: string, entries: TreeEntry[]): (TreeEntry & { text: string })[] {
  const ids = entries.map(({ id }) => id);
  const texts = readBlobs(root, ids);
  return entries.map((entry, index) => ({ ...entry, text: texts[index] ?? "" }));
}

/** Whether the search of the work tree would reach `folder`, given all the folders that have a SKILL.md. */
function isReached(folder: string, skillsDir: string, skillFolders: Set<string>): boolean {
  if (!isUnder(folder, skillsDir)) return false;
  const steps = posix.relative(skillsDir, folder).split("/");
  const parents = steps.slice(1).map((_, index) => posix.join(skillsDir, ...steps.slice(0, index + 1)));
  return steps.length <= MAX_SKILL_DEPTH && steps.every(isSearched) && !parents.some((path) => skillFolders.has(path));
}

/**
 * The skills in a commit. One that is a link has its target as its folder, since git records its changes there.
 * A submodule's files are not in the commit, so one among the skills is taken for a skill.
 */
export function readSkillsAt(root: string, commit: string, skillsDir: string): Skill[] {
  const tree = listTree(root, commit);
  const skillFiles = tree.filter(({ path }) => posix.basename(path) === SKILL_FILE);
  const skillFolders = new Set(skillFiles.map(({ path }) => posix.dirname(path)));
  const reached = (wanted: string) =>
    tree.filter(({ mode, path }) => mode === wanted && isReached(path, skillsDir, skillFolders));

  const linked = withText(root, reached(LINK)).map(({ path, text }) => posix.join(posix.dirname(path), text, "."));
  const found = skillFiles.filter(({ path }) => {
    const folder = posix.dirname(path);
    return folder === "." || linked.includes(folder) || isReached(folder, skillsDir, skillFolders);
  });
  return [
    ...withText(root, found).map(({ path, text }) => {
      const folder = posix.dirname(path);
      return named(root, folder, parseFrontmatter(text, folder));
    }),
    ...reached(SUBMODULE).map(({ path }) => ({ name: posix.basename(path), folder: path })),
  ];
}
