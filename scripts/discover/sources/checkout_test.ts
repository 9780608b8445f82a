// The host and repository are chosen as gh chooses them. gh and ssh are stubs, and no remote is ever fetched.
import { describe, expect, test } from "bun:test";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArguments, remoteRepo } from "../../plan-dag-discover.ts";
import { bareEnv, scratch } from "../../testing/discover-run.ts";

const SSH = `#!/bin/sh
case "$*" in
  "-G Work") echo "hostname ssh.github.com" ;;
  "-G corp") echo "hostname ghe.example" ;;
  *) echo "hostname $2.internal" ;;
esac
`;

/** A home that is also a checkout, with these git settings, and with gh logged in to these hosts. */
function homeWith(settings, hosts = []) {
  const folder = scratch();
  const env = {
    ...bareEnv(folder.path),
    GITHUB_GRAPHQL_URL: "",
    PATH: `${folder.path}:${process.env.PATH}`,
    GIT_DIR: join(folder.path, ".git"),
  };
  mkdirSync(join(folder.path, ".config/gh"), { recursive: true });
  writeFileSync(join(folder.path, ".config/gh/hosts.yml"), hosts.map((host) => `${host}:\n    user: sam\n`).join(""));
  writeFileSync(join(folder.path, "ssh"), SSH, { mode: 0o755 });
  writeFileSync(join(folder.path, "gh"), "#!/bin/sh\nexit 1\n", { mode: 0o755 });
  const git = (...args) => Bun.spawnSync(["git", ...args], { env });
  git("init");
  for (const [name, value] of Object.entries(settings)) git("config", `remote.${name}`, value);
  return { ...folder, env };
}

function chosen(settings, hosts) {
  using home = homeWith(settings, hosts);
  const repo = remoteRepo(home.env);
  return repo && `${repo.host}/${repo.name}`;
}

test.each([
  [["ghe.example"], {}, "ghe.example"],
  [["ghe.example", "other.example"], {}, "github.com"],
  [[], {}, "github.com"],
  [["ghe.example"], { GH_HOST: "other.example" }, "other.example"],
  [["ghe.example"], { XDG_CONFIG_HOME: "no such folder" }, "github.com"],
])("with logins to %j and %j, acme/app is on %s", (hosts, env, host) => {
  using home = homeWith({}, hosts);
  expect(parseArguments(["acme/app#1"], { ...home.env, ...env }).references[0].repo.host).toBe(host);
});

test("a remote on the only logged-in host comes before one on github.com", () => {
  const remotes = { "upstream.url": "https://github.com/acme/app", "origin.url": "https://ghe.example/me/app" };
  expect(chosen(remotes, ["ghe.example"])).toBe("ghe.example/me/app");
  expect(chosen(remotes, ["ghe.example", "github.com"])).toBe("github.com/acme/app");
});

test.each([
  ["git@Work:acme/app.git", "github.com/acme/app"],
  ["Work:acme/app", "github.com/acme/app"],
  ["ssh://git@corp/acme/app.git", "ghe.example/acme/app"],
  ["git@ghe.example:acme/app.git", "ghe.example/acme/app"],
  ["git@forge:acme/app.git", undefined],
  ["https://Work/acme/app.git", undefined],
])("the remote %s is %p", (url, repo) => expect(chosen({ "origin.url": url }, ["ghe.example"])).toBe(repo));

describe("gh-resolved", () => {
  const remotes = { "upstream.url": "https://github.com/old/app", "origin.url": "https://ghe.example/me/app" };

  test.each([
    ["base", "ghe.example/me/app"],
    ["acme/app", "ghe.example/acme/app"],
  ])("as %s chooses %s", (value, repo) => {
    expect(chosen({ ...remotes, "origin.gh-resolved": value }, ["ghe.example", "github.com"])).toBe(repo);
  });
});
