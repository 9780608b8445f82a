import { posix } from "node:path";
import * as v from "valibot";
import { isPrimary } from "./hosts.ts";
import { asText, isObject, type JsonObject, valueAt } from "./json-edit.ts";
import type { Manifest } from "./reader.ts";

/** One plugin in a marketplace. It has a `folder`, which is `.` for the root, or else it is fetched from elsewhere. */
export type Listing = {
  index: number;
  name: string;
  data: JsonObject;
  folder: string | undefined;
  /** For a plugin that is fetched with git: the repository, the folder in it, and what it is pinned to. */
  origin?: { address: string; folder: string; ref: string | undefined; sha: string | undefined };
};

/** A listing, with the marketplace that holds it. */
export type Entry = Listing & { manifest: Manifest };

const PrimarySchema = v.object({
  metadata: v.nullish(v.object({ pluginRoot: v.optional(v.string()) })),
  plugins: v.array(v.object({ name: v.string(), source: v.union([v.string(), v.looseObject({})]) })),
});

/** What is wrong with the shape of a marketplace. Other hosts than the primary ones have shapes of their own. */
export function marketplaceFaults({ path, data }: Manifest): string[] {
  const issues = isPrimary(path) ? (v.safeParse(PrimarySchema, data).issues ?? []) : [];
  return issues.map((issue) => {
    const fault = issue.input === undefined ? "is missing" : `is ${issue.received}, not ${issue.expected}`;
    return `${path}: ${v.getDotPath(issue)} ${fault}`;
  });
}

function locateSource(source: unknown, pluginRoot: string): Pick<Listing, "folder" | "origin"> {
  const parts = isObject(source) ? source : {};
  const address = asText(source) ?? asText(parts.repo) ?? asText(parts.url);
  const isFetched = address && (parts.repo || /^[\w+.@-]+:/.test(address) || (parts.url && !address.startsWith(".")));
  if (isFetched) {
    const folder = posix.join(asText(parts.path) ?? ".", ".");
    return { folder: undefined, origin: { address, folder, ref: asText(parts.ref), sha: asText(parts.sha) } };
  }
  const path = address ?? asText(parts.path);
  if (path === undefined || posix.isAbsolute(path)) return { folder: undefined };
  const isBareName = !/^\.\.?(\/|$)/.test(path);
  const folder = posix.join(isBareName ? pluginRoot : ".", path, ".");
  return { folder: /^\.\.(\/|$)/.test(folder) ? undefined : folder };
}

/** The plugins of any host's marketplace, and where each lives. */
export function parseListings({ metadata, plugins }: JsonObject): Listing[] {
  const pluginRoot = asText(valueAt(metadata, ["pluginRoot"])) ?? ".";
  return (Array.isArray(plugins) ? plugins : []).flatMap((data, index) => {
    const name = isObject(data) ? (asText(data.name) ?? asText(data.id)) : undefined;
    return name ? { index, name, data, ...locateSource(data.source, pluginRoot) } : [];
  });
}

/** `owner/name`, from a repository's address in any form. */
export function repositoryKey(address: string): string {
  return address
    .toLowerCase()
    .replace(/(\.git)?\/*(#.*)?$/, "")
    .split(/[/:]/)
    .slice(-2)
    .join("/");
}
