/** Runs the discover executable as a user would: through its launcher, in a scratch folder with a scratch HOME. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run as runProgram } from "./command.ts";
import { type Options, startGitHub, type Thing, TOKEN } from "./github-server.ts";

export const LAUNCHER = join(import.meta.dir, "../plan-dag-discover");

/** Long enough for the launcher to build the executable on a busy machine. */
export const TIMEOUT_MS = 60_000;

/** An empty folder that goes away with `using`. */
export function scratch() {
  const path = mkdtempSync(join(tmpdir(), "plan-dag discover "));
  return { path, [Symbol.dispose]: () => rmSync(path, { recursive: true, force: true }) };
}

/** Nothing of the developer's own set-up reaches the program. Without a server, its endpoint is not even an address. */
export function bareEnv(home: string) {
  return { PATH: process.env.PATH, HOME: home, GIT_CONFIG_NOSYSTEM: "1", GITHUB_GRAPHQL_URL: "none" };
}

/** Runs the executable. `edges` and `statuses` are the plan in a form that is short to assert on. */
export async function run(args: string[], { env = {}, stdin = "", cwd = undefined } = {}) {
  using home = scratch();
  const options = { env: { ...bareEnv(home.path), ...env }, input: stdin, cwd };
  const { code, stdout, stderr } = await runProgram([LAUNCHER, ...args], home.path, options);
  const plan = stdout.startsWith("{") ? JSON.parse(stdout) : undefined;
  const edges = plan?.edges.map(({ from, to }) => `${from}>${to}`);
  const statuses = plan && Object.fromEntries(plan.nodes.map(({ id, status }) => [id, status]));
  return { code, stdout, stderr, plan, edges, statuses, ids: plan?.nodes.map(({ id }) => id) };
}

/** Runs the executable against a fresh server that holds `things`, with acme/app as the repository. */
export async function discover(things: Thing[], args: string[], options: Options & { env?; cwd? } = {}) {
  using github = startGitHub(things, options);
  const env = { GITHUB_GRAPHQL_URL: github.url, GH_TOKEN: TOKEN, GH_REPO: "acme/app", ...options.env };
  return { ...(await run(args, { env, cwd: options.cwd })), requests: github.requests };
}
