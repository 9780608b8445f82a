// The mentions that gave no edge, and umbrellas whose children may be among them.
import { describe, expect, setDefaultTimeout, test } from "bun:test";
import { run, TIMEOUT_MS } from "../../testing/discover-run.ts";
import { issue, planOf } from "../../testing/saved.ts";

setDefaultTimeout(TIMEOUT_MS);

async function unsure(saved, ...args) {
  const { stderr } = await run(["--from", "-", ...args], { stdin: JSON.stringify(saved) });
  const lines = stderr.split("\n").filter((line) => /^(?:unsure:|mentions)/.test(line));
  return { lines, quotes: lines.flatMap((line) => /says "(.*)" \(/.exec(line)?.[1] ?? []) };
}

describe("mentions", () => {
  const body = "See #4. Compare the two with #3. Might need #9. Might need #2. Čeká na #5. Needs #6. Like #6 did.";
  const saved = [issue(1, { body }), ...[2, 3, 4, 5, 6].map((n) => issue(n)), issue(9, { state: "CLOSED" })];

  test("are numbered, the likeliest first, without those that cannot change the answer", async () => {
    const { lines, quotes } = await unsure(saved);
    expect(quotes).toEqual(["Might need #2.", "Čeká na #5.", "Compare the two with #3."]);
    expect(lines[0]).toBe('unsure: #1 says "Might need #2." (https://github.com/acme/app/issues/1) [1]');
    expect(lines.at(-1)).toBe("mentions with no edge that are not listed: 2; --mentions lists them all");
    expect((await unsure(saved, "--mentions")).quotes.slice(3)).toEqual(["Might need #9.", "See #4."]);
  });

  test("stay within 2 KB, and those of an umbrella with no children come first", async () => {
    const many = Array.from({ length: 60 }, (_, i) => issue(i + 1, { body: `Ждёт ли задачу #${i + 2}?` }));
    const all = [...many, issue(70, { title: "Epic: sync", body: "See #1." })];
    const { lines, quotes } = await unsure(all);
    expect(Buffer.byteLength(lines.join("\n"))).toBeWithin(1700, 2000);
    expect(quotes[0]).toBe("See #1.");
    expect((await unsure(all, "--mentions")).quotes).toHaveLength(61);
  });

  test("include a graph that is drawn in code", async () => {
    const drawn = [issue(1, { body: "```\n#2 ──> #3\nframe #4 0x0\n```" }), issue(2), issue(3)];
    expect((await unsure(drawn, "--mentions")).quotes).toEqual(["#2 ──> #3"]);
  });
});

describe("an open issue with no children", () => {
  const asked = (more) => planOf([issue(1, more), issue(2), issue(3), issue(4)], { references: [1] });
  const gapsOf = ({ plan }) => (plan.gaps ?? []).filter((gap) => gap.includes("may be"));

  test.each([
    [{ title: "Sync roadmap", body: "We will do #2 and later on #3." }, "its children are not known"],
    [{ body: "## 작업\n- #2\n- #3" }, "its children are not known"],
    [{ body: "We will do #2 and later on #3." }, undefined],
  ])("%j has a gap, and the hold %j", (more, hold) => {
    const found = asked(more);
    expect(gapsOf(found)).toEqual(["no children of #1 were found, but it names #2, #3, which may be the work"]);
    expect(found.nodes[1].hold).toBe(hold);
  });

  test.each(["Follow the style of #2.", "Related: #2, #3", "Depends on #2 and #3."])("%j is a plain leaf", (body) => {
    const found = asked({ body });
    expect([gapsOf(found), found.nodes[1].hold]).toEqual([[], undefined]);
  });

  test("is held if it calls itself an umbrella and only orders other issues", () => {
    expect(asked({ title: "Sync roadmap", body: "#2 → #3" }).nodes[1].hold).toBe("its children are not known");
  });

  test("has a gap if several others name it, and their words are listed", async () => {
    const saved = [issue(1), ...[2, 3, 4].map((number) => issue(number, { body: "Follow the brief in #1." }))];
    expect(gapsOf(planOf(saved, { references: [1] }))).toEqual([
      "no children of #1 were found, but it is named by #2, #3, #4, which may be the work",
    ]);
    expect((await unsure(saved, "1")).quotes).toHaveLength(3);
  });

  test("is no longer in doubt once it has one, unless it lists more", () => {
    expect(gapsOf(asked({ title: "Epic: sync", body: "- [ ] #2\n\nLike #3." }))).toEqual([]);
    const comments = [{ url: `${issue(1).url}#issuecomment-1`, body: "- #3" }];
    expect(gapsOf(asked({ title: "Epic: sync", body: "- [ ] #2", comments }))).toEqual([
      "#1 also lists #3, which may be its work too",
    ]);
  });
});
