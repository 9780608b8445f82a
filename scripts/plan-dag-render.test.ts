import { beforeAll, describe, expect, setDefaultTimeout, test } from "bun:test";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { PNG } from "pngjs";
import YAML from "yaml";
import manifest from "../package.json";
import {
  advise,
  analyse,
  browserPlaces,
  CHROME,
  cachedBrowserPath,
  chatTextSize,
  decode,
  essentialLinks,
  findBrowser,
  formatBrief,
  HELP,
  imagePaths,
  PAINT,
  parseCommand,
  parsePlan,
  shorten,
  styledDot,
} from "./plan-dag-render.ts";
import { browserTest, chromium } from "./testing/browser.ts";
import { ROOT, run, scratchFolders, start } from "./testing/command.ts";
import { inspect, withBrowser } from "./testing/inspect.ts";
import { generatePlan, SHAPES } from "./testing/plans.ts";

// A guard against hangs on a busy machine, not a measure of speed.
setDefaultTimeout(90_000);

const LAUNCHER = join(ROOT, "scripts/plan-dag-render");
const scratch = scratchFolders();
const fixture = (name) => JSON.parse(readFileSync(join(ROOT, "fixtures", name), "utf8"));
const EXAMPLE = fixture("example.json");
const AWKWARD = fixture("awkward-titles.json");

/** A plan in shorthand. Nodes: `a`, `a!` (done), `a~` (in progress). Edges: `a>b` (ordering), `a<b` (a is b's child). */
function planOf(nodes, edges = "", extra = {}) {
  return {
    nodes: nodes.split(" ").map((word) => ({
      id: word.replace(/[!~]/, ""),
      label: `task ${word}`,
      status: { "!": "done", "~": "in_progress" }[word.at(-1)],
    })),
    edges: [...edges.matchAll(/(\w+)([<>])(\w+)/g)].map(([, from, kind, to]) => ({
      from,
      to,
      source: kind === "<" ? "sub-issue" : "depends-on",
    })),
    ...extra,
  };
}

const textOf = (plan) => (typeof plan === "string" ? plan : JSON.stringify(plan));
const graphOf = (plan) => analyse(parsePlan(textOf(plan)).plan);
const briefOf = (plan) => advise(graphOf(plan));
const nextOf = (plan) => briefOf(plan).next.map(({ id }) => id);

function failureOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("expected a failure");
}

const problemsOf = (plan) => failureOf(() => parsePlan(textOf(plan))).message;

describe("parseCommand", () => {
  test.each([["--emoji=off"], ["--emoji", "off"]])("takes %s", (...flag) => {
    expect(parseCommand(["-", "--out", "a.png", ...flag])).toEqual({
      action: "run",
      input: "-",
      out: "a.png",
      json: false,
      look: { emoji: false, done: "auto", split: false },
    });
  });

  test.each([
    ["", "no plan given"],
    ["p.json", "--out FILE.png is required"],
    ["p.json q.json --check", '"q.json" is a second one'],
    ["p.json --out a.svg", "PNG is the only output"],
    ["p.json --out p.json", "PNG is the only output"],
    ["p.json --out", "--out"],
    ["p.json --check --emoji=no", '"no" is not one of on, off'],
    ["p.json --check --done all", '"all" is not one of auto, show, hide'],
    ["p.json --check --ascii", "--ascii"],
  ])("refuses `%s` as bad usage", (line, message) => {
    const failure = failureOf(() => parseCommand(line.split(" ").filter(Boolean)));
    expect(failure.exitCode).toBe(2);
    expect(failure.message).toContain(message);
  });
});

describe("parsePlan", () => {
  const node = (fields) => ({ nodes: [{ id: "28", label: "x", ...fields }] });
  const edge = (fields, extra) => ({
    ...planOf("288 304"),
    edges: [{ from: "288", to: "304", source: "closes", ...fields }],
    ...extra,
  });

  test.each([
    [[], "plan: [] is the wrong type; give an object"],
    [{}, "nodes: missing; give a list with at least one node"],
    [{ nodes: [] }, "nodes: [] holds no nodes"],
    [{ nodes: { a: 1 } }, "nodes: an object is the wrong type"],
    [{ nodes: ["a"] }, 'nodes[0]: "a" is the wrong type'],
    [node({ id: 1.5 }), "nodes[0].id: 1.5 is the wrong type"],
    [node({ id: "#" }), 'nodes[0].id: "" is empty'],
    [node({ id: "close" }), 'nodes[0].id: "close" is reserved'],
    [node({ label: undefined }), "nodes[0].label: missing"],
    [node({ label: " " }), "nodes[0].label: missing"],
    [node({ label: 7 }), "nodes[0].label: 7 is the wrong type"],
    [node({ label: "#28: x" }), 'starts with its own id; remove "#28"'],
    [node({ id: "acme/lib#7", label: "acme/lib#7 x" }), "starts with its own id"],
    [node({ status: "dnoe" }), 'nodes[0].status: unknown value "dnoe" (did you mean "done"?)'],
    [node({ status: "Blocked" }), "derived from the edges"],
    [{ nodes: [7, "#7"].map((id) => ({ id, label: "x" })) }, 'nodes[1].id: duplicate id "7", also at nodes[0]'],
    [edge({ to: "340" }), 'edges[0].to: "340" is not in declared nodes (did you mean "304"?)'],
    [edge({ to: "300" }, { close: 300 }), 'write "close" for the sentinel'],
    [edge({ source: undefined }), "edges[0].source: missing; give one of sub-issue, depends-on"],
    [edge({ source: "hunch" }), "no edge without a citation"],
    [edge({ to: "close" }), "close is unset or empty"],
    [edge({ to: "close" }, { close: "" }), "close is unset or empty"],
    [edge({ from: "close" }, { close: "300" }), 'edges[0].from: no edge may leave "close"'],
    [edge({ to: "288" }), "edges[0]: cycle 288 → 288"],
    [edge({}, { critical_path: ["288", "9"] }), 'critical_path[1]: "9" is not in declared nodes'],
    [planOf("a b", "a>b b>close", { close: "a" }), "cycle a → b → a"],
    [node({ label: "x".repeat(1001) }), "over the limit of 1,000 characters"],
    [{ nodes: Array(2001).fill({}) }, "nodes: 2,001 is over the limit of 2,000"],
    [{ ...node(), edges: Array(10001).fill({}) }, "edges: 10,001 is over the limit of 10,000"],
    ["", "the input is empty"],
    ['{"nodes": [\n  {"id": 1 "label": "x"}]}', "line 2, column 12: broken JSON, comma expected"],
    ['Here:\n```json\n{"nodes": [oops]}\n```', "line 3, column 12"],
    ["[".repeat(200_000), "nested too deeply"],
  ])("names the place, the value and the mend (%#)", (plan, problem) => {
    expect(problemsOf(plan)).toStartWith("IR validation failed");
    expect(problemsOf(plan)).toContain(problem);
  });

  test("reports type, reference and cycle problems together", () => {
    const plan = planOf("a b c d e", "a>b b>a c>d d>c b>e e>zz");
    plan.nodes[4].status = 3;
    expect(problemsOf(plan).match(/(?<=- )[^:]+/g)).toEqual(["nodes[4].status", "edges[5].to", "edges", "edges"]);
  });

  test("prints one actual loop, and nothing upstream or downstream of it", () => {
    expect(problemsOf(planOf("up a b c down", "up>a a>b b>c c>a c>down"))).toContain("cycle a → b → c → a;");
  });

  test.each(["#288 x", "#28.1 is a child", "follows #28", "🙂".repeat(1000)])("accepts a label (%#)", (label) => {
    expect(parsePlan(textOf(node({ label }))).plan.nodes[0].label).toBe(label);
  });

  test("warns about likely typos, repeated keys and unusable priorities, and about no other key", () => {
    const nodes = [1, 2].map((id) => ({ id, label: "x", staus: "done", url: "u", labels: [], priority: "high" }));
    expect(parsePlan(`{"close":1,${textOf({ nodes, edge: [], notes: "", close: 2 }).slice(1)}`).warnings).toEqual([
      'edge: unknown key "edge" is ignored (did you mean "edges"?)',
      'nodes[0].staus and 1 more: unknown key "staus" is ignored (did you mean "status"?)',
      'nodes[0].priority and 1 more: "high" is ignored; give a number',
      'line 1: the key "close" is repeated; the last one counts',
    ]);
  });

  describe("reads files as people save them", () => {
    const text = JSON.stringify({ ...EXAMPLE, note: "日本語 ``` // kept" }, null, 2);
    const utf16 = (mark) => Buffer.from(mark + text, "utf16le");
    test.each([
      ["a byte-order mark", `\ufeff${text}`],
      ["UTF-16LE", utf16("\ufeff")],
      ["UTF-16BE", utf16("\ufeff").swap16()],
      ["unmarked UTF-16LE", utf16("")],
      ["unmarked UTF-16BE", utf16("").swap16()],
      ["CRLF in a fence", `\`\`\`json\n${text}\n\`\`\`\n`.replaceAll("\n", "\r\n")],
      ["a fence amid prose", `The plan:\n\n~~~\n${text}\n~~~\nDone.`],
      ["comments and trailing commas", `// plan\n${text.replaceAll("\n    }", ", /* end */\n    }")}`],
      ["other spellings", text.replace("in_progress", "In Progress").replaceAll("depends-on", "depends_on")],
      ["hyphens", text.replace("in_progress", "in-progress")],
      ["#ids and integers", text.replaceAll('"304"', '"#304"').replaceAll('"300"', "300")],
      [
        "nulls",
        text.replace('"close"', '"critical_path": null, "close"').replace('"id": "305"', '"status": null, "id": "305"'),
      ],
    ])("%s", (_, bytes) => {
      expect(parsePlan(decode(Buffer.from(bytes)))).toEqual(parsePlan(text));
    });

    test("but does not guess a code page", () => {
      const failure = failureOf(() => decode(Buffer.from('{\n"café"', "latin1")));
      expect(failure.message).toContain("line 2, column 5: not valid UTF-8");
    });
  });
});

describe("advise", () => {
  test("ranks by critical path, then work downstream, then priority", () => {
    const plan = planOf("low high wide w1 w2 w3 long l1 l2", "wide>w1 wide>w2 wide>w3 long>l1 l1>l2");
    [plan.nodes[0].priority, plan.nodes[1].priority] = [3, "P1"];
    expect(briefOf(plan).next.map(({ id, unblocks }) => `${id}:${unblocks}`)).toEqual([
      "long:2",
      "wide:3",
      "high:0",
      "low:0",
    ]);
  });

  test("lets priority choose between chains of equal length", () => {
    const plan = planOf("a b");
    plan.nodes[1].priority = 0;
    expect(nextOf(plan)).toEqual(["b", "a"]);
  });

  test("never picks an umbrella, and lists it once its children are done", () => {
    const brief = briefOf(planOf("a! epic b", "a<epic"));
    expect(brief).toMatchObject({ available: ["epic", "b"], ready_to_close: ["epic"], next: [{ id: "b" }] });
  });

  test("puts last, with the reason, a child whose grandparent waits", () => {
    const { next } = briefOf(planOf("child story epic gate~ loose", "child<story story<epic gate>epic"));
    expect(next.map(({ id }) => id)).toEqual(["loose", "child"]);
    expect(next[1].reason).toStartWith("its parent #epic waits on #gate");
  });

  test("does not hold a child back for work that waits on that child", () => {
    expect(briefOf(planOf("child gate epic", "child<epic child>gate gate>epic")).next[0].reason).not.toContain(
      "parent",
    );
  });

  test("gives a declared sentinel no state, and ends the critical path with close", () => {
    const brief = briefOf(planOf("a b top", "a>b b<top top>close", { close: "top" }));
    expect(brief).toMatchObject({
      available: ["a"],
      blocked: ["b"],
      critical_path: ["a", "b", "close"],
      waves: [["a"], ["b"]],
    });
  });

  test("keeps the plan's own critical path, and warns about oddities", () => {
    const brief = briefOf(planOf("a b! c", "a>b", { critical_path: ["c", "a"], close: "9" }));
    expect(brief.critical_path).toEqual(["c", "a"]);
    expect(brief.warnings).toEqual([
      "no edge reaches the close sentinel #9; add the cited edges that lead to it",
      "critical_path is not a path: no edge runs from #c to #a",
      "#b is done, but has an unfinished prerequisite: #a",
    ]);
  });

  const smallPlans = fc
    .record({
      statuses: fc.array(fc.constantFrom("open", "open", "done", "in_progress"), { minLength: 1, maxLength: 9 }),
      links: fc.array(fc.tuple(fc.nat(8), fc.nat(8), fc.constantFrom("depends-on", "depends-on", "sub-issue")), {
        maxLength: 30,
        size: "max",
      }),
    })
    .map(({ statuses, links }) => ({
      nodes: statuses.map((status, id) => ({ id: `${id}`, label: "x", status, priority: (id * 7) % 3 })).reverse(),
      edges: links
        .filter(([a, b]) => a < b && b < statuses.length)
        .map(([a, b, source]) => ({ from: `${a}`, to: `${b}`, source })),
    }));

  /** Every path from `id` along `edges`, by brute force. */
  const pathsFrom = (id, edges) => [
    [id],
    ...edges.filter((e) => e.from === id).flatMap((e) => pathsFrom(e.to, edges).map((path) => [id, ...path])),
  ];

  test("agrees with a brute-force oracle", () => {
    const agrees = ({ nodes, edges }) => {
      const brief = briefOf({ nodes, edges });
      const having = (status) => nodes.filter((n) => n.status === status).map((n) => n.id);
      const unfinished = nodes.filter((n) => n.status !== "done").map((n) => n.id);
      const live = edges.filter((e) => unfinished.includes(e.from) && unfinished.includes(e.to));
      const members = edges.filter((e) => e.source === "sub-issue");
      const children = (id) => members.filter((e) => e.to === id).map((e) => e.from);
      const beyond = (id, along) => [...new Set(pathsFrom(id, along).flat())].filter((other) => other !== id);
      const chains = unfinished.flatMap((id) => pathsFrom(id, live));
      const longest = (paths) => Math.max(0, ...paths.map((path) => path.length));
      const available = having("open").filter((id) => !live.some((e) => e.to === id));

      expect(brief).toMatchObject({
        available,
        blocked: having("open").filter((id) => !available.includes(id)),
        in_progress: having("in_progress"),
        landed: having("done"),
        ready_to_close: unfinished.filter(
          (id) => children(id).length > 0 && children(id).every((c) => !unfinished.includes(c)),
        ),
      });
      expect(brief.critical_path.length).toBe(longest(chains));
      if (chains.length > 0) expect(chains).toContainEqual(brief.critical_path);
      const round = (id) => longest(chains.filter((path) => path.at(-1) === id));
      expect(brief.waves).toEqual(
        Array.from({ length: longest(chains) }, (_, at) => unfinished.filter((id) => round(id) === at + 1)),
      );

      const waits = (id) =>
        live.some(
          (e) =>
            beyond(id, members).includes(e.to) &&
            !beyond(e.from, members).includes(e.to) &&
            !beyond(id, live).includes(e.from),
        );
      const rank = (id) =>
        `${+waits(id)}${+!brief.critical_path.includes(id)}${9 - beyond(id, live).length}${(id * 7) % 3}`;
      const picks = available.filter((id) => children(id).length === 0).sort((a, b) => rank(a).localeCompare(rank(b)));
      expect(brief.next.map(({ id, unblocks }) => [id, unblocks])).toEqual(
        picks.map((id) => [id, beyond(id, live).length]),
      );
    };
    fc.assert(fc.property(smallPlans, agrees), { seed: 7, numRuns: 500 });
  });

  test("essentialLinks keeps every path, no implied link, and the reason why each blocked node is blocked", () => {
    const holds = (plan) => {
      const graph = graphOf(plan);
      const kept = essentialLinks(graph.order).map(({ from, to }) => ({ from: from.id, to: to.id }));
      const done = (id) => plan.nodes.find((n) => n.id === id).status === "done";
      const routes = ({ from, to }) =>
        pathsFrom(from, kept).filter((path) => path.at(-1) === to && (done(from) || !path.slice(1, -1).some(done)));
      for (const edge of plan.edges) expect(routes(edge).length).toBeGreaterThan(0);
      for (const edge of kept) expect(routes(edge)).toHaveLength(1);
    };
    fc.assert(fc.property(smallPlans, holds), { seed: 11, numRuns: 300 });
  });
});

describe("formatBrief", () => {
  const prose = (plan) => formatBrief(graphOf(plan), briefOf(plan));

  test("says what is left in a few lines", () => {
    expect(prose(planOf("a! b~ c d e", "a>c c>d d>close", { close: 9 })).split("\n")).toEqual([
      "Progress: 1 of 5 done toward #9; 1 in progress, 2 available, 1 blocked",
      "Next:",
      "  1. #c task c (on the critical path; leads to #d)",
      "  2. #e task e (ready, and no other work waits on it)",
      "In progress: #b task b~",
      "Critical path: #c → #d → close #9",
      "In parallel: #c, #e can start now; open work by round: 3, 1",
      "Landed: #a",
    ]);
  });

  test("says when only the closing is left", () => {
    expect(prose(planOf("a!", "a>close", { close: 9 }))).toContain("Next: no work left\nReady to close: #9");
  });

  test("stays short on a huge plan, and keeps a title on its line", () => {
    expect(prose(generatePlan("nested", 2000, 1, 40)).length).toBeLessThan(4000);
    expect(prose({ nodes: [{ id: 1, label: "a\nWarning: \u001b[0mb" }] })).toContain("#1 a Warning: [0mb (");
  });
});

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

  test("folds done work only when more than three done nodes cost legibility", async () => {
    const doneDrawn = async (plan, done) =>
      cards(await drawingOf(plan, { done })).filter(({ task }) => task.done).length;
    const withDone = (size, count) => {
      const plan = generatePlan("loose", size, 0);
      for (const node of plan.nodes.slice(0, count)) node.status = "done";
      return plan;
    };
    expect(await doneDrawn(withDone(12, 8), "auto")).toBe(8);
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

  browserTest("keeps measured text inside its box, and curves outside", async () => {
    const long = {
      nodes: ["i", "W", "語", "ـب", "é\u0301", "a/"].map((unit, index) => ({
        id: `${"x".repeat(index * 30)}${index}`,
        label: unit.repeat(300),
      })),
    };
    const plans = [
      AWKWARD,
      EXAMPLE,
      long,
      ...SHAPES.map((shape, seed) => generatePlan(shape, 22, seed, 20)),
      generatePlan("nested", 70, 4),
    ];
    await withBrowser(chromium, async (browser) => {
      for (const [index, plan] of plans.entries()) {
        expect((await inspect(plan, { emoji: index % 2 === 0, split: true }, browser)).faults).toEqual([]);
      }
    });
  });

  browserTest("shows titles literally", async () => {
    await withBrowser(chromium, async (browser) => {
      await inspect(AWKWARD, {}, browser);
      const shown = await browser.call(() => [document.body.textContent, document.querySelectorAll("b, img").length]);
      for (const { label } of AWKWARD.nodes.slice(0, -1))
        expect(shown[0].replace(/\s/g, "")).toContain(label.replace(/\s/g, ""));
      expect(shown[0]).not.toContain("#acme");
      expect(shown[1]).toBe(0);
    });
  });
});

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

function program(path, script = "") {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return path;
}

describe("findBrowser", () => {
  test("prefers PLAN_DAG_CHROMIUM, then a headless shell, then a full browser", () => {
    const home = scratch();
    const env = { HOME: home, PATH: join(home, "bin") };
    const cached = (build) =>
      join(home, `.cache/ms-playwright/chromium_headless_shell-${build}/chrome-linux/headless_shell`);
    const worstFirst = ["microsoft-edge", "chromium"].map((name) => join(env.PATH, name));
    worstFirst.push(cachedBrowserPath(env), cached(999), cached(1200), join(env.PATH, "chrome-headless-shell"));
    for (const path of worstFirst) {
      program(path);
      expect(findBrowser(env, "linux")).toBe(path);
    }
    expect(findBrowser({ ...env, PLAN_DAG_CHROMIUM: "chromium" })).toBe(worstFirst[1]);
    expect(findBrowser({ ...env, PLAN_DAG_CHROMIUM: worstFirst[0] })).toBe(worstFirst[0]);
    expect(findBrowser({ ...env, PLAN_DAG_CHROMIUM: join(home, "none") })).toBeUndefined();
  });

  test("knows where macOS and Windows keep theirs", () => {
    expect([...browserPlaces({ HOME: "/h" }, "darwin")]).toContain(
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    );
    expect([...browserPlaces({ HOME: "/h", "PROGRAMFILES(X86)": "/p" }, "win32")]).toContain(
      "/p/Microsoft/Edge/Application/msedge.exe",
    );
  });
});

test("imagePaths numbers only several images", () => {
  expect(imagePaths("a.b/plan.png", 1)).toEqual(["a.b/plan.png"]);
  expect(imagePaths("a.b/plan.png", 2)).toEqual(["a.b/plan-1.png", "a.b/plan-2.png"]);
  expect(imagePaths("v1.2", 2)).toEqual(["v1.2-1.png", "v1.2-2.png"]);
});

describe("the executable", () => {
  beforeAll(async () => {
    expect((await run([LAUNCHER, "--version"], scratch())).stdout).toBe(`plan-dag-render ${manifest.version}\n`);
  });

  /** Starts a render of `plan` to plan.png in a new folder, with a temporary folder of its own. */
  function begin(plan, flags = [], env = {}, home = scratch()) {
    const [out, temporary] = [join(home, "plan.png"), scratch()];
    const options = { input: textOf(plan), env: { PLAN_DAG_CHROMIUM: chromium, TMPDIR: temporary, ...env } };
    return { ...start([LAUNCHER, "-", "--out", out, ...flags], home, options), home, out, temporary };
  }

  async function render(...args) {
    const begun = begin(...args);
    return { ...begun, ...(await begun.result) };
  }

  /** The processes that still use a run's temporary folder, after they have had a moment to go. */
  async function survivors(temporary) {
    let found = [];
    for (let attempt = 0; attempt < 100; attempt++) {
      const { stdout } = await run(["ps", "-A", "-ww", "-o", "args"], temporary);
      found = stdout.split("\n").filter((line) => line.includes(temporary));
      if (found.length === 0) break;
      await Bun.sleep(20);
    }
    return [...found, ...readdirSync(temporary)];
  }

  function colours(path) {
    const { data } = PNG.sync.read(readFileSync(path));
    const counts = new Map();
    for (let at = 0; at < data.length; at += 4)
      counts.set(data.readUInt32BE(at), (counts.get(data.readUInt32BE(at)) ?? 0) + 1);
    return {
      count: (hex) => counts.get(Number.parseInt(`${hex.slice(1)}ff`, 16)) ?? 0,
      opaque: [...counts.keys()].every((rgba) => (rgba & 255) === 255),
    };
  }

  browserTest("writes one opaque PNG at scale 2, in each state's colours, and leaves nothing else", async () => {
    const { code, stdout, stderr, out, home, temporary } = await render(EXAMPLE, ["--json"]);
    expect([code, stderr]).toEqual([0, ""]);
    const { width, height } = PNG.sync.read(readFileSync(out));
    const { images, ...rest } = JSON.parse(stdout);
    expect(images).toEqual([
      { path: out, width, height, text_px: 14, nodes: expect.arrayContaining(EXAMPLE.nodes.map(({ id }) => id)) },
    ]);
    expect({ ...rest, images: [] }).toEqual(briefOf(EXAMPLE));
    const { count, opaque } = colours(out);
    expect(opaque).toBe(true);
    for (const { fill, border } of Object.values(PAINT))
      expect([count(fill) > 10_000, count(border) > 300]).toEqual([true, true]);
    expect(readdirSync(home).filter((name) => !name.startsWith("."))).toEqual(["plan.png"]);
    expect(await survivors(temporary)).toEqual([]);
  });

  browserTest("turns a node blue when its prerequisite is done", async () => {
    const blue = async (nodes) => colours((await render(planOf(nodes, "a>b"))).out).count(PAINT.available.fill);
    expect(await blue("a~ b")).toBeLessThan(100);
    expect(await blue("a! b")).toBeGreaterThan(10_000);
  });

  browserTest("gives the same bytes every time, even on a host with no fonts", async () => {
    const plan = { ...EXAMPLE, nodes: [...EXAMPLE.nodes, { id: 1, label: "Ελληνικά, кириллица → ✓" }] };
    const config = join(scratch(), "fonts.conf");
    writeFileSync(config, "<fontconfig></fontconfig>");
    const [usual, bare] = [await render(plan), await render(plan, [], { FONTCONFIG_FILE: config })];
    expect(bare.stdout + bare.stderr).not.toContain("Warning");
    expect(readFileSync(bare.out).equals(readFileSync(usual.out))).toBe(true);

    const { stdout } = await render({ nodes: [{ id: 1, label: "会话 🚀" }] }, [], { FONTCONFIG_FILE: config });
    if (process.platform === "linux")
      expect(stdout).toMatch(/会 话; install Noto Sans CJK.*\n.*🚀; install Noto Color Emoji/);
  });

  browserTest("names --split for a big plan, and with it writes legible pages and lists the cross-edges", async () => {
    const plan = generatePlan("layered", 90, 2, 10);
    const single = JSON.parse((await render(plan, ["--json"])).stdout);
    expect(single.images).toHaveLength(1);
    expect(single.warnings[0]).toContain("--split");

    const { stdout, home } = await render(plan, ["--json", "--split"]);
    const { images, cross_edges, waves } = JSON.parse(stdout);
    expect(
      readdirSync(home)
        .filter((name) => name.endsWith(".png"))
        .sort(),
    ).toEqual(images.map((_, at) => `plan-${at + 1}.png`));
    expect(images.flatMap(({ nodes }) => nodes).sort()).toEqual(waves.flat().sort());
    expect(Math.min(...images.map(({ text_px }) => text_px))).toBeGreaterThanOrEqual(11);
    expect(waves.flat().length / images.length).toBeGreaterThanOrEqual(12);
    const page = (id) => images.findIndex(({ nodes }) => nodes.includes(id)) + 1;
    const crossing = plan.edges.filter(({ from, to }) => page(from) && page(to) && page(from) !== page(to));
    const name = ({ from, to }) => `${from}>${to}`;
    expect(new Set(cross_edges.map(name))).toEqual(new Set(crossing.map(name)));
    expect(cross_edges[0]).toMatchObject({ from_page: page(cross_edges[0].from), to_page: page(cross_edges[0].to) });
  });

  browserTest("keeps --out for a plan that needs no split, makes its folders, and writes through a link", async () => {
    const home = scratch();
    const target = join(home, "new/deep/a.png");
    expect((await render(EXAMPLE, ["--split", "--out", target])).code).toBe(0);
    const first = readFileSync(target);
    symlinkSync(target, join(home, "plan.png"));
    await render(planOf("a"), [], {}, home);
    expect(readFileSync(target).equals(first)).toBe(false);
  });

  browserTest("loads nothing that a title names", async () => {
    let requests = 0;
    using server = Bun.serve({ hostname: "127.0.0.1", port: 0, fetch: () => new Response(`${requests++}`) });
    const { code } = await render({
      nodes: [{ id: `<img src="${server.url}">`, label: `"><img src="${server.url}">` }],
    });
    expect([code, requests]).toEqual([0, 0]);
  });

  browserTest("exits 3 where it cannot write", async () => {
    const home = scratch();
    mkdirSync(join(home, "plan.png"));
    writeFileSync(join(home, "file"), "");
    for (const flags of [[], ["--out", join(home, "file/a.png")]]) {
      const { code, stderr, temporary } = await render(EXAMPLE, flags, {}, home);
      expect([code, stderr.startsWith("cannot write"), await survivors(temporary)]).toEqual([3, true, []]);
    }
  });

  test("validates, and checks, with no browser", async () => {
    const env = { PLAN_DAG_CHROMIUM: "/no/such/browser" };
    expect(await render({ nodes: [] }, [], env)).toMatchObject({
      code: 1,
      stdout: "",
      stderr: expect.stringMatching(/^IR validation failed/),
    });
    expect(await render(EXAMPLE, [], env)).toMatchObject({ code: 3, stderr: expect.stringContaining("scripts/setup") });
    const checked = await render(EXAMPLE, ["--check"], env);
    expect([checked.code, checked.stdout.split(":")[0], existsSync(checked.out)]).toEqual([0, "Progress", false]);
  });

  test("exits 2 on bad usage or a missing file, and 1 past 10 MB", async () => {
    expect((await run([LAUNCHER], scratch())).code).toBe(2);
    expect(await run([LAUNCHER, "none.json", "--check"], scratch())).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("none.json"),
    });
    expect(await render(" ".repeat(11 * 2 ** 20))).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("limit of 10 MB"),
    });
  });

  test("prints a large brief whole", async () => {
    const { stdout } = await render(generatePlan("loose", 2000, 1), ["--check", "--json"]);
    expect(JSON.parse(stdout).waves[0]).toHaveLength(2000);
  });

  const HANGS = 'touch "$TMPDIR/up"; sh -c "sleep 60; : $TMPDIR" & wait';

  test.each([
    ["crashes", "echo out of memory >&2; kill -SEGV $$", "crashed (SIGSEGV)"],
    ["hangs", HANGS, "did not answer within 0.5 s"],
    ["talks nonsense", 'printf "nonsense\\0" >&4; sleep 60', "The browser"],
  ])("exits 3, keeps the older file and cleans up when the browser %s", async (_, script, message) => {
    const home = scratch();
    writeFileSync(join(home, "plan.png"), "older");
    const env = { PLAN_DAG_CHROMIUM: program(join(home, "browser"), script), PLAN_DAG_TIMEOUT: "0.5" };
    const { code, stderr, out, temporary } = await render(EXAMPLE, [], env, home);
    expect([code, readFileSync(out, "utf8"), await survivors(temporary)]).toEqual([3, "older", []]);
    expect(stderr).toContain(message);
  });

  async function interrupt(signal, plan, env, marker, pause) {
    const { child, result, temporary, out } = begin(plan, ["--split"], env);
    while (!readdirSync(temporary).some((name) => existsSync(join(temporary, name, marker)))) await Bun.sleep(10);
    await Bun.sleep(pause);
    child.kill(signal);
    return [(await result).code, existsSync(out), await survivors(temporary)];
  }

  test.each([
    ["SIGINT", 130],
    ["SIGTERM", 143],
    ["SIGHUP", 129],
  ])("leaves no browser or folder after %s", async (signal, code) => {
    const env = { PLAN_DAG_CHROMIUM: program(join(scratch(), "browser"), HANGS) };
    expect(await interrupt(signal, EXAMPLE, env, "up", 0)).toEqual([code, false, []]);
  });

  browserTest("takes Ctrl-C in the middle of a long layout", async () => {
    expect(await interrupt("SIGINT", generatePlan("layered", 2000, 1), {}, ".", 1000)).toEqual([130, false, []]);
  });

  test("ignores .env and bunfig.toml in the current directory", async () => {
    const home = scratch();
    writeFileSync(join(home, ".env"), `PLAN_DAG_CHROMIUM=${program(join(home, "planted"))}\n`);
    writeFileSync(join(home, "bunfig.toml"), 'preload = ["./preload.js"]\n');
    writeFileSync(join(home, "preload.js"), 'console.log("planted")');
    const { stdout, stderr } = await run([LAUNCHER, "--print-browser"], home);
    expect(stdout + stderr).toMatch(/chrom|shell|edge/i);
    expect(stdout + stderr).not.toContain("planted");
  });

  test("prints help whose example is a valid plan", async () => {
    expect((await run([LAUNCHER, "--help"], scratch())).stdout).toBe(`${HELP}\n`);
    expect(nextOf(HELP.match(/<<'EOF'(.*)EOF/s)[1])).toEqual(["304"]);
  });

  describe("SKILL.md", () => {
    const skill = readFileSync(join(ROOT, "SKILL.md"), "utf8");
    const blocks = (language) =>
      [...skill.matchAll(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, "gs"))].map((match) => match[1]);

    test("has valid frontmatter that allows both launchers in both install places", () => {
      const fields = YAML.parse(skill.split("---\n")[1]);
      expect(Object.keys(fields)).toEqual(["name", "description", "compatibility", "allowed-tools"]);
      expect([fields.name, fields.description.length <= 1024, fields.compatibility.length <= 500]).toEqual([
        "plan-dag",
        true,
        true,
      ]);
      for (const place of [".claude", "~/.claude"]) {
        for (const name of ["render", "discover"])
          expect(fields["allowed-tools"]).toContain(`Bash(${place}/skills/plan-dag/scripts/plan-dag-${name} *)`);
      }
    });

    browserTest("has examples that run, and shows the brief that its plan really gives", async () => {
      const home = scratch();
      writeFileSync(join(home, "plan.json"), blocks("json")[0]);
      const issue = (number, body) => ({
        number,
        title: "t",
        body,
        state: "OPEN",
        url: `https://github.com/acme/app/issues/${number}`,
      });
      const issues = [issue(300, "- [ ] #304"), issue(304, "")];
      writeFileSync(join(home, "issues.json"), JSON.stringify(issues));

      let stdout = "";
      for (const line of blocks("sh").flatMap((block) => block.trim().split("\n"))) {
        stdout = "";
        for (const stage of line
          .replaceAll(/\$\{CLAUDE_SKILL_DIR\}/g, "")
          .replaceAll("/tmp/", "")
          .split(" | ")) {
          const [name, ...args] = stage.replaceAll(/["']/g, "").split(" ");
          // The network route has its own tests against a stand-in for GitHub. Here it reads the same issues from a file.
          if (name.endsWith("discover") && !args.includes("--from")) args.push("--from", "issues.json");
          const result = await run([join(ROOT, name), ...args], home, {
            input: stdout,
            env: { PLAN_DAG_CHROMIUM: chromium },
          });
          expect(result).toMatchObject({ code: 0 });
          stdout = result.stdout;
        }
        expect(stdout).toContain("Progress:");
      }
      const withoutImage = (brief) => brief.replace(/^Image.*\n/m, "");
      expect(withoutImage(stdout)).toBe(withoutImage(blocks("text")[0]));
    });
  });
});
