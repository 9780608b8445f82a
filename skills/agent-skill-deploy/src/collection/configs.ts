import { existsSync } from "node:fs";
import { join } from "node:path";
import { isVersion } from "../repository/versions.ts";
import { isObject, type JsonPath } from "./json-edit.ts";
import { type Manifest, manifestReader } from "./manifest.ts";
import { type Entry, type Marketplace, parseMarketplace } from "./marketplace.ts";

/** Where each file is, from the repository root. */
export const PACKAGE = "package.json";
export const CLAUDE_PLUGIN = ".claude-plugin/plugin.json";
export const CLAUDE_MARKETPLACE = ".claude-plugin/marketplace.json";
export const COPILOT_PLUGIN = ".github/plugin/plugin.json";
export const COPILOT_MARKETPLACE = ".github/plugin/marketplace.json";
const LOCKFILES = ["package-lock.json", "npm-shrinkwrap.json"];

/** Copilot CLI reads these in preference to COPILOT_PLUGIN. */
export const OTHER_COPILOT_PLUGINS = [".plugin/plugin.json", "plugin.json"];

/** A place where a version is written, or would be: the object at `path` in `manifest`. */
export type Slot = { label: string; manifest: Manifest; path: JsonPath; current: unknown; isLockfile?: boolean };

/** The release configuration at the root of a repository. */
export type Configs = {
  packageJson: Manifest | undefined;
  claudePlugin: Manifest | undefined;
  copilotPlugin: Manifest | undefined;
  marketplaces: Marketplace[];
  /** Every place that holds the collection's version. */
  slots: Slot[];
  /** The plugin.json files that do not exist. */
  missingPlugins: string[];
  /** The files that exist but cannot be used, each with the reason. */
  faults: string[];
};

/** The top-level version of a manifest. */
export function manifestSlot(manifest: Manifest): Slot {
  return { label: manifest.path, manifest, path: [], current: manifest.data.version };
}

/** The version of a marketplace entry. */
export function entrySlot({ manifest, index, name, version }: Entry): Slot {
  return { label: `${manifest.path} (${name})`, manifest, path: ["plugins", index], current: version };
}

function lockfileSlots(manifest: Manifest): Slot[] {
  const top = { ...manifestSlot(manifest), isLockfile: true };
  const own = isObject(manifest.data.packages) ? manifest.data.packages[""] : undefined;
  if (!isObject(own)) return [top];
  return [top, { ...top, label: `${manifest.path} (packages[""])`, path: ["packages", ""], current: own.version }];
}

/** Reads package.json, its lockfile, both plugin.json files and both marketplaces. */
export function readConfigs(root: string): Configs {
  const faults: string[] = [];
  const read = manifestReader(root, faults);
  const readAll = (paths: string[]) => paths.flatMap((path) => read(path) ?? []);

  const [packageJson, claudePlugin, copilotPlugin] = [PACKAGE, CLAUDE_PLUGIN, COPILOT_PLUGIN].map(read);
  const marketplaces = readAll([CLAUDE_MARKETPLACE, COPILOT_MARKETPLACE]).flatMap(
    (manifest) => parseMarketplace(root, manifest, faults) ?? [],
  );
  const slots = [
    ...(packageJson ? [manifestSlot(packageJson), ...readAll(LOCKFILES).flatMap(lockfileSlots)] : []),
    ...[claudePlugin, copilotPlugin].flatMap((manifest) => (manifest ? manifestSlot(manifest) : [])),
    ...marketplaces.flatMap(({ entries }) => entries.filter(({ folder }) => folder === ".").map(entrySlot)),
  ];
  const missingPlugins = [CLAUDE_PLUGIN, COPILOT_PLUGIN].filter((path) => !existsSync(join(root, path)));
  return { packageJson, claudePlugin, copilotPlugin, marketplaces, slots, missingPlugins, faults };
}

/** The well-formed versions that the slots declare. A lockfile only mirrors package.json, so it has no say. */
export function declaredVersions(slots: Slot[]): { label: string; version: string }[] {
  return slots.flatMap(({ label, current, isLockfile }) =>
    !isLockfile && isVersion(current) ? { label, version: current } : [],
  );
}
