import { describe, expect, test } from "bun:test";
import { parseRequest } from "../execute/request.ts";
import { useSandboxes } from "../testing/sandbox.ts";

const { folder } = useSandboxes();

describe.each(["preflight", "analyze", "execute"])("deploy-%s", (name) => {
  test("prints its help outside a repository", () => {
    expect(folder()[name]("--help")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Usage: node deploy-${name}.mjs`),
    });
  });

  test("refuses an unknown flag, in JSON too", () => {
    const { status, stdout, stderr } = folder()[name]("--skill-dir", "x", "--json");
    expect(status).toBe(2);
    expect(stderr).toContain('Unknown flag --skill-dir (did you mean "--skills-dir"?)');
    expect(JSON.parse(stdout)).toEqual({ ok: false, error: expect.stringContaining("Unknown flag") });
  });
});

describe("parseRequest", () => {
  test.each([
    ["--push", "Give the version"],
    ["v1.2.0 --push", 'did you mean "1.2.0"?'],
    ["1.2 --push", "not a valid version"],
    ["1.2.0-01 --push", "not a valid version"],
    ["1.2.0 1.3.0 --push", 'Unexpected argument "1.3.0"'],
    ["1.2.0", "Choose one of"],
    ["1.2.0 --bump-only --push", "separate steps"],
    ["1.2.0 --commit --pull-request", "separate steps"],
    ["1.2.0 --commit --skip-deploy", "goes with --push"],
    ["1.2.0 --push --surfaces claude", 'unknown surface "claude"'],
    ["1.2.0 --push --surfaces ,", "names no surface"],
    ["1.2.0 --push --notes-file", "needs a value"],
    ["1.2.0 --push --notes-file=", "needs a value"],
    ["1.2.0 --push --notes-file --dry-run", "--notes-file"],
    ["1.2.0 --push --notes-file a --notes-file b", "only once"],
    ["1.2.0 --push --constructor", "Unknown flag"],
  ])("refuses %s", (line, message) => {
    expect(() => parseRequest(line.split(" "))).toThrow(message);
  });

  test("takes the version anywhere, and lists in any form", () => {
    expect(
      parseRequest(["--surfaces=github, vscode", "--surfaces", "github", "--push", "2.0.0-rc.1+b5"]),
    ).toMatchObject({
      version: "2.0.0-rc.1+b5",
      surfaces: ["github", "vscode"],
    });
  });
});
