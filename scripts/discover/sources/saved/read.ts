/** Reads what gh, REST, the MCP server or a backup tool saved. */

import * as v from "valibot";
import { badInput } from "../../errors.ts";
import { emptyTracker, type Tracker } from "../../items.ts";
import { GITHUB, NO_REPO, type Repo } from "../../references.ts";
import { clip, firstLines, listed, MAX_QUOTE, plain } from "../../text.ts";
import { present } from "../../values.ts";
import { decode, parseDocuments } from "../decode.ts";
import { addRecord, locate } from "../records/extract.ts";
import { Digits, Full } from "../records/schema.ts";
import { draftItem } from "./boards.ts";
import { inCommonForm, withPlainText } from "./dialects.ts";
import { gather, type Saved } from "./gather.ts";
import { noteLacks } from "./lacks.ts";
import { mergeRecords, type Parsed } from "./merge.ts";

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

function parseRecords(records: Saved["records"]): Parsed[] {
  const problems: Problem[] = [];
  const parsed = records.flatMap(({ value, place, rank }) => {
    const fields = inCommonForm(value);
    const result = v.safeParse(SavedRecord, withPlainText(fields));
    for (const issue of result.issues ?? []) problems.push(describeIssue(place, issue));
    return result.success ? [{ fields, record: result.output, rank }] : [];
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
  const saved: Saved = {
    records: [],
    drafts: [],
    comments: [],
    reviews: [],
    board: { saved: 0, total: 0 },
    isCutShort: false,
  };
  for (const { source, bytes } of files) {
    for (const document of parseDocuments(decode(bytes, source), source)) gather(document, source, saved);
  }
  const sources = listed(files.map(({ source }) => source));
  if (saved.records.length + saved.drafts.length === 0) {
    throw badInput(
      `${sources} holds no issues or pull requests. Save some with: gh issue list --state all --json ${GH_FIELDS}`,
    );
  }
  const parsed = parseRecords(saved.records);
  const home = near ?? commonestRepo(parsed.map(({ record }) => record));
  const tracker = emptyTracker();
  const items = mergeRecords(parsed, saved, home).flatMap(
    ({ fields, record, rank }): Parameters<typeof noteLacks>[0] => {
      const item = addRecord(tracker, record, home);
      if (item && rank !== undefined) item.rank = rank;
      return item ? [[item, fields, record.comments.length]] : [];
    },
  );
  noteLacks(items);
  for (const item of saved.drafts.map(({ value, rank }) => draftItem(value, rank, home)))
    tracker.items.set(item.key, item);
  const { board } = saved;
  if (board.saved > 0 && board.saved < board.total)
    tracker.gaps.push(
      `only ${board.saved} of the board's ${board.total} items were saved; pass --limit ${board.total} to gh`,
    );
  if (saved.isCutShort) tracker.gaps.push("the plan may be incomplete: the saved list says that more pages follow");
  return tracker;
}
