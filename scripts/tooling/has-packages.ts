/** Exits 0 if node_modules holds the versions that package.json pins. Argument: `production` or `all`. */
import manifest from "../../package.json";

async function installedVersion(name: string): Promise<string | undefined> {
  const file = Bun.file(new URL(`../../node_modules/${name}/package.json`, import.meta.url));
  return (await file.exists()) ? (await file.json()).version : undefined;
}

if (import.meta.main) {
  const pins = { ...manifest.dependencies, ...(process.argv[2] === "all" ? manifest.devDependencies : {}) };
  for (const [name, version] of Object.entries(pins)) {
    if ((await installedVersion(name)) !== version) process.exit(1);
  }
}
