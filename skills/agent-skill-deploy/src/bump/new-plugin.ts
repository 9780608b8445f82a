import { basename, posix } from "node:path";
import { CLAUDE_MARKETPLACE, CLAUDE_PLUGIN, type Configs } from "../collection/configs.ts";
import { isObject, type JsonObject } from "../collection/json-edit.ts";
import type { Manifest } from "../collection/manifest.ts";
import { unique } from "../common/text.ts";

// Both hosts want kebab-case names, and Copilot CLI allows 64 characters.
const MAX_NAME_LENGTH = 64;

const text = (value: unknown) => (typeof value === "string" && value.trim() ? value.trim() : undefined);

function pluginName(name: string | undefined): string | undefined {
  const words = name
    ?.replace(/^@[^/]+\//, "")
    .toLowerCase()
    .match(/[a-z\d]+/g);
  return words?.join("-").slice(0, MAX_NAME_LENGTH).replace(/-$/, "");
}

/** npm also takes a person as `Name <email> (url)`; the plugin hosts take only an object. */
function author(value: unknown): JsonObject | undefined {
  const line = text(value) ?? "";
  const person = isObject(value)
    ? value
    : { name: line.split(/[<(]/)[0], email: /<(.+?)>/.exec(line)?.[1], url: /\((.+?)\)/.exec(line)?.[1] };
  const name = text(person.name);
  return name ? { name, email: text(person.email), url: text(person.url) } : undefined;
}

/** npm also takes `{ url }`, `owner/name` and `github:owner/name`; the plugin hosts take only an address. */
function repository(value: unknown): string | undefined {
  return text(isObject(value) ? value.url : value)?.replace(
    /^(?:github:)?([\w.-]+\/[\w.-]+)$/,
    "https://github.com/$1",
  );
}

function keywords(value: unknown): string[] | undefined {
  const words = Array.isArray(value) ? value : text(value)?.split(",");
  return words?.flatMap((word) => text(word) ?? []);
}

/** The folders that hold the skills: `./` for a root skill, else the parent of each skill's folder. */
function skillParents(skillFolders: string[]): string[] {
  return unique(skillFolders.map((folder) => `${posix.dirname(folder)}/`));
}

function copilotSkills(skillFolders: string[]): string | string[] {
  const parents = skillParents(skillFolders);
  return parents.length > 1 ? parents : (parents[0] ?? "skills/");
}

/** Claude Code finds `skills/` by itself, and a root skill only when there is nothing else. Paths need `./`. */
function claudeSkills(skillFolders: string[], { marketplaces }: Configs): string[] | undefined {
  const entries = marketplaces.find(({ path }) => path === CLAUDE_MARKETPLACE)?.entries ?? [];
  if (entries.some(({ folder, definesParts }) => folder === "." && definesParts)) return undefined;
  const extra = skillParents(skillFolders).filter((parent) => parent !== "skills/");
  if (extra.length === 0 || skillFolders.every((folder) => folder === ".")) return undefined;
  return extra.map((parent) => (parent === "./" ? parent : `./${parent}`));
}

/** What a missing plugin.json is made from: the other plugin.json, else package.json. */
export function pluginSource(configs: Configs): Manifest | undefined {
  return configs.claudePlugin ?? configs.copilotPlugin ?? configs.packageJson;
}

/** What a new plugin.json is made of. */
export type PluginFacts = { root: string; configs: Configs; source: Manifest; skillFolders: string[]; version: string };

/** The text of a new plugin.json at `path`, in the indentation and line endings of its source. */
export function newPluginText(path: string, { root, configs, source, skillFolders, version }: PluginFacts): string {
  const { data } = source;
  const plugin = {
    name: pluginName(text(data.name)) ?? pluginName(basename(root)) ?? "skills",
    description: text(data.description),
    version,
    author: author(data.author),
    homepage: source === configs.packageJson ? undefined : text(data.homepage),
    repository: repository(data.repository),
    license: text(isObject(data.license) ? data.license.type : data.license),
    keywords: keywords(data.keywords),
    skills: path === CLAUDE_PLUGIN ? claudeSkills(skillFolders, configs) : copilotSkills(skillFolders),
  };
  const json = `${JSON.stringify(plugin, null, /^[ \t]+(?=")/m.exec(source.text)?.[0] ?? 2)}\n`;
  return source.text.includes("\r\n") ? json.replaceAll("\n", "\r\n") : json;
}
