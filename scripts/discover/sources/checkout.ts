/** The repository and branch of the current folder, found as gh finds them. */

import { badUsage } from "../errors.ts";
import { LONG_LIVED } from "../plan/stacks.ts";
import { parseRepo, type Repo } from "../references.ts";
import type { Request } from "../request.ts";
import { present } from "../values.ts";
import { defaultHostOf, hasOverride, isCloud, storedToken } from "./hosts.ts";
import { ask, type Env } from "./io.ts";

/** gh's order of preference, after the remote that `gh repo set-default` chose. */
const REMOTE_ORDER = ["upstream", "github", "origin"];

/** In Claude Code's cloud, git reaches GitHub through a proxy: `http://USER@127.0.0.1:PORT/git/OWNER/REPO`. */
const GIT_PROXY = /^http:\/\/(?:[^@/]+@)?(?:127\.0\.0\.1|localhost):\d+\/git\/(?=[^/]+\/[^/]+\/?$)/;

function repoAt(url: string, env: Env): Repo | undefined {
  return GIT_PROXY.test(url) ? parseRepo(url.replace(GIT_PROXY, ""), defaultHostOf(env)) : parseRepo(url, "");
}

/** The repositories that the checkout's remotes name, best first. */
export function remotesOf(env: Env): Repo[] {
  const chosen = /^remote\.(.+)\.gh-resolved /m.exec(
    ask(["git", "config", "--get-regexp", "^remote\\..*\\.gh-resolved$"], env) ?? "",
  )?.[1];
  const order = present([chosen, ...REMOTE_ORDER]);
  const rank = (name = "") => (order.includes(name) ? order.indexOf(name) : order.length);
  return [...(ask(["git", "remote", "-v"], env) ?? "").matchAll(/^(\S+)\t(\S*:\S+) \(fetch\)/gm)]
    .sort((a, b) => rank(a[1]) - rank(b[1]))
    .flatMap(([, , url = ""]) => present([repoAt(url, env)]).filter(({ host }) => host));
}

/** The best remote on a host that is known to be GitHub, so that no token goes to some other forge. */
export function remoteRepo(env: Env): Repo | undefined {
  const isGitHub = (host: string) =>
    env.GH_HOST ? host === defaultHostOf(env) : isCloud(host) || storedToken(host, env);
  const remotes = remotesOf(env);
  return remotes.find(({ host }) => isGitHub(host)) ?? (hasOverride(env) ? remotes[0] : undefined);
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
