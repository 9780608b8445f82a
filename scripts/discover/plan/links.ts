/** Gathers every link that is recorded or stated, and settles denials. */

import { currentKey, type Item, type Tracker } from "../items.ts";
import { type Key, shortName } from "../references.ts";
import { type Link, type LinkKind, pairOf } from "./link.ts";
import { resolveTasks } from "./origins.ts";
import { branchLinks } from "./stacks.ts";
import { statementsOf } from "./statements.ts";

function recordedLinks(item: Item): Link[] {
  const short = (key: Key) => shortName(key, item.key);
  const link = (kind: LinkKind, from: Key, to: Key, quote: string): Link => ({ from, to, kind, quote, url: item.url });
  const child = (from: Key, to: Key) => link("subIssue", from, to, `${short(from)} is a sub-issue of ${short(to)}`);
  const blocker = (from: Key, to: Key) =>
    link("blockedBy", from, to, `${short(to)} is marked as blocked by ${short(from)}`);
  const closer = (from: Key, to: Key) =>
    link("closingLink", from, to, `${short(from)} is linked as closing ${short(to)}`);
  return [
    ...(item.cited ?? []),
    ...item.subIssues.map((key) => child(key, item.key)),
    ...(item.parent ? [child(item.key, item.parent)] : []),
    ...item.blockedBy.map((key) => blocker(key, item.key)),
    ...item.blocking.map((key) => blocker(item.key, key)),
    ...item.closedBy.map((key) => closer(key, item.key)),
    ...item.closes.map((key) => closer(item.key, key)),
    ...item.stack.flatMap((upper, i) => {
      const lower = item.stack[i - 1];
      return lower
        ? [link("stack", lower, upper, `${short(upper)} is above ${short(lower)} in a pull request stack`)]
        : [];
    }),
  ];
}

/** Work that is based on an issue, or on a pull request that was given up, waits for nothing. */
function isBase(tracker: Tracker, key: Key): boolean {
  const item = tracker.items.get(currentKey(tracker, key));
  return item?.isPr === true && item.state !== "closed";
}

/** A denial of a link, and whether the link stands all the same. */
export interface Dispute {
  denial: Link;
  stands: boolean;
}

/** Lists the links that stand, and each denial that withdraws or contradicts one. */
export function collectLinks(tracker: Tracker): { links: Link[]; disputes: Dispute[] } {
  const items = [...tracker.items.values()];
  resolveTasks(items);
  const current = (link: Link): Link => {
    const isContext = link.worker && tracker.items.get(currentKey(tracker, link.from))?.isPr;
    const [from, to] = [currentKey(tracker, (isContext && link.worker) || link.from), currentKey(tracker, link.to)];
    const ordersPrs = link.kind === "order" && (tracker.items.get(from)?.isPr || tracker.items.get(to)?.isPr);
    return { ...link, from, to, kind: ordersPrs ? "prOrder" : link.kind };
  };
  const mayDeny = ({ author = "", from, to }: Link) =>
    author === from || author === to || !tracker.items.get(author)?.isBrief;
  const denials = items.flatMap((item) => statementsOf(item).denials.map(current).filter(mayDeny));
  const denialOf = new Map(denials.map((denial) => [pairOf(denial), denial]));
  const disputes = items.flatMap((item) =>
    statementsOf(item).withdrawn.map((denial) => ({ denial: current(denial), stands: false })),
  );
  const all = [
    ...items.flatMap(recordedLinks),
    ...items.flatMap((item) => statementsOf(item).links),
    ...items.flatMap((item) => statementsOf(item).bases.filter(({ from }) => isBase(tracker, from))),
    ...branchLinks(items),
  ];
  const links = all.map(current).filter((link) => {
    const denial = denialOf.get(pairOf(link));
    if (!denial || link.kind === "stack") return link.from !== link.to;
    // GitHub links "does not close #1" as closing, so there the words win. Elsewhere its record does.
    const stands = !link.author && !(link.kind === "closingLink" && denial.author === link.from);
    disputes.push({ denial, stands });
    return stands;
  });
  return { links, disputes };
}
