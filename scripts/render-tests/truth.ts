/** Seeded properties: the picture, the brief and the plan agree, under any flags. */
import { describe, expect, test } from "bun:test";
import fc from "fast-check";
import { advise, chatTextSize, formatBrief } from "../plan-dag-render.ts";
import { cardsOf, statedLinks } from "../testing/geometry.ts";
import { inspect } from "../testing/inspect.ts";
import { generatePlan, SHAPES } from "../testing/plans.ts";
import { having, planOf, render } from "../testing/render.ts";

/** A generated plan, with holds, assignees and priorities here and there. */
function plansUpTo(size) {
  const parts = fc.tuple(
    fc.constantFrom(...SHAPES, "mixed"),
    fc.integer({ min: 1, max: size }),
    fc.nat(999),
    fc.nat(70),
  );
  return parts.map(([shape, count, seed, donePercent]) => {
    const plan = generatePlan(shape === "mixed" ? "nested" : shape, count, seed, donePercent);
    if (shape === "mixed") {
      // Umbrellas that wait, second parents, and a goal with work after it.
      plan.edges.push(...generatePlan("tangle", count, seed).edges.filter((_, index) => index % 3 === 0));
      plan.close = plan.nodes.at(-1 - (seed % Math.min(count, 4))).id;
    }
    for (const [index, node] of plan.nodes.entries()) {
      const roll = (index * 7 + seed) % 23;
      Object.assign(node, {
        priority: roll % 5,
        hold: roll === 0 ? "later" : "",
        assignees: roll === 1 ? ["kim"] : [],
      });
    }
    return plan;
  });
}

const sorted = (items) => items.toSorted();
const tasksOf = ({ roll, ...task }) => roll?.holds ?? [task];

/** The cards that a reader reaches from one: along arrows, and out to each frame's umbrella. */
function reachIn(drawing) {
  const framed = cardsOf(drawing).flatMap(({ task, frames }) => frames.map((frame) => [task, frame.task]));
  const steps = Map.groupBy([...statedLinks(drawing), ...framed], ([from]) => from);
  return (card) => {
    const seen = new Set([card]);
    for (const each of seen) for (const [, to] of steps.get(each) ?? []) seen.add(to);
    return seen;
  };
}

test("the picture and every line of the brief agree", async () => {
  const look = fc.record({ emoji: fc.boolean(), split: fc.boolean(), done: fc.constantFrom("auto", "show", "hide") });
  const agree = async (plan, flags) => {
    const { graph, drawings, pages, faults } = await inspect(plan, flags);
    const brief = advise(graph);
    const prose = formatBrief(graph, brief);
    const cards = drawings
      .flatMap(cardsOf)
      .map(({ task }) => task)
      .filter(({ state }) => state !== "close");
    const painted = (...roles) => sorted(cards.filter(({ role }) => roles.includes(role)).map(({ id }) => id));
    const named = (pattern) =>
      prose
        .match(pattern)?.[1]
        .replace(/\(.*?\)/g, "")
        .match(/(?<=#)\d+|tracker-\d+/g) ?? [];
    expect(faults).toEqual([]);

    expect(sorted(cards.filter(({ done }) => !done).map(({ id }) => id))).toEqual(sorted(brief.waves.flat()));
    expect(sorted(brief.next.map(({ id }) => id).filter((id) => id !== plan.close))).toEqual(painted("available"));
    expect(painted("blocked", "under_way")).toEqual(sorted(brief.blocked));
    expect(painted("closable")).toEqual(sorted(brief.ready_to_close.filter((id) => id !== plan.close)));
    expect(brief.held.map(({ id }) => id)).toEqual(
      plan.nodes.filter((n) => n.hold && n.status !== "done").map((n) => n.id),
    );
    for (const { id } of brief.held) expect([...brief.blocked, plan.close]).toContain(id);
    for (const id of named(/In parallel: (.*) can start now/)) {
      expect([brief.waves[0].includes(id), painted("available").includes(id)]).toEqual([true, true]);
    }
    for (const id of named(/In progress: (.*)/)) expect(painted("in_progress")).toContain(id);
    for (const id of named(/Ready to close: (.*)/)) expect([...painted("closable"), plan.close]).toContain(id);
    for (const id of named(/Landed: (.*)/))
      expect(plan.nodes).toContainEqual(expect.objectContaining({ id, status: "done" }));
    const parents = new Set(plan.edges.filter(({ source }) => /sub-issue|part-of/.test(source)).map(({ to }) => to));
    const goalIsTask = plan.nodes.some(({ id }) => id === plan.close) && !parents.has(plan.close);
    for (const words of goalIsTask ? [] : ["in progress", "available", "blocked"]) {
      const count = painted(words.replace(" ", "_")).filter((id) => !parents.has(id)).length;
      expect(prose.split("\n")[0].includes(` ${count} ${words}`)).toBe(count > 0);
      expect(pages[0].html.includes(`>${count} ${words}<`)).toBe(count > 0);
    }
    if (/no work left/.test(prose)) expect(brief.waves).toEqual([]);
    const round = (id) => brief.waves.findIndex((wave) => wave.includes(id));
    const path = brief.critical_path.filter((id) => id !== "close" && id !== plan.close);
    expect(path.map(round)).toEqual([...brief.waves.keys()].filter((at) => path.some((id) => round(id) === at)));

    // A blocked card shows why: by an arrow, a hold or a note, its own or a frame's, or by its unfinished children.
    for (const drawing of drawings) {
      const waiting = new Set(statedLinks(drawing).flatMap(([from, to]) => (from.done ? [] : to)));
      for (const { task, face, frames } of drawing.boxes) {
        if (face && (task.hold || face.elsewhere.length > 0)) waiting.add(task);
        if (!task.done && frames.at(-1)?.task !== task && frames.length > 0)
          waiting.add(frames.findLast((f) => f.task.tag));
      }
      for (const { task, frames } of cardsOf(drawing).filter((box) => box.task.role === "blocked")) {
        const reasons = [task, frames.find((frame) => frame.task === task), ...frames.map((frame) => frame.task)];
        expect(reasons.some((each) => each && waiting.has(each))).toBe(true);
      }
    }
  };
  await fc.assert(fc.asyncProperty(plansUpTo(60), look, agree), { seed: 3, numRuns: 50 });
});

describe("--fit", () => {
  async function accountsFor(plan, done = "auto") {
    const { graph, drawings, pages, faults } = await inspect(plan, { fit: true, done });
    const [[drawing], [{ ids, rolled }]] = [drawings, pages];
    expect([drawings.length, chatTextSize(drawing) >= 12, faults]).toEqual([1, true, []]);
    const unfinished = graph.tasks.filter((task) => !task.done).map(({ id }) => id);
    const counted = [...ids, ...rolled.flatMap(({ holds }) => holds)];
    expect(sorted(counted.filter((id) => !graph.byId.get(id).done))).toEqual(sorted(unfinished));
    for (const { id } of graph.picks.slice(0, 3)) expect(ids).toContain(id);
    for (const { card, umbrella, holds } of rolled) {
      const tasks = holds.filter((id) => graph.byId.get(id).standing).length;
      if (!umbrella) expect(card).toStartWith(`${tasks || holds.length} `);
    }

    const cardOf = new Map(cardsOf(drawing).flatMap(({ task }) => tasksOf(task).map(({ id }) => [id, task])));
    // A done umbrella that is folded away passes its children up.
    const onward = ({ outgoing }, members) =>
      outgoing
        .filter(({ member }) => member || !members)
        .flatMap(({ to, member }) => (!cardOf.has(to.id) && member ? onward(to, true) : to));
    const links = graph.tasks
      .flatMap((from) => onward(from).map((to) => [from, to]))
      .filter((ends) => ends.every(({ id }) => cardOf.has(id)));
    const next = Map.groupBy(links, ([from]) => cardOf.get(from.id));
    for (const [from, to] of statedLinks(drawing))
      expect(next.get(from).some(([, end]) => cardOf.get(end.id) === to)).toBe(true);
    const reach = reachIn(drawing);
    for (const [card, out] of next) {
      const beyond = reach(card);
      const lost = out.filter(([from, to]) => !from.done && !beyond.has(cardOf.get(to.id)));
      expect(lost.filter(([, to]) => !cardOf.get(to.id).roll?.undrawn).length).toBe(0);
    }
    return pages[0];
  }

  test("draws or counts every unfinished node once, at 12 px, with true arrows", async () => {
    const holds = async (plan, done) => void (await accountsFor(plan, done));
    await fc.assert(fc.asyncProperty(plansUpTo(200), fc.constantFrom("auto", "show"), holds), {
      seed: 5,
      numRuns: 40,
    });
  });

  test.each(SHAPES)("holds for a %s of 2,000 nodes", (shape) => accountsFor(generatePlan(shape, 2000, 1, 10)));

  test("holds where all is in progress", async () => {
    const plan = generatePlan("chain", 200, 0);
    const { ids } = await accountsFor({
      ...plan,
      nodes: plan.nodes.map((node) => ({ ...node, status: "in_progress" })),
    });
    expect(ids.length).toBeGreaterThan(15);
  });

  test("draws a plan that fits as it is", async () => {
    const plan = generatePlan("layered", 20, 1);
    expect((await inspect(plan, { fit: true })).pages).toEqual((await inspect(plan)).pages);
  });

  const allOpen = (plan) => ({ ...plan, nodes: plan.nodes.map((node) => ({ ...node, status: "open" })) });

  test.each([
    ["fan-out", /^\d+ wait on #100$/],
    ["chain", /^\d+ more blocked$/],
    ["loose", /^\d+ more available$/],
  ])("rolls a %s up into one card, and no further than it takes", async (shape, name) => {
    const { ids, rolled } = await accountsFor(allOpen(generatePlan(shape, 100, 0)));
    expect(rolled).toEqual([{ card: expect.stringMatching(name), holds: expect.any(Array) }]);
    expect(ids.length).toBeGreaterThan(15);
  });

  test("makes an umbrella one card with its counts, keeps work in progress, and says how to open it", async () => {
    const children = [..."ABCDEFGH"].flatMap((epic) => [...Array(30).keys()].map((digit) => `${epic}${digit}`));
    const nodes = `A B C D E F G H ${children.join(" ")}`.replace("F0", "F0!").replace("G0", "G0~");
    const plan = having(planOf(nodes, children.map((id) => `${id}<${id[0]}`).join(" ")), { F2: { hold: "later" } });
    const { ids, rolled, texts } = await accountsFor(plan);
    expect(ids).toContain("G0");
    expect(rolled).toContainEqual({ card: "F", umbrella: "F", holds: expect.arrayContaining(["F1", "F9"]) });
    expect(
      texts
        .map(({ text }) => text)
        .join(" ")
        .replaceAll("\u00a0", " "),
    ).toContain("28 available, 1 blocked, 1 done");

    const { stdout } = await render(plan, ["--fit", "--engine=builtin"]);
    expect(stdout).toMatch(
      /^Rolled up: \d+ unfinished in \d+ cards; to open an umbrella such as [A-H], give its id to/m,
    );
  });
});
