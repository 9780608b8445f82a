import { type Outcome, parseCommandLine, type Script } from "../common/cli.ts";
import { findRoot } from "../repository/git.ts";
import { resolveSkillsDir, SKILLS_DIR_OPTION } from "../skills/folders.ts";
import { chooseSubject, PLUGIN_OPTION } from "../versions/choice.ts";
import { readProject } from "../versions/project.ts";
import { analyzeSubject } from "./analysis.ts";
import { reportAnalysis } from "./analysis-report.ts";

const HELP = `Usage: node deploy-analyze.mjs [--plugin NAME] [--skills-dir DIR] [--full] [--json]

Compares HEAD with the last release in the repository of the current folder. Prints the skills,
the commits by type, breaking changes, file statistics, the skills that changed, the recommended
version and a draft changelog; where there are several plugins, also those that changed. The last
release is a tag or, without one, the commit that last changed the version. Changes nothing.

It recommends major for a breaking change (type!:, a BREAKING CHANGE: or BREAKING-CHANGE: footer,
a removed or renamed skill), minor for a feat, an added skill or a first release, else patch.

  --plugin NAME     Only this plugin: its own version, commits and tags.
  --skills-dir DIR  The folder of skills (default: where the manifests say, and skills).
  --full            Print every list whole. Without it, lists are cut to keep the output under 8 KB.
  --json            Print one JSON object instead of text.
  -h, --help        Print this help.

Exit codes: 0 done, 1 failed, 2 bad usage.`;

function run(args: string[], cwd: string): Outcome {
  const { values } = parseCommandLine(args, { ...SKILLS_DIR_OPTION, ...PLUGIN_OPTION });
  const root = findRoot(cwd);
  const project = readProject(root, resolveSkillsDir(root, cwd, values["skills-dir"]));
  return reportAnalysis(analyzeSubject(project, chooseSubject(project, values.plugin)), values);
}

/** deploy-analyze: what has changed since the last release, and which version should come next? */
export const analyze: Script = { help: HELP, run };
