import { run } from "../common/run.ts";

/** A repository on a host: `path` is `owner/name`. */
export type Hosted = { host: string; path: string };

// Hosts that certainly have no GitHub releases. Any other may be a GitHub Enterprise server.
const OTHER_FORGES =
  /(^|\.)(gitlab|bitbucket|codeberg|gitea|gitee|forgejo)\.|(^|\.)(sr\.ht|azure\.com|visualstudio\.com)$/;

const URL_FORM = /^(?<scheme>[a-z][a-z+]*):\/\/(?:[^/]*@)?(?<host>[^/:]+)(?::\d*)?\/(?<path>.+)$/i;
// A host of one letter would be a Windows drive.
const SCP_FORM = /^(?:[^/@]+@)?(?<host>\w[\w.-]+):(?!\/\/)(?<path>.+)$/;

/** The host name behind an alias in the user's SSH configuration. `ssh -G` only prints settings. */
export function resolveSshAlias(alias: string): string {
  return /^hostname (\S+)/m.exec(run(["ssh", "-G", "--", alias], ".").stdout)?.[1] ?? alias;
}

/** The host and repository of a remote's address, or undefined for a folder on this machine. */
export function parseRemoteUrl(url: string, resolveAlias = resolveSshAlias): Hosted | undefined {
  const parts = (URL_FORM.exec(url) ?? SCP_FORM.exec(url))?.groups;
  if (!parts?.host || !parts.path || parts.scheme === "file") return undefined;
  const mayBeAlias = (parts.scheme ?? "ssh").includes("ssh") && parts.host !== "github.com";
  const host = (mayBeAlias ? resolveAlias(parts.host) : parts.host).toLowerCase();
  return {
    host: /^((www|ssh)\.)?github\.com(-[\w-]+)?$/.test(host) ? "github.com" : host,
    path: parts.path.replace(/^\/+|(\.git)?\/*$/g, ""),
  };
}

/** Whether the repository is known to live somewhere that `gh` cannot reach. */
export function isOtherForge({ host, path }: Hosted): boolean {
  return OTHER_FORGES.test(host) || path.split("/").length !== 2;
}

/** The value for gh's `--repo`. Without a host gh would assume `GH_HOST`, when that is set. */
export function ghRepository({ host, path }: Hosted): string {
  return host === "github.com" && !process.env.GH_HOST ? path : `${host}/${path}`;
}

/** The host of a repository that is named as gh takes it: `OWNER/NAME`, `HOST/OWNER/NAME` or an address. */
export function ghHost(repository: string): string | undefined {
  const named = /^(?:(?<host>[^/\s@]+)\/)?[\w.-]+\/[\w.-]+$/.exec(repository);
  if (!named) return parseRemoteUrl(repository)?.host;
  return named.groups?.host ?? (process.env.GH_HOST || "github.com");
}

/** The repository's web page. */
export function webUrl({ host, path }: Hosted): string {
  return `https://${host}/${path}`;
}
