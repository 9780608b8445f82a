/** The shapes, text and legend of a picture. */
import { describe, expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CHROME, PAINT, styledDot } from "../plan-dag-render.ts";
import { ROOT } from "../testing/command.ts";
import { inspect } from "../testing/inspect.ts";
import { AWKWARD, having, planOf } from "../testing/render.ts";

describe("styledDot and pagesOf", () => {
  const states = planOf("a! b~ c d", "a>c b>d d>close", { close: 9 });

  test("give each state its fill and border", async () => {
    const nodes = styledDot((await inspect(states)).drawings[0]).match(/style=.*(?=\])/g);
    expect(nodes.sort()).toEqual([
      'style="rounded,filled" fillcolor="#dbeafe" color="#2563eb" penwidth=2.5',
      'style="rounded,filled" fillcolor="#dcefe0" color="#4c9f66" penwidth=1',
      'style="rounded,filled" fillcolor="#fdecb8" color="#d98a06" penwidth=2',
      'style="rounded,filled" fillcolor="#ffffff" color="#1e293b" penwidth=1.2 peripheries=2',
      'style="rounded,filled,dashed" fillcolor="#fafafb" color="#8d96a3" penwidth=1.2',
    ]);
  });

  test("draw a second parent's membership more quietly than ordering", async () => {
    const dot = styledDot((await inspect(planOf("a p q r", "a<p a<q q>r"))).drawings[0]);
    expect(dot).toContain(`color="${CHROME.member}" penwidth=1.1 arrowhead=empty`);
    expect(dot).toContain(`color="${CHROME.order}" penwidth=1.4 arrowhead=normal`);
  });

  test("break an arrow where it passes under another", async () => {
    const [drawing] = (await inspect(planOf("a b c x y z", "a>x a>y b>y b>z c>z c>x"))).drawings;
    const underpasses = drawing.lines.flatMap((line) => line.underpasses);
    expect(underpasses.length).toBeGreaterThan(0);
    expect(styledDot(drawing).match(/;/g)).toHaveLength(underpasses.length);
  });

  test("keep the plan's text out of the DOT", async () => {
    expect(styledDot((await inspect(AWKWARD)).drawings[0])).toMatch(/^[\w\s"#=,.;>{}[\]-]+$/);
  });

  test("swap the emoji for trailing marks", async () => {
    const [on, off] = [(await inspect(states)).pages[0].html, (await inspect(states, { emoji: false })).pages[0].html];
    for (const { emoji } of Object.values(PAINT))
      expect([on.includes(emoji), off.includes(emoji)]).toEqual([true, false]);
    expect(off.match(/task \S+\s[✓…]/g).sort()).toEqual(["task a!\u00a0✓", "task b~\u00a0…"]);
    expect(on).not.toMatch(/[✓…]/);
  });

  const pageOf = async (plan, flags) => (await inspect(plan, flags)).pages[0];
  const wordsOn = async (plan, flags) => (await pageOf(plan, flags)).texts.map(({ text }) => text);
  const svgOf = (code) => readFileSync(join(ROOT, `node_modules/@twemoji/svg/${code}.svg`), "utf8");
  const pathsOf = (svg) => svg.slice(svg.indexOf(">"));

  test.each([
    ["1 of 4 done", "2705"],
    ["1 in progress", "1f7e1"],
    ["1 available", "1f3af"],
    ["1 blocked", "2b1c"],
  ])("put the right emoji before %s in the legend", async (words, code) => {
    const { art, texts } = await pageOf(states);
    const { x, y } = texts.find(({ text }) => text === words);
    expect(art.split(`<g transform="translate(${x - 19} ${y - 11.5})`)[1].split("</g>")[0]).toContain(
      pathsOf(svgOf(code)),
    );
  });

  test("explain each mark that is used, and no other", async () => {
    const key = async (...plan) => {
      const { texts, height } = await pageOf(planOf(...plan));
      return texts.filter(({ y, size }) => size === 12 && y > height - 36).map(({ text }) => text);
    };
    const [order, frame] = ["must finish before", "a frame's arrow is for all its tasks"];
    expect(await key("a b")).toEqual([]);
    expect(await key("a b c!", "a>b c>a")).toEqual([order, "done, no longer blocks"]);
    expect(await key("a p q", "a<p p>q")).toEqual([order, frame]);
    expect(await key("a b x y", "a>x a>y b>x b>y")).toEqual([order, "lines join: all must finish first"]);
    expect(await key("a w x y z", "a>w a>x a>y a>z")).toEqual([order, frame]);
    expect(await key("a p q", "a<p a<q")).toContain("is part of");
  });

  test("show a hold, an assignee, and the plan's name or else the goal's", async () => {
    const plan = having(planOf("a b", "", { title: "Milestone 2" }), {
      a: { hold: "deferred" },
      b: { assignees: ["kim"] },
    });
    expect(await wordsOn(plan)).toEqual(expect.arrayContaining(["held: deferred", "@kim", "Milestone 2"]));
    expect((await wordsOn({ ...plan, title: "", close: "b" }))[0]).toBe("task b");
    expect(await wordsOn(planOf("goal~", "", { close: "goal" }))).toContain("in progress");
  });

  test("show an umbrella as neither blocked nor available, and say when it is ready to close", async () => {
    const plan = planOf("a~ p b! q", "a<p b<q");
    const { html } = await pageOf(plan);
    expect(html).toMatch(/>ready to close</);
    expect([html.includes(PAINT.available.emoji), html.includes(PAINT.blocked.emoji)]).toEqual([false, false]);
    expect((await pageOf({ ...plan, gaps: ["g"] })).html).not.toContain("ready to close");
  });

  test.each([
    ["7 bd-a1b2 4.2", ["#7", "bd-a1b2", "4.2"]],
    ["bd-a1 bd-b2.1", ["bd-a1", "bd-b2.1"]],
    ["workspace-manager-a1 workspace-manager-b2", ['every id starts with "workspace-manager-"', "a1", "b2"]],
    ["acme/long-library#7 acme/long-library#8", ['every id starts with "acme/long-library#"', "#7", "#8"]],
  ])("show ids as their tool takes them, and a long shared start once (%s)", async (ids, shown) => {
    const { texts } = await pageOf({ nodes: ids.split(" ").map((id) => ({ id, label: "x" })) });
    expect(texts.filter(({ size }) => size === 12).map(({ text }) => text)).toEqual(shown);
  });

  test("draw a title's emoji from the package, and leave signs as text", async () => {
    const { art, texts } = await pageOf({ nodes: [{ id: 1, label: "🚀 a 👩‍💻 ⚠️ 🇫🇷 1️⃣ © ↔" }] });
    for (const code of ["1f680", "1f469-200d-1f4bb", "26a0", "1f1eb-1f1f7", "31-20e3"])
      expect(art).toContain(svgOf(code));
    expect(
      texts
        .slice(5)
        .map(({ text }) => text)
        .join("")
        .replaceAll(" ", ""),
    ).toBe("a©↔");
  });

  test("never emphasise the critical path", async () => {
    expect((await inspect({ ...states, critical_path: ["a", "c"] })).pages).toEqual((await inspect(states)).pages);
  });
});
