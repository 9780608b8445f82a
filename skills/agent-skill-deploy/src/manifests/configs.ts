import { join } from "node:path";
import { unique } from "../common/text.ts";
import { ask, fields, literal } from "../repository/git.ts";
import { locate } from "../repository/paths.ts";
import { type Tree, workTree } from "../repository/tree.ts";
import { parseTag } from "../versions/tags.ts";
import { isPrimary, marketplacePaths, PACKAGE } from "./hosts.ts";
import { asText, valueAt } from "./json-edit.ts";
import { type Entry, marketplaceFaults, parseListings, repositoryKey } from "./marketplace.ts";
import { findSharingPlugins, type Plugin, readPlugin, readSubfolderPlugins } from "./plugins.ts";
import { createReader, type Manifest, type Reader } from "./reader.ts";

/** The release configuration of a repository. */
export type Configs = {
  root: string;
  tree: Tree;
  /** Its `faults` are the root's files that exist but cannot be used. */
  reader: Reader;
  packageJson: Manifest | undefined;
  marketplaces: Manifest[];
  /** The manifests and entries of the root. */
  top: Plugin;
  /** The root's primary manifests that HEAD lacks, such as those that a bump has just created. */
  uncommitted: Manifest[];
  /** The other plugins in this repository. */
  plugins: Plugin[];
  /** The entries that fetch a fixed version of this very repository. */
  pinned: Entry[];
  /** The names of the plugins that live elsewhere. */
  remote: string[];
};

/** `owner/name` of this repository, by its remotes and by what its manifests say. */
function ownRepositories(root: string, manifests: Manifest[]): string[] {
  const urls = fields(ask(root, "config", "--get-regexp", String.raw`^remote\..*\.url$`), "\n").map((line) =>
    line.replace(/^\S+ /, ""),
  );
  const claimed = manifests.flatMap(({ data }) => asText(valueAt(data.repository, ["url"]) ?? data.repository) ?? []);
  return [...urls.filter((url) => url.includes(":") && !url.startsWith("file:")), ...claimed].map(repositoryKey);
}

/** Sorts out the entries that name this repository by its address. One that follows a branch is as good as local. */
function claimEntries(root: string, tree: Tree, reader: Reader, entries: Entry[], packageJson: Manifest | undefined) {
  if (!entries.some(({ origin }) => origin)) return { entries, pinned: [] };
  const manifestsIn = (folder: string) => [
    ...readPlugin(tree, reader, folder, []).manifests,
    ...(packageJson && folder === "." ? [packageJson] : []),
  ];
  const own = ownRepositories(root, manifestsIn("."));
  const isNamesake = ({ name, origin }: Entry) =>
    origin && manifestsIn(origin.folder).some(({ data }) => data.name === name);
  const isOwn = (entry: Entry) =>
    entry.origin && (own.length > 0 ? own.includes(repositoryKey(entry.origin.address)) : isNamesake(entry));
  const pinned = entries.filter((entry) => isOwn(entry) && (entry.origin?.sha || parseTag(entry.origin?.ref ?? "")));
  const claim = (entry: Entry) =>
    isOwn(entry) && (isNamesake(entry) || entry.data.strict === false)
      ? { ...entry, folder: entry.origin?.folder }
      : entry;
  return { entries: entries.filter((entry) => !pinned.includes(entry)).map(claim), pinned };
}

function findUncommitted(root: string, manifests: Manifest[]): Manifest[] {
  const primary = manifests.filter(({ path }) => isPrimary(path));
  const paths = primary.map(({ file }) => literal(file));
  const committed = paths.length > 0 ? fields(ask(root, "ls-tree", "-z", "--name-only", "HEAD", "--", ...paths)) : [];
  return primary.filter(({ file }) => !committed.includes(file));
}

/** Reads package.json, and every host's manifests and marketplaces. */
export function readConfigs(root: string): Configs {
  const tree = workTree(root);
  const reader = createReader(root);
  const packageJson = reader.manifest(PACKAGE);
  const marketplaces = marketplacePaths(tree).flatMap((path) => reader.manifest(path) ?? []);
  reader.faults.push(...marketplaces.flatMap(marketplaceFaults));

  const listed = marketplaces.flatMap((manifest) =>
    parseListings(manifest.data).map((listing) => ({
      ...listing,
      manifest,
      folder: listing.folder && locate(root, join(root, listing.folder)),
    })),
  );
  const { entries, pinned } = claimEntries(root, tree, reader, listed, packageJson);
  const sharing = findSharingPlugins(entries);
  const isRoots = (entry: Entry) => entry.folder === "." && !sharing.some((plugin) => plugin.entries.includes(entry));
  const top = readPlugin(tree, reader, ".", entries.filter(isRoots));
  reader.faults.push(...top.faults);

  const plugins = [...sharing, ...readSubfolderPlugins(root, tree, reader, entries)];
  const local = [top, ...plugins].flatMap(({ names }) => names);
  const remote = unique(entries.filter(({ folder, name }) => !folder && !local.includes(name)).map(({ name }) => name));
  const uncommitted = findUncommitted(root, top.manifests);
  return { root, tree, reader, packageJson, marketplaces, top, uncommitted, plugins, pinned, remote };
}
