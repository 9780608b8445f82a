/** Refuses the caller's edits that cannot stand, and says what the others changed. */

import { badInput } from "../errors.ts";
import type { Key } from "../references.ts";
import { clip, listed, MAX_QUOTE } from "../text.ts";
import type { Draft } from "./draft.ts";
import { between, cite, editsOf, endsOf } from "./edits.ts";
import type { Link } from "./link.ts";
import { type Scope, SECTION } from "./scope.ts";

/** Refuses every edit that cannot stand. `stated` are the links before any edit. */
export function checkEdits({ tracker, name }: Draft, scope: Scope, stated: Link[]): void {
  const refusalOfDrop = ([from, to]: [Key, Key]) => {
    const links = stated.filter(between([from, to]));
    const recorded = links.find(({ author }) => !author);
    if (recorded) return `the tracker itself records it (${recorded.quote}), and only what prose gave can be dropped`;
    if (links.length > 0) return undefined;
    return `no text gave that edge${stated.some(between([to, from])) ? ", though one gave its reverse" : ""}`;
  };
  const refusals = editsOf(tracker, scope).flatMap((edit) => {
    if (edit.from === SECTION || edit.to === SECTION)
      return [
        `cannot add the section ${JSON.stringify(clip(edit.words, MAX_QUOTE / 2))}: no heading with those words lists an issue; copy them from an unsure: line`,
      ];
    const ends = endsOf(tracker, scope, edit);
    const outcome = edit.action === "add" ? cite(tracker, scope, edit, name) : refusalOfDrop(ends);
    const words = edit.words && ` on ${JSON.stringify(clip(edit.words, MAX_QUOTE / 2))}`;
    return typeof outcome === "string"
      ? [`cannot ${edit.action} ${ends.map(name).join(" -> ")}${words}: ${outcome}`]
      : [];
  });
  if (refusals.length > 0) throw badInput(refusals.join("\n  "));
}

/** Warns of additions that are not drawn, and returns what the brief should say of the rest. */
export function reportEdits({ tracker, name, warn }: Draft, scope: Scope, edges: Link[]): string[] {
  const changes = { add: [] as string[], drop: [] as string[] };
  for (const edit of editsOf(tracker, scope)) {
    const ends = endsOf(tracker, scope, edit);
    const drawn = edges.find(between(ends));
    if (edit.action === "drop" || drawn?.byAgent) changes[edit.action].push(ends.map(name).join(" → "));
    else if (!drawn)
      warn(
        `the added edge ${ends.map(name).join(" -> ")} is not drawn: an end is outside the plan, or it closes a cycle`,
      );
  }
  const said = (names: string[], what: string) => (names.length > 0 ? [`${what}: ${listed(names, 4)}`] : []);
  return [
    ...said(changes.add, "the agent's reading of the text"),
    ...said(changes.drop, "dropped by the agent as misread"),
  ];
}
