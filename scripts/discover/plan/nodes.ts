/** An item as the plan shows it. */

import { type Item, isPending } from "../items.ts";
import { pathsIn } from "../paths.ts";
import { type Key, NO_REPO } from "../references.ts";
import { plain } from "../text.ts";
import { checklistOf, type Draft } from "./draft.ts";
import { labelOf, type PlanNode } from "./format.ts";
import { holdOf } from "./holds.ts";
import { priorityOf } from "./labels.ts";
import { openPrsOf } from "./pull-requests.ts";
import { pullRequestOf } from "./reviews.ts";
import { boxFor, statusOf } from "./status.ts";

const nonEmpty = <T>(list: T[]) => (list.length > 0 ? list : undefined);

/** Only work that looks free to start needs the warning. */
function unreadNote({ tracker, incoming }: Draft, { key, commentCount: count }: Item): string | undefined {
  if (!count || incoming(key).some(({ from }) => isPending(tracker, from))) return undefined;
  return `only ${count.read} of its ${count.total} comments were read, so it may be blocked`;
}

/** `now` is the time, in milliseconds. */
export function nodeOf(draft: Draft, key: Key, now: number): PlanNode {
  const item = draft.tracker.items.get(key);
  const { status, note } = statusOf(draft, key, now);
  const node = {
    id: draft.id(key),
    label: labelOf(item?.title ?? (boxFor(draft, key)?.title || "(could not be read)"), key),
    status,
    priority: item?.priority ?? priorityOf(item?.labels ?? []),
    url: item?.repo.name === NO_REPO ? undefined : item?.url || undefined,
    kind: item?.kind,
  };
  if (status === "done") return node;
  const held = holdOf(draft, key);
  const prs = item ? openPrsOf(draft, item).map((pr) => pullRequestOf(draft, pr, item)) : [];
  return {
    ...node,
    hold: held.hold,
    assignees: nonEmpty((item?.assignees ?? []).map(plain)),
    note: [item?.note, note, held.note, item && unreadNote(draft, item)].filter(Boolean).join("; ") || undefined,
    checklist: item && nonEmpty(checklistOf(draft, item)),
    due: item?.due,
    files: item && nonEmpty(item.files ?? (item.isPr ? [] : pathsIn(`${item.title}\n${item.body}`))),
    unread: !item || undefined,
    prs: nonEmpty(prs),
  };
}
