import { posix } from "node:path";
import { unique } from "../common/text.ts";
import { hasEntry, type Tree } from "../repository/tree.ts";

/** Where each file is, from the folder of a plugin. */
export const PACKAGE = "package.json";
export const CLAUDE_PLUGIN = ".claude-plugin/plugin.json";
export const CLAUDE_MARKETPLACE = ".claude-plugin/marketplace.json";
export const COPILOT_PLUGIN = ".github/plugin/plugin.json";
export const COPILOT_MARKETPLACE = ".github/plugin/marketplace.json";

/** Copilot CLI reads these in preference to COPILOT_PLUGIN. */
export const OTHER_COPILOT_PLUGINS = [".plugin/plugin.json", "plugin.json"];

/** A manifest's name: `plugin.json`, `HOST.plugin.json` or `HOST-extension.json`. */
export const MANIFEST_NAME = /^(?:[\w-]+[.-])?(?:plugin|extension)\.json$/;

/** The keys with which a manifest or a marketplace entry says what a plugin ships. */
export const COMPONENTS = ["skills", "commands", "agents", "hooks", "mcpServers", "lspServers", "outputStyles"];

/** Whether a file is Claude Code's or Copilot CLI's, whose forms are known and whose versions must agree. */
export function isPrimary(path: string): boolean {
  return [CLAUDE_PLUGIN, CLAUDE_MARKETPLACE, COPILOT_PLUGIN, COPILOT_MARKETPLACE].some((own) =>
    `/${path}`.endsWith(`/${own}`),
  );
}

const hiddenFolders = (names: string[]) => names.filter((name) => name.startsWith(".") && name !== ".git");

function present(tree: Tree, folder: string, paths: string[]): string[] {
  return unique(paths)
    .map((path) => posix.join(folder, path))
    .filter((path) => hasEntry(tree, path));
}

/** Every host's manifest for the plugin in `folder`, the primary ones first. */
export function manifestPaths(tree: Tree, folder: string): string[] {
  const names = tree.list(folder);
  return present(tree, folder, [
    CLAUDE_PLUGIN,
    COPILOT_PLUGIN,
    ...hiddenFolders(names).map((host) => `${host}/plugin.json`),
    ...names.filter((name) => MANIFEST_NAME.test(name)),
  ]);
}

/** Every host's marketplace, the primary ones first. */
export function marketplacePaths(tree: Tree): string[] {
  return present(tree, ".", [
    CLAUDE_MARKETPLACE,
    COPILOT_MARKETPLACE,
    ...hiddenFolders(tree.list(".")).flatMap((host) => [
      `${host}/marketplace.json`,
      `${host}/plugins/marketplace.json`,
    ]),
    "marketplace.json",
  ]);
}

/** The paths in a component's value, which is one path or a list, as repository paths. */
export function componentPaths(value: unknown, folder: string): string[] {
  return [value].flat().flatMap((path) => (typeof path === "string" ? posix.join(folder, path, ".") : []));
}
