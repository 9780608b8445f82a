/**
 * plan-dag-render: a plan as JSON in, one PNG dependency graph and a short brief out.
 *
 * The file reads as its pipeline. Only reading, the engines and writing touch the outside; docs/layout.md has more.
 *
 *     arguments -> read and validate -> analyse -> brief -> roll up -> choose what to draw -> text -> legend -> arrange
 *       -> place -> untangle -> route -> choose a layout -> split or fit -> styled DOT -> page -> engines -> write
 *
 * Rank, order, port, route, bend and crossing mean what they do in Graphviz. The other words are:
 *
 *     goal       the issue that the plan closes, which a graph has as its `sentinel`
 *     edge       a directed pair: a `Link` between the plan's tasks, and a `Route` once it has its corners
 *     card, row  a node's box, and its one-line form; a stack is one card for several tasks
 *     frame      a cluster, drawn round an umbrella's children or round cards that have the same edges
 *     track      the parts of one frame that edges connect
 *     candidate  a scene in one style, with sizes but no positions
 *     cost       what a layout loses in legibility, in px of text size; or a route, in steps of the grid
 */
import type { ChildProcess } from "node:child_process";
import * as fs from "node:fs";
import { homedir, tmpdir } from "node:os";
import { basename, delimiter, dirname, extname, join, resolve } from "node:path";
import type { Readable, Writable } from "node:stream";
import { parseArgs } from "node:util";
import type { Graphviz } from "@hpcc-js/wasm-graphviz";
import type { SKRSContext2D } from "@napi-rs/canvas";
import targetEmoji from "@twemoji/svg/1f3af.svg" with { type: "text" };
import flagEmoji from "@twemoji/svg/1f3c1.svg" with { type: "text" };
import folderEmoji from "@twemoji/svg/1f4c2.svg" with { type: "text" };
import clipboardEmoji from "@twemoji/svg/1f4cb.svg" with { type: "text" };
import circleEmoji from "@twemoji/svg/1f7e1.svg" with { type: "text" };
import squareEmoji from "@twemoji/svg/2b1c.svg" with { type: "text" };
import checkEmoji from "@twemoji/svg/2705.svg" with { type: "text" };
import tickEmoji from "@twemoji/svg/2714.svg" with { type: "text" };
import questionEmoji from "@twemoji/svg/2753.svg" with { type: "text" };
import emojiPackage from "@twemoji/svg/readme.md" with { type: "file" };
import { closest, distance } from "fastest-levenshtein";
import fontFile from "inter-ui/web/Inter-Medium.woff2" with { type: "file" };
import * as jsonc from "jsonc-parser";
import { LineBreaker } from "linebreak";
import type { CDPSession, ConnectOverCDPTransport } from "playwright-core";
import * as v from "valibot";

type Env = Record<string, string | undefined>;

const VERSION = process.env.PLAN_DAG_VERSION ?? "dev";

const EXIT = { badPlan: 1, badUsage: 2, environment: 3 } as const;

/** An expected failure: `main` prints the message and exits with the code. */
export class Failure extends Error {
  constructor(
    readonly exitCode: number,
    message: string,
  ) {
    super(message);
  }
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The largest value, or 0 if there is none. */
function most(values: number[]): number {
  return values.reduce((top, value) => Math.max(top, value), 0);
}

function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(value, high));
}

/** The first item with the lowest cost. `items` is never empty. */
function cheapest<T>(items: T[], cost: (item: T) => number): T {
  return items.map((item) => ({ item, cost: cost(item) })).reduce((a, b) => (b.cost < a.cost ? b : a)).item;
}

/** Compares by each of an item's measures in turn, the lower first. */
function by<T>(measure: (item: T) => number | (number | boolean)[]): (a: T, b: T) => number {
  return (a, b) => {
    const [ours, theirs] = [[measure(a)].flat(), [measure(b)].flat()];
    const at = ours.findIndex((value, index) => value !== theirs[index]);
    return at < 0 ? 0 : Number(ours[at]) - Number(theirs[at]);
  };
}

/** The items in groups of the same key, in the order of their keys. */
function groupsInOrder<T>(items: Iterable<T>, key: (item: T) => number): T[][] {
  return [...Map.groupBy(items, key)].sort(([a], [b]) => a - b).map(([, group]) => group);
}

/** A lookup that cannot miss. */
function must<T>(value: T | undefined): T {
  if (value === undefined) throw new Error("internal error: a lookup missed");
  return value;
}

function remember<K, V>(cache: Map<K, V>, key: K, make: () => V): V {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as V;
}

function pairs<T>(items: T[]): [T, T][] {
  return items.slice(1).map((item, index) => [items[index] as T, item]);
}

// ───────────────────────────────────────────── Arguments ─────────────────────────────────────────────

const USAGE = `Usage: plan-dag-render <plan.json | -> (--out <file.png> | --temp) [options]
       plan-dag-render <plan.json | -> --check [--json]`;

/** The text of `--help`. */
export const HELP = `${USAGE}

Draws a plan as one PNG dependency graph, and prints a brief: progress, next picks, reviews, critical path.

Options:
  --out FILE.png         where the picture goes; missing folders are made
  --temp                 write to a fresh name in the system's temporary folder; the brief gives it
  --emoji on|off         off drops the emoji and marks done with ✓ and in progress with … (default: on)
  --done auto|show|hide  auto folds more than three done nodes into a count if they outnumber the unfinished,
                         add a crossing, or push the text under 12 px in chat (default: auto)
  --fit                  always one legible image: a big plan is listed in rows, and its least useful work rolled up
  --split                a plan too big for one legible image goes to FILE-1.png, FILE-2.png, …
  --engine auto|chromium|builtin
                         auto draws with a browser, or with the built-in engine if none starts (default: auto)
  --check                validate and print the brief only; needs no browser and no --out
  --json                 print the brief as JSON
  --print-browser        print the path of the first browser that would be tried
  --help, --version

Plan schema:
  nodes[]        id        string or integer: 304, "acme/lib#7"; never "close"
                 label     the title, without its own #id in front
                 status    done | in_progress | open (default); blocked and available are derived
                 priority  optional number, lower is more urgent; none takes its umbrella's, or 2
                 hold      optional: why it cannot be picked, in a few words
                 assignees, checklist, note   optional: logins; open checks; a fact for the brief
                 kind      optional: box or group, a line of an outline that is named by its label, not its id
                 due, files, unread, prs      optional: YYYY-MM-DD; paths; true if unreadable; open pull requests
  edges[]        from, to  declared ids, prerequisite → dependent and child → parent; "to" may be "close"
                 source    sub-issue | depends-on | pr-link | closes | part-of
  close          optional id of the issue that the plan closes; it may be a declared node
  critical_path  optional list of ids, to use in place of the computed one
  title, viewer  optional: the plan's name; the login of whoever is asking
  omitted        optional {"done": N, "open": N}: tasks of the scope that are not nodes
  gaps, notes    optional lists of sentences: what the plan may lack; other facts for the brief

Examples:
  plan-dag-render plan.json --fit --out plan.png
  plan-dag-render - --check --json <<'EOF'
  {"nodes": [{"id": "288", "label": "MCP", "status": "done"}, {"id": "304", "label": "chat"}],
   "edges": [{"from": "288", "to": "304", "source": "depends-on"},
             {"from": "304", "to": "close", "source": "closes"}],
   "close": "300"}
  EOF

Limits: 10 MB, 2,000 nodes, 10,000 edges, 1,000 characters a label.

Environment:
  PLAN_DAG_CHROMIUM  the one browser to use; by default a headless shell, Chrome, Chromium or Edge is found
  PLAN_DAG_TIMEOUT   seconds to wait for a browser that does not answer (default: 15)

Exit codes: 0 done, 1 bad plan, 2 bad usage, 3 environment (the chosen browser fails, cannot write).`;

/** The flags that decide what the pictures look like. */
export interface Look {
  emoji: boolean;
  done: "auto" | "show" | "hide";
  split: boolean;
  fit?: boolean;
}

/** What the command line asks for. `out` is unset under `--check`, and `engine` unless one is insisted on. */
export type Command =
  | { action: "help" | "version" | "print-browser" }
  | { action: "run"; input: string; out: string | undefined; json: boolean; look: Look; engine?: Engine["name"] };

/** Names that promise something other than a PNG. `.json` also stops `--out` from overwriting the plan. */
const OTHER_FORMAT = /\.(svg|pdf|jpe?g|gif|webp|html?|txt|md|dot|json)$/i;

function badUsage(problem: string): Failure {
  return new Failure(EXIT.badUsage, `${problem}\n${USAGE}\nSee --help for the options and the plan schema.`);
}

function oneOf<const T extends string>(flag: string, value: string, allowed: T[]): T {
  const choice = allowed.find((option) => option === value);
  if (!choice) throw badUsage(`--${flag}: "${value}" is not one of ${allowed.join(", ")}`);
  return choice;
}

const FLAGS = {
  out: { type: "string" },
  temp: { type: "boolean" },
  engine: { type: "string", default: "auto" },
  emoji: { type: "string", default: "on" },
  done: { type: "string", default: "auto" },
  split: { type: "boolean", default: false },
  fit: { type: "boolean" },
  check: { type: "boolean" },
  json: { type: "boolean", default: false },
  "print-browser": { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" },
} as const;

function readFlags(args: string[]): ReturnType<typeof parseArgs<{ options: typeof FLAGS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    throw badUsage(messageOf(error).replace(/\. To specify a positional.*/s, ""));
  }
}

/** Reads the command line. */
export function parseCommand(args: string[]): Command {
  const { values, positionals } = readFlags(args);
  for (const action of ["help", "version", "print-browser"] as const) if (values[action]) return { action };

  const [input, extra] = positionals;
  if (!input) throw badUsage("no plan given: pass a JSON file, or - for standard input");
  if (extra !== undefined) throw badUsage(`one plan at a time: "${extra}" is a second one`);
  const look: Look = {
    emoji: oneOf("emoji", values.emoji, ["on", "off"]) === "on",
    done: oneOf("done", values.done, ["auto", "show", "hide"]),
    split: values.split,
    fit: values.fit,
  };
  if (look.fit && look.split) throw badUsage("--fit makes one image and --split makes several; give one");
  const engine = oneOf("engine", values.engine, ["auto", "chromium", "builtin"]);
  if (values.temp && values.out !== undefined) throw badUsage("--out and --temp both say where to write; give one");
  const fresh = join(tmpdir(), `plan-${crypto.getRandomValues(new Uint8Array(6)).toHex()}.png`);
  const out = values.check ? undefined : values.temp ? fresh : values.out;
  if (!values.check && !out) throw badUsage("--out FILE.png is required to render, or --temp (--check needs neither)");
  if (out && (out === "-" || OTHER_FORMAT.test(out))) {
    throw badUsage(`--out: "${out}" is not a PNG file name, and PNG is the only output`);
  }
  return { action: "run", input, out, json: values.json, look, engine: engine === "auto" ? undefined : engine };
}

// ───────────────────────────────────────── Read and validate ─────────────────────────────────────────

const LIMIT = { megabytes: 10, nodes: 2_000, edges: 10_000, label: 1_000 };

/** The name by which edges and `critical_path` refer to the goal. */
const CLOSE = "close";

const STATUSES = ["done", "in_progress", "open"] as const;
const SOURCES = ["sub-issue", "depends-on", "pr-link", "closes", "part-of"] as const;

function invalid(problems: string[]): Failure {
  return new Failure(EXIT.badPlan, ["IR validation failed:", ...problems.map((line) => `  - ${line}`)].join("\n"));
}

async function readBytes(input: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of (input === "-" ? Bun.stdin : Bun.file(input)).stream()) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > LIMIT.megabytes * 2 ** 20) break;
    }
  } catch (error) {
    throw new Failure(EXIT.badUsage, `cannot read the plan "${input}": ${messageOf(error)}`);
  }
  if (size > LIMIT.megabytes * 2 ** 20) {
    throw invalid([`the plan is over the limit of ${LIMIT.megabytes} MB; keep only ids, labels, statuses and edges`]);
  }
  return Buffer.concat(chunks);
}

function positionIn(text: string, offset: number): string {
  const before = text.slice(0, offset).split(/\r\n|\r|\n/);
  return `line ${before.length}, column ${must(before.at(-1)).length + 1}`;
}

/** Decodes UTF-8 or UTF-16, marked or not: a plan starts with ASCII, so a zero byte gives UTF-16 away. */
export function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  let encoding = "utf-8";
  if (first === 0 || (first === 0xfe && second === 0xff)) encoding = "utf-16be";
  else if (second === 0 || (first === 0xff && second === 0xfe)) encoding = "utf-16le";

  const text = new TextDecoder(encoding).decode(bytes);
  const mend = "save the file as UTF-8";
  if (text.startsWith("\0") || text[1] === "\0") throw invalid([`the plan is not UTF-8 or UTF-16 text; ${mend}`]);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw invalid([`${positionIn(text, text.indexOf("\uFFFD"))}: not valid ${encoding.toUpperCase()}; ${mend}`]);
  }
}

/** Blanks a Markdown fence and the prose around it, so that lines and columns stay the file's own. */
function withoutFence(text: string): string {
  const opening = /^[ \t]*(```|~~~)[^\r\n{]*/m.exec(text);
  if (!opening || text.trimStart().startsWith("{")) return text;
  const start = opening.index + opening[0].length;
  const body = text.slice(start);
  const end = body.search(/(?<=^[ \t]*|\})(```|~~~)[`~ \t]*$/m);
  return text.slice(0, start).replace(/[^\r\n]/g, " ") + (end < 0 ? body : body.slice(0, end));
}

function brokenJson(text: string, { error, offset }: jsonc.ParseError): Failure {
  const what = jsonc.printParseErrorCode(error).replace(/\B[A-Z]/g, " $&");
  const near = text.slice(offset, offset + 30).split(/[\r\n]/)[0];
  const mend = /^['‘“]/.test(near ?? "") ? '; write keys and strings in straight double quotes, as in "id"' : "";
  const where = near ? `\`${near}\`` : "the end";
  return invalid([`${positionIn(text, offset)}: broken JSON, ${what.toLowerCase()} at ${where}${mend}`]);
}

/** Parses JSON, allowing comments and trailing commas. */
function parseJson(text: string): unknown {
  if (!text.trim()) {
    const cause = "the command before the pipe, or the one that wrote the file, failed: see its error";
    throw new Failure(EXIT.badPlan, `There is no plan: the input is empty, so ${cause}. No image was written.`);
  }
  try {
    return JSON.parse(text);
  } catch {
    // The lenient parser is several times slower, so it only gets what the strict one refuses.
    const errors: jsonc.ParseError[] = [];
    let value: unknown;
    try {
      value = jsonc.parse(text, errors, { allowTrailingComma: true });
    } catch {
      throw invalid(["line 1, column 1: broken JSON, nested too deeply to be a plan"]);
    }
    if (errors[0]) throw brokenJson(text, errors[0]);
    return value;
  }
}

/** JSON keeps only the last of two equal keys, which would lose nodes or edges without a word. */
function repeatedKeys(text: string): string[] {
  const open: Set<string>[] = [];
  const warnings: string[] = [];
  jsonc.visit(text, {
    onObjectBegin: () => open.push(new Set()) <= 2,
    onObjectEnd: () => void open.pop(),
    onObjectProperty(key, _offset, _length, line) {
      if (open.at(-1)?.has(key))
        warnings.push(`line ${line + 1}: the key ${show(key)} is repeated; the last one counts`);
      open.at(-1)?.add(key);
    },
  });
  return warnings;
}

/** A value as it appears in a message. */
function show(value: unknown): string {
  if (Array.isArray(value)) return value.length > 0 ? "a list" : "[]";
  if (value && typeof value === "object") return "an object";
  return JSON.stringify(typeof value === "string" && value.length > 60 ? `${value.slice(0, 60)}…` : value);
}

/** The message for a value of the wrong type, or for none. */
function expected(what: string): (issue: { input: unknown }) => string {
  return ({ input }) => (input == null ? `missing; give ${what}` : `${show(input)} is the wrong type; give ${what}`);
}

function suggestion(value: string, known: readonly string[]): string {
  const nearest = known.length > 0 ? closest(value, known) : undefined;
  return nearest && distance(value, nearest) <= 2 ? ` (did you mean ${show(nearest)}?)` : "";
}

function squash(word: string): string {
  return word.toLowerCase().replace(/[\s_-]/g, "");
}

type Schema<T> = v.GenericSchema<unknown, T>;
type Fields<T extends v.ObjectEntries> = v.InferOutput<v.ObjectSchema<T, undefined>>;

/** One of `options`, in any case and with any separator: `In Progress`, `depends_on`. */
function keyword<const T extends string>(options: readonly T[], advice = (_word: string) => ""): Schema<T> {
  const allowed = `one of ${options.join(", ")}`;
  return v.pipe(
    v.string(expected(`${allowed}${advice("")}`)),
    v.transform((word) => options.find((option) => squash(option) === squash(word)) ?? word),
    v.picklist(options, ({ input }) => {
      const word = String(input);
      return `unknown value ${show(word)}${suggestion(word, options)}; use ${allowed}${advice(squash(word))}`;
    }),
  );
}

function statusAdvice(word: string): string {
  if (word === "blocked" || word === "available") return `. "${word}" is derived from the edges, so write "open"`;
  return word === "closed" || word === "merged" ? '. Completed or merged work is "done"' : "";
}

/** Drops line breaks, and control characters of any kind, which would break both a card and a line of the brief. */
function oneLine(text: string): string {
  const plain = text.toWellFormed().replace(/\p{Bidi_Control}/gu, "");
  return plain.replace(/[\s\p{Cc}]+/gu, " ").trim();
}

const isId = (id: unknown): boolean => typeof id === "string" || Number.isSafeInteger(id);
const LooseId = v.pipe(
  v.custom<string | number>(isId, expected('an id as a string or an integer, such as "304"')),
  v.transform((id) => String(id).trim().replace(/^#/, "")),
);
const Id = v.pipe(LooseId, v.nonEmpty('"" is empty; give an id such as "304"'));

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** An object whose absent keys reach their own schemas as null, so that each says what to put there. */
function record<const T extends v.ObjectEntries>(entries: T, example: string): Schema<Fields<T>> {
  return v.pipe(
    v.custom<Record<string, unknown>>(isRecord, expected(`an object such as ${example}`)),
    v.transform((input) => Object.fromEntries(Object.keys(entries).map((key) => [key, input[key] ?? null]))),
    v.object(entries),
  ) as Schema<Fields<T>>;
}

/** `2`, `"2"` or `"P2"`. Anything else only earns a warning, as plans may use this key for words of their own. */
function priorityOf(value: unknown): number | undefined {
  if (typeof value === "number") return value;
  return typeof value === "string" && /^p?\d+$/i.test(value) ? Number(value.replace(/p/i, "")) : undefined;
}

const Words = v.pipe(v.string(), v.transform(oneLine));
const Sentences = v.pipe(v.array(Words), v.filterItems(Boolean));

/** Stored plans were free to use the optional keys, so a value of another type only earns a warning. */
function lenient<T>(schema: Schema<T>): Schema<T | undefined> {
  return v.fallback(v.optional(schema), undefined);
}

const PullRequestSchema = v.object({
  id: Id,
  title: lenient(Words),
  author: lenient(Words),
  draft: lenient(v.boolean()),
  waits: lenient(v.boolean()),
  review: lenient(keyword(["approved", "changes_requested"])),
  reviewers: lenient(Sentences),
  failing: lenient(v.boolean()),
  conflicts: lenient(v.boolean()),
});
type PullRequest = v.InferOutput<typeof PullRequestSchema>;

const Count = v.nullish(v.pipe(v.number(), v.safeInteger(), v.minValue(0)), 0);

const OPTIONAL_NODE_FIELDS = {
  priority: v.pipe(v.unknown(), v.transform(priorityOf)),
  hold: lenient(Words),
  note: lenient(Words),
  assignees: lenient(Sentences),
  checklist: lenient(Sentences),
  kind: lenient(keyword(["box", "group"])),
  due: lenient(v.pipe(v.string(), v.isoDate())),
  files: lenient(Sentences),
  unread: lenient(v.boolean()),
  prs: lenient(v.array(PullRequestSchema)),
};

const OPTIONAL_PLAN_FIELDS = {
  title: lenient(Words),
  viewer: lenient(Words),
  gaps: lenient(Sentences),
  notes: lenient(Sentences),
  omitted: lenient(v.pipe(v.unknown(), v.check(isRecord), v.object({ done: Count, open: Count }))),
};

/** What an optional key takes, if that is not a string or a list of strings. */
const WANTED: Record<string, string> = {
  priority: "a number",
  kind: '"box" or "group"',
  due: "a date as YYYY-MM-DD",
  unread: "true or false",
  prs: 'a list such as [{"id": "12", "draft": true}]',
  omitted: 'counts such as {"done": 8, "open": 0}',
};

const NODE_FIELDS = {
  id: v.pipe(Id, v.notValue(CLOSE, '"close" is reserved for the goal; give the node another id')),
  label: v.pipe(
    v.string(expected("the title as a string")),
    v.check((label) => label.trim() !== "", "missing, it is blank; give the title"),
  ),
  status: v.nullish(keyword(STATUSES, statusAdvice), "open"),
  ...OPTIONAL_NODE_FIELDS,
};

const EDGE_FIELDS = {
  from: Id,
  to: Id,
  source: keyword(SOURCES, () => " (no edge without a citation)"),
  evidence: lenient(v.object({ quote: Words, prose: lenient(v.boolean()), read_by: lenient(Words) })),
};

const EdgeSchema = record(EDGE_FIELDS, '{"from": "288", "to": "304", "source": "depends-on"}');

const PLAN_FIELDS = {
  nodes: v.pipe(
    v.array(record(NODE_FIELDS, '{"id": "304", "label": "chat"}'), expected("a list with at least one node")),
    v.nonEmpty("[] holds no nodes; declare at least one"),
  ),
  edges: v.nullish(v.array(EdgeSchema, expected("a list of edges")), []),
  close: v.nullish(LooseId, ""),
  critical_path: v.nullish(v.array(Id, expected("a list of ids")), []),
  ...OPTIONAL_PLAN_FIELDS,
};

const PlanSchema = record(PLAN_FIELDS, '{"nodes": [{"id": "304", "label": "chat"}]}');

/** A valid plan. `close` and `critical_path` are empty when unset. */
export type Plan = v.InferOutput<typeof PlanSchema>;

function listAt(data: unknown, key: string): unknown[] {
  return isRecord(data) && Array.isArray(data[key]) ? data[key] : [];
}

function recordsAt(data: unknown, key: string): Record<string, unknown>[] {
  return listAt(data, key).map((item) => (isRecord(item) ? item : {}));
}

function idOrNothing(value: unknown): string | undefined {
  const result = v.safeParse(Id, value);
  return result.success ? result.output : undefined;
}

function countProblems(data: unknown): string[] {
  const limits = { nodes: LIMIT.nodes, edges: LIMIT.edges, critical_path: LIMIT.edges };
  return Object.entries(limits)
    .filter(([key, limit]) => listAt(data, key).length > limit)
    .map(([key, limit]) => {
      const count = listAt(data, key).length.toLocaleString("en");
      return `${key}: ${count} is over the limit of ${limit.toLocaleString("en")}; render one track of the plan at a time`;
    });
}

/** An id as people write it: `#304`, `acme/lib#7`, `bd-a1b2`. */
function tagOf(id: string): string {
  return /^\d+$/.test(id) ? `#${id}` : oneLine(id);
}

function labelProblem(id: string | undefined, label: string): string | undefined {
  if (label.length > LIMIT.label && [...label.slice(0, 2 * LIMIT.label + 1)].length > LIMIT.label) {
    return `${show(label)} is over the limit of ${LIMIT.label.toLocaleString("en")} characters; give the title alone`;
  }
  const [text, tag] = [label.trimStart(), id?.includes("#") ? id : `#${id}`];
  // `#288` and `#28.1` are other issues than `#28`.
  if (!id || !text.startsWith(tag) || /^(\w|[.-]\d)/.test(text.slice(tag.length))) return undefined;
  return `${show(label)} starts with its own id; remove "${tag}", which the picture adds itself`;
}

/** One actual loop from each tangle: loops that share a node with one already found are left out. */
function findCycles(edges: [string, string][]): string[][] {
  const outgoing = Map.groupBy(edges, ([from]) => from);
  const finished = new Set<string>();
  const reported = new Set<string>();
  const trail = new Set<string>();
  const cycles: string[][] = [];
  const visit = (id: string): void => {
    trail.add(id);
    for (const [, next] of outgoing.get(id) ?? []) {
      if (!trail.has(next)) {
        if (!finished.has(next)) visit(next);
      } else if (!reported.has(next) && !reported.has(id)) {
        const loop = [...trail].slice([...trail].indexOf(next));
        cycles.push([...loop, next]);
        for (const member of loop) reported.add(member);
      }
    }
    trail.delete(id);
    finished.add(id);
  };
  for (const id of outgoing.keys()) if (!finished.has(id)) visit(id);
  return cycles;
}

/** Searching every id for a near miss is quadratic, so only this many unknown ids get one. */
const MOST_SUGGESTIONS = 50;

/** Problems between fields. It reads whatever is well formed, so that they are reported beside the type errors. */
function referenceProblems(data: unknown): string[] {
  const problems: string[] = [];
  const declared = new Map<string, number>();
  recordsAt(data, "nodes").forEach((node, index) => {
    const id = idOrNothing(node.id);
    const problem = typeof node.label === "string" && labelProblem(id, node.label);
    if (problem) problems.push(`nodes[${index}].label: ${problem}`);
    if (id === undefined) return;
    if (!declared.has(id)) declared.set(id, index);
    else problems.push(`nodes[${index}].id: duplicate id ${show(id)}, also at nodes[${declared.get(id)}]; keep one`);
  });

  const close = isRecord(data) ? idOrNothing(data.close) : undefined;
  const isKnown = (place: string, id: string | undefined): id is string => {
    if (id === undefined) return false;
    if (id === CLOSE ? close : declared.has(id)) return true;
    if (id === CLOSE) {
      problems.push(`${place}: "close" is used, but the plan's close is unset or empty; set "close" to the issue's id`);
    } else if (id === close) {
      problems.push(`${place}: ${show(id)} is not in declared nodes; write "close" for the goal, or declare it`);
    } else {
      const hint = problems.length < MOST_SUGGESTIONS && id.length < 100 ? suggestion(id, [...declared.keys()]) : "";
      problems.push(`${place}: ${show(id)} is not in declared nodes${hint}; declare it or correct the id`);
    }
    return false;
  };

  const edges: [string, string][] = [];
  recordsAt(data, "edges").forEach((edge, index) => {
    const [from, to] = [idOrNothing(edge.from), idOrNothing(edge.to)];
    if (from === CLOSE) problems.push(`edges[${index}].from: no edge may leave "close"; reverse or remove the edge`);
    const fromKnown = from !== CLOSE && isKnown(`edges[${index}].from`, from);
    if (!isKnown(`edges[${index}].to`, to) || !fromKnown) return;
    if (from === to) problems.push(`edges[${index}]: cycle ${from} → ${to}, a self-edge; remove it`);
    else if (from !== close || to !== CLOSE) edges.push([from, to === CLOSE ? must(close) : to]);
  });
  for (const [index, id] of listAt(data, "critical_path").entries())
    isKnown(`critical_path[${index}]`, idOrNothing(id));
  for (const loop of findCycles(edges)) {
    problems.push(`edges: cycle ${loop.join(" → ")}; remove or reverse the edge with the weakest citation`);
  }
  return problems;
}

type Inspector = (key: string, object: Record<string, unknown>, fields: v.ObjectEntries) => string | undefined;

/** What `inspect` says about the keys of the plan, its nodes and its edges: each thing once, however many repeat it. */
function remarksOn(data: unknown, inspect: Inspector): string[] {
  const places = new Map<string, string[]>();
  const visit = (object: Record<string, unknown>, place: string, fields: v.ObjectEntries): void => {
    for (const key of Object.keys(object)) {
      const text = inspect(key, object, fields);
      if (text) remember(places, text, () => []).push(place + key);
    }
  };
  if (isRecord(data)) visit(data, "", PLAN_FIELDS);
  for (const [index, node] of recordsAt(data, "nodes").entries()) visit(node, `nodes[${index}].`, NODE_FIELDS);
  for (const [index, edge] of recordsAt(data, "edges").entries()) visit(edge, `edges[${index}].`, EDGE_FIELDS);
  return [...places].map(([text, [first, ...more]]) => `${first}${more[0] ? ` and ${more.length} more` : ""}: ${text}`);
}

/** How to write here what other formats put in this key: their links and states. */
function foreignMend(key: string): string | undefined {
  const word = squash(key);
  if (/^(dependencies|dependson|deps|blockedby|blockers|blocks|prerequisites|requires|needs|links)$/.test(word)) {
    return 'write each link in "edges" as {"from": PREREQUISITE, "to": DEPENDENT, "source": "depends-on"}';
  }
  if (/^(done|state|closed|completed)$/.test(word)) return 'give each node a "status" of done, in_progress or open';
  if (!/^(parent|parentid|children|subissues|subtasks)$/.test(word)) return undefined;
  return 'write each link in "edges" as {"from": CHILD, "to": PARENT, "source": "sub-issue"}';
}

function isEmpty(value: unknown): boolean {
  return value == null || value === "" || (Array.isArray(value) && value.length === 0);
}

/** Keys that plainly mean a hold, squashed. */
const HOLD_KEYS =
  /^(is|on)?(hold|held|block(ed|er)?|paused|deferred|parked|postponed|snoozed|waiting)(on|for|until|reason)?$/;

/** Our key that `key` differs from only in case or separators. */
function respelt(key: string, fields: v.ObjectEntries): string | undefined {
  return Object.hasOwn(fields, key) ? undefined : Object.keys(fields).find((name) => squash(name) === squash(key));
}

/**
 * A gap for each key that holds links, states or a hold, or is ours in another case, unless the plan also says the
 * same where it is read. A node with a key that means a hold is given one, so that it is not recommended.
 */
function unreadKeys(data: unknown, plan: Plan): string[] {
  const linked = new Set(plan.edges.flatMap(({ from, to }) => [`${from}\n${to}`, `${to}\n${from}`]));
  const nodes = new Map(plan.nodes.map((node) => [node.id, node]));
  const waiting = new Set(plan.edges.filter(({ from }) => nodes.get(from)?.status !== "done").map(({ to }) => to));
  return remarksOn(data, (key, object, fields) => {
    const [value, ours, id] = [object[key], respelt(key, fields), idOrNothing(object.id) ?? ""];
    if (isEmpty(value) || value === false || (ours && Bun.deepEquals(value, object[ours]))) return undefined;
    const hasEdges = [value].flat().every((other) => linked.has(`${id}\n${idOrNothing(other)}`));
    if (fields === NODE_FIELDS && key !== "hold" && HOLD_KEYS.test(squash(key))) {
      const node = must(nodes.get(id));
      const derived = !ours && (hasEdges || (value === true && /blocked/i.test(key) && waiting.has(id)));
      if (node.hold || node.status === "done" || derived || value === 0 || value === "no") return undefined;
      node.hold = oneLine(typeof value === "string" ? value : key);
      return `${show(key)} is taken as a hold; write "hold": "why", or an edge from what it waits on`;
    }
    if (ours) return `${show(key)} is not read; write "${ours}"`;
    const mend = fields !== EDGE_FIELDS && foreignMend(key);
    if (!mend || (mend.includes("status") ? object.status != null : hasEdges)) return undefined;
    return `${show(key)} is not read; ${mend}`;
  });
}

/** Keys from other graph formats that take the place of a required one. */
function renamedKeys(data: unknown): string[] {
  return remarksOn(data, (key, object, fields) => {
    const ours = respelt(key, fields) ?? "";
    if (/^(nodes|id|label|from|to|source)$/.test(ours) && object[ours] == null) return `write "${ours}" in lower case`;
    if (fields === NODE_FIELDS && (key === "title" || key === "name") && object.label == null) {
      return `write "label" instead of ${show(key)}`;
    }
    if (fields !== EDGE_FIELDS || key !== "target" || object.to != null) return undefined;
    return 'write an edge\'s ends as "from" and "to" instead of "source" and "target"; "source" is its citation, such as "depends-on"';
  });
}

/** Many words are a slip or two from these, so they are never suggested. */
const COMMON_WORDS = /^(id|to|hold|notes?|gaps|title|viewer|kind|due|files|unread|prs|omitted|evidence)$/;

/** Warnings about misspelt keys, and about optional values of the wrong type. */
function keyWarnings(data: unknown): string[] {
  return remarksOn(data, (key, object, fields) => {
    if (Object.hasOwn(fields, key)) {
      const optional = fields !== EDGE_FIELDS && (key in OPTIONAL_NODE_FIELDS || key in OPTIONAL_PLAN_FIELDS);
      if (!optional || isEmpty(object[key]) || v.parse(must(fields[key]), object[key]) !== undefined) return undefined;
      const wanted = WANTED[key] ?? (/s$|list$/.test(key) ? "a list of strings" : "a string");
      return `${show(object[key])} is ignored; give ${wanted}`;
    }
    const absent = Object.keys(fields).filter((name) => !(name in object) && !COMMON_WORDS.test(name));
    const meant = absent.find((name) => distance(key.toLowerCase(), name) <= 2);
    if (!meant || foreignMend(key) || respelt(key, fields)) return undefined;
    return `unknown key ${show(key)} is ignored (did you mean "${meant}"?)`;
  });
}

/** Turns a plan's text into a valid plan, or throws one Failure that lists every problem. */
export function parsePlan(text: string): { plan: Plan; warnings: string[] } {
  const json = withoutFence(text);
  const data = parseJson(json);
  const tooMany = countProblems(data);
  if (tooMany.length > 0) throw invalid(tooMany);

  const result = v.safeParse(PlanSchema, data);
  const typeProblems = (result.issues ?? []).map(
    (issue) => `${v.getDotPath(issue)?.replace(/\.(\d+)/g, "[$1]") ?? "plan"}: ${issue.message}`,
  );
  const problems = [...renamedKeys(data), ...typeProblems, ...referenceProblems(data)];
  const warnings = keyWarnings(data);
  if (!result.success || problems.length > 0) throw invalid([...problems, ...warnings.map((w) => `warning: ${w}`)]);
  const plan = result.output;
  const unread = unreadKeys(data, plan);
  if (unread.length > 0) plan.gaps = [...unread, ...(plan.gaps ?? [])];
  return { plan, warnings: [...warnings, ...repeatedKeys(json)] };
}

// ────────────────────────────────────────────── Analyse ──────────────────────────────────────────────

/** Which list of the brief a node is in. The goal has a state of its own, whatever its status. */
export type State = "done" | "in_progress" | "available" | "blocked" | "close";

/**
 * How a node is drawn: as it is counted, or if it is no task by its state. An umbrella that waits on nothing outside
 * itself is `under_way` until its children are done, then `closable` if no work can be hidden, else `children_done`.
 */
export type Role = State | Standing | "under_way" | "closable" | "children_done";

/** How a task counts toward progress. An umbrella is one only while it has nothing left but checks: `unchecked`. */
type Standing = Exclude<State, "close"> | "unknown" | "unchecked";

/** One piece of work in a plan, or in the plan rolled up. A goal that is not a declared node has the id `close`. */
export interface Task {
  id: string;
  /** What the reader knows it by: its id, or for a line of an outline its words in quotes. */
  tag: string;
  label: string;
  kind: PlanNode["kind"];
  status: (typeof STATUSES)[number];
  done: boolean;
  state: State;
  role: Role;
  /** Unset if it does not count toward progress. */
  standing?: Standing;
  priority: number | undefined;
  due: string;
  overdue: boolean;
  files: string[];
  unread: boolean;
  prs: PullRequest[];
  /** Why it cannot be picked, if it is unfinished; and the nearest open umbrella above it that is held. */
  hold: string;
  heldBy?: Task;
  assignees: string[];
  checklist: string[];
  note: string;
  incoming: Link[];
  outgoing: Link[];
  /** While it is unfinished: the unfinished tasks that it waits on, inherited ones too, and those that wait on it. */
  waits: Task[];
  waiters: Task[];
  /** Its waits, less its own children and the pull requests that close it. */
  prerequisites: Task[];
  /** How many of the tasks beneath it are left, as `3 left`, if it has children. */
  tally: string;
  /** On a rolled-up card: the unfinished tasks that it stands for, and all that its bar counts. */
  roll?: { holds: Task[]; counts: Task[]; umbrella: boolean; undrawn?: boolean };
}

/** All the plan's edges between two tasks, as one. It is `member` if any states membership. */
export interface Link extends Edge<Task> {
  sources: (typeof SOURCES)[number][];
  /** The words that it was read from, if nothing else states it. */
  quote: string;
}

/** What speaks for working on an unfinished task. */
interface Stake {
  /** How many nodes wait behind it, and how many of those count toward progress. */
  unblocks: number;
  frees: number;
  /** The tasks in the longest chain from it, and a half more if that ends at the goal. */
  chain: number;
  /** Its nearest umbrella that has a priority, but for the goal. */
  ranked: Task | undefined;
  /** Whose priority it has: its own, that umbrella's, or that of more urgent work that waits on it. */
  urgent: Task;
  /** The work in progress whose next step it is, the nearest first. */
  started: Task[];
  /** Itself, or else what waits on it, if that is past its due date. */
  overdue: Task | undefined;
}

/** Linked tasks. */
interface Network {
  /** In the plan's order. */
  tasks: Task[];
  /** Each after all that have a link to it. */
  order: Task[];
  sentinel: Task | undefined;
}

/** The facts about a plan that everything later reads. */
export interface Graph extends Network {
  plan: Plan;
  byId: Map<string, Task>;
  /** The start that every id but the goal's shares, if it is worth leaving off the cards. */
  prefix: string;
  /** The plan's own critical path, if it gives one; and the one to report. */
  givenPath: Task[];
  path: Task[];
  /** What can start, best first. */
  picks: Task[];
  /** Unfinished tasks in rounds, each of which waits only on earlier ones. */
  waves: Task[][];
  stakes: Map<Task, Stake>;
  /** By umbrella or goal whose parts are all done: what could still hide work, or "" if nothing could. */
  doubts: Map<Task, string>;
  /** Inherited waits that were dropped, as they formed a loop. */
  loops: { task: Task; wait: Task }[];
}

/** Each item after all that `before` gives for it, and right after them where it can be. It steps over cycles. */
function depthFirstOrder<T>(items: T[], before: (item: T) => T[], seen = new Set<T>()): T[] {
  const order: T[] = [];
  const visit = (item: T): void => {
    if (seen.has(item)) return;
    seen.add(item);
    before(item).forEach(visit);
    order.push(item);
  };
  items.forEach(visit);
  return order;
}

/** For each item, the first of those with which it lies on a loop, or else itself (Kosaraju's algorithm). */
function loopLeaders<T>(items: T[], before: (item: T) => T[]): Map<T, T> {
  const after = new Map(items.map((item): [T, T[]] => [item, []]));
  for (const item of items) for (const earlier of before(item)) after.get(earlier)?.push(item);
  const [leaders, seen] = [new Map<T, T>(), new Set<T>()];
  for (const leader of depthFirstOrder(items, before).reverse()) {
    for (const item of depthFirstOrder([leader], (each) => after.get(each) ?? [], seen)) leaders.set(item, leader);
  }
  return leaders;
}

function predecessorsOf(task: Task): Task[] {
  return task.incoming.map((link) => link.from);
}

function blockersOf(task: Task): Task[] {
  return predecessorsOf(task).filter((from) => !from.done);
}

function unfinishedDependents(task: Task): Task[] {
  return task.outgoing.map((link) => link.to).filter((to) => !to.done);
}

function childrenOf(task: Task): Task[] {
  return task.incoming.filter((link) => link.member).map((link) => link.from);
}

function isUmbrella(task: Task): boolean {
  return task.kind === "group" || task.incoming.some((link) => link.member);
}

function parentsOf(task: Task): Task[] {
  return task.outgoing.filter((link) => link.member).map((link) => link.to);
}

/** Whether a link only says that a pull request closes an issue: that finishes it, and is no prerequisite. */
function closes(link: Link): boolean {
  return link.sources.every((source) => source === "closes");
}

/** Which tasks lie beyond which. `counter` gives a function that counts the `wanted` ones beyond a task. */
interface Reach {
  has(from: Task, to: Task): boolean;
  counter(wanted: (task: Task) => boolean): (from: Task) => number;
}

/** What each task of `order` reaches by steps to `next` tasks, which come later in it. */
function reachOf(order: Task[], next: (task: Task) => Task[]): Reach {
  const bits = new Map(order.map((task, index) => [task, 1n << BigInt(index)]));
  const beyond = new Map<Task, bigint>();
  for (const task of order.toReversed()) {
    const all = next(task).reduce((set, other) => set | (bits.get(other) ?? 0n) | (beyond.get(other) ?? 0n), 0n);
    beyond.set(task, all);
  }
  return {
    has: (from, to) => ((beyond.get(from) ?? 0n) & (bits.get(to) ?? 0n)) !== 0n,
    counter(wanted) {
      const mask = order.filter(wanted).reduce((set, task) => set | must(bits.get(task)), 0n);
      return (from) => ((beyond.get(from) ?? 0n) & mask).toString(2).replaceAll("0", "").length;
    },
  };
}

/** Users' words in quotes that they cannot close, so that they never pass for ours. */
function quoted(text: string): string {
  return `"${text.replace(/["“”„‟″＂]/g, "'")}"`;
}

/** Where a line of an outline is only mentioned, this much of it names it. */
const NAME_LENGTH = 40;
/** The hold of an `unread` node, which is all that marks one in older plans. */
const UNREAD = "could not be read";

type PlanNode = Plan["nodes"][number];

function taskOf(node: Pick<PlanNode, "id" | "label"> & Partial<PlanNode>, today = ""): Task {
  const { id, kind, priority, assignees = [], checklist = [], note = "", due = "", files = [], prs = [] } = node;
  const [status, done, label] = [node.status ?? "open", node.status === "done", oneLine(node.label)];
  const state = status === "open" || (kind === "group" && !done) ? "available" : status;
  const [tag, unread] = [
    kind ? quoted(shorten(label, NAME_LENGTH)) : tagOf(id),
    !done && (!!node.unread || node.hold === UNREAD),
  ];
  const hold = done ? "" : node.hold || (unread ? UNREAD : "");
  const facts = { id, tag, label, kind, status, done, priority, hold, assignees, checklist, note, due, files, prs };
  const links = { incoming: [], outgoing: [], waits: [], waiters: [], prerequisites: [], tally: "" };
  return { ...facts, ...links, unread, overdue: !done && due !== "" && due < today, state, role: state };
}

/** Adds an edge to the link between two tasks. */
function connect(from: Task, to: Task, source: Link["sources"][number], quote = ""): void {
  let link = from.outgoing.find((other) => other.to === to);
  if (!link) {
    link = { from, to, sources: [], member: false, quote };
    from.outgoing.push(link);
    to.incoming.push(link);
  }
  if (!link.sources.includes(source)) link.sources.push(source);
  link.member ||= source === "sub-issue" || source === "part-of";
  if (!quote) link.quote = "";
}

/** Nobody closes a heading, so a group is done when all before it is. A box belongs to whoever has its issue. */
function settleOutline({ order, sentinel }: Network): void {
  for (const task of order) {
    const isOver = task.kind === "group" && !task.hold && task.checklist.length + blockersOf(task).length === 0;
    if (isOver) Object.assign(task, { status: "done", state: "done", done: true });
  }
  for (const task of order.toReversed()) {
    const parent = task.kind && task.assignees.length === 0 && parentsOf(task).find((other) => other !== sentinel);
    if (parent) task.assignees = parent.assignees;
  }
}

/**
 * Sets what each task waits on: its blockers, and those of the open umbrellas above it, but for an umbrella's own
 * work and work that waits on the task itself. It returns the inherited waits that it dropped to break loops.
 */
function inheritWaits({ order, sentinel }: Network): Graph["loops"] {
  const [downstream, above] = [reachOf(order, unfinishedDependents), reachOf(order, parentsOf)];
  const passedDown = new Map<Task, Task[]>();
  const inherited = new Map<Task, Task[]>();
  for (const task of order.toReversed()) {
    const parents = parentsOf(task);
    const fromAbove = [...new Set(parents.flatMap((parent) => must(passedDown.get(parent))))];
    const links = task.done || task.id === CLOSE ? [] : task.incoming.filter((link) => !link.member && !closes(link));
    const own = links.map((link) => link.from).filter((from) => !from.done && !above.has(from, task));
    passedDown.set(task, [...own, ...fromAbove]);
    // Whoever asks about the goal is told of its hold, and still wants to know what is under it.
    task.heldBy = parents.map((parent) => (parent.hold && parent !== sentinel ? parent : parent.heldBy)).find(Boolean);
    if (task.done) continue;
    const blockers = new Set(blockersOf(task));
    const others = fromAbove.filter((wait) => !blockers.has(wait) && !downstream.has(task, wait));
    inherited.set(task, others);
    task.waits = [...blockers, ...others];
  }

  const leaders = loopLeaders(order, (task) => task.waits);
  const loops: Graph["loops"] = [];
  for (const [task, waits] of inherited) {
    const looping = new Set(waits.filter((wait) => leaders.get(wait) === leaders.get(task)));
    for (const wait of looping) loops.push({ task, wait });
    task.waits = task.waits.filter((wait) => !looping.has(wait));
    for (const wait of task.waits) wait.waiters.push(task);
  }
  return loops.reverse();
}

/** Whether the goal is itself the work: declared and open, with no children and nothing merged that closes it. */
function isOwnWork(sentinel: Task): boolean {
  const finishes = (link: Link): boolean => link.member || (closes(link) && link.from.done);
  return sentinel.id !== CLOSE && sentinel.kind !== "group" && !sentinel.done && !sentinel.incoming.some(finishes);
}

function doubtsOf({ order, sentinel }: Network, { gaps = [], omitted }: Plan): Graph["doubts"] {
  // For each task, one at any depth beneath or before it that is unfinished or has unticked items.
  const loose = new Map<Task, Task | undefined>();
  const doubts: Graph["doubts"] = new Map();
  for (const task of order) {
    const earlier = predecessorsOf(task).map((from) => (from.done ? loose.get(from) : from));
    const found = earlier.find(Boolean) ?? (task.checklist.length > 0 ? task : undefined);
    loose.set(task, found);
    const hasParts = task === sentinel ? task.incoming.length > 0 && !isOwnWork(task) : isUmbrella(task);
    if (!hasParts || task.done || task.hold || task.heldBy || task.waits.length > 0) continue;
    const problem = found?.done || found === task ? "has unticked items" : "is unfinished";
    const what = found && `${found === task ? "it" : found.tag} ${problem}`;
    const unlisted = task === sentinel && omitted?.open && `the plan omits ${plural(omitted.open, "open task")}`;
    doubts.set(task, what || unlisted || (gaps.length > 0 ? "the plan has gaps" : ""));
  }
  return doubts;
}

function isLeft({ standing }: Task): boolean {
  return !!standing && standing !== "done";
}

function standingOf(task: Task, sentinel: Task | undefined, hasWorkBelow: boolean): Standing | undefined {
  const hasParts = isUmbrella(task) || (task === sentinel && (task.id === CLOSE || !(task.done || isOwnWork(task))));
  const onlyChecks = !task.done && task.checklist.length > 0 && !hasWorkBelow;
  if (hasParts && !onlyChecks) return undefined;
  if (task.done || task.unread) return task.done ? "done" : "unknown";
  if (task.status === "in_progress" && !task.hold) return "in_progress";
  if (task.hold || task.heldBy || (hasParts ? task.prerequisites : task.waits)[0]) return "blocked";
  return hasParts ? "unchecked" : "available";
}

function settleStates({ tasks, order, sentinel }: Network, doubts: Graph["doubts"]): void {
  const [above, overWork] = [reachOf(order, parentsOf), new Set<Task>()];
  for (const task of order) {
    const held = task.hold || (task.heldBy && task.state === "available");
    if (held || (task.state === "available" && task.waits.length > 0)) task.state = "blocked";
    if (task === sentinel) task.state = "close";
    task.role = task.state;
    const ownWork = (wait: Task): boolean =>
      above.has(wait, task) || wait.outgoing.some((link) => link.to === task && closes(link));
    task.prerequisites = task.waits.filter((wait) => !ownWork(wait));
    if (childrenOf(task).some((child) => isLeft(child) || overWork.has(child))) overWork.add(task);
    task.standing = standingOf(task, sentinel, overWork.has(task));
    if (task.standing && task !== sentinel) task.role = task.standing;
    if (held || task.standing || task === sentinel) continue;
    if (doubts.has(task)) task.role = doubts.get(task) ? "children_done" : "closable";
    else if (task.state === "blocked" && task.prerequisites.length === 0) task.role = "under_way";
  }
  const leftUnder = reachOf(order.toReversed(), childrenOf).counter(isLeft);
  for (const task of tasks) task.tally = leftUnder(task) > 0 ? `${leftUnder(task)} left` : "";
}

/** A task that has no priority counts as 2, the usual default of trackers. */
function priorityFor(task: Task): number {
  return task.priority ?? 2;
}

/** The stake of each unfinished task. The goal's priority and date are not passed down. */
function stakesOf({ tasks, sentinel }: Network, plan: Plan): Graph["stakes"] {
  const work = depthFirstOrder(tasks, (task) => task.waits).filter((task) => !task.done);
  const downstream = reachOf(work, (task) => task.waiters);
  const nodesBehind = downstream.counter((task) => task !== sentinel && task.kind !== "group");
  const tasksBehind = downstream.counter((task) => task !== sentinel && !!task.standing);
  const stakes: Graph["stakes"] = new Map();
  const stake = (task: Task): Stake => must(stakes.get(task));
  const ownRank = (task: Task, ranked?: Task): Task => (task.priority === undefined && ranked) || task;
  const lenders = new Map<Task, Task[]>();
  for (const task of work.toReversed()) {
    const waiters = task.waiters.filter((waiter) => waiter !== sentinel);
    const parents = parentsOf(task).filter((parent) => parent !== sentinel && !parent.done);
    const [ranked] = parents.flatMap((up) => (up.priority === undefined ? (stake(up).ranked ?? []) : up));
    // An umbrella does not overrule its child's own priority, though what waits on the umbrella does.
    const offers = waiters
      .filter((waiter) => !parents.includes(waiter) && (waiter.priority !== undefined || !isUmbrella(waiter)))
      .map((waiter) => ownRank(waiter, stake(waiter).ranked));
    const lent = [...offers, ...task.waiters.flatMap((waiter) => must(lenders.get(waiter)))];
    lenders.set(task, lent.length > 0 ? [cheapest(lent, priorityFor)] : []);
    const started = waiters.filter((it) => it.status === "in_progress" && !it.hold && !othersOn(it, plan)[0]);
    const onward = [...task.waiters.map((waiter) => stake(waiter).chain), task === sentinel ? 0.5 : 0];
    stakes.set(task, {
      unblocks: nodesBehind(task),
      frees: tasksBehind(task),
      chain: Number(!!task.standing) + most(onward),
      ranked,
      urgent: cheapest([ownRank(task, ranked), ...lent], priorityFor),
      started: [...new Set([...started.slice(0, 1), ...parents.flatMap((parent) => stake(parent).started)])],
      overdue: task.overdue ? task : waiters.map((waiter) => stake(waiter).overdue).find(Boolean),
    });
  }
  return stakes;
}

function isViewer(name: string | undefined, { viewer }: Plan): boolean {
  const login = (text: string): string => text.replace(/^@/, "").toLowerCase();
  return !!name && !!viewer && login(name) === login(viewer);
}

/** The people who have a task, unless the viewer is one of them. */
function othersOn({ assignees }: Task, plan: Plan): string[] {
  return assignees.some((name) => isViewer(name, plan)) ? [] : assignees;
}

type Ranking = (a: Task, b: Task) => number;

/** Orders unfinished tasks, the best to work on first. A stable sort leaves equals in the plan's order. */
function rankingOf(stakes: Graph["stakes"], plan: Plan, given: Task[]): Ranking {
  const [longest, onPath] = [most([...stakes.values()].map(({ chain }) => chain)), new Set(given)];
  return by((task) => {
    const { urgent, started, overdue, ranked = urgent, chain, frees } = must(stakes.get(task));
    const unavailable = [!!task.hold || !!task.heldBy, othersOn(task, plan).length > 0];
    const urgency = [!onPath.has(task), priorityFor(urgent), -started.length, !overdue, priorityFor(ranked)];
    return [...unavailable, ...urgency, chain < longest, -frees, priorityFor(task)];
  });
}

/** A chain with the most tasks. Of equal ones it takes one that ends at the goal, then the first by `ranking`. */
function longestChain({ tasks, sentinel }: Network, stakes: Graph["stakes"], ranking: Ranking): Task[] {
  const best = (some: Task[]): Task | undefined =>
    some.toSorted((a, b) => must(stakes.get(b)).chain - must(stakes.get(a)).chain || ranking(a, b))[0];
  const chain: Task[] = [];
  let task = best(tasks.filter((each) => !each.done && !each.waits[0] && (each !== sentinel || each.waiters[0])));
  for (; task; task = best(task.waiters) ?? (task.outgoing.some(({ to }) => to === sentinel) ? sentinel : undefined)) {
    chain.push(task);
  }
  return chain.filter((task) => task.kind !== "group" || task === sentinel);
}

/** The `wanted` unfinished tasks in rounds. The others take no round of their own. */
function wavesOf(tasks: Task[], wanted: (task: Task) => boolean): Task[][] {
  const round = new Map<Task, number>();
  const after = (wait: Task): number => must(round.get(wait)) + Number(wanted(wait));
  for (const task of depthFirstOrder(tasks, ({ waits }) => waits)) round.set(task, most(task.waits.map(after)));
  const left = tasks.filter((task) => !task.done && wanted(task));
  return groupsInOrder(left, (task) => must(round.get(task)));
}

/** The longest start of all the tags that ends at a separator. Up to 12 letters stay, so that ids are seen whole. */
function sharedPrefix(tags: string[]): string {
  const [first = "", ...others] = tags;
  const ends = Array.from(first.slice(0, 200).matchAll(/[-_.:/#](?=.)/g), ({ index }) => index + 1);
  const shared = (end: number): boolean =>
    others.every((tag) => tag.length > end && tag.startsWith(first.slice(0, end)));
  return first.slice(0, ends.findLast((end) => end > 12 && others.length > 0 && shared(end)) ?? 0);
}

/** The date where the user is. */
function localDate(): string {
  return new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** Links the plan's nodes, and derives their states and what to pick. */
export function analyse(plan: Plan, today = localDate()): Graph {
  const declared = new Map(plan.nodes.map((node) => [node.id, taskOf(node, today)]));
  if (plan.close && !declared.has(plan.close)) {
    declared.set(plan.close, { ...taskOf({ id: plan.close, label: "" }), id: CLOSE });
  }
  const sentinel = declared.get(plan.close);
  const find = (id: string): Task => must(id === CLOSE ? sentinel : declared.get(id));
  for (const { from, to, source, evidence } of plan.edges) {
    const quote = evidence?.prose && evidence.read_by !== "agent" ? evidence.quote : "";
    // An edge from the declared goal to `close` says only that they are the same.
    if (find(from) !== find(to)) connect(find(from), find(to), source, quote);
  }
  const tasks = [...declared.values()];
  const network = { tasks, order: depthFirstOrder(tasks, predecessorsOf), sentinel };
  settleOutline(network);
  const loops = inheritWaits(network);
  const doubts = doubtsOf(network, plan);
  settleStates(network, doubts);

  const stakes = stakesOf(network, plan);
  const givenPath = plan.critical_path.map(find);
  const given = givenPath.filter((task, index) => task !== sentinel || givenPath[index + 1] !== sentinel);
  const ranking = rankingOf(stakes, plan, given);
  const path = given.length > 0 ? given : longestChain(network, stakes, ranking);
  const picks = tasks.filter((task) => task.standing === "available").sort(ranking);
  const waves = wavesOf(tasks, (task) => task !== sentinel && task.kind !== "group");
  const prefix = sharedPrefix(tagsOf(tasks.filter((task) => task !== sentinel && !task.kind)));
  const byId = new Map(tasks.map((task) => [task.id, task]));
  return { ...network, plan, byId, prefix, givenPath, path, picks, waves, stakes, doubts, loops };
}

// ─────────────────────────────────────────────── Brief ───────────────────────────────────────────────

/** One written PNG. `width` and `height` are its pixels, and `text_px` is the chat text size. */
export interface ImageFacts {
  path: string;
  width: number;
  height: number;
  text_px: number;
  nodes: string[];
}

/** What `--json` prints. docs/render.md defines each key. */
export interface Brief {
  progress: { done: number; total: number };
  available: string[];
  blocked: string[];
  in_progress: string[];
  landed: string[];
  held: { id: string; reason: string }[];
  next: { id: string; unblocks: number; reason: string }[];
  review: { id: string; reason: string }[];
  quotes: { from: string; to: string; quote: string }[];
  ready_to_close: string[];
  critical_path: string[];
  waves: string[][];
  checklist: { id: string; items: string[] }[];
  gaps: string[];
  notes: string[];
  images: ImageFacts[];
  rolled_up: { card: string; umbrella?: string; holds: string[] }[];
  cross_edges: { from: string; to: string; source: string; from_page: number; to_page: number }[];
  warnings: string[];
  /** What drew the images, if there are any. */
  engine?: Engine["name"];
  browser?: string;
}

function idsOf(tasks: { id: string }[]): string[] {
  return tasks.map((task) => task.id);
}

function tagsOf(tasks: Task[]): string[] {
  return tasks.map((task) => task.tag);
}

/** The first `limit` items and a count of the rest. One item over is shown, as its count would be no shorter. */
function capped(items: string[], limit: number): string[] {
  const rest = items.length - limit;
  return rest > 1 ? [...items.slice(0, limit), `and ${rest} more`] : items;
}

function listed(items: string[], limit: number, separator = ", "): string {
  return capped(items, limit).join(separator);
}

function tagList(tasks: Task[], limit: number): string {
  return listed(tagsOf(tasks), limit);
}

function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function oddities({ tasks, sentinel, givenPath, loops }: Graph): string[] {
  const warnings: string[] = [];
  if (sentinel?.incoming.length === 0 && !(isOwnWork(sentinel) && tasks.length === 1)) {
    warnings.push(`no edge reaches the goal, close ${sentinel.tag}; add the cited edges that lead to it`);
  }
  const gap = pairs(givenPath).find(([a, b]) => a !== b && !b.waits.includes(a) && !predecessorsOf(b).includes(a));
  if (gap) warnings.push(`critical_path is not a path: no edge runs from ${gap[0].tag} to ${gap[1].tag}`);
  for (const [task, dropped] of Map.groupBy(loops, ({ task }) => task)) {
    const waits = dropped.map(({ wait }) => wait);
    warnings.push(`${task.tag} does not inherit its umbrella's wait on ${tagList(waits, 3)}, which would form a loop`);
  }
  for (const task of tasks.filter(({ done }) => done)) {
    const nounFor = (from: Task): string => (parentsOf(from).includes(task) ? "child" : "prerequisite");
    for (const [noun, open] of Map.groupBy(blockersOf(task), nounFor)) {
      warnings.push(`${task.tag} is done, but has an unfinished ${noun}: ${tagList(open, 3)}`);
    }
  }
  return warnings;
}

/** The facts that hold, as one text. */
function joined(facts: (string | false | undefined)[], separator = "; "): string {
  return facts.filter(Boolean).join(separator);
}

/** Whether the path is worth naming: the plan gives it, or one task on it waits on another. */
function hasPath({ path, givenPath }: Graph): boolean {
  return givenPath.length > 0 || path.filter((task) => task.standing).length > 1;
}

/** What finishing these tasks does for the plan. */
function meritsOf(tasks: Task[], graph: Graph): string {
  const stakes = tasks.map((task) => must(graph.stakes.get(task)));
  const { frees, urgent, overdue } = cheapest(stakes, ({ frees }) => -frees);
  const waiting = tasks.flatMap((task) => unfinishedDependents(task).filter((to) => to.prerequisites.includes(task)));
  const direct = tagsOf([...new Set(waiting)].filter((to) => to !== graph.sentinel));
  const isOwn = (task: Task): boolean => tasks.includes(task);
  return joined([
    overdue && `${isOwn(overdue) ? "" : `${overdue.tag} is `}overdue since ${overdue.due}`,
    hasPath(graph) && graph.path.some(isOwn) && "on the critical path",
    direct.length > 0 && `leads to ${listed(direct, 2)}`,
    frees > direct.length && `${frees} unfinished downstream`,
    urgent.priority !== undefined && `priority ${urgent.priority}${isOwn(urgent) ? "" : ` from ${urgent.tag}`}`,
  ]);
}

/** The reason in `--json` of a pick that has nothing else to say for itself. The text leaves it out. */
const PLAIN_REASON = "waits on nothing";

function reasonFor(task: Task, graph: Graph): string {
  const [[started], others] = [must(graph.stakes.get(task)).started, othersOn(task, graph.plan)];
  const home = task.kind && parentsOf(task).find((parent) => parent !== graph.sentinel && parent !== started);
  const facts = [
    task.assignees.length > 0 && `assigned to ${others.length > 0 ? listed(others, 2) : "you"}`,
    task === graph.sentinel && "it is the goal itself",
    home && `under ${home.tag}`,
    started && `next step of ${started.tag}, which is in progress`,
    meritsOf([task], graph),
    task.note,
  ];
  return joined(facts) || PLAIN_REASON;
}

/** How a pull request stands. */
function pullRequestFacts({ draft, review, failing, conflicts }: PullRequest): string {
  const facts = [draft && "draft", review?.replace("_", " "), failing && "checks fail", conflicts && "has conflicts"];
  return joined(facts, ", ");
}

/** The pull requests that can be reviewed: first those that ask the viewer, and last the viewer's own. */
function reviewsOf(graph: Graph): Brief["review"] {
  const { tasks, plan, stakes, byId } = graph;
  const entries = tasks.flatMap((task) => (task.done ? [] : task.prs.map((pr) => ({ pr, task }))));
  const open = [...Map.groupBy(entries, ({ pr }) => pr.id)].flatMap(([id, same]) => {
    const [{ pr }, served] = [must(same[0]), same.map(({ task }) => task)];
    const itself = served.filter((task) => task.id === id);
    const isFree = ({ hold, heldBy, prerequisites }: Task): boolean =>
      !hold && !heldBy && prerequisites.every((wait) => wait.id === id || served.includes(wait));
    if (pr.draft || pr.waits || byId.get(id)?.done || !(itself[0] ? itself : served).some(isFree)) return [];
    const [asked, own] = [!!pr.reviewers?.some((name) => isViewer(name, plan)), isViewer(pr.author, plan)];
    const issues = served.filter((task) => task.id !== id);
    const reason = joined([
      asked && "your review is requested",
      own && `yours${pullRequestFacts(pr) ? "" : ", and needs someone's review"}`,
      pullRequestFacts(pr),
      issues.length > 0 && `for ${tagList(issues, 2)}`,
      meritsOf(served, graph),
    ]);
    const { frees, urgent } = must(stakes.get(cheapest(served, (task) => -must(stakes.get(task)).frees)));
    const needsAuthor = pr.review === "changes_requested" || !!pr.failing || !!pr.conflicts;
    return { id, reason: reason || PLAIN_REASON, rank: [!asked, own, -frees, priorityFor(urgent), needsAuthor] };
  });
  return open.sort(by(({ rank }) => rank)).map(({ id, reason }) => ({ id, reason }));
}

/** The waits read from prose that hold up an umbrella, speak for the first pick, or alone keep a rival from it. */
function decidingLinks({ tasks, picks: [first], path, stakes }: Graph): Link[] {
  const isQuoted = ({ from, to, member, quote }: Link): boolean => !!quote && !member && !from.done && !to.done;
  const ranking = by((task: Task) => [priorityFor(must(stakes.get(task)).urgent), -must(stakes.get(task)).frees]);
  const ordered = tasks.filter((task) => !task.done && !task.hold).sort(ranking);
  const ahead = first ? ordered.slice(0, ordered.indexOf(first)) : ordered;
  const rivals = new Set(ahead.filter((task) => task.incoming.every((link) => link.from.done || isQuoted(link))));
  const [own, onPath] = [
    new Set(depthFirstOrder(first ? [first] : [], parentsOf)),
    new Set(path[0] === first ? path : []),
  ];
  const grounds = ({ from, to }: Link): number =>
    [isUmbrella(to), own.has(from), rivals.has(to), onPath.has(from) && onPath.has(to)].indexOf(true);
  const links = tasks.flatMap((task) => task.incoming).filter(isQuoted);
  return links.filter((link) => grounds(link) >= 0).sort(by(grounds));
}

/** A note on the picks that name the same file. */
function sameFileNotes({ picks }: Graph): string[] {
  const users = new Map<string, Task[]>();
  for (const task of picks) for (const file of new Set(task.files)) remember(users, file, () => []).push(task);
  const shared = users.keys().filter((file) => must(users.get(file)).length > 1);
  const byUsers = Map.groupBy(shared, (file) => tagList(must(users.get(file)), 4));
  const clashes = [...byUsers].map(([tags, files]) => `${tags} name ${listed(files, 1)}`);
  return clashes.length > 0 ? [`same files, so they may conflict: ${listed(clashes, 2, "; ")}`] : [];
}

function countOf(tasks: Task[], standing: Standing): number {
  return tasks.filter((task) => task.standing === standing).length;
}

function progressOf({ tasks, plan: { omitted = { done: 0, open: 0 } } }: Graph): Brief["progress"] {
  const total = tasks.filter((task) => task.standing).length + omitted.done + omitted.open;
  return { done: countOf(tasks, "done") + omitted.done, total };
}

/** Everything in the brief that needs no picture. */
export function advise(graph: Graph): Brief {
  const { tasks, sentinel, plan, path, stakes, doubts } = graph;
  const inState = (state: State): string[] => idsOf(tasks.filter((it) => it.state === state && it.kind !== "group"));
  const unblocks = (task: Task): number => must(stakes.get(task)).unblocks;
  const notes = tasks.filter((task) => task.note).map((task) => `${task.tag}: ${task.note}`);
  return {
    progress: progressOf(graph),
    available: inState("available"),
    blocked: inState("blocked"),
    in_progress: inState("in_progress"),
    landed: inState("done"),
    held: tasks.filter((task) => task.hold).map(({ id, hold }) => ({ id, reason: hold })),
    next: graph.picks.map((task) => ({ id: task.id, unblocks: unblocks(task), reason: reasonFor(task, graph) })),
    review: reviewsOf(graph),
    quotes: decidingLinks(graph).map(({ from, to, quote }) => ({ from: from.id, to: to.id, quote })),
    ready_to_close: idsOf(tasks.filter((task) => task.id !== CLOSE && doubts.get(task) === "")),
    critical_path: path.map((task, index) => (task === sentinel && index === path.length - 1 ? CLOSE : task.id)),
    waves: graph.waves.map(idsOf),
    checklist: tasks.filter((task) => task.checklist.length > 0).map(({ id, checklist }) => ({ id, items: checklist })),
    gaps: plan.gaps ?? [],
    notes: [...sameFileNotes(graph), ...(plan.notes ?? []), ...notes],
    images: [],
    rolled_up: [],
    cross_edges: [],
    warnings: oddities(graph),
  };
}

/** The most that the text brief takes, with its last line break. */
const BRIEF_BYTES = 2_000;
/** How many picks the brief explains. */
const TOP_PICKS = 3;

/** How much of a long list or text the brief has room for. */
interface Trim {
  list(items: string[], limit: number, separator?: string): string;
  text(text: string, limit?: number): string;
}

/** The shares of their usual length that lists and texts get, in turn, until the brief fits. Lists give way first. */
// biome-ignore format: a table
const SHARES = [[1, 1], [0.5, 1], [0.25, 1], [0.1, 1], [0.1, 0.7], [0.1, 0.45], [0.1, 0.25]] as const;

/** What is left, in the order in which it is counted. */
const LEFT = ["available", "in_progress", "unchecked", "blocked", "unknown"] as const;

/** How many of `tasks` there are of each standing, but for none. */
function countsOf(tasks: Task[], standings: readonly Standing[] = LEFT): { standing: Standing; text: string }[] {
  return standings
    .filter((standing) => countOf(tasks, standing) > 0)
    .map((standing) => ({ standing, text: `${countOf(tasks, standing)} ${ROLE_PAINT[standing].legend}` }));
}

function progressText({ tasks, sentinel, plan }: Graph, { done, total }: Brief["progress"]): string {
  const toward = sentinel && tasks.length > 1 ? ` toward ${sentinel.tag}` : "";
  const held = tasks.filter((task) => task.hold && task.standing === "blocked").length;
  const counts = countsOf(tasks).map(({ text }) => text.replace(/blocked/, held > 0 ? `$& (${held} held)` : "$&"));
  const omitted = !!plan.omitted?.open && `${plan.omitted.open} open but not listed`;
  return joined([`${done} of ${total} done${toward}`, joined([...counts, omitted], ", ")]);
}

/** How the goal stands, if it is itself the work or has been started. */
function goalText({ sentinel: goal, plan }: Graph, trim: Trim): string {
  if (!goal || !(isOwnWork(goal) || goal.status === "in_progress")) return "";
  const waits = goal.status === "in_progress" ? goal.prerequisites : goal.waits;
  const standing = [
    goal.hold && "is held",
    goal.status === "in_progress" && "is in progress",
    waits.length > 0 && `waits on ${trim.list(tagsOf(waits), 6)}`,
    goal.heldBy && `is held with ${goal.heldBy.tag}`,
  ];
  const name = withFacts(titled(goal, trim), trim.text(listed(othersOn(goal, plan), 2)));
  return `${name} ${joined(standing, " and ") || "can start"}`;
}

/** What to do instead of a pick, or why there is none. */
function noPickText({ tasks, waves, sentinel, plan }: Graph, { gaps, checklist, review: [review] }: Brief): string {
  const author = tasks.flatMap((task) => task.prs).find(({ id }) => id === review?.id)?.author;
  const verb = isViewer(author, plan) ? "see your" : "review";
  if (review) return `${verb} pull request ${tagOf(review.id)}; no new work can start`;
  if (waves.length > 0 || (sentinel && (isOwnWork(sentinel) || sentinel.hold))) return "nothing to start";
  if (checklist.length > 0) return "no issue to start, but unticked items remain";
  if (plan.omitted?.open) return "unknown; the tasks that are left are not listed";
  return gaps.length > 0 ? "unknown; all that was read is done, but the plan has gaps" : "no work left";
}

/** A task's tag and title. A line of an outline has only its words. */
function titled({ tag, label, kind }: Task, trim: Trim): string {
  return joined([!kind && tag, label && quoted(trim.text(label))], " ");
}

function withFacts(name: string, facts: string): string {
  return facts && facts !== PLAIN_REASON ? `${name} (${facts})` : name;
}

/** The tags of those that are free, and then of those that are someone else's, with whose. */
function startableText(picks: Task[], plan: Plan, trim: Trim): string {
  const taken = picks.filter((task) => othersOn(task, plan).length > 0);
  const free = trim.list(tagsOf(picks.filter((task) => !taken.includes(task))), picks.some(({ kind }) => kind) ? 3 : 6);
  const owned = taken.map((task) => `${task.tag} (${trim.text(listed(task.assignees, 2))})`);
  return `${free || trim.list(owned, 3)} can start now${free && owned[0] ? `, as can ${trim.list(owned, 3)}` : ""}`;
}

/** The lines under Next: the best picks, more urgent work that is someone else's, and the other picks. */
function nextLines(graph: Graph, listsOthers: boolean, trim: Trim): string[] {
  const { picks, plan, stakes } = graph;
  const urgency = by((task: Task) => [priorityFor(must(stakes.get(task)).urgent), !stakes.get(task)?.overdue]);
  const explained = (task: Task): string => withFacts(titled(task, trim), trim.text(reasonFor(task, graph), 240));
  const passed = picks.filter((task) => othersOn(task, plan)[0] && urgency(task, must(picks[0])) < 0).sort(urgency);
  const mend = `plan-dag-discover --me ${trim.text(passed[0]?.assignees[0] ?? "")} ranks it as yours`;
  const rest = picks.slice(TOP_PICKS).filter((task) => !passed.includes(task));
  return [
    ...picks.slice(0, TOP_PICKS).map((task, at) => `${at + 1}. ${explained(task)}`),
    ...(passed[0] ? [`More urgent, but someone else's: ${trim.list(passed.map(explained), 1, "; ")}; ${mend}`] : []),
    ...(listsOthers && rest[0] ? [`Also: ${startableText(rest, plan, trim)}`] : []),
  ];
}

function reviewTexts({ tasks, byId }: Graph, { review }: Brief, trim: Trim): string[] {
  const titles = new Map(tasks.flatMap((task) => task.prs).map(({ id, title }) => [id, title]));
  return review.map(({ id, reason }) => {
    const title = titles.get(id) ?? byId.get(id)?.label;
    return withFacts(joined([tagOf(id), title && quoted(trim.text(title, 60))], " "), trim.text(reason, 160));
  });
}

function activeText(task: Task, { plan, stakes }: Graph, trim: Trim): string {
  const { frees } = must(stakes.get(task));
  const unsaid = task.prs.filter(({ id }) => !task.note.includes(tagOf(id)));
  const prs = unsaid.map((pr) => joined([pr.id !== task.id && `PR ${tagOf(pr.id)}`, pullRequestFacts(pr)], " "));
  const facts = [
    !task.standing && "an umbrella",
    trim.text(listed(othersOn(task, plan), 2)),
    !task.note.startsWith(prs.join()) && trim.list(prs, 2),
    task.prerequisites.length > 0 && `waits on ${trim.list(tagsOf(task.prerequisites), 2)}`,
    behindText(frees),
    trim.text(task.note, 160),
  ];
  return withFacts(titled(task, trim), joined(facts));
}

function behindText(count: number): string {
  return count > 0 ? `${count} ${count === 1 ? "waits" : "wait"} behind it` : "";
}

/** The held tasks, those that keep the most waiting first. */
function heldTexts({ tasks, sentinel }: Graph, trim: Trim): string[] {
  const under = Map.groupBy(tasks, (task) => !task.done && task.heldBy);
  const held = tasks.flatMap((task) => {
    if (!task.hold) return [];
    const stuck = depthFirstOrder([task, ...(under.get(task) ?? [])], ({ waiters }) => waiters);
    const count = stuck.filter((other) => other !== task && other !== sentinel && other.standing).length;
    return { count, text: withFacts(task.tag, joined([trim.text(task.hold, 120), behindText(count)])) };
  });
  return held.sort(by(({ count }) => -count)).map(({ text }) => text);
}

/** What can run at once, and in how many rounds. Boxes state no order, so nothing is claimed of a plan with any. */
function parallelText(graph: Graph, trim: Trim): string {
  const rounds = wavesOf(graph.tasks, (task) => task !== graph.sentinel && !!task.standing);
  const [first = 0, ...later] = rounds.map((round) => round.length);
  if (later.length === 0 || rounds.flat().some(({ kind }) => kind)) return "";
  const widest = most([first, ...later]);
  const each = `: ${plural(first, "task")} first, then ${later.join(", then ")}`;
  const plan = `what is left takes ${rounds.length} rounds${later.length > 4 ? ` of up to ${widest} tasks each` : each}`;
  return joined([graph.picks.length > 1 && startableText(graph.picks, graph.plan, trim), widest > 1 && plan]);
}

/** Each quote once, with the waits that were read from it. */
function quoteTexts(quotes: Brief["quotes"], find: (id: string) => Task, trim: Trim): string[] {
  return [...Map.groupBy(quotes, ({ quote }) => quote)].map(([quote, edges]) => {
    const ends = (end: "from" | "to"): string[] => [...new Set(edges.map((edge) => find(edge[end]).tag))];
    const verb = ends("to").length > 1 ? "wait" : "waits";
    return `${listed(ends("to"), 2)} ${verb} on ${listed(ends("from"), 2)} (${quoted(trim.text(quote, 200))})`;
  });
}

/** The tasks on the path, and the goal. A long path keeps its two ends. */
function pathText({ path, sentinel, givenPath }: Graph, trim: Trim): string {
  const steps = path.filter((task) => task.standing || task === sentinel || givenPath[0]);
  const tags = steps.map(({ tag, state, kind }) => (state === "close" && !kind ? `close ${tag}` : tag));
  return joined([trim.list(tags.slice(0, -1), 7, " → ").replace(/and (\d+ more)$/, "$1"), tags.at(-1)], " → ");
}

function imageTexts(images: ImageFacts[]): string[] {
  const each = images.map(({ path, width, height, text_px }) => `${path} (${width}×${height}, text ${text_px} px)`);
  if (images.length <= 6) return each;
  return [`${images.length} pages, numbered from ${images[0]?.path} to ${images.at(-1)?.path}`];
}

function rolledUpText(cards: Brief["rolled_up"], find: (id: string) => Task): string {
  const umbrellas = cards.toSorted(by(({ holds }) => -holds.length)).flatMap(({ umbrella }) => umbrella ?? []);
  const largest = umbrellas.map(find).find(({ kind }) => !kind);
  const open = largest ? `to open an umbrella such as ${largest.tag}, give its id to plan-dag-discover; ` : "";
  const held = cards.flatMap(({ holds }) => holds.map(find)).filter(isLeft).length;
  return `${held} unfinished in ${plural(cards.length, "card")}; ${open}--split in place of --fit draws them all`;
}

/** The edges between pages by blocker: unfinished ones first, and of those the one with the most edges. */
function crossEdgeTexts(edges: Brief["cross_edges"], find: (id: string) => Task): string[] {
  const blockers = [...Map.groupBy(edges, (edge) => find(edge.from))];
  return blockers.sort(by(([from, out]) => [from.done, -out.length])).map(([from, out]) => {
    const pages = [...new Set(out.map((edge) => edge.to_page))].sort((a, b) => a - b).map((page) => `p.${page}`);
    const targets = out.length > 2 ? `${out.length} others` : out.map((edge) => find(edge.to).tag).join(", ");
    return `${from.tag} (p.${out[0]?.from_page}) → ${targets} (${listed(pages, 3)})`;
  });
}

/** The tag that opens a warning, and any other that has a `#` or a digit. */
const IDS_AND_NUMBERS = /^("[^"]*"|\S+)(?= is done, | does not inherit ).*|(\S*[#\d]\S* ?)+(and \d+ more)?/g;

/** Sentences that differ only in their ids and numbers become the first, and a count. */
function withoutRepeats(sentences: string[], trim: Trim): string[] {
  const kinds = Map.groupBy(sentences, (text) => text.slice(0, 1_000).replace(IDS_AND_NUMBERS, ""));
  const cut = (text = ""): string => trim.text(text.replace(/\.$/, ""), 240);
  return [...kinds.values()].flatMap((kind) =>
    kind.length > 2 ? `${cut(kind[0])} (and ${kind.length - 1} more like it)` : kind.map(cut),
  );
}

/** A task's own items are only its acceptance criteria. These are the ones that hold an umbrella or the plan open. */
function untickedTexts({ tasks, sentinel, doubts, waves }: Graph, trim: Trim): string[] {
  const open = tasks.filter((task) => task.checklist[0] && (task === sentinel || doubts.has(task) || !waves[0]));
  const items = ({ checklist }: Task): string[] => checklist.map((item) => quoted(trim.text(item, 60)));
  return open.sort(by((task) => [task !== sentinel])).map((task) => `${task.tag}: ${trim.list(items(task), 3)}`);
}

/** The brief's lines. One with nothing to say is left out. */
function briefLines(graph: Graph, brief: Brief, trim: Trim): string[] {
  const { tasks, byId, sentinel, doubts, picks, stakes } = graph;
  const find = (id: string): Task => must(id === CLOSE ? sentinel : byId.get(id));
  const [top, parallel, reviewed] = [
    picks.slice(0, TOP_PICKS),
    parallelText(graph, trim),
    new Set(idsOf(brief.review)),
  ];
  const next = nextLines(graph, !parallel, trim).map((line) => `\n  ${line}`);
  // The work in progress that the Review line does not tell of, first what others wait on.
  const active = tasks.filter((task) => task.role === "in_progress" && !reviewed.has(task.id));
  active.sort(by((task) => [!task.standing, -must(stakes.get(task)).frees, !task.note]));
  const activeTexts = active.map((task) => activeText(task, graph, trim));
  const late = tasks.filter((task) => task.overdue && !top.some((pick) => stakes.get(pick)?.overdue === task));
  const lateTexts = late.map((task) => `${task.tag} (since ${task.due})`);
  const doubted = [...doubts].flatMap(([{ tag }, doubt]) => (doubt ? `${tag} (but ${doubt})` : []));
  const landed = tagsOf(tasks.filter((task) => task.standing === "done" && !task.kind)).slice(0, 4);
  const unnamed = brief.progress.done - landed.length;
  const said = new Set([...active, ...top].map((task) => `${task.tag}: ${task.note}`));
  const notes = brief.notes.filter((note) => !said.has(note));
  const texts = {
    Progress: progressText(graph, brief.progress),
    Goal: goalText(graph, trim),
    Next: next.join("") || noPickText(graph, brief),
    Review: trim.list(reviewTexts(graph, brief, trim), 3, "; "),
    "In progress": trim.list(activeTexts, 3, "; "),
    Overdue: trim.list(lateTexts, 4),
    Held: trim.list(heldTexts(graph, trim), 4, "; "),
    "Ready to close": trim.list(tagsOf(tasks.filter((task) => doubts.get(task) === "")), 6),
    "Children done": trim.list(doubted, 3, "; "),
    Unticked: trim.list(untickedTexts(graph, trim), 2, "; "),
    "Critical path": hasPath(graph) && pathText(graph, trim),
    "In parallel": parallel,
    "Read from prose": trim.list(quoteTexts(brief.quotes, find, trim), 3, "; "),
    Landed: landed[0] && joined([...landed, unnamed > 0 && `and ${unnamed} more`], ", "),
    Image: imageTexts(brief.images).join("\nImage: "),
    "Rolled up": brief.rolled_up.length > 0 && rolledUpText(brief.rolled_up, find),
    "Cross-edges": trim.list(crossEdgeTexts(brief.cross_edges, find), 4, "; "),
    Unknown: trim.list(withoutRepeats(brief.gaps, trim), 4, "; "),
    Note: trim.list(withoutRepeats(notes, trim), 3, "; "),
    Warning: trim.list(withoutRepeats(brief.warnings, trim), 4, "\nWarning: "),
  };
  const lines = Object.entries(texts).filter(([, text]) => text);
  return lines.flatMap(([name, text]) => `${name}: ${text}`.replace(" \n", "\n").split("\n"));
}

/** The brief as a few lines for an agent's prose. What is long is counted or cut; `--json` has it whole. */
export function formatBrief(graph: Graph, brief: Brief): string {
  const fits = (lines: string[]): boolean => Buffer.byteLength(lines.join("\n")) < BRIEF_BYTES;
  let lines: string[] = [];
  for (const [listShare, textShare] of SHARES) {
    lines = briefLines(graph, brief, {
      list: (items, limit, separator) => listed(items, Math.ceil(limit * listShare), separator),
      text: (text, limit = TITLE_LENGTH) => shorten(text, Math.ceil(limit * textShare)),
    });
    if (fits(lines)) break;
  }
  // Only very long ids or paths come to this. An image's path is the last thing to be cut.
  while (!fits(lines)) {
    const longest = cheapest(lines, (text) => -Buffer.byteLength(text) / (text.startsWith("Image") ? 8 : 1));
    const cut = `${longest.slice(0, Math.min(longest.length * 0.8, BRIEF_BYTES)).toWellFormed()}…`;
    lines = lines.map((text) => (text === longest ? cut : text));
  }
  return lines.join("\n");
}

// ────────────────────────────────────────────── Roll up ──────────────────────────────────────────────

// Under --fit, cards are merged in passes, the least useful first. Each pass names groups of cards, and the result
// is again a network, so that everything after this section draws it like any plan.

/** Names groups of cards to merge, out of the `free` ones that need not stay as they are. */
type Pass = (free: Task[], network: Network) => Task[][];
/** How far down the list of things to know a card is: its best task's place among the picks, or else its round. */
type Remoteness = (card: Task) => number;

/** The unfinished tasks that a card stands for. */
function tasksIn(card: Task): Task[] {
  return card.roll?.holds ?? [card];
}

function isAllBlocked(card: Task): boolean {
  return tasksIn(card).every((task) => task.state === "blocked");
}

/** A pass that groups the cards that `wanted` takes, by their umbrellas and their `key`. */
function siblings(wanted: (card: Task) => boolean, key = (_: Task) => ""): Pass {
  const groupOf = (card: Task): string => `${idsOf(parentsOf(card)).sort()}\n${key(card)}`;
  const takes = (card: Task): boolean => childrenOf(card).length === 0 && wanted(card);
  return (free) => [...Map.groupBy(free.filter(takes), groupOf).values()];
}

/** Whether a card is anything but a rolled-up umbrella. */
function isSingle(card: Task): boolean {
  return !card.roll?.umbrella;
}

/** Whether nothing waits on a card but its umbrellas and the goal. */
function isLast(card: Task): boolean {
  return card.outgoing.every(({ member, to }) => member || to.done || to.state === "close");
}

/** Each innermost umbrella with its children, if all of them are `free` and no other umbrella's. */
function wholeUmbrellas(free: Task[], { order }: Network): Task[][] {
  const homes = (card: Task): Task[] => parentsOf(card).filter((parent) => parent.state !== "close");
  const joining = new Set(free.filter((card) => childrenOf(card).length === 0 && homes(card).length === 1));
  const umbrellas = order.filter((card) => card.state !== "close" && childrenOf(card).length > 0);
  const whole = umbrellas.filter((card) => childrenOf(card).every((child) => joining.has(child)));
  return whole.map((card) => [...childrenOf(card), card]);
}

/** The passes that keep states apart, in order. */
const PASSES: Pass[] = [
  (_, network) => wholeUmbrellas(network.order.filter(isAllBlocked), network),
  wholeUmbrellas,
  // Blocked work is far off if it waits on other blocked work.
  siblings((card) => isSingle(card) && isAllBlocked(card) && blockersOf(card).some(isAllBlocked)),
  siblings(isSingle, (card) => `${card.role}${isLast(card)}`),
  siblings(isAllBlocked),
];

/** Takes `group` as merged, unless that would make a loop. `ring` leads round the cards of each group so far. */
function tryMerge(group: Task[], ring: Map<Task, Task>): boolean {
  const members = new Set(group);
  const next = (card: Task): Task[] => [...card.outgoing.map((link) => link.to), ring.get(card) ?? card];
  const outside = group.flatMap(next).filter((card) => !members.has(card));
  if (depthFirstOrder(outside, next).some((card) => members.has(card))) return false;
  for (const [index, card] of group.entries()) ring.set(card, must(group[(index + 1) % group.length]));
  return true;
}

/** The umbrella that a group ends with, if the rest are its children. */
function headOf(group: Task[]): Task | undefined {
  const last = must(group.at(-1));
  const children = new Set(childrenOf(last));
  const isHead = children.size === group.length - 1 && group.every((card) => card === last || children.has(card));
  return isHead && last.state !== "close" ? last : undefined;
}

/**
 * A pass's groups as they can be merged: the most remote first, and within each its most remote cards first.
 * A group that other work runs through is cut into the stretches between that work.
 */
function mergeable(groups: Task[][], network: Network, remoteness: Remoteness): Task[][] {
  const groupOf = new Map(groups.flatMap((group) => group.map((card) => [card, group])));
  const stretch = new Map<Task, number>();
  for (const card of network.order) {
    const after = (from: Task): number => must(stretch.get(from)) + Number(groupOf.get(from) !== groupOf.get(card));
    stretch.set(card, most(predecessorsOf(card).map(after)));
  }
  const ring = new Map<Task, Task>();
  const take = (group: Task[]): Task[][] => {
    if (group.length < 2 || !tryMerge(group, ring)) return [];
    const head = headOf(group);
    return [group.toReversed().sort(by((card) => [card === head, -remoteness(card)]))];
  };
  const taken = groups.flatMap((group) => {
    const whole = take(group);
    return whole[0] || headOf(group) ? whole : groupsInOrder(group, (card) => must(stretch.get(card))).flatMap(take);
  });
  return taken.sort(by((group) => -Math.min(...group.map(remoteness))));
}

/** What a card of several tasks calls itself. */
function rollName(holds: Task[], prefix: string): string {
  const [first, ...others] = holds as [Task, ...Task[]];
  const count = holds.length;
  if (others.some(({ role }) => role !== first.role)) return `${count} more tasks`;
  const shared = others.reduce((set, task) => set.intersection(new Set(blockersOf(task))), new Set(blockersOf(first)));
  // A blocker that another of them waits on goes without saying.
  const [nearest] = shared.difference(new Set([...shared].flatMap(blockersOf)));
  if (first.role === "blocked" && nearest) return `${count} wait on ${shortTag(nearest, prefix)}`;
  return `${count} more ${holds.every(({ hold, unread }) => hold && !unread) ? "held" : ROLE_PAINT[first.role].legend}`;
}

/** The one card for a group, which is in order of remoteness. */
function rolledCard(group: Task[], graph: Graph): Task {
  const holds = group.flatMap((card) => card.roll?.holds ?? [must(graph.byId.get(card.id))]);
  const head = headOf(group);
  if (head) {
    const [, ...below] = depthFirstOrder([must(graph.byId.get(head.id))], childrenOf).reverse();
    const counts = [...holds.filter(({ id }) => id !== head.id), ...below.filter(({ done }) => done)];
    return { ...head, tally: `${counts.filter(isLeft).length} left`, roll: { holds, counts, umbrella: true } };
  }
  const tasks = holds.some(isLeft) ? holds.filter(isLeft) : holds;
  const example = must(tasks.at(-1));
  const role = tasks.every((task) => task.role === example.role) ? example.role : "under_way";
  const card = taskOf({ id: example.id, label: `such as ${quoted(shorten(example.label, NAME_LENGTH - 4))}` });
  const undrawn = group.some(({ roll }) => roll?.undrawn);
  const tag = tasks.some(isLeft) ? rollName(tasks, graph.prefix) : `${tasks.length} groups with no task left`;
  return { ...card, tag, state: example.state, role, roll: { holds, counts: holds, umbrella: false, undrawn } };
}

/** The tasks that a card stands for that have one of the `others`' among their `linked` tasks. */
function linkedTasks(card: Task, linked: "waits" | "waiters", others: Task[]): Task[] {
  const ids = new Set(idsOf(others.flatMap(tasksIn)));
  return tasksIn(card).filter((task) => isLeft(task) && task[linked].some(({ id }) => ids.has(id)));
}

/** Where one arrow holds for most of a large stack, those for a few say little and keep their tails from being rows. */
function dropMinorArrows(stack: Task): void {
  const size = tasksIn(stack).length;
  if (!stack.roll || stack.roll.umbrella || size < 20) return;
  const share = ({ from }: Link): number => linkedTasks(stack, "waits", [from]).length / size;
  for (const link of most(stack.incoming.map(share)) > 0.5 ? stack.incoming.filter((each) => share(each) < 0.2) : []) {
    link.from.outgoing = link.from.outgoing.filter((other) => other !== link);
    stack.incoming = stack.incoming.filter((other) => other !== link);
    stack.roll = { ...stack.roll, undrawn: true };
  }
}

function unlinked(task: Task): Task {
  return { ...task, incoming: [], outgoing: [] };
}

/** A network with each group as one card. A link is kept for every link between two of its cards. */
function merged({ tasks, sentinel }: Network, groups: Task[][], graph: Graph): Network {
  const [cardOf, speakers] = [new Map<Task, Task>(), new Map<Task, Task[]>()];
  for (const group of groups) {
    const card = unlinked(rolledCard(group, graph));
    for (const member of group) cardOf.set(member, card);
    speakers.set(card, card.roll?.umbrella ? group.slice(-1) : group);
  }
  const cards = [...new Set(tasks.map((task) => remember(cardOf, task, () => unlinked(task))))];
  for (const link of tasks.flatMap((task) => task.outgoing)) {
    const [from, to] = [must(cardOf.get(link.from)), must(cardOf.get(link.to))];
    if (from === to || from.outgoing.some((other) => other.to === to)) continue;
    // A card is part of an umbrella only if all of it is. Otherwise the umbrella just waits on it.
    const isPart = (task: Task): boolean => parentsOf(task).includes(link.to);
    const member = !speakers.has(to) && (speakers.get(from)?.every(isPart) ?? link.member);
    connect(from, to, member ? "part-of" : "depends-on");
  }
  cards.forEach(dropMinorArrows);
  return { tasks: cards, order: depthFirstOrder(cards, predecessorsOf), sentinel: sentinel && cardOf.get(sentinel) };
}

/** The unfinished tasks and the goal, as a network of their own. A done umbrella passes its children up. */
function unfinishedNetwork({ tasks, order, sentinel }: Graph): Network {
  const left = tasks.filter((task) => task.state !== "done");
  const copies = new Map(left.map((task): [Task, Task] => [task, unlinked(task)]));
  const [homes, above] = [new Map<Task, Task[]>(), reachOf(order, parentsOf)];
  for (const task of order.toReversed()) {
    homes.set(task, [...new Set(parentsOf(task).flatMap((up) => (copies.has(up) ? up : must(homes.get(up)))))]);
  }
  for (const [task, copy] of copies) {
    // Membership that an inner umbrella implies would keep that one from being rolled up.
    const own = must(homes.get(task));
    const inner = own.filter((home) => !own.some((other) => above.has(other, home)));
    for (const home of inner) connect(copy, must(copies.get(home)), "part-of");
    for (const { to, member } of task.outgoing)
      if (!member && copies.has(to)) connect(copy, must(copies.get(to)), "depends-on");
  }
  const cards = [...copies.values()];
  return { tasks: cards, order: depthFirstOrder(cards, predecessorsOf), sentinel: sentinel && copies.get(sentinel) };
}

/** Each pass that merges something, with the network that it starts from. */
function* rollUpPasses(graph: Graph): Generator<{ network: Network; groups: Task[][] }> {
  const remote = remotenessOf(graph);
  const ordered = graph.tasks.filter((task) => isLeft(task) && !task.hold).sort(by(remote));
  const first = (role: Role, count: number): Task[] => ordered.filter((task) => task.role === role).slice(0, count);
  const [top, active] = [first("available", TOP_PICKS), first("in_progress", LIMIT.nodes)];
  const mixing = [...PASSES, siblings(isSingle)];
  const everything: Pass = (free) => [free];
  // Each stage keeps less by name. Picks that nothing waits on are rows, which take little room, so they stay longest.
  const stages = [
    { named: [...active, ...first("available", 40), ...first("blocked", 12)], passes: PASSES },
    { named: [...active, ...first("available", 8), ...first("available", 40).filter(isLast)], passes: PASSES },
    { named: [...active, ...top], passes: mixing },
    { named: [...active.slice(0, 10), ...top], passes: [...mixing, siblings(() => true), everything] },
    { named: top, passes: [everything] },
    { named: [], passes: [everything] },
  ];
  let network = unfinishedNetwork(graph);
  for (const { named, passes } of stages) {
    const ids = new Set(idsOf(named));
    const isFree = (card: Task): boolean => card.state !== "close" && !(ids.has(card.id) && !card.roll);
    for (const pass of passes) {
      // Umbrellas roll up from the inside, so a pass is run again.
      for (let repeat = 0; repeat < 4; repeat++) {
        const groups = mergeable(pass(network.order.filter(isFree), network), network, remote);
        if (groups.length === 0) break;
        yield { network, groups };
        network = merged(network, groups, graph);
      }
    }
  }
  yield { network, groups: [] };
}

/** Orders cards by what a reader wants first: work in progress, the picks, what waits by its round, and done work. */
function remotenessOf({ tasks, picks, waves }: Graph): Remoteness {
  const waiting = waves.flatMap((wave) => wave.toSorted(by(priorityFor)));
  const places = new Map(waiting.map(({ id }, place) => [id, tasks.length + place]));
  for (const [place, { id }] of picks.entries()) places.set(id, place);
  for (const { id, role } of tasks) if (role === "in_progress") places.set(id, -1);
  return (card) => Math.min(...tasksIn(card).map(({ id }) => places.get(id) ?? 2 * tasks.length));
}

/** At least `size` cards of a group: the most remote, or if other cards run through those, the last. */
function someOf(group: Task[], size: number, { order }: Network, ring: Map<Task, Task>): Task[] {
  // Leaving a card or two beside the rest is not worth it, nor is leaving open an umbrella in which nothing can start.
  const isWhole = group.length - size < 3 || (headOf(group) && group.every(isAllBlocked));
  const [members, count] = [new Set(headOf(group) ? group.slice(0, -1) : group), Math.max(3, size)];
  const last = order.filter((card) => members.has(card)).slice(-count);
  return [...(isWhole ? [] : [group.slice(0, count), last.reverse()]), group].find((it) => tryMerge(it, ring)) ?? [];
}

/** Gives the plan rolled up to at most so many cards, and no further than that takes. */
function rollUp(graph: Graph): (cards: number) => Network {
  const [passes, history] = [rollUpPasses(graph), [] as { network: Network; groups: Task[][] }[]];
  return (cards) => {
    for (let index = 0; ; index++) {
      const pass = history[index] ?? passes.next().value;
      if (!pass) return must(history.at(-1)).network;
      history[index] = pass;
      const [taken, ring] = [[] as Task[][], new Map<Task, Task>()];
      let excess = pass.network.tasks.length - cards;
      for (const group of pass.groups) {
        if (excess <= 0) break;
        const chosen = someOf(group, excess + 1, pass.network, ring);
        if (chosen[0]) taken.push(chosen);
        excess -= Math.max(0, chosen.length - 1);
      }
      if (excess <= 0) return merged(pass.network, taken, graph);
    }
  };
}

// ──────────────────────────────────────── Choose what to draw ────────────────────────────────────────

/** A directed edge between tasks, parts or boxes. It is `member` if it states membership rather than order. */
interface Edge<End> {
  from: End;
  to: End;
  member: boolean;
}

/** What a junction or a plain frame has in place of a task. It is done if all that it passes on is. */
type Placeholder = { tag: ""; done: boolean } & { [Key in "id" | "state" | "role" | "kind" | "roll"]?: undefined };
type End = Task | Placeholder;

/** A card; a junction, where arrows from several tasks meet and go on to several; or a frame round other parts. */
type Part = { kind: "card"; task: Task } | { kind: "junction"; task: End } | Frame;

interface Frame {
  kind: "frame";
  task: End;
  /** Its title bar: the umbrella's card; a caption that points to another page; or none, and its arrows are for all. */
  head: "card" | "caption" | "none";
  tracks: Track[];
  /** How many cards it holds, at any depth. */
  size: number;
  /** Whether an arrow passes through its border, and so needs room inside it. */
  pierced: boolean;
}

/** Parts of one frame that arrows connect. Each step is a pair of indexes into `parts`, the lower first. */
interface Track {
  parts: Part[];
  steps: [number, number][];
  /** Whether it is one part, which no arrow meets or enters. */
  loose: boolean;
}

/** What a layout may give up for room. */
interface Compaction {
  /** Cards for tasks that have no arrows, which become one-line rows. */
  rows: boolean;
  /** Even cards, and half the lanes that arrows would like. */
  tight: boolean;
  /** Junctions, and frames round tasks that have the same arrows: each pair then has its own arrow. */
  pairwise: boolean;
  /** The downward run of arrows through a frame's border, if arrows are few: frames then stand wherever they fit. */
  sideways?: boolean;
  /** Frames deeper than this, whose membership is then drawn as arrows. */
  nesting: number;
}

/** What one image shows, before anything has a size. */
interface Scene {
  tracks: Track[];
  edges: Edge<Part>[];
  /** The waits that no arrow shows, most often as they are on other pages. */
  elsewhere: Map<End, Task[]>;
  /** What a stack says of its arrows, and a frame of its tasks that are not in it. */
  remarks: Map<End, string[]>;
}

/**
 * The links to draw between `drawn` tasks, which are in dependency order: all that no longer path implies.
 * A path through a done task does not explain why its end is blocked, so it hides no link from an unfinished one.
 */
export function essentialLinks(drawn: Task[]): Link[] {
  const present = new Set(drawn);
  const linksFrom = (task: Task): Link[] => task.outgoing.filter((link) => present.has(link.to));
  const next = (task: Task): Task[] => linksFrom(task).map((link) => link.to);
  const anyPath = reachOf(drawn, next);
  const livePath = reachOf(drawn, (task) => (task.done ? [] : next(task)));
  return drawn.flatMap((task) => {
    const [paths, others] = [task.done ? anyPath : livePath, next(task)];
    return linksFrom(task).filter((link) => !others.some((other) => paths.has(other, link.to)));
  });
}

/** More arrows into the goal than this are a fan, and are drawn as one arrow from a frame. */
const MOST_ARROWS_TO_GOAL = 6;

/** The tasks on a path from one part of the goal to another. Outside its frame, an arrow would have to go back up. */
function betweenParts(sentinel: Task, links: Link[]): Set<Task> {
  const [into, outOf] = [Map.groupBy(links, ({ to }) => to), Map.groupBy(links, ({ from }) => from)];
  const parts = depthFirstOrder(childrenOf(sentinel), childrenOf).filter((task) => into.has(task) || outOf.has(task));
  const after = depthFirstOrder(parts, (task) => (outOf.get(task) ?? []).map(({ to }) => to));
  const before = depthFirstOrder(parts, (task) => (into.get(task) ?? []).map(({ from }) => from));
  return new Set(after).intersection(new Set(before));
}

/** For each task, the umbrellas whose frames hold it, outermost first, at most `nesting` deep. */
function framesAround(graph: Network, visible: Set<Task>, links: Link[], nesting: number): Map<Task, Task[]> {
  const { sentinel } = graph;
  // What the goal's children wait on stays outside their frame.
  const gated = sentinel && childrenOf(sentinel).some((child) => child.waits.length > blockersOf(child).length);
  const fan = !gated && links.filter(({ to, member }) => to === sentinel && !member).length > MOST_ARROWS_TO_GOAL;
  const between = sentinel && !gated ? betweenParts(sentinel, links) : undefined;
  const around = new Map<Task, Task[]>();
  const inside = (up: Task): Task[] => [...must(around.get(up)), ...(visible.has(up) ? [up] : [])];
  const leading = new Set([sentinel]);
  for (const task of graph.order.toReversed()) {
    // A folded parent passes its children up. Of several parents, the innermost frames the child.
    const choices = [[], ...parentsOf(task).map(inside)];
    if (between?.has(task) || (fan && task.outgoing.some(({ to }) => leading.has(to)))) {
      leading.add(task);
      choices.push(inside(must(sentinel)));
    }
    around.set(task, cheapest(choices, (frames) => -frames.length).slice(0, nesting));
  }
  return around;
}

/** A scene in the making. `around` has the frames that hold each end, outermost first. */
interface Draft extends Pick<Scene, "elsewhere"> {
  edges: Edge<End>[];
  around: Map<End, End[]>;
}

/** Fewer twins fit on one rank, where a fork does as well. Guests differ only in what they lead to. */
const [FEWEST_TWINS, MOST_GUESTS] = [4, 2];

/** Puts `cards` that have exactly the same arrows and notes in one frame, which takes those over. */
function frameTwins(cards: Task[], draft: Draft): void {
  const { edges, around, elsewhere } = draft;
  const [into, outOf] = [Map.groupBy(edges, ({ to }) => to), Map.groupBy(edges, ({ from }) => from)];
  const ends = (some: Edge<End>[] = [], end: "from" | "to" = "from"): string[] =>
    some.map((edge) => `${edge.member}${edge[end].id}`).sort();
  const sourcesOf = (card: Task): string =>
    JSON.stringify([around.get(card)?.at(-1)?.id, ends(into.get(card)), idsOf(elsewhere.get(card) ?? []).sort()]);
  const linked = cards.filter((card) => into.has(card) || outOf.has(card) || elsewhere.has(card));
  const [heads, tails, speakers] = [new Map<End, End>(), new Map<End, End>(), new Set<End>()];
  for (const kin of Map.groupBy(linked, sourcesOf).values()) {
    for (const [targets, twins] of Map.groupBy(kin, (card) => ends(outOf.get(card), "to").join("\n"))) {
      if (twins.length < FEWEST_TWINS) continue;
      const [frame, first] = [{ tag: "", done: twins.every(({ done }) => done) } as const, must(twins[0])];
      const [outer, notes] = [must(around.get(first)), elsewhere.get(first)];
      speakers.add(first);
      around.set(frame, outer);
      if (notes) elsewhere.set(frame, notes);
      for (const twin of twins) tails.set(twin, frame);
      for (const member of targets === "" && kin.length - twins.length <= MOST_GUESTS ? kin : twins) {
        heads.set(member, frame);
        around.set(member, [...outer, frame]);
        elsewhere.delete(member);
      }
    }
  }
  draft.edges = edges
    .filter(({ from, to }) => (!tails.has(from) || speakers.has(from)) && (!heads.has(to) || speakers.has(to)))
    .map(({ from, to, member }) => ({ from: tails.get(from) ?? from, to: heads.get(to) ?? to, member }));
}

/** Looking for junctions compares tasks in pairs, so it looks at each beside only this many others. */
const MOST_PARTNERS = 12;

/** Gives tasks in one frame that share two or more prerequisites a junction for them. It returns the junctions. */
function addJunctions(draft: Draft): End[] {
  const { edges, around } = draft;
  const sourcesOf = new Map<End, Set<End>>();
  for (const { from, to, member } of edges) if (!member) remember(sourcesOf, to, () => new Set()).add(from);
  const junctions: End[] = [];
  const knots = [...sourcesOf].filter(([, sources]) => sources.size > 1).sort(by(([, sources]) => -sources.size));
  for (const group of Map.groupBy(knots, ([to]) => around.get(to)?.at(-1)).values()) {
    for (const [target, sources] of group) {
      const common = group
        .filter(([other, theirs]) => other !== target && !theirs.isDisjointFrom(sources))
        .slice(0, MOST_PARTNERS)
        .map(([, theirs]) => theirs.intersection(sources))
        .filter((shared) => shared.size > 1);
      if (common.length === 0) continue;
      const takers = (shared: Set<End>): Set<End>[] =>
        group.map(([, theirs]) => theirs).filter((theirs) => shared.isSubsetOf(theirs));
      const shared = cheapest(common, (each) => -(each.size - 1) * (takers(each).length - 1));
      const junction = { tag: "", done: [...shared].every(({ done }) => done) } as const;
      junctions.push(junction);
      around.set(junction, must(around.get(target)));
      for (const theirs of takers(shared)) {
        for (const source of shared) theirs.delete(source);
        theirs.add(junction);
      }
      sourcesOf.set(junction, shared);
    }
  }
  const direct = [...sourcesOf].flatMap(([to, sources]) => [...sources].map((from) => ({ from, to, member: false })));
  draft.edges = [...direct, ...edges.filter(({ member }) => member)];
  return junctions;
}

function isGoal(part: Part | undefined): boolean {
  return part?.kind === "card" && part.task.state === "close";
}

function sizeOf(part: Part): number {
  return part.kind === "frame" ? part.size : Number(part.kind === "card");
}

/** Groups parts into connected tracks. Arrows can run both ways between two frames; one way then sets the order. */
function tracksOf(parts: Part[], steps: [Part, Part][], touched: Set<Part>): Track[] {
  const [into, outOf] = [Map.groupBy(steps, ([, to]) => to), Map.groupBy(steps, ([from]) => from)];
  const before = (part: Part): Part[] => [...new Set((into.get(part) ?? []).map(([from]) => from))];
  const beside = (part: Part): Part[] => [...before(part), ...(outOf.get(part) ?? []).map(([, to]) => to)];
  const seen = new Set<Part>();
  return parts.flatMap((part) => {
    const connected = new Set(depthFirstOrder([part], beside, seen));
    if (connected.size <= 1) return connected.size === 0 ? [] : { parts: [part], steps: [], loose: !touched.has(part) };
    const members = parts.filter((other) => connected.has(other));
    const ordered = depthFirstOrder(members, before);
    const index = new Map(ordered.map((member, position) => [member, position]));
    const step = (a: number, b: number): [number, number] => (a < b ? [a, b] : [b, a]);
    const links = ordered.flatMap((member, to) => before(member).map((from) => step(must(index.get(from)), to)));
    return { parts: ordered, steps: links, loose: false };
  });
}

/** The essential links, and those that an umbrella passes down to a child that nothing else is seen to block. */
function linksToDraw(drawn: Task[], page: Set<Task>): Link[] {
  const gates = drawn.flatMap((umbrella) => {
    const heirs = childrenOf(umbrella).filter((child) => page.has(child) && blockersOf(child).length === 0);
    const inherited = new Set(heirs.flatMap(({ waits }) => idsOf(waits)));
    const passed = umbrella.incoming.filter(({ from, member }) => !member && page.has(from) && inherited.has(from.id));
    const implied = new Set(passed.flatMap(({ from }) => blockersOf(from)));
    return passed.filter(({ from }) => !implied.has(from));
  });
  return [...new Set([...essentialLinks(drawn), ...gates])];
}

/** Groups each frame's parts, and those of the picture itself, into tracks. */
function tracksFor(parts: Part[], edges: Edge<Part>[], framesOf: (part: Part) => Frame[], sideways: boolean): Track[] {
  const touched = new Set<Part>();
  const nest = (part: Part): Part[] => [...framesOf(part), part];
  // An arrow orders the two parts that hold its ends, in the innermost frame that holds both.
  const steps = edges.flatMap(({ from, to }): [Part, Part][] => {
    const [tail, head] = [nest(from), nest(to)];
    const fork = tail.findIndex((part, depth) => part !== head[depth]);
    const pierced = [...tail.slice(fork, -1), ...head.slice(fork, -1)] as Frame[];
    for (const frame of pierced) frame.pierced = true;
    for (const part of [...tail.slice(fork), ...head.slice(fork)]) touched.add(part);
    const isFree = sideways && pierced.some((frame) => frame.head !== "none") && to.task.state !== "close";
    return isFree ? [] : [[must(tail[fork]), must(head[fork])]];
  });
  const home = (part: Part): Frame | undefined => framesOf(part).at(-1);
  const [partsIn, stepsIn] = [Map.groupBy(parts, home), Map.groupBy(steps, ([from]) => home(from))];
  const within = (frame?: Frame): Track[] => tracksOf(partsIn.get(frame) ?? [], stepsIn.get(frame) ?? [], touched);
  for (const part of parts) if (part.kind === "frame") part.tracks = within(part);
  return within();
}

/** For how many of a stack's tasks its arrows hold, and what blocks the others. */
function stackRemarks(stack: Task, links: Link[], prefix: string): string[] {
  const tasks = tasksIn(stack).filter(isLeft);
  const sources = links.filter(({ to, member }) => to === stack && !member).map(({ from }) => from);
  const targets = links.filter(({ from, member }) => from === stack && !member).map(({ to }) => to);
  const share = ({ length }: Task[]): string => (length === tasks.length && length > 1 ? "all" : `${length}`);
  const bySize = Map.groupBy(sources, (source) => share(linkedTasks(stack, "waits", [source])));
  const waits = [...bySize].flatMap(([count, same]) => {
    const names = same.map((it) => (it.roll?.umbrella === false ? quoted(it.tag) : cardTag(it, prefix)));
    const each = names[1] && count !== "all" ? "each of " : "";
    const said = `${count} ${count === "1" ? "waits" : "wait"} on ${each}${listed(names, 1)}`;
    return count === "0" || said.replace("all", `${tasks.length}`) === stack.tag ? [] : said;
  });
  const explained = new Set(linkedTasks(stack, "waits", [...sources, stack]));
  const hasRest = waits[0] && isAllBlocked(stack) && linkedTasks(stack, "waits", sources).length < tasks.length;
  const rest = tasks.every((task) => explained.has(task)) ? "come after that" : "are blocked by other things";
  const first = linkedTasks(stack, "waiters", targets);
  const more = [hasRest && `the rest ${rest}`, stack.roll?.undrawn && "some also wait on other tasks"];
  return [...waits, ...more, first[0] && `${share(first)} must finish first`].flatMap((text) => text || []);
}

/** What makes the counts on stacks and frames agree with what is drawn. */
function countRemarks(drawn: Task[], links: Link[], around: (end: End) => End[], prefix: string): Scene["remarks"] {
  const inside = new Map<End, Task[]>();
  for (const card of drawn) for (const frame of around(card)) remember(inside, frame, () => []).push(...tasksIn(card));
  const remarksOn = (task: Task): string[] => {
    const missing = Number.parseInt(task.tally, 10) - (inside.get(task)?.filter(isLeft).length ?? LIMIT.nodes);
    if (missing > 0 && task.state !== "close") return [`${missing} of them drawn elsewhere`];
    return task.roll ? stackRemarks(task, links, prefix) : [];
  };
  return new Map(drawn.map((task) => [task, remarksOn(task)]));
}

/** Frames the `drawn` tasks, and leaves out the links that those frames show. */
function draftOf({ network, visible }: Context, page: Set<Task>, links: Link[], nesting: number): Draft {
  const { sentinel: goal } = network;
  const around = framesAround(network, visible, links, nesting);
  // One child needs no frame to lead to the goal.
  const inner = [...page].filter((task) => goal && around.get(task)?.at(-1) === goal);
  const bare = inner.length === 1 && links.some(({ from, to }) => from === inner[0] && to === goal);
  const unframed = (frames: Task[]): Task[] => frames.filter((frame) => frame !== goal);
  for (const [task, frames] of bare ? around : []) around.set(task, unframed(frames));
  return { edges: links.filter(({ from, to }) => !around.get(from)?.includes(to)), around, elsewhere: new Map() };
}

/** Whether the goal's arrows may end at its frame: all inside wait on what it waits on, and no arrow leaves them. */
function endsAtFrame(goal: Task, { edges, around }: Draft): boolean {
  const isInner = (end: End): boolean => must(around.get(end)).includes(goal);
  const isClosed = goal.incoming.some((link) => closes(link) && edges.includes(link));
  const isLeaving = edges.some(({ from, to }) => to !== goal && isInner(from) && !isInner(to));
  return goal.id !== CLOSE && !goal.done && !isClosed && !isLeaving;
}

/** Has each task name its blockers on other pages, or else what it inherits from no frame in sight. */
function nameUnseenWaits(page: Set<Task>, { edges, around, elsewhere }: Draft): void {
  const gated = new Set(edges.filter(({ from, member }) => !member && !from.done).map(({ to }) => to));
  for (const task of page) if (task.hold) gated.add(task);
  for (const task of [...page].filter(({ done }) => !done)) {
    const isExplained = blockersOf(task)[0] || [task, ...must(around.get(task))].some((end) => gated.has(end));
    const isSilent = task.role === "blocked" && !isExplained;
    const inherited = task.waits[0] || !task.heldBy ? task.waits : [task.heldBy];
    const waits = isSilent ? inherited : blockersOf(task).filter((from) => !page.has(from));
    if (waits.length > 0) elsewhere.set(task, waits);
  }
}

/** The frames round the `drawn` tasks, still empty. */
function framesOf(drawn: Set<Task>, visible: Set<End>, { around, elsewhere }: Draft): Map<End, Frame> {
  const frames = new Map<End, Frame>();
  for (const task of [...drawn].flatMap((card) => must(around.get(card)))) {
    const [here, captioned] = [task.id !== undefined && drawn.has(task), visible.has(task) || elsewhere.has(task)];
    const head = here ? (task.state === "close" ? "none" : "card") : captioned ? "caption" : "none";
    remember(frames, task, (): Frame => ({ kind: "frame", task, head, tracks: [], size: 0, pierced: false })).size++;
  }
  return frames;
}

/** The scene for the `page` tasks, out of the `visible` ones that some page shows. */
function sceneOf(context: Context, page: Set<Task>, { nesting, pairwise, sideways }: Compaction): Scene {
  const { tasks, order, sentinel: goal } = context.network;
  const drawn = order.filter((task) => page.has(task));
  const links = linksToDraw(drawn, page);
  const draft = draftOf(context, page, links, nesting);
  const around = (end: End): End[] => must(draft.around.get(end));
  const gatesFrame = !!goal && endsAtFrame(goal, draft);
  nameUnseenWaits(page, { ...draft, edges: draft.edges.filter(({ to }) => to !== goal || gatesFrame) });
  const member = drawn.every((task) => around(task).at(-1) !== goal || parentsOf(task).length > 0);
  const framing = new Set([goal, ...drawn.flatMap(around)]);
  frameTwins(pairwise ? [] : drawn.filter((task) => !framing.has(task)), draft);
  const junctions = pairwise ? [] : addJunctions(draft);

  const frames = framesOf(new Set(drawn), context.visible, draft);
  const partOf = new Map<End, Part>(frames);
  for (const task of drawn) if (task === goal || !frames.has(task)) partOf.set(task, { kind: "card", task });
  for (const task of junctions) partOf.set(task, { kind: "junction", task });
  const goalFrame = goal && page.has(goal) && frames.get(goal);
  const edges = draft.edges.map(({ from, to, member }): Edge<Part> => {
    const head = (to === goal && gatesFrame && !member && goalFrame) || must(partOf.get(to));
    return { from: must(partOf.get(from)), to: head, member };
  });
  if (goalFrame) edges.push({ from: goalFrame, to: must(partOf.get(goal)), member });

  const parts = new Set([...tasks.flatMap((task) => partOf.get(task) ?? []), ...frames.values(), ...partOf.values()]);
  const holders = (part: Part): Frame[] => around(part.task).map((end) => must(frames.get(end)));
  const tracks = tracksFor([...parts], edges, holders, !!sideways && edges.length < 0.7 * drawn.length);
  return {
    tracks,
    edges,
    elsewhere: draft.elsewhere,
    remarks: countRemarks(drawn, links, around, context.type.prefix),
  };
}

// ──────────────────────────────────────────────── Text ───────────────────────────────────────────────

// Lengths from here on are CSS pixels. The PNG has twice as many.

/** The pitch of the grid that boxes sit on and arrows follow: the least at which two lines still read as two. */
const GRID = 6;
/** A title is the size of chat's own body text, and an id is a step smaller. */
const FONT = { title: 14, small: 12, line: 3 * GRID };
/** Inside a card. The sides clear its rounded corners. */
const PADDING = { x: 10, y: GRID };
/** An emoji and the space after it; and the space after an id that the title runs on from. */
const ICON_WIDTH = 19;
const TAG_SPACE = 7;
/** A rolled-up card has the edge of another showing under it, and may have a row for its progress bar. */
const [STACK, BAR_ROW] = [GRID, 2 * GRID];
/** A row is a card of one line, in a list. In less than `narrowest`, too little of its title would be left. */
const ROW = { height: 20, pitch: 22, narrowest: 55 * GRID };
/** 95% of real titles are no longer than this. */
const TITLE_LENGTH = 80;
/** Room for `owner/repository#12345`, or the words that name a box. A longer id is cut in the middle. */
const TAG_LENGTH = NAME_LENGTH + 6;
/** A card names this many blockers on other pages, and counts the rest. */
const NAMED_BLOCKERS = 4;

/** The colours that belong to no state. Nested frames alternate between the two fills. */
export const CHROME = {
  page: "#ffffff",
  frameFills: ["#f1f3f6", "#e6e9ef"],
  frameBorder: "#bfc7d2",
  order: "#3f4b5e",
  met: "#7fa78d",
  member: "#98a2b3",
  title: "#0f172a",
  rest: "#cfd4dc",
  caption: "#525c6b",
  captionFill: "#dde2e9",
  note: "#a23b1e",
};

interface Paint {
  fill: string;
  border: string;
  pen: number;
  line: "solid" | "dashed" | "double";
  /** The colour of the id, and of the title. */
  accent: string;
  ink: string;
  /** Its share of a progress bar. */
  bar?: string;
  emoji: string;
  /** What follows the title when emoji are off. */
  marker: string;
  legend: string;
}

/** ⬜ is too pale to see on a pale card, so it gets an outline. */
const outlinedSquare = squareEmoji.replace('"0 0 36 36"', '"-2 -2 40 40" stroke="#6b7686" stroke-width="4"');

/** How each state looks. */
// biome-ignore format: a table
export const PAINT: Record<State, Paint> = {
  available:   { fill: "#dbeafe", border: "#2563eb", pen: 2.5, line: "solid",  accent: "#1d4ed8", ink: "#0f172a", emoji: targetEmoji, marker: "",   legend: "available",   bar: "#8fb4f8" },
  in_progress: { fill: "#fdecb8", border: "#d98a06", pen: 2,   line: "solid",  accent: "#92500a", ink: "#0f172a", emoji: circleEmoji, marker: " …", legend: "in progress", bar: "#f0b23c" },
  blocked:     { fill: "#fafafb", border: "#8d96a3", pen: 1.2, line: "dashed", accent: "#5b6573", ink: "#283140", emoji: outlinedSquare, marker: "",   legend: "blocked",     bar: CHROME.rest },
  done:        { fill: "#dcefe0", border: "#4c9f66", pen: 1,   line: "solid",  accent: "#2b7343", ink: "#375041", emoji: checkEmoji,  marker: " ✓", legend: "done",        bar: "#4c9f66" },
  close:       { fill: "#ffffff", border: "#1e293b", pen: 1.2, line: "double", accent: "#1e293b", ink: "#0f172a", emoji: flagEmoji,   marker: "",   legend: "" },
};

/** How each role looks: the states, and the umbrellas that are no task to do. */
// biome-ignore format: a table
const ROLE_PAINT: Record<Role, Paint> = {
  ...PAINT,
  unknown:       { ...PAINT.blocked, emoji: questionEmoji, legend: "unknown", bar: CHROME.member },
  unchecked:     { fill: "#ffffff", border: "#7c76b3", pen: 2,   line: "solid", accent: "#4f4990", ink: "#0f172a", emoji: clipboardEmoji, marker: "", legend: "with only checks open", bar: "#7c76b3" },
  under_way:     { fill: "#e9e7f7", border: "#7c76b3", pen: 1.2, line: "solid", accent: "#4f4990", ink: "#0f172a", emoji: folderEmoji, marker: "", legend: "under way" },
  closable:      { fill: "#ffffff", border: "#2f8f50", pen: 2,   line: "solid", accent: "#2b7343", ink: "#0f172a", emoji: tickEmoji,   marker: "", legend: "ready to close" },
  children_done: { fill: "#ffffff", border: "#4c9f66", pen: 1.2, line: "solid", accent: "#2b7343", ink: "#0f172a", emoji: tickEmoji,   marker: "", legend: "its parts are done" },
};

/** The width of each piece of text at the title's size, in the font that will draw it. */
export type Widths = Map<string, number>;

let segmenter: Intl.Segmenter | undefined;

function graphemes(text: string): string[] {
  if (/^[ -~]*$/.test(text)) return [...text];
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** Cuts an overlong title, at a space if one is near. A few characters over is not worth an ellipsis. */
export function shorten(label: string, length = TITLE_LENGTH): string {
  // A tall pile of combining marks would climb out of its card.
  const letters = graphemes(label.slice(0, 2 * LIMIT.label).replace(/(\p{M}{4})\p{M}+/gu, "$1"));
  if (letters.length <= length + 4) return letters.join("");
  const space = letters.lastIndexOf(" ", length);
  return `${letters.slice(0, space > Math.max(0, length - 8) ? space : length).join("")}…`;
}

let emojiArchive: Buffer | undefined;

/** One file of the emoji package. The build puts an archive of them all in the place of the file that is imported. */
function emojiFile(name: string): string | undefined {
  if (!emojiPackage.endsWith(".zst")) {
    const path = join(dirname(emojiPackage), `${name}.svg`);
    return fs.existsSync(path) ? fs.readFileSync(path, "utf8") : undefined;
  }
  emojiArchive ??= Bun.zstdDecompressSync(fs.readFileSync(emojiPackage));
  const start = emojiArchive.indexOf(`\n${name} `);
  if (start < 0) return undefined;
  return emojiArchive.toString("utf8", start + name.length + 2, emojiArchive.indexOf("\n", start + 1));
}

/** Signs such as © and ↔ are text unless a selector asks for the emoji. */
const MAY_BE_EMOJI = /(?![\0-\u2230\u25a0-\u25fc])\p{Extended_Pictographic}|\p{Regional_Indicator}|\ufe0f|\u20e3/u;
const emojiSvgs = new Map<string, string | undefined>();

/** The picture of a letter that is an emoji. The package names most without their selector. */
function emojiSvg(letter: string): string | undefined {
  if (!MAY_BE_EMOJI.test(letter) || letter.endsWith("\ufe0e")) return undefined;
  const nameOf = (text: string): string => Array.from(text, (char) => char.codePointAt(0)?.toString(16)).join("-");
  const bare = letter.replaceAll("\ufe0f", "");
  return remember(emojiSvgs, letter, () => emojiFile(nameOf(bare)) ?? emojiFile(nameOf(letter)));
}

/** A text as its emoji, and the stretches between them. */
function runsOf(text: string): string[] {
  if (!MAY_BE_EMOJI.test(text)) return [text];
  const marked = graphemes(text).map((letter) => (emojiSvg(letter) ? `\0${letter}\0` : letter));
  return marked.join("").split("\0").filter(Boolean);
}

/** An id as it is drawn: without the `prefix` that the header gives, and cut in the middle if it is very long. */
function shortTag({ tag }: { tag: string }, prefix = ""): string {
  const rest = prefix && tag.startsWith(prefix) && tag.slice(prefix.length - Number(prefix.endsWith("#")));
  const letters = graphemes(rest || tag);
  if (letters.length > TAG_LENGTH) letters.splice(TAG_LENGTH / 2, letters.length + 1 - TAG_LENGTH, "…");
  return letters.join("");
}

/** The pieces between which a line may break, each with its trailing space. */
function wordsOf(text: string): string[] {
  const breaker = new LineBreaker(text);
  const words: string[] = [];
  for (let start = 0, next = breaker.nextBreak(); next; start = next.position, next = breaker.nextBreak()) {
    words.push(text.slice(start, next.position));
  }
  // The algorithm breaks "GET /api" after the slash, which belongs with the path.
  return words.map((word, index) => {
    const kept = word.endsWith(" /") && index < words.length - 1 ? word.slice(0, -1) : word;
    return words[index - 1]?.endsWith(" /") ? `/${kept}` : kept;
  });
}

/** A task's title as drawn, in the pieces between which a line may break. */
export type Titles = Map<Task, string[]>;

function titleWords({ label, role }: Task, emoji: boolean): string[] {
  return wordsOf(shorten(label) + (emoji ? "" : ROLE_PAINT[role].marker.replace(" ", "\u00a0")));
}

/** Prepares every title for wrapping, the plan's own included. */
export function titlesOf({ tasks, plan }: Graph, emoji: boolean): Titles {
  const heading = plan.title ? [taskOf({ id: CLOSE, label: plan.title })] : [];
  return new Map([...tasks, ...heading].map((task) => [task, titleWords(task, emoji)]));
}

const PRINTABLE_ASCII = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
const COMMON_LETTERS = [...PRINTABLE_ASCII, ..."\u00a0·…—–→←’‘“”✓×≥≤§"];

/** Their widths in the embedded font at the title's size, in tenths of a pixel. A test checks them in both engines. */
// biome-ignore format: a table
const COMMON_WIDTHS = [
  37, 43, 69, 89, 90, 139, 91, 44, 52, 52, 73, 93, 42, 65, 42, 52, 90, 58, 86, 88, 92, 84, 88, 80, 88, 88, 42, 44, 93,
  93, 93, 74, 138, 99, 92, 103, 101, 84, 83, 105, 104, 38, 81, 96, 79, 128, 106, 107, 90, 108, 91, 90, 91, 104, 99,
  140, 98, 97, 90, 52, 52, 52, 67, 65, 47, 80, 87, 81, 87, 82, 53, 87, 84, 35, 35, 78, 35, 124, 84, 85, 87, 87, 54,
  75, 48, 84, 80, 116, 78, 81, 78, 62, 48, 62, 93, 37, 42, 127, 140, 70, 134, 134, 39, 39, 66, 66, 124, 93, 93, 93,
  80,
];

/**
 * The widths of `texts`, if they have only common letters. Most plans do, and are laid out while the engine starts.
 * Kerning is left out, which makes real titles up to 1.5% narrower and 0.3% wider.
 */
export function knownWidths(texts: string[]): Widths | undefined {
  const letters = new Map(COMMON_LETTERS.map((letter, index) => [letter, must(COMMON_WIDTHS[index]) / 10]));
  const widthIn = (text: string): number => sum(Array.from(text, (letter) => letters.get(letter) ?? Number.NaN));
  const widths = new Map(texts.map((text) => [text, widthIn(text)]));
  return widths.values().some(Number.isNaN) ? undefined : widths;
}

/** The text that an engine has to measure: each word, and each letter for whatever is not a whole word. */
export function textToMeasure(titles: Titles): string[] {
  const holds = [...titles.keys()].flatMap((task) => (task.hold ? wordsOf(holdText(task)) : []));
  const words = [...new Set([...titles.values(), holds].flat().flatMap((word) => runsOf(word.trimEnd())))];
  const names = [...titles.keys()].flatMap((task) => [task.tag.slice(0, 300), task.tag.slice(-20), ownerText(task)]);
  const letters = [...words, ...names].flatMap((text) => graphemes(text.toWellFormed()));
  const texts = new Set([...COMMON_LETTERS, ...letters, ...words]);
  return [...texts].filter((text) => runsOf(text).length > 1 || !emojiSvg(text));
}

/** What was not measured whole is the sum of its runs, of its words, or at last of its letters. */
function widthOf(text: string, widths: Widths): number {
  return remember(widths, text, () => {
    if (text.length > 1 && text.endsWith(" ")) return widthOf(text.slice(0, -1), widths) + widthOf(" ", widths);
    for (const split of [runsOf, wordsOf, graphemes]) {
      const pieces = split(text);
      if (pieces.length !== 1) return sum(pieces.map((piece) => widthOf(piece, widths)));
    }
    // An emoji has a little room on each side.
    return FONT.title + (emojiSvg(text) ? 3 : 0);
  });
}

function smallWidth(text: string, widths: Widths): number {
  return (widthOf(text, widths) * FONT.small) / FONT.title;
}

/** Breaks a word that is wider than `room`: at the joints of a path or identifier if it can, else between letters. */
function piecesOf(word: string, room: number, widths: Widths): string[] {
  if (widthOf(word.trimEnd(), widths) <= room) return [word];
  const joints = word.split(/(?<=[._:=&\\/-])(?=[\p{L}\p{N}])|(?<=\p{Ll})(?=\p{Lu})/u);
  return joints.length > 1 ? joints.flatMap((joint) => piecesOf(joint, room, widths)) : graphemes(word);
}

/** Fills lines of `room` pixels. The first is shorter by `indent`, and stays empty if nothing fits there. */
export function wrap(words: string[], room: number, indent: number, widths: Widths): string[] {
  const lines: string[] = [];
  let [line, used] = ["", indent];
  for (const piece of words.flatMap((word) => piecesOf(word, room, widths))) {
    if (used > 0 && used + widthOf(piece.trimEnd(), widths) > room && piece !== " ") {
      lines.push(line.trimEnd());
      [line, used] = ["", 0];
    }
    line += piece;
    used += widthOf(piece, widths);
  }
  return [...lines, line.trimEnd()];
}

/** The text of a card. The id leads the first line, and the title starts there or on the next. */
export interface Face {
  caption: boolean;
  /** Whether it is a row, whose `aside` has all that a card says under its title. */
  row: boolean;
  tag: string;
  lines: string[];
  /** Who has it, if that fits at the end of the first line. */
  aside: string;
  /** Small lines under the title. */
  remarks: { text: string; colour: string }[];
  /** Blockers that nothing on this page shows. */
  elsewhere: Task[];
  width: number;
  height: number;
  /** Extra padding, inside a double border. */
  inset: number;
  /** How many words had to be broken, or left off a row. */
  broken: number;
}

/** What decides a card's text, but for its width. */
interface Typography {
  titles: Titles;
  widths: Widths;
  emoji: boolean;
  prefix: string;
}

function snapUp(length: number, step = GRID): number {
  return Math.ceil(length / step) * step;
}

function snapDown(length: number, step = GRID): number {
  return Math.floor(length / step) * step;
}

/** An id without what the header or a frame says of it, such as the `spec/` of `spec/5.1`. */
function cardTag(task: Task, prefix: string): string {
  const spec = depthFirstOrder([task], parentsOf).find(({ id, kind }) => kind && task.id.startsWith(`${id}/`));
  return task.kind ? task.tag : shortTag(task, spec ? `${spec.id}/` : prefix);
}

function tagLine(task: Task, prefix: string): string {
  if (task.state === "close") return task.kind ? "goal" : `close ${shortTag(task)}`;
  if (task.roll && !task.roll.umbrella) return task.tag;
  const priority = task.priority !== undefined && !task.done && `P${task.priority}`;
  const started = task.role === "in_progress" && !task.standing && "started";
  return joined([!task.kind && cardTag(task, prefix), priority, started, task.tally], " · ");
}

/** A hold's reason is a few words, and a card has room for 50 letters of it. */
function holdText({ hold, unread, label }: Task): string {
  if (unread && label.includes(hold)) return "unknown";
  return shorten(/^(held|on hold|unknown)/i.test(hold) ? hold : `${unread ? "unknown" : "held"}: ${hold}`, 50);
}

function ownerText({ assignees: [first, ...others], done }: Task): string {
  if (done || !first) return "";
  return `${shorten(first.replace(/^@?/, "@"), 20)}${others.length > 0 ? ` +${others.length}` : ""}`;
}

/** Whether a card is rolled up from work in several states, which a bar then shows. */
function hasBar({ roll, role }: Task): boolean {
  return !!roll && (roll.umbrella || role === "under_way");
}

/** What a card says under its title. */
function remarksOf(task: Task, prefix: string): Face["remarks"] {
  if (task.done) return [];
  const { role, standing, checklist, prerequisites } = task;
  const counts = hasBar(task) ? countsOf(task.roll?.counts ?? [], [...LEFT, "done"]) : [];
  const waits = task.status === "in_progress" ? prerequisites.map((wait) => cardTag(wait, prefix)) : [];
  const number = ({ id }: PullRequest): string | false => id !== task.id && shortTag({ tag: tagOf(id) });
  const prs = task.prs.map((pr) => joined(["PR", number(pr), pullRequestFacts(pr) || "open"], " "));
  const warnings = [
    task.hold && holdText(task),
    waits.length > 0 && `waits on ${listed(waits, 2)}`,
    task.overdue && `overdue since ${task.due}`,
  ];
  const facts = [
    task.state === "close" && (standing ? ROLE_PAINT[standing].legend : task.status === "in_progress" && "in progress"),
    (role === "closable" || role === "children_done") && !task.roll && ROLE_PAINT[role].legend,
    !task.overdue && task.due && `due ${task.due}`,
    ...capped(prs, 2),
    checklist.length > 0 && plural(checklist.length, "unticked check"),
    counts.map(({ text }) => text.replaceAll(" ", "\u00a0")).join(", "),
  ];
  return [
    ...warnings.flatMap((text) => (text ? { text, colour: CHROME.note } : [])),
    ...facts.flatMap((text) => (text ? { text, colour: CHROME.caption } : [])),
  ];
}

/** As much of `words` as fits on one line, with an ellipsis for the rest. */
function cutTo(words: string[], room: number, widths: Widths): string {
  const [whole = "", more] = wrap(words, room, 0, widths);
  if (more === undefined) return whole;
  return `${wrap(words.flatMap(graphemes), room * KERNED - widthOf("…", widths), 0, widths)[0]}…`;
}

type PageOf = (task: Task) => number | undefined;

function noteLines(elsewhere: Task[], prefix: string, pageOf: PageOf): string[] {
  const lines = elsewhere.map((task) => `needs ${shortTag(task, prefix)}${pageOf(task) ? ` · p.${pageOf(task)}` : ""}`);
  return capped(lines, NAMED_BLOCKERS);
}

/** An id or a broken word is measured letter by letter, which can come to only this share of its kerned width. */
const KERNED = 0.97;

/** Sets one task's text at any width. */
interface Label {
  /** The width that its id and notes need, and the width at which the id and the title share one line. */
  least: number;
  natural: number;
  at(width: number, runOn: boolean): Face;
  /** The width of all that it says on one line, and that line at any width. */
  rowWidth: number;
  row(width: number): Face;
}

function measureLabel(end: End, caption: boolean, scene: Scene, { titles, widths, emoji, prefix }: Typography): Label {
  const elsewhere = scene.elsewhere.get(end) ?? [];
  const counts = (scene.remarks.get(end) ?? []).map((text) => ({ text, colour: CHROME.caption }));
  const words = end.id === undefined ? [] : (titles.get(end) ?? titleWords(end, emoji));
  const task = caption || end.id === undefined ? undefined : end;
  const heading = end.tag ? joined(["part of", !end.kind && shortTag(end, prefix)], " ") : "each of these";
  const tag = task ? tagLine(task, prefix) : heading;
  const [owner, said] = task ? [ownerText(task), [...remarksOf(task, prefix), ...counts]] : ["", []];
  const tagWidth = (emoji && task ? ICON_WIDTH : 0) + (tag ? smallWidth(tag, widths) : -TAG_SPACE);
  // Pages are not numbered yet, so leave room for two wide digits.
  const notes = noteLines(elsewhere, prefix, () => 88);
  const inset = task?.state === "close" ? GRID : 0;
  const sides = 2 * (PADDING.x + inset);
  const letterWidths = words.flatMap(graphemes).map((letter) => widthOf(letter, widths));
  // Widths are an even number of grid steps, so that an arrow can meet a card at its centre.
  const outer = (room: number): number => snapUp(room + sides, 2 * GRID);
  const least = outer(most([tagWidth / KERNED, ...letterWidths, ...notes.map((note) => smallWidth(note, widths))]));
  const ownerWidth = owner ? TAG_SPACE + smallWidth(owner, widths) : 0;
  const oneLine = tagWidth + TAG_SPACE + sum(words.map((word) => widthOf(word, widths))) + ownerWidth;
  const natural = Math.max(least, outer(most([oneLine, ...said.map(({ text }) => smallWidth(text, widths))])));

  const [faces, common] = [new Map<string, Face>(), { caption, tag, elsewhere, inset }];
  const set = (width: number, runOn: boolean): Face => {
    const broken = words.filter((word) => widthOf(word.trimEnd(), widths) > width - sides).length;
    const room = (width - sides) * (broken > 0 ? KERNED : 1);
    const indent = runOn || !tag ? tagWidth + TAG_SPACE : Number.POSITIVE_INFINITY;
    const lines = wrap(words, room, indent, widths);
    const firstLine = tagWidth + (lines[0] ? TAG_SPACE + widthOf(lines[0], widths) : 0);
    const aside = firstLine + ownerWidth <= width - sides ? owner : "";
    const below = aside === owner ? said : [...said, { text: owner, colour: CHROME.caption }];
    const remarks = below.flatMap(({ text, colour }) =>
      wrap(wordsOf(text), (room * FONT.title) / FONT.small, 0, widths).map((line) => ({ text: line, colour })),
    );
    const rolled = task?.roll ? STACK + (hasBar(task) ? BAR_ROW : 0) : 0;
    const height = 2 * (PADDING.y + inset) + FONT.line * (lines.length + notes.length + remarks.length) + rolled;
    return { ...common, row: false, lines, aside, remarks, width, height, broken };
  };
  const facts = joined([...said.map(({ text }) => text), ...noteLines(elsewhere, prefix, () => 0), owner], " · ");
  const row = (width: number): Face => {
    const room = width - sides - tagWidth - TAG_SPACE;
    // The facts take up to half of a row, and whatever the title leaves.
    const title = task?.roll?.umbrella === false ? [] : words;
    const share = Math.max(room / 2, room - widthOf(title.join(""), widths) - 2 * TAG_SPACE);
    const aside = cutTo(wordsOf(facts), (share * FONT.title) / FONT.small, widths);
    const line = cutTo(title, room - (aside ? 2 * TAG_SPACE + smallWidth(aside, widths) : 0), widths);
    const broken = Math.max(0, title.length - wordsOf(line).length) + 3 * Number(aside !== facts);
    return { ...common, row: true, lines: [line], aside, remarks: [], width, height: ROW.height, broken };
  };
  return {
    least,
    natural,
    at: (width, runOn) => remember(faces, `${width} ${runOn}`, () => set(Math.max(width, least), runOn)),
    rowWidth: outer(oneLine - ownerWidth + 2 * TAG_SPACE + smallWidth(facts, widths)),
    row: (width) => remember(faces, `${width}`, () => row(width)),
  };
}

// ─────────────────────────────────────────────── Legend ──────────────────────────────────────────────

/** One item of the header or the key: a small picture as SVG, `lead` wide with its space, and a few words. */
interface Entry {
  art: string;
  lead: number;
  text: string;
  /** Whether it is set at the size of a title. */
  large?: boolean;
}

/** Above the cards, the plan's name, a progress bar and the counts. Under them, a key to the marks that are used. */
interface Legend {
  title: string;
  counts: Entry[];
  key: Entry[];
}

/** Round the picture: room for the rare arrow that goes round the outside. */
const MARGIN = 3 * GRID;
/** Between entries. */
const LEGEND_GAP = 12;
/** The least width of a picture, so that its legend takes few rows. */
const LEAST_WIDTH = 80 * GRID;

/** Draws a 36-unit emoji at the size of a title. */
function iconArt(svg: string, x = 0, y = 0, size = FONT.title): string {
  return `<svg x="${x}" y="${y}" width="${size}" height="${size}">${svg}</svg>`;
}

function swatchArt({ fill, border, line }: Pick<Paint, "fill" | "border" | "line">): string {
  const dashes = line === "dashed" ? ' stroke-dasharray="3,2"' : "";
  return `<rect x="1" y="1" width="12" height="12" rx="3" fill="${fill}" stroke="${border}" stroke-width="1.5"${dashes}/>`;
}

/** The shares of a progress bar, from the left. */
const BAR: Standing[] = ["done", "in_progress", "available", "unchecked", "blocked", "unknown"];

function barArt(tasks: Task[], { x, y, width, height }: Rect, omitted?: Plan["omitted"]): string {
  const more: Partial<Record<Standing, number>> = { done: omitted?.done, unknown: omitted?.open };
  const counts = BAR.map((standing) => countOf(tasks, standing) + (more[standing] ?? 0));
  const upTo = (index: number): number => (width * sum(counts.slice(0, index))) / sum(counts);
  const rects = BAR.map((standing, at) => {
    const shown = Math.max(1, upTo(at + 1) - upTo(at) - (upTo(at + 1) < width ? 1.5 : 0));
    return `<rect x="${x + upTo(at)}" y="${y}" width="${shown}" height="${height}" rx="2" fill="${ROLE_PAINT[standing].bar}"/>`;
  });
  return rects.filter((_, at) => counts[at]).join("");
}

function entryOf(text: string, art = ""): Entry {
  return { art, lead: art ? ICON_WIDTH : 0, text };
}

/** The answer, such as "16 left: 2 available, 1 in progress, 13 blocked · 10 of 26 done". */
function countEntries(graph: Graph, emoji: boolean): Entry[] {
  const [{ done, total }, unlisted] = [progressOf(graph), graph.plan.omitted?.open];
  const entry = (paint: Paint, text: string): Entry => entryOf(text, emoji ? iconArt(paint.emoji) : swatchArt(paint));
  const entries = [
    entryOf(`${total - done} left${total > done ? ":" : ""}`),
    ...countsOf(graph.tasks).map(({ standing, text }) => entry(ROLE_PAINT[standing], text)),
    ...(unlisted ? [entryOf(`${unlisted} not listed`)] : []),
    entryOf("·"),
    entry(PAINT.done, `${done} of ${total} done`),
  ];
  return entries.map((each) => ({ ...each, large: true }));
}

/** An arrow stands for an unfinished prerequisite, a done one, or membership. */
type ArrowKind = "order" | "met" | "member";

function kindOf({ from, to, member }: Edge<{ task: End }>): ArrowKind {
  // The arrow from its frame to the goal stands for the whole plan, so it is never a quiet one.
  if (from.task === to.task) return "order";
  return member ? "member" : from.task.done ? "met" : "order";
}

function arrowEntry(kind: ArrowKind, text: string): Entry {
  const head = `<path d="M12 4.5L19 7L12 9.5Z" fill="${kind === "member" ? "none" : CHROME[kind]}"/>`;
  return { art: `<g stroke="${CHROME[kind]}" stroke-width="1.3"><path d="M0 7H12"/>${head}</g>`, lead: 25, text };
}

function linesArt(path: string): string {
  return `<path d="${path}" fill="none" stroke="${CHROME.order}" stroke-width="1.3"/>`;
}

function dotArt({ x, y }: Point, colour = CHROME.order): string {
  return `<circle cx="${x}" cy="${y}" r="3.6" fill="${colour}"/>`;
}

const CROSSING_ENTRY = entryOf("lines cross, and do not join", linesArt("M7 0V14M0 7H4M10 7H14"));
const JOIN_ENTRY = entryOf("lines join: all must finish first", linesArt("M0 3H7M14 3H7V14") + dotArt({ x: 7, y: 4 }));
/** Stands for a page's number, until the pages are counted. */
const PAGE_NUMBER = "page 88 of 88";

/** The key to a scene's marks, the least obvious first. It has room for joins and crossings if there may be any. */
function keyEntries({ edges }: Scene, cards: Task[]): Entry[] {
  const hasArrow = (kind: ArrowKind): boolean => edges.some((edge) => !edge.member && kindOf(edge) === kind);
  const atFrame = ({ from, to }: Edge<Part>): boolean =>
    from.task !== to.task && [from.kind, to.kind].includes("frame");
  const frame = swatchArt({ fill: must(CHROME.frameFills[1]), border: CHROME.frameBorder, line: "solid" });
  const hasPriority = cards.some(({ priority, done, state }) => priority !== undefined && !done && state !== "close");
  const stack = edges.some(({ from, to }) => from.task.roll || to.task.roll);
  const entries = [
    hasArrow("order") && arrowEntry("order", "must finish before"),
    hasArrow("met") && arrowEntry("met", "done, no longer blocks"),
    edges.some(atFrame) && entryOf("a frame's arrow is for all its tasks", frame),
    new Set(edges.map(({ to }) => to)).size < edges.length && JOIN_ENTRY,
    edges.length > 2 && CROSSING_ENTRY,
    hasPriority && entryOf("P0 is the highest priority"),
    edges.some(({ member }) => member) && arrowEntry("member", "is part of"),
    stack && entryOf("a stack of several tasks", linesArt("M1 2H13V9H1ZM3 9V12H11V9")),
  ];
  // A longer key is not read.
  return entries.filter((entry) => entry !== false).slice(0, 6);
}

function legendOf({ graph, visible, type }: Context, scene: Scene, page: Set<Task>): Legend {
  const [done, drawn] = [progressOf(graph).done, countOf([...visible], "done")];
  const notes = [
    done > drawn && (drawn > 0 ? `(${drawn} drawn)` : "(not drawn)"),
    graph.prefix && `every id starts with ${quoted(shortTag({ tag: graph.prefix }))}`,
    page.size < visible.size && PAGE_NUMBER,
  ];
  const counts = [...countEntries(graph, type.emoji), ...notes.flatMap((text) => (text ? entryOf(text) : []))];
  return { title: shorten(graph.plan.title || graph.sentinel?.label || ""), counts, key: keyEntries(scene, [...page]) };
}

/** Each entry's place, in rows that fill a picture of this width. */
function flowEntries(entries: Entry[], width: number, widths: Widths): (Entry & Point)[] {
  let [x, y] = [MARGIN, 0];
  return entries.map((entry) => {
    const length = entry.lead + (entry.large ? widthOf : smallWidth)(entry.text, widths);
    if (x > MARGIN && x + length > width - MARGIN) [x, y] = [MARGIN, y + FONT.line];
    x += length + LEGEND_GAP;
    return { ...entry, x: x - length - LEGEND_GAP, y };
  });
}

/** The lines of a legend's title at this width, and the heights that it takes from the picture's top and bottom. */
function legendSize(legend: Legend, width: number, widths: Widths): { title: string[]; top: number; bottom: number } {
  const title = legend.title ? wrap(wordsOf(legend.title), width - 2 * MARGIN, 0, widths) : [];
  const heightOf = (entries: Entry[]): number =>
    most(flowEntries(entries, width, widths).map(({ y }) => y + FONT.line));
  return { title, top: barTop(title) + GRID + heightOf(legend.counts), bottom: heightOf(legend.key) };
}

function barTop(title: string[]): number {
  return 2 * GRID + (title.length > 0 ? title.length * FONT.line + GRID : 0);
}

// ────────────────────────────────────────────── Arrange ──────────────────────────────────────────────

// Arranging gives every block its size by arithmetic alone. That is cheap enough to try a hundred styles,
// and leaves Graphviz and the router to finish only the best few.

/** Between cards: three lanes for arrows, or a straight arrow with a visible shaft. */
const GAP = 4 * GRID;
/** A card on a row of its own stops growing here, where lines get too long to take in at a glance. */
const WIDEST_CARD = 100 * GRID;

/** In a track that runs left to right. */
const MOST_ABREAST = 12;

/** One way to lay a scene out. */
interface Style {
  /** The width to fill, and the card width to aim for in dividing it into columns. */
  room: number;
  card: number;
  /** Whether cards widen on ranks that have space, to save lines. */
  roomy: boolean;
  /** Columns to give a track or frame of n cards, as the square root of n times this. */
  spread: number;
  /** If not 0, tracks run left to right with this many cards abreast, and wrap like text. */
  across: number;
  /** If not 0, tasks with no arrows are rows, whose titles may be cut to this width. */
  rows: number;
  /** Whether arrows get half the lanes that they would like between ranks. */
  tight: boolean;
  /** Extra lanes, for arrows that do not fit. The first goes only between cards that stand abreast. */
  slack: number;
}

interface Size {
  width: number;
  height: number;
}

interface Point {
  x: number;
  y: number;
}

type Placed = Point & { block: Block };

/** One step of a track: its blocks stand abreast, `gap` apart. `start` and `depth` are along the flow. */
interface Rank {
  members: number[];
  gap: number;
  start: number;
  depth: number;
  /** Where the rank's band lies across the flow. A track that wraps has several bands. */
  offset: number;
  breadth: number;
}

/** A sized piece of the picture. `cost` is what it is expected to cost in legibility, in px of text size. */
type Block = Size & { cost: number } & (
    | { kind: "card"; part: Part; face: Face }
    | { kind: "junction"; part: Part }
    | { kind: "frame"; part: Frame; head: Face | undefined; body: Placed }
    | { kind: "pack"; items: Placed[] }
    | { kind: "flow"; track: Track; blocks: Block[]; ranks: Rank[]; across: boolean }
  );

type Flow = Block & { kind: "flow" };

/** What a layout gives up in px of chat text size to be rid of each of these. Set by eye, on real plans. */
const COST = {
  brokenWord: 0.12,
  longTitleLine: 0.02,
  skippedRank: 0.06,
  passingLane: 0.16,
  wrappedArrow: 0.38,
  across: 0.25,
  tightLane: 0.05,
  unevenCard: 0.1,
  runOnCard: 0.04,
  row: 0.01,
  cutWord: 0.012,
  lateStart: 0.5,
  crossing: 0.15,
  /** A crossing of straight lines, which stands for all that routing will find. */
  estimate: 0.3,
  memberArrow: 0.25,
  chatArea: 0.9,
};

interface Arranger {
  style: Style;
  labelOf(task: End, caption?: boolean): Label;
  remoteness: Remoteness;
  /** Columns are at least wide enough for the cards' ids, to keep them even, and no wider than any card needs. */
  narrowest: number;
  widest: number;
  schedules: Map<Track, Map<string, number[][]>>;
  /** The tracks that have been untangled for this style. */
  orderings?: Map<Track, Ordering>;
}

/** A track's ranks, and the centre of each part across the flow. */
type Ordering = { ranks: number[][]; centres: number[] };

function gapOf({ slack }: Style): number {
  return GAP + 2 * GRID * slack;
}

/** The width of each of `count` columns in `room`. */
function columnWidth(room: number, count: number, gap: number): number {
  return snapDown((room + gap) / count - gap, 2 * GRID);
}

function cardBlock(part: Part, face: Face, cost = 0): Block {
  const extraLines = Math.max(0, face.lines.length - 3);
  const runOn = face.lines.length > 1 && face.lines[0] !== "";
  const wrapped = COST.brokenWord * face.broken + COST.longTitleLine * extraLines + (runOn ? COST.runOnCard : 0);
  const own = face.row ? COST.row + COST.cutWord * face.broken : wrapped;
  return { kind: "card", part, face, width: face.width, height: face.height, cost: cost + own };
}

/** A card as wide as its text wants, up to `room`: on one line if it fits, else under its id unless space is tight. */
function wideFace(label: Label, room: number, { tight }: Style): Face {
  const width = Math.min(label.natural, snapDown(room, 2 * GRID));
  return label.at(width, tight || width === label.natural);
}

/** Whether tracks need no room between them for arrows, and the style is one that saves it. */
function isList(tracks: Track[], { rows }: Style): boolean {
  return rows > 0 && tracks.every(({ loose }) => loose);
}

/** Rows in as many columns as their titles and the style allow, each read from the top. */
function listBlock(rows: Part[], room: number, { style, labelOf, remoteness }: Arranger): Block {
  const parts = rows.filter((part) => part.kind === "card");
  const wanted = Math.min(style.rows, most(parts.map(({ task }) => labelOf(task).rowWidth)));
  const perColumn = Math.ceil(parts.length / Math.max(1, Math.floor((room + GRID) / (wanted + GRID))));
  const columns = Math.ceil(parts.length / perColumn);
  const width = Math.min(snapDown((room + GRID) / columns - GRID), roomAt(COMFORTABLE_PX));
  parts.sort(by(({ task }) => [task.roll?.umbrella === false, !!task.roll, remoteness(task)]));
  const items = parts.map((part, index): Placed => {
    const block = cardBlock(part, labelOf(part.task).row(width));
    return { x: Math.floor(index / perColumn) * (width + GRID), y: (index % perColumn) * ROW.pitch, block };
  });
  const size = { width: columns * (width + GRID) - GRID, height: snapUp((perColumn - 1) * ROW.pitch + ROW.height) };
  return { kind: "pack", items, ...size, cost: sum(items.map(({ block }) => block.cost)) };
}

function frameBlock(part: Frame, room: number, arranger: Arranger): Block {
  const slim = isList(part.tracks, arranger.style);
  const pad = slim ? GRID : GRID * (2 + Number(part.pierced) + arranger.style.slack);
  // Arrows that skip a rank need a lane down each side.
  const lane = !part.pierced && part.tracks.some(({ parts, steps }) => steps.length >= parts.length) ? GRID : 0;
  const sides = 2 * (pad + lane);
  const block = packBlock(part.tracks, room - sides, arranger);
  const label = part.head === "none" ? undefined : arranger.labelOf(part.task, part.head === "caption");
  const outer = block.width + sides;
  const head = label && (slim && label.rowWidth <= outer ? label.row(outer) : wideFace(label, outer, arranger.style));
  const width = Math.max(outer, head?.width ?? 0);
  const body = { x: snapDown((width - block.width) / 2), y: snapDown(head?.height ?? 0) + pad, block };
  return { kind: "frame", part, head, body, width, height: body.y + block.height + pad, cost: block.cost };
}

/** The available cards that no arrow leads to. Past the first rank they seem to follow what they do not wait on. */
function startsOf({ parts, steps }: Track): number[] {
  const led = new Set(steps.map(([, to]) => to));
  const starts = parts.flatMap(({ kind, task }, at) => (kind === "card" && task.role === "available" ? at : []));
  // A track too big for a chat is staggered as its arrows need.
  return parts.length > CHAT_CARDS ? [] : starts.filter((index) => !led.has(index));
}

function lateStarts(track: Track, ranks: number[][]): number {
  const starts = startsOf(track);
  return sum(ranks.map((members, rank) => Math.min(rank, 2) * members.filter((at) => starts.includes(at)).length));
}

/**
 * Fills ranks of at most `capacity`, from the first step or from the last. `steady` follows one branch at a time,
 * which keeps arrows short; otherwise the longest remaining chain goes first, which keeps ranks few.
 */
function fillRanks(track: Track, loads: number[], capacity: number, backward: boolean, steady: boolean): number[] {
  const steps = backward ? track.steps.map(([from, to]) => [to, from] as const) : track.steps;
  const starts = backward ? [] : startsOf(track);
  const nodes = loads.map((load, index) => ({
    index,
    load,
    first: starts.includes(index),
    rank: -1,
    waiting: 0,
    freed: 0,
    chain: 0,
    after: [] as number[],
  }));
  const node = (index: number): (typeof nodes)[number] => must(nodes[index]);
  for (const [from, to] of steps) {
    node(from).after.push(to);
    node(to).waiting++;
  }
  for (const each of backward ? nodes : nodes.toReversed())
    each.chain = most(each.after.map((to) => node(to).chain + 1));

  let ready = nodes.filter((each) => each.waiting === 0);
  let rank = 0;
  for (; ready.length > 0; rank++) {
    ready.sort((a, b) => Number(b.first) - Number(a.first) || (steady ? b.freed - a.freed : 0) || b.chain - a.chain);
    let used = 0;
    const taken = ready.filter((each) => {
      if (used > 0 && used + each.load > capacity) return false;
      used += each.load;
      each.rank = rank;
      return true;
    });
    ready = ready.filter((each) => each.rank < 0);
    for (const next of taken.flatMap((each) => each.after).map(node)) {
      next.freed = rank + 1;
      if (--next.waiting === 0) ready.push(next);
    }
  }

  // Pull each part toward the side that most of its arrows come from or go to, where there is room.
  const used = Array.from({ length: rank }, () => 0);
  for (const each of nodes) used[each.rank] = must(used[each.rank]) + each.load;
  const inflow = Map.groupBy(steps, ([, to]) => to);
  for (const each of nodes.toSorted((a, b) => b.rank - a.rank)) {
    if (each.first || each.after.length <= (inflow.get(each.index)?.length ?? 0)) continue;
    let target = Math.min(...each.after.map((to) => node(to).rank)) - 1;
    while (target > each.rank && must(used[target]) + each.load > capacity) target--;
    used[each.rank] = must(used[each.rank]) - each.load;
    used[target] = must(used[target]) + each.load;
    each.rank = target;
  }
  return nodes.map((each) => (backward ? rank - 1 - each.rank : each.rank));
}

function ranksOf(track: Track, ranks: number[][]): number[] {
  const rankOf = track.parts.map(() => 0);
  for (const [rank, members] of ranks.entries()) for (const member of members) rankOf[member] = rank;
  return rankOf;
}

function skippedRanks(track: Track, ranks: number[][]): number {
  const rankOf = ranksOf(track, ranks);
  return sum(track.steps.map(([from, to]) => must(rankOf[to]) - must(rankOf[from]) - 1));
}

/** The side of a junction's box. */
const JUNCTION = 2 * GRID;

/** A track whose steps go straight past its junctions. */
function withoutJunctions(track: Track): Track {
  const { parts, steps } = track;
  const isJunction = (index: number): boolean => parts[index]?.kind === "junction";
  const into = Map.groupBy(steps, ([, to]) => to);
  const sources = (index: number): number[] =>
    isJunction(index) ? (into.get(index) ?? []).flatMap(([from]) => sources(from)) : [index];
  const direct = steps.flatMap(([from, to]) => sources(from).map((source): [number, number] => [source, to]));
  return { ...track, steps: direct.filter(([, to]) => !isJunction(to)) };
}

/** Graphviz puts no bound on a rank's breadth, which makes ribbons. This staggers a track into bounded ranks. */
function schedule(track: Track, loads: number[], capacity: number): number[][] {
  const direct = withoutJunctions(track);
  const last = track.parts.findIndex((part, index) => isGoal(part) && !track.steps.some(([from]) => from === index));
  const attempts = [false, true].flatMap((backward) =>
    [false, true].map((steady) => {
      const rankOf = fillRanks(direct, loads, capacity, backward, steady);
      // The goal stands alone at the end.
      if (last >= 0) rankOf[last] = loads.length;
      // A junction has a thin rank of its own, just before the first part that it leads to.
      for (const [index, { kind }] of [...track.parts.entries()].reverse()) {
        const onward = kind === "junction" ? track.steps.filter(([from]) => from === index) : [];
        if (onward.length > 0) rankOf[index] = Math.min(...onward.map(([, to]) => must(rankOf[to]))) - 1 / loads.length;
      }
      return groupsInOrder(loads.keys(), (index) => must(rankOf[index]));
    }),
  );
  // One more rank is worth it to spare three skips.
  return cheapest(attempts, (ranks) => 3 * (ranks.length + lateStarts(track, ranks)) + skippedRanks(track, ranks));
}

/** How many lanes the arrows need beside each rank and after it. Arrows that share an end share a lane. */
function lanesOf(track: Track, ranks: number[][]): { beside: number; after: number }[] {
  const rankOf = ranksOf(track, ranks);
  const beside = ranks.map((): [number, number][] => []);
  const after = ranks.map((): [number, number][] => []);
  for (const step of track.steps) {
    const [start, end] = [must(rankOf[step[0]]), must(rankOf[step[1]])];
    after[start]?.push(step);
    if (end > start + 1) after[end - 1]?.push(step);
    for (let rank = start + 1; rank < end; rank++) beside[rank]?.push(step);
  }
  const bundles = (steps: [number, number][]): number =>
    Math.min(new Set(steps.map(([from]) => from)).size, new Set(steps.map(([, to]) => to)).size);
  return ranks.map((_, rank) => {
    const turning = must(after[rank]);
    return { beside: bundles(must(beside[rank])), after: turning.length > 1 ? bundles(turning) : 0 };
  });
}

/** Sizes a track's ranks along and across the flow. A flow across wraps after `perBand` ranks. */
function flowBlock(track: Track, blocks: Block[], members: number[][], style: Style, perBand?: number): Block {
  const across = perBand !== undefined;
  const lanes = lanesOf(track, members);
  const ranks = members.map((indexes, rank): Rank => {
    // The usual gap holds one passing arrow in comfort, and two at a pinch.
    const crowd = Math.max(0, must(lanes[rank]).beside - (style.tight ? 2 * indexes.length : indexes.length));
    const more = 2 * style.slack + Math.ceil(crowd / Math.max(1, indexes.length - 1));
    const gap = (across ? 3 * GRID : GAP) + GRID * more;
    const sizes = indexes.map((index) => must(blocks[index]));
    const breadth = sum(sizes.map((size) => (across ? size.height : size.width) + gap)) - gap;
    const depth = most(sizes.map((size) => (across ? size.width : size.height)));
    return { members: indexes, gap, start: 0, depth, offset: 0, breadth };
  });

  let [length, offset, filled] = [0, 0, 0];
  const isThin = (rank: Rank | undefined): boolean => rank?.depth === JUNCTION;
  const bands = Map.groupBy(ranks, (rank) => Math.floor((isThin(rank) ? filled : filled++) / (perBand ?? Infinity)));
  for (const band of bands.values()) {
    const first = ranks.indexOf(must(band[0]));
    const breadth = most(band.map((rank) => rank.breadth));
    let start = 0;
    band.forEach((rank, index) => {
      Object.assign(rank, { start, offset, breadth });
      length = Math.max(length, start + rank.depth);
      const wanted = must(lanes[first + index]).after;
      const turns = style.tight ? Math.ceil(wanted / 2) : Math.max(2 * wanted - 1, 2 * Math.sign(wanted));
      // An arrow into a junction has no head, and arrows that run across need room beside the cards to turn in.
      const gap = isThin(band[index + 1]) ? 2 * GRID : isThin(rank) ? 3 * GRID : GAP;
      start += rank.depth + gap + GRID * (Math.max(turns, 2 * Number(across)) + 3 * Math.max(0, style.slack - 1));
    });
    offset += breadth + gapOf(style) + 2 * GRID;
  }
  const breadth = offset - gapOf(style) - 2 * GRID;
  const bandOf = ranksOf(track, members).map((rank) => ranks[rank]?.offset);
  const wrapped = track.steps.filter(([from, to]) => bandOf[from] !== bandOf[to]);
  const cost =
    sum(blocks.map((block) => block.cost)) +
    COST.skippedRank * skippedRanks(track, members) +
    COST.lateStart * lateStarts(track, members) +
    COST.passingLane * sum(lanes.map(({ beside }) => beside)) +
    COST.wrappedArrow * wrapped.length +
    COST.tightLane * (style.tight ? sum(lanes.map(({ after }) => after)) : 0) +
    (across ? COST.across : 0);
  const [width, height] = across ? [length, breadth] : [breadth, length];
  return { kind: "flow", track, blocks, ranks, across, width, height, cost };
}

/** Gives the goal, and in the roomy style every card, its share of a rank that has space to spare. */
function widenCards(blocks: Block[], rank: number[], room: number, { style, labelOf }: Arranger): void {
  const cards = rank.map((index) => must(blocks[index])).filter((block) => block.kind === "card");
  const holdsGoal = cards.length === 1 && isGoal(cards[0]?.part);
  if (cards.length < rank.length || (!holdsGoal && !style.roomy)) return;
  const share = Math.min(WIDEST_CARD, columnWidth(room, rank.length, gapOf(style)));
  const faces = cards.map(({ part }) => wideFace(labelOf(part.task), share, style));
  if (!holdsGoal && most(faces.map((face) => face.height)) >= most(cards.map((card) => card.height))) return;
  for (const [at, index] of rank.entries()) {
    const wide = cardBlock(must(cards[at]).part, must(faces[at]), holdsGoal ? 0 : COST.unevenCard);
    blocks[index] = holdsGoal ? wide : { ...wide, width: Math.max(wide.width, share) };
  }
}

/** Lays a track out in a room that has `columns` columns. */
function trackBlock(track: Track, room: number, columns: number, alone: boolean, arranger: Arranger): Block {
  const { style, labelOf } = arranger;
  const gap = gapOf(style);
  const width = Math.min(columnWidth(room, columns, gap), arranger.widest);
  const card = (part: Part, cardWidth: number): Block =>
    part.kind === "junction"
      ? { kind: "junction", part, width: JUNCTION, height: JUNCTION, cost: 0 }
      : cardBlock(part, labelOf(part.task).at(cardWidth, false));
  const known = remember(arranger.schedules, track, () => new Map<string, number[][]>());
  const scheduled = (loads: number[], capacity: number): number[][] =>
    arranger.orderings?.get(track)?.ranks ??
    remember(known, `${capacity}:${loads}`, () => schedule(track, loads, capacity));

  if (style.across > 0 && columns > 1 && track.parts.length > 1 && track.parts.every(({ kind }) => kind !== "frame")) {
    const starts = Math.min(startsOf(track).length, MOST_ABREAST);
    const ranks = scheduled(track.parts.map(sizeOf), Math.max(style.across, starts));
    const thin = ranks.filter(([first = 0]) => track.parts[first]?.kind === "junction").length;
    const perBand = Math.min(columns, ranks.length - thin);
    const narrower = columnWidth(room - Math.min(thin, perBand) * (GAP + 2 * GRID), perBand, gap + 2 * GRID);
    const blocks = track.parts.map((part) => card(part, Math.min(width, narrower)));
    return flowBlock(track, blocks, ranks, style, perBand);
  }

  // A frame needs room for its rows.
  const rows = track.loose && style.rows > 0 ? roomAt(LEGIBLE_PX) : style.rows;
  const fewest = track.parts.some(({ kind }) => kind === "frame") ? Math.ceil((columns * rows) / room - 0.25) : 1;
  const spanFor = (cards: number): number =>
    Math.min(most([Math.ceil(Math.sqrt(cards * style.spread)), fewest]), columns);
  const span = alone ? columns : spanFor(sum(track.parts.map(sizeOf)));
  const roomOf = (count: number): number => snapDown(((room + gap) * count) / columns - gap);
  const onlyFrame = track.parts.filter(({ kind }) => kind === "frame").length === 1;
  const blocks = track.parts.map((part) => {
    if (part.kind !== "frame") return card(part, width);
    const fills = style.roomy || (onlyFrame && track.parts.length <= 2);
    return frameBlock(part, roomOf(fills ? span : Math.min(span, spanFor(part.size))), arranger);
  });
  if (blocks.length === 1 && track.parts[0]?.task.state !== "close") return must(blocks[0]);

  const columnsOf = (block: Block): number => Math.max(1, Math.round((block.width + gap) / (width + gap)));
  const loads = blocks.map((block) => (block.kind === "junction" ? 0 : columnsOf(block)));
  const ranks = scheduled(loads, Math.max(span, Math.floor((roomOf(span) + gap) / (width + gap))));
  for (const rank of ranks) widenCards(blocks, rank, roomOf(span), arranger);
  return blocks.length === 1 ? must(blocks[0]) : flowBlock(track, blocks, ranks, style);
}

/** Takes blocks off the queue into shelves in an area, filling the space beside each tall one in the same way. */
function shelve(queue: Block[], area: Size, gap: number): Placed[][] {
  const shelves: Placed[][] = [];
  const take = (fits: (block: Block) => boolean): Block | undefined => {
    // Loose cards keep their order, so only the first of them is on offer.
    const offer = queue.findIndex((block) => block.kind === "card");
    const index = queue.findIndex((block, at) => (offer < 0 || at <= offer) && fits(block));
    return index < 0 ? undefined : queue.splice(index, 1)[0];
  };
  for (let y = 0; ; ) {
    const fitsFrom = (x: number) => (block: Block) => x + block.width <= area.width && y + block.height <= area.height;
    const first = take(fitsFrom(0));
    if (!first) return shelves;

    const shelf: Placed[] = [{ x: 0, y, block: first }];
    let x = first.width + gap;
    if (first.kind === "card") {
      const next = (): Block | undefined => take((block) => block.kind === "card" && fitsFrom(x)(block));
      for (let block = next(); block; x += block.width + gap, block = next()) shelf.push({ x, y, block });
      const height = most(shelf.map(({ block }) => block.height));
      for (const item of shelf) item.block = { ...item.block, height };
    } else {
      const beside = shelve(queue, { width: area.width - x, height: first.height }, gap).flat();
      shelf.push(...beside.map((item) => ({ ...item, x: x + item.x, y: y + item.y })));
    }
    shelves.push(shelf);
    y += must(shelf[0]).block.height + gap;
  }
}

/** Where a track's block goes among its siblings, by several measures. Lists and headings keep the owner's order. */
function packingOrder({ parts, loose }: Track, block: Block, { style, remoteness }: Arranger): (number | boolean)[] {
  const isDone = (part: Part): boolean =>
    part.task.done && (part.kind !== "frame" || part.tracks.every((track) => track.parts.every(isDone)));
  const card = block.kind === "card" && block.part.kind === "card" ? block.part : undefined;
  const height = loose && (style.rows > 0 || parts[0]?.task.kind) ? 0 : block.height;
  const isList = block.kind === "pack" && !parts.every(({ task }) => task.roll);
  return [isGoal(card), parts.every(isDone), !isList, !!card, card ? remoteness(card.task) : -height];
}

/** Packs separate tracks: rows first, then the tallest, then loose cards in a grid by their use, and done work last. */
function packBlock(tracks: Track[], room: number, arranger: Arranger): Block {
  const { style } = arranger;
  const gap = gapOf(style);
  const wanted = Math.round((room + gap) / (Math.min(style.card, arranger.widest) + gap));
  const columns = clamp(wanted, 1, Math.floor((room + gap) / (arranger.narrowest + gap)));
  const isRow = ({ loose, parts: [part] }: Track): boolean =>
    loose && style.rows > 0 && room >= ROW.narrowest && part?.kind === "card" && !isGoal(part);
  const rows = tracks.filter(isRow);
  const blocks = tracks.flatMap((track) => {
    const parts = track === rows[0] && rows.flatMap((row) => row.parts);
    if (!parts && isRow(track)) return [];
    const block = parts ? listBlock(parts, room, arranger) : trackBlock(track, room, columns, !tracks[1], arranger);
    return { ...block, order: packingOrder(parts ? { ...track, parts } : track, block, arranger) };
  });
  const queue = blocks.toSorted(by(({ order }) => order));
  const area = { width: most([room, ...blocks.map((block) => block.width)]), height: Number.POSITIVE_INFINITY };
  const shelves = shelve(queue, area, isList(tracks, style) ? 2 * GRID : gap);

  const extent = (items: Placed[]): number => most(items.map(({ x, block }) => x + block.width));
  const width = extent(shelves.flat());
  const items = shelves.flatMap((shelf) => {
    // A shelf that nearly fills the width keeps to the columns; a short one is centred.
    const spare = width - extent(shelf);
    const indent = shelf[0]?.block.kind === "card" || spare < 3 * gap ? 0 : snapDown(spare / 2);
    return shelf.map((item) => ({ ...item, x: item.x + indent }));
  });
  const height = most(items.map(({ y, block }) => y + block.height));
  return { kind: "pack", items, width, height, cost: sum(blocks.map((block) => block.cost)) };
}

// ─────────────────────────────────────────────── Place ───────────────────────────────────────────────

/** A rectangle of the picture, from its top left corner. */
export interface Rect extends Point, Size {}

/** A card with its text, a frame or a junction. `frames` are the ones that hold it, outermost first. */
export interface Box extends Rect {
  kind: Part["kind"];
  task: End;
  face: Face | undefined;
  frames: Box[];
  /** Whether its track runs left to right. */
  across: boolean;
}

/** Past this many rank crossings Graphviz takes seconds, so it is given only a flow's shortest arrows. */
const MOST_DOT_SPAN = 1_500;
const POINTS_PER_INCH = 72;

/** DOT that asks Graphviz to order and align a flow. `minlen` holds every part on the rank chosen for it. */
function rankingDot({ track, blocks, ranks, across }: Flow): string {
  const members = ranks.map((rank) => rank.members);
  const rankOf = ranksOf(track, members);
  const drop = ([from, to]: [number, number]): number => must(rankOf[to]) - must(rankOf[from]);
  const steps = track.steps.toSorted(by(drop));
  for (let total = sum(steps.map(drop)); total > MOST_DOT_SPAN; ) total -= drop(must(steps.pop()));
  return [
    `digraph { splines=none; nodesep=${GAP / POINTS_PER_INCH}; nslimit=8; node [shape=box fixedsize=true label=""]`,
    ...blocks.map((block, index) => `${index} [width=${(across ? block.height : block.width) / POINTS_PER_INCH}]`),
    ...steps.map((step) => `${step[0]} -> ${step[1]} [minlen=${drop(step)}]`),
    "}",
  ].join("\n");
}

/** Each block's place in its flow: as near as there is room to where its ordering, or else Graphviz, puts it. */
function placeFlow(flow: Flow, ordering: Ordering | undefined, graphviz: Graphviz): Placed[] {
  const { blocks, ranks, across } = flow;
  const breadthOf = (index: number): number => must(blocks[index])[across ? "height" : "width"];
  const centres = ordering?.centres ?? blocks.map(() => 0);
  if (!ordering && ranks.some((rank) => rank.members.length > 1)) {
    for (const [, index, x] of graphviz.layout(rankingDot(flow), "plain").matchAll(/^node (\d+) (\S+)/gm)) {
      centres[Number(index)] = Number(x) * POINTS_PER_INCH;
    }
  }
  const aligned = (index: number): number => must(centres[index]);
  const stepsInto = Map.groupBy(flow.track.steps, ([, to]) => to);

  return [...Map.groupBy(ranks, (rank) => rank.offset).values()].flatMap((band) => {
    const all = band.flatMap((rank) => rank.members);
    const settled = new Map<number, number>();
    const low = Math.min(...all.map((index) => aligned(index) - breadthOf(index) / 2));
    const high = Math.max(...all.map((index) => aligned(index) + breadthOf(index) / 2));
    return band.flatMap(({ members, gap, start, depth, offset, breadth }) => {
      const scale = Math.min(1, breadth / (high - low));
      let [free, needed] = [0, sum(members.map((index) => breadthOf(index) + gap)) - gap];
      return members
        .toSorted((a, b) => aligned(a) - aligned(b))
        .map((index): Placed => {
          // What Graphviz put in line with its predecessor stays in line with it.
          const [leader = -1] =
            stepsInto.get(index)?.find(([from]) => Math.abs(aligned(from) - aligned(index)) < GAP) ?? [];
          const wanted = settled.get(leader) ?? breadth / 2 + (aligned(index) - (low + high) / 2) * scale;
          const at = clamp(Math.round((wanted - breadthOf(index) / 2) / GRID) * GRID, free, breadth - needed);
          settled.set(index, at + breadthOf(index) / 2);
          free = at + breadthOf(index) + gap;
          needed -= breadthOf(index) + gap;
          const block = must(blocks[index]);
          const level = members.every((other) => blocks[other]?.kind === "card");
          if (!across) return { x: offset + at, y: start, block: level ? { ...block, height: depth } : block };
          const fills = level && all.length === band.length;
          return { x: start, y: offset + (fills ? 0 : at), block: fills ? { ...block, height: breadth } : block };
        });
    });
  });
}

/** A part of a flow as it was placed, with the boxes that move with it. */
type Slot = { flow: Flow; placed: Placed; boxes: Box[] };

/** A candidate whose boxes have their places, and whose arrows are still to be routed. */
interface Layout {
  candidate: Candidate;
  boxes: Box[];
  slots: Slot[];
  edges: Edge<Box>[];
}

/** Gives every card and frame its rectangle. */
function place(candidate: Candidate, graphviz: Graphviz): Layout {
  const { width, height, top, bottom, block, scene, arranger } = candidate;
  if (scene.edges.length > MOST_ARROWS) throw tooDense(`it has ${scene.edges.length} arrows to route on one image`);
  const [boxes, slots, ends] = [[] as Box[], [] as Slot[], new Map<Part, Box>()];
  const visit = ({ x, y, block }: Placed, frames: Box[], across: boolean): void => {
    const inside = (item: Placed): Placed => ({ ...item, x: x + item.x, y: y + item.y });
    if (block.kind === "pack") {
      for (const item of block.items) visit(inside(item), frames, false);
    } else if (block.kind === "flow") {
      for (const placed of placeFlow(block, arranger.orderings?.get(block.track), graphviz)) {
        const first = boxes.length;
        visit(inside(placed), frames, block.across);
        slots.push({ flow: block, placed, boxes: boxes.slice(first) });
      }
    } else {
      const { width, height, part } = block;
      const face = block.kind === "card" ? block.face : undefined;
      const box: Box = { x, y, width, height, kind: part.kind, task: part.task, face, frames, across };
      boxes.push(box);
      ends.set(part, box);
      if (block.kind !== "frame") return;
      const [{ head, body }, within] = [block, [...frames, box]];
      if (head) boxes.push({ ...box, kind: "card", height: head.height, face: head, frames: within });
      visit(inside(body), within, false);
    }
  };
  visit({ x: snapDown((width - block.width) / 2), y: (height - block.height + top - bottom) / 2, block }, [], false);
  const edges = scene.edges.map((edge) => ({
    ...edge,
    from: must(ends.get(edge.from)),
    to: must(ends.get(edge.to)),
  }));
  return { candidate, boxes, slots, edges };
}

// ────────────────────────────────────────────── Untangle ─────────────────────────────────────────────

// Ranks are filled before anything has a place, and Graphviz orders one flow with no sight of the others. Where
// arrows still cross, parts are moved about by simulated annealing, with each arrow taken as a straight line.

/** What annealing weighs, in crossings. */
const SEGMENT_COST = { pixel: 1 / 200, kink: 0.3, cardInTheWay: 0.5, depth: 1 / 40, startHeat: 0.5 };
/** How many moves are tried for each part, and how many pairs of arrows may be compared in all. */
const [MOVES_PER_PART, MOST_COMPARISONS] = [60, 6_000_000];

/** An arrow as a straight line. */
type Segment = Omit<Edge<Point>, "member">;

/** A part that annealing moves. `at` is its centre across the flow, and `ends` are the arrow ends that move with it. */
interface Mover {
  flow: Flow;
  rank: FilledRank;
  choices: FilledRank[];
  at: number;
  breadth: number;
  depth: number;
  ends: Point[];
  segments: Segment[];
  before: Mover[];
  after: Mover[];
}

/** A rank, as annealing fills it. */
type FilledRank = Rank & { index: number; movers: Mover[] };

function crosses({ from: a, to: b }: Segment, { from: c, to: d }: Segment): boolean {
  if (a === c || b === d || a === d || b === c) return false;
  const [ux, uy, vx, vy] = [b.x - a.x, b.y - a.y, d.x - c.x, d.y - c.y];
  if ((ux * (c.y - a.y) - uy * (c.x - a.x)) * (ux * (d.y - a.y) - uy * (d.x - a.x)) > 0) return false;
  return (vx * (a.y - c.y) - vy * (a.x - c.x)) * (vx * (b.y - c.y) - vy * (b.x - c.x)) <= 0 && ux * vy !== uy * vx;
}

/** The cost of `some` segments among `all`. This is the hot loop. */
function segmentCost(some: Set<Segment>, all: Segment[]): number {
  let cost = 0;
  for (const segment of some) {
    const [wide, tall] = [Math.abs(segment.from.x - segment.to.x), Math.abs(segment.from.y - segment.to.y)];
    cost += SEGMENT_COST.pixel * (wide + tall) + (Math.min(wide, tall) > 2 * GRID ? SEGMENT_COST.kink : 0);
    for (let index = 0; index < all.length; index++) {
      const other = all[index] as Segment;
      if (crosses(segment, other)) cost += some.has(other) ? 0.5 : 1;
    }
  }
  return cost;
}

/** Each arrow as a segment between the centres of its boxes, with one point for each box. */
function segmentsOf(edges: Edge<Box>[]): { segments: Segment[]; points: Map<Box, Point> } {
  const points = new Map<Box, Point>();
  const end = (box: Box): Point => remember(points, box, () => centreOf(box));
  return { segments: edges.map(({ from, to }) => ({ from: end(from), to: end(to) })), points };
}

/** The movers of one flow, each in its rank. */
function moversOf(flow: Flow, slots: Slot[], points: Map<Box, Point>, segmentsAt: Map<Point, Segment[]>): Mover[] {
  const { track, across } = flow;
  const isFixed = (index: number): boolean => track.parts[index]?.kind === "junction" || isGoal(track.parts[index]);
  const filled: FilledRank[] = flow.ranks.map((rank, index) => ({ ...rank, index, movers: [] }));
  const slotOf = new Map(slots.map((slot) => ["part" in slot.placed.block && slot.placed.block.part, slot]));
  const starts = startsOf(track);
  const movers = flow.blocks.map((block, index): Mover => {
    const { placed, boxes } = must(slotOf.get(must(track.parts[index])));
    const rank = must(filled.find(({ members }) => members.includes(index)));
    const [breadth, depth] = across ? [block.height, block.width] : [block.width, block.height];
    const ends = boxes.flatMap((box) => points.get(box) ?? []);
    const segments = ends.flatMap((end) => segmentsAt.get(end) ?? []);
    const at = (across ? placed.y : placed.x) - rank.offset + breadth / 2;
    // A junction, the goal, and an available card at the start, keep their rank.
    const stays = rank.members.some(isFixed) || (rank.index === 0 && starts.includes(index));
    const choices = stays ? [rank] : filled.filter(({ members }) => !members.some(isFixed));
    return { flow, rank, choices, at, breadth, depth, ends, segments, before: [], after: [] };
  });
  for (const mover of movers) mover.rank.movers.push(mover);
  for (const [from, to] of track.steps) {
    movers[from]?.after.push(must(movers[to]));
    movers[to]?.before.push(must(movers[from]));
  }
  return movers;
}

/** Where a mover is to go. */
type Move = Pick<Mover, "rank" | "at"> & { mover: Mover };

/** Makes the moves, and returns those that undo them. */
function makeMoves(moves: Move[]): Move[] {
  return moves.map(({ mover, rank, at }) => {
    const undo = { mover, rank: mover.rank, at: mover.at };
    const [along, aside] = [rank.start - mover.rank.start, rank.offset + at - mover.rank.offset - mover.at];
    for (const end of mover.ends) {
      end.x += mover.flow.across ? along : aside;
      end.y += mover.flow.across ? aside : along;
    }
    if (rank !== mover.rank) {
      mover.rank.movers = mover.rank.movers.filter((other) => other !== mover);
      rank.movers.push(mover);
    }
    mover.rank = rank;
    mover.at = at;
    return undo;
  });
}

/** The moves that put `wishes` in their rank, pushing its other movers aside. There are none if they do not fit. */
function fitInRank(rank: FilledRank, wishes: Move[]): Move[] | undefined {
  const staying = rank.movers.filter((mover) => !wishes.some((wish) => wish.mover === mover));
  const all = wishes.filter((wish) => wish.rank === rank);
  for (const mover of staying) all.push({ mover, rank, at: mover.at });
  const gap = all[0]?.mover.flow.across ? 3 * GRID : GAP;
  let [free, needed] = [0, sum(all.map(({ mover }) => mover.breadth + gap)) - gap];
  if (needed > rank.breadth) return undefined;
  for (const move of all.sort((a, b) => a.at - b.at)) {
    const { breadth } = move.mover;
    move.at = clamp(move.at - breadth / 2, free, rank.breadth - needed) + breadth / 2;
    free = move.at + breadth / 2 + gap;
    needed -= breadth + gap;
  }
  return all.filter(({ mover, at }) => mover.rank !== rank || mover.at !== at);
}

/** A random change that keeps the flow's order: `mover` goes in line with a neighbour or anywhere, or swaps places. */
function proposeMoves(mover: Mover, keepRanks: boolean, random: () => number): Move[] | undefined {
  const any = <T>(items: T[]): T | undefined => items[Math.floor(random() * items.length)];
  const allows = ({ before, after, choices }: Mover, rank: FilledRank): boolean =>
    choices.includes(rank) &&
    before.every((it) => it.rank.index < rank.index) &&
    after.every((it) => it.rank.index > rank.index);
  const rank = any(keepRanks ? [mover.rank] : mover.choices.filter((each) => allows(mover, each))) ?? mover.rank;
  const partner = random() < 0.6 ? any(rank.movers.filter((other) => other !== mover)) : undefined;
  if (partner && !allows(partner, mover.rank)) return undefined;
  const segment = random() < 0.8 ? any(mover.segments) : undefined;
  const axis = mover.flow.across ? "y" : "x";
  const slant = segment && (segment.to[axis] - segment.from[axis]) * (mover.ends.includes(segment.from) ? 1 : -1);
  const inLine = slant === undefined ? undefined : mover.rank.offset - rank.offset + mover.at + slant;
  const wishes = [{ mover, rank, at: partner?.at ?? inLine ?? snapDown(random() * rank.breadth) }];
  if (partner) wishes.push({ mover: partner, rank: mover.rank, at: mover.at });
  const [there, here] = [fitInRank(rank, wishes), partner && rank !== mover.rank ? fitInRank(mover.rank, wishes) : []];
  return there && here && [...there, ...here];
}

/** A repeatable source of numbers from 0 up to 1 (a 32-bit linear congruential generator). */
function repeatableRandom(): () => number {
  let state = 1;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** An ordering for each flow that gives shorter arrows and fewer crossings. */
function untangle(slots: Slot[], edges: Edge<Box>[], keepRanks: boolean): Map<Track, Ordering> {
  const { segments, points } = segmentsOf(edges);
  const segmentsAt = new Map<Point, Segment[]>();
  for (const each of segments) for (const end of [each.from, each.to]) remember(segmentsAt, end, () => []).push(each);
  const flows = [...Map.groupBy(slots, ({ flow }) => flow)];
  const movers = flows.flatMap(([flow, own]) => moversOf(flow, own, points, segmentsAt));
  const random = repeatableRandom();
  const attempts = Math.min(MOVES_PER_PART * movers.length, MOST_COMPARISONS / (8 * segments.length));
  for (let attempt = 0; attempt < attempts; attempt++) {
    const mover = must(movers[attempt % movers.length]);
    const moves = proposeMoves(mover, keepRanks, random);
    if (!moves?.[0]) continue;
    const [touched, filled] = [new Set(moves.flatMap((move) => move.mover.segments)), [mover.rank, moves[0].rank]];
    const depth = (): number => sum(filled.map((rank) => most(rank.movers.map(({ depth }) => depth))));
    const cost = (): number => segmentCost(touched, segments) + SEGMENT_COST.depth * depth();
    const before = cost();
    const undo = makeMoves(moves);
    const heat = SEGMENT_COST.startHeat * Math.max(0, 1 - (1.4 * attempt) / attempts);
    if (cost() - before >= -heat * Math.log(random())) makeMoves(undo);
  }
  const orderings = new Map<Track, Ordering>();
  for (const [{ track }, own] of Map.groupBy(movers, ({ flow }) => flow)) {
    const ranks = groupsInOrder(own.keys(), (index) => must(own[index]).rank.index);
    orderings.set(track, { ranks, centres: own.map(({ at }) => at) });
  }
  return orderings;
}

// ─────────────────────────────────────────────── Route ───────────────────────────────────────────────

// Graphviz cannot route between separately packed tracks and frames, and its splines need more room than a
// chat image has. So arrows are found by A* search along the grid, and pass through no card and no other frame.
//
// Arrows share a line only from a common start or on to a common end, never both, so that following any line
// from a card to an arrowhead traces a real edge.

/** A routed arrow: its corners, from the border of one box to the border of the other. */
interface Route extends Edge<Box> {
  points: Point[];
  /** Where it passes under another arrow. */
  underpasses: Point[];
  /** Where it has just joined another arrow to the same box, unless that is right at the arrowhead. */
  join?: Point;
  /** How far it strays: by hugging a border, doubling back or going round the outside. A crossing is about 1. */
  detour: number;
}

export type { Route as Line };

/**
 * Search costs. They favour few bends and crossings, shared lines, the middle of a gap, and the centre of the side
 * that faces the flow.
 */
const ROUTE_COST = {
  step: 2,
  sharedStep: 1,
  bend: 14,
  crossing: 40,
  nearCard: 3,
  straying: 8,
  rising: 5,
  crowding: 2,
  nearCorner: 6,
  offCentre: 5,
  flankOut: 70,
  flankIn: 90,
  rear: 180,
};

/** Directions are right, down, left and up. A cell's `lines` has a bit for each axis that is taken. */
const [RIGHT, DOWN] = [0, 1];
const BOTH_AXES = 3;
/** In `cost`: the state has been searched from, and is not taken up again. */
const SETTLED = -1;
/** In `source` and `target`: the arrows in a cell do not all agree. */
const MIXED = -1;
/** Zones: a card or the picture's edge; outside every frame; and from there on, each frame by its box's number. */
const [SOLID, OUTSIDE, FIRST_BOX] = [0, 1, 2];

function axisOf(direction: number): number {
  return 1 << (direction & 1);
}

/** Past about three chats' worth of area a picture is only read zoomed in, and is routed in haste and drawn smaller. */
const FULL_SIZE_AREA = 2_400_000;

/** What a step toward the end is taken to cost. A higher figure finds a fair route sooner, which huge pictures need. */
const PACE = { exact: ROUTE_COST.step, careful: 4, hasty: 7 };
/** An arrow of fewer steps than this shows every needless kink, and is cheap to route exactly. */
const SHORT_ARROW = 25;

/** No route is followed that costs more than this for each step across and down the picture. */
const MOST_COST_PER_STEP = 40;

/** A way to begin an arrow (`path` up to `index`, then off by `heading`) or to end one (`path` from `index` on). */
interface Stub {
  path: number[];
  index: number;
  heading: number;
  cost: number;
  shared?: boolean;
}

/** The search steps that a run may still take, and that one picture may to look tidier. Unlike time, steps repeat. */
type Effort = { steps: number; spare: number };

/** A picture's size, and the heights that its legend takes at the top and the bottom. */
type Sheet = Size & { top: number; bottom: number };

function emptyGrid({ width, height }: Size) {
  const [columns, rows] = [width / GRID + 1, height / GRID + 1];
  const cells = columns * rows;
  return {
    columns,
    pace: width * height > FULL_SIZE_AREA ? PACE.hasty : PACE.careful,
    /** The index offset of one step in each direction. */
    strides: [1, columns, -1, -columns],
    /** By cell: SOLID, OUTSIDE, or the innermost frame over it. */
    zone: new Int32Array(cells),
    cellCost: new Uint8Array(cells),
    lines: new Uint8Array(cells),
    /** Those two layers before any arrow. */
    bare: { cellCost: new Uint8Array(cells), lines: new Uint8Array(cells) },
    /** The axes along which an arrow there would hug a border, or run round the outside. */
    strays: new Uint8Array(cells),
    /** The bundle that a cell's arrows come from and go to, or 0, or MIXED. */
    source: new Int32Array(cells),
    target: new Int32Array(cells),
    /** The bundles of an arrow that has a corner within two steps. A stranger there would seem to join it. */
    cornerSource: new Int32Array(cells),
    cornerTarget: new Int32Array(cells),
    crossings: new Set<number>(),
    /** By search state (cell and heading): the cost so far, the state before, and the search that wrote them. */
    cost: new Int32Array(4 * cells),
    previous: new Int32Array(4 * cells),
    stamp: new Int32Array(4 * cells),
    searches: 0,
    /** The search's queue: a list for each estimate, as pairs of a state and the next entry. `entries` are in use. */
    buckets: new Int32Array(MOST_COST_PER_STEP * (columns + rows)),
    queue: new Int32Array(16 * cells),
    entries: 0,
    /** By cell: the way to finish from there in the current search, counted from 1. */
    finish: new Int32Array(cells),
  };
}

type Grid = ReturnType<typeof emptyGrid>;

/** The grid with its boxes on it. */
function gridOf(size: Sheet, boxes: Box[]): Grid {
  const grid = emptyGrid(size);
  const paint = (layer: Int32Array | Uint8Array, rect: Rect, value: number, growX = 0, growY = growX): void => {
    const [left, right] = [rect.x / GRID - growX, (rect.x + rect.width) / GRID + growX];
    for (let row = Math.floor(rect.y / GRID) - growY; row <= (rect.y + rect.height) / GRID + growY; row++) {
      layer.fill(value, row * grid.columns + left, row * grid.columns + right + 1);
    }
  };
  paint(grid.zone, { x: 0, y: size.top, width: size.width, height: size.height - size.top - size.bottom }, OUTSIDE, -1);
  const [left, right] = [Math.min(...boxes.map(({ x }) => x)), most(boxes.map(({ x, width }) => x + width))];
  grid.strays.fill(axisOf(DOWN));
  paint(grid.strays, { x: left, y: 0, width: right - left, height: size.height }, 0);
  boxes.forEach((box, index) => {
    const { x, y, width, height } = box;
    for (const side of box.kind === "junction" ? [] : [0, 1]) {
      paint(grid.strays, { x: x + side * width, y, width: 0, height }, axisOf(DOWN), 1, 0);
      paint(grid.strays, { x, y: y + side * height, width, height: 0 }, axisOf(RIGHT), 0, 1);
    }
    paint(grid.zone, box, box.kind === "frame" ? FIRST_BOX + index : SOLID);
    if (box.kind !== "frame") return;
    // A frame's border is crossed like another arrow: squarely, and not at a rounded corner.
    paint(grid.bare.lines, box, BOTH_AXES);
    paint(grid.bare.lines, box, axisOf(RIGHT), -2, 0);
    paint(grid.bare.lines, box, axisOf(DOWN), 0, -2);
    paint(grid.bare.lines, box, 0, -1);
  });
  // The cost rises toward the two sides of a card that face the flow, so that arrows turn in the middle of a gap.
  for (let near = ROUTE_COST.nearCard; near > 0; near--) {
    for (const box of boxes.filter(({ face }) => face)) {
      paint(grid.bare.cellCost, box, ROUTE_COST.nearCard + 1 - near, box.across ? near : 0, box.across ? 0 : near);
    }
  }
  return grid;
}

/** On a side of more steps than this, an arrow that is off centre looks better than one that bends to be in it. */
const WIDE_CARD = 44;

/** A way out from each border cell at which an arrow may meet a box. `front` is the side to prefer. */
function portsOf(grid: Grid, box: Box, front: number, flank: number): Stub[] {
  const [left, top, columns, rows] = [box.x / GRID, box.y / GRID, box.width / GRID, box.height / GRID];
  const ports: Stub[] = [];
  for (let outward = 0; outward < 4; outward++) {
    const level = axisOf(outward) === axisOf(DOWN);
    const length = level ? columns : rows;
    const side = outward === front ? 0 : outward === (front ^ 2) ? ROUTE_COST.rear : flank;
    const weight = box.face ? ROUTE_COST.offCentre * Math.min(1, (WIDE_CARD / length) ** 2) : 1;
    const corner = (top + (outward === DOWN ? rows : 0)) * grid.columns + left + (outward === RIGHT ? columns : 0);
    for (let along = Math.min(2, length / 2); along <= Math.max(length - 2, length / 2); along++) {
      const offCentre = Math.abs(along - length / 2) * weight;
      // The square breaks ties in favour of two ends that are each a little off centre.
      const cost = Math.round(side + offCentre + (box.face ? offCentre ** 2 / 60 : 0));
      ports.push({ path: [corner + along * (level ? 1 : grid.columns)], index: 0, heading: outward, cost });
    }
  }
  return ports;
}

function cellOf({ path, index }: Stub): number {
  return must(path[index]);
}

function headingOf(grid: Grid, from: number, to: number): number {
  return grid.strides.indexOf(to - from);
}

/** One arrow's search: its two boxes, the bundles that it belongs to there, and the zones that it may pass. */
interface GridEdge extends Edge<Box> {
  source: number;
  target: number;
  /** By zone: 1 if the arrow may pass there. */
  zones: Uint8Array;
}

/** The way an arrow runs at one of its ends. One that wraps back to the left goes down, as in a downward track. */
function flowAt(end: Box, { from, to }: GridEdge): number {
  return end.across && to.x > from.x + from.width ? RIGHT : DOWN;
}

function mayPass(grid: Grid, edge: GridEdge, cell: number | undefined): boolean {
  return edge.zones[must(grid.zone[must(cell)])] === 1;
}

/** Where an arrow may begin: at a port, or by forking off a line that only carries arrows from the same box. */
function beginnings(grid: Grid, edge: GridEdge, siblings: number[][]): Stub[] {
  const stubs = portsOf(grid, edge.from, flowAt(edge.from, edge), ROUTE_COST.flankOut);
  const offered = new Set<number>();
  for (const path of siblings) {
    for (let index = 1; index < path.length - 2 && mayPass(grid, edge, path[index]); index++) {
      const cell = must(path[index]);
      if (grid.source[cell] !== edge.source || offered.has(cell)) continue;
      offered.add(cell);
      const arrival = headingOf(grid, must(path[index - 1]), cell);
      for (const heading of [arrival, (arrival + 1) & 3, (arrival + 3) & 3]) {
        const cost =
          index * ROUTE_COST.sharedStep + (heading === arrival ? 0 : ROUTE_COST.bend) + must(grid.cellCost[cell]);
        stubs.push({ path, index, heading, cost, shared: true });
      }
    }
  }
  return stubs;
}

/** Where an arrow may end: at a port, after two straight cells for its head, or by joining a line to the same box. */
function endings(grid: Grid, edge: GridEdge, siblings: number[][]): Stub[] {
  const stubs: Stub[] = [];
  const headless = edge.to.kind === "junction";
  for (const port of portsOf(grid, edge.to, flowAt(edge.to, edge) ^ 2, headless ? 0 : ROUTE_COST.flankIn)) {
    const [cell, stride] = [cellOf(port), must(grid.strides[port.heading])];
    if (grid.lines[cell + stride] !== 0 || !mayPass(grid, edge, cell + stride)) continue;
    const path = [cell + 2 * stride, cell + stride, cell].slice(Number(headless));
    stubs.push({ ...port, path, heading: port.heading ^ 2 });
  }
  for (const path of siblings) {
    for (let index = path.length - 3; index > 0 && mayPass(grid, edge, path[index]); index--) {
      const cell = must(path[index]);
      if (grid.target[cell] !== edge.target) continue;
      const cost = (path.length - 3 - index) * ROUTE_COST.sharedStep;
      stubs.push({ path, index, heading: headingOf(grid, cell, must(path[index + 1])), cost, shared: true });
    }
  }
  return stubs;
}

/** One search under way. The cheapest way so far costs `best`, and steps from the state `before` to `ends[end]`. */
interface Search {
  edge: GridEdge;
  ends: Stub[];
  number: number;
  goalX: number;
  goalY: number;
  backward: number;
  pace: number;
  /** The lowest estimate in the queue, and how many entries are in it. */
  level: number;
  waiting: number;
  best: number;
  before: number;
  end: number;
}

/** More than any route costs. */
const NEVER = 1 << 29;

/** Queues one step from a cell; a start is a negative state. This is the hot loop, so it reads arrays unchecked. */
function advance(grid: Grid, search: Search, before: number, from: number, heading: number, spent: number): void {
  const cell = from + (grid.strides[heading] as number);
  const { edge } = search;
  if (edge.zones[grid.zone[cell] as number] === 0) return;
  const taken = grid.lines[cell] as number;
  const axis = 1 << (heading & 1);
  const corner = grid.cornerSource[cell] as number;
  let total = spent + ROUTE_COST.step + (grid.cellCost[cell] as number);
  if (corner !== 0 && corner !== edge.source && grid.cornerTarget[cell] !== edge.target) total += ROUTE_COST.nearCorner;
  if ((grid.strays[cell] as number) & axis) total += ROUTE_COST.straying;
  if (heading === search.backward) total += ROUTE_COST.rising;
  if (grid.finish[cell] !== 0) {
    const index = (grid.finish[cell] as number) - 1;
    const end = search.ends[index] as Stub;
    const straight = heading === end.heading;
    const whole = total + end.cost + (straight ? 0 : ROUTE_COST.bend);
    const free = end.shared || (taken & (straight ? axis : BOTH_AXES)) === 0;
    if (free && heading !== (end.heading ^ 2) && whole < search.best)
      Object.assign(search, { best: whole, before, end: index });
  }
  const state = 4 * cell + heading;
  if (taken !== 0) total += ROUTE_COST.crossing;
  if (taken & axis || (grid.stamp[state] === search.number && (grid.cost[state] as number) <= total)) return;
  grid.stamp[state] = search.number;
  grid.cost[state] = total;
  grid.previous[state] = before;
  const y = (cell / grid.columns) | 0;
  const estimate =
    total + search.pace * (Math.abs(cell - y * grid.columns - search.goalX) + Math.abs(y - search.goalY));
  if (estimate >= grid.buckets.length || grid.entries + 2 >= grid.queue.length) return;
  if (estimate < search.level) search.level = estimate;
  grid.entries += 2;
  grid.queue[grid.entries] = state;
  grid.queue[grid.entries + 1] = grid.buckets[estimate] as number;
  grid.buckets[estimate] = grid.entries;
  search.waiting++;
}

/** Takes the most promising state off the queue until none is within `slack` of the best way, and counts them. */
function explore(grid: Grid, search: Search, slack: number): number {
  const { buckets, queue, cost, lines } = grid;
  let steps = 0;
  while (search.waiting > 0 && search.level < search.best + slack) {
    const entry = buckets[search.level] as number;
    if (entry === 0) {
      search.level++;
      continue;
    }
    const state = queue[entry] as number;
    buckets[search.level] = queue[entry + 1] as number;
    search.waiting--;
    const spent = cost[state] as number;
    if (spent === SETTLED) continue;
    cost[state] = SETTLED;
    steps++;
    advance(grid, search, state, state >> 2, state & 3, spent);
    if (lines[state >> 2] !== 0) continue;
    advance(grid, search, state, state >> 2, (state + 1) & 3, spent + ROUTE_COST.bend);
    advance(grid, search, state, state >> 2, (state + 3) & 3, spent + ROUTE_COST.bend);
  }
  return steps;
}

/** The cheapest run of cells from one of `starts` to one of `ends`, if there is any. */
function findPath(grid: Grid, edge: GridEdge, starts: Stub[], ends: Stub[], effort: Effort): number[] {
  if (ends.length === 0) return [];
  const origin = centreOf(edge.from);
  const away = (end: Stub): number => span(pointOf(grid, cellOf(end)), origin) / GRID;
  const aim = cheapest(ends, (end) => (end.shared ? Number.POSITIVE_INFINITY : end.cost + ROUTE_COST.step * away(end)));
  const { x, y } = pointOf(grid, cellOf(aim));
  const goal = { goalX: x / GRID, goalY: y / GRID, backward: flowAt(edge.to, edge) ^ 2 };
  const start = { number: ++grid.searches, level: NEVER, waiting: 0, best: NEVER, before: 0, end: -1 };
  const search: Search = { edge, ends, ...goal, ...start, pace: away(aim) < SHORT_ARROW ? PACE.exact : grid.pace };
  grid.buckets.fill(0);
  grid.entries = 0;
  for (const [index, end] of ends.entries()) grid.finish[cellOf(end)] = index + 1;
  for (const [index, start] of starts.entries())
    advance(grid, search, -1 - index, cellOf(start), start.heading, start.cost);
  // Joining a line is cheaper than the estimate assumes, so the search looks a little past its first answer.
  const steps = explore(grid, search, ends.some((end) => end.shared) ? 3 * ROUTE_COST.bend : 0);
  effort.steps -= steps;
  effort.spare -= steps;
  for (const end of ends) grid.finish[cellOf(end)] = 0;
  const end = ends[search.end];
  if (!end || effort.steps <= 0) return [];

  const middle: number[] = [];
  let state = search.before;
  for (; state >= 0; state = must(grid.previous[state])) middle.push(state >> 2);
  const { path, index } = must(starts[-1 - state]);
  return [...path.slice(0, index + 1), ...middle.reverse(), ...end.path.slice(end.index)];
}

/** Marks a path's cells as taken. */
function claim(grid: Grid, edge: GridEdge, path: number[]): void {
  const { columns, strides, lines, cellCost, source, target } = grid;
  for (let index = 1; index < path.length - 1; index++) {
    const cell = must(path[index]);
    const arrival = headingOf(grid, must(path[index - 1]), cell);
    const departure = headingOf(grid, cell, must(path[index + 1]));
    if (source[cell] !== 0 && arrival === departure && (must(lines[cell]) & axisOf(arrival)) === 0)
      grid.crossings.add(cell);
    for (let row = -2; arrival !== departure && row <= 2; row++) {
      grid.cornerSource.fill(edge.source, cell + row * columns - 2, cell + row * columns + 3);
      grid.cornerTarget.fill(edge.target, cell + row * columns - 2, cell + row * columns + 3);
    }
    lines[cell] = must(lines[cell]) | axisOf(arrival) | axisOf(departure);
    source[cell] = source[cell] === 0 || source[cell] === edge.source ? edge.source : MIXED;
    target[cell] = target[cell] === 0 || target[cell] === edge.target ? edge.target : MIXED;
    const aside = must(strides[(departure + 1) & 3]);
    for (const near of [cell - aside, cell + aside])
      cellCost[near] = Math.max(must(cellCost[near]), ROUTE_COST.crowding);
    // Nothing may cross the arrowhead or graze it.
    if (index === path.length - 2 && edge.to.kind !== "junction")
      for (const near of [cell - aside, cell, cell + aside]) lines[near] = BOTH_AXES;
  }
}

/** An arrow looks for a line to share among this many of its siblings, which keeps a large fan linear. */
const SIBLINGS_TRIED = 6;

function pointOf(grid: Grid, cell: number): Point {
  return { x: (cell % grid.columns) * GRID, y: Math.floor(cell / grid.columns) * GRID };
}

function span(a: Point, b: Point): number {
  return Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
}

function centreOf({ x, y, width, height }: Rect): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

/** The paths whose cell at index `end` is nearest to a box. */
function nearest(grid: Grid, paths: number[][], end: number, box: Box): number[][] {
  const centre = centreOf(box);
  const away = new Map(paths.map((path) => [path, span(pointOf(grid, must(path.at(end))), centre)]));
  return paths.toSorted((a, b) => must(away.get(a)) - must(away.get(b))).slice(0, SIBLINGS_TRIED);
}

/** The search for one arrow. It stays inside the innermost frame that holds both its ends. */
function gridEdgeOf({ from, to, member }: Edge<Box>, numberOf: Map<Box, number>): GridEdge {
  const bundle = (box: Box): number => 2 * must(numberOf.get(box)) + Number(member);
  const common = from.frames.filter((frame) => to.frames.includes(frame));
  const own = [...from.frames.slice(common.length), ...to.frames.slice(common.length), common.at(-1)];
  const zones = new Uint8Array(numberOf.size + FIRST_BOX);
  for (const frame of own) zones[frame ? must(numberOf.get(frame)) : OUTSIDE] = 1;
  return { from, to, member, source: bundle(from), target: bundle(to), zones };
}

/** Routes `edges` in turn, on a grid that holds only the `kept` paths. It gives nothing if one finds no way. */
function routeOn(grid: Grid, kept: Map<GridEdge, number[]>, edges: GridEdge[], effort: Effort): Route[] | undefined {
  grid.cellCost.set(grid.bare.cellCost);
  grid.lines.set(grid.bare.lines);
  for (const layer of [grid.source, grid.target, grid.cornerSource]) layer.fill(0);
  grid.crossings.clear();
  const [leaving, arriving] = [new Map<number, number[][]>(), new Map<number, number[][]>()];
  for (const edge of [...kept.keys(), ...edges]) {
    const [out, into] = [remember(leaving, edge.source, () => []), remember(arriving, edge.target, () => [])];
    const path = remember(kept, edge, () => {
      const starts = beginnings(grid, edge, nearest(grid, out, -1, edge.to));
      return findPath(grid, edge, starts, endings(grid, edge, nearest(grid, into, 0, edge.from)), effort);
    });
    if (path.length === 0) return undefined;
    claim(grid, edge, path);
    out.push(path);
    into.push(path);
  }
  return [...kept].map(([edge, path]) => routeOf(grid, edge, path, must(arriving.get(edge.target))));
}

function routeOf(grid: Grid, { from, to, member }: GridEdge, path: number[], siblings: number[][]): Route {
  const earlier = siblings.slice(0, siblings.indexOf(path)).slice(-4 * SIBLINGS_TRIED);
  const shared = most(earlier.map((other) => path.findIndex((_, back) => path.at(-1 - back) !== other.at(-1 - back))));
  const join = shared > 4 ? pointOf(grid, must(path.at(1 - shared))) : undefined;
  const line: Route = { from, to, member, points: [], underpasses: [], join, detour: 0 };
  let [strays, headings] = [0, 0];
  for (let index = 0; index < path.length; index++) {
    const [before, cell, after] = [path[index - 1] ?? -1, path[index] as number, path[index + 1] ?? -1];
    if (before + after !== 2 * cell) line.points.push(pointOf(grid, cell));
    if (Math.abs(after - before) === 2 && grid.crossings.has(cell)) line.underpasses.push(pointOf(grid, cell));
    if (index === 0) continue;
    const heading = headingOf(grid, before, cell);
    headings |= 1 << heading;
    if ((grid.strays[cell] as number) & axisOf(heading)) strays++;
  }
  const doublesBack = (headings >> DOWN) & (headings >> (DOWN ^ 2)) & 1;
  // An arrow that runs four steps along a border is seen to hug it.
  line.detour = doublesBack + (strays >= 4 ? 0.7 : 0);
  return line;
}

function crossingsIn(lines: Route[]): number {
  return new Set(lines.flatMap((line) => line.underpasses.map(({ x, y }) => `${x},${y}`))).size;
}

/** What a reader edges over in routed arrows, in crossings. */
function routedCost(lines: Route[]): number {
  return crossingsIn(lines) + sum(lines.map(({ detour, points }) => detour + 0.05 * (points.length - 2)));
}

/**
 * Routes every arrow, the shortest first. Then, while there is effort to spare, it takes up an arrow and those that it
 * crosses, and lays them in the other order. It gives nothing if an arrow finds no way.
 */
function routeAll(sheet: Sheet, boxes: Box[], given: Edge<Box>[], effort: Effort): Route[] | undefined {
  const grid = gridOf(sheet, boxes);
  const numberOf = new Map(boxes.map((box, index) => [box, FIRST_BOX + index]));
  const reach = ({ from, to }: Edge<Box>): number =>
    Math.abs(from.x + from.width / 2 - to.x - to.width / 2) + Math.abs(from.y + from.height - to.y);
  const edges = given.toSorted(by(reach)).map((edge) => gridEdgeOf(edge, numberOf));
  let paths = new Map<GridEdge, number[]>();
  let lines = routeOn(grid, paths, edges, effort);
  let crossings = new Set(grid.crossings);
  for (const edge of edges.toReversed()) {
    if (!lines || effort.spare <= 0) break;
    const crossed = new Set(paths.get(edge)?.filter((cell) => crossings.has(cell)));
    if (crossed.size === 0) continue;
    // Laying the other arrows again takes about as long as this many search steps.
    effort.spare -= 4_000;
    const others = edges.filter((other) => other !== edge && paths.get(other)?.some((cell) => crossed.has(cell)));
    const kept = new Map([...paths].filter(([other]) => other !== edge && !others.includes(other)));
    const retried = routeOn(grid, kept, [edge, ...others], effort);
    if (retried && routedCost(retried) < routedCost(lines))
      [paths, lines, crossings] = [kept, retried, new Set(grid.crossings)];
  }
  return lines;
}

// ────────────────────────────────────────── Choose a layout ──────────────────────────────────────────

/** The space that a chat gives an image. */
const CHAT: Size = { width: 800, height: 1_000 };
/** Chat text sizes: under the first, done work folds away; under the second, the plan needs `--split`. */
const COMFORTABLE_PX = 12;
const LEGIBLE_PX = 11;
/** How many cards are sure to be comfortable; can be legible with usual titles; and can be with the shortest. */
const COMFORTABLE_CARDS = 25;
const CHAT_CARDS = 45;
const MOST_LEGIBLE_CARDS = 150;
/** Up to this many done nodes are always drawn. */
const FEW_DONE = 3;
/** Even with room to spare, frames nest only so deep, since each takes width from its cards. */
const RELAXED: Compaction = { rows: false, tight: false, pairwise: false, nesting: 4 };
const LISTED: Compaction = { ...RELAXED, rows: true, nesting: 6 };
const TIGHT: Compaction = { ...RELAXED, tight: true };
const PAIRWISE: Compaction = { ...TIGHT, pairwise: true };
/** Chat surfaces refuse larger images. */
const IMAGE_LIMIT = { side: 8_000, bytes: 5_000_000 };
const DEVICE_SCALE = 2;
/** A huge picture is drawn smaller to fit those limits, down to where zooming in still shows 11 px text. */
const LEAST_ZOOM = 0.4;
/** Either is several seconds of routing. */
const MOST_ARROWS = 1_500;
const MOST_SEARCH_STEPS = 60_000_000;

/** One finished image. */
export interface Drawing extends Size {
  boxes: Box[];
  lines: Route[];
  legend: Legend;
  type: Typography;
}

/** The title's font size once an image of this size is shrunk to fit a chat. */
export function chatTextSize({ width, height }: Size): number {
  return FONT.title * Math.min(1, CHAT.width / width, CHAT.height / height);
}

/** Everything that laying a plan out needs. */
interface Context {
  graph: Graph;
  /** The plan, or the plan rolled up. */
  network: Network;
  type: Typography;
  graphviz: Graphviz;
  effort: Effort;
  remoteness: Remoteness;
  /** The tasks that are not folded away. */
  visible: Set<Task>;
  labels: Map<string, Label>;
}

/** A scene arranged in one style. */
interface Candidate extends Sheet {
  scene: Scene;
  legend: Legend;
  arranger: Arranger;
  block: Block;
  cost: number;
}

function tooDense(why: string): Failure {
  const mend = "Use --fit or --split if you have not; otherwise render one track or umbrella of the plan at a time.";
  return new Failure(EXIT.badPlan, `This plan is too big or too dense to draw: ${why}. ${mend}`);
}

function candidateOf(scene: Scene, legend: Legend, arranger: Arranger, widths: Widths): Candidate {
  const block = packBlock(scene.tracks, arranger.style.room, arranger);
  const margins = 2 * (MARGIN + GRID * arranger.style.slack);
  const width = Math.max(block.width + margins, LEAST_WIDTH);
  const { top, bottom } = legendSize(legend, width, widths);
  const cost = block.cost + COST.memberArrow * scene.edges.filter((edge) => edge.member).length;
  return { scene, legend, arranger, block, cost, width, top, bottom, height: top + block.height + margins + bottom };
}

/** Card widths that give four, three and two columns in a chat; a wider one for tight styles; and a big plan's. */
const [CARD_WIDTHS, TIGHT_WIDTH, OVERVIEW_WIDTH] = [[165, 215, 300], 420, 190];

/** Row widths that give one column in a chat, and two. */
const ROW_WIDTHS = [860, 380];

/** The width that cards may fill for text of this size in a chat. */
function roomAt(textPx: number): number {
  return snapDown((CHAT.width * FONT.title) / textPx) - 2 * MARGIN;
}

/** The styles worth trying for this many cards. With `onlyPx`, which tight ones need, all have one width. */
function stylesFor(cards: number, { tight, rows }: Compaction, onlyPx: number): Style[] {
  const combine = (rooms: number[], widths: number[], variations: Partial<Style>[]): Style[] => {
    const plain = { spread: 2, roomy: false, across: 0, tight, slack: 0 } as const;
    const all = (rows ? ROW_WIDTHS : [0]).flatMap((rows) => variations.map((each) => ({ ...plain, rows, ...each })));
    return rooms.flatMap((room) => widths.flatMap((card) => all.map((each) => ({ ...each, room, card }))));
  };
  const even = [{ spread: 0.6 }, { spread: 4 }, { across: MOST_ABREAST, spread: 8 }, { across: 2 }];
  if (rows && cards <= MOST_LEGIBLE_CARDS)
    return combine((onlyPx ? [onlyPx] : [14, 12]).map(roomAt), CARD_WIDTHS, even);
  if (cards > CHAT_CARDS) {
    // The width of a picture shaped like a chat, if a card with its share of gaps and frames covers this area.
    const roomFor = (area: number): number => snapDown(Math.sqrt((cards * area * CHAT.width) / CHAT.height));
    const rooms = [...[22_000, 28_000, 36_000].map(roomFor), ...(cards <= MOST_LEGIBLE_CARDS ? [roomAt(12)] : [])];
    return combine(rooms, [OVERVIEW_WIDTH], [{ spread: tight ? 8 : 0.6 }, {}, { across: MOST_ABREAST }]);
  }
  if (!tight)
    return combine([14, 13, 12, 11, ...(cards > COMFORTABLE_CARDS ? [9.5] : [])].map(roomAt), CARD_WIDTHS, even);
  const roomy = [0.25, 2].map((spread) => ({ roomy: true, spread }));
  return combine([roomAt(onlyPx)], [...CARD_WIDTHS, TIGHT_WIDTH], [...even, ...roomy, { spread: 0.25 }]);
}

/** A card whose id needs more than this sticks out of its column, rather than widening every other. */
const WIDEST_EVEN_COLUMN = 36 * GRID;

/** Arranges the `page` tasks in every style, lazily; or only in those that take all the width that `onlyPx` allows. */
function* candidatesOf(context: Context, page: Set<Task>, compaction: Compaction, onlyPx = 0): Generator<Candidate> {
  const { type } = context;
  const scene = sceneOf(context, page, compaction);
  const known = new Map<End, Label>();
  const labelOf = (task: End, caption = false): Label =>
    remember(known, task, () => {
      const key = JSON.stringify([task.id, caption, idsOf(scene.elsewhere.get(task) ?? []), scene.remarks.get(task)]);
      const make = (): Label => measureLabel(task, caption, scene, type);
      return task.roll ? make() : remember(context.labels, key, make);
    });
  const cards = [...page].filter((task) => task.state !== "close" || page.size === 1);
  const widest = most([2 * GRID, ...cards.map((task) => labelOf(task).natural)]);
  const narrowest = most(cards.map((task) => labelOf(task).least).filter((least) => least <= WIDEST_EVEN_COLUMN));
  const legend = legendOf(context, scene, page);
  const arranger = { labelOf, remoteness: context.remoteness, narrowest, widest, schedules: new Map() };
  const [merit, prunes] = [scorerOf(context, page), !compaction.tight && page.size <= CHAT_CARDS];
  let best = { merit: Number.NEGATIVE_INFINITY, cost: 0 };
  for (const style of stylesFor(page.size, compaction, onlyPx)) {
    // Styles come narrowest first. A wider one may not be worth its smaller text, even if it halved the cost.
    const filled = { width: style.room + 2 * MARGIN, height: CHAT.height };
    if (prunes && filled.width > CHAT.width && best.merit > merit(filled, best.cost / 2)) return;
    const candidate = candidateOf(scene, legend, { ...arranger, style }, type.widths);
    const own = { merit: merit(candidate, candidate.cost), cost: candidate.cost };
    if (own.merit > best.merit) best = own;
    yield candidate;
  }
}

type Scorer = (size: Size, cost: number) => number;
type Test = (size: Size) => boolean;

/** More than any layout's cost comes to. */
const DECISIVE = 100;

function doneCount(tasks: Iterable<Task>): number {
  return [...tasks].filter((task) => task.state === "done").length;
}

/**
 * Scores pictures of `page` by how well they read, in px of chat text size. Reaching a legibility bar outweighs
 * any cost, unless done work could fold away instead, or this is one page of several, which is legible already.
 */
function scorerOf({ visible }: Context, page: Set<Task>): Scorer {
  const bar = doneCount(page) > FEW_DONE || page.size < visible.size ? 0 : DECISIVE;
  // Costs add up with the number of cards while text shrinks with it, so they are weighed as on a chat-size plan.
  const weight = Math.min(1, (30 / page.size) ** 1.5);
  return (size, cost) => {
    const textPx = chatTextSize(size);
    const bars = Number(textPx >= LEGIBLE_PX) + Number(textPx >= COMFORTABLE_PX);
    const area = Math.min(1, (size.width * size.height) / (CHAT.width * CHAT.height));
    return bar * bars + textPx - weight * cost - COST.chatArea * area;
  };
}

/** Whether a segment runs through a box: it then crosses one of its diagonals. */
function runsThrough(segment: Segment, { x, y, width, height }: Rect): boolean {
  const crossesDiagonal = (start: number, end: number): boolean =>
    crosses(segment, { from: { x, y: start }, to: { x: x + width, y: end } });
  return crossesDiagonal(y, y + height) || crossesDiagonal(y + height, y);
}

/** A layout's crossings, detours and arrow length, judged from straight lines: routing each would be too slow. */
function estimatedCost({ edges, boxes }: Layout): number {
  const { segments } = segmentsOf(edges);
  const inTheWay = edges.map(({ from, to }, index) => {
    const others = boxes.filter((box) => box.face && ![box, ...box.frames].some((own) => own === from || own === to));
    return others.filter((box) => runsThrough(must(segments[index]), box)).length;
  });
  return segmentCost(new Set(segments), segments) + SEGMENT_COST.cardInTheWay * sum(inTheWay);
}

function fitsAnImage({ width, height }: Size): boolean {
  return Math.max(width, height) * DEVICE_SCALE * LEAST_ZOOM <= IMAGE_LIMIT.side;
}

/** Routes a layout, spreading it out by up to eight lanes until its arrows fit. */
function route(context: Context, { candidate, boxes, edges }: Layout): Drawing | undefined {
  const { width, height, scene, legend, arranger } = candidate;
  const lines = routeAll(candidate, boxes, edges, context.effort);
  if (lines) return { width, height, boxes, lines, legend, type: context.type };
  if (context.effort.steps <= 0) throw tooDense(`it has ${edges.length} arrows to route on one image`);

  const slack = Math.max(1, 2 * arranger.style.slack);
  const looser = candidateOf(scene, legend, { ...arranger, style: { ...arranger.style, slack } }, context.type.widths);
  return slack <= 8 && fitsAnImage(looser) ? route(context, place(looser, context.graphviz)) : undefined;
}

/** The candidates that differ, best first. */
function ranked(context: Context, page: Set<Task>, all: Candidate[]): Candidate[] {
  const merit = scorerOf(context, page);
  return groupsInOrder(all, (candidate) => -merit(candidate, candidate.cost)).map((alike) => must(alike[0]));
}

/** About 20 ms, for a chat's worth of cards. Crossings, and so this, grow with the square of that. */
const SPARE_STEPS = 80_000;
/** A plan of more cards has so many pages that there is no time to tidy them. */
const MOST_TIDIED_CARDS = 400;

/** Routes a layout, and untangles it first or afterwards if its arrows cross or wander. */
function tidyDrawing(context: Context, first: Layout, acceptable: Test, merit: Scorer): Drawing | undefined {
  const { candidate, slots, edges, boxes } = first;
  const hurried = context.visible.size > MOST_TIDIED_CARDS;
  context.effort.spare = hurried ? 0 : SPARE_STEPS * Math.max(1, boxes.length / CHAT_CARDS) ** 2;
  const isClean = ({ lines }: Drawing): boolean => lines.every((line) => !line.underpasses[0] && !line.detour);
  // Where even straight lines cross, routing the first layout is a waste.
  const { segments } = segmentsOf(edges);
  const isTangled = !hurried && segments.some((one) => segments.some((other) => crosses(one, other)));
  const direct = isTangled ? undefined : route(context, first);
  const isStraight = direct && isClean(direct) && direct.lines.every(({ points }) => points.length <= 4);
  if (hurried || isStraight) return direct && acceptable(direct) ? direct : undefined;

  // A change of ranks can cost a line of height, alters uneven cards' widths, and wastes a huge picture's few moves.
  const isTall = !acceptable({ ...candidate, height: candidate.height + FONT.line });
  const keepRanks = isTall || candidate.arranger.style.roomy || boxes.length > MOST_LEGIBLE_CARDS;
  const arranger = { ...candidate.arranger, orderings: untangle(slots, edges, keepRanks) };
  const untangled = candidateOf(candidate.scene, candidate.legend, arranger, context.type.widths);
  const layouts =
    acceptable(untangled) && fitsAnImage(untangled) ? [first, place(untangled, context.graphviz)] : [first];
  const cost = (size: Size, crossings: number): number => COST.crossing * crossings - merit(size, 0);
  const drawings: { drawing: Drawing; cost: number }[] = [];
  for (const layout of layouts.sort(by((each) => cost(each.candidate, estimatedCost(each))))) {
    const drawing = (layout === first && direct) || route(context, layout);
    if (!drawing || !acceptable(drawing)) continue;
    drawings.push({ drawing, cost: cost(drawing, routedCost(drawing.lines) + estimatedCost(layout) / 3) });
    if (isClean(drawing) || context.effort.spare <= 0) break;
  }
  return drawings.sort(by(({ cost }) => cost))[0]?.drawing;
}

/** How many candidates are placed, to pick from. */
const FINALISTS = 3;

/** The best drawing of `page` from the best few of `all`, among those that are `acceptable`. */
function bestDrawing(context: Context, page: Set<Task>, all: Candidate[], acceptable: Test): Drawing | undefined {
  const merit = scorerOf(context, page);
  const finalists: { layout: Layout; score: number }[] = [];
  // In a picture too big to be legible the styles differ little in size, and much in their crossings.
  const count = page.size > MOST_TIDIED_CARDS ? 1 : FINALISTS * (page.size > MOST_LEGIBLE_CARDS ? 3 : 1);
  for (const candidate of all.filter(fitsAnImage).slice(0, count)) {
    // Arrows only add cost, so a candidate that is already behind cannot win.
    const promise = merit(candidate, candidate.cost);
    if (finalists.some(({ score }) => score >= promise)) break;
    const layout = place(candidate, context.graphviz);
    const estimate = page.size > MOST_TIDIED_CARDS ? 0 : estimatedCost(layout);
    finalists.push({ layout, score: merit(candidate, candidate.cost + COST.estimate * estimate) });
  }
  for (const { layout } of finalists.sort((a, b) => b.score - a.score)) {
    if (!acceptable(layout.candidate)) break;
    const drawing = tidyDrawing(context, layout, acceptable, merit);
    if (drawing) return drawing;
  }
  return undefined;
}

/** Whether so little is left that it is sure to reach a comfortable size. */
function isSmall(page: Set<Task>): boolean {
  return [...page].filter((task) => !task.done && task.state !== "close").length <= COMFORTABLE_CARDS;
}

/** The compactions that lose nothing but room. Done work is not worth one. */
function mildCompactions(page: Set<Task>): Compaction[] {
  if (doneCount(page) > FEW_DONE && page.size <= MOST_LEGIBLE_CARDS) return [RELAXED];
  return [RELAXED, LISTED, TIGHT, ...(isSmall(page) ? [PAIRWISE] : [])];
}

/** The text size at which squeezing stops. The more work is left, the less size is worth the loss of clarity. */
function textToSettleFor(page: Set<Task>): number {
  if (isSmall(page)) return COMFORTABLE_PX;
  // For a big plan, about half of what a bare grid of its cards would give.
  return page.size <= CHAT_CARDS ? LEGIBLE_PX : 48 / Math.sqrt(page.size);
}

/** A candidate with more cost than this is hard to follow, however large its text. */
const MOST_COST = 3;

/** Adds the candidates of each compaction in turn, until one is large enough. After the last, `leastPx` will do. */
function drawCompacted(context: Context, compactions: Compaction[], leastPx: number): Drawing | undefined {
  const page = context.visible;
  const enoughPx = Math.max(leastPx, textToSettleFor(page));
  let candidates: Candidate[] = [];
  for (const compaction of compactions) {
    // A plan that is legible already is tightened only to make it comfortable.
    const aim = candidates.some(isLegible) ? COMFORTABLE_PX : Math.max(enoughPx, LEGIBLE_PX);
    const more = candidatesOf(context, page, compaction, compaction.tight ? aim : 0);
    candidates = ranked(context, page, [...candidates, ...more]);
    const [best, isFinal] = [must(candidates[0]), compaction === compactions.at(-1)];
    const mayImprove = !isComfortable(best) || best.cost > MOST_COST;
    if (mayImprove && !isFinal && (compaction === RELAXED || (compaction.rows && page.size <= CHAT_CARDS))) continue;
    const reaches: Test = (size) => chatTextSize(size) >= (isFinal ? leastPx : enoughPx);
    const drawing = candidates.slice(0, FINALISTS).some(reaches) && bestDrawing(context, page, candidates, reaches);
    if (drawing) return drawing;
  }
  return undefined;
}

/** A drawing of all that is visible with text of `textPx` or more, if there is one that keeps its frames. */
function drawLegibly(context: Context, textPx: number): Drawing | undefined {
  if (context.visible.size > MOST_LEGIBLE_CARDS) return undefined;
  return drawCompacted(context, mildCompactions(context.visible), textPx);
}

/** A drawing of all that is visible, however small its text. It gives up even frames to make that larger. */
function drawAtAnySize(context: Context): Drawing | undefined {
  const mild = mildCompactions(context.visible);
  const harsh = [PAIRWISE, { ...PAIRWISE, sideways: true }, ...[1, 0].map((nesting) => ({ ...PAIRWISE, nesting }))];
  return drawCompacted(context, mild.length > 1 ? [...new Set([...mild, ...harsh])] : mild, 0);
}

// ──────────────────────────────────────────── Split or fit ───────────────────────────────────────────

/** The tasks in an order that keeps each track and each umbrella together, with the goal last. */
function readingOrder(tracks: Track[]): End[] {
  const cards = (track: Track): number => sum(track.parts.map(sizeOf));
  return tracks
    .toSorted((a, b) => cards(b) - cards(a))
    .flatMap((track) => track.parts)
    .flatMap((part) => (part.kind === "frame" ? [part.task, ...readingOrder(part.tracks)] : [part.task]));
}

/** For each position in `sequence`, how many links a page break before it would cut. */
function linksCut(sequence: Task[]): number[] {
  const position = new Map(sequence.map((task, index) => [task, index]));
  const cuts = [...sequence.map(() => 0), 0];
  for (const { from, to } of sequence.flatMap((task) => task.outgoing)) {
    const [a, b] = [must(position.get(from)), position.get(to)];
    // Nearly everything leads to the goal, so its links say nothing about tracks.
    if (b === undefined || to.state === "close") continue;
    for (let index = Math.min(a, b) + 1; index <= Math.max(a, b); index++) cuts[index] = must(cuts[index]) + 1;
  }
  return cuts;
}

/** The largest count up to `limit` that `fits`, searching outward from `guess`. It is at least 1. */
function largestFitting(guess: number, limit: number, fits: (count: number) => boolean): number {
  let [low, high] = [1, limit + 1];
  for (let probe = Math.min(guess, limit), stride = 2; high - low > 1; stride *= 2) {
    const fitted = fits(probe);
    if (fitted) low = probe;
    else high = probe;
    probe += fitted ? stride : -stride;
    if (probe <= low || probe >= high) probe = Math.floor((low + high) / 2);
  }
  return low;
}

const isLegible: Test = (size) => chatTextSize(size) >= LEGIBLE_PX;
const isComfortable: Test = (size) => chatTextSize(size) >= COMFORTABLE_PX;

function drawPage(context: Context, page: Set<Task>, compaction = RELAXED, reads = isLegible): Drawing | undefined {
  const candidates = [...candidatesOf(context, page, compaction).filter(reads)];
  return bestDrawing(context, page, ranked(context, page, candidates), reads);
}

/** Fills legible pages in reading order, and ends each where the fewest links are cut, if that costs no page. */
function paginate(context: Context): Drawing[] {
  const { visible } = context;
  const { tracks } = sceneOf(context, visible, RELAXED);
  const ordered = new Set(readingOrder(tracks).filter((end) => end.id !== undefined));
  const sequence = [...ordered].filter((task) => visible.has(task)).sort(by(({ state }) => [state === "close"]));
  const cuts = linksCut(sequence);
  const pages: Drawing[] = [];
  for (let start = 0, capacity = 26; start < sequence.length; ) {
    const left = sequence.length - start;
    const pageOf = (count: number): Set<Task> => new Set(sequence.slice(start, start + count));
    capacity = largestFitting(capacity, left, (count) => candidatesOf(context, pageOf(count), RELAXED).some(isLegible));
    const pagesLeft = Math.ceil(left / capacity);
    const even = left / pagesLeft;
    // Later pages may hold fewer than this one, so only part of the spare room is spent here.
    const spare = Math.floor(Math.min(0.7 * (pagesLeft * capacity - left), 0.45 * capacity));
    const counts = Array.from({ length: spare + 1 }, (_, less) => capacity - less);
    let count = cheapest(counts, (each) => must(cuts[start + each]) + Math.abs(each - even) / capacity);

    let page = drawPage(context, pageOf(count));
    while (!page) {
      if (count === 1) throw tooDense(`${sequence[start]?.tag} does not fit on a page of its own`);
      count = Math.floor(count * 0.9);
      page = drawPage(context, pageOf(count));
    }
    pages.push(page);
    start += count;
  }
  return pages;
}

/** About how many cards are comfortable in a chat, and the most that can be, even with the shortest titles. */
const FITTING_CARDS = { usual: 36, most: 110 };

/** One comfortable drawing, with as many cards as there is room for. */
function drawRolledUp(whole: Context): Drawing {
  const rolledTo = rollUp(whole.graph);
  const contextFor = (network: Network): Context => ({ ...whole, network, visible: new Set(network.tasks) });
  const fits = (cards: number): boolean => {
    const context = contextFor(rolledTo(cards));
    const isClear = (each: Candidate): boolean => isComfortable(each) && each.cost <= MOST_COST + cards / 20;
    return candidatesOf(context, context.visible, LISTED, COMFORTABLE_PX).some(isClear);
  };
  const limit = Math.min(FITTING_CARDS.most, whole.graph.tasks.length - doneCount(whole.graph.tasks));
  for (let cards = largestFitting(FITTING_CARDS.usual, limit, fits); cards > 0; cards = Math.floor(cards * 0.9)) {
    const context = contextFor(rolledTo(cards));
    const drawing = drawPage(context, context.visible, LISTED, isComfortable);
    if (drawing) return drawing;
  }
  throw tooDense("not even one card of it fits");
}

/** Lays the plan out: one drawing, or under `look.split` as many as it takes to stay legible. */
export function layOut(graph: Graph, look: Look, titles: Titles, widths: Widths, graphviz: Graphviz): Drawing[] {
  const type = { titles, widths, emoji: look.emoji, prefix: graph.prefix };
  const [effort, remoteness] = [{ steps: MOST_SEARCH_STEPS, spare: 0 }, remotenessOf(graph)];
  const tools = { graph, network: graph, type, graphviz, effort, remoteness, labels: new Map() };
  const whole: Context = { ...tools, visible: new Set(graph.tasks) };
  const folded: Context = { ...tools, visible: new Set(graph.tasks.filter((task) => task.state !== "done")) };
  const [done, unfinished] = [doneCount(graph.tasks), graph.waves.flat().length];
  const mayFold = look.done === "auto" && done > FEW_DONE;
  const withDone = mayFold && done <= unfinished && drawLegibly(whole, COMFORTABLE_PX);
  if (withDone && crossingsIn(withDone.lines) === 0) return [withDone];

  const context = mayFold || look.done === "hide" ? folded : whole;
  const textPx = withDone || look.fit ? COMFORTABLE_PX : LEGIBLE_PX;
  const single = withDone || look.fit || look.split ? drawLegibly(context, textPx) : drawAtAnySize(context);
  if (withDone && (!single || crossingsIn(withDone.lines) <= crossingsIn(single.lines))) return [withDone];
  if (single) return [single];
  if (look.fit) return [drawRolledUp(whole)];
  if (look.split) return paginate(context);
  throw tooDense(`it does not fit in one image of ${IMAGE_LIMIT.side.toLocaleString("en")} px a side`);
}

// ───────────────────────────────────────────── Styled DOT ────────────────────────────────────────────

/** Rounded corners show which way an arrow turns where it joins or leaves a shared line. */
const CORNER_RADIUS = 8;
/** The break in an arrow where it passes under another. */
const UNDERPASS = GRID;
const ARROW_SIZE = 0.72;
/** Graphviz's arrowhead is 10 points long at size 1, and its double border is 4 points outside the first. */
const ARROW_LENGTH = 10 * ARROW_SIZE + 1.5;
const DOUBLE_BORDER = 4;
const JUNCTION_DOT = 10;

function toward(from: Point, to: Point, length: number): Point {
  return { x: from.x + Math.sign(to.x - from.x) * length, y: from.y + Math.sign(to.y - from.y) * length };
}

/** Control points for cubic curves along a path, with its corners rounded. */
function rounded(path: Point[]): Point[] {
  const controls = [must(path[0])];
  const straightTo = (point: Point): number => controls.push(must(controls.at(-1)), point, point);
  for (let index = 1; index < path.length - 1; index++) {
    const [before, corner, after] = [must(path[index - 1]), must(path[index]), must(path[index + 1])];
    // Two corners share the leg between them.
    const legs = [
      span(before, corner) / (index === 1 ? 1 : 2),
      span(corner, after) / (index === path.length - 2 ? 1 : 2),
    ];
    const radius = Math.min(CORNER_RADIUS, ...legs);
    straightTo(toward(corner, before, radius));
    const handles = [before, after].map((end) => toward(corner, end, radius * 0.45));
    controls.push(...handles, toward(corner, after, radius));
  }
  straightTo(must(path.at(-1)));
  return controls;
}

/** A line's visible stretches. It breaks at each underpass, so that a crossing never looks like a junction. */
function stretchesOf({ from: tail, to: head, points, underpasses }: Route): Point[][] {
  const stretches = [[tail.kind === "junction" ? centreOf(tail) : must(points[0])]];
  const shortfall = head.kind === "junction" ? -JUNCTION / 2 : ARROW_LENGTH;
  for (const [from, to] of pairs(points)) {
    for (const gap of underpasses.filter((point) => span(from, point) + span(point, to) === span(from, to))) {
      stretches.at(-1)?.push(toward(gap, from, UNDERPASS / 2));
      stretches.push([toward(gap, to, UNDERPASS / 2)]);
    }
    stretches.at(-1)?.push(to === points.at(-1) ? toward(to, from, shortfall) : to);
  }
  return stretches;
}

/** A line as Graphviz's `pos`, whose y axis points up: its stretches, with the arrow's tip at `e`. */
function splineOf(line: Route): string {
  const text = ({ x, y }: Point): string => `${x},${-y}`;
  const curves = stretchesOf(line).map((stretch) => rounded(stretch).map(text).join(" "));
  const last = `${line.to.kind === "junction" ? "" : `e,${text(must(line.points.at(-1)))} `}${curves.pop()}`;
  return [...curves, last].join(";");
}

function boxAttributes(box: Box): string {
  if (box.kind === "junction")
    return `shape=circle style=filled penwidth=0 color="${CHROME[box.task.done ? "met" : "order"]}"`;
  if (!box.face || box.face.caption || box.task.id === undefined) {
    const fill = box.face ? CHROME.captionFill : CHROME.frameFills[box.frames.length % CHROME.frameFills.length];
    return `style="rounded,filled" fillcolor="${fill}" color="${CHROME.frameBorder}"`;
  }
  const { fill, border, pen, line } = paintOf(box.task);
  const style = `style="rounded,filled${line === "dashed" ? ",dashed" : ""}"`;
  return `${style} fillcolor="${fill}" color="${border}" penwidth=${box.face.row ? Math.min(pen, 1.2) : pen}${line === "double" ? " peripheries=2" : ""}`;
}

/** The drawing's shapes as DOT with fixed positions. It holds none of the plan's text, which the page adds. */
export function styledDot({ boxes, lines }: Drawing): string {
  // Graphviz draws arrows in the order of their tails, and a shared line should show the unfinished one.
  const layer = (box: Box): number => (box.kind === "frame" ? 0 : 2 - Number(box.task.done));
  const layered = boxes.toSorted((a, b) => layer(a) - layer(b));
  const nameOf = new Map(layered.map((box, index) => [box.face ? box.task : box, `n${index}`]));
  const name = (box: Box): string => must(nameOf.get(box) ?? nameOf.get(box.task));
  const nodes = layered.flatMap((box) => {
    const inset = box.face?.inset ? 2 * DOUBLE_BORDER : box.kind === "junction" ? JUNCTION - JUNCTION_DOT : 0;
    const shape = (id: string, { x, y, width, height }: Rect): string => {
      const size = `width=${(width - inset) / POINTS_PER_INCH} height=${(height - inset) / POINTS_PER_INCH}`;
      return `${id} [pos="${x + width / 2},${-y - height / 2}" ${size} ${boxAttributes(box)}]`;
    };
    if (!box.face || box.face.row || !box.task.roll) return [shape(name(box), box)];
    const under = { x: box.x + STACK, y: box.y + STACK, width: box.width - 2 * STACK, height: box.height - STACK };
    return [shape(`${name(box)}under`, under), shape(name(box), { ...box, height: box.height - STACK })];
  });
  const edges = lines.map((line) => {
    const [{ from, to, member }, kind] = [line, kindOf(line)];
    const look = `color="${CHROME[kind]}" penwidth=${kind === "member" ? 1.1 : 1.4} arrowhead=${member ? "empty" : "normal"}`;
    return `${nameOf.get(from.task) ?? name(from)} -> ${name(to)} [pos="${splineOf(line)}" ${look}]`;
  });
  const graph = "graph [notranslate=true splines=line outputorder=nodesfirst bgcolor=transparent]";
  const defaults = `node [shape=box fixedsize=true label=""] edge [arrowsize=${ARROW_SIZE}]`;
  return ["digraph plan {", graph, defaults, ...nodes, ...edges, "}"].join("\n");
}

// ──────────────────────────────────────────────── Page ───────────────────────────────────────────────

/** A line of text in one direction, on the baseline `y`. It starts at `x`: its right end if it is `rtl`. */
export interface Text extends Point {
  text: string;
  size: number;
  colour: string;
  rtl: boolean;
}

/** One image, as both engines are given it: all its shapes as SVG that holds none of the plan's text, and that text. */
export interface Page extends Size {
  art: string;
  texts: Text[];
  /** The same as markup, for a browser. */
  html: string;
  /** The tasks that have a card on it, and what each rolled-up card holds. */
  ids: string[];
  rolled: Brief["rolled_up"];
}

/** SVG, or text. */
type Mark = string | Text;

const RIGHT_TO_LEFT = /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u;
/** From the top of a line. */
const BASELINE = 14;
const ICON_TOP = (FONT.line - FONT.title) / 2;

/** A line of text whose top is at `y`, with its emoji as pictures. */
function lineMarks(line: Text, widths: Widths): Mark[] {
  const { size, rtl } = line;
  let { x } = line;
  return runsOf(line.text).flatMap((text): Mark[] => {
    const [start, length] = [x, (widthOf(text, widths) * size) / FONT.title];
    x += rtl ? -length : length;
    const svg = graphemes(text).length === 1 && emojiSvg(text);
    if (svg) return [iconArt(svg, (start + x - size) / 2, line.y + BASELINE + 2 - size, size)];
    return text ? [{ ...line, text, x: start, y: line.y + BASELINE }] : [];
  });
}

function smallMarks(text: string, { x, y }: Point, colour: string, widths: Widths): Mark[] {
  return lineMarks({ text, x, y, size: FONT.small, colour, rtl: false }, widths);
}

/** A state's emoji, and amber, are for tasks alone, so that the header's counts are what the reader sees. */
function paintOf({ done, standing, tally, role }: Task): Paint {
  if (!tally || done || standing || role === "close") return ROLE_PAINT[role];
  return { ...ROLE_PAINT[role === "in_progress" ? "under_way" : role], emoji: folderEmoji };
}

function cardMarks(box: Box, face: Face, { widths, emoji, prefix }: Typography, pageOf: PageOf): Mark[] {
  const task = face.caption || box.task.id === undefined ? undefined : box.task;
  const { accent, ink } = task ? paintOf(task) : { accent: CHROME.caption, ink: CHROME.caption };
  const notes = noteLines(face.row ? [] : face.elsewhere, prefix, pageOf).map((text) => ({
    text,
    colour: CHROME.note,
  }));
  const remarks = [...face.remarks, ...notes];
  const iconWidth = emoji && !face.caption ? ICON_WIDTH : 0;
  const indent = iconWidth + (face.tag ? smallWidth(face.tag, widths) + TAG_SPACE : 0);
  const asideWidth = face.aside ? TAG_SPACE + smallWidth(face.aside, widths) : 0;
  // The goal's one line is centred.
  const centred = face.inset > 0 && face.lines.length + remarks.length === 1;
  const used = indent + (face.lines[0] ? widthOf(face.lines[0], widths) : -TAG_SPACE) + asideWidth;
  const side = centred ? (box.width - used) / 2 : PADDING.x + face.inset;
  const [left, right] = [box.x + side, box.x + box.width - side];
  const rowY = (row: number): number => box.y + (face.row ? 1 : PADDING.y) + face.inset + row * FONT.line;
  const rtl = box.task.id !== undefined && RIGHT_TO_LEFT.test(box.task.label);
  const bar = task?.roll && hasBar(task) && !face.row ? task.roll.counts : undefined;
  const asideColour = face.row && (task?.hold || task?.overdue) ? CHROME.note : CHROME.caption;
  const below = (row: number): Point => ({ x: left, y: rowY(face.lines.length + row) + (bar ? BAR_ROW : 0) });
  return [
    ...(emoji && task ? [iconArt(paintOf(task).emoji, left, rowY(0) + ICON_TOP)] : []),
    ...smallMarks(face.tag, { x: left + iconWidth, y: rowY(0) }, accent, widths),
    ...face.lines.flatMap((text, row) => {
      const x = rtl ? right - (row === 0 ? asideWidth : 0) : left + (row === 0 ? indent : 0);
      return lineMarks({ text, x, y: rowY(row), size: FONT.title, colour: ink, rtl }, widths);
    }),
    ...smallMarks(face.aside, { x: right - asideWidth + TAG_SPACE, y: rowY(0) }, asideColour, widths),
    ...(bar ? [barArt(bar, { x: left, y: rowY(face.lines.length) + 4, width: right - left, height: 5 })] : []),
    ...remarks.flatMap(({ text, colour }, row) => smallMarks(text, below(row), colour, widths)),
  ];
}

function legendMarks(graph: Graph, { legend, width, height, lines, type }: Drawing, pageNumber: string): Mark[] {
  const { title, bottom } = legendSize(legend, width, type.widths);
  const entryMarks = (entries: Entry[], top: number): Mark[] =>
    flowEntries(entries, width, type.widths).flatMap(({ art, lead, text, large, x, y }) => {
      const look = large ? { size: FONT.title, colour: CHROME.title } : { size: FONT.small, colour: CHROME.caption };
      const line = { ...look, text: text === PAGE_NUMBER ? pageNumber : text, x: x + lead, y: top + y, rtl: false };
      return [`<g transform="translate(${x} ${top + y + ICON_TOP + 0.5})">${art}</g>`, ...lineMarks(line, type.widths)];
    });
  const joins = lines.some(({ join, to }) => join || to.kind === "junction");
  const unused = [!joins && JOIN_ENTRY, crossingsIn(lines) === 0 && CROSSING_ENTRY];
  const key = legend.key.filter((entry) => !unused.includes(entry));
  const rtl = RIGHT_TO_LEFT.test(legend.title);
  const heading = { x: rtl ? width - MARGIN : MARGIN, size: FONT.title, colour: CHROME.title, rtl };
  return [
    ...title.flatMap((text, row) => lineMarks({ ...heading, text, y: 2 * GRID + row * FONT.line }, type.widths)),
    barArt(graph.tasks, { x: MARGIN, y: barTop(title), width: width - 2 * MARGIN, height: GRID }, graph.plan.omitted),
    ...entryMarks(legend.counts, barTop(title) + GRID + 5),
    ...entryMarks(key, height - bottom - GRID - 2),
  ];
}

function textMarkup({ text, x, y, size, colour, rtl }: Text): string {
  const direction = rtl ? ' direction="rtl"' : "";
  return `<text x="${x}" y="${y}" font-size="${size}" fill="${colour}"${direction}>${Bun.escapeHTML(text)}</text>`;
}

/** Turns drawings into pages: Graphviz draws the shapes, and the icons and the text are laid over them. */
export function pagesOf(graph: Graph, drawings: Drawing[], emoji: boolean, graphviz: Graphviz): Page[] {
  const tasksOn = ({ boxes }: Drawing): Task[] =>
    boxes.flatMap(({ face, task }) => (face && !face.caption && task.id !== undefined ? task : []));
  const numbers = new Map(drawings.flatMap((drawing, index) => tasksOn(drawing).map((task) => [task, index + 1])));
  return drawings.map((drawing, index) => {
    const pageOf: PageOf = (task) => (numbers.get(task) === index + 1 ? undefined : numbers.get(task));
    const { width, height, boxes, type } = drawing;
    const marks = [
      ...legendMarks(graph, drawing, `page ${index + 1} of ${drawings.length}`),
      ...drawing.lines.flatMap((line) => (line.join ? dotArt(line.join, CHROME[kindOf(line)]) : [])),
      ...boxes.flatMap((box) => (box.face ? cardMarks(box, box.face, { ...type, emoji }, pageOf) : [])),
    ];
    // Graphviz's outer group moves the drawing to its own origin, and the shapes have their places already.
    const svg = graphviz.layout(styledDot(drawing), "svg", "nop2");
    const shapes = svg.slice(svg.indexOf(">", svg.indexOf("<g ")) + 1, svg.lastIndexOf("</g>"));
    const art = shapes + marks.filter((mark) => typeof mark === "string").join("");
    const texts = marks.filter((mark) => typeof mark !== "string");
    const html = `<svg width="${width}" height="${height}">${art}${texts.map(textMarkup).join("")}</svg>`;
    const rolled = tasksOn(drawing).flatMap(({ id, tag, roll }) => {
      const holds = idsOf(roll?.holds ?? []).filter((held) => !roll?.umbrella || held !== id);
      return roll ? [{ card: tag, umbrella: roll.umbrella ? id : undefined, holds }] : [];
    });
    const ids = idsOf(tasksOn(drawing).filter(({ roll }) => !roll || roll.umbrella));
    return { art, texts, html, width, height, ids, rolled };
  });
}

// ────────────────────────────────────────────── Engines ──────────────────────────────────────────────

/** What turns a page into pixels. It knows nothing of plans. */
export interface Engine {
  name: "chromium" | "builtin";
  /** The width of each text at the title's size, and those of `letters` that no font has. */
  measure(texts: string[], letters: string[]): Promise<{ widths: number[]; missing: string[] }>;
  /** A PNG of a page at a zoom, which makes it `size` CSS pixels. `quick` compresses it less. */
  draw(page: Page, zoom: number, size: Size, quick: boolean): Promise<Buffer>;
}

const FONT_FAMILY = '"Plan Text", sans-serif';

/** A missing letter is drawn as the font's placeholder, so it has the outline of a code point that never exists. */
function missingLetters(letters: string[], family: string, given?: SKRSContext2D): string[] {
  const pen = given ?? (new OffscreenCanvas(1, 1).getContext("2d") as Pick<SKRSContext2D, "font" | "measureText">);
  pen.font = `100px ${family}`;
  const outline = (letter: string): string => {
    const box = pen.measureText(letter);
    return [box.width, box.actualBoundingBoxLeft, box.actualBoundingBoxRight, box.actualBoundingBoxAscent].join();
  };
  const placeholder = outline("\u{10FFFF}");
  return letters.filter((letter) => outline(letter) === placeholder);
}

/** Skia, compiled into the program. It is loaded only here, as most runs have a browser. */
export async function openBuiltin(): Promise<Engine> {
  const skia = await import("@napi-rs/canvas").catch((error) => {
    const mend = "It is unpacked into the temporary folder: set TMPDIR to one that is writable and allows programs.";
    throw new Failure(EXIT.environment, `The built-in engine did not load: ${messageOf(error)}\n${mend}`);
  });
  skia.GlobalFonts.register(fs.readFileSync(fontFile), "Plan Text");
  const penFor = ({ width, height }: Size): SKRSContext2D =>
    Object.assign(skia.createCanvas(width, height).getContext("2d", { alpha: false }), {
      font: `${FONT.title}px ${FONT_FAMILY}`,
      fontVariantLigatures: "none",
      textRendering: "geometricPrecision",
      lang: "en",
    });
  return {
    name: "builtin",
    async measure(texts, letters) {
      const pen = penFor({ width: 1, height: 1 });
      const widths = texts.map((text) => pen.measureText(text).width);
      return { widths, missing: letters.length > 0 ? missingLetters(letters, FONT_FAMILY, pen) : [] };
    },
    async draw({ art, texts }, zoom, size, quick) {
      const [width, height, scale] = [size.width * DEVICE_SCALE, size.height * DEVICE_SCALE, zoom * DEVICE_SCALE];
      const pen = penFor({ width, height });
      const paper = `<rect width="${width}" height="${height}" fill="${CHROME.page}"/>`;
      const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${paper}<g transform="scale(${scale})">${art}</g></svg>`;
      pen.drawImage(await skia.loadImage(Buffer.from(svg)), 0, 0);
      pen.scale(scale, scale);
      for (const { text, x, y, size, colour, rtl } of texts) {
        Object.assign(pen, { font: `${size}px ${FONT_FAMILY}`, fillStyle: colour, direction: rtl ? "rtl" : "ltr" });
        pen.fillText(text, x, y);
      }
      return pen.canvas.encode("png", quick ? { compressionLevel: 1, filters: skia.PngFilter.None } : {});
    },
  };
}

const HEADLESS_SHELLS = ["chrome-headless-shell", "chromium-headless-shell", "headless_shell"];
const FULL_BROWSERS = ["google-chrome-stable", "google-chrome", "chrome", "chromium", "chromium-browser"];
const EDGE = ["microsoft-edge-stable", "microsoft-edge", "msedge"];

function homeOf(env: Env): string {
  return env.HOME || env.USERPROFILE || homedir();
}

function cacheFolder(env: Env, platform: string): string {
  if (platform === "darwin") return join(homeOf(env), "Library/Caches");
  if (platform === "win32") return env.LOCALAPPDATA || join(homeOf(env), "AppData/Local");
  return env.XDG_CACHE_HOME || join(homeOf(env), ".cache");
}

/** Where `scripts/setup` puts the browser that it unpacks. */
export function cachedBrowserPath(env: Env): string {
  return join(cacheFolder(env, "linux"), "plan-dag/chromium/chrome-headless-shell");
}

function entriesOf(folder: string): string[] {
  try {
    return fs.readdirSync(folder).map((name) => join(folder, name));
  } catch {
    return [];
  }
}

function isProgram(path: string): boolean {
  try {
    fs.accessSync(path, fs.constants.X_OK);
    return fs.statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Every place where a browser may be, best first: a headless shell starts about twice as fast as a full one. */
export function* browserPlaces(env: Env, platform: string): Generator<string> {
  const suffix = platform === "win32" ? ".exe" : "";
  const within = (folders: string[], names: string[]): string[] =>
    names.flatMap((name) => folders.map((folder) => join(folder, name + suffix)));
  const path = (env.PATH ?? "").split(delimiter).filter(Boolean);
  const playwright = (build: RegExp): string[] =>
    entriesOf(env.PLAYWRIGHT_BROWSERS_PATH || join(cacheFolder(env, platform), "ms-playwright"))
      .filter((folder) => build.test(basename(folder)))
      .sort((a, b) => b.localeCompare(a, "en", { numeric: true }))
      .flatMap(entriesOf);

  yield* within(path, HEADLESS_SHELLS);
  yield* within(playwright(/^chromium_headless_shell-\d+$/), HEADLESS_SHELLS);
  yield cachedBrowserPath(env);
  yield* within(path, [...FULL_BROWSERS, ...EDGE]);
  if (platform === "darwin") {
    const apps = ["Google Chrome", "Chromium", "Microsoft Edge"].map((name) => `${name}.app/Contents/MacOS/${name}`);
    yield* within(["/Applications", join(homeOf(env), "Applications")], apps);
  } else if (platform === "win32") {
    const roots = [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA].flatMap((root) => root ?? []);
    const apps = ["Google/Chrome/Application/chrome", "Chromium/Application/chrome"];
    yield* within(roots, [...apps, "Microsoft/Edge/Application/msedge"]);
  } else {
    yield* ["/opt/google/chrome/chrome", "/opt/microsoft/msedge/msedge"];
  }
  yield* within(playwright(/^chromium-\d+$/), ["chrome"]);
}

function isShell(executable: string): boolean {
  return /headless[-_]shell/.test(basename(executable));
}

/** In an agent's sandbox on macOS a desktop browser aborts at every start, and may put up a crash dialog. */
function isMacSandbox(env: Env, platform: string): boolean {
  return env.CODEX_SANDBOX === "seatbelt" || (platform === "darwin" && env.SANDBOX_RUNTIME === "1");
}

/** The browsers to try, each once. `PLAN_DAG_CHROMIUM` is a path or a name on PATH, and has no fallback. */
function* browsers(env: Env, platform: string): Generator<string> {
  const chosen = env.PLAN_DAG_CHROMIUM;
  const places = chosen ? [Bun.which(chosen, { PATH: env.PATH ?? "" }) ?? ""] : browserPlaces(env, platform);
  const seen = new Set<string>();
  for (const place of places) {
    if (!chosen && !isShell(place) && isMacSandbox(env, platform)) continue;
    if (!isProgram(place) || seen.has(fs.realpathSync(place))) continue;
    seen.add(fs.realpathSync(place));
    yield place;
  }
}

/** The first browser to try, if there is one. */
export function findBrowser(env: Env, platform: string = process.platform): string | undefined {
  return browsers(env, platform).next().value;
}

function requireBrowser(env: Env): string {
  const browser = findBrowser(env);
  if (browser) return browser;
  const wanted = isMacSandbox(env, process.platform) ? "headless shell for this sandbox" : "Chromium, Chrome or Edge";
  const problem = env.PLAN_DAG_CHROMIUM
    ? `PLAN_DAG_CHROMIUM is "${env.PLAN_DAG_CHROMIUM}", which is not a program. Correct it, or unset it and run`
    : `No ${wanted} found. Set PLAN_DAG_CHROMIUM to one, or run`;
  throw new Failure(EXIT.environment, `${problem} scripts/setup in the skill's folder to get a browser.`);
}

/** The browser's arguments. It writes only inside `folder`. */
export function browserFlags(executable: string, folder: string, platform: string = process.platform): string[] {
  const isAlone = isShell(executable) && platform !== "win32";
  return [
    "--headless",
    "--remote-debugging-pipe",
    // As under Playwright's own launcher: the sandbox does not start as root or in most containers, and the page
    // is only this script's markup round escaped text.
    "--no-sandbox",
    // The same pixels on every host.
    "--disable-gpu",
    "--force-color-profile=srgb",
    "--font-render-hinting=none",
    "--disable-lcd-text",
    "--hide-scrollbars",
    // No network, no prompts, and nothing written outside `folder`.
    "--host-resolver-rules=MAP * ~NOTFOUND",
    "--no-proxy-server",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-extensions",
    "--disable-breakpad",
    "--disable-dev-shm-usage",
    "--no-first-run",
    "--password-store=basic",
    "--use-mock-keychain",
    // On macOS Chrome clones itself at start, and leaves the clone behind when it is killed.
    "--disable-features=MacAppCodeSignClone",
    `--user-data-dir=${join(folder, "profile")}`,
    // Starting helper processes is much of a short run, and agents' sandboxes on macOS forbid it. Only a shell is
    // known to do without them.
    ...(isAlone ? ["--single-process", "--no-zygote", "--disable-software-rasterizer"] : []),
    // A browser that starts itself again loses the two pipes.
    ...(platform === "win32" ? ["--edge-skip-compat-layer-relaunch", "--do-not-de-elevate"] : []),
    "about:blank",
  ];
}

/** Carries the DevTools protocol over Chromium's two pipes, as JSON messages that each end with a zero byte. */
function pipeTransport(toBrowser: Writable, fromBrowser: Readable): ConnectOverCDPTransport {
  const transport: ConnectOverCDPTransport = {
    send: (message) => void toBrowser.write(`${JSON.stringify(message)}\0`),
    close: () => void toBrowser.end(),
  };
  let pending = "";
  fromBrowser.setEncoding("utf8").on("data", (chunk: string) => {
    const messages = chunk.split("\0");
    messages[0] = pending + messages[0];
    pending = must(messages.pop());
    try {
      for (const message of messages) transport.onmessage?.(JSON.parse(message));
    } catch {
      transport.onclose?.("it does not speak the DevTools protocol");
    }
  });
  // A broken pipe means that the browser ended, which its exit reports.
  for (const pipe of [toBrowser, fromBrowser]) pipe.on("error", () => {});
  return transport;
}

/** A running browser with one blank page. */
export interface Browser extends Engine {
  /** Calls a function in the page. It is sent as source, so it can use nothing but its arguments. */
  call<A extends unknown[], R>(action: (...args: A) => R, ...args: A): Promise<Awaited<R>>;
  /** A PNG of the page's top left corner. `quick` compresses it less. */
  capture(size: Size, quick: boolean): Promise<Buffer>;
}

/** Runs at the end of the process, however it ends, so it must not wait for anything. */
export type OnExit = (cleanUp: () => void) => void;

/** A browser did not work, so another may be tried. `hung` if it used up the time for that. */
class BrowserFailure extends Failure {
  constructor(
    readonly what: string,
    readonly hung = false,
  ) {
    const mend = "Set PLAN_DAG_CHROMIUM to another, run scripts/setup, or pass --engine=builtin.";
    super(EXIT.environment, `The browser ${what}\n${mend}`);
  }
}

/** Starts a browser with a temporary folder of its own, both of which go at the end of the process. */
function spawnBrowser(executable: string, onExit: OnExit): { child: ChildProcess; folder: string } {
  const { spawn } = process.getBuiltinModule("node:child_process");
  let [folder, child] = ["", undefined as ChildProcess | undefined];
  onExit(() => {
    try {
      if (child?.pid && process.platform !== "win32") process.kill(-child.pid, "SIGKILL");
      else child?.kill("SIGKILL");
    } catch {
      // It has already ended.
    }
    removeFolder(folder);
  });
  try {
    folder = fs.mkdtempSync(join(tmpdir(), "plan-dag-"));
    child = spawn(executable, browserFlags(executable, folder), {
      stdio: ["ignore", "ignore", "pipe", "pipe", "pipe"],
      env: { ...process.env, TMPDIR: folder },
      // Its own process group, so that one signal ends its helpers too.
      detached: process.platform !== "win32",
    }).on("error", () => {});
    // The file is there, so what the system cannot find is the program that should load it.
    if (!child.pid) throw new Error("its loader or interpreter is missing, or it is built for another system");
    return { child, folder };
  } catch (error) {
    const cause = folder ? messageOf(error) : `cannot write a temporary folder: ${messageOf(error)}. Set TMPDIR`;
    throw new BrowserFailure(`${executable} did not start: ${cause}.`);
  }
}

/**
 * Starts the browser, then loads Playwright while it comes up. Playwright's own launcher would do those in turn.
 * Every call fails with exit code 3 if the browser ends, or is silent for `patience` seconds.
 */
export function openBrowser(executable: string, patience: number, onExit: OnExit): Browser {
  const trouble = (what: string, hung = false): Failure => new BrowserFailure(`${executable} ${what}`, hung);
  const { child, folder } = spawnBrowser(executable, onExit);
  let log = "";
  child.stderr?.on("data", (chunk) => {
    log = (log + chunk).slice(-600);
  });
  const { promise: ended, reject: end } = Promise.withResolvers<never>();
  ended.catch(() => {});
  child.on("exit", (code, signal) => end(trouble(`crashed (${signal ?? `exit ${code}`}). ${log.trim()}`)));
  const transport = pipeTransport(child.stdio[3] as Writable, child.stdio[4] as Readable);

  const session = (async (): Promise<CDPSession> => {
    const { chromium } = await import("playwright-core");
    const browser = await chromium.connectOverCDP(transport, { artifactsDir: folder, noDefaults: true, timeout: 0 });
    const context = must(browser.contexts()[0]);
    const page = context.pages()[0] ?? (await context.newPage());
    page.on("crash", () => end(trouble("crashed while drawing.")));
    return context.newCDPSession(page);
  })();
  session.catch(() => {});

  const guarded = async <T>(work: (cdp: CDPSession) => Promise<T>): Promise<T> => {
    const timer = setTimeout(() => end(trouble(`did not answer within ${patience} s.`, true)), patience * 1_000);
    try {
      return await Promise.race([session.then(work), ended]);
    } catch (error) {
      throw error instanceof Failure ? error : trouble(`failed: ${messageOf(error)}`);
    } finally {
      clearTimeout(timer);
    }
  };
  const browser: Browser = {
    name: "chromium",
    async measure(texts, letters) {
      const widths = await browser.call(measureInPage, fs.readFileSync(fontFile).toString("base64"), STYLESHEET, texts);
      return { widths, missing: letters.length > 0 ? await browser.call(missingLetters, letters, FONT_FAMILY) : [] };
    },
    async draw(page, zoom, size, quick) {
      await display(browser, page, zoom);
      return browser.capture(size, quick);
    },
    call: (action, ...args) =>
      guarded(async (cdp) => {
        const expression = `(${action})(...${JSON.stringify(args)})`;
        const reply = await cdp.send("Runtime.evaluate", { expression, awaitPromise: true, returnByValue: true });
        if (reply.exceptionDetails) throw new Error(reply.exceptionDetails.exception?.description);
        return reply.result.value;
      }),
    capture: ({ width, height }, quick) =>
      guarded(async (cdp) => {
        const metrics = { width, height, deviceScaleFactor: DEVICE_SCALE, mobile: false };
        await cdp.send("Emulation.setDeviceMetricsOverride", metrics);
        return Buffer.from((await cdp.send("Page.captureScreenshot", { optimizeForSpeed: quick })).data, "base64");
      }),
  };
  return browser;
}

/** A killed browser can still add a file or two while its folder is being emptied. */
function removeFolder(folder: string): void {
  for (let attempt = 0; attempt < 50 && fs.existsSync(folder); attempt++) {
    try {
      fs.rmSync(folder, { recursive: true });
    } catch {
      Bun.sleepSync(10);
    }
  }
}

/** Inter would draw `->` as an arrow and `1x2` with a times sign, so its ligatures are off. */
const STYLESHEET = `
  html { background: ${CHROME.page}; overflow: hidden }
  body { margin: 0; font: ${FONT.title}px ${FONT_FAMILY};
    font-variant-ligatures: none; text-rendering: geometricPrecision; text-spacing-trim: space-all }
  main, main > svg, p { position: absolute; left: 0; top: 0; transform-origin: 0 0 }
  text, p { white-space: pre }`;

/** In the page: sets it up, and measures each text. */
async function measureInPage(font: string, stylesheet: string, texts: string[]): Promise<number[]> {
  const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`;
  document.head.innerHTML = `${policy}<style>${stylesheet}</style>`;
  document.documentElement.lang = "en";
  const binary = atob(font);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  document.fonts.add(await new FontFace("Plan Text", bytes).load());

  const probes = texts.map((text) => Object.assign(document.createElement("p"), { textContent: text }));
  for (const probe of probes) document.body.append(probe);
  return probes.map((probe) => probe.getBoundingClientRect().width);
}

const FONT_ADVICE: [RegExp, string][] = [
  [/[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\uff00-\uffef]/u, "Noto Sans CJK (fonts-noto-cjk)"],
  [/[\p{Extended_Pictographic}\p{Emoji_Presentation}]/u, "Noto Color Emoji (fonts-noto-color-emoji)"],
  [/\p{scx=Arabic}/u, "Noto Sans Arabic (fonts-noto-core)"],
  [/\p{scx=Hebrew}/u, "Noto Sans Hebrew (fonts-noto-core)"],
  [/\p{scx=Devanagari}/u, "Noto Sans Devanagari (fonts-noto-core)"],
  [/\p{scx=Thai}/u, "Noto Sans Thai (fonts-noto-core)"],
  [/./su, "the Noto Sans font for that script (fonts-noto-core)"],
];

/** One warning for each font that would supply some of the `missing` letters. */
export function fontWarnings(missing: string[]): string[] {
  const byFont = Map.groupBy(missing, (letter) => must(FONT_ADVICE.find(([script]) => script.test(letter)))[1]);
  return [...byFont].map(([font, some]) => `no font here has a glyph for ${listed(some, 5, " ")}; install ${font}`);
}

/** Readies an engine to draw, and has it measure the titles unless their widths are known. */
export async function measure(engine: Engine, titles: Titles): Promise<{ widths: Widths; missing: string[] }> {
  const texts = textToMeasure(titles);
  const known = knownWidths(texts);
  const rare = known ? [] : [...new Set(texts.join("").match(/[^ -\u017f\p{Cf}\p{M}]/gu))];
  const letters = rare.filter((letter) => !COMMON_LETTERS.includes(letter));
  const { widths, missing } = await engine.measure(known ? [] : texts, letters);
  return { widths: known ?? new Map(texts.map((text, index) => [text, must(widths[index])])), missing };
}

/** Shows a page in the browser at a zoom. */
export async function display(browser: Browser, page: Page, zoom: number): Promise<void> {
  await browser.call((html) => {
    document.body.innerHTML = html;
  }, `<main style="transform:scale(${zoom})">${page.html}</main>`);
}

/** A huge picture is only read zoomed in, where this still gives 16 px text. */
const OVERVIEW_ZOOM = 16 / DEVICE_SCALE / FONT.title;

/** The page as a PNG within the image limits. */
export async function screenshot(engine: Engine, page: Page): Promise<{ png: Buffer } & Size & { text_px: number }> {
  // Pixels are the main cost of a run, so a picture that chat will shrink anyway is drawn at its shrunken size.
  const inChat = chatTextSize(page) / FONT.title;
  const overview = Math.sqrt(FULL_SIZE_AREA / (page.width * page.height));
  const wanted = isLegible(page) ? inChat : clamp(overview, OVERVIEW_ZOOM, LEGIBLE_PX / FONT.title);
  let zoom = Math.min(wanted, IMAGE_LIMIT.side / DEVICE_SCALE / Math.max(page.width, page.height));
  for (let quick = true; zoom >= LEAST_ZOOM; quick = false) {
    const size = { width: Math.round(page.width * zoom), height: Math.round(page.height * zoom) };
    const png = await engine.draw(page, zoom, size, quick);
    if (png.length <= IMAGE_LIMIT.bytes) {
      const textPx = Math.round(chatTextSize(size) * zoom * 100) / 100;
      return { png, width: size.width * DEVICE_SCALE, height: size.height * DEVICE_SCALE, text_px: textPx };
    }
    // Text compresses worse as it shrinks, so the bytes fall about with the side and not with the area.
    if (!quick) zoom *= (0.95 * IMAGE_LIMIT.bytes) / png.length;
  }
  throw tooDense(`one image of it would pass ${IMAGE_LIMIT.bytes / 1e6} MB`);
}

// ─────────────────────────────────────────────── Write ───────────────────────────────────────────────

/** `--out` itself for one image, else NAME-1.png, NAME-2.png and so on. */
export function imagePaths(out: string, count: number): string[] {
  if (count === 1) return [out];
  const extension = extname(out).toLowerCase() === ".png" ? extname(out) : "";
  const name = out.slice(0, out.length - extension.length);
  return Array.from({ length: count }, (_, index) => `${name}-${index + 1}${extension || ".png"}`);
}

/** Writes every file beside its target before it renames any, so that a failure leaves the older files whole. */
function writeAll(files: { path: string; png: Buffer }[]): void {
  const staged: [temporary: string, target: string][] = [];
  let current = "";
  try {
    for (const { path, png } of files) {
      current = path;
      // Bun on Windows fails to make the folders of a relative path.
      const file = resolve(path);
      fs.mkdirSync(dirname(file), { recursive: true });
      const existing = fs.statSync(file, { throwIfNoEntry: false });
      if (existing && !existing.isFile()) throw new Error("it is not a regular file");
      // A symbolic link is written through, not replaced.
      const target = existing ? fs.realpathSync(file) : file;
      const temporary = join(dirname(target), `.plan-dag-${crypto.randomUUID()}.tmp`);
      staged.push([temporary, target]);
      fs.writeFileSync(temporary, png);
    }
    for (const [temporary, target] of staged) fs.renameSync(temporary, target);
  } catch (error) {
    for (const [temporary] of staged) if (fs.existsSync(temporary)) fs.rmSync(temporary);
    throw new Failure(EXIT.environment, `cannot write "${current}": ${messageOf(error)}. Choose another --out.`);
  }
}

// ──────────────────────────────────────────────── Main ───────────────────────────────────────────────

/** What the layout thread is sent, and what it answers. */
type Job = { graph: Graph; look: Look; titles: Titles; widths: Widths };
type Reply = { pages: Page[] } | { exitCode: number; message: string };

/** Loads Graphviz. It is imported late, so that `--check` does not pay for it. */
export async function loadGraphviz(): Promise<Graphviz> {
  return (await import("@hpcc-js/wasm-graphviz")).Graphviz.load();
}

/** The layout thread. It loads Graphviz while the browser starts, and leaves the main thread free to take Ctrl-C. */
function serveLayout(): void {
  const loading = loadGraphviz();
  self.onmessage = async ({ data: { graph, look, titles, widths } }: MessageEvent<Job>): Promise<void> => {
    try {
      const graphviz = await loading;
      const drawings = layOut(graph, look, titles, widths, graphviz);
      self.postMessage({ pages: pagesOf(graph, drawings, look.emoji, graphviz) } satisfies Reply);
    } catch (error) {
      const { exitCode, message } =
        error instanceof Failure ? error : tooDense(`its layout failed (${messageOf(error)})`);
      self.postMessage({ exitCode, message } satisfies Reply);
    }
  };
}

/** Starts the layout thread, and returns a function that has it do one job at a time. */
function startLayoutThread(): (job: Job) => Promise<Page[]> {
  const worker = new Worker(Bun.main);
  const { promise: broken, reject: fail } = Promise.withResolvers<never>();
  broken.catch(() => {});
  worker.onerror = (event) => fail(new Error(event.message));
  return (job) => {
    const { promise, resolve: finish, reject } = Promise.withResolvers<Page[]>();
    worker.onmessage = ({ data }: MessageEvent<Reply>) =>
      "pages" in data ? finish(data.pages) : reject(new Failure(data.exitCode, data.message));
    worker.postMessage(job);
    return Promise.race([promise, broken]);
  };
}

function crossEdges(graph: Graph, pages: Page[]): Brief["cross_edges"] {
  const numbers = new Map(pages.flatMap((page, index) => page.ids.map((id) => [id, index + 1])));
  return graph.tasks
    .flatMap((task) => task.outgoing)
    .flatMap(({ from, to, sources }) => {
      const [from_page, to_page] = [numbers.get(from.id), numbers.get(to.id)];
      if (!from_page || !to_page || from_page === to_page) return [];
      return [{ from: from.id, to: to.id, source: must(sources[0]), from_page, to_page }];
    });
}

/** Seconds that a browser may stay silent, and how much longer a whole run may take, to end within 30. */
const PATIENCE = { browser: 15, run: 12 };

function patienceOf(env: Env): number {
  const seconds = Number(env.PLAN_DAG_TIMEOUT || PATIENCE.browser);
  if (seconds > 0 && seconds <= 86_400) return seconds;
  throw new Failure(EXIT.badUsage, `PLAN_DAG_TIMEOUT is "${env.PLAN_DAG_TIMEOUT}"; give a number of seconds above 0`);
}

/** The part of the brief that is about the images. */
type Drawn = Pick<Brief, "images" | "rolled_up" | "cross_edges" | "warnings" | "engine" | "browser">;
type Draw = (open: () => Engine | Promise<Engine>) => Promise<Drawn>;

/** The files that may mark a browser's failure, the best first. A new version, or another sandbox, has others. */
function failureMarks(browser: string, env: Env): string[] {
  const setting = [env.CODEX_SANDBOX, env.CODEX_SANDBOX_NETWORK_DISABLED, env.SANDBOX_RUNTIME, homeOf(env)];
  const name = `plan-dag-failed-${Bun.hash(`${[browser, fs.statSync(browser).mtimeMs, setting]}`)}`;
  return [join(cacheFolder(env, process.platform), "plan-dag", name), join(tmpdir(), name)];
}

/** Makes an empty file anew, and never writes through a link. It says whether it could. */
function touch(mark: string): boolean {
  try {
    fs.mkdirSync(dirname(mark), { recursive: true });
    fs.rmSync(mark, { force: true });
    fs.writeFileSync(mark, "", { flag: "wx" });
    return true;
  } catch {
    return false;
  }
}

/** Has `draw` try each browser in turn, and then the built-in engine, as far as the user's choices allow. */
async function withAnyEngine(choice: Engine["name"] | undefined, env: Env, onExit: OnExit, draw: Draw): Promise<Drawn> {
  if (choice === "builtin") return draw(openBuiltin);
  const insists = choice === "chromium" || !!env.PLAN_DAG_CHROMIUM;
  if (insists) requireBrowser(env);
  let failure: BrowserFailure | undefined;
  let why = isMacSandbox(env, process.platform) ? "this sandbox allows no desktop browser" : "no browser was found";
  for (const browser of browsers(env, process.platform)) {
    const marks = insists ? [] : failureMarks(browser, env);
    why = `${browser} failed within the last hour (--engine=chromium tries it again)`;
    if (marks.some((mark) => Math.abs(Date.now() - Bun.file(mark).lastModified) < 60 * 60 * 1_000)) continue;
    try {
      return { ...(await draw(() => openBrowser(browser, patienceOf(env), onExit))), browser };
    } catch (error) {
      if (!(error instanceof BrowserFailure)) throw error;
      marks.some(touch);
      failure ??= error;
      if (error.hung) break;
    }
  }
  if (insists) throw failure;
  if (failure) why = `no browser worked (${oneLine(failure.what).split(/\.(?: |$)/)[0]})`;
  const drawn = await draw(openBuiltin);
  return { ...drawn, warnings: [...drawn.warnings, `drawn with the built-in engine, as ${why}`] };
}

/** Draws the pages and writes the images. `missing` are the letters that the engine has no font for. */
async function render(graph: Graph, pages: Page[], missing: string[], out: string, engine: Engine): Promise<Drawn> {
  const paths = imagePaths(out, pages.length);
  const shots = [];
  for (const [index, page] of pages.entries()) {
    const nodes = page.ids.filter((id) => id !== CLOSE);
    shots.push({ path: must(paths[index]), ...(await screenshot(engine, page)), nodes });
  }
  writeAll(shots);

  const warnings = fontWarnings(missing.filter((letter) => pages.some((page) => page.html.includes(letter))));
  const { text_px } = must(shots[0]);
  if (text_px < LEGIBLE_PX) {
    const mend = "use --fit or --split";
    warnings.push(`the text is ${text_px} px at chat size, under the ${LEGIBLE_PX} px that reads well; ${mend}`);
  }
  return {
    images: shots.map(({ png: _, ...facts }) => facts),
    rolled_up: pages.flatMap((page) => page.rolled),
    cross_edges: crossEdges(graph, pages),
    warnings,
    engine: engine.name,
  };
}

/** Carries out a command line, and returns what to print. */
async function run(args: string[], env: Env, onExit: OnExit): Promise<string> {
  const command = parseCommand(args);
  if (command.action === "help") return HELP;
  if (command.action === "version") return `plan-dag-render ${VERSION}`;
  if (command.action !== "run") return requireBrowser(env);
  const { out, look, engine: choice } = command;
  const layouter = out ? startLayoutThread() : undefined;
  const { plan, warnings } = parsePlan(decode(await readBytes(command.input)));
  const graph = analyse(plan);

  let drawn: Drawn | undefined;
  if (out && layouter) {
    const seconds = patienceOf(env) + PATIENCE.run;
    const overdue = Bun.sleep(seconds * 1_000).then(() => Promise.reject(tooDense(`it took over ${seconds} s`)));
    let early: Promise<Page[]> | undefined;
    const drawing = withAnyEngine(choice, env, onExit, async (open) => {
      // A browser takes longest to start, so it goes first. The layout starts meanwhile, if its widths are known.
      const [opening, titles] = [open(), titlesOf(graph, look.emoji)];
      const known = knownWidths(textToMeasure(titles));
      early ??= known && layouter({ graph, look, titles, widths: known });
      early?.catch(() => {});
      const engine = await opening;
      const { widths, missing } = await measure(engine, titles);
      return render(graph, await (early ?? layouter({ graph, look, titles, widths })), missing, out, engine);
    });
    drawn = await Promise.race([drawing, overdue]);
  }
  const advice = advise(graph);
  const brief = { ...advice, ...drawn, warnings: [...(drawn?.warnings ?? []), ...warnings, ...advice.warnings] };
  return command.json ? JSON.stringify(brief) : formatBrief(graph, brief);
}

async function main(): Promise<void> {
  // The shell's convention for a signal is 128 plus its number.
  for (const [signal, code] of Object.entries({ SIGHUP: 129, SIGINT: 130, SIGQUIT: 131, SIGTERM: 143 })) {
    process.on(signal, () => process.exit(code));
  }
  let [stream, text, code] = [Bun.stdout, "", 0];
  try {
    text = await run(process.argv.slice(2), process.env, (cleanUp) => process.on("exit", cleanUp));
  } catch (error) {
    [stream, text, code] = [Bun.stderr, messageOf(error), error instanceof Failure ? error.exitCode : EXIT.environment];
  }
  try {
    await Bun.write(stream, `${text}\n`);
  } catch (error) {
    // A reader that has closed the pipe, such as `head`, changes nothing about the result.
    if (code === 0 && (error as NodeJS.ErrnoException).code !== "EPIPE") {
      code = EXIT.environment;
      await Bun.write(Bun.stderr, `cannot write the brief: ${messageOf(error)}\n`).catch(() => {});
    }
  }
  process.exit(code);
}

if (!Bun.isMainThread) serveLayout();
else if (import.meta.main) void main();
