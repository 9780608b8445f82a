import { resolveSkillsDir, SKILLS_DIR_OPTION } from "../collection/skill-folders.ts";
import { type Outcome, parseCommandLine, type Script } from "../common/cli.ts";
import { findRoot } from "../repository/git.ts";
import { analyzeRepository } from "./analysis.ts";
import { reportAnalysis } from "./analysis-report.ts";

const HELP = `Usage: node deploy-analyze.mjs [--skills-dir DIR] [--full] [--json]

Compares HEAD with the last release in the repository of the current folder. Prints the skills,
the commits by type, breaking changes, file statistics, the skills that changed, the recommended
version and a draft changelog. Changes nothing.

It recommends major for a breaking change (type!:, a BREAKING CHANGE: or BREAKING-CHANGE: footer,
a removed or renamed skill), minor for a feat or a first release, and otherwise patch.

  --skills-dir DIR  The folder of skills (default: skills). A root SKILL.md always counts.
  --full            Print every list whole. Without it, lists are cut to keep the output under 8 KB.
  --json            Print one JSON object instead of text.
  -h, --help        Print this help.

Exit codes: 0 done, 1 failed, 2 bad usage.`;

function run(args: string[], cwd: string): Outcome {
  const { values } = parseCommandLine(args, { ...SKILLS_DIR_OPTION, full: { type: "boolean" } });
  const root = findRoot(cwd);
  return reportAnalysis(analyzeRepository(root, resolveSkillsDir(root, cwd, values["skills-dir"])), values);
}

/** deploy-analyze: what has changed since the last release, and which version should come next? */
export const analyze: Script = { help: HELP, run };
