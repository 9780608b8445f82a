/** Where a pull request stands with its reviewers, its checks and its base branch. */

import type { Review } from "../../items.ts";
import { present } from "../../values.ts";
import type { Full } from "./schema.ts";

function decisionOf(record: Full, reviewers: string[]): Review["decision"] {
  // GitHub decides only where a rule asks for reviews, and REST does not tell. Then each reviewer's last word counts.
  const opinions = present([...record.reviews, ...record.latestReviews, ...record.latestOpinionatedReviews])
    .map(({ state, author, user }) => ({ login: (author ?? user)?.login ?? "", state: state?.toLowerCase() ?? "" }))
    .filter(
      ({ login, state }) => /^(?:approved|changes_requested|dismissed)$/.test(state) && !reviewers.includes(login),
    );
  const states = record.reviewDecision
    ? [record.reviewDecision.toLowerCase()]
    : [...new Map(opinions.map(({ login, state }) => [login, state])).values()];
  return (["changes_requested", "approved"] as const).find((decision) => states.includes(decision));
}

/** The outcomes for which GitHub shows a red cross. */
const FAILED = /^(?:failure|error|timed_out|cancelled|startup_failure|action_required)$/i;

/** Only the last run of each check counts. */
function isFailing({ statusCheckRollup }: Full): boolean {
  const checks = present(statusCheckRollup).sort((a, b) => (a.startedAt ?? "").localeCompare(b.startedAt ?? ""));
  const last = new Map(checks.map((check, i) => [`${check.workflowName} ${check.name ?? check.context ?? i}`, check]));
  return [...last.values()].some(({ conclusion, state }) => FAILED.test(conclusion || state || ""));
}

export function readReview(record: Full): Review {
  const requests = present([...record.reviewRequests, ...record.requested_reviewers]);
  const reviewers = present(requests.map(({ login, requestedReviewer }) => login ?? requestedReviewer?.login));
  const mergeState = record.mergeStateStatus ?? record.mergeable_state ?? "";
  return {
    decision: decisionOf(record, reviewers),
    reviewers,
    isFailing: isFailing(record),
    hasConflicts: record.mergeable === "CONFLICTING" || record.mergeable === false || /^dirty$/i.test(mergeState),
  };
}
