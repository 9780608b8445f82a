/** Reads the items that a plan starts from: those named, those that match a filter, or the branch's. */

import * as v from "valibot";
import { badInput, badUsage, unavailable } from "../../errors.ts";
import { currentKey } from "../../items.ts";
import { numberInBranch } from "../../plan/branches.ts";
import { isClosing } from "../../plan/link.ts";
import { collectLinks } from "../../plan/links.ts";
import { type Key, keyOf } from "../../references.ts";
import { type Filter, hasLabels, isMilestone, nothingMatches, sameWords } from "../../request.ts";
import { clip, listed, MAX_QUOTE, plain } from "../../text.ts";
import { remotesOf, WHAT_TO_PASS } from "../checkout.ts";
import type { Env } from "../io.ts";
import { TokenRefused } from "./client.ts";
import { ownerOf, type Reader } from "./reader.ts";

/** The issues that the branch's pull request closes, or else the one that its name holds. */
export async function issuesOfBranch(reader: Reader, branch: string, env: Env): Promise<Key[]> {
  const { home, tracker, client } = reader;
  // Strangers' forks have branches of the same name.
  const owners = remotesOf(env).map(({ name }) => ownerOf(name));
  const prs = await reader.readPrsFrom(home.name, branch, owners);
  const pr = (prs.findLast(({ state }) => state === "open") ?? prs.findLast(({ state }) => state === "merged"))?.key;
  if (pr) await reader.readItems([pr]);
  const closed = new Set(
    collectLinks(tracker)
      .links.filter((link) => link.from === pr && isClosing(link))
      .map(({ to }) => to),
  );
  const number = numberInBranch(branch);
  if (closed.size === 0 && !number)
    throw badUsage(
      `the branch "${branch}" has no pull request that closes an issue, and no issue number. ${WHAT_TO_PASS}`,
    );
  const keys = closed.size > 0 ? [...closed] : [keyOf(home.name, number ?? 0)];
  client.log(
    `taking ${listed(keys)} from ${closed.size > 0 ? `the branch's pull request, ${pr}` : "the branch's name"}`,
  );
  return keys;
}

/** What the user named must be there: a plan without it would answer another question. */
export async function readNamed({ tracker, readItems, adviceOn, isRefused }: Reader, keys: Key[]): Promise<void> {
  await readItems(keys);
  const missing = keys.filter((key) => tracker.unreadable.has(key));
  const lines = missing.map((key) => `cannot read ${key}: ${tracker.unreadable.get(key)}`).join("\n");
  if (missing.some(isRefused)) throw new TokenRefused(lines);
  for (const key of missing) {
    const advice = await adviceOn(key);
    if (advice) throw unavailable(`${lines}\n${advice}`);
  }
  if (lines) throw badInput(`${lines}\nCheck the number and the repository, and that the token may read it.`);
}

const Milestone = v.object({ number: v.number(), title: v.string() });

async function findMilestone({ home, listMilestones }: Reader, wanted: string): Promise<number> {
  const milestones = (await listMilestones()).filter((node) => v.is(Milestone, node));
  const found =
    milestones.find(({ title }) => sameWords(title, wanted)) ??
    milestones.find((milestone) => isMilestone(milestone, wanted));
  if (found) return found.number;
  const titles = listed(milestones.map(({ title }) => JSON.stringify(clip(plain(title), MAX_QUOTE))));
  throw badInput(`${home.name} has no milestone "${wanted}"; it has ${titles || "none"}`);
}

/** Reads the items that match a filter. */
export async function readMatching(reader: Reader, filter: Filter): Promise<Key[]> {
  const { home, tracker } = reader;
  const milestone = filter.milestone === undefined ? undefined : await findMilestone(reader, filter.milestone);
  const keys = await reader.listMatching(filter.labels, milestone);
  await reader.readItems(keys);
  const matching = keys
    .map((key) => currentKey(tracker, key))
    .filter((key) => tracker.unreadable.has(key) || hasLabels(tracker.items.get(key), filter.labels));
  if (matching.length === 0) throw nothingMatches(filter, home.name);
  return matching;
}
