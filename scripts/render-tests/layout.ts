/** What is drawn, and where. */
import { describe, expect, test } from "bun:test";
import { chatTextSize, shorten } from "../plan-dag-render.ts";
import { cardsOf, statedLinks, tangleOf } from "../testing/geometry.ts";
import { inspect } from "../testing/inspect.ts";
import { generatePlan, SHAPES } from "../testing/plans.ts";
import { having, planOf } from "../testing/render.ts";

describe("layOut", () => {
  const arrows = ({ lines }) =>
    lines.map(({ from, to, member }) => `${from.task.id}${member ? "<" : ">"}${to.task.id}`).sort();
  const stated = (drawing) =>
    statedLinks(drawing)
      .map(([from, to]) => `${from.id}>${to.id}`)
      .sort();
  const drawingOf = async (plan, flags) => (await inspect(plan, flags)).drawings[0];

  test.each(SHAPES)("draws a 25-node %s at 12 px or more, with sound geometry and only real edges", async (shape) => {
    for (const seed of [0, 1, 2]) {
      const plan = generatePlan(shape, 25, seed);
      const { drawings, faults } = await inspect(plan);
      expect(faults).toEqual([]);
      expect(chatTextSize(drawings[0])).toBeGreaterThanOrEqual(12);
      expect(cardsOf(drawings[0]).filter(({ task }) => task.id !== "close")).toHaveLength(25);
      for (const [from, to] of statedLinks(drawings[0])) {
        expect(plan.edges).toContainEqual(expect.objectContaining({ from: from.id, to: to.id }));
      }
    }
  });

  const everyPair = (sources, targets) => [...sources].flatMap((from) => [...targets].map((to) => `${from}>${to}`));

  test("joins tasks that share prerequisites at one junction, with no crossing", async () => {
    const pairs = everyPair("abc", "xyz");
    const drawing = await drawingOf(planOf("a b c x y z", pairs.join(" ")));
    expect([drawing.lines.length, tangleOf(drawing).crossings, stated(drawing)]).toEqual([6, 0, pairs]);
  });

  test("frames many tasks that have the same arrows", async () => {
    const pairs = [...everyPair("a", "pqrst"), ...everyPair("pqrst", "z")];
    const drawing = await drawingOf(planOf("a p q r s t z", pairs.join(" ")));
    expect([drawing.lines.length, stated(drawing)]).toEqual([2, pairs]);
  });

  test("draws an outside task that lies between two of the goal's parts in their frame, so no arrow goes up", async () => {
    const { lines, boxes } = await drawingOf(planOf("g a b c x y", "a<g b<g c<g a>x x>b y>c", { close: "g" }));
    const depthOf = (id) => boxes.find(({ task }) => task.id === id).frames.length;
    expect(["a", "x", "y"].map(depthOf)).toEqual([1, 1, 0]);
    expect(lines.map(({ detour }) => detour)).toEqual(lines.map(() => 0));
  });

  test("lets a task that leads further share its siblings' frame, and keep its own arrow", async () => {
    const pairs = [...everyPair("a", "pqrst"), "t>z"];
    const drawing = await drawingOf(planOf("a p q r s t z", pairs.join(" ")));
    expect([drawing.lines.length, stated(drawing)]).toEqual([2, pairs]);
  });

  test("ends at the goal's frame what its children inherit, and draws an umbrella's wait that a path implies", async () => {
    const { lines } = await drawingOf(planOf("gate a b top", "gate>top a<top b<top", { close: "top" }));
    expect(lines.map(({ from, to }) => `${from.kind}>${to.kind}`).sort()).toEqual(["card>frame", "frame>card"]);
    expect(stated(await drawingOf(planOf("gate a b epic", "gate>epic gate>a a<epic b<epic")))).toContain("gate>epic");
  });

  test("lays loose cards out with work in progress and the best picks first, and done work last", async () => {
    const plan = having(planOf("d! held low high wip~"), { held: { hold: "later" }, high: { priority: 0 } });
    const inOrder = cardsOf(await drawingOf(plan)).sort((a, b) => a.y - b.y || a.x - b.x);
    expect(inOrder.map(({ task }) => task.id)).toEqual(["wip", "high", "low", "held", "d"]);
  });

  test("folds done work that adds a crossing", async () => {
    const edges = "a>p a>q b>p b>r c>q c>r d>p d>s p>z q>z r>z s>z";
    const plan = planOf("a! b! c! d! p q r s z", edges);
    expect(tangleOf(await drawingOf(plan, { done: "show" })).crossings).toBeGreaterThan(0);
    expect(cardsOf(await drawingOf(plan))).toHaveLength(5);
  });

  test("names once a blocker on another page that many cards share", async () => {
    const { pages } = await inspect(generatePlan("fan-out", 160, 0), { split: true });
    expect(pages.at(-1).html.match(/needs #100 · p\.1/g)).toHaveLength(1);
  });

  test("hides duplicate and implied edges, but not one that only a done node implies", async () => {
    expect(arrows(await drawingOf(planOf("a b c", "a>b a>b b>c a>c")))).toEqual(["a>b", "b>c"]);
    expect(arrows(await drawingOf(planOf("a b! c", "a>b b>c a>c")))).toEqual(["a>b", "a>c", "b>c"]);
  });

  test("frames an umbrella's children, nested, with one arrow to the goal below", async () => {
    const drawing = await drawingOf(planOf("a b epic c top", "a<epic b<epic epic<top c<top", { close: "top" }));
    const card = (id) => cardsOf(drawing).find(({ task }) => task.id === id);
    expect(card("a").frames.map(({ task }) => task.id)).toEqual(["top", "epic"]);
    expect(arrows(drawing)).toEqual(["top<top"]);
    expect(card("top").y).toBeGreaterThan(Math.max(card("a").y, card("c").y));
    expect(card("top").face).toMatchObject({ tag: "close top", lines: ["task top"] });
  });

  test("gathers a fan into the goal, and leaves out what does not lead there", async () => {
    const plan = generatePlan("fan-in", 20, 0);
    plan.nodes.push({ id: "loose", label: "x" });
    const drawing = await drawingOf(plan);
    expect(arrows(drawing)).toEqual(["close>close"]);
    expect(
      cardsOf(drawing)
        .filter(({ frames }) => frames.length === 0)
        .map(({ task }) => task.id)
        .sort(),
    ).toEqual(["close", "loose"]);
  });

  test("invents no edge to a goal that nothing reaches", async () => {
    const drawing = await drawingOf(planOf("a", "", { close: 9 }));
    expect([cardsOf(drawing).length, drawing.lines.length]).toEqual([2, 0]);
  });

  test("folds done work only when more than three done nodes outnumber the rest or cost legibility", async () => {
    const doneDrawn = async (plan, done) =>
      cardsOf(await drawingOf(plan, { done })).filter(({ task }) => task.done).length;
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
    expect((await inspect(withDone(70, 50))).pages[0].html).toMatch(/>50 of 70 done<.*>\(not drawn\)</);
  });

  test("splits at the gap between two tracks", async () => {
    const [first, second] = [0, 1].map((seed) => generatePlan("layered", 24, seed));
    const plan = { nodes: [...first.nodes, ...second.nodes], edges: [...first.edges, ...second.edges] };
    const { drawings } = await inspect(plan, { split: true });
    expect(drawings).toHaveLength(2);
    expect(drawings.flatMap(cardsOf).flatMap(({ face }) => face.elsewhere)).toEqual([]);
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
