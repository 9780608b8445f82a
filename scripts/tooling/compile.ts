/** Compiles both programs to one standalone executable, plan-dag-render. Argument: the output folder. */
import { join } from "node:path";
import type { BunPlugin } from "bun";
import manifest from "../../package.json";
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

async function compile(folder: string): Promise<void> {
  const plugin = patches(folder);
  await Bun.build({
    entrypoints: [join(import.meta.dir, "main.ts")],
    compile: {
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

if (import.meta.main) await compile(process.argv[2] ?? ".");
