import { type Command, run } from "../common/run.ts";
import { isOtherForge, webUrl } from "../repository/hosting.ts";
import { type Deployment, publishRelease, type Release, type Runner, releaseCommands } from "./github-release.ts";
import { type Push, pushCommand } from "./push.ts";
import type { Surface, SurfaceName } from "./surfaces.ts";

/** The last step of a release: the push, and the deployments that follow it. */
export type Publication = {
  push: Push;
  isPushed: boolean;
  surfaces: Surface[];
  /** The GitHub releases to make, one a tag. */
  releases: Release[];
};

/** How the push and each surface ended, and the commands that were run. */
export type Published = { push: Deployment; surfaces: (Deployment & { name: SurfaceName })[]; commands: Command[] };

/** The commands that `publish` runs when no GitHub release exists yet. */
export function publishCommands({ push, isPushed, releases }: Publication): Command[] {
  return [...(isPushed ? [] : [pushCommand(push)]), ...releases.flatMap(releaseCommands)];
}

function pushRefs({ push, isPushed }: Publication, runGit: Runner): Deployment {
  const { remote, remoteBranch, tags } = push;
  const result = isPushed ? undefined : runGit(pushCommand(push));
  if (result && !result.ok) return { status: "failed", detail: result.reason };
  const { hosted } = remote;
  const link =
    hosted && (isOtherForge(hosted) ? webUrl(hosted) : `${webUrl(hosted)}/tree/${encodeURIComponent(tags[0] ?? "")}`);
  return {
    status: "done",
    detail: `${remoteBranch} and ${tags.join(", ")} ${isPushed ? "were already" : "are"} on ${remote.name}`,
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
    const released =
      name === "github" ? publication.releases.map((release) => publishRelease(release, runIn(cwd))) : [];
    if (released[0]) return released.find(({ status }) => status === "failed") ?? released[0];
    return { status: "done", detail: `the push published ${detail}`, link: push.link };
  };
  return {
    push,
    surfaces: publication.surfaces.map((surface) => ({ name: surface.name, ...deploy(surface) })),
    commands,
  };
}
