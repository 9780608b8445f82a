import fc from "fast-check";
import { CLAUDE, CLAUDE_MARKET, COPILOT, COPILOT_MARKET, type Files, LOCK, PACKAGE, skillFile } from "./sandbox.ts";

const ROOT_MANIFESTS = [PACKAGE, COPILOT, CLAUDE, ".acme-plugin/plugin.json"];

// The places that are no manifest, each with its text at a version.
const EXTRAS: Record<string, (version: string) => Files[string]> = {
  VERSION: (version) => `${version}\n`,
  "README.md": (version) => `![](badge/version-${version}-blue)\n`,
  "lib/about.py": (version) => `__version__ = "${version}"\n`,
  [LOCK]: (version) => ({ version, packages: { "": { version } } }),
};

/** What a made-up collection has, and how its maintainers have released it so far. */
export const shapes = fc.record({
  manifests: fc.subarray(ROOT_MANIFESTS),
  /** The root may share its name with a plugin. */
  name: fc.constantFrom("kit", "kit", "kit", "a"),
  extras: fc.subarray(Object.keys(EXTRAS)),
  /** A package.json may version a tool beside the skills. */
  isPackageApart: fc.constantFrom(false, false, false, true),
  marketplace: fc.constantFrom(CLAUDE_MARKET, COPILOT_MARKET, null),
  offersRoot: fc.constantFrom(true, true, false),
  hasEntryVersions: fc.boolean(),
  plugins: fc.constantFrom([], ["a"], ["a", "b"], ["a", "b"]),
  areInStep: fc.boolean(),
  prefix: fc.constantFrom("v", "", "bundle-v", "kit@", null),
  /** What stands between a plugin's name and its version, in the tags of plugins that are released apart. */
  infix: fc.constantFrom("--v", "@", null),
  versions: fc.constantFrom(["1.1.0"], ["1.0.0", "1.1.0"], ["1.0.0", "1.1.0"]),
});

type Shape = typeof shapes extends fc.Arbitrary<infer T> ? T : never;

/** A plugin's version while the root has `version`. Apart, it is `0.N.MINOR`, so that no two are equal by chance. */
function versionOf(name: string, { plugins, areInStep }: Shape, version: string): string {
  return areInStep ? version : `0.${plugins.indexOf(name) + 1}.${version.split(".")[1]}`;
}

/** The files of a collection at one of its versions. */
export function filesOf(shape: Shape, version: string): Files {
  const { manifests, extras, marketplace, plugins } = shape;
  const entry = (name: string, source: string, own: string) => ({
    name,
    source,
    version: shape.hasEntryVersions ? own : undefined,
  });
  const entries = [
    ...(shape.offersRoot ? [entry("kit", "./", version)] : []),
    ...plugins.map((name) => entry(name, `./plugins/${name}`, versionOf(name, shape, version))),
  ];
  return Object.fromEntries([
    ...manifests.map((path) => [
      path,
      { name: shape.name, version: path === PACKAGE && shape.isPackageApart ? "0.0.1" : version },
    ]),
    ...extras.map((path) => [path, EXTRAS[path](version)]),
    ...(marketplace ? [[marketplace, { name: "acme", plugins: entries }]] : []),
    ...plugins.flatMap((name) => [
      [`plugins/${name}/${CLAUDE}`, { name, version: versionOf(name, shape, version) }],
      [`plugins/${name}/skills/help/SKILL.md`, skillFile("help")],
    ]),
  ]);
}

/** The tags that the maintainers gave to one of a collection's versions. */
export function tagsOf(shape: Shape, version: string): string[] {
  const { prefix, infix, plugins, areInStep } = shape;
  return [
    ...(prefix === null ? [] : [prefix + version]),
    ...(areInStep || infix === null ? [] : plugins.map((name) => name + infix + versionOf(name, shape, version))),
  ];
}
