/** What the steps that build a plan share. */

import { currentKey, type Item, isPending, type Tracker } from "../items.ts";
import { type Key, keyOf, numberOf, repoOf } from "../references.ts";
import { clip, listed } from "../text.ts";
import { openBoxes } from "./boxes.ts";
import { isMembership, type Link } from "./link.ts";
import type { Scope } from "./scope.ts";
import { statementsOf } from "./statements.ts";
import type { Survey } from "./survey.ts";

/** A gap names this many issues, and counts the rest. */
const NAMED = 3;

/** Enough of a box's words to recognise it. */
const MAX_WORDS = 40;

export interface Draft {
  tracker: Tracker;
  survey: Survey;
  /** The links that end at an item, and those that start there. */
  incoming: (key: Key) => Link[];
  outgoing: (key: Key) => Link[];
  id: (key: Key) => string;
  /** The id as prose writes it: `#12`, `acme/lib#7` or `bd-a1`. A box goes by its words. */
  name: (key: Key) => string;
  /** The first few by name, and a count of the rest. */
  names: (keys: Key[]) => string;
  /** The waits that were dropped from a cycle, but that a plan file's own tool still enforces. */
  looped: Link[];
  /** Everything that is said on stderr. */
  warnings: Set<string>;
  /** The warnings that can change the answer, which the plan carries too. */
  gaps: Set<string>;
  /** `gap` is the same in fewer words, where the warning can change the answer. */
  warn: (message: string, gap?: string | false) => void;
  gap: (message: string) => void;
}

export function newDraft(tracker: Tracker, scope: Scope, survey: Survey): Draft {
  const home = repoOf(currentKey(tracker, keyOf(scope.home, 1)));
  const spelled = (key: Key) => tracker.items.get(key)?.repo.name ?? repoOf(key);
  const id = (key: Key) => (repoOf(key) === home ? numberOf(key) : `${spelled(key)}#${numberOf(key)}`);
  const name = (key: Key) => {
    const { kind, title = "" } = tracker.items.get(key) ?? {};
    return kind ? JSON.stringify(clip(title, MAX_WORDS)) : id(key).replace(/^[\d.]+$/, "#$&");
  };
  const [into, outOf] = [Map.groupBy(survey.links, ({ to }) => to), Map.groupBy(survey.links, ({ from }) => from)];
  const [warnings, gaps] = [new Set(tracker.gaps), new Set(tracker.gaps)];
  const warn = (message: string, gap?: string | false) => {
    warnings.add(message);
    if (gap) gaps.add(gap);
  };
  return {
    tracker,
    survey,
    incoming: (key) => into.get(key) ?? [],
    outgoing: (key) => outOf.get(key) ?? [],
    id,
    name,
    names: (keys) => listed(keys.map(name), NAMED),
    looped: [],
    warnings,
    gaps,
    warn,
    gap: (message) => warn(message, message),
  };
}

export const hasPendingChild = ({ tracker, incoming }: Draft, key: Key) =>
  incoming(key).some((link) => isMembership(link) && isPending(tracker, link.from));

/** An item's open checks, and its other open boxes that are no nodes. */
export function checklistOf({ survey }: Draft, item: Item): string[] {
  return item.checklist ?? openBoxes(item, statementsOf(item).lines, survey.drawnLines, item.key === survey.root);
}
