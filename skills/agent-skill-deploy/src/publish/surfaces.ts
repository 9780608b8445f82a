import { existsSync } from "node:fs";
import { join } from "node:path";
import { CLAUDE_MARKETPLACE, CLAUDE_PLUGIN, COPILOT_MARKETPLACE, COPILOT_PLUGIN, PACKAGE } from "../manifests/hosts.ts";
import { isOtherForge } from "../repository/hosting.ts";
import type { Remote } from "../repository/remote.ts";

/** The places that a collection can be released to. */
export const SURFACES = ["github", "claude-code", "vscode", "copilot-cli"] as const;

/** One of SURFACES. */
export type SurfaceName = (typeof SURFACES)[number];

/** Whether a repository has a surface. `detail` says what shows it, or what is lacking. */
export type Surface = { name: SurfaceName; detected: boolean; detail: string };

/** How to get gh. */
export const INSTALL_GH =
  "Install it from https://cli.github.com (`brew install gh`, `winget install GitHub.cli` or `apt install gh`), " +
  "then run `gh auth login`.";

// Any one of a surface's files is enough.
const SURFACE_FILES = {
  "claude-code": [CLAUDE_PLUGIN, CLAUDE_MARKETPLACE],
  vscode: [PACKAGE],
  "copilot-cli": [PACKAGE, COPILOT_PLUGIN, COPILOT_MARKETPLACE],
};

function detectGithub(remote: Remote | undefined): Omit<Surface, "name"> {
  if (!remote) return { detected: false, detail: "no git remote" };
  const { name, hosted } = remote;
  if (!hosted) return { detected: true, detail: `remote ${name}` };
  const where = `${hosted.host}/${hosted.path}`;
  if (isOtherForge(hosted)) return { detected: false, detail: `remote ${name} is ${where}, which is not GitHub` };
  return { detected: true, detail: `remote ${name}, ${where}` };
}

/** Looks for every surface. `planned` are files that the release will have created by the time it is pushed. */
export function detectSurfaces(root: string, remote: Remote | undefined, planned: string[] = []): Surface[] {
  return SURFACES.map((name) => {
    if (name === "github") return { name, ...detectGithub(remote) };
    const found = SURFACE_FILES[name].filter((path) => planned.includes(path) || existsSync(join(root, path)));
    const detected = found.length > 0;
    return { name, detected, detail: detected ? found.join(", ") : `no ${SURFACE_FILES[name].join(" or ")}` };
  });
}
