/** Finds the records in a saved answer, whatever wraps them. */

import { parseItemUrl } from "../../references.ts";
import { dig, isObject } from "../../values.ts";
import { parseDocuments } from "../decode.ts";
import { isBoardItem, recordOfBoardItem } from "./boards.ts";

export interface Saved {
  /** `rank` is the place of a board's item on its board. */
  records: { value: Record<string, unknown>; place: string; rank?: number }[];
  /** The items of a board that are no issue or pull request. */
  drafts: { value: Record<string, unknown>; rank: number }[];
  reviews: Record<string, unknown>[];
  /** How many items of boards were saved, and how many gh says that the largest has. */
  board: { saved: number; total: number };
  comments: Record<string, unknown>[];
  /** The last page that was saved says that more follow. */
  isCutShort: boolean;
}

/** Deeper than any wrapper: an MCP result holding a GraphQL answer is about ten levels. */
const MAX_WRAPPING = 20;

/** Finds the issues, pull requests and comments in a document, whatever it wraps them in. */
export function gather(value: unknown, place: string, saved: Saved, depth = 0): void {
  if (depth > MAX_WRAPPING) return;
  if (Array.isArray(value)) for (const [i, entry] of value.entries()) gather(entry, `${place}[${i}]`, saved, depth + 1);
  if (!isObject(value)) return;
  const address = String(value.html_url ?? value.url ?? "");
  // github-metadata-backup keeps each record beside its timeline, whose cross-references are no records of their own.
  const backedUp = value.type === "issue" || value.type === "pull" ? value[value.type] : undefined;
  if (address.includes("#issuecomment-")) saved.comments.push(value);
  else if (address.includes("#pullrequestreview-")) saved.reviews.push(value);
  else if (isBoardItem(value)) {
    const entry = { value: recordOfBoardItem(value), place: `${place}.content`, rank: saved.board.saved++ };
    (entry.value.number ? saved.records : saved.drafts).push(entry);
  } else if (isObject(backedUp) && Array.isArray(value.events)) {
    const { events } = value;
    const [comments, reviews] = ["commented", "reviewed"].map((name) =>
      events.filter((each) => dig(each, "event") === name),
    );
    saved.records.push({ value: { ...backedUp, comments, reviews, timeline: events }, place });
  } else if ("number" in value || ("title" in value && ("state" in value || parseItemUrl(address))))
    saved.records.push({ value, place });
  else if (value.type === "text" && typeof value.text === "string" && /^\s*[[{]/.test(value.text)) {
    for (const document of parseDocuments(value.text, `${place}.text`))
      gather(document, `${place}.text`, saved, depth + 1);
  } else {
    if (isObject(value.pageInfo)) saved.isCutShort = value.pageInfo.hasNextPage === true;
    if (Array.isArray(value.items) && typeof value.totalCount === "number")
      saved.board.total = Math.max(saved.board.total, value.totalCount);
    if (value.incomplete_results === true) saved.isCutShort = true;
    for (const [key, entry] of Object.entries(value)) gather(entry, `${place}.${key}`, saved, depth + 1);
  }
}
