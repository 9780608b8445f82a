import { posix } from "node:path";
import { clip, count, escapePattern, unique } from "../common/text.ts";
import { isInPlugin } from "../manifests/plugins.ts";
import type { Source } from "../manifests/reader.ts";
import { CATALOGUE_FIELD, knownFields, VERSION_FIELD } from "../manifests/slots.ts";
import { ask, fields } from "../repository/git.ts";
import type { Past } from "../versions/history.ts";
import type { Project, Subject } from "../versions/project.ts";
import { highest, isVersion, versionPattern } from "../versions/semver.ts";
import { lastRelease, releasedTags } from "../versions/tags.ts";
import type { Edit } from "./write-files.ts";

/** A version that a release replaces, and how it came to be. */
export type Outgoing = { version: string; past: Past | undefined };

/** A changelog, by its name. It keeps every old version on purpose. */
export const CHANGELOG =
  /(^|\/)(change[-_]?log|changes|history|news|release[-_]?notes|releases)(\.[\w-]+)?\.(md|mdx|txt|rst)$|(^|\/)CHANGELOG$/i;

// Full of other packages' versions. A package's own entry follows its manifest.
const LOCKFILE = /(\.lock|[.-]lock\.(json|ya?ml)|(^|\/)npm-shrinkwrap\.json)$/;

/** Whether a file is a marketplace, where most versions are other plugins'. */
export function isMarketplace(path: string): boolean {
  return posix.basename(path) === "marketplace.json";
}

/** The version that releasing `version` replaces. Without a version file, the tags tell. */
export function findOutgoing(
  { configs, history }: Project,
  { lead, tags }: Subject,
  version: string,
): Outgoing | undefined {
  if (lead) {
    const old = lead.committed === version ? history(lead)?.previous : lead.committed;
    return isVersion(old) ? { version: old, past: old === lead.committed ? history(lead) : undefined } : undefined;
  }
  const earlier = tags.filter((tag) => tag.version !== version);
  const last = lastRelease(configs.root, earlier);
  if (!last) return undefined;
  const previous = highest(releasedTags(earlier).filter((tag) => tag !== last));
  return {
    version: last.version,
    past: { commit: last.commit, before: previous?.commit, previous: previous?.version },
  };
}

/** Whether a file is the subject's to release, and no other plugin's. */
export function isOwnFile({ independent }: Project, { plugin, parts }: Subject, path: string): boolean {
  if (plugin && isInPlugin(path, plugin)) return true;
  return !independent.some((other) => isInPlugin(path, other) && !parts.includes(other));
}

/** The tracked text files that have a version at HEAD, apart from changelogs, lockfiles and other plugins' files. */
export function findMentions(project: Project, subject: Subject, version: string): Source[] {
  const { root, reader } = project.configs;
  const found = fields(
    ask(root, "grep", "--no-color", "--no-recurse-submodules", "-I", "-l", "-z", "-F", "-e", version),
  );
  return unique([...found, ...reader.changed])
    .filter((path) => !CHANGELOG.test(path) && !LOCKFILE.test(path) && isOwnFile(project, subject, path))
    .flatMap((path) => reader.source(path) ?? [])
    .filter(({ path, file, committed }) => path === file && versionPattern(version).test(committed));
}

/** The lines that have a version. Outside a plugin and the root's version files, only those that name it count. */
export function linesWith(text: string, version: string, path: string, { plugin }: Subject): string[] {
  const isOutside = plugin && !isInPlugin(path, plugin) && (path.includes("/") || knownFields(path).length === 0);
  const name = new RegExp(String.raw`(?<![\w-])(${plugin?.names.map(escapePattern).join("|")})(?!-?[a-z]{2})`);
  return text
    .split(/\r?\n/)
    .filter((line) => line.includes(version) && versionPattern(version).test(line) && (!isOutside || name.test(line)));
}

function describeMarketplace(path: string, text: string, old: string): string[] {
  return [CATALOGUE_FIELD, VERSION_FIELD]
    .filter((field) => field.read(text) === old)
    .map(({ key }) => `${path}: ${key || "version"}, which versions the catalogue`);
}

/** Where the old version is still written once `edits` are made, one line a file, the shallowest first. */
export function listLeftovers(mentions: Source[], subject: Subject, old: string, edits: Edit[]): string[] {
  const isAudited = (path: string) =>
    !subject.declared.unaudited.some((skipped) => `/${path}/`.includes(`/${skipped}/`));
  const depth = ({ path }: Source) => (isMarketplace(path) ? 0 : path.split("/").length);
  return mentions
    .filter(({ path }) => isAudited(path))
    .sort((a, b) => depth(a) - depth(b))
    .flatMap(({ path, text: before }) => {
      const text = edits.find(({ file }) => file === path)?.after ?? before;
      const catalogue = isMarketplace(path) && !subject.plugin ? describeMarketplace(path, text, old) : [];
      const [first, ...rest] = linesWith(text, old, path, subject);
      if (catalogue.length > 0 || first === undefined) return catalogue;
      const line = text.split(/\r?\n/).indexOf(first) + 1;
      const excerpt = first.slice(Math.max(0, first.indexOf(old) - 40));
      return `${path}:${line}: ${clip(excerpt, 70)}${rest.length > 0 ? ` (and ${count(rest.length, "more line")})` : ""}`;
    });
}
