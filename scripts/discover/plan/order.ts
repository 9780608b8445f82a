/** The owner's order of a plan's items. */

import type { Key } from "../references.ts";
import { compare } from "../text.ts";
import type { Draft } from "./draft.ts";
import { isMembership, type Link } from "./link.ts";

/**
 * Each umbrella comes before its children, which follow its sub-issues and then its text. Items under no umbrella
 * follow their source's order, and else come oldest first.
 */
export function inOwnersOrder({ tracker, survey, incoming, outgoing, id }: Draft, nodes: Set<Key>): Key[] {
  const last = Number.MAX_SAFE_INTEGER;
  const rankOf = (key: Key) => tracker.items.get(key)?.rank ?? last;
  const byRank = (a: Key, b: Key) => rankOf(a) - rankOf(b) || compare(id(a), id(b));
  const childrenOf = (key: Key) => {
    const links = incoming(key).filter(isMembership);
    const lineOf = ({ line, author, from }: Link) => (line && author !== from ? line.index : last);
    const listed = links.filter((link) => lineOf(link) < last).sort((a, b) => lineOf(a) - lineOf(b));
    const children = new Set(links.map(({ from }) => from));
    const subIssues = (tracker.items.get(key)?.subIssues ?? []).filter((child) => children.has(child));
    return [...subIssues, ...listed.map(({ from }) => from), ...[...children].sort(byRank)];
  };
  const isTop = (key: Key) => !outgoing(key).some((link) => isMembership(link) && nodes.has(link.to));
  // An umbrella that is not drawn still orders its children, from where the first of them stands.
  const tops = [...survey.members]
    .filter(isTop)
    .sort(byRank)
    .flatMap((key) => [...(survey.umbrellas.get(key) ?? []).toReversed(), key]);
  const pending = [...(survey.root ? [survey.root] : tops), ...[...nodes].sort(byRank)].reverse();
  const ordered = new Set<Key>();
  for (let key = pending.pop(); key; key = pending.pop()) {
    if (!ordered.has(key)) for (const child of childrenOf(key).reverse()) pending.push(child);
    ordered.add(key);
  }
  return [...ordered].filter((key) => nodes.has(key));
}
