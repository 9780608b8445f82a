// The version files beyond the manifests: those that the maintainers moved at their last bump, and those they name.
import { posix } from "node:path";
import { DeployError } from "../common/errors.ts";
import { unique } from "../common/text.ts";
import { entryField, lineField, MAX_LINE } from "../manifests/fields.ts";
import { tryObject } from "../manifests/json-edit.ts";
import { parseListings } from "../manifests/marketplace.ts";
import { isInPlugin, SAMPLE_FOLDER } from "../manifests/plugins.ts";
import type { Source } from "../manifests/reader.ts";
import {
  asMirror,
  CATALOGUE_FIELD,
  knownFields,
  nameIn,
  type Slot,
  slotIn,
  VERSION_FIELD,
  withLockfiles,
} from "../manifests/slots.ts";
import { readBlobs } from "../repository/git.ts";
import { findSkills, SKILL_FILE } from "../skills/folders.ts";
import type { Project, Subject } from "../versions/project.ts";
import { isVersion, versionPattern } from "../versions/semver.ts";
import { differsOnlyInVersion, isDataFile } from "./data-files.ts";
import { isMarketplace, linesWith, type Outgoing } from "./mentions.ts";

type Search = { project: Project; subject: Subject; old: string; previous: string | undefined };

/** A file that has the old version, its text from before the last bump, and whether it is data that changed further. */
type Mention = { source: Source; before: string; isRegenerated: boolean };

// A line that introduces one release's news would be false with another number.
const NEWS = /\b(new|since|added in|changes in)\b|^#+\s*\[?v?\d/i;

function versionSlots(source: Source, { subject, old }: Search): Slot[] {
  const own = parseListings(tryObject(source.text) ?? {}).filter(({ name }) => subject.names.includes(name));
  const slots = isMarketplace(source.path)
    ? [
        ...(subject.plugin ? [] : slotIn(source, VERSION_FIELD)),
        ...own.flatMap((listing) => slotIn(source, entryField(listing), listing.name)),
      ]
    : (isHostCopy(source.path) ? [VERSION_FIELD] : knownFields(source.path)).flatMap((field) => slotIn(source, field));
  return slots.filter(({ committed }) => committed === old);
}

/** Whether a file is one of the manifests that some hosts keep in a folder of their own, a plugin each. */
function isHostCopy(path: string): boolean {
  return /^\.[\w-]+\/plugins\/[^/]+\.json$/.test(path);
}

/** Whether most of the versioned skills have the collection's version, rather than each its own. */
function areSkillsInStep({ project, subject, old }: Search): boolean {
  const { tree, reader } = project.configs;
  const versions = findSkills(tree, subject.skills).skills.flatMap(({ folder }) => {
    const source = reader.source(posix.join(folder, SKILL_FILE));
    return source
      ? knownFields(SKILL_FILE)
          .flatMap((field) => slotIn(source, field))
          .slice(0, 1)
      : [];
  });
  return versions.filter(({ committed }) => committed === old).length * 2 > versions.length;
}

/** Whether a file has a name that results are saved under too, and is not what describes a skill or a plugin. */
function mayBeResults(source: Source, { project, subject }: Search): boolean {
  const { tree, plugins } = project.configs;
  const { dir, name } = posix.parse(source.path);
  const isOwnManifest = name === "manifest" && subject.names.some((own) => own === nameIn(source));
  const describesFolder = tree.list(dir).includes(SKILL_FILE) || plugins.some(({ folder }) => folder === dir);
  return ["manifest", "metadata"].includes(name) && !isOwnManifest && !describesFolder;
}

function followingFields(mentions: Mention[], search: Search): Slot[] {
  const { subject, previous } = search;
  const manifests = mentions.filter(({ source, isRegenerated }) => !(isRegenerated && mayBeResults(source, search)));
  const found = manifests.flatMap(({ source, before }) =>
    versionSlots(source, search).map((slot) => ({
      slot,
      kind: posix.basename(source.path),
      was: slot.field.read(before),
      isNamesake: !SAMPLE_FOLDER.test(source.path) && subject.names.some((name) => name === nameIn(source)),
      isInside: !subject.plugin || isInPlugin(source.path, subject.plugin),
    })),
  );
  const moved = found.filter(({ was, isInside }) => isInside && previous !== undefined && was === previous);
  const skillsFollow = moved.some(({ kind }) => kind === SKILL_FILE) && areSkillsInStep(search);
  return found
    .filter((item) => {
      const { slot, kind, was, isNamesake, isInside } = item;
      if (isNamesake && !isMarketplace(kind)) return true;
      if (kind === SKILL_FILE && !skillsFollow) return false;
      const isNew = was === undefined && isInside && !SAMPLE_FOLDER.test(slot.source.path);
      return moved.includes(item) || (isNew && moved.some((other) => other.kind === kind));
    })
    .map(({ slot }) => slot);
}

/** The lines in which the last bump changed nothing but the version, such as a badge or a constant. */
function followingLines({ source, before, isRegenerated }: Mention, search: Search, fieldSlots: Slot[]): Slot[] {
  const { subject, old, previous } = search;
  if (!previous || isRegenerated || isMarketplace(source.path)) return [];
  // A version field has been judged already.
  const rest = versionSlots(source, search).reduce((text, { field }) => field.write(text, "0"), source.committed);
  const isOwnSkill =
    source.path.endsWith(SKILL_FILE) &&
    rest !== source.committed &&
    !fieldSlots.some((slot) => slot.source.file === source.file);
  const times = (text: string, line: string) => text.split(/\r?\n/).filter((each) => each === line).length;
  return unique(isOwnSkill ? [] : linesWith(rest, old, source.path, subject))
    .filter((line) => line.length <= MAX_LINE)
    .filter((line) => {
      const was = line.replace(versionPattern(old), previous);
      const isReplaced = times(before, was) >= times(rest, line) && times(source.committed, was) === 0;
      return isReplaced && times(before, line) === 0 && !(/\.mdx?$/.test(source.path) && NEWS.test(line));
    })
    .flatMap((line) => slotIn(source, lineField(line, old, source.committed)));
}

function markedLines(source: Source, old: string, marker: string): Slot[] {
  const blocks = source.committed.match(/x-release-please-start-version[\s\S]*?x-release-please-end/g) ?? [];
  const lines = source.committed
    .split(/\r?\n/)
    .filter((line) => line.length <= MAX_LINE && versionPattern(old).test(line));
  return unique(lines)
    .filter((line) => line.includes(marker) || blocks.some((block) => block.includes(line)))
    .flatMap((line) => slotIn(source, lineField(line, old, source.committed)));
}

function readMentions(root: string, sources: Source[], { version: old, past }: Outgoing): Mention[] {
  const textsAt = (commit: string | undefined) =>
    commit
      ? readBlobs(
          root,
          sources.map(({ file }) => `${commit}:${file}`),
        )
      : [];
  const previous = past?.previous;
  const earlier = textsAt(past?.before);
  const bumped = textsAt(previous && past.commit);
  return sources.map((source, index) => {
    const before = earlier[index] ?? "";
    // Some maintainers move a file in a commit after the bump.
    const isRegenerated =
      previous !== undefined &&
      isDataFile(source.path) &&
      ![bumped[index] ?? "", source.committed].some((after) => differsOnlyInVersion(before, after, previous, old));
    return { source, before, isRegenerated };
  });
}

/** The places in `sources` that move with the subject's version. */
export function findFollowingSlots(project: Project, subject: Subject, outgoing: Outgoing, sources: Source[]): Slot[] {
  const { root, reader } = project.configs;
  const { version: old, past } = outgoing;
  const search = { project, subject, old, previous: past?.previous };
  const mentions = readMentions(root, sources, outgoing);
  const fieldSlots = followingFields(mentions, search);
  const marked = subject.declared.texts.flatMap(({ path, marker }) => {
    const source = reader.source(path);
    return source ? markedLines(source, old, marker) : [];
  });
  const lines = mentions.flatMap((mention) => followingLines(mention, search, [...subject.slots, ...fieldSlots]));
  return [...withLockfiles(fieldSlots, reader), ...marked, ...lines].map(asMirror);
}

/** The places in a file that the user names: its own version whatever that is, else wherever the old one stands. */
export function namedSlots({ configs }: Project, path: string, old: string | undefined): Slot[] {
  const source = configs.reader.source(path);
  if (!source) throw new DeployError(`--bump-in: "${path}" does not exist or is not UTF-8 text.`);
  const own = isMarketplace(path) ? [CATALOGUE_FIELD, VERSION_FIELD] : knownFields(path);
  const known = own.flatMap((field) => slotIn(source, field)).filter(({ current }) => isVersion(current));
  const slots =
    known.length > 0 || !old || isMarketplace(path)
      ? withLockfiles(known, configs.reader)
      : markedLines(source, old, "");
  if (slots.length === 0) throw new DeployError(`--bump-in: "${path}" does not have ${old ?? "a version"} to replace.`);
  return slots;
}
