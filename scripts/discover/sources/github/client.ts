/** Sends requests to either of GitHub's APIs, with bounded waits. */

import * as v from "valibot";
import { DiscoverError, EXIT, messageOf } from "../../errors.ts";
import { clip, MAX_MESSAGE, plain } from "../../text.ts";
import { dig, parseJson } from "../../values.ts";
import { VERSION } from "../../version.ts";
import { Text } from "../records/schema.ts";

/** What the requests of a run share. */
export interface Client {
  token?: string;
  /** What to do for want of a token. */
  howToLogIn: string;
  isSandboxed: boolean;
  /** Seconds that may still be spent waiting for rate limits. */
  patience: number;
  /** The wait that is under way, which requests sent side by side share. */
  pause?: Promise<void>;
  log: (line: string) => void;
}

/** A server that is out of reach or refuses the token, and so would fail its other API too. */
export class ServerDown extends DiscoverError {
  constructor(message: string) {
    super(EXIT.environment, message);
  }
}

/** A host that a sandbox keeps out of reach. Nothing but the sandbox's settings can mend that. */
export class HostRefused extends ServerDown {
  constructor(host: string, reason: string) {
    super(
      `cannot reach ${host}: ${reason}. Allow ${host} in the sandbox's network settings, or run this outside the sandbox.`,
    );
  }
}

/** What was asked for is refused to the token. If it is public, it may be served without one. */
export class TokenRefused extends DiscoverError {
  constructor(message: string) {
    super(EXIT.environment, `${message}\nThe server refused the request. Check that the token may read it from here.`);
  }
}

export const GraphError = v.object({
  message: v.optional(v.string(), ""),
  type: Text,
  path: v.nullish(v.array(v.union([v.string(), v.number()]))),
});
const Answer = v.object({
  data: v.nullish(v.record(v.string(), v.unknown())),
  errors: v.nullish(v.array(GraphError), []),
  message: Text,
});
export type GraphError = v.InferOutput<typeof GraphError>;
export type Answer = v.InferOutput<typeof Answer>;

/** A server's own words, made safe to print. */
export const quoted = (message: string) => clip(plain(message), MAX_MESSAGE);

/** GitHub gives up on a query after 10 seconds; the rest allows for a slow line. */
const REQUEST_TIMEOUT_MS = 20_000;

/** How often one request is tried when it cannot be made smaller. */
export const MAX_TRIES = 4;

/** The pause after a server or network fault, times the number of tries so far. */
export const PAUSE_MS = 250;

/** GitHub's documented wait for a secondary limit that names none. */
const SECONDARY_WAIT_SECONDS = 60;

/** Seconds to wait before asking again, or nothing if the answer is no rate limit. */
export function rateLimitWait(
  status: number,
  headers: Headers,
  answer: Answer | undefined,
  tries: number,
): number | undefined {
  const words = [answer?.message, ...(answer?.errors ?? []).flatMap(({ type, message }) => [type, message])].join(" ");
  const isSpent = headers.get("x-ratelimit-remaining") === "0";
  const retryAfter = headers.get("retry-after");
  const isLimit =
    /\bRATE_LIMIT|rate limit|abuse detection/i.test(words) || status === 429 || (status === 403 && isSpent);
  if (!isLimit && (status === 200 || !retryAfter)) return undefined;
  const until = (time: number) => Math.max(0, Math.ceil((time - Date.now()) / 1000));
  const asked = /^\d+$/.test(retryAfter ?? "") ? Number(retryAfter) : until(Date.parse(retryAfter ?? ""));
  if (!Number.isNaN(asked)) return asked;
  const reset = Number(headers.get("x-ratelimit-reset"));
  if (reset > 0 && (isSpent || !/secondary|abuse/i.test(words))) return Math.max(1, until(reset * 1000));
  return SECONDARY_WAIT_SECONDS * 2 ** (tries - 1);
}

export interface Reply {
  status: number;
  headers: Headers;
  /** Nothing if the body is not JSON. */
  json: unknown;
  /** The body as GraphQL's answers and REST's errors are shaped, if it is. */
  answer?: Answer;
  /** The seconds until a rate limit lifts, if it refused the request and was not waited out. */
  liftsIn?: number;
}

interface Ask {
  url: string;
  headers: Record<string, string>;
  /** With a body it is a POST. */
  body?: string;
}

/** No real token is shorter, and hiding a shorter word would garble the answer. */
const MIN_TOKEN_LENGTH = 8;

async function sendOnce({ token = "" }: Client, { url, headers, body }: Ask): Promise<Reply> {
  const response = await fetch(url, {
    method: body ? "POST" : "GET",
    body,
    headers: { ...headers, ...(token && { authorization: `Bearer ${token}` }), "user-agent": `plan-dag/${VERSION}` },
    // A redirect could carry the token somewhere that the user never named.
    redirect: "manual",
    signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS),
  });
  const text = await response.text();
  // A server can echo the token in an error, and an issue can hold it. It is hidden before anything is quoted.
  const json = parseJson(token.length < MIN_TOKEN_LENGTH ? text : text.replaceAll(token, "[token]"));
  const parsed = v.safeParse(Answer, json);
  const answer = parsed.success && !Array.isArray(json) ? parsed.output : undefined;
  return { status: response.status, headers: response.headers, json, answer };
}

async function waitOut(client: Client, seconds: number): Promise<void> {
  client.patience -= seconds;
  client.log(`rate limited; waiting ${seconds} s`);
  await Bun.sleep(seconds * 1000);
  client.pause = undefined;
}

/** A proxy refuses an https host by opening no tunnel. For http it answers itself, and a sandbox's says that it did. */
function isRefusedByProxy({ isSandboxed }: Client, outcome: Reply | { fault: unknown }): boolean {
  if ("fault" in outcome)
    return dig(outcome.fault, "code") === "ERR_PROXY_TUNNEL" && dig(outcome.fault, "status") === 403;
  const { status, headers, json } = outcome;
  const isGitHubs = json !== undefined || headers.has("x-github-request-id");
  return status === 403 && (headers.has("x-proxy-error") || (isSandboxed && !isGitHubs));
}

/** Sends a request, again after a network fault or a rate limit that is short enough to wait for. */
export async function send(client: Client, ask: Ask): Promise<Reply> {
  const server = new URL(ask.url).host;
  for (let tries = 1; ; tries++) {
    const reply = await sendOnce(client, ask).catch((fault: unknown) => ({ fault }));
    if (isRefusedByProxy(client, reply)) throw new HostRefused(server, "the proxy refuses that host");
    if ("fault" in reply) {
      const reason = messageOf(reply.fault).replace(/[.?]$/, "");
      if (tries >= MAX_TRIES && client.isSandboxed) throw new HostRefused(server, reason);
      if (tries >= MAX_TRIES) throw new ServerDown(`cannot reach ${server}: ${reason}. With no network, use --from.`);
      await Bun.sleep(PAUSE_MS * tries);
      continue;
    }
    const { status, headers, answer } = reply;
    if (status === 401) {
      throw new ServerDown(
        client.token
          ? `${server} refused the token (HTTP 401). Run "gh auth login", or set a new token.`
          : `${server} serves nothing without a token (HTTP 401). ${client.howToLogIn}`,
      );
    }
    const seconds = rateLimitWait(status, headers, answer, tries);
    if (seconds === undefined) return reply;
    // Without a token the hour's requests are few, and a plan with gaps is worth more than a wait for more.
    const isHourSpent = !client.token && headers.get("x-ratelimit-remaining") === "0";
    if (tries >= MAX_TRIES || isHourSpent || (seconds > client.patience && !client.pause))
      return { ...reply, liftsIn: seconds };
    client.pause ??= waitOut(client, seconds);
    await client.pause;
  }
}

/** What to do about a rate limit that was not waited out. */
export function limitAdvice({ patience }: Client, seconds: number): string {
  return seconds > patience
    ? `GitHub's rate limit lifts in ${seconds} s. Try again then, or allow the wait with --max-wait ${seconds}.`
    : `GitHub's rate limit did not lift after ${MAX_TRIES} tries. Try again later.`;
}
