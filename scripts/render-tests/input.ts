/** Arguments, and reading and validating a plan. */
import { describe, expect, test } from "bun:test";
import { decode, parseCommand, parsePlan } from "../plan-dag-render.ts";
import { briefOf, EXAMPLE, failureOf, having, planOf, problemsOf, textOf } from "../testing/render.ts";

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
    ["p.json --check --engine skia", '"skia" is not one of auto, chromium, builtin'],
    ["p.json --check --fit --split", "give one"],
    ["p.json --temp --out a.png", "give one"],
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
    [edge({ to: "300" }, { close: 300 }), 'write "close" for the goal'],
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
    ["{'nodes': []}", "in straight double quotes"],
    [{ nodes: [{ id: 1, title: "x" }] }, 'nodes[0].title: write "label" instead of "title"'],
    [
      { ...planOf("a b"), edges: [{ source: "a", target: "b" }] },
      'as "from" and "to" instead of "source" and "target"',
    ],
    ['{"nodes": [\n  {"id": 1 "label": "x"}]}', "line 2, column 12: broken JSON, comma expected"],
    ['Here:\n```json\n{"nodes": [oops]}\n```', "line 3, column 12"],
    ["[".repeat(200_000), "nested too deeply"],
  ])("names the place, the value and the mend (%#)", (plan, problem) => {
    expect(problemsOf(plan)).toStartWith("IR validation failed");
    expect(problemsOf(plan)).toContain(problem);
  });

  test("blames empty input on the command before the pipe, and not on a plan", () => {
    const { exitCode, message } = failureOf(() => parsePlan("\n"));
    expect([exitCode, /IR validation/.test(message)]).toEqual([1, false]);
    expect(message).toMatch(/command before the pipe.*failed.*No image was written/);
  });

  test("ignores, with a warning, an optional key of another type", () => {
    const odd = { hold: true, note: 1, assignees: "dev-a", checklist: [{}] };
    const { plan, warnings } = parsePlan(textOf({ ...node(odd), title: 7, viewer: {}, gaps: "g", notes: 5 }));
    expect(plan).toEqual(parsePlan(textOf(node())).plan);
    expect(warnings).toHaveLength(8);
    expect(warnings).toContain("nodes[0].hold: true is ignored; give a string");
    expect(warnings).toContain('nodes[0].assignees: "dev-a" is ignored; give a list of strings');
  });

  test.each([
    ...["dependencies", "depends_on", "blockedBy", "links"].map((key) => [key, ["a"], '"source": "depends-on"']),
    ["parent", "a", '"source": "sub-issue"'],
    ["children", ["a"], '"source": "sub-issue"'],
    ["done", true, '"status"'],
    ["state", "closed", '"status"'],
  ])("makes a gap of the key %s, unless the plan says the same where it is read", (key, value, mend) => {
    const gaps = (plan) => briefOf(having(plan, { b: { [key]: value } })).gaps;
    expect(gaps(planOf("a b"))).toEqual([expect.stringContaining(`nodes[1].${key}: "${key}" is not read`)]);
    expect(gaps(planOf("a b"))[0]).toContain(mend);
    expect(gaps(planOf("a b!", "a>b"))).toEqual([]);
  });

  test.each([
    [{ kind: "epic" }, '"box" or "group"'],
    [{ due: "soon" }, "a date as YYYY-MM-DD"],
    [{ files: "a.ts" }, "a list of strings"],
    [{ unread: "yes" }, "true or false"],
    [{ prs: [12] }, "a list such as"],
  ])("ignores %j with a warning", (keys, wanted) => {
    const { plan, warnings } = parsePlan(textOf({ ...node(keys), omitted: { done: -1 } }));
    expect(plan).toEqual(parsePlan(textOf(node())).plan);
    expect(warnings).toEqual([expect.stringContaining("give counts such as"), expect.stringContaining(wanted)]);
  });

  test.each([
    [{ Hold: "legal" }, "legal"],
    [{ blocked: true }, "blocked"],
    [{ on_hold: true }, "on_hold"],
    [{ waitingFor: "the vendor" }, "the vendor"],
  ])("holds a node with %j, and makes a gap of the key", (keys, reason) => {
    const { held, next, gaps } = briefOf(having(planOf("a"), { a: keys }));
    expect([held, next, gaps]).toEqual([[{ id: "a", reason }], [], [expect.stringContaining('write "hold"')]]);
  });

  test.each([[{ blocked: false }], [{ blocked: true }], [{ waiting_on: ["a"] }]])(
    "lets %j repeat the edges",
    (keys) => {
      expect(briefOf(having(planOf("a b", "a>b"), { b: keys }))).toMatchObject({ held: [], gaps: [] });
    },
  );

  test("makes a gap of any key of ours in another case", () => {
    const { gaps, warnings } = briefOf({ ...node({ Priority: 0 }), criticalPath: ["28"] });
    expect([gaps.map((gap) => gap.split("; ")[1]), warnings]).toEqual([
      ['write "critical_path"', 'write "priority"'],
      [],
    ]);
    expect(problemsOf({ nodes: [{ ID: 1, label: "x" }] })).toContain('nodes[0].ID: write "id" in lower case');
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
