/** Reads what gh, REST, the MCP server or a backup tool saved. */

import * as v from "valibot";
import { badInput } from "../../errors.ts";
import { emptyTracker, type Item, type Tracker } from "../../items.ts";
import { GITHUB, type Key, NO_REPO, type Repo } from "../../references.ts";
import { clip, firstLines, listed, MAX_QUOTE, plain } from "../../text.ts";
import { present } from "../../values.ts";
import { decode, parseDocuments } from "../decode.ts";
import { addRecord, locate, visibleComments } from "../records/extract.ts";
import { Comment, Digits, Full } from "../records/schema.ts";
import { inCommonForm, withPlainText } from "./dialects.ts";
import { gather, type Saved } from "./gather.ts";
import { noteLacks } from "./lacks.ts";

/** What to ask gh for, so that nothing that can change the answer is left out. */
export const GH_FIELDS =
  "number,title,body,state,stateReason,url,labels,milestone,assignees,comments,issueType,parent,subIssues,blockedBy,closedByPullRequestsReferences";

const SavedRecord = v.object({
  ...Full.entries,
  number: Digits,
  title: v.string(),
  state: v.nullish(v.pipe(v.string(), v.regex(/^\s*(?:open|closed|merged)\s*$/i, "Expected open, closed or merged"))),
});

/** A fault of one record: `what` is the same wherever the fault repeats. */
interface Problem {
  place: string;
  what: string;
}

function describeIssue(place: string, issue: v.BaseIssue<unknown>): Problem {
  const field = `.${v.getDotPath(issue)}`;
  if (issue.input === undefined) return { place, what: `${field} is missing; each issue needs a number and a title` };
  const expected = clip(plain(issue.message.replace(/ but received .*/s, "")), MAX_QUOTE);
  return { place, what: `${field}: ${expected}, not ${clip(plain(issue.received), MAX_QUOTE)}` };
}

function refuse(problems: Problem[]): never {
  const lines = [...Map.groupBy(problems, ({ what }) => what)].map(
    ([what, all]) => `${all[0]?.place}${what}${all.length > 1 ? ` (${all.length} times)` : ""}`,
  );
  throw badInput(["the saved issues cannot be used", ...firstLines(lines)].join("\n  "));
}

/** A second record of one item adds to the first: `gh issue view` after `gh issue list`. */
function mergeRecords<Fields extends object>(earlier: Fields | undefined, later: Fields): Fields {
  const said = Object.entries(later).filter(
    ([, value]) => value != null && !(Array.isArray(value) && value.length === 0),
  );
  return { ...later, ...earlier, ...Object.fromEntries(said) };
}

function parseRecords(records: Saved["records"]): { fields: Record<string, unknown>; record: Full }[] {
  const problems: Problem[] = [];
  const parsed = records.flatMap(({ value, place }) => {
    const fields = inCommonForm(value);
    const result = v.safeParse(SavedRecord, withPlainText(fields));
    for (const issue of result.issues ?? []) problems.push(describeIssue(place, issue));
    return result.success ? [{ fields, record: result.output }] : [];
  });
  return problems.length > 0 ? refuse(problems) : parsed;
}

/** The repository that most of the records name, if any does. */
function commonestRepo(records: Full[]): Repo {
  const repos = present(records.map((record) => locate(record, undefined)?.repo));
  const [most] = [...Map.groupBy(repos, ({ name }) => name).values()].sort((a, b) => b.length - a.length);
  return most?.[0] ?? { host: GITHUB, name: NO_REPO };
}

/**
 * Reads saved issues and pull requests. `near` is the repository of records without a URL, as the MCP server lists them.
 * Reports every bad record at once.
 */
export function readSaved(files: { source: string; bytes: Uint8Array }[], near: Repo | undefined): Tracker {
  const saved: Saved = { records: [], comments: [], isCutShort: false };
  for (const { source, bytes } of files) {
    for (const document of parseDocuments(decode(bytes, source), source)) gather(document, source, saved);
  }
  const sources = listed(files.map(({ source }) => source));
  if (saved.records.length === 0) {
    throw badInput(
      `${sources} holds no issues or pull requests, and is no beads, Task Master or spec-kit plan. Save some with: gh issue list --state all --json ${GH_FIELDS}`,
    );
  }
  const parsed = parseRecords(saved.records);
  const home = near ?? commonestRepo(parsed.map(({ record }) => record));
  const merged = new Map<Key | undefined, (typeof parsed)[number]>();
  for (const { fields, record } of parsed) {
    const key = locate(record, home)?.key;
    const earlier = merged.get(key);
    merged.set(key, { fields: mergeRecords(earlier?.fields, fields), record: mergeRecords(earlier?.record, record) });
  }
  const tracker = emptyTracker();
  const items = [...merged.values()].flatMap(({ fields, record }): [Item, Record<string, unknown>][] => {
    const item = addRecord(tracker, record, home);
    return item ? [[item, fields]] : [];
  });
  for (const comment of saved.comments.map((value) => withPlainText(value)).filter((value) => v.is(Comment, value))) {
    const item = tracker.items.get(locate(comment, undefined)?.key ?? "");
    item?.comments.push(...visibleComments([comment], item.url));
  }
  noteLacks(items);
  if (saved.isCutShort) tracker.gaps.push("the plan may be incomplete: the saved list says that more pages follow");
  return tracker;
}
