/** Reads a repository's lists: by label, milestone or branch. */

import * as v from "valibot";
import { badInput } from "../../errors.ts";
import { currentKey, type Item } from "../../items.ts";
import { MAX_NODES, refuseOver } from "../../limits.ts";
import { type Key, keyOf } from "../../references.ts";
import { type Filter, hasLabels, isMilestone, nothingMatches, sameWords } from "../../request.ts";
import { clip, listed, MAX_QUOTE, plain } from "../../text.ts";
import { dig, present } from "../../values.ts";
import { addBrief } from "../records/extract.ts";
import { Brief } from "../records/schema.ts";
import { isRefusal, Page, readItems, type Session, warnOfGap } from "./batches.ts";
import { gaveUp, MAX_TRIES, PAUSE_MS, post, summary } from "./client.ts";
import { PAGE_INFO, PAGE_SIZE, PR_FIELDS } from "./query.ts";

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
async function readList({ client, tracker }: Session, repo: string, listing: Listing): Promise<unknown[]> {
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
    const { data, errors } = await post(client, query, { ...variables, first, after });
    const page = dig(data, "repository", ...(listing.inside ? ["holder"] : []), "list");
    if (!v.is(Page, page) && errors.some(isRefusal))
      throw badInput(`cannot read ${repo}: ${summary(errors)} Check the name, and that the token may read it.`);
    if (!v.is(Page, page) || !errors.every(isRefusal)) {
      if (++tries >= MAX_TRIES) throw gaveUp(errors);
      first = Math.ceil(first / 2);
      await Bun.sleep(PAUSE_MS * tries);
      continue;
    }
    if (!page.nodes || page.nodes.includes(null)) warnOfGap(tracker, repo, "matches", summary(errors));
    nodes.push(...present(page.nodes ?? []));
    refuseOver(MAX_NODES, "issues", nodes.length);
    if (!page.pageInfo.hasNextPage) return nodes;
    if (!page.pageInfo.endCursor || page.pageInfo.endCursor === after)
      throw gaveUp([{ message: "its pages do not advance" }]);
    [after, tries] = [page.pageInfo.endCursor, 0];
  }
}

async function findMilestone(session: Session, wanted: string): Promise<number> {
  const nodes = await readList(session, session.home.name, { field: "milestones(PAGE)", nodes: "number title" });
  const milestones = nodes.filter((node) => v.is(v.object({ number: v.number(), title: v.string() }), node));
  const found =
    milestones.find(({ title }) => sameWords(title, wanted)) ??
    milestones.find((milestone) => isMilestone(milestone, wanted));
  if (found) return found.number;
  const titles = listed(milestones.map(({ title }) => JSON.stringify(clip(plain(title), MAX_QUOTE))));
  throw badInput(`${session.home.name} has no milestone "${wanted}"; it has ${titles || "none"}`);
}

/** Reads the items that match a filter. GraphQL takes labels as "any of", so it gets one and the rest are checked here. */
export async function readMatching(session: Session, filter: Filter): Promise<Key[]> {
  const { home, tracker } = session;
  const [label] = filter.labels;
  const inside =
    filter.milestone === undefined ? undefined : `milestone(number: ${await findMilestone(session, filter.milestone)})`;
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
  await readItems(session, keys);
  const matching = keys
    .map((key) => currentKey(tracker, key))
    .filter((key) => tracker.unreadable.has(key) || hasLabels(tracker.items.get(key), filter.labels));
  if (matching.length === 0) throw nothingMatches(filter, home.name);
  return matching;
}

/** The pull requests made from a branch of this name, each with the owner of that branch. */
export async function readPrsFrom(
  session: Session,
  repo: string,
  branch: string,
): Promise<{ item: Item; owner: string }[]> {
  const listing = {
    field: "pullRequests(PAGE, headRefName: $branch)",
    nodes: `${PR_FIELDS} headRepositoryOwner { login }`,
    variables: { branch },
  };
  return (await readList(session, repo, listing)).flatMap((node) => {
    const key = v.is(Brief, node) ? addBrief(session.tracker, v.parse(Brief, node), session.home) : undefined;
    const item = session.tracker.items.get(key ?? "");
    return item ? [{ item, owner: String(dig(node, "headRepositoryOwner", "login")).toLowerCase() }] : [];
  });
}
