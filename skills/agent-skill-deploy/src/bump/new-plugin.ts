import { basename, join } from "node:path";
import { DeployError } from "../common/errors.ts";
import { unique } from "../common/text.ts";
import type { Configs } from "../manifests/configs.ts";
import { CLAUDE_PLUGIN, COMPONENTS, COPILOT_PLUGIN, isPrimary, OTHER_COPILOT_PLUGINS } from "../manifests/hosts.ts";
import { asText, isObject, type JsonObject } from "../manifests/json-edit.ts";
import type { Manifest } from "../manifests/reader.ts";
import { locate } from "../repository/paths.ts";
import { hasEntry } from "../repository/tree.ts";
import type { Project } from "../versions/project.ts";
import { componentsFor } from "./components.ts";
import type { Edit } from "./write-files.ts";

// Both hosts want kebab-case names, and Copilot CLI allows 64 characters.
const MAX_NAME_LENGTH = 64;

function pluginName(name: string | undefined): string | undefined {
  const words = name
    ?.replace(/^@[^/]+\//, "")
    .toLowerCase()
    .match(/[a-z\d]+/g);
  return words?.join("-").slice(0, MAX_NAME_LENGTH).replace(/-$/, "");
}

/** npm also takes a person as `Name <email> (url)`; the plugin hosts take only an object. */
function author(value: unknown): JsonObject | undefined {
  const line = asText(value) ?? "";
  const person = isObject(value)
    ? value
    : { name: line.split(/[<(]/)[0], email: /<(.+?)>/.exec(line)?.[1], url: /\((.+?)\)/.exec(line)?.[1] };
  const name = asText(person.name);
  return name ? { name, email: asText(person.email), url: asText(person.url) } : undefined;
}

/** npm also takes `{ url }`, `owner/name` and `github:owner/name`; the plugin hosts take only an address. */
function repository(value: unknown): string | undefined {
  return asText(isObject(value) ? value.url : value)?.replace(
    /^(?:github:)?([\w.-]+\/[\w.-]+)$/,
    "https://github.com/$1",
  );
}

function keywords(value: unknown): string[] | undefined {
  const words = Array.isArray(value) ? value : asText(value)?.split(",");
  return words?.flatMap((word) => asText(word) ?? []);
}

const siblingOf = ({ top }: Configs) => top.manifests.find(({ path }) => isPrimary(path));

/** What a missing plugin.json is made from: the other plugin.json, else package.json. */
export function manifestSource(configs: Configs): Manifest | undefined {
  return siblingOf(configs) ?? configs.packageJson;
}

/** The primary manifests that the root lacks, and that can be created without changing what any host installs. */
export function missingManifests({ configs, offered, hasOwnSkills }: Project): string[] {
  const { top, tree, pinned } = configs;
  const isPlugin =
    top.entries.length > 0 || (offered.length === 0 && (hasOwnSkills || siblingOf(configs) !== undefined));
  // Such an entry is the plugin's manifest. With `strict: false`, a second one stops the plugin from loading.
  const isDefinedByEntry =
    offered.some(({ folder }) => folder === ".") ||
    [...top.entries, ...pinned].some(({ data }) => data.strict === false || COMPONENTS.some((key) => key in data)) ||
    (!siblingOf(configs) && unique(top.entries.map(({ name }) => name)).length > 1);
  if (!isPlugin || isDefinedByEntry) return [];
  const isShadowed = OTHER_COPILOT_PLUGINS.some((path) => hasEntry(tree, path));
  return [CLAUDE_PLUGIN, ...(isShadowed ? [] : [COPILOT_PLUGIN])].filter((path) => !hasEntry(tree, path));
}

/** The text of a new plugin.json at `path`, in the indentation and line endings of its source. */
function newManifestText(path: string, project: Project, source: Manifest, version: string): string {
  const { configs } = project;
  const { data } = source;
  const sibling = siblingOf(configs);
  const [entry] = configs.top.entries;
  // With a version, users would update at each release where they now do at each commit.
  const keepsVersion =
    sibling || entry ? configs.top.slots.some((slot) => isPrimary(slot.source.path)) : "version" in data;
  const plugin = {
    name:
      asText(sibling?.data.name) ??
      entry?.name ??
      pluginName(asText(data.name)) ??
      pluginName(basename(configs.root)) ??
      "skills",
    description: asText(data.description),
    version: keepsVersion ? version : undefined,
    author: author(data.author),
    homepage: asText(sibling?.data.homepage),
    repository: repository(data.repository),
    license: asText(isObject(data.license) ? data.license.type : data.license),
    keywords: keywords(data.keywords),
    ...componentsFor(path, project, sibling),
  };
  const json = `${JSON.stringify(plugin, null, /^[ \t]+(?=")/m.exec(source.text)?.[0] ?? 2)}\n`;
  return source.text.includes("\r\n") ? json.replaceAll("\n", "\r\n") : json;
}

/** The edits that create the missing manifests. */
export function createManifests(project: Project, version: string): Edit[] {
  const { root } = project.configs;
  const source = manifestSource(project.configs);
  if (!source) return [];
  const edits = missingManifests(project).map((path) => {
    const file = locate(root, join(root, path));
    if (!file) throw new DeployError(`${path} cannot be created: its folder is a link that leaves the repository.`);
    return { file, before: undefined, after: newManifestText(path, project, source, version) };
  });
  // When one folder is a link to the other, the first, Claude Code's, is the form that both hosts accept.
  return edits.filter((edit) => edit === edits.find(({ file }) => file === edit.file));
}
