import { expect, setDefaultTimeout, test } from "bun:test";
import { join } from "node:path";
import { run, scratch, TIMEOUT_MS } from "../../../testing/discover-run.ts";

setDefaultTimeout(TIMEOUT_MS);

const rest = (number, more = {}, kind = "issues") => {
  const html_url = `https://github.com/acme/app/${kind}/${number}`;
  return { number, title: `Task ${number}`, body: "", state: "open", html_url, ...more };
};
const comment = { body: "Blocked by #2", html_url: "https://github.com/acme/app/issues/1#issuecomment-7" };
const pr = rest(3, { body: "Closes #2", head: { ref: "topic" }, base: { ref: "main" } }, "pull");
const elsewhere = { ...rest(4), html_url: "https://github.com/other/site/issues/4" };

test.each([
  [
    "github-backup",
    {
      "repositories/app/issues/1.json": rest(1, { comments: 1, comment_data: [comment], event_data: [] }),
      "repositories/app/issues/2.json": rest(2),
      "repositories/app/pulls/3.json": { ...pr, comment_data: [{ body: "Closes #1" }], comment_regular_data: [] },
      "repositories/app/milestones/1.json": { number: 1, title: "v1", state: "closed" },
    },
  ],
  [
    "github-metadata-backup",
    {
      "issues/1.json": { type: "issue", issue: rest(1), events: [{ event: "commented", ...comment }] },
      "issues/2.json": {
        type: "issue",
        issue: rest(2),
        events: [{ event: "cross-referenced", source: { issue: elsewhere } }],
      },
      "pulls/3.json": { type: "pull", pull: pr, events: [], comments: [] },
      "state.json": { version: 2 },
    },
  ],
  ["loose files", { "a.json": [rest(1), comment], "b.json": [rest(2), pr] }],
])("a folder of %s is read whole", async (_, files) => {
  using folder = scratch();
  for (const [name, value] of Object.entries(files)) await Bun.write(join(folder.path, name), JSON.stringify(value));
  const { statuses, edges } = await run(["--from", folder.path]);
  expect([statuses, edges]).toEqual([{ 1: "open", 2: "in_progress" }, ["2>1"]]);
});

test("a folder with no records is bad input", async () => {
  using folder = scratch();
  const { code, stderr } = await run(["--from", folder.path]);
  expect(code).toBe(1);
  expect(stderr).toContain("the folder holds no JSON files");
});
