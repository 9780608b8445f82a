/** Sends GraphQL queries, with bounded waits. */

import * as v from "valibot";
import { type DiscoverError, messageOf, unavailable } from "../../errors.ts";
import { clip, MAX_MESSAGE, plain } from "../../text.ts";
import { VERSION } from "../../version.ts";
import { Text } from "../records/schema.ts";

/** A GraphQL endpoint, and what has been learnt about it. */
export interface Client {
  endpoint: string;
  token: string;
  /** Seconds that may still be spent waiting for rate limits. */
  patience: number;
  /** Optional fields that this server lacks. */
  lacks: Set<string>;
  log: (line: string) => void;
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

export const summary = (errors: GraphError[]) => clip(plain(errors[0]?.message ?? "no reason given"), MAX_MESSAGE);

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

function parseAnswer(text: string): Answer | undefined {
  try {
    return v.parse(Answer, JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** No real token is shorter, and hiding a shorter word would garble the answer. */
const MIN_TOKEN_LENGTH = 8;

async function send({ endpoint, token }: Client, body: string) {
  const response = await fetch(endpoint, {
    method: "POST",
    body,
    headers: {
      authorization: `Bearer ${token}`,
      "content-type": "application/json",
      "user-agent": `plan-dag/${VERSION}`,
      "graphql-features": "sub_issues",
    },
    // A redirect would carry the token somewhere that the user never named.
    redirect: "manual",
    signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS),
  });
  const text = await response.text();
  // A server can echo the token in an error, and an issue can hold it. It is hidden before anything is quoted.
  const answer = parseAnswer(token.length < MIN_TOKEN_LENGTH ? text : text.replaceAll(token, "[token]"));
  return { status: response.status, headers: response.headers, answer };
}

async function waitOut(client: Client, seconds: number, tries: number): Promise<void> {
  if (tries >= MAX_TRIES) throw unavailable(`GitHub's rate limit did not lift after ${tries} tries. Try again later.`);
  if (seconds > client.patience) {
    throw unavailable(
      `GitHub's rate limit lifts in ${seconds} s. Try again then, or allow the wait with --max-wait ${seconds}.`,
    );
  }
  client.patience -= seconds;
  client.log(`rate limited; waiting ${seconds} s`);
  await Bun.sleep(seconds * 1000);
}

/** Sends a query, waiting out rate limits. A server fault comes back as an answer without data, to be asked smaller. */
export async function post(client: Client, query: string, variables: object): Promise<Answer> {
  const server = new URL(client.endpoint).host;
  for (let tries = 1; ; tries++) {
    const reply = await send(client, JSON.stringify({ query, variables })).catch(messageOf);
    if (typeof reply === "string") {
      if (tries >= MAX_TRIES) throw unavailable(`cannot reach ${server}: ${reply}. With no network, use --from.`);
      await Bun.sleep(PAUSE_MS * tries);
      continue;
    }
    const { status, headers, answer } = reply;
    const seconds = rateLimitWait(status, headers, answer, tries);
    if (seconds !== undefined) await waitOut(client, seconds, tries);
    else if (answer && (status === 200 || (status === 400 && answer.errors.length > 0))) return answer;
    else if (status === 200 || status >= 500)
      return { errors: [{ message: status === 200 ? "the answer is not GraphQL" : `HTTP ${status}` }] };
    else if (status === 401)
      throw unavailable(`${server} refused the token (HTTP 401). Run "gh auth login", or set a new token.`);
    else
      throw unavailable(
        `${server} answered HTTP ${status}: ${clip(plain(answer?.message ?? "check the host and GITHUB_GRAPHQL_URL"), MAX_MESSAGE)}`,
      );
  }
}

export function gaveUp(errors: GraphError[]): DiscoverError {
  return unavailable(
    `GitHub could not answer (${summary(errors)}). No plan was printed; try again later, or use --from.`,
  );
}
