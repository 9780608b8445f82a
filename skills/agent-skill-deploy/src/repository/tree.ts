import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { groupBy } from "../common/text.ts";
import { fields, git, readBlobs } from "./git.ts";

/** The files of the work tree or of a commit, so that one search serves both. Links are followed. */
export type Tree = {
  /** The sorted names in a folder; none when it is not one. */
  list(folder: string): string[];
  isFolder(path: string): boolean;
  /** The text of each file, or undefined where there is none. */
  read(paths: string[]): (string | undefined)[];
};

/** A commit's files. A submodule's are not among them. */
export type CommitTree = Tree & {
  /** Where git records the changes to a path that leads through links. */
  follow(path: string): string;
  submodules: string[];
};

// Git's modes for a symbolic link and for a submodule.
const LINK = "120000";
const SUBMODULE = "160000";
// As many as Linux follows before it calls them a loop.
const MAX_LINKS = 40;

function orElse<T>(fallback: T, attempt: () => T): T {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}

/** The files on disk. */
export function workTree(root: string): Tree {
  const listed = new Map<string, string[]>();
  const isFolder = (path: string) =>
    orElse(false, () => statSync(join(root, path), { throwIfNoEntry: false })?.isDirectory() ?? false);
  return {
    isFolder,
    list(folder) {
      const names =
        listed.get(folder) ?? (isFolder(folder) ? orElse([], () => readdirSync(join(root, folder)).sort()) : []);
      listed.set(folder, names);
      return names;
    },
    read: (paths) => paths.map((path) => orElse(undefined, () => readFileSync(join(root, path), "utf8"))),
  };
}

function followLinks(path: string, links: Map<string, string>, left = MAX_LINKS): string {
  if (links.size === 0 || left === 0) return path;
  return path.split("/").reduce((folder, name) => {
    const next = posix.join(folder, name);
    const target = links.get(next);
    return target === undefined ? next : followLinks(posix.join(folder, target, "."), links, left - 1);
  }, ".");
}

/** The files of a commit. */
export function commitTree(root: string, commit: string): CommitTree {
  const entries = fields(git(root, ["ls-tree", "-r", "-t", "-z", commit])).map((line) => {
    const [, mode = "", id = "", path = ""] = /^(\d+) \w+ (\w+)\t(.*)$/s.exec(line) ?? [];
    return { mode, id, path };
  });
  const ids = new Map(entries.map(({ path, id }) => [path, id]));
  const folders = groupBy(ids.keys(), (path) => posix.dirname(path));
  const linked = entries.filter(({ mode }) => mode === LINK);
  const targets = readBlobs(
    root,
    linked.map(({ id }) => id),
  );
  const links = new Map(linked.map(({ path }, index) => [path, targets[index] ?? ""]));
  const follow = (path: string) => followLinks(path, links);
  return {
    follow,
    submodules: entries.filter(({ mode }) => mode === SUBMODULE).map(({ path }) => path),
    list: (folder) => (folders.get(follow(folder)) ?? []).map((path) => posix.basename(path)).sort(),
    isFolder: (path) => folders.has(follow(path)),
    read: (paths) =>
      readBlobs(
        root,
        paths.map((path) => ids.get(follow(path)) ?? `${commit}:${path}`),
      ),
  };
}

/** Whether there is an entry of exactly this name. On Windows and macOS, an existence test would ignore its case. */
export function hasEntry(tree: Tree, path: string): boolean {
  return tree.list(posix.dirname(path)).includes(posix.basename(path));
}
