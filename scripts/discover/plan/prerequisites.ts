/** Follows what the plan's members wait on, out of the scope and down to the work that can start. */

import { type Item, isPending, type Tracker } from "../items.ts";
import { MAX_NODES } from "../limits.ts";
import type { WorkLine } from "../prose/claims.ts";
import { type Key, shortName } from "../references.ts";
import { clip, MAX_QUOTE } from "../text.ts";
import { present } from "../values.ts";
import { abandonment } from "./abandoned.ts";
import { isMembership, isWait, type Link } from "./link.ts";
import { statementsOf } from "./statements.ts";

/** How many issues are followed past the members' own prerequisites. More would bury the plan that was asked for. */
export const MAX_FOLLOWED = 100;

/** GitHub nests issues eight deep. */
const MAX_NESTING = 8;

export interface Prerequisites {
  /** What the members wait on, directly or not, outside the scope. */
  outside: Set<Key>;
  /** Outside prerequisites whose own unfinished ones were not followed. */
  cutOff: Set<Key>;
  /** For an item of the plan, its open umbrellas that are not in the plan, nearest first. */
  umbrellas: Map<Key, Key[]>;
  /** What those umbrellas wait on, as links to the items under them. */
  inherited: Link[];
}

function inherit(link: Link, heir: Key): Link {
  const quote = clip(`its umbrella ${shortName(link.to, heir)} waits: ${link.quote}`, MAX_QUOTE);
  return { ...link, to: heir, kind: "inherited", quote };
}

const linesOver = (line?: WorkLine): WorkLine[] => (line ? [line, ...linesOver(line.parent)] : []);

/** Whether an umbrella's wait reaches the child on a line. One that is nested in a group holds up that group alone. */
function reaches(umbrella: Item | undefined, { line: stated, author }: Link, child: WorkLine | undefined): boolean {
  if (!umbrella || !stated || stated.isOfWhole || author !== umbrella.key) return true;
  const { lines, links } = statementsOf(umbrella);
  const boxes = lines.filter(({ isBox, keys, role }) => isBox && role === "work" && keys.length === 0);
  const work = [...boxes, ...present(links.filter(isMembership).map(({ line }) => line))].map(linesOver);
  const group = linesOver(stated).find((line) => work.some((over) => over.includes(line)));
  return !group || linesOver(child).includes(group) || work.every((over) => over.includes(group));
}

/** `links` are those that can make a node of their `from`. */
export function followPrerequisites(tracker: Tracker, members: Set<Key>, links: Link[]): Prerequisites {
  const into = Map.groupBy(links, ({ to }) => to);
  const upward = Map.groupBy(links.filter(isMembership), ({ from }) => from);
  const plan = new Set(members);
  const ancestorsOf = (key: Key, passes: (parent: Key) => boolean) => {
    const found = new Set([key]);
    for (const child of found) {
      if (found.size > MAX_NESTING) break;
      for (const { to } of upward.get(child) ?? []) if (passes(to)) found.add(to);
    }
    return [...found].slice(1);
  };
  // The renderer passes on the waits of the umbrellas that it is given.
  const umbrellasOf = (key: Key) =>
    isPending(tracker, key) ? ancestorsOf(key, (parent) => !plan.has(parent) && isPending(tracker, parent)) : [];
  const inheritedBy = (key: Key) =>
    umbrellasOf(key)
      .flatMap((umbrella, _, all) => {
        const links = into.get(umbrella) ?? [];
        const listing = links.find((link) => link.line && isMembership(link) && [key, ...all].includes(link.from));
        return links.filter((link) => isWait(link) && reaches(tracker.items.get(umbrella), link, listing?.line));
      })
      .filter((link) => link.from !== key && isPending(tracker, link.from))
      .filter(({ from, to }) => !ancestorsOf(from, () => true).includes(to))
      .map((link) => inherit(link, key));

  const cutOff = new Set<Key>();
  let followed = 0;
  for (const key of plan) {
    const isMember = members.has(key);
    if (isMember ? abandonment(tracker.items.get(key)) : !isPending(tracker, key)) continue;
    const fresh = [...(into.get(key) ?? []), ...inheritedBy(key)]
      .map(({ from }) => from)
      // What a finished item once waited on is no work that is left.
      .filter((from) => !plan.has(from) && (isPending(tracker, key) || !isPending(tracker, from)));
    if (isMember || (followed + fresh.length <= MAX_FOLLOWED && plan.size + fresh.length <= MAX_NODES)) {
      if (!isMember) followed += fresh.length;
      for (const from of fresh) plan.add(from);
    } else if (fresh.some((from) => isPending(tracker, from))) cutOff.add(key);
  }
  return {
    outside: plan.difference(members),
    cutOff,
    umbrellas: new Map([...plan].map((key) => [key, umbrellasOf(key)])),
    inherited: [...plan].flatMap(inheritedBy),
  };
}
