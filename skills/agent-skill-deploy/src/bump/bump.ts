import { DeployError } from "../common/errors.ts";
import { groupBy, indent, unique } from "../common/text.ts";
import { isSameSlot, type Slot, uniqueSlots } from "../manifests/slots.ts";
import { listLeftAlone } from "../versions/choice.ts";
import type { Project, Subject } from "../versions/project.ts";
import { differsOnlyInVersion } from "./data-files.ts";
import { findFollowingSlots, namedSlots } from "./followers.ts";
import { findMentions, findOutgoing, listLeftovers } from "./mentions.ts";
import { createManifests } from "./new-plugin.ts";
import type { Edit } from "./write-files.ts";

/** What it takes to bring a repository to a version. */
export type Bump = {
  /** Every place that must hold the version. */
  slots: Slot[];
  /** The files to change or create. Empty once the bump is done. */
  edits: Edit[];
  /** Every file that belongs in the release commit, changed or not. */
  files: string[];
  /** The plugins and version files that keep their versions. */
  leftAlone: string[];
  /** Where an old version is still written after the bump. */
  leftovers: string[];
};

/** What the user asks of a bump. `bumpIn` are repository paths. */
export type BumpRequest = { version: string; bumpIn: string[]; createsManifests: boolean };

function refuseFaults(faults: string[]): void {
  if (faults.length === 0) return;
  throw new DeployError(`Nothing was changed, because these must be corrected first:\n${indent(faults.join("\n"))}`);
}

/** One edit a file, however many slots it has and however many links lead to it. */
function editVersions(slots: Slot[], version: string): Edit[] {
  const stale = slots.filter(({ current }) => current !== version);
  return [...groupBy(stale, ({ source }) => source.file)].map(([file, its]) => {
    const before = its[0]?.source.text ?? "";
    return { file, before, after: its.reduce((text, { field }) => field.write(text, version), before) };
  });
}

/** Works out the bump, writing nothing. */
export function planBump(
  project: Project,
  subjects: Subject[],
  { version, bumpIn, createsManifests }: BumpRequest,
): Bump {
  const parts = subjects.flatMap((subject) => subject.parts);
  const searches = subjects.flatMap((subject) => {
    const outgoing = findOutgoing(project, subject, version);
    return outgoing ? { subject, outgoing, mentions: findMentions(project, subject, outgoing.version) } : [];
  });
  const slots = uniqueSlots([
    ...subjects.flatMap((subject) => subject.slots),
    ...bumpIn.flatMap((path) => namedSlots(project, path, searches[0]?.outgoing.version)),
    // Once the version is committed, the release takes no further edit.
    ...searches
      .filter(({ subject }) => subject.lead?.committed !== version)
      .flatMap(({ subject, outgoing, mentions }) => findFollowingSlots(project, subject, outgoing, mentions)),
  ]);
  refuseFaults(unique([...project.configs.reader.faults, ...parts.flatMap(({ faults }) => faults)]));

  const created = createsManifests && subjects.some(({ plugin }) => !plugin) ? createManifests(project, version) : [];
  const edits = editVersions(slots, version);
  // An earlier `--bump-in` leaves such files.
  const bumped = searches.flatMap(({ outgoing, mentions }) =>
    mentions.filter(({ committed, text }) => differsOnlyInVersion(committed, text, outgoing.version, version)),
  );
  const apart = subjects
    .flatMap((subject) => subject.apart)
    .filter((slot) => !slots.some((member) => isSameSlot(member, slot)));
  const sources = [...slots.map(({ source }) => source), ...parts.flatMap(({ manifests }) => manifests), ...bumped];
  return {
    slots,
    edits: [...edits, ...created],
    files: unique([...sources, ...created].map(({ file }) => file)),
    leftAlone: [
      ...apart
        .filter(({ current }) => current !== version)
        .map(({ label, current }) => `${label} (has its own version, ${current})`),
      ...listLeftAlone(project, subjects),
    ],
    leftovers: unique(
      searches.flatMap(({ subject, outgoing, mentions }) => listLeftovers(mentions, subject, outgoing.version, edits)),
    ),
  };
}
