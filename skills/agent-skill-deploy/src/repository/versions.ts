import compare from "semver/functions/compare.js";
import parse from "semver/functions/parse.js";
import { ask, fields, git } from "./git.ts";

/** A tag that names a version, with the commit that it points to. */
export type VersionTag = { name: string; version: string; commit: string };

/** Whether `value` is a semantic version exactly as written: no `v`, no spaces, no leading zeros. */
export function isVersion(value: unknown): value is string {
  return typeof value === "string" && parse(value)?.version === value.split("+")[0] && value === value.trim();
}

/** Whether a version has no prerelease part. */
export function isStable(version: string): boolean {
  return parse(version)?.prerelease.length === 0;
}

/** The tag of a release. */
export function tagFor(version: string): string {
  return `v${version}`;
}

/** The item with the highest version. */
export function highest<T extends { version: string }>(items: T[]): T | undefined {
  return items.toSorted((a, b) => compare(b.version, a.version))[0];
}

/**
 * The tags in HEAD's history that name a version. These are the `v1.2.3` tags; a bare `1.2.3` counts only
 * where there are none, since beside them it is more likely a date or another project's number.
 */
export function listVersionTags(root: string): VersionTag[] {
  const format = "--format=%(refname:lstrip=2) %(objectname) %(*objectname)";
  const tags = fields(ask(root, "for-each-ref", "--merged=HEAD", format, "refs/tags"), "\n")
    .map((line) => {
      const [name = "", id = "", peeled] = line.split(" ");
      return { name, version: name.replace(/^v/, ""), commit: peeled || id };
    })
    .filter(({ version }) => isVersion(version));
  const prefixed = tags.filter(({ name }) => name.startsWith("v"));
  return prefixed.some(({ version }) => isStable(version)) ? prefixed : tags;
}

/** The nearest stable tag: one that no other follows. Where merged branches leave several, the highest. */
export function lastRelease(root: string, tags: VersionTag[]): VersionTag | undefined {
  const stable = tags.filter(({ version }) => isStable(version));
  if (stable.length <= 1) return stable[0];
  // `commit^!` selects a commit and rules out its ancestors, so only the newest tagged commits are left.
  const input = stable.map(({ commit }) => `${commit}^!\n`).join("");
  const nearest = new Set(fields(git(root, ["rev-list", "--stdin"], { input }), "\n"));
  return highest(stable.filter(({ commit }) => nearest.has(commit))) ?? highest(stable);
}
