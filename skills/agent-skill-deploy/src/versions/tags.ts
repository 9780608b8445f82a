import { ask, fields, git } from "../repository/git.ts";
import { highest, isStable, isVersion } from "./semver.ts";

/** A tag that names a version, with the commit that it points to. `prefix` is all that stands before the version. */
export type VersionTag = { name: string; prefix: string; version: string; commit: string; isMerged: boolean };

/** Splits `v1.2.3`, `1.2.3`, `name-v1.2.3`, `name--v1.2.3`, `name@1.2.3` and the like. */
export function parseTag(name: string): { prefix: string; version: string } | undefined {
  const [, prefix = "", version] = /^((?:.*?[-_/@])??v?)(\d+\.\d+\.\d+.*)$/.exec(name) ?? [];
  return isVersion(version) ? { prefix, version } : undefined;
}

/** The name in a tag's prefix, which is empty for `v` and for none. */
export function stemOf(prefix: string): string {
  return prefix.replace(/(^|[-_/@]+)v?$/, "");
}

/** Every tag that names a version. */
export function listVersionTags(root: string): VersionTag[] {
  const list = (...options: string[]) => fields(ask(root, "for-each-ref", ...options, "refs/tags"), "\n");
  const tags = list("--format=%(refname:lstrip=2) %(objectname) %(*objectname)").flatMap((line) => {
    const [name = "", id = "", peeled] = line.split(" ");
    const parsed = parseTag(name);
    return parsed ? { name, ...parsed, commit: peeled || id } : [];
  });
  const merged = new Set(tags.length > 0 ? list("--merged=HEAD", "--format=%(refname:lstrip=2)") : []);
  return tags.map((tag) => ({ ...tag, isMerged: merged.has(tag.name) }));
}

/** The stable tags in HEAD's history. */
export function releasedTags(tags: VersionTag[]): VersionTag[] {
  return tags.filter(({ version, isMerged }) => isMerged && isStable(version));
}

/** The nearest stable tag: one that no other follows. Where merged branches leave several, the highest. */
export function lastRelease(root: string, tags: VersionTag[]): VersionTag | undefined {
  const stable = releasedTags(tags);
  if (stable.length <= 1) return stable[0];
  // `commit^!` selects a commit and rules out its ancestors, so only the newest tagged commits are left.
  const input = stable.map(({ commit }) => `${commit}^!\n`).join("");
  const nearest = new Set(fields(git(root, ["rev-list", "--stdin"], { input }), "\n"));
  return highest(stable.filter(({ commit }) => nearest.has(commit))) ?? highest(stable);
}
