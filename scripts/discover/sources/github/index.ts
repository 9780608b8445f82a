/** GitHub as a source of items. */

import type { Options } from "../../arguments.ts";
import { badUsage } from "../../errors.ts";
import { emptyTracker, type Tracker } from "../../items.ts";
import type { Scope } from "../../plan/scope.ts";
import { keyOf } from "../../references.ts";
import { isFiltering, titleOf } from "../../request.ts";
import { listed } from "../../text.ts";
import { homeOf, workBranch } from "../checkout.ts";
import { endpointOf, findToken } from "../hosts.ts";
import type { Env } from "../io.ts";
import type { Session } from "./batches.ts";
import type { Client } from "./client.ts";
import { readMatching } from "./lists.ts";
import { BATCH_SIZE } from "./query.ts";
import { issuesOfBranch, readNamed, walk } from "./walk.ts";

function openSession(options: Options, env: Env, log: Client["log"]): Session {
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
  const [endpoint, token] = [endpointOf(home.host, env), findToken(home.host, env)];
  const client = { endpoint, token, patience: options.maxWait, lacks: new Set<string>(), log };
  return { client, tracker: emptyTracker(), home, withPrs: options.withPrs, batchSize: BATCH_SIZE, faulted: new Set() };
}

export async function discoverOnline(
  options: Options,
  env: Env,
  log: Client["log"],
): Promise<{ tracker: Tracker; scope: Scope }> {
  const branch = options.references.length === 0 && !isFiltering(options) ? workBranch(env) : undefined;
  const session = openSession(options, env, log);
  const { tracker, home, withPrs } = session;
  const references = options.references.map(({ repo = home, number }) => keyOf(repo.name, number));
  const named = branch ? await issuesOfBranch(session, branch, env) : [...new Set(references)];
  log(`reading ${listed(named) || home.name}`);
  await readNamed(session, named);
  const seeds = [...named, ...(isFiltering(options) ? await readMatching(session, options) : [])];
  const isUmbrella = named.length === 1 && !isFiltering(options);
  const scope = { home: home.name, seeds, isUmbrella, withPrs, title: titleOf(options, home.name) };
  await walk(session, scope);
  return { tracker, scope };
}
