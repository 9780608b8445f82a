/**
 * Turns issues into a plan for plan-dag-render, with a citation on every edge. It only reads.
 *
 * Imports run one way: sources/ (the outside in, items out) -> plan/ (items in, plan out) -> prose/ (text in,
 * statements out) -> markdown/ (text in, outline out). docs/discover.md is the reference.
 */

import { parseArguments } from "./discover/arguments.ts";
import { DiscoverError, messageOf, unavailable } from "./discover/errors.ts";
import { writeAtomically } from "./discover/output.ts";
import { buildPlan } from "./discover/plan/build.ts";
import { formatPlan } from "./discover/plan/format.ts";
import { formatMentions } from "./discover/plan/mentions.ts";
import { discoverFrom } from "./discover/sources/from.ts";
import { discoverOnline } from "./discover/sources/github/index.ts";
import { readStream } from "./discover/sources/input.ts";
import type { Io } from "./discover/sources/io.ts";

export { parseArguments } from "./discover/arguments.ts";
export type { Item } from "./discover/items.ts";
export { numberInBranch } from "./discover/plan/branches.ts";
export { formatPlan, labelOf, type Plan } from "./discover/plan/format.ts";
export { priorityOf } from "./discover/plan/labels.ts";
export type { Claim, Origin } from "./discover/prose/claims.ts";
export { readProse } from "./discover/prose/document.ts";
export { type Key, parseItemUrl, parseRepo, type Repo } from "./discover/references.ts";
export { buildPlan, readSaved, type Scope, scopeOfSaved, type Tracker, unreadKeys } from "./discover/released.ts";
export type { Request } from "./discover/request.ts";
export { remoteRepo } from "./discover/sources/checkout.ts";
export { rateLimitWait } from "./discover/sources/github/client.ts";
export { endpointOf } from "./discover/sources/hosts.ts";
export type { Io } from "./discover/sources/io.ts";

/** Runs the command, and returns its exit code. */
export async function main(args: string[], io: Io): Promise<number> {
  const log = (line: string) => io.stderr(`${line.replace(/(?!\n)\p{Cc}/gu, " ")}\n`);
  try {
    const options = parseArguments(args, io.env);
    if (typeof options === "string") {
      await io.stdout(options);
      return 0;
    }
    const { tracker, scope } = await (options.from.length > 0
      ? discoverFrom(options, io)
      : discoverOnline(options, io.env, log));
    tracker.viewer = options.me ?? tracker.viewer;
    const { plan, warnings, mentions } = buildPlan(tracker, { ...scope, issuesOnly: options.issuesOnly });
    const text = formatPlan(plan);
    for (const warning of warnings) log(`warning: ${warning}`);
    for (const line of formatMentions(mentions, options.allMentions)) log(line);
    await (options.out ? writeAtomically(options.out, text) : io.stdout(text));
    log(`nodes: ${plan.nodes.length}, edges: ${plan.edges.length}`);
    return 0;
  } catch (error) {
    const failure = error instanceof DiscoverError ? error : unavailable(`unexpected failure: ${messageOf(error)}`);
    log(`plan-dag-discover: ${failure.message}`);
    return failure.exitCode;
  }
}

if (import.meta.main) {
  main(process.argv.slice(2), {
    env: process.env,
    stdin: () => readStream(Bun.stdin.stream(), "stdin"),
    stdout: (text) =>
      new Promise((resolve, reject) => {
        const fail = (error: Error) => reject(unavailable(`cannot write the plan: ${error.message}`));
        process.stdout.once("error", fail).write(text, (error) => (error ? fail(error) : resolve()));
      }),
    stderr: (text) => process.stderr.write(text),
  }).then((code) => {
    process.exitCode = code;
  });
}
