import { type Bump, planBump } from "../bump/bump.ts";
import { CLAUDE_PLUGIN, COPILOT_PLUGIN } from "../manifests/hosts.ts";
import { ask, currentBranch, fields, findRoot, PLAIN_LOG, requireHead } from "../repository/git.ts";
import { findRemote, listPushRefs, type Remote, type RemoteRefs } from "../repository/remote.ts";
import { resolveSkillsDir } from "../skills/folders.ts";
import { type Project, readProject, type Subject } from "../versions/project.ts";
import { editedChangelogs, resolveFile } from "./commit.ts";
import type { Request } from "./request.ts";
import { chooseSubjects, tagsFor } from "./subjects.ts";

/** The facts that every part of a plan starts from. */
export type Context = {
  request: Request;
  root: string;
  head: string;
  branch: string | undefined;
  remote: Remote | undefined;
  refs: RemoteRefs;
  project: Project;
  subjects: Subject[];
  tags: string[];
  bump: Bump;
  /** The files that the user names for the release commit, and the edited changelogs. */
  included: string[];
  /** Once the version is committed: the last commit since that added a manifest, if any, and the one that set it. */
  versionCommits: string[];
};

/** A release of the version that the files have already may bring nothing but the missing manifests. */
function findVersionCommits({ configs, history }: Project, [subject]: Subject[], version: string): string[] {
  const commit = subject?.lead?.committed === version ? history(subject.lead)?.commit : undefined;
  if (!commit || subject?.plugin) return commit ? [commit] : [];
  const options = [
    ...PLAIN_LOG,
    "--first-parent",
    "-m",
    "--no-patch",
    "--diff-filter=A",
    "--max-count=1",
    "--format=%H",
  ];
  const added = ask(configs.root, "log", ...options, `${commit}..HEAD`, "--", CLAUDE_PLUGIN, COPILOT_PLUGIN);
  return [...fields(added, "\n"), commit];
}

/** Reads the repository and asks the remote, changing nothing. */
export function readContext(request: Request, cwd: string): Context {
  const { version, step, dryRun } = request;
  const root = findRoot(cwd);
  const head = requireHead(root);
  const branch = currentBranch(root);
  const project = readProject(root, resolveSkillsDir(root, cwd, request.skillsDir));
  const subjects = chooseSubjects(project, request, head);
  const bump = planBump(project, subjects, {
    version,
    bumpIn: request.bumpIn.map((given) => resolveFile(root, cwd, "--bump-in", given)),
    createsManifests: request.createsManifests && step !== "tag" && (dryRun || step === "bump-only"),
  });
  const remote = findRemote(root, branch, request.remote);
  return {
    request,
    root,
    head,
    branch,
    remote,
    project,
    subjects,
    bump,
    refs: remote ? listPushRefs(root, remote) : { commits: new Map() },
    tags: tagsFor(subjects, version),
    included: [
      ...request.include.map((given) => resolveFile(root, cwd, "--include", given)),
      ...editedChangelogs(root, subjects),
    ],
    versionCommits: findVersionCommits(project, subjects, version),
  };
}
