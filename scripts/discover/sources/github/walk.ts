/** Reads on from the named items until the plan is whole. */

import { badInput, badUsage, unavailable } from "../../errors.ts";
import { isClosing } from "../../plan/link.ts";
import { collectLinks } from "../../plan/links.ts";
import { type Scope, survey, unreadKeys } from "../../plan/scope.ts";
import { stackBase } from "../../plan/stacks.ts";
import { type Key, keyOf } from "../../references.ts";
import { listed } from "../../text.ts";
import { present } from "../../values.ts";
import { numberInBranch, remotesOf, WHAT_TO_PASS } from "../checkout.ts";
import type { Env } from "../io.ts";
import { readItems, type Session } from "./batches.ts";
import { readPrsFrom } from "./lists.ts";

/** Looks for the pull request under each stacked one whose base is not yet known. Tells whether it looked. */
async function readStackBases(session: Session, scope: Scope, asked: Set<string>): Promise<boolean> {
  const { tracker } = session;
  const { links, members } = survey(tracker, scope, collectLinks(tracker).links);
  const stacked = new Set(links.filter(({ kind }) => kind === "stack").map(({ to }) => to));
  const before = asked.size;
  for (const item of present([...members].filter((key) => !stacked.has(key)).map((key) => tracker.items.get(key)))) {
    const base = item.state === "open" && stackBase(item);
    if (!base || asked.has(`${item.repo.name} ${base}`)) continue;
    asked.add(`${item.repo.name} ${base}`);
    await readPrsFrom(session, item.repo.name, base);
  }
  return asked.size > before;
}

/** Reads level after level until the scope and its prerequisites are all there. */
export async function walk(session: Session, scope: Scope): Promise<void> {
  const askedBranches = new Set<string>();
  for (;;) {
    const keys = unreadKeys(session.tracker, scope);
    if (keys.length === 0 && !(await readStackBases(session, scope, askedBranches))) return;
    if (keys.length > 0) session.client.log(`reading ${keys.length} more`);
    await readItems(session, keys);
  }
}

/** The issues that the branch's pull request closes, or else the one that its name holds. */
export async function issuesOfBranch(session: Session, branch: string, env: Env): Promise<Key[]> {
  const { home, tracker, client } = session;
  // Strangers' forks have branches of the same name.
  const owners = remotesOf(env).map(({ name }) => name.split("/")[0]?.toLowerCase());
  const prs = (await readPrsFrom(session, home.name, branch)).filter(
    ({ item, owner }) => !item.branch.isFork || owners.includes(owner),
  );
  const pr = (prs.findLast(({ item }) => item.state === "open") ?? prs.findLast(({ item }) => item.state === "merged"))
    ?.item.key;
  if (pr) await readItems(session, [pr]);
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
export async function readNamed(session: Session, keys: Key[]): Promise<void> {
  const { tracker, faulted } = session;
  await readItems(session, keys);
  const missing = keys.filter((key) => tracker.unreadable.has(key));
  const lines = missing.map((key) => `cannot read ${key}: ${tracker.unreadable.get(key)}`).join("\n");
  if (missing.some((key) => faulted.has(key))) throw unavailable(`${lines}\nThe fault is GitHub's; try again later.`);
  if (lines) throw badInput(`${lines}\nCheck the number and the repository, and that the token may read it.`);
}
