import { parseCommandLine, usageError } from "../common/cli.ts";
import { didYouMean } from "../common/errors.ts";
import { unique } from "../common/text.ts";
import { SURFACES, type SurfaceName } from "../publish/surfaces.ts";
import { SKILLS_DIR_OPTION } from "../skills/folders.ts";
import { isVersion } from "../versions/semver.ts";

const STEPS = ["bump-only", "commit", "push", "pull-request", "tag"] as const;

/** What the command line of deploy-execute asks for. */
export type Request = ReturnType<typeof parseRequest>;

const OPTIONS = {
  ...SKILLS_DIR_OPTION,
  surfaces: { type: "string", multiple: true },
  "dry-run": { type: "boolean" },
  "bump-only": { type: "boolean" },
  commit: { type: "boolean" },
  push: { type: "boolean" },
  "pull-request": { type: "boolean" },
  tag: { type: "boolean" },
  "bump-in": { type: "string", multiple: true },
  "no-new-manifests": { type: "boolean" },
  include: { type: "string", multiple: true },
  message: { type: "string", short: "m" },
  "skip-deploy": { type: "boolean" },
  "notes-file": { type: "string" },
  asset: { type: "string", multiple: true },
  plugin: { type: "string", multiple: true },
  remote: { type: "string" },
} as const;

function splitLists(values: string[]): string[] {
  return unique(values.flatMap((value) => value.split(/[,\s]+/)).filter(Boolean));
}

function parseVersion(value: string | undefined): string {
  if (value === undefined) throw usageError("Give the version to release, such as 1.2.0.");
  const bare = value.trim().replace(/^[v=]/i, "");
  const hint = isVersion(bare) ? ` (did you mean "${bare}"?)` : "";
  if (bare === value && hint) return value;
  throw usageError(
    `"${value}" is not a valid version${hint}. Write MAJOR.MINOR.PATCH with no leading zeros: 1.2.0, or 1.2.0-rc.1.`,
  );
}

function parseSurfaces(values: string[]): SurfaceName[] {
  const allowed = `Allowed: ${SURFACES.join(", ")}.`;
  const names = splitLists(values);
  if (names.length === 0) throw usageError(`--surfaces names no surface. ${allowed}`);
  return names.map((name) => {
    const surface = SURFACES.find((known) => known === name);
    if (!surface) throw usageError(`--surfaces: unknown surface "${name}"${didYouMean(name, SURFACES)}. ${allowed}`);
    return surface;
  });
}

/** Reads the command line of deploy-execute, without touching the repository. */
export function parseRequest(args: string[]) {
  const { values, positionals } = parseCommandLine(args, OPTIONS, 1);
  const version = parseVersion(positionals[0]);
  const dryRun = values["dry-run"] ?? false;
  const [named, another] = STEPS.filter((step) => values[step]);
  if (another) throw usageError(`--${named} and --${another} are separate steps. Run them one after the other.`);
  if (!named && !dryRun)
    throw usageError("Choose one of --dry-run, --bump-only, --commit, --push, --pull-request and --tag.");
  const step = named ?? "push";
  if (values["skip-deploy"] && step !== "push" && step !== "pull-request") {
    throw usageError("--skip-deploy goes with --push, --pull-request or --dry-run.");
  }
  if (values.message?.trim() === "") throw usageError("--message is empty.");
  return {
    version,
    /** The step to run. A dry run shows what is left up to and including it. */
    step,
    dryRun,
    /** Whether --push itself was given, rather than implied by a bare --dry-run. */
    namesPush: named === "push",
    skipDeploy: values["skip-deploy"] ?? false,
    /** Undefined stands for every detected surface. */
    surfaces: values.surfaces && parseSurfaces(values.surfaces),
    plugins: splitLists(values.plugin ?? []),
    bumpIn: values["bump-in"] ?? [],
    createsManifests: !values["no-new-manifests"],
    include: values.include ?? [],
    message: values.message,
    json: values.json ?? false,
    full: values.full ?? false,
    notesFile: values["notes-file"],
    assets: unique(values.asset ?? []),
    remote: values.remote,
    skillsDir: values["skills-dir"],
  };
}
