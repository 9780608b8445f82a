import * as v from "valibot";
import type { Command, Result } from "../common/run.ts";
import { ghRepository, type Hosted, webUrl } from "../repository/hosting.ts";
import { isStable } from "../versions/semver.ts";
import { type Asset, assetKey } from "./release-files.ts";
import { INSTALL_GH } from "./surfaces.ts";

/** The GitHub release to make. */
export type Release = {
  tag: string;
  version: string;
  hosted: Hosted | undefined;
  notes: string | undefined;
  assets: Asset[];
};

/** How a surface's deployment ended. */
export type Deployment = { status: "done" | "failed" | "skipped"; detail: string; link?: string };

/** Runs a command that changes something, and records it. */
export type Runner = (command: Command) => Result;

const ExistingSchema = v.object({
  url: v.string(),
  isDraft: v.optional(v.boolean()),
  assets: v.nullish(
    v.array(v.object({ name: v.string(), size: v.optional(v.number()), state: v.optional(v.string()) })),
    [],
  ),
});

type Existing = v.InferOutput<typeof ExistingSchema>;

function gh({ tag, hosted }: Release, action: string, ...args: string[]): Command {
  // Left to itself, gh prefers a remote called upstream to the one that was pushed to.
  return ["gh", "release", action, tag, ...args, ...(hosted ? ["--repo", ghRepository(hosted)] : [])];
}

const viewCommand = (release: Release) => gh(release, "view", "--json", "url,isDraft,assets");
const notesFlags = ({ notes }: Release) => (notes ? ["--notes-file", notes] : []);
const prereleaseFlags = ({ version }: Release) => (isStable(version) ? [] : ["--prerelease"]);

function createCommand(release: Release): Command {
  return gh(
    release,
    "create",
    ...release.assets.map(({ argument }) => argument),
    ...["--title", release.tag, "--verify-tag"],
    ...(release.notes ? notesFlags(release) : ["--generate-notes"]),
    ...prereleaseFlags(release),
  );
}

/** The commands of a release that does not exist yet: look for it, then create it. */
export function releaseCommands(release: Release): Command[] {
  return [viewCommand(release), createCommand(release)];
}

function parseExisting({ ok, stdout }: Result): Existing | undefined {
  try {
    return ok ? v.parse(ExistingSchema, JSON.parse(stdout)) : undefined;
  } catch {
    return undefined;
  }
}

/** A failed command as a deployment. */
export function failed({ missing, reason }: Result): Deployment {
  return { status: "failed", detail: missing ? `gh is not installed. ${INSTALL_GH}` : reason };
}

/** Completes a release that an earlier run began. gh keeps it a draft until its assets are up. */
function finish(release: Release, existing: Existing, run: Runner, link: string | undefined): Deployment {
  const uploaded = existing.assets.filter(({ state }) => (state ?? "uploaded") === "uploaded");
  const twinOf = ({ name }: Asset) => uploaded.find((asset) => assetKey(asset.name) === assetKey(name));
  const differs = (asset: Asset) => (twinOf(asset)?.size ?? asset.size) !== asset.size;
  // A published file may have been downloaded already, so only a draft's is replaced.
  const toUpload = release.assets.filter((asset) => !twinOf(asset) || (existing.isDraft && differs(asset)));

  const commands = [
    ...(toUpload.length > 0 ? [gh(release, "upload", ...toUpload.map(({ argument }) => argument), "--clobber")] : []),
    ...(existing.isDraft
      ? [gh(release, "edit", "--draft=false", ...notesFlags(release), ...prereleaseFlags(release))]
      : []),
  ];
  for (const command of commands) {
    const result = run(command);
    if (!result.ok) return failed(result);
  }
  const kept = release.assets.filter((asset) => differs(asset) && !toUpload.includes(asset));
  const detail = [
    commands.length > 0 ? "finished the existing release" : "already released",
    ...kept.map(({ name }) => `its ${name} differs in size from the local file and was kept`),
  ].join("; ");
  // A draft has a temporary address.
  return { status: "done", detail, link: existing.isDraft ? link : existing.url };
}

/** Creates the release, or finishes the one that is there. No command is tried twice. */
export function publishRelease(release: Release, run: Runner): Deployment {
  const link = release.hosted && `${webUrl(release.hosted)}/releases/tag/${encodeURIComponent(release.tag)}`;
  const viewed = run(viewCommand(release));
  if (viewed.missing) return failed(viewed);
  const existing = parseExisting(viewed);
  if (existing) return finish(release, existing, run, link);

  const created = run(createCommand(release));
  if (created.ok) return { status: "done", detail: "released", link: /^https?:\S+/m.exec(created.stdout)?.[0] ?? link };
  // A workflow that the tag set off can get there first. With assets, that leaves work for another run.
  const lostRace = /already.exists/i.test(created.reason) && release.assets.length === 0;
  return lostRace ? { status: "done", detail: "already released", link } : failed(created);
}
