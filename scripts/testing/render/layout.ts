/** What is drawn, and where. */
import { describe, expect, test } from "bun:test";
import fc from "fast-check";
import { chatTextSize, shorten } from "../../plan-dag-render.ts";
import { inspect } from "../inspect.ts";
import { generatePlan, SHAPES } from "../plans.ts";
import { planOf } from "./helpers.ts";

describe("layOut", () => {
  const cards = (drawing) => drawing.boxes.filter(({ face }) => face && !face.caption);
  const arrows = ({ lines }) =>
    lines.map(({ from, to, member }) => `${from.task.id}${member ? "<" : ">"}${to.task.id}`).sort();
  const drawingOf = async (plan, flags) => (await inspect(plan, flags)).drawings[0];

  test.each(SHAPES)("draws a 25-node %s at 12 px or more, with sound geometry and only real edges", async (shape) => {
    for (const seed of [0, 1, 2]) {
      const plan = generatePlan(shape, 25, seed);
      const { drawings, faults } = await inspect(plan);
      expect(faults).toEqual([]);
      expect(chatTextSize(drawings[0])).toBeGreaterThanOrEqual(12);
      expect(cards(drawings[0]).filter(({ task }) => task.id !== "close")).toHaveLength(25);
      for (const { from, to } of drawings[0].lines.filter((line) => line.from.task !== line.to.task)) {
        expect(plan.edges).toContainEqual(expect.objectContaining({ from: from.task.id, to: to.task.id }));
      }
    }
  });

  test("keeps geometry sound, and shows why each card is blocked, under any flags", async () => {
    const look = fc.record({ emoji: fc.boolean(), split: fc.boolean(), done: fc.constantFrom("auto", "show", "hide") });
    const sound = async (shape, size, seed, donePercent, flags) => {
      const { graph, drawings, faults } = await inspect(generatePlan(shape, size, seed, donePercent), flags);
      expect(faults).toEqual([]);
      const drawn = drawings.flatMap(cards).map(({ task }) => task);
      expect(
        drawn
          .filter(({ done }) => !done)
          .map(({ id }) => id)
          .sort(),
      ).toEqual(
        graph.tasks
          .filter(({ done }) => !done)
          .map(({ id }) => id)
          .sort(),
      );
      for (const { boxes, lines } of drawings) {
        for (const { task, face } of cards({ boxes }).filter((box) => box.task.state === "blocked")) {
          if (task.waits.length > task.incoming.filter(({ from }) => !from.done).length) continue;
          const byArrow = lines.some(({ from, to }) => to.task === task && !from.task.done);
          const byFrame = boxes.some(
            (box) => !box.task.done && box.task !== task && box.frames.some((frame) => frame.task === task),
          );
          expect(byArrow || byFrame || face.elsewhere.length > 0).toBe(true);
        }
      }
    };
    const plans = fc.asyncProperty(
      fc.constantFrom(...SHAPES),
      fc.integer({ min: 1, max: 60 }),
      fc.nat(999),
      fc.nat(80),
      look,
      sound,
    );
    await fc.assert(plans, { seed: 3, numRuns: 40 });
  });

  test("hides duplicate and implied edges, but not one that only a done node implies", async () => {
    expect(arrows(await drawingOf(planOf("a b c", "a>b a>b b>c a>c")))).toEqual(["a>b", "b>c"]);
    expect(arrows(await drawingOf(planOf("a b! c", "a>b b>c a>c")))).toEqual(["a>b", "a>c", "b>c"]);
  });

  test("frames an umbrella's children, nested, with one arrow to the sentinel below", async () => {
    const drawing = await drawingOf(planOf("a b epic c top", "a<epic b<epic epic<top c<top", { close: "top" }));
    const card = (id) => cards(drawing).find(({ task }) => task.id === id);
    expect(card("a").frames.map(({ task }) => task.id)).toEqual(["top", "epic"]);
    expect(arrows(drawing)).toEqual(["top<top"]);
    expect(card("top").y).toBeGreaterThan(Math.max(card("a").y, card("c").y));
    expect(card("top").face).toMatchObject({ tag: "close #top", lines: ["task top"] });
  });

  test("gathers a fan into the sentinel, and leaves out what does not lead there", async () => {
    const plan = generatePlan("fan-in", 20, 0);
    plan.nodes.push({ id: "loose", label: "x" });
    const drawing = await drawingOf(plan);
    expect(arrows(drawing)).toEqual(["close>close"]);
    expect(
      cards(drawing)
        .filter(({ frames }) => frames.length === 0)
        .map(({ task }) => task.id)
        .sort(),
    ).toEqual(["close", "loose"]);
  });

  test("invents no edge to a sentinel that nothing reaches", async () => {
    const drawing = await drawingOf(planOf("a", "", { close: 9 }));
    expect([cards(drawing).length, drawing.lines.length]).toEqual([2, 0]);
  });

  test("folds done work only when more than three done nodes outnumber the rest or cost legibility", async () => {
    const doneDrawn = async (plan, done) =>
      cards(await drawingOf(plan, { done })).filter(({ task }) => task.done).length;
    const withDone = (size, count) => {
      const plan = generatePlan("loose", size, 0);
      for (const node of plan.nodes.slice(0, count)) node.status = "done";
      return plan;
    };
    expect(await doneDrawn(withDone(12, 6), "auto")).toBe(6);
    expect(await doneDrawn(withDone(12, 7), "auto")).toBe(0);
    expect(await doneDrawn(withDone(4, 3), "auto")).toBe(3);
    expect(await doneDrawn(withDone(70, 30), "auto")).toBe(0);
    expect(await doneDrawn(withDone(70, 3), "auto")).toBe(3);
    expect(await doneDrawn(withDone(70, 50), "auto")).toBe(0);
    expect(await doneDrawn(withDone(70, 50), "show")).toBe(50);
    expect(await doneDrawn(withDone(4, 1), "hide")).toBe(0);
    expect((await inspect(withDone(70, 50))).pages[0].html).toContain("50 done, not drawn");
  });

  test("splits at the gap between two tracks", async () => {
    const [first, second] = [0, 1].map((seed) => generatePlan("layered", 24, seed));
    const plan = { nodes: [...first.nodes, ...second.nodes], edges: [...first.edges, ...second.edges] };
    const { drawings } = await inspect(plan, { split: true });
    expect(drawings).toHaveLength(2);
    expect(drawings.flatMap(cards).flatMap(({ face }) => face.elsewhere)).toEqual([]);
  });

  test("names a blocker that is on another page, with its page", async () => {
    const { pages } = await inspect(generatePlan("chain", 60, 0), { split: true });
    expect(pages[1].html).toContain(`needs #${Math.max(...pages[0].ids)} · p.1`);
  });

  test("refuses a picture that would be too long, and says what to do", async () => {
    await expect(inspect(generatePlan("tangle", 2000, 1))).rejects.toMatchObject({
      exitCode: 1,
      message: expect.stringContaining("--split"),
    });
  });

  test("shortens only long titles, and never inside a character", () => {
    expect(shorten("word ".repeat(16).trim())).toHaveLength(79);
    expect(shorten("word ".repeat(30))).toBe(`${"word ".repeat(16).trim()}…`);
    expect(shorten("👩‍💻".repeat(100))).toBe(`${"👩‍💻".repeat(80)}…`);
  });
});
