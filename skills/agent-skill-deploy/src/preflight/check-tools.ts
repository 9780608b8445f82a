import { INSTALL_GH, type Surface } from "../collection/surfaces.ts";
import { run } from "../common/run.ts";
import type { Remote } from "../repository/remote.ts";
import { blocker, type Check, ok, warning } from "./check.ts";

/** A surface, and whether its tool is there to deploy it. */
export type UsableSurface = Surface & { available: boolean };

// `gh auth status` asks the server.
const AUTH_TIMEOUT_MS = 10_000;

function checkLogin(root: string, remote: Remote | undefined): Check {
  const host = remote?.hosted?.host;
  if (!host) {
    const message = "gh is installed, but the remote has no GitHub address to tell it the repository";
    return warning("tools", message, "Set GH_REPO=OWNER/NAME, or leave github out of --surfaces.");
  }
  const status = run(["gh", "auth", "status", "--hostname", host], root, { timeout: AUTH_TIMEOUT_MS });
  if (status.ok) return ok("tools", `gh is installed and logged in to ${host}`);
  const mend = `Run \`gh auth login --hostname ${host}\`, or leave github out of --surfaces.`;
  return warning("tools", `gh could not confirm a login to ${host}`, mend);
}

/** Checks the tool of each detected surface. A missing one rules out only the surface that needs it. */
export function checkTools(root: string, remote: Remote | undefined, detected: Surface[]) {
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
