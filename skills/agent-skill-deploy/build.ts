// Builds scripts/: one bundle of src/, and three entries.
// With --check it writes nothing, and fails when they are stale.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";

const SCRIPTS = ["preflight", "analyze", "execute"];
const SHARED = "shared.mjs";
const REBUILD = "bun skills/agent-skill-deploy/build.ts";
const BANNER = `// @generated from ../src by \`${REBUILD}\`. Do not edit.`;

// Bun heads each module with its path from the current folder, which differs from machine to machine.
const LIBRARY_COMMENT = /^\/\/ (?:.*\/)?node_modules\/((?:@[^/]+\/)?[^/]+)(\/.*)$/gm;
const SOURCE_COMMENT = /^\/\/ (?:.*\/)?src\/(.+\.ts)$/gm;

function licenceNotice(library: string): string {
  const folder = join(import.meta.dir, "../../node_modules", library);
  const { version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (!file) throw new Error(`${library} has no licence file to carry into the bundle`);
  const lines = `${library} ${version} (${license})\n\n${readFileSync(join(folder, file), "utf8").trim()}`.split(
    /\r?\n/,
  );
  return lines.map((line) => `// ${line}`.trimEnd()).join("\n");
}

async function bundle(): Promise<string> {
  const { outputs } = await Bun.build({
    entrypoints: [join(import.meta.dir, "src/mod.ts")],
    target: "node",
    format: "esm",
  });
  const code = (await outputs[0]?.text()) ?? "";
  const libraries = new Set([...code.matchAll(LIBRARY_COMMENT)].map(([, library = ""]) => library));
  return [
    BANNER,
    code.replace(LIBRARY_COMMENT, "// $1$2").replace(SOURCE_COMMENT, "// src/$1").trimEnd(),
    "// Licences of the libraries bundled above",
    ...[...libraries].sort().map(licenceNotice),
  ]
    .join("\n\n")
    .concat("\n");
}

function entry(script: string): string {
  return `#!/usr/bin/env node\n${BANNER}\nimport { ${script}, main } from "./${SHARED}";\n\nmain(${script});\n`;
}

async function build(checkOnly: boolean): Promise<string[]> {
  const stale: string[] = [];
  const files = [
    { name: SHARED, text: await bundle(), mode: 0o644 },
    ...SCRIPTS.map((script) => ({ name: `deploy-${script}.mjs`, text: entry(script), mode: 0o755 })),
  ];
  for (const { name, text, mode } of files) {
    const path = join(import.meta.dir, "scripts", name);
    if (existsSync(path) && readFileSync(path, "utf8") === text) continue;
    stale.push(name);
    if (checkOnly) continue;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { mode });
  }
  return stale;
}

if (import.meta.main) {
  const { check = false } = parseArgs({ options: { check: { type: "boolean" } } }).values;
  const stale = await build(check);
  if (check && stale.length > 0) {
    console.error(`Stale bundles: ${stale.join(", ")}. Run \`${REBUILD}\` and commit the result.`);
    process.exitCode = 1;
  } else {
    console.log(stale.length > 0 ? `Wrote ${stale.join(", ")}.` : "The bundles are fresh.");
  }
}
