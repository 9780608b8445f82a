import { realpathSync } from "node:fs";
import { type Outcome, parseCommandLine, type Script } from "../common/cli.ts";
import { DeployError } from "../common/errors.ts";
import { detectSurfaces } from "../publish/surfaces.ts";
import { currentBranch, findRoot } from "../repository/git.ts";
import { findRemote } from "../repository/remote.ts";
import { resolveSkillsDir, SKILLS_DIR_OPTION } from "../skills/folders.ts";
import { chooseSubject, PLUGIN_OPTION } from "../versions/choice.ts";
import { readProject } from "../versions/project.ts";
import { blocker, type Check, ok } from "./check.ts";
import { checkGit } from "./check-git.ts";
import { checkManifests } from "./check-manifests.ts";
import { checkSkills } from "./check-skills.ts";
import { checkTools } from "./check-tools.ts";
import { reportPreflight } from "./preflight-report.ts";

const HELP = `Usage: node deploy-preflight.mjs [--plugin NAME] [--skills-dir DIR] [--full] [--json]

Checks that the repository of the current folder is ready for a release, and reports every
problem with its mend. Changes nothing.

It checks the branch, the work tree, the upstream, each skill's frontmatter, the manifests and
their versions, the surfaces and their tools.

  --plugin NAME     Check this plugin's skills, version and tags instead of the collection's.
  --skills-dir DIR  The folder of skills (default: where the manifests say, and skills).
  --full            Print every finding. Without it, the text stays under 8 KB.
  --json            Print one JSON object instead of text, with every list whole.
  -h, --help        Print this help.

Exit codes: 0 ready (warnings allowed), 1 blocked, 2 bad usage.`;

/** Runs a step whose refusal is one more blocker, so that the other checks still run. */
function attempt<T>(check: string, checks: Check[], step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof DeployError)) throw error;
    const lines = error.message.split("\n");
    checks.push(blocker(check, lines.slice(0, -1).join(" "), lines.at(-1) ?? ""));
    return undefined;
  }
}

function run(args: string[], cwd: string): Outcome {
  const { values } = parseCommandLine(args, { ...SKILLS_DIR_OPTION, ...PLUGIN_OPTION });
  const checks: Check[] = [];

  const repository = attempt("repository", checks, () => findRoot(cwd));
  const root = repository ?? realpathSync.native(cwd);
  const branch = currentBranch(root);
  const remote = findRemote(root, branch);
  if (repository) checks.push(ok("repository", root), ...checkGit(root, branch, remote));

  const skillsDir = attempt("skills", checks, () => resolveSkillsDir(root, cwd, values["skills-dir"]));
  const project = readProject(root, skillsDir);
  const subject = attempt("plugins", checks, () => chooseSubject(project, values.plugin));
  const found = subject && checkSkills(project, subject);
  const tools = checkTools(root, remote, branch, detectSurfaces(root, remote));
  checks.push(...(found?.checks ?? []), ...(subject ? checkManifests(project, subject) : []), ...tools.checks);
  return reportPreflight(checks, found?.skills ?? [], tools.surfaces, values);
}

/** deploy-preflight: is this repository ready for a release? */
export const preflight: Script = { help: HELP, run };
