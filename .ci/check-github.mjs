// Reads an umbrella over GraphQL and over REST, checks that both give its children alike, and draws it.
// Arguments: the umbrella, and the ids of children that it is known to have.
// It asks only the endpoints that GITHUB_GRAPHQL_URL and GITHUB_API_URL name, which GitHub Actions sets.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const [umbrella, ...children] = process.argv.slice(2);
const { GITHUB_GRAPHQL_URL, GITHUB_API_URL, ...env } = process.env;
assert.ok(GITHUB_GRAPHQL_URL && GITHUB_API_URL && env.GH_TOKEN, "set GITHUB_GRAPHQL_URL, GITHUB_API_URL and GH_TOKEN");

async function run(name, args, extraEnv, input = "") {
  const launcher = fileURLToPath(new URL(`../scripts/plan-dag-${name}`, import.meta.url));
  const running = promisify(execFile)(launcher, args, { env: { ...env, ...extraEnv }, maxBuffer: 2e7 });
  running.child.stdin.end(input);
  const { stdout, stderr } = await running;
  process.stderr.write(stderr);
  return stdout;
}

/** Reads the umbrella through one API, and returns the status of each known child. */
async function statusesOver(api, endpoints) {
  console.log(`== ${api}`);
  const text = await run("discover", [umbrella], endpoints);
  const { nodes, edges } = JSON.parse(text);
  for (const edge of edges) assert.ok(edge.evidence.url, `${api}: ${edge.from} → ${edge.to} has no citation`);
  console.log(await run("render", ["-", "--fit", "--temp", "--engine=builtin"], {}, text));
  return children.map((id) => {
    assert.ok(
      edges.some(({ from }) => from === id),
      `${api}: no edge leaves ${id}`,
    );
    const { status, unread } = nodes.find((node) => node.id === id);
    assert.ok(!unread, `${api}: ${id} could not be read`);
    return `${id} ${status}`;
  });
}

// With a token, discover turns to REST only when GraphQL is refused, as this server does.
const refusing = createServer((_, response) => response.writeHead(403).end('{"message":"Use REST."}'));
await once(refusing.listen(0, "127.0.0.1").unref(), "listening");
const refused = `http://127.0.0.1:${refusing.address().port}/graphql`;

const byGraphql = await statusesOver("GraphQL", { GITHUB_GRAPHQL_URL });
const byRest = await statusesOver("REST", { GITHUB_GRAPHQL_URL: refused, GITHUB_API_URL });
assert.deepEqual(byRest, byGraphql, "REST and GraphQL differ");
console.log(`== both give ${byRest.join(", ")}`);
