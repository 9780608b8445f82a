/** What the reader looks at in REST's answers. The shared record schema reads the rest of them. */

import * as v from "valibot";
import { Comment, Full, Text } from "../../records/schema.ts";

const Count = v.nullish(v.number());
const RECORD = { number: v.number(), html_url: v.string(), state: v.string(), body: Text };

/** An issue, or a pull request as the issue endpoints give it: without its branches. */
export const Issue = v.pipe(
  v.looseObject({
    ...RECORD,
    comments: Count,
    pull_request: v.nullish(v.looseObject({ merged_at: Text })),
    sub_issues_summary: v.nullish(v.looseObject({ total: Count, completed: Count })),
    issue_dependencies_summary: v.nullish(v.looseObject({ total_blocked_by: Count, blocked_by: Count })),
  }),
  v.check((record) => v.is(Full, record)),
);
export type Issue = v.InferOutput<typeof Issue>;

export const Pull = v.pipe(
  v.looseObject({
    ...RECORD,
    base: v.looseObject({ ref: v.string(), repo: v.nullish(v.looseObject({ default_branch: Text })) }),
    head: v.nullish(v.looseObject({ sha: Text })),
    mergeable_state: Text,
    stack: v.nullish(v.object({ number: Count })),
  }),
  v.check((record) => v.is(Full, record)),
);
export type Pull = v.InferOutput<typeof Pull>;

export const RestComment = v.object({ ...Comment.entries, html_url: v.string() });

export const Event = v.looseObject({
  event: Text,
  created_at: Text,
  commit_url: Text,
  source: v.nullish(v.object({ issue: v.optional(v.unknown()) })),
});
export type Event = v.InferOutput<typeof Event>;

export const Stack = v.object({ pull_requests: v.array(v.object({ number: v.number() })) });
export const Repository = v.object({ full_name: v.string() });
export const User = v.object({ login: v.string() });
