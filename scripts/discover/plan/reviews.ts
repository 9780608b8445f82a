/** An open pull request as the plan shows it, so that the brief can say what to review. */

import { type Item, isPending } from "../items.ts";
import { plain } from "../text.ts";
import { abandonment } from "./abandoned.ts";
import type { Draft } from "./draft.ts";
import { labelOf, type PullRequest } from "./format.ts";
import { ownHold } from "./holds.ts";
import { isLabelled } from "./labels.ts";
import { isWait } from "./link.ts";

/** Where a repository has no drafts, people say so in the title or a label. */
const DRAFT_TITLE = /^\W*(?:wip\b|draft ?[:\])])|[[(](?:wip|draft)[\])]/i;
const DRAFT_LABEL = /(?:^| )(?:wip|work in progress)$|^draft$/;

/** The labels that bots keep up, which a saved list has even where it has no checks. */
const CONFLICT_LABEL = /^(?:\w+ )?(?:needs? rebase|(?:has )?(?:merge )?conflicts?)$/;
const FAILING_LABEL = /^(?:ci|checks?) fail(?:ed|ing)$/;

/** Whether it is held, or waits on other work. If it is a node, its own hold and edges say so. */
function waits(draft: Draft, pr: Item, issue: Item): boolean {
  const { tracker, survey, incoming } = draft;
  if (survey.members.has(pr.key) || survey.outside.has(pr.key)) return false;
  const before = incoming(pr.key).filter((link) => isWait(link) && link.from !== issue.key);
  const isOpen = before.some(({ from }) => isPending(tracker, from) && !abandonment(tracker.items.get(from)));
  return isOpen || ownHold(draft, pr).hold !== undefined;
}

/** `issue` is the node that it is for, which may be itself. */
export function pullRequestOf(draft: Draft, pr: Item, issue: Item): PullRequest {
  const { decision, reviewers = [], isFailing, hasConflicts } = pr.review ?? {};
  return {
    id: draft.id(pr.key),
    title: pr.title ? labelOf(pr.title, pr.key) : undefined,
    author: pr.author && plain(pr.author),
    draft: pr.isDraft || DRAFT_TITLE.test(pr.title) || isLabelled(pr, DRAFT_LABEL) || undefined,
    waits: waits(draft, pr, issue) || undefined,
    review: decision,
    reviewers: reviewers.length > 0 ? reviewers.map(plain) : undefined,
    failing: isFailing || isLabelled(pr, FAILING_LABEL) || undefined,
    conflicts: hasConflicts || isLabelled(pr, CONFLICT_LABEL) || undefined,
  };
}
