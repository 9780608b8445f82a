import { posix } from "node:path";
import { groupBy, unique } from "../common/text.ts";
import { ask, fields } from "../repository/git.ts";
import { isUnder } from "../repository/paths.ts";
import type { Tree } from "../repository/tree.ts";
import { entryField } from "./fields.ts";
import { CLAUDE_PLUGIN, COMPONENTS, COPILOT_PLUGIN, componentPaths, isPrimary, manifestPaths } from "./hosts.ts";
import { asText } from "./json-edit.ts";
import type { Entry } from "./marketplace.ts";
import type { Manifest, Reader } from "./reader.ts";
import { type Slot, slotIn, VERSION_FIELD } from "./slots.ts";

/** A plugin, or the repository's root, as its files describe it. */
export type Plugin = {
  /** Every name it goes by, in marketplaces and in its own manifests. */
  names: string[];
  folder: string;
  /** Where its content is: its folder or, for one of several plugins that share the root, the skills it lists. */
  paths: string[];
  manifests: Manifest[];
  entries: Entry[];
  /** The versions in its manifests and entries, the primary hosts' first. */
  slots: Slot[];
  faults: string[];
};

/** Folders whose plugins and version files are only material for tests and examples. */
export const SAMPLE_FOLDER =
  /(^|\/)(_*(tests?|fixtures?)_*|testdata|examples?|samples?|templates?|vendor|node_modules)(\/|$)/;

function describePlugin(folder: string, manifests: Manifest[], entries: Entry[], faults: string[]): Plugin {
  const slots = [
    ...manifests.flatMap((manifest) => slotIn(manifest, VERSION_FIELD)),
    ...entries.flatMap((entry) => slotIn(entry.manifest, entryField(entry), entry.name)),
  ];
  const rank = ({ source }: Slot) => (isPrimary(source.path) ? 0 : 1);
  return {
    names: unique([...entries.map(({ name }) => name), ...manifests.flatMap(({ data }) => asText(data.name) ?? [])]),
    folder,
    paths: [folder],
    manifests,
    entries,
    faults,
    slots: slots.sort((a, b) => rank(a) - rank(b)),
  };
}

/** The plugin in a folder. Its faulty files are its own affair, not the repository's. */
export function readPlugin(tree: Tree, reader: Reader, folder: string, entries: Entry[]): Plugin {
  const own = reader.fork();
  const manifests = manifestPaths(tree, folder).flatMap((path) => own.manifest(path) ?? []);
  return describePlugin(folder, manifests, entries, own.faults);
}

/** The plugins in subfolders, whether or not a marketplace lists them. */
export function readSubfolderPlugins(root: string, tree: Tree, reader: Reader, entries: Entry[]): Plugin[] {
  const listed = groupBy(entries, ({ folder }) => folder);
  const unlisted = fields(ask(root, "ls-files", "-z", "--", `*/${CLAUDE_PLUGIN}`, `*/${COPILOT_PLUGIN}`)).map((file) =>
    file.slice(0, -`/${file.endsWith(CLAUDE_PLUGIN) ? CLAUDE_PLUGIN : COPILOT_PLUGIN}`.length),
  );
  return unique([...listed.keys(), ...unlisted]).flatMap((folder) => {
    if (!folder || folder === ".") return [];
    const plugin = readPlugin(tree, reader, folder, listed.get(folder) ?? []);
    return plugin.names.length > 0 ? plugin : { ...plugin, names: [posix.basename(folder)] };
  });
}

/** The plugins that share the root as their source, each with its own list of skills. */
export function findSharingPlugins(entries: Entry[]): Plugin[] {
  const byName = groupBy(
    entries.filter(({ folder }) => folder === "."),
    ({ name }) => name,
  );
  return [...(byName.size > 1 ? byName.values() : [])].flatMap((same) => {
    const paths = unique(same.flatMap(({ data }) => COMPONENTS.flatMap((key) => componentPaths(data[key], "."))));
    return paths.length > 0 && !paths.includes(".") ? { ...describePlugin(".", [], same, []), paths } : [];
  });
}

/** Whether a repository path is part of a plugin's content. */
export function isInPlugin(path: string, { paths }: Pick<Plugin, "paths">): boolean {
  return paths.some((own) => path === own || isUnder(path, own));
}
