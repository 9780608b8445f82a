// `unsure:` lines with their headings, and an --add of a whole section.
import { expect, setDefaultTimeout, test } from "bun:test";
import { run, TIMEOUT_MS } from "../../testing/discover-run.ts";
import { issue } from "../../testing/saved.ts";

setDefaultTimeout(TIMEOUT_MS);

const body = "## Ideas for later review\n- #5\n## Ideas\n- #2, as in #5\n- Cache\n  - #3\n## Options\n- #4";
const stdin = JSON.stringify([issue(1, { title: "Epic: sync", body }), ...[2, 3, 4, 5].map((number) => issue(number))]);
const discover = (...flags) => run(["--from", "-", "1", ...flags], { stdin });

test("an unsure line gives its heading", async () => {
  expect((await discover()).stderr).toContain('unsure: #1, under "Options", says "#4"');
});

test("a section is the first issue of each line under its heading, cited with that line", async () => {
  const { plan, edges } = await discover("--add", "section part-of 1: ideas", "--add", "1 needs section: Options");
  expect(edges).toEqual(["2>1", "3>1", "4>1"]);
  expect(plan.edges.map(({ source }) => source)).toEqual(["part-of", "part-of", "depends-on"]);
  expect(plan.edges[0].evidence).toMatchObject({ quote: "#2, as in #5", read_by: "agent" });
});

test("a heading that is not there is refused", async () => {
  const { code, stderr } = await discover("--add", "section part-of 1: Backlog");
  expect([code, stderr]).toEqual([1, expect.stringContaining('cannot add the section "Backlog"')]);
});
