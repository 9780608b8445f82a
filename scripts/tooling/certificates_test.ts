import { afterAll, beforeAll, describe, expect, setDefaultTimeout, test } from "bun:test";
import { join } from "node:path";
import { ROOT, run, scratchFolders } from "../testing/command.ts";
import { startGitHub, TOKEN } from "../testing/github-server.ts";

setDefaultTimeout(120_000);
const scratch = scratchFolders();

/** Runs the rest of a command line with a folder in place of the system's store, for that command alone. */
const withStore = (store) => ["unshare", "-rm", "sh", "-c", 'mount --bind "$0" /etc/ssl/certs && exec "$@"', store];
const canSwapStore = Bun.which("unshare") && Bun.spawnSync([...withStore(scratch()), "true"]).success;

// The store is a bundle alone: Bun reads hashed links and SSL_CERT_FILE even when it does not trust the system's store.
describe.if(Boolean(canSwapStore || process.env.CI))("a server whose certificate is in no public list", () => {
  const [store, home] = [scratch(), scratch()];
  const [cert, key] = [join(store, "ca-certificates.crt"), join(home, "key.pem")];
  let [github, server] = [];

  beforeAll(async () => {
    const request = "req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=company -addext subjectAltName=IP:127.0.0.1";
    expect((await run(["openssl", ...request.split(" "), "-keyout", key, "-out", cert], home)).code).toBe(0);
    github = startGitHub([{ number: 1, subIssues: [2] }, { number: 2 }]);
    server = Bun.serve({
      hostname: "127.0.0.1",
      port: 0,
      tls: { cert: Bun.file(cert), key: Bun.file(key) },
      fetch: async (asked) => fetch(github.url, { method: "POST", headers: asked.headers, body: await asked.text() }),
    });
  });
  afterAll(() => {
    server.stop(true);
    github[Symbol.dispose]();
  });

  test.each(["scripts", "dist"])("is trusted from %s/ once it is in the system's store", async (folder) => {
    const discover = (certificates, env = {}) =>
      run([...withStore(certificates), join(ROOT, folder, "plan-dag-discover"), "acme/app#1"], home, {
        env: { GITHUB_GRAPHQL_URL: `${server.url}graphql`, GH_TOKEN: TOKEN, ...env },
      });
    const read = { code: 0, stdout: expect.stringContaining('"nodes"') };
    expect(await discover(scratch())).toMatchObject({ stdout: "", stderr: expect.stringMatching(/certificate/i) });
    expect(await discover(store)).toMatchObject(read);
    expect(await discover(scratch(), { NODE_EXTRA_CA_CERTS: cert })).toMatchObject(read);
  });
});
