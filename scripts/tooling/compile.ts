/** Compiles scripts to standalone executables. Arguments: the output folder, then the program names. */
import { join } from "node:path";
import manifest from "../../package.json";
import { patches } from "./patches.ts";

async function compile(program: string, folder: string): Promise<void> {
  const plugin = patches(folder);
  await Bun.build({
    entrypoints: [join(import.meta.dir, "..", `${program}.ts`)],
    compile: {
      outfile: join(folder, program),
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
    plugins: [plugin],
  });
  if (program === "plan-dag-render") plugin.assertApplied();
}

if (import.meta.main) {
  const [folder = ".", ...programs] = process.argv.slice(2);
  for (const program of programs) await compile(program, folder);
}
