import { posix } from "node:path";
import { escapePattern } from "../common/text.ts";
import { isVersion } from "../versions/semver.ts";
import { type Field, jsonField, patternField, tomlField, yamlField } from "./fields.ts";
import { MANIFEST_NAME, PACKAGE } from "./hosts.ts";
import type { Reader, Source } from "./reader.ts";

/** A place where a version is written. */
export type Slot = {
  label: string;
  source: Source;
  field: Field;
  /** What the work tree has there. */
  current: unknown;
  /** What HEAD has there. A release is worked out from this, so that it is the same before and after the bump. */
  committed: unknown;
  /** It only follows the others, as a lockfile does, and so has no say in what the version is. */
  isMirror?: boolean;
};

/** The slot of a field, or none where the file keeps no version. */
export function slotIn(source: Source, field: Field, detail = field.key): Slot[] {
  const current = field.read(source.text);
  if (current === undefined) return [];
  const committed = source.committed === source.text ? current : (field.read(source.committed) ?? current);
  return [{ label: detail ? `${source.path} (${detail})` : source.path, source, field, current, committed }];
}

/** The slot as one that only follows. */
export function asMirror(slot: Slot): Slot {
  return { ...slot, isMirror: true };
}

/** Whether two slots are the same bytes. */
export function isSameSlot(a: Slot, b: Slot): boolean {
  return a.source.file === b.source.file && a.field.key === b.field.key;
}

/** The slots without repeats. */
export function uniqueSlots(slots: Slot[]): Slot[] {
  return slots.filter((slot, index) => slots.findIndex((other) => isSameSlot(slot, other)) === index);
}

/** The well-formed versions that the slots declare. */
export function declaredVersions(slots: Slot[]): { label: string; version: string }[] {
  return slots.flatMap(({ label, current, isMirror }) =>
    !isMirror && isVersion(current) ? { label, version: current } : [],
  );
}

/** A JSON file's top-level version. */
export const VERSION_FIELD = jsonField(["version"]);

/** The version of a marketplace's catalogue. */
export const CATALOGUE_FIELD = jsonField(["metadata", "version"]);

const TOML_TABLES = String.raw`project|tool\.poetry|package|workspace\.package`;

// The files that are known to hold the version of what is in their folder, by name.
const KNOWN_FILES: [name: RegExp, fields: Field[]][] = [
  [MANIFEST_NAME, [VERSION_FIELD]],
  [/^(package|version|manifest|metadata|server|skills?|tile|deno|jsr|composer)\.json$/, [VERSION_FIELD]],
  [/^SKILL\.md$/, [yamlField(["version"]), yamlField(["metadata", "version"])]],
  [/^(\.?version|version\.txt)$/i, [patternField(/^\s*v?(\S+)\s*$/d)]],
  [/^((plugin|extension|manifest|skill|agent|apm)\.ya?ml|CITATION\.cff)$/, [yamlField(["version"])]],
  [/^(pyproject|Cargo)\.toml$/, [tomlField(TOML_TABLES)]],
];

/** The version fields of a file, if it is of a known kind. */
export function knownFields(path: string): Field[] {
  return KNOWN_FILES.find(([name]) => name.test(posix.basename(path)))?.[1] ?? [];
}

/** The `name` that a JSON file, a SKILL.md or other YAML gives itself. */
export function nameIn({ path, text }: Source): unknown {
  return (path.endsWith(".json") ? jsonField(["name"]) : yamlField(["name"])).read(text);
}

function lockedFields({ path, text }: Source): [lockfile: string, field: Field, detail?: string][] {
  const name = posix.basename(path);
  if (name === PACKAGE) {
    return ["package-lock.json", "npm-shrinkwrap.json"].flatMap((lockfile) => [
      [lockfile, VERSION_FIELD],
      [lockfile, jsonField(["packages", "", "version"]), 'packages[""]'],
    ]);
  }
  const own = name.endsWith(".toml") && tomlField(TOML_TABLES, "name").read(text);
  if (typeof own !== "string") return [];
  // uv writes a name with its punctuation levelled.
  const spelling = own
    .split(/[-_.]+/)
    .map(escapePattern)
    .join("[-_.]");
  const field = patternField(new RegExp(String.raw`^name = "${spelling}"\r?\nversion = "(.*)"`, "dim"), own);
  return [[name === "Cargo.toml" ? "Cargo.lock" : "uv.lock", field]];
}

/** The slots, each followed by the places where a lockfile beside it repeats its version. */
export function withLockfiles(slots: Slot[], reader: Reader): Slot[] {
  return slots.flatMap((slot) => [
    slot,
    ...lockedFields(slot.source).flatMap(([name, field, detail]) => {
      const path = posix.join(posix.dirname(slot.source.path), name);
      const lockfile = name.endsWith(".json") ? reader.manifest(path) : reader.source(path);
      return (lockfile ? slotIn(lockfile, field, detail) : []).map(asMirror);
    }),
  ]);
}
