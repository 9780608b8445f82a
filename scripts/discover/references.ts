/** How an issue or pull request is named: keys, repositories and addresses. */

/** Names an issue or pull request: `owner/repo#N`, in lower case because GitHub ignores case. */
export type Key = string;

/** A repository as `owner/name`, and the server that holds it. */
export interface Repo {
  host: string;
  name: string;
}

export const GITHUB = "github.com";

/** Stands for the repository of saved records that name none. No real owner's name starts with a hyphen. */
export const NO_REPO = "-/-";

/** GitHub allows 39 characters in an owner and 100 in a repository name. */
export const REPO_NAME = String.raw`[\w-]{1,39}/[\w.-]{1,100}`;

/** Nine digits always fit GraphQL's 32-bit Int. */
export const NUMBER = String.raw`[1-9]\d{0,8}`;

const ITEM_URL = new RegExp(
  String.raw`^https?://([^/\s]+)/(?:(?:api/v3/)?repos/)?(${REPO_NAME})/(issues|pulls?)/(${NUMBER})(?![\w-])`,
  "i",
);

export const keyOf = (repo: string, number: number | string): Key => `${repo.toLowerCase()}#${number}`;
export const repoOf = (key: Key) => key.slice(0, key.indexOf("#"));
export const numberOf = (key: Key) => key.slice(key.indexOf("#") + 1);

/** Maps GitHub's service names (`api.`, `www.`, …) and `github.com-work` SSH aliases to the site's own name. */
export function siteOf(host: string): string {
  const name = host.toLowerCase();
  if (/^(?:[\w-]+\.)?github\.com(?:-[\w-]+)?$/.test(name)) return GITHUB;
  return name.endsWith(".ghe.com") ? name.replace(/^api\./, "") : name;
}

/** Reads the web or REST address of an issue or pull request. */
export function parseItemUrl(url: string): { repo: Repo; number: number; isPr: boolean } | undefined {
  const [, host, name, type, number] = ITEM_URL.exec(url) ?? [];
  if (!host || !name) return undefined;
  return { repo: { host: siteOf(host), name }, number: Number(number), isPr: type?.toLowerCase() !== "issues" };
}

const REPO_ADDRESS = new RegExp(
  String.raw`^(?:[a-z+]+://)?(?:[^@/\s]+@)?(?:(?<host>[\w.-]+)(?::(?<port>\d+)/|[:/]))?(?<name>${REPO_NAME}?)(?:\.git)?/?$`,
  "i",
);

/** Reads `[HOST/]OWNER/REPO`, a web address or a git remote. */
export function parseRepo(text: string, defaultHost: string): Repo | undefined {
  const { host, port, name } = REPO_ADDRESS.exec(text.trim())?.groups ?? {};
  if (!name || /^\.+$/.test(host ?? "") || name.endsWith("/.") || name.endsWith("/..")) return undefined;
  const keepsPort = port && !/^(?:ssh|git)/i.test(text);
  return { host: host ? siteOf(keepsPort ? `${host}:${port}` : host) : defaultHost, name };
}

/** A key as the text of `own` would write it: `#12` in the same repository. */
export const shortName = (key: Key, own: Key) => (repoOf(key) === repoOf(own) ? `#${numberOf(key)}` : key);
