import { writeAll } from "../bump/write-files.ts";
import type { Outcome, Script } from "../common/cli.ts";
import { publish } from "../publish/publish.ts";
import { propose } from "../publish/pull-request.ts";
import { runLocalCommands } from "./commit.ts";
import { reportBump, reportCommit, reportDryRun, reportProposal, reportPush } from "./execute-report.ts";
import { makePlan } from "./plan.ts";
import { parseRequest } from "./request.ts";

const HELP = `Usage: node deploy-execute.mjs VERSION (--dry-run | --bump-only | --commit | --push) [options]

Releases the repository of the current folder as VERSION (1.2.0, 2.0.0-rc.1), one step a run.
The tag has the form of the repository's earlier ones; the first is vVERSION.

Steps, in order:
  --dry-run           Show each file's diff and each git and gh command. Changes nothing.
                      With one of the steps below, show the plan up to that step.
  --bump-only         Write VERSION to every file that keeps the version, whichever surfaces are
                      selected, and create a missing plugin.json. Writes all the files or none,
                      and names the files that still have the old version.
  --commit            Commit those files and an edited changelog, and tag. With nothing to commit,
                      tag HEAD.
  --push              Push the branch and that tag atomically, then create the GitHub release.
                      After a failure, run it again to finish what is left.

For a protected branch, in place of --commit:
  --pull-request      Commit on a new branch, push it and open a pull request. Makes no tag.
  --tag               After the merge and a pull: tag the commit that brought VERSION. Then --push.

Options:
  --plugin NAME       Release this plugin, with its own tag, and leave the root's version alone.
                      Repeatable. A dot stands for the root.
  --bump-in FILE      Also replace the old version in this file. Repeatable.
  --no-new-manifests  Create no missing plugin.json.
  --include FILE      Also commit this file or folder. Repeatable.
  -m, --message TEXT  The commit message (default: "Release TAG").
  --surfaces LIST     Any of github,claude-code,vscode,copilot-cli (default: all detected).
  --notes-file FILE   The GitHub release's notes (default: GitHub generates them).
  --asset FILE        Attach a file to the GitHub release; FILE#LABEL labels it. Repeatable.
  --skip-deploy       Only push: create no GitHub release, and open no pull request.
  --remote NAME       Push here (default: where \`git push\` goes, else origin).
  --skills-dir DIR    The folder of skills, for a new plugin.json.
  --full              Print every diff and list whole. Without it, the text stays under 8 KB.
  --json              Print one JSON object instead of text, with every diff and list whole.
  -h, --help          Print this help.

Example:
  node deploy-execute.mjs 1.2.0 --surfaces github,claude-code --notes-file ../notes.md --dry-run

Exit codes: 0 done, 1 refused or failed, 2 bad usage.`;

function run(args: string[], cwd: string): Outcome {
  const request = parseRequest(args);
  const plan = makePlan(request, cwd);
  if (request.dryRun) return reportDryRun(request, plan);
  if (plan.publication) return reportPush(request, plan, publish(plan.publication, plan.root, cwd, request.skipDeploy));
  if (request.step === "bump-only") {
    writeAll(plan.root, plan.edits);
    return reportBump(request, plan);
  }
  runLocalCommands(plan.root, plan.local, request.step);
  if (plan.proposal) return reportProposal(request, plan, plan.proposal, propose(plan.proposal, plan.root, cwd));
  return reportCommit(request, plan);
}

/** deploy-execute: bump, commit and publish a release, one step a run. */
export const execute: Script = { help: HELP, run };
