/** Smooths out how gh, the MCP server and github-backup each differ from the API's own records. */

import { dig, isObject } from "../../values.ts";

type Fields = Record<string, unknown>;

const ESCAPES: Record<string, string> = {
  "&#34;": '"',
  "&#39;": "'",
  "&#13;": "\r",
  "&lt;": "<",
  "&gt;": ">",
  "&amp;": "&",
};

/** The tags that the MCP server keeps. */
const KEPT_TAG =
  /<\/?(?:a|b|blockquote|br|code|em|h[1-6]|hr|i|img|li|ol|p|pre|strong|su[bp]|t(?:able|body|head|[dhr])|ul)(?:[\s/][^<>]*)?>/g;

/** The MCP server escapes text as HTML. Text that holds none of the characters bare, outside tags, came through it. */
function unescaped(text: unknown): unknown {
  if (typeof text !== "string" || !text.includes("&") || /["'<>]/.test(text.replace(KEPT_TAG, ""))) return text;
  return text.replace(/&(?:#34|#39|#13|lt|gt|amp);/g, (entity) => ESCAPES[entity] ?? entity);
}

/** gh never escapes. Its `url` is the web address, as it is only in the MCP server's links, which name a repository. */
const isFromGh = ({ url, html_url, repository }: Fields) =>
  typeof url === "string" && !html_url && typeof repository !== "string";

/** The fields that hold text, or records and comments that do. */
const HOLDS_TEXT =
  /^(?:title|body|comments|parent|sub_?issues|blocked_?by|blocking|closed_by_pull_requests|references)$/i;

/** A record, the list of its links, a link, and its title. */
const MAX_DEPTH = 4;

/** A record or comment with its text as it was written. */
export function withPlainText(value: unknown, depth = 0): unknown {
  if (depth > MAX_DEPTH) return value;
  if (Array.isArray(value)) return value.map((entry) => withPlainText(entry, depth + 1));
  if (!isObject(value)) return unescaped(value);
  if (isFromGh(value)) return value;
  const fields = Object.entries(value);
  return Object.fromEntries(
    fields.map(([key, field]) => [key, HOLDS_TEXT.test(key) ? withPlainText(field, depth + 1) : field]),
  );
}

/** A record under the names that the schema knows. */
export function inCommonForm(record: Fields): Fields {
  const counted = (list: string, total: string) => {
    const nodes = dig(record, list, "nodes");
    const hasMore = Array.isArray(nodes) && dig(record, list, "pageInfo", "hasNextPage") === true;
    const count = dig(record, list, "totalCount") ?? (hasMore ? nodes.length + 1 : undefined);
    return count === undefined ? undefined : { [total]: count };
  };
  const commentCount = typeof record.comments === "number" ? record.comments : dig(record, "comments", "totalCount");
  // In github-backup's pull requests, `comment_data` holds the remarks on lines of code.
  const comments = record.comment_regular_data ?? (record.head ? undefined : record.comment_data);
  const renamed = {
    comments,
    commentCount,
    reviews: record.review_data,
    timeline: record.timeline_data ?? record.event_data,
    subIssuesSummary: record.subIssuesSummary ?? counted("subIssues", "total"),
    issueDependenciesSummary: record.issueDependenciesSummary ?? counted("blockedBy", "totalBlockedBy"),
  };
  return { ...record, ...Object.fromEntries(Object.entries(renamed).filter(([, value]) => value !== undefined)) };
}
