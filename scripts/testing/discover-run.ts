/** Runs the discover executable as a user would: through its launcher, in a scratch folder with a scratch HOME. */
import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { main } from "../plan-dag-discover.ts";
import { run as runProgram } from "./command.ts";
import { type Options, startGitHub } from "./github-server.ts";
import { type Thing, TOKEN } from "./github-things.ts";
import { type RestOptions, startRest } from "./rest-server.ts";

export const LAUNCHER = join(import.meta.dir, "../plan-dag-discover");

/** Long enough for the launcher to build the executable on a busy machine. */
export const TIMEOUT_MS = 60_000;

/** An empty folder that goes away with `using`. */
export function scratch() {
  const path = mkdtempSync(join(tmpdir(), "plan-dag discover "));
  return { path, [Symbol.dispose]: () => rmSync(path, { recursive: true, force: true }) };
}

/** Nothing of the developer's own set-up reaches the program. Its only endpoint is not even an address. */
export function bareEnv(home: string) {
  return { PATH: process.env.PATH, HOME: home, GIT_CONFIG_NOSYSTEM: "1", GITHUB_GRAPHQL_URL: "none" };
}

/** With no endpoint set, or a real one, even a run with no token would reach a real host. */
function requireLoopback(env) {
  const endpoints = [env.GITHUB_GRAPHQL_URL, env.GITHUB_API_URL].filter(Boolean);
  const isSafe = (endpoint) => (URL.parse(endpoint)?.hostname ?? "127.0.0.1") === "127.0.0.1";
  assert(endpoints.length > 0 && endpoints.every(isSafe), `a test must name only loopback endpoints: ${endpoints}`);
  return env;
}

/** `edges` and `statuses` are the plan in a form that is short to assert on. */
function resultOf({ code, stdout, stderr }) {
  const plan = stdout.startsWith("{") ? JSON.parse(stdout) : undefined;
  const edges = plan?.edges.map(({ from, to }) => `${from}>${to}`);
  const statuses = plan && Object.fromEntries(plan.nodes.map(({ id, status }) => [id, status]));
  return { code, stdout, stderr, plan, edges, statuses, ids: plan?.nodes.map(({ id }) => id) };
}

/** Runs the executable. */
export async function run(args: string[], { env = {}, stdin = "", cwd = undefined } = {}) {
  using home = scratch();
  const options = { env: requireLoopback({ ...bareEnv(home.path), ...env }), input: stdin, cwd };
  return resultOf(await runProgram([LAUNCHER, ...args], home.path, options));
}

/** Runs the command in this process, which is quicker. `cwd` only tells git where the checkout is. */
export async function runHere(args: string[], { env = {}, cwd = undefined } = {}) {
  using home = scratch();
  const [stdout, stderr] = [[], []];
  const code = await main(args, {
    env: requireLoopback({ ...bareEnv(home.path), GIT_DIR: join(cwd ?? home.path, ".git"), ...env }),
    stdout: async (text) => stdout.push(text),
    stderr: (text) => stderr.push(text),
  });
  return resultOf({ code, stdout: stdout.join(""), stderr: stderr.join("") });
}

const LOGGED_IN = { GH_TOKEN: TOKEN, GH_REPO: "acme/app" };

/** Reads `things` from a fresh REST server, with acme/app as the repository. */
export async function discoverByRest(things: Thing[], args: string[], options: RestOptions & { env?; cwd? } = {}) {
  using rest = startRest(things, options);
  const env = { ...LOGGED_IN, GITHUB_GRAPHQL_URL: "", GITHUB_API_URL: rest.url, ...options.env };
  return { ...(await runHere(args, { env, cwd: options.cwd })), requests: rest.requests };
}

/** REST gives the same plan, or else names what it cannot tell. */
async function requireSameByRest(things: Thing[], args: string[], options, { code, plan }) {
  const rest = await discoverByRest(things, args, options);
  if (rest.plan?.gaps?.some((gap) => gap.startsWith("REST does not"))) return;
  assert.deepEqual({ code: rest.code, plan: rest.plan }, { code, plan }, `REST differs from GraphQL:\n${rest.stderr}`);
}

/**
 * Runs the executable against a fresh GraphQL server that holds `things`, with acme/app as the repository. Where nothing
 * is set to go wrong, it also checks REST against the result, so that every such test is a test of both.
 */
export async function discover(things: Thing[], args: string[], options: Options & { env?; cwd? } = {}) {
  using github = startGitHub(things, options);
  const env = { ...LOGGED_IN, GITHUB_GRAPHQL_URL: github.url, ...options.env };
  const result = await run(args, { env, cwd: options.cwd });
  const hasFaults =
    Object.keys(options).some((key) => !["renames", "env", "cwd"].includes(key)) ||
    things.some(({ secret }) => secret === "null");
  if (!hasFaults && result.code < 2 && !args.includes("--out")) await requireSameByRest(things, args, options, result);
  return { ...result, requests: github.requests };
}
