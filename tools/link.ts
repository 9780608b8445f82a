/**
 * Links the development tools into the root's node_modules, so that tests import and run them like any other package.
 * They are installed here because a plugin install runs `npm ci` at the root. Exits 1 if one needs installing.
 */
import { copyFileSync, mkdirSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { installedVersion } from "../scripts/tooling/has-packages.ts";
import manifest from "./package.json";

const ROOT = dirname(import.meta.dir);

/** Windows lets only an administrator make symbolic links. Anyone can make a junction, which elsewhere is a link. */
function link(entry: string): void {
  const path = join(ROOT, "node_modules", entry);
  mkdirSync(dirname(path), { recursive: true });
  rmSync(path, { recursive: true, force: true });
  symlinkSync(relative(dirname(path), join(import.meta.dir, "node_modules", entry)), path, "junction");
}

/** On Windows a command is a few small files that name its package by a relative path, so copies of them work. */
function linkCommand(command: string): void {
  if (process.platform !== "win32") {
    link(join(".bin", command));
    return;
  }
  const shims = join(import.meta.dir, "node_modules/.bin");
  for (const name of readdirSync(shims).filter((name) => name.split(".")[0] === command)) {
    copyFileSync(join(shims, name), join(ROOT, "node_modules/.bin", name));
  }
}

for (const [name, version] of Object.entries(manifest.devDependencies)) {
  if ((await installedVersion(ROOT, name)) === version) continue;
  if ((await installedVersion(import.meta.dir, name)) !== version) process.exit(1);
  const { bin = {} } = await Bun.file(join(import.meta.dir, "node_modules", name, "package.json")).json();
  for (const command of Object.keys(bin)) linkCommand(command);
  link(name);
}
