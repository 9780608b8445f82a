/** Exits 0 if node_modules holds the versions that package.json pins. Argument: `production` or `all`. */
import { join } from "node:path";
import manifest from "../../package.json";

/** The version of a package in a folder's node_modules, if it is there. */
export async function installedVersion(folder: string, name: string): Promise<string | undefined> {
  const file = Bun.file(join(folder, "node_modules", name, "package.json"));
  return (await file.exists()) ? (await file.json()).version : undefined;
}

if (import.meta.main) {
  const pins = { ...manifest.dependencies, ...(process.argv[2] === "all" ? manifest.devDependencies : {}) };
  for (const [name, version] of Object.entries(pins)) {
    if ((await installedVersion(join(import.meta.dir, "../.."), name)) !== version) process.exit(1);
  }
}
