/** Test issues and pull requests as REST spells them. */
import { boardOf, commentsOf, headOf, kindOfValue, relationsOf, repoOf, type Thing } from "./github-things.ts";
import { filled } from "./openapi.ts";

const API = "https://api.github.com";
const WHEN = "2026-01-01T00:00:00Z";

export const userOf = (login) => filled("simple-user", { login });
export const isOpen = ({ state = "OPEN" }) => state === "OPEN";
export const repositoryOf = (full_name, schema = "repository") => filled(schema, { full_name, default_branch: "main" });

const EVENT_NAMES = {
  ClosedEvent: "closed",
  ReopenedEvent: "reopened",
  ConnectedEvent: "connected",
  DisconnectedEvent: "disconnected",
  MarkedAsDuplicateEvent: "marked_as_duplicate",
  UnmarkedAsDuplicateEvent: "unmarked_as_duplicate",
};

/** An event that says nothing of its other end, as in real timelines. */
const bareEvent = (event, more = {}) => filled("state-change-issue-event", { event, ...more });

function fieldValue([name, value]) {
  const isOption = kindOfValue(value) === "SingleSelect";
  return filled("issue-field-value", {
    issue_field_name: name,
    data_type: isOption ? "single_select" : kindOfValue(value).toLowerCase(),
    value: isOption ? 7 : value,
    single_select_option: isOption ? { id: 7, name: value, color: "red" } : null,
  });
}

/** `lacks` names the GraphQL fields of an older server, which has no counts of those links either. */
export function recordsOf(things: Thing[], { lacks = [], hidesMentions = false }) {
  const { find, parents, closers, mentioners } = relationsOf(things);
  const addressOf = (thing) => `https://github.com/${repoOf(thing)}/${thing.pr ? "pull" : "issues"}/${thing.number}`;
  const linked = (thing, links = []) => links.map((link) => find(thing, link));
  const mergedAt = ({ state, pr }) => (state === "MERGED" ? (pr.mergedAt ?? "2026-01-10T00:00:00Z") : null);

  const basics = (thing) => ({
    number: thing.number,
    html_url: addressOf(thing),
    title: thing.title ?? `Task ${thing.number}`,
    body: thing.body || null,
    state: isOpen(thing) ? "open" : "closed",
    labels: (thing.labels ?? []).map((name) => filled("label", { name, description: "" })),
    assignees: (thing.assignees ?? []).map(userOf),
    updated_at: thing.updatedAt ?? new Date().toISOString(),
    milestone: thing.milestone
      ? filled("milestone", { number: 1, title: thing.milestone, due_on: thing.dueOn ?? null })
      : null,
    ...(thing.pr && { draft: thing.pr.isDraft ?? false, user: userOf(thing.pr.author ?? "dev") }),
  });

  function comments(thing) {
    // Such a comment is what marks a duplicate that was not closed as one.
    const markings = (thing.events ?? []).filter(({ type }) => type === "MarkedAsDuplicateEvent" && !thing.duplicateOf);
    const all = [...commentsOf(thing), ...markings.map(({ other }) => ({ body: `Duplicate of #${other}` }))];
    return all.map(({ body, isMinimized }, i) =>
      filled("issue-comment", {
        body,
        html_url: `${addressOf(thing)}#issuecomment-${i + 1}`,
        minimized: isMinimized ? { reason: "outdated" } : null,
      }),
    );
  }

  function links(thing) {
    const [children, blockers, [parent]] = [
      linked(thing, thing.subIssues),
      linked(thing, thing.blockedBy),
      parents(thing),
    ];
    const counts = { total: children.length, completed: children.filter((child) => !isOpen(child)).length };
    const blocked = { total_blocked_by: blockers.length, blocked_by: blockers.filter(isOpen).length };
    return {
      ...(!lacks.includes("Issue.subIssues") && {
        sub_issues_summary: filled("sub-issues-summary", counts),
        parent_issue_url: parent ? `${API}/repos/${repoOf(parent)}/issues/${parent.number}` : null,
      }),
      ...(!lacks.includes("Issue.blockedBy") && {
        issue_dependencies_summary: filled("issue-dependencies-summary", blocked),
      }),
    };
  }

  function issue(thing) {
    const reason = thing.reason ?? (thing.state === "CLOSED" && !thing.pr ? "COMPLETED" : null);
    const urls = { url: null, html_url: addressOf(thing), diff_url: null, patch_url: null };
    return filled("issue", {
      ...basics(thing),
      url: `${API}/repos/${repoOf(thing)}/issues/${thing.number}`,
      state_reason: reason?.toLowerCase() ?? null,
      comments: comments(thing).length,
      issue_field_values: Object.entries(thing.fields ?? {}).map(fieldValue),
      type: thing.type ? filled("issue-type", { name: thing.type }) : null,
      ...(thing.pr ? { pull_request: { ...urls, merged_at: mergedAt(thing) } } : links(thing)),
    });
  }

  function pull(thing, schema = "pull-request-simple") {
    const { base = "main", fork, stack, reviewers = [], fails, hasConflicts } = thing.pr;
    const end = (ref, repo) => ({
      label: ref,
      ref,
      sha: `${thing.number}`,
      repo: repositoryOf(repo),
      user: userOf("dev"),
    });
    return filled(schema, {
      ...basics(thing),
      merged_at: mergedAt(thing),
      ...(schema === "pull-request" && {
        merged: thing.state === "MERGED",
        mergeable: !hasConflicts,
        mergeable_state: hasConflicts ? "dirty" : fails ? "unstable" : "clean",
      }),
      requested_reviewers: reviewers.map(userOf),
      base: end(base, repoOf(thing)),
      head: end(headOf(thing), fork ? repoOf(thing).replace(/^[^/]+/, fork) : repoOf(thing)),
      stack: stack ? { number: stack[0], base: { ref: "main", sha: "0" } } : null,
    });
  }

  function timeline(thing) {
    const sources = hidesMentions ? [] : mentioners(thing).filter((source) => source !== thing && !source.secret);
    // A closing link with no keyword was made by hand, and shows at both of its ends.
    const handLinks = [
      ...closers(thing).map((pr) => [pr, thing.number]),
      ...(thing.pr?.closes ?? []).map((number) => [thing, number]),
    ].filter(([{ body = "" }, number]) => !new RegExp(`(?:close[sd]?|fix(?:e[sd])?) #${number}\\b`, "i").test(body));
    const actor = userOf("dev");
    return [
      ...comments(thing).map((comment) => ({
        ...comment,
        event: "commented",
        actor,
        user: actor,
        author_association: "NONE",
      })),
      ...sources.map((source) =>
        filled("timeline-cross-referenced-event", {
          event: "cross-referenced",
          source: { type: "issue", issue: issue(source) },
        }),
      ),
      ...handLinks.map(() => bareEvent("connected")),
      ...(boardOf(thing) ? [bareEvent("added_to_project_v2")] : []),
      ...(thing.events ?? []).map(({ type, other, at = WHEN, viaCommit }) =>
        bareEvent(EVENT_NAMES[type], {
          created_at: at,
          ...(viaCommit && { commit_id: `${other}`, commit_url: `${API}/repos/${repoOf(thing)}/commits/${other}` }),
        }),
      ),
    ];
  }

  const issuesAt = (thing, links) => linked(thing, links).filter(({ secret }) => !secret);
  return { issue, pull, comments, timeline, issuesAt };
}
