/** Reads what gh, REST or the MCP server answered. */

import * as v from "valibot";
import { badInput } from "../../errors.ts";
import { emptyTracker, type Tracker } from "../../items.ts";
import type { Key, Repo } from "../../references.ts";
import { clip, firstLines, MAX_QUOTE, plain } from "../../text.ts";
import { decode, parseDocuments } from "../decode.ts";
import { addRecord, locate, visibleComments } from "../records/extract.ts";
import { Comment, Digits, Full } from "../records/schema.ts";
import { gather, type Saved } from "./gather.ts";

const ESCAPES: Record<string, string> = { "&#34;": '"', "&#39;": "'", "&lt;": "<", "&gt;": ">", "&amp;": "&" };

/** The MCP server escapes text as HTML. Text that holds escapes, and none of the characters bare, came through it. */
function unescaped(text: unknown): unknown {
  if (typeof text !== "string" || /["'<>]/.test(text)) return text;
  return text.replace(/&(?:#34|#39|lt|gt|amp);/g, (entity) => ESCAPES[entity] ?? entity);
}

const SavedRecord = v.object({
  ...Full.entries,
  number: Digits,
  title: v.string(),
  state: v.pipe(v.string(), v.regex(/^\s*(?:open|closed|merged)\s*$/i, "Expected open, closed or merged")),
});

function describeIssue(place: string, issue: v.BaseIssue<unknown>): string {
  const field = `${place}.${v.getDotPath(issue)}`;
  if (issue.input === undefined) return `${field} is missing; each issue needs number, title, body, state and url`;
  return `${field}: ${clip(plain(issue.message.replace(/ but received .*/s, "")), MAX_QUOTE)}, not ${clip(plain(issue.received), MAX_QUOTE)}`;
}

/** A second record of one item adds to the first: `gh issue view` after `gh issue list`. */
function mergeRecords(earlier: Full | undefined, later: Full): Full {
  const said = Object.entries(later).filter(
    ([, value]) => value != null && !(Array.isArray(value) && value.length === 0),
  );
  return earlier ? { ...earlier, ...Object.fromEntries(said) } : later;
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
  const sources = files.map(({ source }) => source).join(", ");
  if (saved.records.length === 0) {
    throw badInput(
      `${sources} holds no issues or pull requests. Save some with: gh issue list --state all --json number,title,body,state,url`,
    );
  }
  const problems: string[] = [];
  const records = new Map<Key, Full>();
  for (const { value, place } of saved.records) {
    // gh never escapes, and is the only source whose `url` is the web address.
    const isFromGh = typeof value.url === "string" && !value.html_url;
    const result = v.safeParse(
      SavedRecord,
      isFromGh ? value : { ...value, title: unescaped(value.title), body: unescaped(value.body) },
    );
    const key = result.success && locate(result.output, near)?.key;
    if (!result.success) problems.push(...result.issues.map((issue) => describeIssue(place, issue)));
    else if (!key) problems.push(`${place} has no issue URL; add its "url", or pass --repo OWNER/REPO`);
    else records.set(key, mergeRecords(records.get(key), result.output));
  }
  if (problems.length > 0) throw badInput(["the saved issues cannot be used", ...firstLines(problems)].join("\n  "));
  const tracker = emptyTracker();
  for (const record of records.values()) addRecord(tracker, record, near);
  for (const comment of saved.comments.filter((value) => v.is(Comment, value))) {
    const item = tracker.items.get(locate(comment, undefined)?.key ?? "");
    item?.comments.push(...visibleComments([{ ...comment, body: String(unescaped(comment.body ?? "")) }], item.url));
  }
  if (saved.isCutShort) tracker.warnings.push(`the plan may be incomplete: ${sources} says that more pages follow`);
  if (!saved.records.some(({ value }) => "body" in value))
    tracker.warnings.push(`no issue in ${sources} has a body, so no prose was read`);
  return tracker;
}
