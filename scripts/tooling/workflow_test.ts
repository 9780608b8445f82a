/** The workflow's steps that talk to GitHub, run here against loopback servers and a stand-in for gh. */
import { describe, expect, setDefaultTimeout, test } from "bun:test";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run, scratchFolders } from "../testing/command.ts";
import { startGitHub } from "../testing/github-server.ts";
import { TOKEN } from "../testing/github-things.ts";
import { startRest } from "../testing/rest-server.ts";

setDefaultTimeout(120_000);
const scratch = scratchFolders();

describe("the check against a real umbrella", () => {
  const ISSUES = [{ number: 1, subIssues: [2, 3] }, { number: 2, state: "CLOSED" }, { number: 3 }];
  const command = (...children) => ["node", join(ROOT, ".ci/check-github.mjs"), "acme/app#1", ...children];

  async function check(children, byRest = ISSUES) {
    using graphql = startGitHub(ISSUES);
    using rest = startRest(byRest);
    const env = { GITHUB_GRAPHQL_URL: graphql.url, GITHUB_API_URL: rest.url, GH_TOKEN: TOKEN, TMPDIR: scratch() };
    return await run(command(...children), scratch(), { env });
  }

  test("passes when both APIs give the known children alike", async () => {
    expect(await check(["2", "3"])).toMatchObject({ code: 0, stdout: expect.stringContaining("give 2 done, 3 open") });
  });

  test("fails when a child is missing", async () => {
    expect(await check(["4"])).toMatchObject({ code: 1, stderr: expect.stringContaining("GraphQL: no edge leaves 4") });
  });

  test("fails when REST gives another status", async () => {
    const result = await check(["2"], ISSUES.with(1, { number: 2 }));
    expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining("REST and GraphQL differ") });
  });
});

describe("attaching archives to a release", () => {
  const [linux, mac] = ["linux-x64", "darwin-arm64"].map((platform) => `plan-dag-0.2.0-${platform}.tar.gz`);

  async function attach(tag) {
    const bin = scratch();
    const gh = `#!/bin/sh\nif [ "$2" = view ]; then echo ${linux}; else echo "$*" >>"$0.log"; fi\n`;
    writeFileSync(join(bin, "gh"), gh, { mode: 0o755 });
    const command = ["bash", join(ROOT, ".ci/attach-archives"), tag, `dist/${linux}`, `dist/${mac}`];
    const { code } = await run(command, scratch(), { env: { PATH: `${bin}:${process.env.PATH}` } });
    return { code, calls: existsSync(join(bin, "gh.log")) ? readFileSync(join(bin, "gh.log"), "utf8") : "" };
  }

  test("uploads only those that it lacks", async () => {
    expect(await attach("v0.2.0")).toEqual({ code: 0, calls: `release upload v0.2.0 dist/${mac}\n` });
  });

  test("uploads nothing when the tag is of another version", async () => {
    expect(await attach("v0.3.0")).toEqual({ code: 1, calls: "" });
  });
});
