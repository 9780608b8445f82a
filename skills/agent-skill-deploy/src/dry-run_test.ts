// A whole release is what its dry run said, whatever the collection looks like.
import { expect, test } from "bun:test";
import { applyPatch } from "diff";
import fc from "fast-check";
import { analyze, execute } from "./mod.ts";
import { filesOf, shapes, tagsOf } from "./testing/collections.ts";
import { NO_MANIFESTS, useSandboxes } from "./testing/sandbox.ts";

const { repository } = useSandboxes();

// A case starts hundreds of processes. DEPLOY_CASES and DEPLOY_SEED ask for a longer search.
const RUNS = { seed: Number(process.env.DEPLOY_SEED ?? 21), numRuns: Number(process.env.DEPLOY_CASES ?? 5) };

const ways = fc.record({
  /** Which to name with --plugin, of those that the collection has. */
  named: fc.constantFrom([], [], [], ["."], ["a"], ["a", "b"], ["a", "."]),
  /** Whether the steps after the bump are given them again. */
  repeatsNames: fc.boolean(),
  isProtected: fc.constantFrom(false, false, true),
});

const lines = (text) => text.split("\n").filter(Boolean);

/** Runs a script in this process, which is much quicker than starting Node, and expects it to succeed. */
function run(script, repo, ...args) {
  const env = process.env;
  process.env = repo.env;
  try {
    const { ok, text, data } = script.run([...args, "--json"], repo.root);
    expect(ok, text).toBe(true);
    return data;
  } finally {
    process.env = env;
  }
}

function build(shape) {
  const repo = repository({ ...NO_MANIFESTS }, null);
  for (const version of shape.versions) {
    repo.commit(`chore: release ${version}`, filesOf(shape, version));
    for (const tag of tagsOf(shape, version)) repo.git("tag", tag);
  }
  return repo;
}

/** Releases `version`, expects the remote to get just what the dry run showed, and returns that dry run. */
function release(repo, version, flags, { repeatsNames, isProtected }) {
  const step = (...args) => run(execute, repo, version, ...args);
  repo.commit("feat: more", { "skills/alpha/notes.md": `Towards ${version.replaceAll(".", " ")}\n` });
  repo.git("push", "--tags", "origin", "main");
  const [start, oldTags] = [repo.git("rev-parse", "HEAD"), lines(repo.git("tag"))];

  const dryRun = step("--dry-run", ...flags);
  const expected = dryRun.files.map(({ file, created, diff }) => applyPatch(created ? "" : repo.read(file), diff));
  const later = repeatsNames ? flags : [];
  step("--bump-only", ...flags);
  if (isProtected && dryRun.files.length > 0) {
    repo.remoteGit("update-ref", "refs/heads/main", step("--pull-request", "--skip-deploy", ...later).branch);
    repo.git("switch", "main");
    repo.git("pull", "--ff-only");
    step("--tag", ...flags);
  } else {
    step("--commit", ...(dryRun.files.length > 0 ? later : flags));
  }
  step("--push", "--skip-deploy", ...later);

  expect(lines(repo.remoteGit("tag")).filter((tag) => !oldTags.includes(tag))).toEqual(dryRun.tags.toSorted());
  for (const tag of dryRun.tags) {
    expect(lines(repo.remoteGit("diff", "--name-only", start, tag))).toEqual(namesIn(dryRun));
    expect(repo.git("rev-parse", tag)).toBe(repo.git("rev-parse", "HEAD"));
  }
  expect(dryRun.files.map(({ file }) => repo.read(file))).toEqual(expected);
  expect(repo.git("status", "--porcelain")).toBe("");
  return dryRun;
}

const namesIn = ({ files }) => files.map(({ file }) => file).sort();

test(
  "the tags and files of a release are its dry run's, nothing is left uncommitted, and the next release is alike",
  () => {
    const property = fc.property(shapes, ways, (shape, way) => {
      const repo = build(shape);
      const named = way.named.filter((name) => name === "." || shape.plugins.includes(name));
      const mayBeCatalogue = named.length === 0 && shape.plugins.length > 0 && !(shape.marketplace && shape.offersRoot);
      const isCatalogue = mayBeCatalogue && run(analyze, repo).needsPlugin;
      const flags = (isCatalogue ? ["a"] : named).flatMap((name) => ["--plugin", name]);

      // Unless the bumped files show which were named, the names have to be repeated.
      const isAmbiguous = shape.areInStep || (named.includes(".") && shape.manifests.length === 0);

      const first = release(repo, "1.2.0", flags, { ...way, repeatsNames: way.repeatsNames || isAmbiguous });
      const next = run(execute, repo, "1.3.0", "--dry-run", ...flags);
      expect(next.tags).toEqual(first.tags.map((tag) => tag.replace("1.2.0", "1.3.0")));
      const versioned = first.files.filter(({ diff }) => diff.includes("1.2.0"));
      expect(namesIn(next)).toEqual(expect.arrayContaining(namesIn({ files: versioned })));
    });
    fc.assert(property, { ...RUNS, endOnFailure: true, includeErrorInReport: true });
  },
  RUNS.numRuns * 30_000,
);
