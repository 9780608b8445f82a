import { posix } from "node:path";
import compare from "semver/functions/compare.js";
import { groupBy } from "../common/text.ts";
import type { Plugin } from "../manifests/plugins.ts";
import type { Slot } from "../manifests/slots.ts";
import { readBlobs } from "../repository/git.ts";
import { highest } from "./semver.ts";
import { releasedTags, stemOf, type VersionTag } from "./tags.ts";

/** The tags that share a prefix, and the highest release among them. */
export type Series = { prefix: string; tags: VersionTag[]; latest: VersionTag };

/** Sorts tags into series. */
export function listSeries(tags: VersionTag[]): Series[] {
  return [...groupBy(tags, ({ prefix }) => prefix)].flatMap(([prefix, same]) => {
    const latest = highest(releasedTags(same)) ?? highest(same);
    return latest ? { prefix, tags: same, latest } : [];
  });
}

/** Whether a series carries one of `names`, alone or after a scope or a folder. */
export function isNamedFor({ prefix }: Series, names: string[]): boolean {
  return names.some((name) => posix.basename(stemOf(prefix)) === posix.basename(name));
}

/** Whether a series carries no name. */
export function isPlain({ prefix }: Series): boolean {
  return stemOf(prefix) === "";
}

/** The series that ranks highest, mark by mark; then the one with the highest version; then the plainest. */
function best(series: Series[], marks: ((series: Series) => boolean)[]): Series | undefined {
  return series.toSorted(
    (a, b) =>
      marks.map((mark) => Number(mark(b)) - Number(mark(a))).find(Boolean) ||
      compare(b.latest.version, a.latest.version) ||
      a.prefix.length - b.prefix.length,
  )[0];
}

/**
 * The collection's series, among those that are no other plugin's. One under a strange name counts only if its last
 * tag has the version of `lead`, now or at that tag, or if there is no version and no other series to go by.
 */
export function collectionSeries(
  root: string,
  series: Series[],
  names: string[],
  lead: Slot | undefined,
): Series | undefined {
  const [only, another] = series;
  if (!only || (!another && (!lead || isPlain(only)))) return only;
  const texts = lead
    ? readBlobs(
        root,
        series.map(({ latest }) => `${latest.commit}:${lead.source.file}`),
      )
    : [];
  const agreed = series.filter(({ latest }, index) => lead?.field.read(texts[index] ?? "") === latest.version);
  const isFamiliar = (each: Series) => isPlain(each) || isNamedFor(each, names);
  const isCurrent = (each: Series) =>
    (isFamiliar(each) ? each.tags : [each.latest]).some(({ version }) => version === lead?.committed);
  const hasAgreed = (each: Series) => agreed.includes(each);
  return best(
    series.filter((each) => isFamiliar(each) || isCurrent(each) || hasAgreed(each)),
    // Beside other tags, a bare number is more likely a date or another project's.
    [isCurrent, hasAgreed, isFamiliar, ({ tags }) => releasedTags(tags).length > 0, ({ prefix }) => prefix !== ""],
  );
}

/** A plugin's own series. */
export function pluginSeries(series: Series[], { names, folder }: Plugin): Series | undefined {
  return best(
    series.filter((each) => isNamedFor(each, folder === "." ? names : [...names, folder])),
    [],
  );
}

/** The prefix of a plugin's first tag: in the form of `models`, the tags of its siblings, else as Claude Code has it. */
export function newPrefix(name: string, models: Series[]): string {
  const [model] = models.toSorted((a, b) => b.tags.length - a.tags.length);
  if (!model) return `${name}--v`;
  const stem = stemOf(model.prefix);
  return stem.replace(/[^/]+$/, () => name) + model.prefix.slice(stem.length);
}
