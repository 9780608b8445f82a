/** The hosts that gh is logged in to. Its settings name them even where its keychain is out of reach. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isObject } from "../values.ts";
import type { Env } from "./io.ts";

/** gh's own order. */
function configFolder({ GH_CONFIG_DIR, XDG_CONFIG_HOME, APPDATA, HOME }: Env): string | undefined {
  if (GH_CONFIG_DIR) return GH_CONFIG_DIR;
  if (XDG_CONFIG_HOME) return join(XDG_CONFIG_HOME, "gh");
  if (APPDATA && process.platform === "win32") return join(APPDATA, "GitHub CLI");
  return HOME && join(HOME, ".config", "gh");
}

export function loggedInHosts(env: Env): string[] {
  const folder = configFolder(env);
  try {
    const hosts = folder && Bun.YAML.parse(readFileSync(join(folder, "hosts.yml"), "utf8"));
    return isObject(hosts) ? Object.keys(hosts).map((host) => host.toLowerCase()) : [];
  } catch {
    return [];
  }
}
