import { writeAll } from "../bump/write-files.ts";
import type { Outcome, Script } from "../common/cli.ts";
import { publish } from "../publish/publish.ts";
import { runCommitCommands } from "./commit.ts";
import { reportBump, reportCommit, reportDryRun, reportPush } from "./execute-report.ts";
import { makePlan } from "./plan.ts";
import { parseRequest } from "./request.ts";

const HELP = `Usage: node deploy-execute.mjs VERSION (--dry-run | --bump-only | --commit | --push) [options]

Releases the repository of the current folder as VERSION (1.2.0, 2.0.0-rc.1), one step a run.

Steps, in order:
  --dry-run          Show each file's diff and each git and gh command. Changes nothing.
                     With one of the steps below, show the plan up to that step.
  --bump-only        Write VERSION to every detected manifest, whichever surfaces are selected,
                     and create a missing plugin.json. Writes all the files or none.
  --commit           Commit just those files as "Release vVERSION" and tag vVERSION.
  --push             Push the branch and that tag atomically, then create the GitHub release.
                     After a failure, run it again to finish what is left.

Options:
  --surfaces LIST    Any of github,claude-code,vscode,copilot-cli (default: all detected).
  --notes-file FILE  The GitHub release's notes (default: GitHub generates them).
  --asset FILE       Attach a file to the GitHub release; FILE#LABEL labels it. Repeatable.
  --plugin NAME      Also bump this plugin in a subfolder. Repeatable.
  --skip-deploy      With --push: only push, and create no GitHub release.
  --remote NAME      Push here (default: where \`git push\` goes, else origin).
  --skills-dir DIR   The folder of skills, for a new plugin.json (default: skills).
  --json             Print one JSON object instead of text.
  -h, --help         Print this help.

Example:
  node deploy-execute.mjs 1.2.0 --surfaces github,claude-code --notes-file ../notes.md --dry-run

Exit codes: 0 done, 1 refused or failed, 2 bad usage.`;

function run(args: string[], cwd: string): Outcome {
  const request = parseRequest(args);
  const plan = makePlan(request, cwd);
  if (request.dryRun) return reportDryRun(request, plan);
  if (plan.publication) return reportPush(request, plan, publish(plan.publication, plan.root, cwd, request.skipDeploy));
  if (request.step === "commit") {
    runCommitCommands(plan.root, plan.commit);
    return reportCommit(request, plan);
  }
  writeAll(plan.root, plan.edits);
  return reportBump(request, plan);
}

/** deploy-execute: bump, commit and publish a release, one step a run. */
export const execute: Script = { help: HELP, run };
