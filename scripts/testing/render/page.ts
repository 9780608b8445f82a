/** The shapes, text and legend of a picture. */
import { describe, expect, test } from "bun:test";
import { CHROME, PAINT, styledDot } from "../../plan-dag-render.ts";
import { inspect } from "../inspect.ts";
import { AWKWARD, planOf } from "./helpers.ts";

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
    const [drawing] = (await inspect(planOf("a b c x y z", "a>x a>y a>z b>x b>y b>z c>x c>y c>z"))).drawings;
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

  test("never emphasise the critical path", async () => {
    expect((await inspect({ ...states, critical_path: ["a", "c"] })).pages).toEqual((await inspect(states)).pages);
  });
});
