import { expect, test } from "bun:test";
import { CLAUDE, plugin, useSandboxes } from "../testing/sandbox.ts";

const { released } = useSandboxes();
const VERSIONS = ["1.0.0", "1.1.0"];

/** The files that the next bump changes beside the manifest, and those that it names as left. */
function nextBump(repo) {
  const { files, leftovers } = repo.data("execute", "1.2.0", "--dry-run", "--no-new-manifests");
  return {
    changed: files.map(({ file }) => file).filter((file) => file !== CLAUDE),
    left: leftovers.map((line) => line.split(":")[0]).sort(),
  };
}

const recorded = (version, seconds) => ({
  "bench/latest.json": { tool: "kit", version, seconds },
  "bench/metadata.json": { name: "kit", version, seconds },
  "benchmarks/REPORT.md": `Measured with ${version}.\n\nIt took ${seconds} s.\n`,
  "data/run.csv": `version,${version}\nseconds,${seconds}\n`,
  "data/run.yaml": `version: ${version}\nseconds: ${seconds}\n`,
  "out/manifest.json": { version, seconds },
});
const RECORDED = Object.keys(recorded());

test("results that the last release regenerated keep their version, and are named as left", () => {
  const filesAt = (version) => ({ [CLAUDE]: plugin(version), ...recorded(version, version === "1.0.0" ? 9 : 4) });
  expect(nextBump(released(filesAt, VERSIONS))).toEqual({ changed: [], left: RECORDED });
});

test("so do results that were regenerated in a commit after the bump", () => {
  const repo = released((version) => ({ [CLAUDE]: plugin(version), ...recorded("1.0.0", 9) }), VERSIONS);
  repo.commit("chore: measure again", recorded("1.1.0", 4));
  expect(nextBump(repo)).toEqual({ changed: [], left: RECORDED });
});

test("a data file follows if the last bump changed only its version, whatever has changed since", () => {
  const settings = (version, colour) => ({ "site/settings.json": { release: version, colour } });
  const repo = released((version) => ({ [CLAUDE]: plugin(version), ...settings(version, "red") }), VERSIONS);
  repo.commit("fix: colour", settings("1.1.0", "blue"));
  expect(nextBump(repo)).toEqual({ changed: ["site/settings.json"], left: [] });
});

test("prose, code and the manifests of packages and skills follow though the last bump changed more in them", () => {
  const filesAt = (version) => {
    const note = version === "1.0.0" ? "Old" : "Better";
    return {
      [CLAUDE]: plugin(version),
      "README.md": `![](badge/${version})\n${note}\n`,
      "extension/manifest.json": { name: "kit", version, note },
      "lib/about.py": `VERSION = "${version}"\n# ${note}\n`,
      "runner/package.json": { version, note },
      "skills/alpha/metadata.json": { version, note },
    };
  };
  const { changed, left } = nextBump(released(filesAt, VERSIONS));
  expect([changed.sort(), left]).toEqual([Object.keys(filesAt("")).slice(1), []]);
});
