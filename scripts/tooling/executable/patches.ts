/** Build-time changes to packages. Each fails the build when it no longer applies. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { BunPlugin } from "bun";

function replaceOnce(source: string, pattern: RegExp, replacement: string): string {
  const found = source.match(new RegExp(pattern, "g"))?.length ?? 0;
  if (found !== 1) throw new Error(`build patch: expected one match of ${pattern}, found ${found}`);
  return source.replace(pattern, () => replacement);
}

/**
 * Playwright requires two JSON files by a computed path, which a compiled program would look up on the build
 * machine. Static requires get them bundled.
 */
export function bundlePlaywrightJson(source: string): string {
  return ["package", "browsers"].reduce(
    (patched, name) =>
      replaceOnce(
        patched,
        new RegExp(String.raw`require\(\w+\.default\.join\(packageRoot, "${name}\.json"\)\)`),
        `require("../${name}.json")`,
      ),
    source,
  );
}

/** Importing Playwright sets up its command line, MCP server and tools as well. The renderer needs only its API. */
function startOnlyPlaywrightApi(source: string): string {
  return replaceOnce(source, /(?<=\n)init_coreBundle\(\);/, "init_inprocess();");
}

/**
 * Stands in for Playwright's 3 MB of third-party helpers, which take half its import time. Driving a page over CDP
 * touches only these two: the debug logger, and a zip reader that is wrapped on import and never called.
 */
const PLAYWRIGHT_HELPERS = `module.exports = {
  debug: Object.assign(() => () => {}, { enabled: () => false }),
  yauzl: { open() {} },
};`;

/** The call that unpacks Graphviz, in `return wasm ??= decompress(decode(text)), load({ wasmBinary: ...`. */
const UNPACK_CALL = /(?<=\?\?=)[\w$]+\([\w$]+\([\w$]+\)\)(?=,[\w$]+\(\{wasmBinary:)/;

/** Graphviz ships its WebAssembly as compressed text and unpacks it in JavaScript on each start. Do that once, here. */
export async function embedUnpackedGraphviz(source: string, scratch: string): Promise<string> {
  const patched = replaceOnce(source, UNPACK_CALL, "readEmbedded(embeddedWasm)");
  const unpacker = join(scratch, "unpack-graphviz.mjs");
  const wasm = join(scratch, "graphviz.wasm");
  await Bun.write(unpacker, `${source}\nexport const unpacked = ${source.match(UNPACK_CALL)?.[0]};`);
  await Bun.write(wasm, (await import(unpacker)).unpacked);
  return `import { readFileSync as readEmbedded } from "node:fs";
import embeddedWasm from ${JSON.stringify(wasm)} with { type: "file" };
${patched}`;
}

/** Packs the emoji beside `readme`, 8 MB of them, into one small file with a line for each: its name, and its SVG. */
async function embedEmojiArchive(readme: string, scratch: string): Promise<string> {
  const folder = dirname(readme);
  const lines = readdirSync(folder)
    .filter((name) => name.endsWith(".svg"))
    .sort()
    .map((name) => `${basename(name, ".svg")} ${readFileSync(join(folder, name), "utf8").replace(/[\r\n]/g, " ")}`);
  const archive = join(scratch, "emoji.zst");
  await Bun.write(archive, Bun.zstdCompressSync(`\n${lines.join("\n")}\n`, { level: 9 }));
  return `import path from ${JSON.stringify(archive)} with { type: "file" };\nexport default path;`;
}

/** Has addon.ts load each Skia that is installed, which is the target's. */
function loadSkiaThroughAddon(source: string, path: string): string {
  const required = (file: string): string => `require(${JSON.stringify(file)})`;
  const loader = required(join(import.meta.dir, "addon.ts"));
  return source.replace(/require\('(@napi-rs\/canvas-[\w-]+)'\)/g, (call, name) => {
    if (!existsSync(join(dirname(path), "../..", name))) return call;
    const addon = Bun.resolveSync(name, dirname(path));
    const [bytes, data] = [readFileSync(addon), join(dirname(addon), "icudtl.dat")];
    const hash = JSON.stringify(Bun.hash(bytes).toString(16));
    if (!existsSync(data)) return `(${loader}.loadUnpacked(${hash}, ${bytes.length}) ?? ${call})`;
    return `${loader}.loadWithData(${hash}, ${required(addon)}, ${required(data)})`;
  });
}

/** Skia reads the system's font folder by itself. The package would have it read again, along with the user's own. */
function loadOnlyUserFonts(source: string): string {
  const load = "for (const folder of userFontDirs) GlobalFonts.loadFontsFromDir(folder)";
  return replaceOnce(source, /GlobalFonts\.enableSystemFonts\(userFontDirs\)/, load);
}

/** Node's zlib and streams take longer to load than all of the work that these two packages have for them. */
const INFLATE_WITH_BUN = "export const inflateSync = (data) => Bun.inflateSync(data);";
const withoutStreams = (source: string): string =>
  replaceOnce(source, /const \{ Readable \} = require\('stream'\)/, "class Readable {}");

/** The patches as a build plugin. `assertApplied` throws unless the build went through every one of them. */
export function patches(scratch: string): BunPlugin & { assertApplied(): void } {
  const pending = new Map<RegExp, (source: string, path: string) => string | Promise<string>>([
    [/playwright-core[\\/]lib[\\/]coreBundle\.js$/, (source) => startOnlyPlaywrightApi(bundlePlaywrightJson(source))],
    [/playwright-core[\\/]lib[\\/]utilsBundle\.js$/, () => PLAYWRIGHT_HELPERS],
    [/wasm-graphviz[\\/]dist[\\/]index\.js$/, (source) => embedUnpackedGraphviz(source, scratch)],
    [/@napi-rs[\\/]canvas[\\/]js-binding\.js$/, loadSkiaThroughAddon],
    [/@napi-rs[\\/]canvas[\\/]index\.js$/, loadOnlyUserFonts],
    [/@napi-rs[\\/]canvas[\\/]load-image\.js$/, withoutStreams],
    [/unicode-trie[\\/]lib[\\/]zlib[\\/]node\.js$/, () => INFLATE_WITH_BUN],
    [/@twemoji[\\/]svg[\\/]readme\.md$/, (_, path) => embedEmojiArchive(path, scratch)],
  ]);
  return {
    name: "plan-dag patches",
    setup(build): void {
      // These are written during the build, so Bun may have listed their folder before they were in it.
      build.onResolve({ filter: /[\\/](graphviz\.wasm|emoji\.zst)$/ }, ({ path }) => ({ path }));
      // Required as the path of an embedded file, which addon.ts unpacks and loads.
      build.onLoad({ filter: /[\\/]skia\.win32-[\w-]+\.node$/ }, ({ path }) => ({
        loader: "file",
        contents: readFileSync(path),
      }));
      for (const [filter, patch] of pending) {
        build.onLoad({ filter }, async ({ path }) => {
          pending.delete(filter);
          return { loader: "js", contents: await patch(await Bun.file(path).text(), path) };
        });
      }
    },
    assertApplied(): void {
      if (pending.size > 0) throw new Error(`build patch: no file matched ${[...pending.keys()].join(" or ")}`);
    },
  };
}
