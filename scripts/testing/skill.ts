/** Copies of the skill, as an install leaves them. */
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./command.ts";

/** An unbuilt copy under `parent`, in a path that a shell would trip on. It borrows this checkout's packages. */
export function skillCopy(parent, { packages = true } = {}) {
  const skill = join(parent, "Jo's skills/plan dag");
  for (const entry of ["SKILL.md", "scripts", "fixtures", "package.json", "package-lock.json", "bunfig.toml"]) {
    cpSync(join(ROOT, entry), join(skill, entry), { recursive: true });
  }
  if (packages) symlinkSync(join(ROOT, "node_modules"), join(skill, "node_modules"));
  return skill;
}
