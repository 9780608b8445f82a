import { expect, test } from "bun:test";
import { budgetOf, get } from "./api.ts";

/** The budget after answers with these quotas have come, in this order. */
async function budgetAfter(...quotas) {
  const server = Bun.serve({
    hostname: "127.0.0.1",
    port: 0,
    fetch({ url }) {
      const [remaining, reset] = quotas[url.at(-1)];
      const headers = { "x-ratelimit-limit": 60, "x-ratelimit-remaining": remaining, "x-ratelimit-reset": reset };
      return Response.json({}, { headers });
    },
  });
  const api = { client: { patience: 0 }, endpoint: server.url.origin, faults: 0, results: new Map() };
  for (const i of quotas.keys()) await get(api, `/${i}`);
  await server.stop(true);
  return budgetOf(api);
}

const [THIS_HOUR, NEXT_HOUR] = [4_000_000_000, 4_000_003_600];

test("an answer that was overtaken does not give requests back", async () => {
  expect(await budgetAfter([9, THIS_HOUR], [6, THIS_HOUR], [8, THIS_HOUR])).toBe(6);
});

test("a new hour gives them back, and a late answer from the old one does not take them away", async () => {
  expect(await budgetAfter([2, THIS_HOUR], [59, NEXT_HOUR])).toBe(59);
  expect(await budgetAfter([2, THIS_HOUR], [59, NEXT_HOUR], [1, THIS_HOUR])).toBe(59);
});
