/** Says what the plan leaves out, and why. */

import { isPending } from "../items.ts";
import type { Key } from "../references.ts";
import { cite, listed } from "../text.ts";
import { abandonment, originalOf } from "./abandoned.ts";
import type { Draft } from "./draft.ts";
import { isWait } from "./link.ts";
import type { Dispute } from "./links.ts";
import { MAX_FOLLOWED } from "./prerequisites.ts";

/** Says what was left out of the plan, and what depended on it. */
export function reportLeftOut({ tracker, survey, outgoing, name, warn }: Draft, nodes: Set<Key>): void {
  for (const key of survey.members.union(survey.outside)) {
    const reason = abandonment(tracker.items.get(key));
    if (!reason) continue;
    const dependents = outgoing(key).filter(({ to }) => nodes.has(to));
    const waiting = listed(
      dependents.filter((link) => isWait(link) && isPending(tracker, link.to)).map(({ to }) => name(to)),
    );
    warn(
      `${name(key)} ${reason} and is left out; ${listed(dependents.map(({ to }) => name(to))) || "nothing here"} depended on it`,
      waiting && `${waiting} waited on ${name(key)}, which ${reason}`,
    );
  }
  for (const key of tracker.items.keys()) {
    const original = originalOf(tracker, key);
    if (original === key || !nodes.has(original)) continue;
    warn(`${name(key)} is a duplicate: ${name(original)} takes its place and its edges`);
  }
}

/** Says where the plan stops: where prerequisites were not followed, and at orders stated for issues not in it. */
export function reportBeyond({ tracker, survey, name, warn, gap }: Draft, nodes: Set<Key>): void {
  const cutOff = listed([...survey.cutOff.intersection(nodes)].map(name));
  if (cutOff) gap(`the prerequisites of ${cutOff} were not followed, as that stops at ${MAX_FOLLOWED} issues`);
  const isUndrawn = (key: Key) => !nodes.has(key) && isPending(tracker, key);
  const strays = survey.links.filter(
    ({ author = "", from, to }) => survey.members.has(author) && author !== from && isUndrawn(to),
  );
  for (const [author = "", its] of Map.groupBy(strays, (link) => link.author)) {
    const names = listed(its.flatMap(({ from, to }) => [from, to].filter(isUndrawn).map(name)));
    const message = `${name(author)} also orders ${names}, outside the scope`;
    warn(`${message}; name them to draw them`, isPending(tracker, author) && message);
  }
}

/** A denial that contradicts GitHub's own record leaves it unknown whether the wait is real. */
export function reportDispute({ tracker, name, warn }: Draft, { denial, stands }: Dispute): void {
  const { from, to } = denial;
  const edge = `${name(from)} -> ${name(to)}`;
  if (!stands) warn(`left out ${edge} because of ${cite(denial)}`);
  else {
    const matters = isPending(tracker, from) && isPending(tracker, to);
    const gap = `GitHub links ${name(from)} before ${name(to)}, but a text says that this does not hold`;
    warn(`kept ${edge}, which GitHub records, despite ${cite(denial)}`, matters && gap);
  }
}

/** Says so if the goal's progress is mostly that of its prerequisites. `done` are the plan's finished nodes. */
export function reportOutsideProgress({ survey, name }: Draft, done: Set<Key>): string[] {
  const outside = done.intersection(survey.outside).size;
  const isMost = outside > 1 && outside * 2 > done.size;
  return isMost && survey.root ? [`${outside} of the done tasks are prerequisites outside ${name(survey.root)}`] : [];
}
