/** The GraphQL reader, with a repository's lists: by label, milestone or branch. */

import * as v from "valibot";
import { badInput } from "../../../errors.ts";
import type { Item } from "../../../items.ts";
import { MAX_NODES, refuseOver } from "../../../limits.ts";
import { type Key, keyOf } from "../../../references.ts";
import { dig, present } from "../../../values.ts";
import { addBrief } from "../../records/extract.ts";
import { Brief } from "../../records/schema.ts";
import { MAX_TRIES, PAUSE_MS, TokenRefused } from "../client.ts";
import { PAGE_SIZE, type Reader, type Session, warnOfGap } from "../reader.ts";
import { isForbidden, isRefusal, Page, readItems } from "./batches.ts";
import { reportHidden } from "./hidden.ts";
import { type GraphSession, gaveUp, post, summary } from "./post.ts";
import { BATCH_SIZE, PAGE_INFO, PR_FIELDS } from "./query.ts";

/** One list of a repository, such as the issues with a label. */
interface Listing {
  /** The field with its arguments, where `PAGE` stands for the paging ones. */
  field: string;
  /** The field that holds it, if that is not the repository. */
  inside?: string;
  nodes: string;
  variables?: Record<string, string>;
}

/** Reads every page of a list. A list with holes would be a silently incomplete scope, so each is a warning. */
async function readList(session: GraphSession, repo: string, listing: Listing): Promise<unknown[]> {
  const [owner, name] = repo.split("/");
  const variables = { owner, name, ...listing.variables };
  const declarations = Object.keys(variables).map((variable) => `$${variable}: String!`);
  const list = `list: ${listing.field.replace("PAGE", "first: $first, after: $after")} { ${PAGE_INFO} nodes { ${listing.nodes} } }`;
  const selection = listing.inside ? `holder: ${listing.inside} { ${list} }` : list;
  const query = `query PlanList(${declarations.join(", ")}, $first: Int!, $after: String) { repository(owner: $owner, name: $name) { ${selection} } }`;
  const nodes: unknown[] = [];
  let [first, tries] = [PAGE_SIZE, 0];
  let after: string | null | undefined;
  for (;;) {
    const { data, errors } = await post(session, query, { ...variables, first, after });
    const page = dig(data, "repository", ...(listing.inside ? ["holder"] : []), "list");
    if (!v.is(Page, page) && errors.some(isForbidden))
      throw new TokenRefused(`cannot read ${repo}: ${summary(errors)}`);
    if (!v.is(Page, page) && errors.some(isRefusal))
      throw badInput(`cannot read ${repo}: ${summary(errors)} Check the name, and that the token may read it.`);
    if (!v.is(Page, page) || !errors.every(isRefusal)) {
      if (++tries >= MAX_TRIES) throw gaveUp(errors);
      first = Math.ceil(first / 2);
      await Bun.sleep(PAUSE_MS * tries);
      continue;
    }
    if (!page.nodes || page.nodes.includes(null)) warnOfGap(session.tracker, repo, "matches", summary(errors));
    nodes.push(...present(page.nodes ?? []));
    refuseOver(MAX_NODES, "issues", nodes.length);
    if (!page.pageInfo.hasNextPage) return nodes;
    if (!page.pageInfo.endCursor || page.pageInfo.endCursor === after)
      throw gaveUp([{ message: "its pages do not advance" }]);
    [after, tries] = [page.pageInfo.endCursor, 0];
  }
}

/** GraphQL takes labels as "any of", so it gets only the first. */
async function listMatching(session: GraphSession, [label]: string[], milestone?: number): Promise<Key[]> {
  const { home } = session;
  const inside = milestone === undefined ? undefined : `milestone(number: ${milestone})`;
  const keys: Key[] = [];
  for (const type of session.withPrs ? ["issues", "pullRequests"] : ["issues"]) {
    const field = label ? `${type}(PAGE, labels: [$label])` : `${type}(PAGE)`;
    const nodes = await readList(session, home.name, {
      field,
      inside,
      nodes: "number",
      variables: label ? { label } : {},
    });
    keys.push(...nodes.map((node) => keyOf(home.name, Number(dig(node, "number")))));
  }
  return keys;
}

async function readPrsFrom(session: GraphSession, repo: string, branch: string, forkOwners: string[]): Promise<Item[]> {
  const listing = {
    field: "pullRequests(PAGE, headRefName: $branch)",
    nodes: `${PR_FIELDS} headRepositoryOwner { login }`,
    variables: { branch },
  };
  return (await readList(session, repo, listing)).flatMap((node) => {
    const key = v.is(Brief, node) ? addBrief(session.tracker, v.parse(Brief, node), session.home) : undefined;
    const item = session.tracker.items.get(key ?? "");
    const owner = String(dig(node, "headRepositoryOwner", "login")).toLowerCase();
    return item && (!item.branch.isFork || forkOwners.includes(owner)) ? [item] : [];
  });
}

export function graphqlReader(shared: Session, endpoint: string): Reader {
  const session: GraphSession = {
    ...shared,
    endpoint,
    lacks: new Set(),
    hidden: new Set(),
    batchSize: BATCH_SIZE,
    faulted: new Set(),
    refused: new Set(),
  };
  return {
    ...shared,
    readItems: (keys) => readItems(session, keys),
    adviceOn: async (key) => (session.faulted.has(key) ? "The fault is GitHub's; try again later." : undefined),
    isRefused: (key) => session.refused.has(key) && shared.tracker.unreadable.has(key),
    listMilestones: () => readList(session, shared.home.name, { field: "milestones(PAGE)", nodes: "number title" }),
    listMatching: (labels, milestone) => listMatching(session, labels, milestone),
    readPrsFrom: (repo, branch, forkOwners) => readPrsFrom(session, repo, branch, forkOwners),
    openPrs: () => session.openPrs ?? [],
    report: (scope) => reportHidden(session, scope),
  };
}
