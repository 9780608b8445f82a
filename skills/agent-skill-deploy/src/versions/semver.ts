import compare from "semver/functions/compare.js";
import parse from "semver/functions/parse.js";
import { escapePattern } from "../common/text.ts";

/** Whether `value` is a semantic version exactly as written: no `v`, no spaces, no leading zeros. */
export function isVersion(value: unknown): value is string {
  return typeof value === "string" && parse(value)?.version === value.split("+")[0] && value === value.trim();
}

/** Whether a version has no prerelease part. */
export function isStable(version: string): boolean {
  return parse(version)?.prerelease.length === 0;
}

/** The item with the highest version. */
export function highest<T extends { version: string }>(items: T[]): T | undefined {
  return items.toSorted((a, b) => compare(b.version, a.version))[0];
}

/** Finds a version in text, but not as part of a longer number or of its own prerelease. */
export function versionPattern(version: string): RegExp {
  return new RegExp(
    String.raw`(?<!\d|\d\.)${escapePattern(version)}(?!\.?\d|-(?:alpha|beta|rc|pre|dev|next)(?![a-z]))`,
    "g",
  );
}
