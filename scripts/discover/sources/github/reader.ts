/** What the walk asks of an API, and what both readers do with an answer. */

import type { Item, Tracker } from "../../items.ts";
import type { Scope } from "../../plan/scope.ts";
import type { Key, Repo } from "../../references.ts";
import type { Client } from "./client.ts";

/** The most that GitHub allows. */
export const PAGE_SIZE = 100;

/** What the walk and its reader share. */
export interface Session {
  client: Client;
  tracker: Tracker;
  home: Repo;
  withPrs: boolean;
}

/** One of GitHub's APIs. It puts what it reads in the session's tracker. */
export interface Reader extends Session {
  /** Afterwards each item is there, or among the unreadable. */
  readItems: (keys: Key[]) => Promise<void>;
  /** What to do about an unreadable item, if the fault is not in what the user asked for. */
  adviceOn: (key: Key) => Promise<string | undefined>;
  /** Whether an item is unreadable because the token was refused, and not because it is missing. */
  isRefused: (key: Key) => boolean;
  /** The home repository's milestones, each with a `number` and a `title`. */
  listMilestones: () => Promise<unknown[]>;
  /** At least the home repository's items that match, oldest first, and issues before pull requests. */
  listMatching: (labels: string[], milestone?: number) => Promise<Key[]>;
  /** The pull requests from a branch of the repository itself, or of these owners' forks, oldest first. */
  readPrsFrom: (repo: string, branch: string, forkOwners: string[]) => Promise<Item[]>;
  /** The home repository's open pull requests that were last updated, once they have come. */
  openPrs: () => Item[];
  /** For an API that gives an item in parts: reads those that matter most to the plan. Tells whether it read any. */
  readParts?: (scope: Scope) => Promise<boolean>;
  /** Says what stays unknown. */
  report: (scope: Scope) => void;
}

export const ownerOf = (repo: string) => repo.slice(0, repo.indexOf("/")).toLowerCase();

export function warnOfGap(tracker: Tracker, whose: string, what: string, reason: string): void {
  tracker.gaps.push(`the plan may be incomplete: not all ${what} of ${whose} could be read (${reason})`);
}

export function warnOfLack(tracker: Tracker, what: string): void {
  tracker.gaps.push(`this server does not offer ${what}; the plan does without them`);
}
