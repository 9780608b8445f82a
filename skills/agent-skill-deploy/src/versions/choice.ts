import { DeployError, didYouMean } from "../common/errors.ts";
import { listSome, unique } from "../common/text.ts";
import type { Entry } from "../manifests/marketplace.ts";
import { type Plugin, SAMPLE_FOLDER } from "../manifests/plugins.ts";
import { hasMovedWith, solePlugin } from "./lockstep.ts";
import { firstVersioned } from "./members.ts";
import { type Project, pluginSubject, type Subject } from "./project.ts";

/** The `--plugin` flag of preflight and analyze. */
export const PLUGIN_OPTION = { plugin: { type: "string" } } as const;

/** Whether a plugin is the collection under another name: it is the only one, and the tags or the bumps are shared. */
function isWholeCollection(project: Project, plugin: Plugin): boolean {
  const { collection, history } = project;
  if (!collection.parts.includes(plugin) || !solePlugin(project)) return false;
  const atRoot = firstVersioned(collection.slots.filter(({ source }) => !source.path.includes("/")));
  return atRoot ? hasMovedWith(atRoot, plugin, history) : collection.tags.length > 0;
}

/** What `--plugin NAME` asks for. No name, `.` and the root plugin's own name all mean the collection. */
export function chooseSubject(project: Project, name: string | undefined): Subject {
  const { collection, configs, offered, independent } = project;
  if (name === undefined) return collection;
  const isMeant = ({ names, folder }: Plugin) => names.includes(name) || folder === name;
  if (name === "." || (isMeant(configs.top) && !independent.some(isMeant)))
    return { ...collection, needsPlugin: false };
  const plugin = offered.find(isMeant) ?? configs.plugins.find(isMeant);
  if (plugin) return isWholeCollection(project, plugin) ? collection : pluginSubject(project, plugin);
  if (configs.remote.includes(name)) {
    throw new DeployError(`--plugin: "${name}" is a remote plugin.\nRelease it from its own repository.`);
  }
  const local = unique([configs.top, ...configs.plugins].flatMap(({ names }) => names));
  throw new DeployError(
    `--plugin: there is no plugin "${name}"${didYouMean(name, local)}.\nPlugins here: ${listSome(local, 30) || "none"}.`,
  );
}

/** Says which plugins a release of `subjects` leaves alone, and how to release each. */
export function listLeftAlone({ configs }: Project, subjects: Subject[]): string[] {
  const released = subjects.flatMap(({ parts }) => parts);
  const isMoved = ({ manifest, index }: Entry) =>
    subjects.some(({ slots }) =>
      slots.some(({ source, field }) => source.file === manifest.file && field.key.startsWith(`plugins.${index}.`)),
    );
  return [
    ...configs.plugins
      .filter(
        (plugin) => !released.includes(plugin) && (plugin.entries.length > 0 || !SAMPLE_FOLDER.test(plugin.folder)),
      )
      .filter((plugin) => plugin.folder !== "." || plugin.slots.length > 0)
      .map(
        ({ names: [name], folder, faults }) => `${name} (in ${folder}; ${faults[0] ?? `--plugin ${name} releases it`})`,
      ),
    ...configs.pinned
      .filter((entry) => !isMoved(entry))
      .map(
        ({ name, origin }) => `${name} (pinned to ${origin?.sha ? `commit ${origin.sha.slice(0, 8)}` : origin?.ref})`,
      ),
    ...configs.remote.map((name) => `${name} (remote plugin)`),
  ];
}
