/** Sends REST requests: within the hour's budget, page by page, and never off the endpoint's origin. */

import { type Client, limitAdvice, MAX_TRIES, PAUSE_MS, quoted, type Reply, ServerDown, send } from "../client.ts";
import { PAGE_SIZE } from "../reader.ts";

/** What a request came to. Without a `failure` it has `json`. */
export interface Result {
  json?: unknown;
  failure?: string;
  status?: number;
  /** The query that asks for the next page. */
  nextQuery?: string;
  /** The address that answered, if a redirect led there. */
  movedTo?: string;
}

/** A REST endpoint, and what has been learnt about it. */
export interface Api {
  client: Client;
  endpoint: string;
  /** The rate limit, as the latest answer gave it. `reset` is in seconds since 1970. */
  quota?: { limit: number; remaining: number; reset: number };
  /** Why nothing more is asked, and what the user can do about it. */
  stopped?: { reason: string; advice: string };
  /** How many requests in a row the server has failed. */
  faults: number;
  hasAnswered: boolean;
  results: Map<string, Promise<Result>>;
}

const secondsUntil = (time: number) => Math.max(0, Math.ceil(time - Date.now() / 1000));

/** How many more requests can be made. With a token, a limit that lifts soon is waited out. */
export function budgetOf({ quota, client, stopped }: Api): number {
  if (stopped) return 0;
  return !quota || (client.token && secondsUntil(quota.reset) <= client.patience) ? Infinity : quota.remaining;
}

const rateLimited = ({ client }: Api, seconds: number) => ({
  reason: "GitHub's rate limit leaves too few requests",
  advice: limitAdvice(client, seconds),
});

/** Why the hour has too few requests left, and what the user can do about it. */
export function shortageOf(api: Api): { reason: string; advice: string } {
  const { client, quota } = api;
  const seconds = secondsUntil(quota?.reset ?? 0);
  if (client.token || !quota?.limit) return rateLimited(api, seconds);
  return {
    reason: `with no token GitHub allows only ${quota.limit} requests an hour`,
    advice: `${client.howToLogIn} Otherwise the limit lifts in ${Math.ceil(seconds / 60)} min.`,
  };
}

function noteQuota(api: Api, headers: Headers): void {
  if (!/^\d+$/.test(headers.get("x-ratelimit-remaining") ?? "")) return;
  const [limit = 0, remaining = 0, reset = 0] = ["limit", "remaining", "reset"].map((name) =>
    Number(headers.get(`x-ratelimit-${name}`)),
  );
  // Answers to requests sent side by side come in any order.
  const { quota } = api;
  if (!quota || reset > quota.reset || (reset === quota.reset && remaining < quota.remaining))
    api.quota = { limit, remaining, reset };
}

/** After this many failures in a row, each tried several times, the server is taken to be down. */
const MAX_FAULTS = 3;

function fault(api: Api, failure: string): Result {
  if (++api.faults >= MAX_FAULTS) api.stopped ??= { reason: failure, advice: "Try again later." };
  return { failure };
}

const HEADERS = { accept: "application/vnd.github+json" };

/** Asks one address, again after a server fault. */
async function ask(api: Api, url: string): Promise<Reply | Result> {
  for (let tries = 1; ; tries++) {
    if (budgetOf(api) === 0) {
      api.stopped ??= shortageOf(api);
      return { failure: api.stopped.reason };
    }
    const reply = await send(api.client, { url, headers: HEADERS }).catch((error) => {
      if (error instanceof ServerDown && api.hasAnswered) return error.message;
      throw error;
    });
    if (typeof reply === "string") return fault(api, reply);
    const { status, headers, json, liftsIn } = reply;
    noteQuota(api, headers);
    if (liftsIn !== undefined) api.stopped ??= budgetOf(api) === 0 ? shortageOf(api) : rateLimited(api, liftsIn);
    else if (status < 500 && (status !== 200 || json !== undefined)) {
      Object.assign(api, { faults: 0, hasAnswered: true });
      return reply;
    } else if (tries >= MAX_TRIES) return fault(api, status === 200 ? "the answer is not JSON" : `HTTP ${status}`);
    else await Bun.sleep(PAUSE_MS * tries);
  }
}

/** A renamed repository and a transferred issue make two. */
const MAX_REDIRECTS = 3;

async function follow(api: Api, first: string): Promise<Result> {
  let url = first;
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const reply = await ask(api, url);
    if (!("headers" in reply)) return reply;
    const { status, headers, json, answer } = reply;
    if (status === 200) {
      const next = /<([^<>]*)>;\s*rel="next"/.exec(headers.get("link") ?? "")?.[1];
      return { json, nextQuery: next && URL.parse(next, url)?.search, movedTo: hops > 0 ? url : undefined };
    }
    const location = status >= 300 && status < 400 && headers.get("location");
    if (!location) return { status, failure: `HTTP ${status}${answer?.message ? `: ${quoted(answer.message)}` : ""}` };
    const target = URL.parse(location, url);
    if (target?.origin !== new URL(api.endpoint).origin)
      return { status, failure: "it redirects to another server, which is not followed" };
    url = target.href;
  }
  return { failure: "it redirects without end" };
}

/** Asks for an address once in a run. */
function getUrl(api: Api, url: string): Promise<Result> {
  const result = api.results.get(url) ?? follow(api, url);
  api.results.set(url, result);
  return result;
}

export const get = (api: Api, path: string) => getUrl(api, `${api.endpoint}${path}`);

/** The pages of a list that came, and why the rest did not. */
export interface Listed extends Pick<Result, "failure" | "status" | "movedTo"> {
  list: unknown[];
  /** More pages follow. */
  isCutShort: boolean;
}

/** GitHub serves no more of a list than this, so a server that goes on is going in circles. */
const MAX_PAGES = 100;

/** Reads a list to its end, or for as long as `goesOn` says after each page. */
export async function getList(
  api: Api,
  path: string,
  query: Record<string, string> = {},
  goesOn: (page: unknown[], count: number) => boolean = () => true,
): Promise<Listed> {
  const listed: Listed = { list: [], isCutShort: true };
  const url = new URL(`${api.endpoint}${path}?${new URLSearchParams({ ...query, per_page: `${PAGE_SIZE}` })}`);
  const seen = new Set<string>();
  while (!seen.has(url.search) && seen.size < MAX_PAGES) {
    seen.add(url.search);
    const { json, failure, status, nextQuery, movedTo } = await getUrl(api, url.href);
    if (!Array.isArray(json)) return { ...listed, status, failure: failure ?? "the answer is not a list" };
    listed.list.push(...json);
    listed.movedTo ??= movedTo;
    if (!goesOn(json, seen.size) || !nextQuery) return { ...listed, isCutShort: Boolean(nextQuery) };
    if (movedTo) url.href = movedTo;
    // The link names the repository by its id, which Claude Code's proxy refuses, and a mirror's may name another host.
    url.search = nextQuery;
  }
  return { ...listed, failure: "its pages do not end" };
}

/** GitHub allows 100 requests at once and 900 a minute. At some 300 ms each, four at once stay under both. */
const AT_ONCE = 4;

/** Does a job for each value, a few at once, and never more at once than the budget allows. */
export async function inWaves<T>(api: Api, values: T[], job: (value: T) => Promise<void>): Promise<void> {
  for (const queue = [...values]; queue.length > 0; ) {
    const size = api.hasAnswered ? Math.max(1, Math.min(AT_ONCE, budgetOf(api))) : 1;
    await Promise.all(queue.splice(0, size).map(job));
  }
}
