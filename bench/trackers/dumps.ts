/** Reads the dumps of real trackers out of git clones. */
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";

/** `paths` are files or folders of a repository, at a commit. */
export interface Dump {
  repo: string;
  commit: string;
  paths: string[];
}

/** A repository's clone, at OWNER/NAME or OWNER+NAME/repo in a folder of clones. */
export function cloneOf(clones: string, repo: string): string | undefined {
  return [join(clones, repo), join(clones, repo.replace("/", "+"), "repo")].find((path) => existsSync(path));
}

/** An issue that gh-issue-sync saved as Markdown, as a record. */
function recordOf(path: string, text: string): string {
  const [, head = "", body] = /^---\n(.*?)\n---\n(.*)/s.exec(text) ?? [];
  const { title, state, labels } = parse(head);
  return JSON.stringify({ number: Number(/\/(\d+)-/.exec(path)?.[1]), title, state, labels, body });
}

/** Writes a dump's files into a folder. */
export function unpack(clone: string, { commit, paths }: Dump, folder: string): void {
  const git = (...args: string[]) => Bun.spawnSync(["git", "-C", clone, ...args]).stdout;
  const files = git("ls-tree", "-rz", "--name-only", commit, ...paths)
    .toString()
    .split("\0");
  for (const [i, path] of files.filter(Boolean).entries()) {
    const bytes = git("show", `${commit}:${path}`);
    if (bytes.length > 0)
      writeFileSync(join(folder, `${i}.json`), path.endsWith(".md") ? recordOf(path, bytes.toString()) : bytes);
  }
}
