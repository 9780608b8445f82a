/** GitHub as a source of items: through GraphQL where it can be, else through REST. */

import { badUsage, DiscoverError, EXIT, unavailable } from "../../errors.ts";
import { emptyTracker, type Tracker } from "../../items.ts";
import type { Scope } from "../../plan/scope.ts";
import { keyOf, type Repo } from "../../references.ts";
import { isFiltering, titleOf } from "../../request.ts";
import { listed } from "../../text.ts";
import { homeOf, workBranch } from "../checkout.ts";
import { type Api, apisOf, endpointOf, findToken, howToLogIn, mayHideLogin } from "../hosts.ts";
import { type Env, isSandboxed } from "../io.ts";
import type { SourceOptions } from "../options.ts";
import { readingRefused, withoutToken } from "./anonymous.ts";
import { type Client, HostRefused, ServerDown, TokenRefused } from "./client.ts";
import { graphqlReader } from "./graphql/index.ts";
import type { Reader } from "./reader.ts";
import { restReader } from "./rest/index.ts";
import { issuesOfBranch, readMatching, readNamed } from "./seeds.ts";
import { walk } from "./walk.ts";

const READERS = { GraphQL: graphqlReader, REST: restReader };

const MCP_ROUTE =
  "With GitHub's MCP tools, fetch the issues (issue_read), save the results as JSON and pass the file to --from; SKILL.md has the steps.";

function requireHome(options: SourceOptions, env: Env): Repo {
  const home = homeOf(options, env);
  if (!home)
    throw badUsage(
      "which repository? Write acme/app#300, pass --repo acme/app, or run this in a checkout with a GitHub remote.",
    );
  const stranger = options.references.find(({ repo }) => repo && repo.host !== home.host)?.repo;
  if (stranger)
    throw badUsage(
      `a plan is read from one host, but ${home.name} is on ${home.host} and ${stranger.name} is on ${stranger.host}`,
    );
  return home;
}

async function readScope(reader: Reader, options: SourceOptions, env: Env, branch?: string): Promise<Scope> {
  const { home, withPrs, client } = reader;
  const references = options.references.map(({ repo = home, number }) => keyOf(repo.name, number));
  const named = branch ? await issuesOfBranch(reader, branch, env) : [...new Set(references)];
  client.log(`reading ${listed(named) || home.name}`);
  await readNamed(reader, named);
  const seeds = [...named, ...(isFiltering(options) ? await readMatching(reader, options) : [])];
  const hasGoal = named.length === 1 && !isFiltering(options);
  const scope = {
    home: home.name,
    seeds,
    hasGoal,
    withPrs,
    title: titleOf(options, home.name),
    edits: options.edits,
  };
  await walk(reader, scope);
  return scope;
}

const isEnvironment = (error: unknown): error is DiscoverError =>
  error instanceof DiscoverError && error.exitCode === EXIT.environment;

function clientOf({ host }: Repo, { maxWait }: SourceOptions, env: Env, log: Client["log"]): Client {
  const token = findToken(host, env);
  return { token, howToLogIn: howToLogIn(host, env), isSandboxed: isSandboxed(env), patience: maxWait, log };
}

export async function discoverOnline(
  options: SourceOptions,
  env: Env,
  log: Client["log"],
): Promise<{ tracker: Tracker; scope: Scope }> {
  const branch = options.references.length === 0 && !isFiltering(options) ? workBranch(env) : undefined;
  const home = requireHome(options, env);
  const client = clientOf(home, options, env, log);
  const apis = apisOf(home.host, env, Boolean(client.token));
  const endpoint = (api: Api) => endpointOf(home.host, env, api);
  const trackers: Tracker[] = [];
  const read = async (api: Api, asker: Client) => {
    // A token that was refused the issues may still have told whose it is.
    const tracker = { ...emptyTracker(), viewer: trackers.at(-1)?.viewer };
    trackers.push(tracker);
    const own = READERS[api]({ client: asker, tracker, home, withPrs: options.withPrs }, endpoint(api));
    const reader = asker.token && apis.includes("REST") ? readingRefused(own, endpoint("REST")) : own;
    return { tracker, scope: await readScope(reader, options, env, branch) };
  };

  let failure = unavailable(
    `no token for ${home.host}. ${client.howToLogIn} REST needs none, but GITHUB_GRAPHQL_URL is set without GITHUB_API_URL.`,
  );
  const hint = mayHideLogin(home.host, env) ? `. ${client.howToLogIn}` : "";
  for (const [i, api] of apis.entries()) {
    if (i > 0) log(`GraphQL failed: ${failure.message}\ntrying REST`);
    else if (!client.token) log(`no token for ${home.host}; trying REST without one${hint}`);
    try {
      return await read(api, client);
    } catch (error) {
      if (!isEnvironment(error)) throw error;
      failure = error;
      const isOneServer = apis.every((other) => new URL(endpoint(other)).origin === new URL(endpoint(api)).origin);
      if (error instanceof ServerDown && isOneServer) break;
    }
  }
  if (failure instanceof HostRefused) throw failure;
  if (failure instanceof TokenRefused && client.token && apis.includes("REST")) {
    log(`${home.host} refused the token for ${home.name}; trying REST without it`);
    try {
      return await read("REST", withoutToken(client));
    } catch (error) {
      // The repository is private, so the refusal is what the user must mend.
      if (!isEnvironment(error)) throw error;
    }
  }
  throw unavailable(`${failure.message}\n${MCP_ROUTE}`);
}
