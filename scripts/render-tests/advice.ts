/** States, picks, waves and the critical path. */
import { describe, expect, test } from "bun:test";
import fc from "fast-check";
import { essentialLinks } from "../plan-dag-render.ts";
import { briefOf, graphOf, having, nextOf, planOf } from "../testing/render.ts";

describe("advise", () => {
  test("ranks by priority, then the critical path, then work downstream", () => {
    const plan = planOf("low high wide w1 w2 w3 long l1 l2 plain", "wide>w1 wide>w2 wide>w3 long>l1 l1>l2");
    const { next } = briefOf(having(plan, { low: { priority: 3 }, high: { priority: "P1" } }));
    expect(next.map(({ id, unblocks }) => `${id}:${unblocks}`).join(" ")).toBe("high:0 long:2 wide:3 plain:0 low:0");
  });

  test("lends a task the most urgent priority that waits on it, but not the goal's", () => {
    const plan = planOf("a chore bug", "chore>bug");
    const { next } = briefOf(having(plan, { a: { priority: 1 }, chore: { priority: 4 }, bug: { priority: 0 } }));
    expect(next[0]).toMatchObject({ id: "chore", reason: expect.stringContaining("priority 0 from bug") });
    const under = planOf("a b c top", "a>b b<top c<top", { close: "top" });
    const priorities = { a: { priority: 4 }, b: { priority: 4 }, c: { priority: 3 }, top: { priority: 0 } };
    expect(nextOf(having(under, priorities))).toEqual(["c", "a"]);
  });

  test("puts a given critical path before priority, and someone else's work after both", () => {
    const plan = having(planOf("a b c", "", { critical_path: ["b"] }), { a: { priority: 0, assignees: ["Kim"] } });
    expect(nextOf(plan)).toEqual(["b", "c", "a"]);
    expect(nextOf({ ...plan, viewer: "kim" })).toEqual(["b", "a", "c"]);
  });

  test("never picks held work, or what is under a held umbrella", () => {
    const plan = planOf("a b~ c! child epic free", "child<epic");
    const brief = briefOf(
      having(plan, Object.fromEntries(["a", "b", "c", "epic"].map((id) => [id, { hold: "later" }]))),
    );
    expect(brief).toMatchObject({ blocked: ["a", "b", "child", "epic"], landed: ["c"], next: [{ id: "free" }] });
    expect(brief.held).toEqual(["a", "b", "epic"].map((id) => ({ id, reason: "later" })));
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

  test("blocks a child whose grandparent waits, in the lists, the waves and the path", () => {
    expect(briefOf(planOf("child story epic gate loose", "child<story story<epic gate>epic"))).toMatchObject({
      blocked: ["child", "story", "epic"],
      next: [{ id: "gate", unblocks: 3 }, { id: "loose" }],
      waves: [["gate", "loose"], ["child"], ["story"], ["epic"]],
      critical_path: ["gate", "child", "story", "epic"],
    });
  });

  test.each([
    ["work that waits on the child", planOf("child gate epic", "child<epic child>gate gate>epic")],
    ["the umbrella's own work", planOf("child other epic", "child<epic other<epic other>epic")],
    ["a done umbrella", planOf("child gate epic!", "child<epic gate>epic")],
    ["a bare goal", planOf("child gate", "child<close gate>close", { close: 9 })],
  ])("passes nothing down from %s", (_, plan) => {
    expect(nextOf(plan)).toContain("child");
  });

  test("drops inherited waits that form a loop, with a warning", () => {
    const brief = briefOf(planOf("a b c A B", "a<A c<A b<B b>A a>B"));
    expect(brief.available).toEqual(["a", "b"]);
    expect(brief.warnings).toContain("a does not inherit its umbrella's wait on b, which would form a loop");
  });

  test("gives a declared goal no state, and ends the critical path with close", () => {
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
      "no edge reaches the goal, close #9; add the cited edges that lead to it",
      "critical_path is not a path: no edge runs from c to a",
      "b is done, but has an unfinished prerequisite: a",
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
      const withStatus = (status) => nodes.filter((n) => n.status === status).map((n) => n.id);
      const unfinished = nodes.filter((n) => n.status !== "done").map((n) => n.id);
      const stated = edges.filter((e) => unfinished.includes(e.from) && unfinished.includes(e.to));
      const members = edges.filter((e) => e.source === "sub-issue");
      const children = (id) => members.filter((e) => e.to === id).map((e) => e.from);
      const beyond = (id, along) => [...new Set(pathsFrom(id, along).flat())].filter((other) => other !== id);
      const inherited = unfinished.flatMap((id) =>
        stated
          .filter((e) => beyond(id, members).includes(e.to) && !beyond(e.from, members).includes(e.to))
          .filter((e) => e.from !== id && !beyond(id, stated).includes(e.from))
          .map((e) => ({ from: e.from, to: id })),
      );
      const reaches = (from, to, seen = new Set()) =>
        from === to ||
        (!seen.has(from) &&
          [...stated, ...inherited].some((e) => e.from === from && reaches(e.to, to, seen.add(from))));
      const live = [...stated, ...inherited.filter((e) => !reaches(e.to, e.from))];
      const chains = unfinished.flatMap((id) => pathsFrom(id, live));
      const longest = (paths) => Math.max(0, ...paths.map((path) => path.length));
      const available = withStatus("open").filter((id) => !live.some((e) => e.to === id));

      expect(brief).toMatchObject({
        available,
        blocked: withStatus("open").filter((id) => !available.includes(id)),
        in_progress: withStatus("in_progress"),
        landed: withStatus("done"),
        ready_to_close: unfinished.filter(
          (id) =>
            children(id).length > 0 &&
            !live.some((e) => e.to === id) &&
            !unfinished.some((other) => beyond(other, edges).includes(id)),
        ),
      });
      const tasksIn = (ids) => ids.filter((id) => children(id).length === 0);
      const mostTasks = (paths) => longest(paths.map(tasksIn));
      expect(tasksIn(brief.critical_path).length).toBe(mostTasks(chains));
      const all = tasksIn(nodes.map(({ id }) => id));
      expect(brief.progress).toEqual({ done: tasksIn(withStatus("done")).length, total: all.length });
      if (chains.length > 0) expect(chains).toContainEqual(brief.critical_path);
      const round = (id) => longest(chains.filter((path) => path.at(-1) === id));
      expect(brief.waves).toEqual(
        Array.from({ length: longest(chains) }, (_, at) => unfinished.filter((id) => round(id) === at + 1)),
      );

      const priority = (id) => (id * 7) % 3;
      const parents = (id) => members.filter((e) => e.from === id && unfinished.includes(e.to)).map((e) => e.to);
      const waiters = (id) => live.filter((e) => e.from === id).map((e) => e.to);
      const lenders = (id) =>
        [id, ...beyond(id, live)].flatMap((at) => waiters(at).filter((to) => !parents(at).includes(to)));
      const urgency = (id) => Math.min(...[id, ...lenders(id)].map(priority));
      const rank = (id) => {
        const critical = mostTasks(pathsFrom(id, live)) === mostTasks(chains);
        const umbrella = parents(id).length > 0 ? priority(parents(id)[0]) : urgency(id);
        return `${urgency(id)}${umbrella}${+!critical}${9 - tasksIn(beyond(id, live)).length}${priority(id)}`;
      };
      const picks = available.filter((id) => children(id).length === 0).sort((a, b) => rank(a).localeCompare(rank(b)));
      const isStarted = live.some((e) => withStatus("in_progress").includes(e.to));
      const inOrder = (rows) => (isStarted ? rows.toSorted() : rows);
      expect(inOrder(brief.next.map(({ id, unblocks }) => [id, unblocks]))).toEqual(
        inOrder(picks.map((id) => [id, beyond(id, live).length])),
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
