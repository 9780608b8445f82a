/** Ceilings on crossings and bends, and arrows that cannot be misread. */
import { describe, expect, test } from "bun:test";
import { cardsOf, tangleOf } from "../testing/geometry.ts";
import { inspect } from "../testing/inspect.ts";
import { generatePlan } from "../testing/plans.ts";
import { planOf } from "../testing/render.ts";

describe("tidiness", () => {
  // Layouts are repeatable, so a ceiling is a little over today's total. Without any one of annealing, rerouting
  // and Graphviz's ordering, some total passes its ceiling.
  test.each([
    ["layered", 7, 130],
    ["tangle", 22, 195],
    ["nested", 3, 48],
    ["umbrella", 0, 18],
  ])("keeps six %s plans within %d crossings and %d bends", async (shape, mostCrossings, mostBends) => {
    const total = { crossings: 0, bends: 0 };
    for (let seed = 0; seed < 6; seed++) {
      const { crossings, bends } = tangleOf((await inspect(generatePlan(shape, 14 + 2 * seed, seed))).drawings[0]);
      Object.assign(total, { crossings: total.crossings + crossings, bends: total.bends + bends });
    }
    expect(total.crossings).toBeLessThanOrEqual(mostCrossings);
    expect(total.bends).toBeLessThanOrEqual(mostBends);
  });

  test("puts every available card in the first rank, even one whose arrows skip the second", async () => {
    const plan = planOf("a b late c d e y z", "a>c a>e b>d b>e c>y d>y e>y late>y late>z");
    for (const node of plan.nodes) node.label = "Rename the old client and update every caller to match";
    const cards = cardsOf((await inspect(plan)).drawings[0]);
    const along = cards[0].across ? "x" : "y";
    const first = Math.min(...cards.map((card) => card[along]));
    const inFirst = cards.filter((card) => card[along] === first).map(({ task }) => task.id);
    expect(inFirst.sort()).toEqual(["a", "b", "late"]);
  });

  test("chooses a style wide enough for four available cards that feed a chain", async () => {
    const plan = planOf("a b c d w x y z", "a>w b>x c>y d>z w>x x>y y>z");
    for (const node of plan.nodes) node.label = "Rename the old client and update every caller to match";
    const starts = cardsOf((await inspect(plan)).drawings[0]).filter(({ task }) => task.role === "available");
    expect(new Set(starts.map((card) => (card.across ? card.x : card.y))).size).toBe(1);
  });

  test("marks with a dot where one arrow joins another, on both of their lines", async () => {
    const { drawings, pages } = await inspect(generatePlan("tangle", 16, 1));
    const joining = drawings[0].lines.filter(({ join }) => join);
    expect(joining.length).toBeGreaterThan(0);
    const passes = ({ points }, { x, y }) =>
      points.slice(1).some((b, at) => (points[at].x - x) * (b.x - x) <= 0 && (points[at].y - y) * (b.y - y) <= 0);
    for (const { to, join } of joining) {
      expect(drawings[0].lines.filter((line) => line.to === to && passes(line, join)).length).toBeGreaterThan(1);
      expect(pages[0].art).toContain(`<circle cx="${join.x}" cy="${join.y}"`);
    }
  });
});
