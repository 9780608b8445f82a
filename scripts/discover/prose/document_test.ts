// Reading dependencies from prose. The labelled cases go through --from's whole pipeline.
import { describe, expect, setDefaultTimeout, test } from "bun:test";
import fc from "fast-check";
import { readProse } from "../../plan-dag-discover.ts";
import { BUSY_ORIGIN, HOSTILE_BODIES, loadCases, ORIGIN, readCase, score } from "../../testing/discover-prose.ts";

setDefaultTimeout(30_000);

describe("the labelled cases", () => {
  test.each(loadCases("prose-seen.jsonl").map((each) => [each.form, each]))("%s", (_, each) => {
    expect(readCase(each).edges.sort()).toEqual(each.edges.map((edge) => edge.join(">")).sort());
  });

  test("written for this project give no false edge, and each true one is found or its sentence is listed", () => {
    const { found, wrong, missed, unlisted } = score(loadCases("prose-written.jsonl"));
    expect([wrong, unlisted]).toEqual([[], []]);
    expect(found / (found + missed.length), missed.join("\n")).toBeGreaterThanOrEqual(0.96);
  });
});

describe("readProse", () => {
  test.each([
    "This might be blocked by #11.",
    "Depends on #11 or #12.",
    "The release is blocked by #11.",
    "Based on #11",
    "#12 ← #11",
    "> Depends on #11",
    "Blocked by #1-#500",
    "Depends on https://forge.example/acme/app/issues/11",
  ])("lists %j as unsure, with no edge", (body) => {
    expect(readProse(body, ORIGIN)).toEqual({ claims: [], doubts: [body] });
  });

  test.each(["See #11.", "Not blocked by #11.", "Depends on #11.", "`Depends on #11`"])("is sure of %j", (body) => {
    expect(readProse(body, ORIGIN).doubts).toEqual([]);
  });

  test("reads a notice in a body, but not the same words quoted in a reply", () => {
    const body = "> **Depends on:** #11";
    expect(readProse(body, ORIGIN).claims).toHaveLength(1);
    expect(readProse(body, { ...ORIGIN, isComment: true }).claims).toEqual([]);
  });

  test("takes URLs on the issue's own host only", () => {
    const body = "Needs https://ghe.example/acme/lib/issues/7. Needs https://github.com/acme/lib/issues/8.";
    const { claims } = readProse(body, { ...ORIGIN, host: "ghe.example" });
    expect(claims.map(({ from }) => from)).toEqual(["acme/lib#7"]);
  });

  test("quotes the label with an entry, and only the words near a reference in a long sentence", () => {
    const long = `${"Words, ".repeat(99)}and it depends on #12 \u001b[2J\u202e${", more words".repeat(99)}`;
    const [entry, sentence] = readProse(`## Blocked by\n\n- #11 schema\n\n## Notes\n\n${long}`, ORIGIN).claims;
    expect(entry.quote).toBe("Blocked by: #11 schema");
    expect(sentence.quote).toMatch(/^….*depends on #12 , more.*…$/);
    expect(sentence.quote).toHaveLength(140);
  });

  test("says so when a text states more relations than it reads", () => {
    const { claims, doubts } = readProse("#1-#99 before #100-#199.", ORIGIN);
    expect(claims).toHaveLength(2000);
    expect(doubts[0]).toContain("the rest were not read");
  });

  test.each(Object.keys(HOSTILE_BODIES))("still reads the statement above 64 KB of %s", (name) => {
    const { claims } = readProse(`Depends on #777.\n\n${HOSTILE_BODIES[name](65_536)}`, BUSY_ORIGIN);
    expect(claims[0]).toMatchObject({ from: "acme/app#777", to: ORIGIN.key });
  });

  test("gives short one-line quotes and only numbers that are in the text, whatever the markup", () => {
    const pieces = [
      "#1",
      "#2",
      "Depends on ",
      "blocks ",
      "this ",
      " → ",
      "- [ ] ",
      "\n",
      "\n\n",
      "|",
      "|-|-|",
      "> ",
      "## ",
    ];
    const marks = [
      "~~",
      "`",
      "**",
      "<del>",
      "</a>",
      "<a href=x>",
      "<!--",
      "(",
      ")",
      ":",
      ", ",
      "```[tasklist]\n",
      "<li>",
    ];
    const bodies = fc.array(fc.constantFrom(...pieces, ...marks), { minLength: 10, maxLength: 40 });
    const property = fc.property(bodies, (parts) => {
      for (const { from, to, quote } of readProse(parts.join(""), ORIGIN).claims) {
        expect(`${from} ${to} ${quote}`).toMatch(/^(?:acme\/app#(?:1|2|100) ){2}.{1,140}$/);
      }
    });
    fc.assert(property, { seed: 4, numRuns: 1000 });
  });
});
