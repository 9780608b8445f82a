import gt from "semver/functions/gt.js";
import { count, groupBy, listSome, unique } from "../common/text.ts";
import { VERSION_BUMP } from "../manifests/declared.ts";
import { isPrimary } from "../manifests/hosts.ts";
import { CATALOGUE_FIELD, declaredVersions, type Slot } from "../manifests/slots.ts";
import { commitOf, isAncestor } from "../repository/git.ts";
import type { Project, Subject } from "../versions/project.ts";
import { highest, isVersion } from "../versions/semver.ts";
import { lastRelease, releasedTags, type VersionTag } from "../versions/tags.ts";
import { blocker, type Check, ok, warning } from "./check.ts";

function checkSlot({ label, current, isMirror }: Slot, { lead, slots }: Subject): Check[] {
  const shown = JSON.stringify(current);
  if (isMirror) {
    if (!lead || declaredVersions(slots).some(({ version }) => version === current)) return [];
    return [
      warning("versions", `${label} has ${shown}, unlike ${lead.label}`, "Nothing to do: the bump brings it in line."),
    ];
  }
  if (isVersion(current)) return [];
  return [blocker("versions", `${label} has version ${shown}, which is malformed`, 'Write it as "1.2.3".')];
}

function checkApart({ label, current, source }: Slot): Check {
  const mend = `If it should have the release's version, pass \`--bump-in ${source.path}\` to deploy-execute.`;
  return warning("versions", `${label} has a version of its own, ${current}, and is left alone`, mend);
}

function checkUnversioned({ parts, lead }: Subject): Check[] {
  return parts
    .flatMap(({ manifests, slots }) =>
      lead && slots.length === 0 ? manifests.filter(({ path }) => isPrimary(path)) : [],
    )
    .map(({ path }) =>
      warning(
        "versions",
        `${path} has no version`,
        "Nothing to do: none is added, so its users update at each commit.",
      ),
    );
}

/** A version that is ahead of its tags is a release half made, unless it is public already: hosts read the branch. */
function checkAhead(
  { configs, history }: Project,
  { lead, prefix }: Subject,
  version: string,
  last: VersionTag,
): Check {
  const message = `the manifests have ${version}, but the last release tag is ${last.name}`;
  const finish = `inish releasing ${prefix}${version} with \`deploy-execute.mjs ${version} --commit\``;
  const commit = lead?.committed === version ? history(lead)?.commit : "HEAD";
  const isUnpushed =
    commit && commitOf(configs.root, "@{upstream}") && !isAncestor(configs.root, commit, "@{upstream}");
  if (isUnpushed) return blocker("versions", `version mismatch: ${message}`, `F${finish}, then \`--push\`.`);
  return warning("versions", message, `Release a higher version, or f${finish} (\`--tag\` after a pull request).`);
}

/** A version that missed one tag is a slip. One that missed several is the maintainers' way. */
function checkBehind({ tags }: Subject, version: string, last: VersionTag): Check {
  const message = `the manifests have ${version}, but the last release tag is ${last.name}`;
  const missed = releasedTags(tags).filter((tag) => gt(tag.version, version)).length;
  if (missed > 1)
    return warning(
      "versions",
      message,
      "Nothing to do: the bump brings them in line, and plugin users get the update.",
    );
  return blocker("versions", `version mismatch: ${message}`, `Set the manifests to ${last.version} and commit.`);
}

function checkAgainstTags(project: Project, subject: Subject, version: string, last: VersionTag | undefined): Check {
  const same = unique(subject.slots.filter(({ current }) => current === version).map(({ source }) => source.file));
  const where = `${version} in ${count(same.length, "file")} (${listSome(same, 12)})`;
  if (!last) return ok("versions", `${where}; no release tag yet`);
  if (version === last.version) return ok("versions", `${where} and in tag ${last.name}`);
  if (gt(last.version, version)) return checkBehind(subject, version, last);
  const own = subject.tags.find((tag) => tag.version === version);
  if (!own) return checkAhead(project, subject, version, last);
  return ok(
    "versions",
    `${where} and in tag ${own.name}, ${own.isMerged ? `a prerelease after ${last.name}` : "which is not in this branch's history"}`,
  );
}

/** The versions among some slots, with the places of each, when there is more than one. */
export function describeMismatch(slots: Slot[]): string | undefined {
  const groups = [...groupBy(declaredVersions(slots), ({ version }) => version)];
  const places = groups.map(
    ([version, same]) =>
      `${version} in ${listSome(
        same.map(({ label }) => label),
        6,
      )}`,
  );
  return groups.length > 1 ? `version mismatch: ${places.join("; ")}` : undefined;
}

function checkOneVersion(project: Project, subject: Subject): Check {
  const last = lastRelease(project.configs.root, subject.tags);
  const top = highest(declaredVersions(subject.slots));
  if (!top)
    return ok("versions", `no file keeps a version, and none is added; last release tag: ${last?.name ?? "none"}`);
  const mismatch = describeMismatch(subject.slots);
  if (!mismatch) return checkAgainstTags(project, subject, top.version, last);
  const target =
    last && !gt(top.version, last.version)
      ? `${last.version}, as in the last release tag ${last.name},`
      : `${top.version}, the highest,`;
  return blocker("versions", mismatch, `Set them all to ${target} and commit.`);
}

/** Some maintainers keep a marketplace's own version level with their tags. */
function checkCatalogueVersions({ configs }: Project, { plugin, tags, lead }: Subject): Check[] {
  const released = releasedTags(tags);
  const tagged = !plugin && released.length > 1 ? highest(released)?.version : undefined;
  const version = lead?.field === CATALOGUE_FIELD ? lead.current : tagged;
  return configs.marketplaces
    .filter(({ text }) => version !== undefined && CATALOGUE_FIELD.read(text) === version)
    .map(({ path }) =>
      warning(
        "versions",
        `${path} has the last release's version as its metadata.version, which a bump leaves alone`,
        `To move it too, pass \`--bump-in ${path}\` to deploy-execute.`,
      ),
    );
}

/** Checks that a subject's version files agree with each other and with its last release. */
export function checkVersions(project: Project, subject: Subject): Check[] {
  return [
    ...subject.slots.flatMap((slot) => checkSlot(slot, subject)),
    checkOneVersion(project, subject),
    ...checkUnversioned(subject),
    ...checkCatalogueVersions(project, subject),
    ...subject.apart.map(checkApart),
    ...subject.declared.missing.map((place) =>
      warning(
        "versions",
        `${VERSION_BUMP} lists ${place}, where there is no version`,
        "Correct the list, or add the version.",
      ),
    ),
  ];
}
