import { resolve } from "node:path";
import * as v from "valibot";
import { locate } from "../repository/paths.ts";
import type { Manifest } from "./manifest.ts";

const MarketplaceSchema = v.object({
  metadata: v.nullish(v.object({ version: v.optional(v.unknown()), pluginRoot: v.optional(v.string()) })),
  plugins: v.array(
    v.object({
      name: v.string(),
      source: v.union([v.string(), v.looseObject({})]),
      version: v.optional(v.unknown()),
      strict: v.optional(v.unknown()),
    }),
  ),
});

/** One plugin in a marketplace. `folder` is `.` for the repository root, and undefined for a remote plugin. */
export type Entry = {
  manifest: Manifest;
  index: number;
  name: string;
  version: unknown;
  folder: string | undefined;
  /** With `strict: false` the entry lists the plugin's parts, and a plugin.json must not. */
  definesParts: boolean;
};

/** A marketplace file: its own version, which a release never touches, and its plugins. */
export type Marketplace = { path: string; metadataVersion: unknown; entries: Entry[] };

function sourceFolder(root: string, source: unknown, pluginRoot = "."): string | undefined {
  if (typeof source !== "string" || /^[\w+.@-]+:/.test(source)) return undefined;
  const isBareName = !/^\.\.?(\/|$)/.test(source);
  return locate(root, resolve(root, isBareName ? pluginRoot : ".", source));
}

/** Works out where each plugin of a marketplace lives. A file of the wrong shape is added to `faults`. */
export function parseMarketplace(root: string, manifest: Manifest, faults: string[]): Marketplace | undefined {
  const parsed = v.safeParse(MarketplaceSchema, manifest.data);
  if (!parsed.success) {
    for (const issue of parsed.issues) {
      const fault = issue.input === undefined ? "is missing" : `is ${issue.received}, not ${issue.expected}`;
      faults.push(`${manifest.path}: ${v.getDotPath(issue)} ${fault}`);
    }
    return undefined;
  }
  const { metadata, plugins } = parsed.output;
  const entries = plugins.map(({ name, source, version, strict }, index) => {
    const folder = sourceFolder(root, source, metadata?.pluginRoot);
    return { manifest, index, name, version, folder, definesParts: strict === false };
  });
  return { path: manifest.path, metadataVersion: metadata?.version, entries };
}
