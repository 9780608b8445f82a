import { join } from "node:path";
import { type Configs, readConfigs, type Slot } from "../collection/configs.ts";
import { setVersion } from "../collection/json-edit.ts";
import { describeLeftAlone, findOtherPlugins, type OtherPlugin } from "../collection/other-plugins.ts";
import { findSkillFolders } from "../collection/skill-folders.ts";
import { DeployError, didYouMean } from "../common/errors.ts";
import { groupBy, indent, unique } from "../common/text.ts";
import { uncommittedPaths } from "../repository/git.ts";
import { locate } from "../repository/paths.ts";
import { newPluginText, pluginSource } from "./new-plugin.ts";
import type { Edit } from "./write-files.ts";

/** What it takes to bring a repository to a version. */
export type Bump = {
  /** Every place that must hold the version. */
  slots: Slot[];
  /** The files to change or create. Empty once the bump is done. */
  edits: Edit[];
  /** Every file that holds the version, changed or not. */
  files: string[];
  leftAlone: string[];
};

function refuseUnknownPlugins(names: string[], others: OtherPlugin[], configs: Configs): void {
  const local = others.filter(({ folder }) => folder).flatMap((plugin) => plugin.names);
  const atRoot = configs.marketplaces.flatMap(({ entries }) => entries).filter(({ folder }) => folder === ".");
  const unknown = names.find((name) => !local.includes(name) && !atRoot.some((entry) => entry.name === name));
  if (unknown === undefined) return;
  if (others.some((plugin) => plugin.names.includes(unknown))) {
    throw new DeployError(`--plugin: "${unknown}" is a remote plugin. Release it from its own repository.`);
  }
  const known = `Plugins in subfolders: ${local.join(", ") || "none"}.`;
  throw new DeployError(`--plugin: there is no plugin "${unknown}"${didYouMean(unknown, local)}. ${known}`);
}

function refuseFaults(faults: string[]): void {
  if (faults.length === 0) return;
  throw new DeployError(`Nothing was changed, because these must be corrected first:\n${indent(faults.join("\n"))}`);
}

/** Whether an earlier `--bump-only --plugin` left this plugin's own manifest waiting for the commit. */
function awaitsCommit(root: string, { slots }: OtherPlugin, version: string): boolean {
  const bumped = slots.filter(({ path, current }) => path.length === 0 && current === version);
  return uncommittedPaths(root, filesOf(bumped)).length > 0;
}

function filesOf(slots: Slot[]): string[] {
  return unique(slots.map(({ manifest }) => manifest.file));
}

/** One edit a file, however many slots it has and however many links lead to it. */
function editVersions(slots: Slot[], version: string): Edit[] {
  const stale = slots.filter(({ current }) => current !== version);
  return [...groupBy(stale, ({ manifest }) => manifest.file)].map(([file, its]) => {
    const before = its[0]?.manifest.text ?? "";
    return { file, before, after: its.reduce((text, { path }) => setVersion(text, path, version), before) };
  });
}

function createPlugins(root: string, configs: Configs, skillsDir: string, version: string): Edit[] {
  const source = pluginSource(configs);
  if (!source || configs.missingPlugins.length === 0) return [];
  const facts = { root, configs, source, version, skillFolders: findSkillFolders(root, skillsDir) };
  const edits = configs.missingPlugins.map((path) => {
    const file = locate(root, join(root, path));
    if (!file) throw new DeployError(`${path} cannot be created: its folder is a link that leaves the repository.`);
    return { file, before: undefined, after: newPluginText(path, facts) };
  });
  // When one folder is a link to the other, the first, Claude Code's, is the form that both hosts accept.
  return edits.filter((edit) => edit === edits.find(({ file }) => file === edit.file));
}

/** Works out the bump, writing nothing. `plugins` names the subfolder plugins to include. */
export function planBump(root: string, version: string, plugins: string[], skillsDir: string): Bump {
  const configs = readConfigs(root);
  refuseFaults(configs.faults);
  const others = findOtherPlugins(root, configs);
  refuseUnknownPlugins(plugins, others, configs);
  const included = others.filter(
    (plugin) =>
      plugin.folder && (plugin.names.some((name) => plugins.includes(name)) || awaitsCommit(root, plugin, version)),
  );
  refuseFaults(included.flatMap(({ faults }) => faults));

  const slots = [...configs.slots, ...included.flatMap((plugin) => plugin.slots)];
  const created = createPlugins(root, configs, skillsDir, version);
  return {
    slots,
    edits: [...editVersions(slots, version), ...created],
    files: [...filesOf(slots), ...created.map(({ file }) => file)],
    leftAlone: others.filter((plugin) => !included.includes(plugin)).map(describeLeftAlone),
  };
}
