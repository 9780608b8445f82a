// Arguments, output files, and finding the repository, host, token and branch as gh does.
import { describe, expect, setDefaultTimeout, test } from "bun:test";
import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { version } from "../package.json";
import { endpointOf, numberInBranch, parseRepo, remoteRepo } from "./plan-dag-discover.ts";
import { parsePlan } from "./plan-dag-render.ts";
import { bareEnv, discover, run, scratch, TIMEOUT_MS } from "./testing/discover-run.ts";
import { TOKEN } from "./testing/github-server.ts";

setDefaultTimeout(TIMEOUT_MS);

const ONE = [{ number: 1 }];

/** A scratch repository on a branch. Its remotes are only ever named, never fetched. */
function checkout(branch, remotes = { origin: "git@github.com:acme/app.git" }) {
  const folder = scratch();
  const git = (...args) => Bun.spawnSync(["git", ...args], { cwd: folder.path, env: bareEnv(folder.path) });
  git("init", "--initial-branch", branch);
  for (const [name, url] of Object.entries(remotes)) git("remote", "add", name, url);
  return { ...folder, git, options: { cwd: folder.path, env: { GH_REPO: "" } } };
}

/** A `gh` on PATH that has a stored login for one host. */
function ghLoggedInTo(host) {
  const folder = scratch();
  const script = `#!/bin/sh\n[ "$*" = "auth token --hostname ${host}" ] && echo ${TOKEN}\n`;
  writeFileSync(join(folder.path, "gh"), script, { mode: 0o755 });
  return { ...folder, env: { PATH: `${folder.path}:${process.env.PATH}`, GH_TOKEN: "" } };
}

describe("arguments", () => {
  test("--help and --version need nothing else", async () => {
    expect(await run(["--version"])).toMatchObject({ code: 0, stdout: `${version}\n` });
    expect((await run(["--help"])).stdout).toContain("Usage: plan-dag-discover");
  });

  test.each([
    [["--wat"], "Unknown option '--wat'"],
    [["login"], '"login" is not an issue'],
    [["0"], '"0" is not an issue'],
    [["99999999999"], "is not an issue"],
    [["issues.json"], "put --from before a file"],
    [["1", "--repo", "app"], '--repo must be [HOST/]OWNER/REPO, not "app"'],
    [["1", "--label", " "], "--label needs a value"],
    [["1", "--max-wait", "soon"], "--max-wait must be a number"],
    [["1"], "which repository?"],
    [[], "Pass an issue"],
    [["acme/app#1", "https://ghe.example/acme/app/issues/2"], "read from one host"],
  ])("%j is bad usage", async (args, message) => {
    const { code, stdout, stderr } = await run(args);
    expect([code, stdout]).toEqual([2, ""]);
    expect(stderr).toContain(message);
  });
});

describe("--out", () => {
  test("makes folders, and leaves only the plan", async () => {
    using folder = scratch();
    const { stdout } = await discover(ONE, ["1", "--out", "a/plan.json"], { cwd: folder.path });
    expect([stdout, readdirSync(join(folder.path, "a"))]).toEqual(["", ["plan.json"]]);
    expect(JSON.parse(readFileSync(join(folder.path, "a/plan.json"), "utf8")).close).toBe("1");
  });

  test("writes through a symbolic link, and never replaces what is not a regular file", async () => {
    using folder = scratch();
    const at = (name) => join(folder.path, name);
    writeFileSync(at("real.json"), "old");
    symlinkSync("real.json", at("link.json"));
    Bun.spawnSync(["mkfifo", at("pipe")]);
    await discover(ONE, ["1", "--out", at("link.json")]);
    expect(readFileSync(at("real.json"), "utf8")).toContain('"close": "1"');
    expect((await discover(ONE, ["1", "--out", at("pipe")])).code).toBe(3);
    expect(statSync(at("pipe")).isFIFO()).toBe(true);
  });

  test("leaves an older file whole when the run fails, and nothing behind when it cannot write", async () => {
    using folder = scratch();
    writeFileSync(join(folder.path, "old.json"), "old");
    mkdirSync(join(folder.path, "taken"));
    expect((await discover(ONE, ["2", "--out", "old.json"], { cwd: folder.path })).code).toBe(1);
    expect((await discover(ONE, ["1", "--out", "taken"], { cwd: folder.path })).code).toBe(3);
    expect(readFileSync(join(folder.path, "old.json"), "utf8")).toBe("old");
    expect(readdirSync(folder.path).sort()).toEqual(["old.json", "taken"]);
  });
});

test("a title that only seems to start with its own number is kept whole, and passes the renderer", async () => {
  const titles = ["#1.2 second part", "#1-3 clean-up", "#1st attempt"];
  for (const title of titles) {
    const { plan, stdout } = await discover([{ number: 1, title }], ["1"]);
    expect([plan.nodes[0].label, parsePlan(stdout).plan.nodes[0].label]).toEqual([title, title]);
  }
});

describe("the repository", () => {
  test.each([
    ["acme/app", "github.com"],
    ["ghe.example/acme/app", "ghe.example"],
    ["https://user:secret@github.com/acme/app.git", "github.com"],
    ["https://ghe.example:8443/acme/app/", "ghe.example:8443"],
    ["git@github.com:acme/app.git", "github.com"],
    ["git@github.com-work:acme/app", "github.com"],
    ["ssh://git@ssh.github.com:443/acme/app.git", "github.com"],
  ])("%s is acme/app on %s", (text, host) => {
    expect(parseRepo(text, "github.com")).toEqual({ host, name: "acme/app" });
  });

  test("comes from --repo, then GH_REPO, then the remote that gh would choose", async () => {
    const things = ["flag", "env", "upstream", "origin"].map((name) => ({
      number: 1,
      repo: `${name}/app`,
      title: name,
    }));
    const remotes = { origin: "git@github.com:origin/app", upstream: "https://github.com/upstream/app" };
    using repo = checkout("main", remotes);
    const title = async (args, GH_REPO) =>
      (await discover(things, ["1", ...args], { cwd: repo.path, env: { GH_REPO } })).plan.nodes[0].label;
    expect(await title(["--repo", "flag/app"], "env/app")).toBe("flag");
    expect(await title([], "env/app")).toBe("env");
    expect(await title([], "")).toBe("upstream");
    repo.git("config", "remote.origin.gh-resolved", "base");
    expect(await title([], "")).toBe("origin");
  });

  test("is not taken from a remote on a host that gh does not know", () => {
    using gh = ghLoggedInTo("ghe.example");
    using repo = checkout("main", { origin: "https://forge.example/acme/app.git" });
    const env = { ...gh.env, HOME: repo.path, GIT_DIR: join(repo.path, ".git"), GH_ENTERPRISE_TOKEN: TOKEN };
    expect(remoteRepo(env)).toBeUndefined();
    expect(remoteRepo({ ...env, GH_HOST: "forge.example" })).toEqual({ host: "forge.example", name: "acme/app" });
  });
});

describe("the host and token", () => {
  test.each([
    ["github.com", "https://api.github.com/graphql"],
    ["acme.ghe.com", "https://api.acme.ghe.com/graphql"],
    ["ghe.example", "https://ghe.example/api/graphql"],
  ])("%s is served at %s", (host, endpoint) => {
    expect(endpointOf(host, {})).toBe(endpoint);
  });

  test.each([
    [{ GH_TOKEN: TOKEN, GITHUB_TOKEN: "second" }],
    [{ GH_TOKEN: "", GITHUB_TOKEN: `${TOKEN}\n` }],
    [{ GH_HOST: "acme.ghe.com", GH_ENTERPRISE_TOKEN: "for-servers" }],
    [{ GH_HOST: "ghe.example", GH_TOKEN: "for-cloud", GH_ENTERPRISE_TOKEN: TOKEN, GITHUB_ENTERPRISE_TOKEN: "second" }],
    [{ GH_REPO: "ghe.example/acme/app", GH_TOKEN: "for-cloud", GITHUB_ENTERPRISE_TOKEN: TOKEN }],
  ])("%j picks the right one", async (env) => {
    expect((await discover(ONE, ["1"], { env })).code).toBe(0);
  });

  test("falls back to gh's login, which also makes a remote's host known", async () => {
    using gh = ghLoggedInTo("ghe.example");
    using repo = checkout("main", { origin: "git@ghe.example:acme/app.git" });
    expect((await discover(ONE, ["1"], { cwd: repo.path, env: { ...gh.env, GH_REPO: "" } })).code).toBe(0);
  });

  test("with none and only a GraphQL endpoint, says what to set and asks no server", async () => {
    using gh = ghLoggedInTo("ghe.example");
    const { code, stderr, requests } = await discover(ONE, ["1"], { env: gh.env });
    expect([code, requests]).toEqual([3, []]);
    expect(stderr).toContain("no token for github.com. Set GH_TOKEN");
  });
});

describe("with no argument", () => {
  const things = [
    ...[5, 6, 7].map((number) => ({ number })),
    { number: 20, pr: { head: "6-login", closes: [5] } },
    { number: 21, pr: { head: "6-login", closes: [7], fork: "stranger" } },
  ];

  test.each([
    ["6-login", "5"],
    ["feat/7-logout", "7"],
  ])("the branch %s gives #%s", async (branch, close) => {
    using repo = checkout(branch);
    expect((await discover(things, [], repo.options)).plan.close).toBe(close);
  });

  test.each(["main", "tidy-up"])("the branch %s says what to pass", async (branch) => {
    using repo = checkout(branch);
    const { code, stderr } = await discover(things, [], repo.options);
    expect(code).toBe(2);
    expect(stderr).toContain("Pass an issue");
  });

  test("a number in a name is an issue unless it is a version or a date", () => {
    const issues = ["300", "300-login", "feat/300_login", "me/issue-300-login", "gh-300", "fix/#300", "login-issue300"];
    const others = [
      "release/2",
      "2.3-fixes",
      "node-20",
      "2026-01-05-notes",
      "20260105-notes",
      "v2",
      "1-x",
      "s3-upload",
    ];
    expect(issues.map(numberInBranch)).toEqual(issues.map(() => 300));
    expect(others.map(numberInBranch)).toEqual(others.map(() => undefined));
  });
});
