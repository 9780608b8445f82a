/** GitHub as a source of items: through GraphQL where it can be, else through REST. */

import { badUsage, DiscoverError, EXIT, unavailable } from "../../errors.ts";
import { emptyTracker, type Tracker } from "../../items.ts";
import type { Scope } from "../../plan/scope.ts";
import { keyOf, type Repo } from "../../references.ts";
import { isFiltering, titleOf } from "../../request.ts";
import { listed } from "../../text.ts";
import { homeOf, workBranch } from "../checkout.ts";
import { type Api, apisOf, endpointOf, findToken, howToLogIn } from "../hosts.ts";
import type { Env } from "../io.ts";
import type { SourceOptions } from "../options.ts";
import { type Client, ServerDown } from "./client.ts";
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

export async function discoverOnline(
  options: SourceOptions,
  env: Env,
  log: Client["log"],
): Promise<{ tracker: Tracker; scope: Scope }> {
  const branch = options.references.length === 0 && !isFiltering(options) ? workBranch(env) : undefined;
  const home = requireHome(options, env);
  const client: Client = { token: findToken(home.host, env), patience: options.maxWait, log };
  const originOf = (api: Api) => new URL(endpointOf(home.host, env, api)).origin;
  const apis = apisOf(home.host, env, Boolean(client.token));
  let failure = `no token for ${home.host}. ${howToLogIn(home.host)} REST needs none, but GITHUB_GRAPHQL_URL is set without GITHUB_API_URL.`;
  for (const [i, api] of apis.entries()) {
    if (i > 0) log(`GraphQL failed: ${failure}\ntrying REST`);
    else if (!client.token) log(`no token for ${home.host}; trying REST without one`);
    const session = { client, tracker: emptyTracker(), home, withPrs: options.withPrs };
    try {
      const reader = READERS[api](session, endpointOf(home.host, env, api));
      return { tracker: session.tracker, scope: await readScope(reader, options, env, branch) };
    } catch (error) {
      if (!(error instanceof DiscoverError) || error.exitCode !== EXIT.environment) throw error;
      failure = error.message;
      if (error instanceof ServerDown && apis.every((other) => originOf(other) === originOf(api))) break;
    }
  }
  throw unavailable(`${failure}\n${MCP_ROUTE}`);
}
