/** Says when fields that the token may not read could change the pick. */

import { isPending, type Tracker } from "../../../items.ts";
import { priorityOf } from "../../../plan/labels.ts";
import { collectLinks } from "../../../plan/links.ts";
import type { Scope } from "../../../plan/scope.ts";
import { survey } from "../../../plan/survey.ts";
import { present } from "../../../values.ts";
import type { GraphSession } from "./post.ts";

/** Whether there is a choice between issues that wait on nothing, which the priorities at hand do not settle. */
function isOpenChoice(tracker: Tracker, scope: Scope): boolean {
  const { links, members, outside } = survey(tracker, scope, collectLinks(tracker).links);
  const waiting = new Set(links.filter(({ from }) => isPending(tracker, from)).map(({ to }) => to));
  const free = present([...members.union(outside).difference(waiting)].map((key) => tracker.items.get(key))).filter(
    ({ isPr, state }) => !isPr && state === "open",
  );
  return free.length > 1 && free.some(({ priority, labels }) => (priority ?? priorityOf(labels)) === undefined);
}

/** A token that may not read boards cannot tell whether there is one, so this is a note and no gap. */
export function reportHidden({ tracker, hidden, client }: GraphSession, scope: Scope): void {
  const [boards, own] = [hidden.has("projectItems"), hidden.has("issueFieldValues")];
  if (!(boards || own) || !isOpenChoice(tracker, scope)) return;
  const what = [own && "issue", boards && "Project"].filter(Boolean).join(" and ");
  const scopes = [own && "read:org", boards && "read:project"].filter(Boolean).join(",");
  const hasScopes = !/^(?:github_pat|ghs|ghu)_/.test(client.token ?? "");
  const mend = hasScopes
    ? `run "gh auth refresh -s ${scopes}", or add that scope to it`
    : "give it read access to them";
  const note = `the token hides ${what} fields, whose priority or status could change the pick; ${mend}`;
  tracker.notes = [...(tracker.notes ?? []), note];
}
