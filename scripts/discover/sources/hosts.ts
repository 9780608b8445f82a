/** The endpoint and token of a host, found as gh finds them. */

import { unavailable } from "../errors.ts";
import { GITHUB, siteOf } from "../references.ts";
import { ask, type Env } from "./io.ts";

export const isCloud = (host: string) => host === GITHUB || host.endsWith(".ghe.com");
export const defaultHostOf = (env: Env) => siteOf(env.GH_HOST?.trim() || GITHUB);

/** The GraphQL endpoint of a host. */
export function endpointOf(host: string, env: Env): string {
  const endpoint =
    env.GITHUB_GRAPHQL_URL?.trim() || (isCloud(host) ? `https://api.${host}/graphql` : `https://${host}/api/graphql`);
  if (/^https?:$/.test(URL.parse(endpoint)?.protocol ?? "")) return endpoint;
  throw unavailable(
    `${env.GITHUB_GRAPHQL_URL ? "GITHUB_GRAPHQL_URL" : `the host "${host}"`} does not make an http or https address`,
  );
}

const CLOUD_TOKENS = ["GH_TOKEN", "GITHUB_TOKEN"];
const SERVER_TOKENS = ["GH_ENTERPRISE_TOKEN", "GITHUB_ENTERPRISE_TOKEN"];

/** The login that gh has stored for a host, which no variable overrides here. */
export function storedToken(host: string, env: Env): string | undefined {
  const others = Object.entries(env).filter(([name]) => ![...CLOUD_TOKENS, ...SERVER_TOKENS].includes(name));
  return ask(["gh", "auth", "token", "--hostname", host], Object.fromEntries(others));
}

export function findToken(host: string, env: Env): string {
  const names = isCloud(host) ? CLOUD_TOKENS : SERVER_TOKENS;
  const token = names.map((name) => env[name]?.trim()).find(Boolean) ?? storedToken(host, env);
  if (!token)
    throw unavailable(
      `no token for ${host}. Set ${names[0]} or run "gh auth login"; or save the issues and use --from.`,
    );
  if (!/^[!-~]+$/.test(token))
    throw unavailable(`the token for ${host} holds a space or another character that no token has`);
  return token;
}
