/** The repository and branch of the current folder, found as gh finds them. */

import { badUsage } from "../errors.ts";
import { LONG_LIVED } from "../plan/stacks.ts";
import { parseRepo, type Repo, siteOf } from "../references.ts";
import type { Request } from "../request.ts";
import { present } from "../values.ts";
import { defaultHostOf, hasOverride, isCloud, storedToken } from "./hosts.ts";
import { ask, type Env } from "./io.ts";
import { loggedInHosts } from "./logins.ts";

/** gh's order of preference, after the remote that `gh repo set-default` chose. */
const REMOTE_ORDER = ["upstream", "github", "origin"];

/** In Claude Code's cloud, git reaches GitHub through a proxy: `http://USER@127.0.0.1:PORT/git/OWNER/REPO`. */
const GIT_PROXY = /^http:\/\/(?:[^@/]+@)?(?:127\.0\.0\.1|localhost):\d+\/git\/(?=[^/]+\/[^/]+\/?$)/;

/** The host of an SSH address: `git@work:acme/app` or `ssh://git@work/acme/app`. */
const SSH_HOST = /^(?:(?:git\+)?ssh:\/\/(?:[^@/]+@)?(\w[\w.-]*)|(?:[^@/]+@)?(\w[\w.-]*):(?!\/\/))/;

/** The host that an alias in the user's SSH settings stands for. `ssh -G` only prints them, and connects to nothing. */
function hostOfAlias(url: string, env: Env): string | undefined {
  const [, inUrl, alias = inUrl] = SSH_HOST.exec(url) ?? [];
  const host = alias && /^hostname (\S+)/m.exec(ask(["ssh", "-G", alias], env) ?? "")?.[1];
  return host && siteOf(host);
}

function repoAt(url: string, env: Env): Repo | undefined {
  if (GIT_PROXY.test(url)) return parseRepo(url.replace(GIT_PROXY, ""), defaultHostOf(env));
  const repo = parseRepo(url, "");
  if (!repo?.host) return undefined;
  const isKnown = isCloud(repo.host) || [defaultHostOf(env), ...loggedInHosts(env)].includes(repo.host);
  return isKnown ? repo : { ...repo, host: hostOfAlias(url, env) ?? repo.host };
}

/** What `gh repo set-default` chose, by remote: `base` for the remote's own repository, or the name of another. */
function resolvedRemotes(env: Env): Map<string, string> {
  const settings = ask(["git", "config", "--get-regexp", "^remote\\..*\\.gh-resolved$"], env) ?? "";
  return new Map(
    [...settings.matchAll(/^remote\.(.+)\.gh-resolved (\S+)/gm)].map(([, name = "", value = ""]) => [name, value]),
  );
}

/** The repositories that the checkout's remotes name, best first. */
export function remotesOf(env: Env): Repo[] {
  const resolved = resolvedRemotes(env);
  const rank = (name: string) => (REMOTE_ORDER.includes(name) ? REMOTE_ORDER.indexOf(name) : REMOTE_ORDER.length);
  const remotes = [...(ask(["git", "remote", "-v"], env) ?? "").matchAll(/^(\S+)\t(\S*:\S+) \(fetch\)/gm)]
    .flatMap(([, name = "", url = ""]) => present([repoAt(url, env)]).map((repo) => ({ name, repo })))
    .sort((a, b) => rank(a.name) - rank(b.name));
  const chosen = remotes
    .filter(({ name }) => resolved.has(name))
    .map(({ name, repo }) => ({ ...repo, name: parseRepo(resolved.get(name) ?? "", repo.host)?.name ?? repo.name }));
  return [...chosen, ...remotes.map(({ repo }) => repo)];
}

/** The best remote on a host that is known to be GitHub, so that no token goes to some other forge. */
export function remoteRepo(env: Env): Repo | undefined {
  const [remotes, logins] = [remotesOf(env), loggedInHosts(env)];
  const isGitHub = (host: string) => !env.GH_HOST && (isCloud(host) || logins.includes(host) || storedToken(host, env));
  const hasOwnDefault = env.GH_HOST || logins.length === 1;
  return (
    remotes.find(({ host }) => hasOwnDefault && host === defaultHostOf(env)) ??
    remotes.find(({ host }) => isGitHub(host)) ??
    (hasOverride(env) ? remotes[0] : undefined)
  );
}

export const WHAT_TO_PASS = "Pass an issue (300, acme/app#300 or its URL), several issues, --label or --milestone.";

/** The branch that work is being done on. */
export function workBranch(env: Env): string {
  const branch = ask(["git", "symbolic-ref", "--quiet", "--short", "HEAD"], env);
  if (branch && !LONG_LIVED.test(branch)) return branch;
  throw badUsage(
    `${branch ? `the branch "${branch}" names no issue` : "there is no current branch to take an issue from"}. ${WHAT_TO_PASS}`,
  );
}

/** The repository that was asked for; else that of the references, if each names one; else the checkout's. */
export function homeOf({ repo, references }: Request, env: Env): Repo | undefined {
  const named = references.find((reference) => reference.repo)?.repo;
  return repo ?? (named && references.every((reference) => reference.repo) ? named : (remoteRepo(env) ?? named));
}
