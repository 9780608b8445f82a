// Advice where a sandbox refuses the host or hides gh's keychain.
import { describe, expect, setDefaultTimeout, test } from "bun:test";
import { writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { discoverByRest, run, runHere, scratch, TIMEOUT_MS } from "../../../testing/discover-run.ts";
import { TOKEN } from "../../../testing/github-things.ts";

setDefaultTimeout(TIMEOUT_MS);

const PLAN = [{ number: 1, subIssues: [2] }, { number: 2 }];
const ALLOW = /Allow 127\.0\.0\.1:\d+ in the sandbox's network settings/;

/** A server that answers whatever it is sent with these bytes, and counts the times. */
async function answering(bytes) {
  const asked = [];
  const server = createServer((socket) => socket.once("data", (data) => asked.push(`${data}`) && socket.end(bytes)));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return { address: `127.0.0.1:${server.address().port}`, asked, [Symbol.dispose]: () => void server.close() };
}

describe("a refused host", () => {
  test("is named, and asked for once, when the proxy opens no tunnel", async () => {
    using proxy = await answering("HTTP/1.1 403 Forbidden\r\nContent-Length: 0\r\n\r\n");
    using github = await answering("");
    const env = {
      GH_TOKEN: TOKEN,
      GITHUB_GRAPHQL_URL: `https://${github.address}`,
      HTTPS_PROXY: `http://${proxy.address}`,
    };
    const { code, stderr } = await run(["acme/app#1"], { env });
    expect([code, proxy.asked.length, github.asked.length]).toEqual([3, 1, 0]);
    expect(stderr).toContain(`Allow ${github.address} in the sandbox's`);
    expect(stderr).not.toMatch(/--from|auth login/);
  });

  test.each([
    ["says that it refused", { "x-proxy-error": "blocked-by-allowlist" }, {}, true],
    ["answers in a sandbox", {}, { SANDBOX_RUNTIME: "1" }, true],
    ["may be GitHub's own", {}, {}, false],
    ["is GitHub's own", { "x-github-request-id": "A1" }, { SANDBOX_RUNTIME: "1" }, false],
  ])("is told from a server that %s", async (_, headers, env, isRefused) => {
    const fault = () => new Response("No", { status: 403, headers });
    const { code, stderr } = await discoverByRest(PLAN, ["1"], { fault, env });
    expect([code, ALLOW.test(stderr), stderr.includes("--from")]).toEqual([3, isRefused, !isRefused]);
  });

  test("is the reason for no connection in a sandbox with no network", async () => {
    using github = await answering("");
    const env = {
      GH_TOKEN: TOKEN,
      GITHUB_GRAPHQL_URL: `http://${github.address}`,
      CODEX_SANDBOX_NETWORK_DISABLED: "1",
    };
    const { stderr } = await runHere(["acme/app#1"], { env });
    expect([ALLOW.test(stderr), stderr.includes("--from")]).toEqual([true, false]);
  });
});

describe("a gh that gives no token", () => {
  async function stderrWith(env, hosts = "", options = { isPrivate: true }) {
    using folder = scratch();
    writeFileSync(join(folder.path, "gh"), "#!/bin/sh\nexit 1\n", { mode: 0o755 });
    writeFileSync(join(folder.path, "hosts.yml"), hosts);
    const own = { PATH: `${folder.path}:${process.env.PATH}`, GH_CONFIG_DIR: folder.path, GH_TOKEN: "", ...env };
    return (await discoverByRest(PLAN, ["1"], { ...options, env: own })).stderr;
  }

  test.each([
    ["in Claude Code's sandbox", { SANDBOX_RUNTIME: "1" }, ""],
    ["in Codex's", { CODEX_SANDBOX: "seatbelt" }, ""],
    ["though its settings have a login", {}, "github.com:\n  user: sam\n"],
  ])("%s is to be run outside the sandbox", async (_, env, hosts) => {
    const stderr = await stderrWith(env, hosts);
    expect(stderr).toMatch(/no token for a private one.*run this outside the sandbox/);
    expect(stderr).not.toContain("auth login");
  });

  test("elsewhere is to be logged in", async () => {
    expect(await stderrWith({})).toContain('run "gh auth login"');
  });

  test("is explained even where a public repository gives a plan", async () => {
    expect(await stderrWith({ SANDBOX_RUNTIME: "1" }, "", {})).toMatch(/outside the sandbox[\s\S]*nodes: 2/);
  });
});
