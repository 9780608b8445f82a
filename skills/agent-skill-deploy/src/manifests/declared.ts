import { posix } from "node:path";
import { escapePattern } from "../common/text.ts";
import type { Tree } from "../repository/tree.ts";
import { isVersion } from "../versions/semver.ts";
import { type Field, jsonField, tomlField, yamlField } from "./fields.ts";
import { componentPaths } from "./hosts.ts";
import { asText, isObject, type JsonObject, type JsonPath, valueAt } from "./json-edit.ts";
import type { Manifest, Reader } from "./reader.ts";
import { knownFields, type Slot, slotIn } from "./slots.ts";

/** The maintainers' own list of the files that hold the version. */
export const VERSION_BUMP = ".version-bump.json";

/** What a repository's release configuration says about one folder's version. */
export type Declared = {
  slots: Slot[];
  /** Files with the version in their text: in every line that has it, or only in those with `marker`. */
  texts: { path: string; marker: string }[];
  /** Paths that are not searched for the old version. */
  unaudited: string[];
  /** The listed places that hold no version. */
  missing: string[];
};

type Item = { path: string; field: string | undefined; marker: string };

/** Reads `plugins.0.version`, `plugins[0].version` and `$.plugins[0].version` alike. */
function parsePath(field: string): JsonPath {
  const steps = field.replace(/^\$/, "").match(/[^.[\]'"]+|(?<=\[['"])(?=['"]\])/g) ?? [];
  return steps.map((step) => (/^\d+$/.test(step) ? Number(step) : step));
}

function fieldFor(path: string, field: string): Field {
  const steps = parsePath(field);
  if (/\.(ya?ml|md|cff)$/.test(path)) return yamlField(steps);
  if (!path.endsWith(".toml")) return jsonField(steps);
  return tomlField(escapePattern(steps.slice(0, -1).join(".")), escapePattern(String(steps.at(-1))));
}

function parseItems(list: unknown, folder: string, marker: string): Item[] {
  return (Array.isArray(list) ? list : []).flatMap((item) => {
    const parts: JsonObject = isObject(item) ? item : { path: item };
    const path = asText(parts.path) ?? asText(parts.file);
    if (!path) return [];
    return {
      path: posix.join(path.startsWith("/") ? "." : folder, path),
      field: asText(parts.field) ?? asText(parts.key) ?? asText(parts.jsonpath),
      marker: asText(parts.prefix) ?? marker,
    };
  });
}

function resolveItems(items: Item[], reader: Reader): Omit<Declared, "unaudited"> {
  const declared: Omit<Declared, "unaudited"> = { slots: [], texts: [], missing: [] };
  for (const { path, field, marker } of items) {
    const source = path.endsWith(".json") && field ? reader.manifest(path) : reader.source(path);
    const fields = field ? [fieldFor(path, field)] : knownFields(path);
    const slots = source
      ? fields.flatMap((each) => slotIn(source, each)).filter(({ current }) => field || isVersion(current))
      : [];
    if (slots.length > 0) declared.slots.push(...slots);
    else if (source && !path.endsWith(".json")) declared.texts.push({ path, marker });
    else if (source && !field) declared.texts.push({ path, marker: marker || '"version"' });
    else declared.missing.push(field ? `${path} (${field})` : path);
  }
  return declared;
}

function readReleasePlease(tree: Tree, reader: Reader, name: RegExp): Manifest | undefined {
  const [path] = [".", ".github"].flatMap((folder) =>
    tree.list(folder).flatMap((file) => (name.test(file) ? posix.join(folder, file) : [])),
  );
  return path ? reader.manifest(path) : undefined;
}

/** Reads .version-bump.json, which is about the root, and release-please's manifest and extra files. */
export function readDeclared(tree: Tree, reader: Reader, folder: string): Declared {
  const own = folder === "." ? (reader.manifest(VERSION_BUMP)?.data ?? {}) : {};
  // Projects have added lists of their own beside `files`, such as `text` and `prose`.
  const lists = Object.entries(own).filter(([key]) => !/exclude|ignore|skip|comment|^[$_]/i.test(key));
  const listed = resolveItems(
    lists.flatMap(([, list]) => parseItems(list, ".", "")),
    reader,
  );

  const versions = readReleasePlease(tree, reader, /^\.?release-please-manifest\.json$/);
  const config = readReleasePlease(tree, reader, /^\.?release-please-config\.json$/)?.data;
  const released = versions ? slotIn(versions, jsonField([folder]), folder) : [];
  const extraFiles = valueAt(config, ["packages", folder, "extra-files"]) ?? config?.["extra-files"];
  const extra = resolveItems(
    released.length > 0 ? parseItems(extraFiles, folder, "x-release-please-version") : [],
    reader,
  );
  return {
    slots: [...listed.slots, ...released, ...extra.slots],
    texts: [...listed.texts, ...extra.texts],
    unaudited: componentPaths(valueAt(own, ["audit", "exclude"]), "."),
    missing: listed.missing,
  };
}
