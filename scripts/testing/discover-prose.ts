/** The labelled prose cases, and bodies built to make a parser slow. The tests and the benchmark share them. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildPlan, readSaved, scopeOfSaved } from "../plan-dag-discover.ts";
import { issueEdges } from "./issue-edges.ts";

/** Every case's text belongs to this issue. */
export const ORIGIN = { key: "acme/app#100", host: "github.com", isPr: false, isComment: false };

/** The origin that gives the reader the most to do. */
export const BUSY_ORIGIN = { ...ORIGIN, isUmbrella: true, tasks: new Map([["T1", "acme/app#1"]]) };

export function loadCases(file: string) {
  const text = readFileSync(join(import.meta.dir, "../../fixtures/discover", file), "utf8");
  return Bun.JSONL.parse(text);
}

/** The edges and mentions that `--from` gives for a case, with every issue that it could name in the file. */
export function readCase({ form, body, edges, pr }) {
  const isPr = pr ?? (form.startsWith("closing") && edges.some(([from]) => from === "100"));
  const record = (repo, number, more = {}) => {
    const url = `https://github.com/${repo}/${more.body && isPr ? "pull" : "issues"}/${number}`;
    return { number, url, title: "Task", state: "OPEN", ...more };
  };
  const numbers = [...edges.flat(), ...(body.match(/\d+/g) ?? [])].filter((id) => /^[1-9]\d*$/.test(id));
  const others = [...numbers.map((number) => record("acme/app", number)), record("acme/lib", 7)];
  const bytes = Buffer.from(JSON.stringify([...others, record("acme/app", 100, { body })]));
  const near = { host: "github.com", name: "acme/app" };
  const tracker = readSaved([{ source: "case", bytes }], near);
  const { plan, mentions } = buildPlan(
    tracker,
    scopeOfSaved(tracker, { references: [], labels: [], withPrs: true }, near),
  );
  return { edges: issueEdges(plan), mentions };
}

/** Counts the true edges found, and lists the false, the missed, and the missed that left no mention. */
export function score(cases) {
  const result = { found: 0, wrong: [], missed: [], unlisted: [] };
  for (const each of cases) {
    const { edges, mentions } = readCase(each);
    const [got, wanted] = [new Set(edges), new Set(each.edges.map((edge) => edge.join(">")))];
    const described = (edges) => [...edges].map((edge) => `${edge} in ${JSON.stringify(each.body)}`);
    result.found += got.intersection(wanted).size;
    result.wrong.push(...described(got.difference(wanted)));
    result.missed.push(...described(wanted.difference(got)));
    if (mentions.length === 0) result.unlisted.push(...described(wanted.difference(got)));
  }
  return result;
}

const fill = (unit: string, size: number) => unit.repeat(size / unit.length);

const UNITS = [
  ...["[", "![[]", "[a](", "[a]: b\n", "*a_ ", "~~a ", "`a``", "> ", "- ", "> # a\nb\n", "- a\nB\n", "|a", "\n", " "],
  ...[
    "a <!-- ",
    "a <?",
    "<a ",
    "<a href=x>",
    "<code>",
    "<del>a",
    "<div>\n\n",
    "&#35;",
    "\\",
    "(",
    '"',
    "'",
    "a",
    "a/",
    "a.",
  ],
  ...[
    "1",
    "#",
    "-",
    "-|",
    ":",
    "#1 ",
    "#1, ",
    "#1-#99 ",
    "#1 → ",
    "#1 (",
    "a/b#1 ",
    "https://",
    "this ",
    "this #1 ",
    "a,\n",
  ],
  ...["depends on ", "depends on #1 ", "not blocked by a #2, ", "#1-#99 before #100-#199. ", "Blocked by:\n", "# #1\n"],
  ...[
    "\\n",
    "\\n\\n`",
    "T1 ",
    "T1-T99, ",
    "a#1 ",
    "依赖：#1、",
    "被 #1、",
    "Phase 1 → ",
    "each phase ",
    "- #1\n",
    "> #1 → #2\n\n",
  ],
  ...["Wave 1: #1-#99\nWave 2: #100-#199\n", "- [ ] a (doing #1) ", "```\n#1 → #2\n"],
  ...["- [ ] #1\n", "#1 #2 #3 → ", "a\n\n", "fix the the the the #1 "],
];

/** Bodies of a given size. Each holds a reference, so that none is skipped unread. */
export const HOSTILE_BODIES = {
  "ordinary issue": (size) =>
    fill(
      "## Plan\n\nAdds the exporter, as agreed last week. Depends on #11.\n\n- [ ] #12 — docs\n- [ ] Tests\n\n",
      size,
    ),
  ...Object.fromEntries(UNITS.map((unit) => [JSON.stringify(unit), (size) => `#1\n\n${fill(unit, size)}#2`])),
  "deep list, then blank lines": (size) => `${fill("- ", size / 2)}#1${fill("\n", size / 2)}`,
  "deep emphasis": (size) => `${fill("*", size / 2)}#1${fill("*", size / 2)}`,
  "wide table, short rows": (size) => `${"|a".repeat(120)}\n${"|-".repeat(120)}\n${fill("#1\n", size)}`,
  "widest table read": (size) => `${"|a".repeat(24)}\n${"|-".repeat(24)}\n${fill("#1\n", size)}`,
  "long link label": (size) => `[${fill("a", size)}](https://github.com/acme/app/issues/1)`,
  "long link, often used": (size) =>
    `[a]: https://github.com/a/b/issues/1#${fill("x", size / 2)}\n\n${fill("[a]", size / 2)}`,
  "long heading, long list": (size) => `# ${fill("a ", size / 2)}Blocked by\n${fill("- #1\n", size / 2)}`,
  "long header, many rows": (size) => `|Issue ${fill("a ", size / 2)}|b|\n|-|-|\n${fill("|#1|a|\n", size / 2)}`,
  "many subjects, many lines": (size) => `- ${fill("#1 #2 ", size / 2)}\n${fill("  - needs #1\n", size / 2)}`,
  "long gap between references": (size) => `#1${fill(" a", size / 2)}${fill(" step #2", size / 2)}`,
  "many stages, many issues": (size) =>
    `## Order\n${Array.from({ length: size / 24 }, (_, i) => `Wave ${i % 99}: #${i + 1}, #${i + 9000}\n`).join("")}`,
  "many groups in order": (size) => `## Order\n${fill("Then this.\n- #1\n\nThen that.\n- #2\n\n", size)}`,
  "long line of marks": (size) => `#1 needs ${fill("- . ", size)}a #2:`,
};
