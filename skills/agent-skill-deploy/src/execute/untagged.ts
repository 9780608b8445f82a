// What a bump changed but its tag lacks. It is read from the files, since a release made by hand may follow no plan.
import { differsOnlyInVersion, isDataFile } from "../bump/data-files.ts";
import { CHANGELOG, isMarketplace, isOwnFile, linesWith } from "../bump/mentions.ts";
import { unique } from "../common/text.ts";
import { linePattern, MAX_LINE } from "../manifests/fields.ts";
import { fields, git, readBlobs } from "../repository/git.ts";
import { valuesAt } from "../versions/history.ts";
import { isVersion } from "../versions/semver.ts";
import type { Context } from "./context.ts";

/** The version that `line` has replaced: `before` has the line with that one, and `after` has it no more. */
function replacedVersion(line: string, version: string, before: string, after: string): string | undefined {
  const pattern = linePattern(line, version);
  const versionsIn = (text: string) => [...text.matchAll(pattern)].map(([, found]) => found);
  const kept = versionsIn(after);
  return versionsIn(before).find((found) => !kept.includes(found));
}

/** The files in which a line has gone to the release's version since the commit `tagged`. */
function findBumpedLines({ request: { version }, root, project, subjects }: Context, tagged: string): string[] {
  const { reader } = project.configs;
  const later = fields(git(root, ["diff-tree", "-r", "-z", "--name-only", tagged, "HEAD"]));
  const sources = unique([...reader.changed, ...later])
    .flatMap((path) => (CHANGELOG.test(path) ? [] : (reader.source(path) ?? [])))
    .filter(({ text }) => text.includes(version));
  const texts = readBlobs(
    root,
    sources.map(({ file }) => `${tagged}:${file}`),
  );
  return sources
    .filter(({ path, text }, index) => {
      const before = texts[index] ?? "";
      // Another plugin may have reached the same version in a later release.
      const owners = subjects.filter(
        (subject) =>
          (!subject.plugin && reader.changed.includes(path)) ||
          (isOwnFile(project, subject, path) && !isMarketplace(path)),
      );
      return owners
        .flatMap((subject) => linesWith(text, version, path, subject))
        .some((line) => {
          const old = line.length <= MAX_LINE && replacedVersion(line, version, before, text);
          return old && (!isDataFile(path) || differsOnlyInVersion(before, text, old, version));
        });
    })
    .map(({ file }) => file);
}

/** The files that have the release's version where the commit `tagged` has another. */
export function findUntaggedBumps(context: Context, tagged: string): string[] {
  const { request, root, bump } = context;
  const bumped = bump.slots.filter(({ current }) => current === request.version);
  const values = valuesAt(root, tagged, bumped);
  const behind = bumped.filter((_, index) => isVersion(values[index]) && values[index] !== request.version);
  return unique([...behind.map(({ source }) => source.file), ...findBumpedLines(context, tagged)]);
}
