/** The endpoints and token of a host, found as gh finds them. */

import { unavailable } from "../errors.ts";
import { GITHUB, siteOf } from "../references.ts";
import { ask, type Env, isSandboxed } from "./io.ts";
import { loggedInHosts } from "./logins.ts";

export const isCloud = (host: string) => host === GITHUB || host.endsWith(".ghe.com");

/** The host of a repository that names none: `GH_HOST`, else the only one that gh is logged in to. */
export function defaultHostOf(env: Env): string {
  const hosts = env.GH_HOST?.trim() ? [env.GH_HOST.trim()] : loggedInHosts(env);
  return siteOf((hosts.length === 1 && hosts[0]) || GITHUB);
}

/** For each API, the variable that overrides its endpoint, and its path on GitHub's own hosts and on a server. */
const APIS = {
  GraphQL: { variable: "GITHUB_GRAPHQL_URL", onCloud: "/graphql", onServer: "/api/graphql" },
  REST: { variable: "GITHUB_API_URL", onCloud: "", onServer: "/api/v3" },
} as const;

export type Api = keyof typeof APIS;

const overrideOf = (api: Api, env: Env) => env[APIS[api].variable]?.trim() || undefined;
export const hasOverride = (env: Env) => Boolean(overrideOf("GraphQL", env) ?? overrideOf("REST", env));

/** The endpoint of one of a host's APIs. */
export function endpointOf(host: string, env: Env, api: Api = "GraphQL"): string {
  const { variable, onCloud, onServer } = APIS[api];
  const override = overrideOf(api, env);
  const endpoint = override ?? (isCloud(host) ? `https://api.${host}${onCloud}` : `https://${host}${onServer}`);
  const url = URL.parse(endpoint);
  if (!url || !/^https?:$/.test(url.protocol))
    throw unavailable(`${override ? variable : `the host "${host}"`} does not make an http or https address`);
  // Actions sets both variables for its own host, whichever host a step then asks about.
  const site = siteOf(url.host);
  if (isCloud(site) && host !== GITHUB && host !== site)
    throw unavailable(`${variable} is an address of ${site}. Unset it to read from ${host}.`);
  return api === "REST" ? endpoint.replace(/\/+$/, "") : endpoint;
}

/**
 * The APIs to try, in order. GraphQL takes a token. Whoever overrides one endpoint has not agreed to the other's default,
 * unless the override only spells out the host's own REST address.
 */
export function apisOf(host: string, env: Env, hasToken: boolean): Api[] {
  const [graphql, rest] = [overrideOf("GraphQL", env), overrideOf("REST", env)];
  if (graphql && !rest) return hasToken ? ["GraphQL"] : [];
  const isMirrored = rest && !graphql && endpointOf(host, env, "REST") !== endpointOf(host, {}, "REST");
  return hasToken && !isMirrored ? ["GraphQL", "REST"] : ["REST"];
}

const CLOUD_TOKENS = ["GH_TOKEN", "GITHUB_TOKEN"];
const SERVER_TOKENS = ["GH_ENTERPRISE_TOKEN", "GITHUB_ENTERPRISE_TOKEN"];

/** The login that gh has stored for a host, which no variable overrides here. */
export function storedToken(host: string, env: Env): string | undefined {
  const others = Object.entries(env).filter(([name]) => ![...CLOUD_TOKENS, ...SERVER_TOKENS].includes(name));
  return ask(["gh", "auth", "token", "--hostname", host], Object.fromEntries(others));
}

const tokenNames = (host: string) => (isCloud(host) ? CLOUD_TOKENS : SERVER_TOKENS);

/** Whether gh may have a login that it cannot reach from here, so that logging in again would not help. */
export const mayHideLogin = (host: string, env: Env) => isSandboxed(env) || loggedInHosts(env).includes(host);

export function howToLogIn(host: string, env: Env): string {
  const [variable] = tokenNames(host);
  return mayHideLogin(host, env)
    ? `A sandbox can hide gh's keychain: run this outside the sandbox, or set ${variable}.`
    : `Set ${variable} or run "gh auth login".`;
}

export function findToken(host: string, env: Env): string | undefined {
  const token =
    tokenNames(host)
      .map((name) => env[name]?.trim())
      .find(Boolean) ?? storedToken(host, env);
  if (token && !/^[!-~]+$/.test(token))
    throw unavailable(`the token for ${host} holds a space or another character that no token has`);
  return token;
}
