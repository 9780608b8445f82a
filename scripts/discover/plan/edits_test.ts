// --add and --drop, from the executable.
import { describe, expect, setDefaultTimeout, test } from "bun:test";
import { parseArguments } from "../../plan-dag-discover.ts";
import { run, TIMEOUT_MS } from "../../testing/discover-run.ts";
import { issue, planOf } from "../../testing/saved.ts";

setDefaultTimeout(TIMEOUT_MS);

const URL = "https://github.com/acme/app/issues";
const comment = (body, more) => ({ body, url: `${URL}/3#issuecomment-1`, ...more });

const SAVED = [
  issue(1, { title: "Epic: sync", body: "- [ ] #2\n- [ ] #3\n\nAlso #6's turn. #3 kommer efter #2.", subIssues: [4] }),
  issue(2, { body: "Tämä odottaa, että **[se](https://github.com/acme/app/issues/5)** on valmis. <!-- after #4 -->" }),
  issue(3, {
    body: "Depends on #4",
    comments: [comment("Venter på #5"), comment("Ska bort #2", { isMinimized: true })],
  }),
  issue(4, { blockedBy: [2], body: "Depends on #2" }),
  issue(5, { body: "Blocked by #7" }),
  issue(6, { title: "#1의 하위 작업" }),
  issue(7),
];

const editsOf = (...flags) => parseArguments(["1", ...flags], {}).edits;
const edit = (...flags) => planOf(SAVED, { references: [1], edits: editsOf(...flags) });

describe("--add", () => {
  test("turns a listed sentence in Finnish into a cited edge, and reads on from the issue that it names", async () => {
    const stdin = JSON.stringify(SAVED);
    const before = await run(["--from", "-", "1"], { stdin });
    expect(before.edges).not.toContain("5>2");
    const [, words] = /^unsure: #2 says "(Tämä.*)"/m.exec(before.stderr);
    const { plan, edges, stderr } = await run(["--from", "-", "1", "--add", `2 needs 5: ${words}`], { stdin });
    expect(plan.edges).toContainEqual({
      from: "5",
      to: "2",
      source: "depends-on",
      evidence: { url: `${URL}/2`, quote: "Tämä odottaa, että #5 on valmis", prose: true, read_by: "agent" },
    });
    expect(edges).toContain("7>5");
    expect(plan.notes).toEqual(["the agent's reading of the text: #5 → #2"]);
    expect(stderr).not.toContain("Tämä");
  });

  test("refuses an invented quote, and prints no plan", async () => {
    const args = ["--from", "-", "1", "--add", "2 needs 3: blocked by #3"];
    const { code, stdout, stderr } = await run(args, { stdin: JSON.stringify(SAVED) });
    expect([code, stdout]).toEqual([1, ""]);
    expect(stderr).toContain(
      'cannot add #3 -> #2 on "blocked by #3": the words are in no title, body or visible comment',
    );
  });

  test.each([
    ["a comment", "3 needs 5: venter på #5", "5>3"],
    ["a title of an issue outside the scope", "6 part-of 1: #1의 하위 작업", "6>1"],
    ["a text that names both ends", "#2 blocks acme/app#3: #3 kommer efter #2", "2>3"],
    ["words without their apostrophe", `${URL}/6 part of 1: also #6s turn`, "6>1"],
  ])("takes %s", (_, flag, edge) => expect(edit("--add", flag).edges).toContain(edge));

  test.each([
    ["a hidden comment", "3 needs 2: Ska bort #2", "in no title"],
    ["an HTML comment", "2 needs 4: after #4", "in no title"],
    ["a part of a word", "3 needs 5: ter på #5", "in no title"],
    ["another number", "3 needs 5: venter på #55", "in no title"],
    ["a text that does not name an end", "3 needs 7: Venter på #5", "which does not name #7"],
    ["words about other issues", "6 part-of 1: #3 kommer efter #2", "neither of these two"],
    ["an edge to itself", "3 needs 3: Venter på #5", "the same issue"],
  ])("refuses %s", (_, flag, message) => expect(() => edit("--add", flag)).toThrow(message));

  test("takes lists of ends", () => {
    const ends = editsOf("--add", "1,2 part-of 3: the whole list").map(({ from, to, kind }) => `${from}>${to} ${kind}`);
    expect(ends).toEqual(["1>3 part", "2>3 part"]);
  });

  test("says so when the edge is not drawn", () => {
    expect(edit("--add", "2 blocks 5: Tämä odottaa").warnings).toContain("the added edge #2 -> #5 is not drawn");
  });

  test.each(["2 3: some words", "2 needs 3", "2 needs 3: the", "2 needs x: some words", "needs 3: some words"])(
    "%j is bad usage",
    (flag) => expect(() => editsOf("--add", flag)).toThrow("write --add '12 needs 11: "),
  );
});

describe("--drop", () => {
  test("drops what prose gave, and says so in the plan", () => {
    const { edges, plan } = edit("--drop", "3 needs 4", "--drop", "3->1");
    expect(edges).toEqual(["2>1", "2>4", "4>1"]);
    expect(plan.notes).toEqual(["dropped by the agent as misread: #4 → #3, #3 → #1"]);
  });

  test.each([
    ["4 needs 2", "the tracker itself records it (#4 is marked as blocked by #2)"],
    ["4 part-of 1", "the tracker itself records it"],
    ["4 needs 3", "no text gave that edge, though one gave its reverse"],
  ])("refuses %j", (flag, message) => expect(() => edit("--drop", flag)).toThrow(message));
});
