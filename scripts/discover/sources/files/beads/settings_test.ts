import { expect, test } from "bun:test";
import { bead, fromFiles, jsonl } from "../../../../testing/plan-files.ts";

const STATUSES = "triaged:active, building:WIP,shipped:done,iced:frozen,odd";

test.each([`status:\n  custom: "${STATUSES}"`, `status.custom: "${STATUSES}"`, `Status:\n  Custom: [${STATUSES}]`])(
  "a custom status counts by its category: %j",
  async (config) => {
    const records = ["triaged", "building", "shipped", "iced", "odd"].map((status) => bead(status, { status }));
    const { picks, held, nodes, gaps, progress } = await fromFiles({
      ".beads/config.yaml": config,
      ".beads/issues.jsonl": jsonl([...records, bead("next", {}, { shipped: "blocks" })]),
    });
    expect([picks.sort(), held, gaps]).toEqual([["next", "triaged"], { iced: "marked iced", odd: "marked odd" }, []]);
    expect([nodes.building.status, progress]).toEqual(["in_progress", [1, 6]]);
  },
);

test("export.path names the export, even beside an old one", async () => {
  const files = { ".beads/config.yaml": "export:\n  path: work.jsonl", ".beads/issues.jsonl": jsonl([bead("old")]) };
  expect((await fromFiles({ ...files, ".beads/work.jsonl": jsonl([bead("new")]) })).ids).toEqual(["new"]);
  expect((await fromFiles(files)).ids).toEqual(["old"]);
});
