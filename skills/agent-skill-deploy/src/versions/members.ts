import { posix } from "node:path";
import lt from "semver/functions/lt.js";
import type { Configs } from "../manifests/configs.ts";
import { type Declared, readDeclared } from "../manifests/declared.ts";
import { entryField, jsonField } from "../manifests/fields.ts";
import { isPrimary, MANIFEST_NAME, PACKAGE } from "../manifests/hosts.ts";
import type { Plugin } from "../manifests/plugins.ts";
import { asMirror, isSameSlot, knownFields, type Slot, slotIn, uniqueSlots } from "../manifests/slots.ts";
import type { History } from "./history.ts";
import { isVersion } from "./semver.ts";

/** The version files of one folder, by how sure it is that they hold a plugin's version. */
export type Candidates = {
  /** The primary hosts' files and the ones that the maintainers list, which must agree. */
  bound: Slot[];
  hosts: Slot[];
  /** Known files, such as package.json and VERSION, which may be about something else. */
  others: Slot[];
  declared: Declared;
};

/** The first slot with a well-formed version. */
export function firstVersioned(slots: Slot[]): Slot | undefined {
  return slots.find(({ committed }) => isVersion(committed));
}

/** Looks for versions in a plugin's folder. One that shares the root has only its entries. */
export function findCandidates({ tree, reader, top }: Configs, plugin: Plugin): Candidates {
  const hasFolder = plugin === top || plugin.folder !== ".";
  const declared = hasFolder
    ? readDeclared(tree, reader, plugin.folder)
    : { slots: [], texts: [], unaudited: [], missing: [] };
  const others = (hasFolder ? tree.list(plugin.folder) : []).flatMap((name) => {
    const known = MANIFEST_NAME.test(name) ? [] : knownFields(name);
    const source = known.length > 0 && reader.source(posix.join(plugin.folder, name));
    return source ? known.flatMap((field) => slotIn(source, field)) : [];
  });
  return {
    bound: [...plugin.slots.filter(({ source }) => isPrimary(source.path)), ...declared.slots],
    hosts: plugin.slots.filter(({ source }) => !isPrimary(source.path)),
    others: others.sort((a, b) => Number(isPackage(b)) - Number(isPackage(a))),
    declared,
  };
}

/** Whether a slot is the version in the root's package.json. */
export function isPackage({ source }: Slot): boolean {
  return source.path === PACKAGE;
}

/**
 * The candidates that are released with `lead`, and the ones whose versions are their own. A listed file that has
 * fallen behind catches up, and so does a host's manifest that only missed the last bump.
 */
export function sortCandidates({ bound, hosts, others }: Candidates, lead: Slot | undefined, history: History) {
  const agrees = ({ committed }: Slot) => lead !== undefined && committed === lead.committed;
  const isLower = ({ committed }: Slot) =>
    isVersion(committed) && isVersion(lead?.committed) && lt(committed, lead.committed);
  const lower = hosts.filter(isLower);
  const previous = lower.length > 0 ? history(lead)?.previous : undefined;
  const lagging = lower.filter(({ committed }) => committed === previous);
  const slots = uniqueSlots([
    ...others.filter(agrees),
    ...bound.map((slot) => (isLower(slot) && !isPrimary(slot.source.path) && !isPackage(slot) ? asMirror(slot) : slot)),
    ...hosts.filter(agrees),
    ...lagging.map(asMirror),
  ]);
  const isApart = (slot: Slot) => isVersion(slot.committed) && !slots.some((member) => isSameSlot(member, slot));
  return { slots, apart: [...hosts, ...others].filter(isApart) };
}

/** The slots of the entries that fetch this repository at one of `tags`, and so move to the next. */
export function pinSlots({ pinned }: Configs, prefix: string, tags: string[]): Slot[] {
  return pinned
    .filter(({ origin }) => origin?.ref && tags.includes(origin.ref) && !origin.sha)
    .flatMap((entry) => [
      ...slotIn(entry.manifest, jsonField(["plugins", entry.index, "source", "ref"], prefix), `${entry.name}, ref`),
      ...slotIn(entry.manifest, entryField(entry), entry.name).filter(({ committed }) =>
        tags.includes(prefix + committed),
      ),
    ])
    .map(asMirror);
}
