import { groupBy, unique } from "../common/text.ts";
import type { Slot } from "../manifests/slots.ts";
import { ask, fields, literal, PLAIN_LOG, readBlobs } from "../repository/git.ts";
import { isVersion } from "./semver.ts";

/** How a version came to be. `previous` is undefined when it is the first; `before` when there is no earlier commit. */
export type Past = { commit: string; before: string | undefined; previous: string | undefined };

/** Says which commit gave a slot the version that it has at HEAD. */
export type History = (slot: Slot | undefined) => Past | undefined;

type Change = { commit: string; before: string | undefined; file: string; oldBlob: string };

// A version is usually among a file's last few changes, and a marketplace may have hundreds of large ones.
const FIRST_BATCH = 4;
// Git tries each path on each entry of each commit. With 100, that takes six times as long as listing every change.
const MAX_PATHS = 10;

/** At least the changes to `files` on the branch itself, newest first: a merge counts as one, since that is when it shipped. */
function listChanges(root: string, files: string[]): Change[] {
  const options = ["--first-parent", "-m", "--raw", "--no-abbrev", "--no-follow", "-z", "--format=%x00%H %P"];
  const paths = files.length > MAX_PATHS ? [] : files.map(literal);
  const log = ask(root, "log", ...PLAIN_LOG, ...options, "HEAD", "--", ...paths);
  return fields(log, "\0\0").flatMap((record) => {
    const [head = "", ...rest] = fields(record);
    const [commit = "", before] = fields(head, " ");
    return rest.flatMap((token, index) =>
      index % 2 === 0 ? { commit, before, file: rest[index + 1] ?? "", oldBlob: token.split(" ")[2] ?? "" } : [],
    );
  });
}

function readPasts(root: string, slots: Slot[]): Map<Slot, Past> {
  const changes = groupBy(listChanges(root, unique(slots.map(({ source }) => source.file))), ({ file }) => file);
  const pasts = new Map<Slot, Past>();
  for (let start = 0, end = FIRST_BATCH; ; start = end, end *= 4) {
    const open = groupBy(
      slots.filter((slot) => !pasts.has(slot)),
      ({ source }) => source.file,
    );
    const batch = [...open.keys()].flatMap((file) => changes.get(file)?.slice(start, end) ?? []);
    if (batch.length === 0) return pasts;
    const texts = readBlobs(
      root,
      batch.map(({ oldBlob }) => oldBlob),
    );
    for (const [index, { commit, before, file }] of batch.entries()) {
      for (const slot of open.get(file)?.filter((each) => !pasts.has(each)) ?? []) {
        const was = slot.field.read(texts[index] ?? "");
        if (was !== slot.committed) pasts.set(slot, { commit, before, previous: isVersion(was) ? was : undefined });
      }
    }
  }
}

/** A history that asks git only when it is asked, and then about all of `likely` at once. */
export function createHistory(root: string, likely: Slot[]): History {
  const known = new Map<Slot, Past | undefined>();
  return (slot) => {
    if (slot && !known.has(slot)) {
      const slots = unique([slot, ...likely]).filter((each) => !known.has(each));
      const pasts = readPasts(root, slots);
      for (const each of slots) known.set(each, pasts.get(each));
    }
    return slot && known.get(slot);
  };
}

/** What each slot held in a commit. */
export function valuesAt(root: string, commit: string | undefined, slots: Slot[]): unknown[] {
  const texts = commit
    ? readBlobs(
        root,
        slots.map(({ source }) => `${commit}:${source.file}`),
      )
    : [];
  return slots.map(({ field }, index) => field.read(texts[index] ?? ""));
}
