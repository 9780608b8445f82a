import { execFileSync } from "node:child_process";
import { cpSync, existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { CHECKOUT } from "./sandbox.ts";

/** Copies the files of this checkout that git does not ignore. */
export function copyCheckout(to: string): void {
  const list = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  const files = execFileSync("git", list, { cwd: CHECKOUT, encoding: "utf8" }).split("\0");
  for (const file of files.filter((path) => path && existsSync(join(CHECKOUT, path)))) {
    cpSync(join(CHECKOUT, file), join(to, file), { verbatimSymlinks: true });
  }
}

/** Lends this checkout's packages to a copy of it. */
export function linkPackages(to: string): void {
  symlinkSync(join(CHECKOUT, "node_modules"), join(to, "node_modules"));
}
