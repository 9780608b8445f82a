/** Reads items in batches, following every page and asking for less after a fault. */

import * as v from "valibot";
import { unavailable } from "../../../errors.ts";
import type { Tracker } from "../../../items.ts";
import { type Key, numberOf, repoOf } from "../../../references.ts";
import { dig, isObject, present } from "../../../values.ts";
import { addRecord, briefItems } from "../../records/extract.ts";
import { Full, Text } from "../../records/schema.ts";
import { type GraphError, MAX_TRIES, PAUSE_MS } from "../client.ts";
import { PAGE_SIZE, warnOfGap, warnOfLack } from "../reader.ts";
import { dropExtras, extrasOf } from "./extras.ts";
import { type GraphSession, gaveUp, post, summary } from "./post.ts";
import { BATCH_SIZE, buildQuery, FIELDS, type Job } from "./query.ts";

const Viewer = v.object({ viewer: v.object({ login: v.string() }) });

export const Page = v.object({
  nodes: v.nullish(v.array(v.unknown())),
  pageInfo: v.object({ hasNextPage: v.boolean(), endCursor: Text }),
});

function listIn(record: unknown, name: string): v.InferInput<typeof Page> | undefined {
  const list = FIELDS[name]?.inside ? dig(record, name, "entries") : dig(record, name);
  return v.is(Page, list) ? list : undefined;
}

/** An older Enterprise server refuses the whole query and names each field it lacks. Tells whether any was new. */
function learnLacks({ lacks, tracker }: GraphSession, errors: GraphError[]): boolean {
  const refusals = errors.filter(({ message }) =>
    /doesn't (?:exist|accept)|Cannot query field|Unknown argument/.test(message),
  );
  const named = refusals.flatMap(({ message }) => message.split("Did you mean")[0]?.match(/\w+(?=['"])/g) ?? []);
  const fresh = [...new Set(named)].filter((name) => Object.hasOwn(FIELDS, name) && !lacks.has(name));
  for (const name of fresh) lacks.add(name);
  const lost = fresh.map((name) => FIELDS[name]?.gives).filter(Boolean);
  if (lost.length > 0) warnOfLack(tracker, `${lost.join(", ")} (${fresh.join(", ")})`);
  return fresh.length > 0;
}

/** Errors that asking again will not cure. */
export const isRefusal = ({ type }: GraphError) => /^(?:NOT_FOUND|FORBIDDEN|INSUFFICIENT_SCOPES)$/.test(type ?? "");

export const isForbidden = ({ type }: GraphError) => type === "FORBIDDEN";

/**
 * A fine-grained token without Contents is refused the default branch, and a commit that closed an issue. Both come as
 * null. The usual names stand in for the one, and only `lastClosing` reads the other.
 */
function needsContents({ type, path }: GraphError): boolean {
  const isCloser = path?.[2] === "timelineItems" && path.at(-1) === "closer";
  return type === "FORBIDDEN" && (isCloser || path?.at(-1) === "defaultBranchRef");
}

/** The same job in a smaller request: first with fewer others, then with shorter pages. Nothing once it is hopeless. */
function smaller(job: Job, failedTogether: number): Job | undefined {
  if (failedTogether > 1) return { ...job, batchSize: Math.ceil(failedTogether / 2) };
  return job.tries + 1 < MAX_TRIES
    ? { ...job, batchSize: 1, pageSize: Math.ceil(job.pageSize / 3), tries: job.tries + 1 }
    : undefined;
}

/** Adds one answer to its job, and returns the job that reads on, if any list has more. */
function takePage(tracker: Tracker, job: Job, answer: Record<string, unknown>): Job | undefined {
  const record = job.record ?? answer;
  const cursors = new Map<string, string>();
  for (const [name, { gives }] of Object.entries(FIELDS)) {
    const [page, whole] = [listIn(answer, name), listIn(record, name)];
    if (!page || !whole) continue;
    if (page !== whole) whole.nodes = [...(whole.nodes ?? []), ...(page.nodes ?? [])];
    const { hasNextPage, endCursor } = page.pageInfo;
    const goesOn = hasNextPage && endCursor && endCursor !== job.cursors?.get(name);
    if (goesOn) cursors.set(name, endCursor);
    // Missing sub-issues and blockers are counted, and reported with the plan.
    const hasHoles = (!page.nodes || page.nodes.includes(null)) && name !== "subIssues" && name !== "blockedBy";
    if ((hasNextPage && !goesOn) || hasHoles) warnOfGap(tracker, job.key, gives || name, "GitHub left some out");
  }
  job.record = record;
  return cursors.size > 0 ? { ...job, cursors, tries: 0 } : undefined;
}

/** Takes a job's part of an answer, errors and all. Returns the job that must follow, or else stores the item. */
function settle(tracker: Tracker, job: Job, answer: unknown, errors: GraphError[], host: string): Job | undefined {
  const fieldOf = ({ path }: GraphError) => String(path?.[2] ?? "");
  for (const error of errors) {
    const what = fieldOf(error) in FIELDS ? FIELDS[fieldOf(error)]?.gives || fieldOf(error) : "links";
    if (isObject(answer) || job.record || fieldOf(error) in FIELDS) warnOfGap(tracker, job.key, what, summary([error]));
  }
  if (isObject(answer)) {
    const next = takePage(tracker, job, answer);
    if (next) return next;
  } else {
    // A refused field that may not be null takes its whole item with it, so the item is asked for without it.
    const refused = errors.map(fieldOf).filter((name) => name in FIELDS && !job.without.has(name));
    if (refused.length > 0)
      return { ...job, without: new Set([...job.without, ...refused]), pageSize: PAGE_SIZE, tries: 0 };
    if (job.record && errors.length === 0) warnOfGap(tracker, job.key, "pages", "GitHub sent nothing");
  }
  const parsed = v.safeParse(Full, job.record);
  const item = parsed.success ? addRecord(tracker, parsed.output, { host, name: repoOf(job.key) }) : undefined;
  if (item && repoOf(item.key) !== repoOf(job.key) && numberOf(item.key) === numberOf(job.key)) {
    tracker.renames.set(repoOf(job.key), repoOf(item.key));
  } else if (item?.key !== job.key) tracker.unreadable.set(job.key, item ? `it moved to ${item.key}` : summary(errors));
  return undefined;
}

/** Sends one batch, and returns the jobs that are left of it. */
async function runBatch(session: GraphSession, jobs: Job[]): Promise<Job[]> {
  const { client, tracker } = session;
  // The list goes with the first batch that is answered, unless it may be what keeps failing.
  const listsPrs =
    !session.openPrs && !session.lacks.has("openPrs") && jobs.every(({ tries }) => tries < MAX_TRIES / 2);
  const { query, variables } = buildQuery(jobs, session.lacks, listsPrs ? session.home.name : undefined);
  const answer = await post(session, query, variables);
  if (dropExtras(session, answer)) return jobs;
  const { data } = answer;
  const errors = answer.errors.filter((error) => !data || !(extrasOf(error).length > 0 || needsContents(error)));
  if (v.is(Viewer, data)) tracker.viewer = data.viewer.login;
  if (data && listsPrs) session.openPrs = briefItems(dig(data, "openPrs", "pullRequests", "nodes"), session.home);
  if (!data && learnLacks(session, errors)) return jobs;
  if (!data && errors.some(isRefusal)) throw unavailable(`GitHub refused the query: ${summary(errors)}`);
  const errorsOf = (i: number) =>
    errors.filter(({ path }) => !data || !/^i\d+$/.test(String(path?.[0])) || path?.[0] === `i${i}`);
  const failed = jobs.filter(
    (_, i) => !errorsOf(i).every(isRefusal) || (errorsOf(i).length === 0 && data?.[`i${i}`] === undefined),
  );
  if (failed.length > 0) {
    client.log(`GitHub failed on ${failed.length} of ${jobs.length} (${summary(errors)}); asking for less`);
    if (!data && jobs.length > 1) session.batchSize = Math.ceil(jobs.length / 2);
    if (!data || jobs.length === 1) await Bun.sleep(PAUSE_MS * ((jobs[0]?.tries ?? 0) + 1));
  }
  return present(
    jobs.map((job, i) => {
      const retry = failed.includes(job) ? smaller(job, failed.length) : undefined;
      if (!retry && !data) throw gaveUp(errors);
      if (!retry && failed.includes(job)) session.faulted.add(job.key);
      if (!dig(data, `i${i}`, "item") && errorsOf(i).some(isForbidden)) session.refused.add(job.key);
      return retry ?? settle(tracker, job, dig(data, `i${i}`, "item"), errorsOf(i), session.home.host);
    }),
  );
}

/** Reads items in full, one request at a time as GitHub advises. */
export async function readItems(session: GraphSession, keys: Key[]): Promise<void> {
  const without = new Set(session.withPrs ? [] : ["lastClosing"]);
  const queue = keys.map((key): Job => ({ key, without, pageSize: PAGE_SIZE, batchSize: BATCH_SIZE, tries: 0 }));
  while (queue[0]) {
    const size = Math.min(session.batchSize, queue[0].batchSize);
    const left = await runBatch(session, queue.splice(0, size));
    // Retries go first, so that a dead server is found out soon. Further pages wait to share a request.
    queue.unshift(...left.filter(({ batchSize }) => batchSize < size || batchSize === 1));
    queue.push(...left.filter(({ batchSize }) => batchSize >= size && batchSize > 1));
  }
}
