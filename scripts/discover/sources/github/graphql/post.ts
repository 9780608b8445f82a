/** Sends GraphQL queries. */

import { type DiscoverError, unavailable } from "../../../errors.ts";
import type { Item } from "../../../items.ts";
import type { Key } from "../../../references.ts";
import { type Answer, type GraphError, limitAdvice, quoted, send } from "../client.ts";
import type { Session } from "../reader.ts";

/** A session with a GraphQL endpoint, and what has been learnt about it. */
export interface GraphSession extends Session {
  endpoint: string;
  /** Optional fields that this server lacks. */
  lacks: Set<string>;
  /** Optional fields that the token may not read. */
  hidden: Set<string>;
  /** The home repository's open pull requests, once they have come with a batch. */
  openPrs?: Item[];
  /** Shrinks for the rest of the run once a batch proves too heavy. */
  batchSize: number;
  /** Items on which the server kept failing. */
  faulted: Set<Key>;
  /** Items that the token was refused. */
  refused: Set<Key>;
}

export const summary = (errors: GraphError[]) => quoted(errors[0]?.message ?? "no reason given");

const HEADERS = { "content-type": "application/json", "graphql-features": "sub_issues" };

/** Sends a query. A server fault comes back as an answer without data, to be asked smaller. */
export async function post({ client, endpoint }: GraphSession, query: string, variables: object): Promise<Answer> {
  const body = JSON.stringify({ query, variables });
  const { status, answer, liftsIn } = await send(client, { url: endpoint, headers: HEADERS, body });
  if (liftsIn !== undefined) throw unavailable(limitAdvice(client, liftsIn));
  if (answer && (status === 200 || (status === 400 && answer.errors.length > 0))) return answer;
  if (status === 200 || status >= 500)
    return { errors: [{ message: status === 200 ? "the answer is not GraphQL" : `HTTP ${status}` }] };
  const reason = quoted(answer?.message ?? "check the host and GITHUB_GRAPHQL_URL");
  throw unavailable(`${new URL(endpoint).host} answered HTTP ${status}: ${reason}`);
}

export function gaveUp(errors: GraphError[]): DiscoverError {
  return unavailable(
    `GitHub could not answer (${summary(errors)}). No plan was printed; try again later, or use --from.`,
  );
}
