import { posix } from "node:path";
import { groupBy, unique } from "../common/text.ts";
import { ask, fields } from "../repository/git.ts";
import {
  CLAUDE_PLUGIN,
  COPILOT_PLUGIN,
  type Configs,
  entrySlot,
  manifestSlot,
  OTHER_COPILOT_PLUGINS,
  type Slot,
} from "./configs.ts";
import { manifestReader } from "./manifest.ts";
import type { Entry } from "./marketplace.ts";

/** A plugin that is not the repository root, and so has a version of its own. */
export type OtherPlugin = {
  /** Every name it goes by, in marketplaces and in its own manifests. */
  names: string[];
  /** Undefined for a remote plugin. */
  folder: string | undefined;
  /** Whether a marketplace offers it. One that none does may be only a test fixture. */
  isListed: boolean;
  slots: Slot[];
  faults: string[];
};

function foldersWithManifests(root: string): string[] {
  return [CLAUDE_PLUGIN, COPILOT_PLUGIN].flatMap((path) =>
    fields(ask(root, "ls-files", "-z", "--", `*/${path}`)).map((file) => file.slice(0, -`/${path}`.length)),
  );
}

function readSubfolderPlugin(root: string, folder: string, entries: Entry[]): OtherPlugin {
  const faults: string[] = [];
  const read = manifestReader(root, faults);
  const paths = [CLAUDE_PLUGIN, COPILOT_PLUGIN, ...OTHER_COPILOT_PLUGINS];
  const manifests = paths.flatMap((path) => read(`${folder}/${path}`) ?? []);
  const names = unique([...entries, ...manifests.map(({ data }) => data)].map(({ name }) => name)).filter(
    (name) => typeof name === "string",
  );
  return {
    names: names.length > 0 ? names : [posix.basename(folder)],
    folder,
    isListed: entries.length > 0,
    slots: [...manifests.map(manifestSlot), ...entries.map(entrySlot)],
    faults,
  };
}

/** The plugins in subfolders, whether or not a marketplace lists them, then the remote ones. */
export function findOtherPlugins(root: string, { marketplaces }: Configs): OtherPlugin[] {
  const entries = groupBy(
    marketplaces.flatMap((marketplace) => marketplace.entries),
    ({ folder }) => folder,
  );
  const folders = unique([...entries.keys(), ...foldersWithManifests(root)]);
  const remoteNames = unique(entries.get(undefined)?.map(({ name }) => name) ?? []);
  return [
    ...folders.flatMap((folder) =>
      folder && folder !== "." ? readSubfolderPlugin(root, folder, entries.get(folder) ?? []) : [],
    ),
    ...remoteNames.map((name) => ({ names: [name], folder: undefined, isListed: true, slots: [], faults: [] })),
  ];
}

/** Says which plugin a release leaves alone, and how to include it. */
export function describeLeftAlone({ names: [name], folder, faults }: OtherPlugin): string {
  if (!folder) return `${name} (remote plugin)`;
  return `${name} (in ${folder}; ${faults[0] ?? `--plugin ${name} includes it`})`;
}
