import { hideCredentials, run } from "../common/run.ts";
import { tryObject } from "../manifests/json-edit.ts";
import { remoteBranchOf } from "../publish/push.ts";
import { INSTALL_GH, type Surface } from "../publish/surfaces.ts";
import { ghHost } from "../repository/hosting.ts";
import type { Remote } from "../repository/remote.ts";
import { blocker, type Check, ok, warning } from "./check.ts";

/** A surface, and whether its tool is there to deploy it. */
export type UsableSurface = Surface & { available: boolean };

// `gh auth status` asks the server.
const AUTH_TIMEOUT_MS = 10_000;

function checkLogin(root: string, remote: Remote | undefined): Check {
  const named = process.env.GH_REPO;
  const host = remote?.hosted?.host ?? (named && ghHost(named));
  if (!host && named) {
    const message = `GH_REPO is ${hideCredentials(named)}, which names no repository`;
    return warning("tools", message, "Write it as OWNER/NAME, or leave github out of --surfaces.");
  }
  if (!host) {
    const message = "gh is installed, but the remote has no GitHub address to tell it the repository";
    return warning("tools", message, "Set GH_REPO=OWNER/NAME, or leave github out of --surfaces.");
  }
  const status = run(["gh", "auth", "status", "--hostname", host], root, { timeout: AUTH_TIMEOUT_MS });
  if (status.ok) return ok("tools", `gh is installed and logged in to ${host}`);
  const mend = `Run \`gh auth login --hostname ${host}\`, or leave github out of --surfaces.`;
  return warning("tools", `gh could not confirm a login to ${host}`, mend);
}

/** Protection may still let this user push, so it is only a warning. gh's failure to tell is none. */
function checkProtection(root: string, remote: Remote | undefined, branch: string | undefined): Check[] {
  if (!remote?.hosted || !branch) return [];
  const { host, path } = remote.hosted;
  const name = remoteBranchOf(root, remote, branch);
  const answer = run(["gh", "api", `repos/${path}/branches/${encodeURIComponent(name)}`, "--hostname", host], root, {
    timeout: AUTH_TIMEOUT_MS,
  });
  if (tryObject(answer.stdout)?.protected !== true) return [];
  return [
    warning(
      "branch",
      `${name} is protected on ${host}`,
      "Unless you may push to it, release with --pull-request in place of --commit.",
    ),
  ];
}

/** Checks the tool of each detected surface. A missing one rules out only the surface that needs it. */
export function checkTools(root: string, remote: Remote | undefined, branch: string | undefined, detected: Surface[]) {
  const needsGh = detected.some((surface) => surface.name === "github" && surface.detected);
  const hasGh = needsGh && run(["gh", "--version"], root).ok;
  const surfaces = detected.map((surface): UsableSurface => {
    const isRuledOut = surface.name === "github" && needsGh && !hasGh;
    return isRuledOut
      ? { ...surface, available: false, detail: "gh is not installed" }
      : { ...surface, available: surface.detected };
  });

  const checks: Check[] = [];
  if (hasGh) checks.push(checkLogin(root, remote));
  else if (needsGh)
    checks.push(warning("tools", "gh is not installed, which rules out the github surface", INSTALL_GH));
  if (checks[0]?.status === "ok") checks.push(...checkProtection(root, remote, branch));
  const names = surfaces.filter(({ available }) => available).map(({ name }) => name);
  checks.push(
    names.length > 0
      ? ok("surfaces", names.join(", "))
      : blocker(
          "surfaces",
          "there is no surface to release to",
          "Add a GitHub remote and gh, a .claude-plugin/plugin.json or a package.json.",
        ),
  );
  return { surfaces, checks };
}
