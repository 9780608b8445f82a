import { realpathSync } from "node:fs";
import { readConfigs } from "../collection/configs.ts";
import { resolveSkillsDir, SKILLS_DIR_OPTION } from "../collection/skill-folders.ts";
import { readSkills } from "../collection/skills.ts";
import { detectSurfaces } from "../collection/surfaces.ts";
import { type Outcome, parseCommandLine, type Script } from "../common/cli.ts";
import { DeployError } from "../common/errors.ts";
import { count, paragraphs, section } from "../common/text.ts";
import { currentBranch, findRoot } from "../repository/git.ts";
import { findRemote } from "../repository/remote.ts";
import { blocker, type Check, ok } from "./check.ts";
import { checkGit } from "./check-git.ts";
import { checkManifests } from "./check-manifests.ts";
import { checkSkills } from "./check-skills.ts";
import { checkTools, type UsableSurface } from "./check-tools.ts";

const HELP = `Usage: node deploy-preflight.mjs [--skills-dir DIR] [--json]

Checks that the repository of the current folder is ready for a release, and reports every
problem with its mend. Changes nothing.

It checks the branch, the work tree, the upstream, each skill's frontmatter, the manifests and
their versions, the surfaces and their tools.

  --skills-dir DIR  The folder of skills (default: skills). A root SKILL.md always counts.
  --json            Print one JSON object instead of text.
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

function formatCheck({ check, status, message, mend }: Check): string {
  const label = status === "ok" ? status : status.toUpperCase();
  return `${label.padEnd(8)} ${check}: ${message}${mend ? `\n${" ".repeat(8)} Mend: ${mend}` : ""}`;
}

function formatSurface({ name, detected, available, detail }: UsableSurface): string {
  const absence = detected ? "ruled out" : "not detected";
  return `${name.padEnd(12)} ${available ? "available" : absence} (${detail})`;
}

function formatVerdict(checks: Check[]): string {
  const total = (wanted: Check["status"]) => checks.filter(({ status }) => status === wanted).length;
  const warnings = count(total("warning"), "warning");
  if (total("blocker") === 0) return `Preflight passed, with ${warnings}.`;
  return `Preflight failed: ${count(total("blocker"), "blocker")}, ${warnings}.`;
}

function run(args: string[], cwd: string): Outcome {
  const { values } = parseCommandLine(args, SKILLS_DIR_OPTION);
  const checks: Check[] = [];

  const repository = attempt("repository", checks, () => findRoot(cwd));
  const root = repository ?? realpathSync.native(cwd);
  const branch = currentBranch(root);
  const remote = findRemote(root, branch);
  if (repository) checks.push(ok("repository", root), ...checkGit(root, branch, remote));

  const skillsDir = attempt("skills", checks, () => resolveSkillsDir(root, cwd, values["skills-dir"]));
  const skills = skillsDir ? readSkills(root, skillsDir) : [];
  if (skillsDir) checks.push(...checkSkills(root, skillsDir, skills));

  const { surfaces, checks: toolChecks } = checkTools(root, remote, detectSurfaces(root, remote));
  checks.push(...checkManifests(root, readConfigs(root)), ...toolChecks);

  return {
    ok: checks.every(({ status }) => status !== "blocker"),
    text: paragraphs(
      checks.map(formatCheck).join("\n"),
      section("Surfaces", surfaces.map(formatSurface)),
      formatVerdict(checks),
    ),
    data: { checks, skills: skills.map(({ name, folder }) => ({ name, folder })), surfaces },
  };
}

/** deploy-preflight: is this repository ready for a release? */
export const preflight: Script = { help: HELP, run };
