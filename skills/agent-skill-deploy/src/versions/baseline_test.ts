import { describe, expect, test } from "bun:test";
import { CLAUDE, CLAUDE_MARKET, COPILOT, marketplace, plugin, useSandboxes } from "../testing/sandbox.ts";

import { parseTag } from "./tags.ts";

const { repository, released } = useSandboxes();
const kit = (version) => ({ [CLAUDE]: plugin(version), [COPILOT]: plugin(version) });

test.each([
  ["v1.2.3", "v", "1.2.3"],
  ["1.2.3-rc.1", "", "1.2.3-rc.1"],
  ["kit-2-v1.2.3-1.0.0", "kit-2-v", "1.2.3-1.0.0"],
  ["@acme/kit@1.2.3", "@acme/kit@", "1.2.3"],
  ["plugins/kit/v1.2.3", "plugins/kit/v", "1.2.3"],
  ["v1.2", undefined, undefined],
  ["rev1.2.3", undefined, undefined],
])("parseTag(%s)", (name, prefix, version) => {
  expect(parseTag(name)).toEqual(version && { prefix, version });
});

test.each(["kit-v", "kit--v", "kit@", "skill-v", ""])(
  "tags that begin with %j are the baseline, and keep their form",
  (prefix) => {
    const repo = released(kit, ["3.0.0", "3.1.0"], prefix);
    repo.git("tag", "v2.0.0", "HEAD~1");
    repo.commit("fix: one");
    repo.git("tag", "cli-v9.0.0");
    expect(repo.preflight().status).toBe(0);
    expect(repo.data("analyze")).toMatchObject({ lastReleaseTag: `${prefix}3.1.0`, commits: { total: 1 } });
    repo.prepare("3.1.1");
    repo.execute("3.1.1", "--push");
    expect(Object.keys(repo.gh().releases)).toEqual([`${prefix}3.1.1`]);
  },
);

test("another product's tags are no baseline", () => {
  const repo = released(kit, ["1.0.0"], null);
  repo.git("tag", "cli-v4.0.0");
  expect(repo.data("analyze")).toMatchObject({ lastReleaseTag: null, recommendation: { tag: "v1.1.0" } });
});

test("with no tag, the baseline is the commit that last changed the version", () => {
  const repo = released(kit, ["1.0.0", "1.4.0"], null);
  const baseline = repo.git("rev-parse", "--short=8", "HEAD");
  for (const index of [1, 2, 3, 4, 5])
    repo.commit("fix: reword", { [CLAUDE]: { ...plugin("1.4.0"), description: `${index}` } });
  expect(repo.data("analyze")).toMatchObject({
    lastReleaseTag: null,
    baseline,
    commits: { total: 5 },
    recommendation: { version: "1.4.1" },
  });
  expect(repo.analyze().stdout).toContain(`Last release tag: none\nBaseline: ${baseline}`);
});

describe("no downgrade is advised", () => {
  test("when the maintainers have stopped tagging", () => {
    const repo = released(kit, ["1.0.0", "2.0.0", "2.1.0"], null);
    repo.git("tag", "v1.0.0", "HEAD~2");
    repo.commit("fix: one");
    expect(repo.preflight()).toMatchObject({ status: 0, stdout: expect.not.stringContaining("to 1.0.0") });
    expect(repo.data("analyze")).toMatchObject({ commits: { total: 1 }, recommendation: { version: "2.1.1" } });
  });

  test("when one manifest is ahead of the tag and the others", () => {
    expect(repository({ [CLAUDE]: plugin("1.2.0") }).preflight().stdout).toContain("Set them all to 1.2.0");
  });

  test("when the only version is a marketplace's, which stays all the same", () => {
    const catalogue = (version) => ({ [CLAUDE_MARKET]: marketplace([{ name: "kit", source: "./" }], { version }) });
    const repo = released(catalogue, ["2.0.0", "2.5.0"], null);
    repo.commit("fix: one");
    expect(repo.preflight().stdout).toContain(`--bump-in ${CLAUDE_MARKET}`);
    expect(repo.data("analyze").recommendation.version).toBe("2.5.1");
    expect(repo.data("execute", "2.5.1", "--bump-only")).toMatchObject({ files: [], leftovers: [expect.any(String)] });
  });

  test("when the maintainers tag without bumping", () => {
    const repo = released(() => kit("1.0.0"), ["1.0.0", "1.1.0", "1.2.0"]);
    expect(repo.preflight().status).toBe(0);
    expect(repo.data("analyze").candidates.patch).toBe("1.2.1");
  });
});

test("the analysis goes on when the clone lacks a file's content", () => {
  const repo = repository({ "skills/alpha/large.bin": "Large\n" });
  const id = repo.git("rev-parse", "HEAD:skills/alpha/large.bin");
  repo.commit("fix: drop it", { "skills/alpha/large.bin": null });
  repo.write({ [`.git/objects/${id.slice(0, 2)}/${id.slice(2)}`]: null });
  expect(repo.data("analyze")).toMatchObject({ files: { deleted: 1 }, skillsChanged: [{ name: "alpha" }] });
});
