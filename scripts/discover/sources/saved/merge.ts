/** Puts together all that was saved of one item: its records, its pages of comments, and its reviews. */

import * as v from "valibot";
import type { Key, Repo } from "../../references.ts";
import { locate } from "../records/extract.ts";
import { Comment, type Full, Opinion } from "../records/schema.ts";
import { withPlainText } from "./dialects.ts";
import type { Saved } from "./gather.ts";

/** A record as it was saved, and as the schema reads it. */
export interface Parsed {
  fields: Record<string, unknown>;
  record: Full;
  rank?: number;
}

/** A second record of one item adds to the first: `gh issue view` after `gh issue list`. */
function overlay<Fields extends object>(earlier: Fields, later: Fields): Fields {
  const said = Object.entries(later).filter(
    ([, value]) => value != null && !(Array.isArray(value) && value.length === 0),
  );
  return { ...later, ...earlier, ...Object.fromEntries(said) };
}

function merge(earlier: Parsed, later: Parsed, home: Repo): Parsed {
  const both = <List extends "projectItems" | "subIssues" | "sub_issues">(list: List): Full[List][number][] => [
    ...earlier.record[list],
    ...later.record[list],
  ];
  // A parent may be saved once for each page of its children. The last word on a child is kept, in its first place.
  const children = (list: "subIssues" | "sub_issues") => [
    ...new Map(both(list).map((child, i) => [(child && locate(child, home)?.key) ?? i, child])).values(),
  ];
  const lists = {
    projectItems: both("projectItems"),
    subIssues: children("subIssues"),
    sub_issues: children("sub_issues"),
  };
  return {
    fields: overlay(earlier.fields, later.fields),
    record: { ...overlay(earlier.record, later.record), ...lists },
    rank: earlier.rank ?? later.rank,
  };
}

/** A page that was saved twice counts once. */
function withoutRepeats(comments: Full["comments"]): Full["comments"] {
  return [
    ...new Map(
      comments.map((comment, i) => [`${comment?.html_url ?? comment?.url ?? i} ${comment?.body}`, comment]),
    ).values(),
  ];
}

/** One record for each item. `home` is the repository of records that name none. */
export function mergeRecords(records: Parsed[], { comments, reviews }: Saved, home: Repo): Parsed[] {
  const merged = new Map<Key | undefined, Parsed>();
  for (const parsed of records) {
    const key = locate(parsed.record, home)?.key;
    const earlier = merged.get(key);
    merged.set(key, earlier ? merge(earlier, parsed, home) : parsed);
  }
  const recordAt = (address: unknown) => merged.get(locate({ url: String(address) }, undefined)?.key ?? "")?.record;
  for (const comment of comments.map((value) => withPlainText(value))) {
    if (v.is(Comment, comment)) addTo(recordAt(comment.html_url ?? comment.url), "comments", comment);
  }
  for (const review of reviews) {
    const opinion = v.safeParse(Opinion, review);
    if (opinion.success) addTo(recordAt(review.html_url ?? review.url), "reviews", opinion.output);
  }
  for (const { record } of merged.values()) record.comments = withoutRepeats(record.comments);
  return [...merged.values()];
}

/** The schema gives every record that lacks a list the same empty one, so it is copied and not added to. */
function addTo<List extends "comments" | "reviews">(
  record: Full | undefined,
  list: List,
  entry: Full[List][number],
): void {
  if (record) Object.assign(record, { [list]: [...record[list], entry] });
}
