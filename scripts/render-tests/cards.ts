/** What the header, the cards, the rows and the stacks tell a reader. */
import { describe, expect, test } from "bun:test";
import { CHROME, chatTextSize, PAINT } from "../plan-dag-render.ts";
import { cardsOf } from "../testing/geometry.ts";
import { inspect } from "../testing/inspect.ts";
import { generateOutline, generatePlan } from "../testing/plans.ts";
import { engineTest, having, planOf } from "../testing/render.ts";

const pageOf = async (plan, flags) => (await inspect(plan, flags)).pages[0];
const wordsOf = ({ texts }) => texts.map(({ text }) => text.replaceAll("\u00a0", " ")).join(" ");
const wordsOn = async (plan, flags) => wordsOf(await pageOf(plan, flags));
const flat = (count, label) => ({ nodes: Array.from({ length: count }, (_, at) => ({ id: 1000 + at, label })) });

describe("the header", () => {
  const plan = planOf("a! b~ c d e epic", "c>d c<epic d<epic", { title: "Beta", omitted: { done: 9, open: 1 } });

  test("leads with the plan's name and what is left, with unread work apart", async () => {
    expect(await wordsOn(having(plan, { e: { unread: true } }))).toStartWith(
      "Beta 5 left: 1 available 1 in progress 1 blocked 1 unknown 1 not listed · 10 of 15 done (1 drawn)",
    );
  });

  const sharesOf = ({ art }) => {
    const rects = [...art.matchAll(/<rect x="([\d.]+)" y="\d+" width="[\d.]+" height="6" rx="2" fill="(#\w+)"/g)];
    return rects.map(([, x, fill]) => [fill, Number(x) - 18]);
  };

  test("has a bar in which done, started, available and blocked work have their shares", async () => {
    const page = await pageOf({ ...plan, omitted: { done: 5 } });
    const tenths = sharesOf(page).map(([fill, x]) => [fill, Math.round((10 * x) / (page.width - 36))]);
    const colours = ["done", "in_progress", "available", "blocked"].map((state) => PAINT[state].bar);
    expect([new Set(colours).size, tenths]).toEqual([4, [0, 6, 7, 9].map((start, at) => [colours[at], start])]);
  });

  test("is not complete while a check is open", async () => {
    const page = await pageOf(having(planOf("a! top", "a<top", { close: "top" }), { top: { checklist: ["x", "y"] } }));
    expect(wordsOf(page)).toMatch(/1 left: 1 with only checks open · 1 of 2 done.*2 unticked checks/);
    expect(sharesOf(page)).toHaveLength(2);
  });
});

describe("a card", () => {
  test.each([
    [{ priority: 0 }, "a · P0"],
    [{ due: "2999-01-05" }, "due 2999-01-05"],
    [{ due: "2001-01-05" }, "overdue since 2001-01-05"],
    [{ prs: [{ id: 7, review: "approved", failing: true }] }, "PR #7 approved, checks fail"],
    [{ prs: [{ id: "a", draft: true }] }, "PR draft"],
    [{ status: "in_progress" }, "waits on gate"],
    [{ unread: true }, "unknown: could not be read"],
    [{ hold: "could not be read", label: "(could not be read)" }, "1 unknown"],
  ])("shows %j", async (keys, says) => {
    expect(await wordsOn(having(planOf("a gate", "gate>a"), { a: keys }))).toContain(says);
  });

  test("of an outline has its words, and never its id", async () => {
    const plan = generateOutline(12, 3);
    for (const flags of [{}, { emoji: false }]) expect(await wordsOn(plan, flags)).not.toMatch(/line-\d/);
  });

  test("leaves off the start of its id that its group gives", async () => {
    const nodes = [
      { id: "login", label: "login", kind: "group" },
      { id: "login/5.1", label: "Form" },
    ];
    const edges = [{ from: "login/5.1", to: "login", source: "part-of" }];
    expect(await wordsOn({ nodes, edges })).toEndWith("1 left login 5.1 Form");
  });

  test("of an umbrella has no state's emoji, so that the header's counts can be checked by eye", async () => {
    const page = await pageOf(planOf("gate~ a p~ b q", "a<p b<q gate>q"));
    const { art } = page;
    expect([art.split(PAINT.in_progress.fill).length - 1, wordsOf(page).includes("p · started")]).toEqual([1, true]);
    const shown = (state) => art.split(PAINT[state].emoji).length - 1;
    // One of each is in the header.
    expect([shown("in_progress"), shown("blocked")]).toEqual([2, 2]);
  });

  test("of an umbrella counts the tasks left at any depth, and says how many are not in its frame", async () => {
    expect(await wordsOn(planOf("a b! c story epic", "a<story b<story story<epic c<epic"))).toMatch(
      /epic · 2 left.*story · 1 left/,
    );
    expect(await wordsOn(planOf("a b c p q", "a<p b<p b<q c<q"))).toContain("1 of them drawn elsewhere");
  });
});

describe("rows", () => {
  const TITLE = "Move the session store behind the new cache and remove the old fallback now";

  engineTest("name 44 unconnected tasks with titles of 75 letters, whole, at 12 px", async (engine) => {
    const loose = flat(44, TITLE);
    const edges = loose.nodes.map(({ id }) => ({ from: id, to: "close", source: "sub-issue" }));
    for (const plan of [loose, { nodes: [...loose.nodes, { id: 1, label: "Goal" }], edges, close: 1 }]) {
      const { drawings, pages, faults } = await inspect(plan, { fit: true }, engine);
      expect([faults, pages[0].rolled, chatTextSize(drawings[0]) >= 12]).toEqual([[], [], true]);
      expect(pages[0].texts.filter(({ text }) => text === TITLE)).toHaveLength(44);
    }
  });

  test("are not used where cards fit", async () => {
    expect(cardsOf((await inspect(flat(12, TITLE))).drawings[0]).filter(({ face }) => face.row)).toEqual([]);
  });

  test("keep their facts, and end with a remainder that says what it is", async () => {
    const page = await pageOf(having(flat(200, TITLE), { 1199: { status: "in_progress", due: "2001-01-05" } }), {
      fit: true,
    });
    expect(page.ids.length).toBeGreaterThan(70);
    expect(page.texts.at(-1).text).toBe(`${200 - page.ids.length} more available`);
    expect(page.texts).toContainEqual(
      expect.objectContaining({ text: "overdue since 2001-01-05", colour: CHROME.note }),
    );
  });

  engineTest("draw an outline of 45 boxes whole, with its headings in order", async (engine) => {
    const { drawings, pages, faults } = await inspect(generateOutline(45, 6), { fit: true }, engine);
    expect([faults, pages[0].rolled]).toEqual([[], []]);
    const headings = cardsOf(drawings[0]).filter(({ task }) => task.kind === "group");
    expect(
      headings
        .sort((a, b) => a.y - b.y)
        .map(({ task }) => task.label.at(-1))
        .join(""),
    ).toBe("012345");
  });
});

describe("--fit", () => {
  test("rolls 1,950 boxes up by their headings", async () => {
    const plan = generateOutline(1950, 30);
    const { ids, rolled } = await pageOf(plan, { fit: true });
    const inGroups = rolled.filter(({ umbrella }) => umbrella).flatMap(({ holds }) => holds);
    expect(inGroups.length).toBeGreaterThan(1700);
    const outermost = plan.edges.filter(({ to }) => to === "1").map(({ from }) => from);
    expect(ids).toEqual(expect.arrayContaining(outermost));
  });

  test("rolls a heading up whose entries are also children of the umbrella above it", async () => {
    const plan = generateOutline(300, 6);
    const twice = plan.nodes.filter(({ kind }) => kind === "box");
    plan.edges.push(...twice.map(({ id }) => ({ from: id, to: "1", source: "sub-issue" })));
    const { rolled } = await pageOf({ ...plan, close: "" }, { fit: true });
    expect(rolled.filter(({ umbrella }) => umbrella).length).toBeGreaterThan(1);
  });

  test.each(["loose", "nested", "layered", "chain"])("keeps the work in progress of a big %s plan", async (shape) => {
    const plan = generatePlan(shape, 300, 2);
    const active = [30, 120, 200].map((at) => plan.nodes[at].id);
    for (const node of plan.nodes) node.status = active.includes(node.id) ? "in_progress" : "open";
    expect((await pageOf(plan, { fit: true })).ids).toEqual(expect.arrayContaining(active));
  });

  test("says for how many of a stack each arrow holds, and that minor ones are not drawn", async () => {
    const waiters = Array.from({ length: 200 }, (_, at) => `w${at}`);
    const edges = waiters.flatMap((id, at) => [`all>${id}`, at >= 140 && `some>${id}`, at >= 197 && `few>${id}`]);
    const plan = planOf(`all some few ${waiters.join(" ")}`, edges.filter(Boolean).join(" "));
    const { drawings, pages } = await inspect(plan, { fit: true });
    expect(wordsOf(pages[0])).toMatch(/\d+ wait on all .*60 wait on some some also wait on other tasks/);
    const intoStack = drawings[0].lines.filter(({ to }) => to.task.roll);
    expect(intoStack.map(({ from }) => from.task.id).sort()).toEqual(["all", "some"]);
  });

  test("says what blocks the rest of a stack, and hides blocked work before any of a few picks", async () => {
    const ids = [..."ABCDEF"].map((spec) => Array.from({ length: 30 }, (_, at) => `${spec}${at}`));
    const edges = ids.flatMap((chain) =>
      chain.flatMap((id, at) => [`${id}<${id[0]}`, at ? `${chain[at - 1]}>${id}` : ""]),
    );
    const page = await pageOf(planOf(`A B C D E F ${ids.flat().join(" ")}`, edges.join(" ")), { fit: true });
    expect(page.ids).toEqual(expect.arrayContaining(ids.map(([first]) => first)));
    expect(wordsOf(page)).toMatch(/1 waits on F\d+ the rest come after that/);
  });

  test("explains priorities only where a card shows one, which the goal's does not", async () => {
    const plan = planOf("a top", "a<top", { close: "top" });
    expect(await wordsOn(having(plan, { a: { priority: 1 } }))).toContain("highest priority");
    expect(await wordsOn(having(plan, { top: { priority: 1 } }))).not.toContain("highest priority");
  });

  test("has a key of at most six entries", async () => {
    const plan = having(generatePlan("tangle", 14, 2, 20), { 113: { priority: 1 } });
    plan.nodes.push(...planOf("a p q").nodes);
    plan.edges.push(...planOf("a p q", "a<p p>q").edges);
    expect((await inspect(plan)).drawings[0].legend.key).toHaveLength(6);
  });
});
