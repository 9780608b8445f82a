import { type Bump, planBump } from "../bump/bump.ts";
import { currentBranch, findRoot, requireHead } from "../repository/git.ts";
import { findRemote, listPushRefs, type Remote, type RemoteRefs } from "../repository/remote.ts";
import { resolveSkillsDir } from "../skills/folders.ts";
import { readProject, type Subject } from "../versions/project.ts";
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
  subjects: Subject[];
  tags: string[];
  bump: Bump;
  /** The files that the user names for the release commit, and the edited changelogs. */
  included: string[];
  /** The commit that set this version, if it is committed. */
  versionCommit: string | undefined;
};

/** Reads the repository and asks the remote, changing nothing. */
export function readContext(request: Request, cwd: string): Context {
  const { version, step, dryRun } = request;
  const root = findRoot(cwd);
  const head = requireHead(root);
  const branch = currentBranch(root);
  const project = readProject(root, resolveSkillsDir(root, cwd, request.skillsDir));
  const subjects = chooseSubjects(project, request, head);
  const lead = subjects[0]?.lead;
  const isCommitted = lead?.committed === version;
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
    subjects,
    bump,
    refs: remote ? listPushRefs(root, remote) : { commits: new Map() },
    tags: tagsFor(subjects, version),
    included: [
      ...request.include.map((given) => resolveFile(root, cwd, "--include", given)),
      ...editedChangelogs(root, subjects),
    ],
    versionCommit: isCommitted ? project.history(lead)?.commit : undefined,
  };
}
