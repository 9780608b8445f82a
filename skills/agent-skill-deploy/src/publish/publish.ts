import type { Surface, SurfaceName } from "../collection/surfaces.ts";
import { type Command, run } from "../common/run.ts";
import type { Publication } from "../execute/plan.ts";
import { isOtherForge, webUrl } from "../repository/hosting.ts";
import { type Deployment, publishRelease, type Runner, releaseCommands } from "./github-release.ts";
import { pushCommand } from "./push.ts";

/** How the push and each surface ended, and the commands that were run. */
export type Published = { push: Deployment; surfaces: (Deployment & { name: SurfaceName })[]; commands: Command[] };

/** The commands that `publish` runs when no GitHub release exists yet. */
export function publishCommands({ push, isPushed, release }: Publication): Command[] {
  return [...(isPushed ? [] : [pushCommand(push)]), ...(release ? releaseCommands(release) : [])];
}

function pushRefs({ push, isPushed }: Publication, runGit: Runner): Deployment {
  const { remote, remoteBranch, tag } = push;
  const result = isPushed ? undefined : runGit(pushCommand(push));
  if (result && !result.ok) return { status: "failed", detail: result.reason };
  const { hosted } = remote;
  const link = hosted && (isOtherForge(hosted) ? webUrl(hosted) : `${webUrl(hosted)}/tree/${encodeURIComponent(tag)}`);
  return {
    status: "done",
    detail: `${remoteBranch} and ${tag} ${isPushed ? "were already" : "are"} on ${remote.name}`,
    link,
  };
}

/** Pushes once, then deploys each surface whatever becomes of the others. gh runs in `cwd`, where paths were typed. */
export function publish(publication: Publication, root: string, cwd: string, skipDeploy: boolean): Published {
  const commands: Command[] = [];
  const runIn = (folder: string) => (command: Command) => {
    commands.push(command);
    return run(command, folder);
  };
  const push = pushRefs(publication, runIn(root));

  const deploy = ({ name, detected, detail }: Surface): Deployment => {
    if (push.status === "failed") return { status: "failed", detail: "the push failed" };
    if (name === "github" && skipDeploy) return { status: "skipped", detail: "--skip-deploy" };
    if (!detected) return { status: skipDeploy ? "skipped" : "failed", detail: `not detected: ${detail}` };
    if (name === "github" && publication.release) return publishRelease(publication.release, runIn(cwd));
    return { status: "done", detail: `the push published ${detail}`, link: push.link };
  };
  return {
    push,
    surfaces: publication.surfaces.map((surface) => ({ name: surface.name, ...deploy(surface) })),
    commands,
  };
}
