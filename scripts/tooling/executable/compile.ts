/**
 * Compiles both programs to one standalone executable, plan-dag-render. Arguments: the output folder and, to build for
 * another platform, its name, such as darwin-arm64. node_modules must then hold that platform's packages.
 */
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { BunPlugin } from "bun";
import manifest from "../../../package.json";
import { patches } from "./patches.ts";

/** main.ts loads one of the two scripts, which must then run as if it were the entry. */
const scriptsAsEntries: BunPlugin = {
  name: "scripts as entries",
  setup(build): void {
    build.onLoad({ filter: /[\\/]scripts[\\/]plan-dag-(render|discover)\.ts$/ }, async ({ path }) => ({
      loader: "ts",
      contents: (await Bun.file(path).text()).replaceAll("import.meta.main", "true"),
    }));
  },
};

/** npm passes over an optional package that it cannot download, and the runtime and Skia are two of those. */
export function crossTarget(platform: string, packages: string): Bun.CompileBuildOptions {
  const program = platform.startsWith("windows") ? "bun.exe" : "bun";
  const executablePath = join(packages, `@oven/bun-${platform.replace("arm64", "aarch64")}/bin`, program);
  if (!existsSync(executablePath)) throw new Error(`Bun for ${platform} is not installed`);
  const skia = `canvas-${platform.replace("windows", "win32")}`;
  if (!readdirSync(join(packages, "@napi-rs")).some((name) => name.startsWith(skia))) {
    throw new Error(`Skia for ${platform} is not installed`);
  }
  return { target: `bun-${platform}` as Bun.Build.CompileTarget, executablePath };
}

async function compile(folder: string, platform?: string): Promise<void> {
  const plugin = patches(folder);
  await Bun.build({
    entrypoints: [join(import.meta.dir, "main.ts")],
    compile: {
      ...(platform && crossTarget(platform, join(import.meta.dir, "../../../node_modules"))),
      outfile: join(folder, "plan-dag-render"),
      // A company's proxy or Enterprise server has its certificate authority in the system's store.
      execArgv: ["--use-system-ca"],
      // The current directory is someone else's repository: nothing in it may configure or preload this program.
      autoloadDotenv: false,
      autoloadBunfig: false,
      autoloadTsconfig: false,
      autoloadPackageJson: false,
    },
    bytecode: true,
    minify: true,
    define: { "process.env.PLAN_DAG_VERSION": JSON.stringify(manifest.version) },
    // Playwright names these but does not ship them, and Chromium over CDP never loads them.
    external: ["electron", "chromium-bidi"],
    plugins: [scriptsAsEntries, plugin],
  });
  plugin.assertApplied();
}

if (import.meta.main) await compile(process.argv[2] ?? ".", process.argv[3]);
