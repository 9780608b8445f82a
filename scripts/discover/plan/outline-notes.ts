/** Says where the count of an outline's work may differ from what its owner would expect. */

import { clip, MAX_QUOTE } from "../text.ts";
import { wordsOf } from "./boxes.ts";
import type { Draft } from "./draft.ts";
import type { Outline } from "./parts.ts";
import { statementsOf } from "./statements.ts";

/** Says which open boxes are not counted: those that their heading sets aside, or all if the goal was closed. */
function noteUncounted({ survey, name }: Draft, { owner }: Outline): string[] {
  const isClosed = owner.state !== "open";
  const boxes = statementsOf(owner).lines.filter(
    ({ isBox, role, state, keys }) => isBox && role === (isClosed ? "work" : "aside") && state !== "done" && !keys[0],
  );
  if (boxes.length === 0 || (isClosed && owner.key !== survey.root)) return [];
  const count = boxes.length === 1 ? "1 open box" : `${boxes.length} open boxes`;
  const why = isClosed
    ? "which is closed"
    : `under ${JSON.stringify(clip(boxes[0]?.parent?.title ?? "", MAX_QUOTE / 3))}`;
  return [`not counted: ${count} of ${name(owner.key)}, ${why}`];
}

/** A merged pull request counts as done, but the box that names it may want more. */
function noteUnticked({ tracker, names }: Draft, { owner, parts }: Outline): string[] {
  const unticked = parts.filter(
    ({ kind, line }) => kind === "issue" && line.isBox && line.state !== "done" && wordsOf(line),
  );
  const merged = unticked.flatMap(({ keys }) => keys.filter((key) => tracker.items.get(key)?.state === "merged"));
  return merged.length > 0 && owner.state === "open"
    ? [`counted as done, but not ticked: the merged ${names(merged)}`]
    : [];
}

export function notesOn(draft: Draft, outline: Outline): string[] {
  return [...noteUncounted(draft, outline), ...noteUnticked(draft, outline)];
}
