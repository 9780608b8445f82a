import { expect, test } from "bun:test";
import { readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { run, TIMEOUT_MS } from "../../../testing/discover-run.ts";
import { bead, FIXTURES, from, fromFiles, fromText, jsonl, project } from "../../../testing/plan-files.ts";
import { MAX_INPUT_BYTES, readPath, readStream } from "../input.ts";

const SAMPLES = [
  "beads/issues.jsonl",
  "task-master/tasks/tasks.json",
  "spec-kit/tasks.md",
  "backlog",
  "kiro",
  "openspec",
  "checklist/ROADMAP.md",
];
const ENCODINGS = {
  "a byte-order mark": (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  "UTF-16BE with no mark": (text) => Buffer.from(text, "utf16le").swap16(),
};

test.each(Object.keys(ENCODINGS))("each format gives the same plan with %s", async (name) => {
  const paths = [...new Bun.Glob("**").scanSync({ cwd: FIXTURES, dot: true })];
  const encoded = paths.map((path) => [path, ENCODINGS[name](readFileSync(join(FIXTURES, path), "utf8"))]);
  using folder = project(Object.fromEntries(encoded));
  for (const sample of SAMPLES) {
    const [original, copy] = [await from(join(FIXTURES, sample)), await from(join(folder.path, sample))];
    expect(copy.stdout.replaceAll(folder.path, FIXTURES)).toBe(original.stdout);
  }
});

test("a legacy code page costs its characters, and is a gap", async () => {
  const { nodes, gaps } = await fromText(Buffer.from("- [ ] T001 Café", "latin1"));
  expect([nodes.T001.label, gaps]).toEqual(["Caf\ufffd", [expect.stringContaining("is not valid UTF-8")]]);
});

test("GitHub's records are not taken for a plan file, whatever their bodies hold", async () => {
  const record = { id: "I_1", number: 1, title: "A", state: "OPEN", body: '- [ ] T001 B\n{"tasks": [{"id": 1}]}' };
  for (const text of [JSON.stringify(record), `Here:\n\`\`\`json\n${JSON.stringify([record])}\n\`\`\``]) {
    expect((await fromText(text)).ids).toEqual(["1"]);
  }
});

test("two plans at once, and --tag without Task Master, are bad usage", async () => {
  const [beads, , tasks] = SAMPLES.map((sample) => join(FIXTURES, sample));
  const results = [
    await from(beads, ["--from", tasks]),
    await from(beads, ["--tag", "a"]),
    await fromFiles({ ".beads/beads.jsonl": jsonl([bead("a")]), "tasks.md": "- [ ] T001 A" }),
  ];
  expect(results.map(({ code }) => code)).toEqual([2, 2, 2]);
});

test("a beads project with no export is told how to make one", async () => {
  const { code, stderr } = await fromFiles({ ".beads/metadata.json": "{}" });
  expect([code, stderr]).toEqual([1, expect.stringContaining("bd export | plan-dag-discover --from -")]);
});

test.each(["issues.jsonl", "backlog/tasks/task-1 - A.md"])("too large a %s is refused", async (name) => {
  using folder = project({ [name]: "" });
  truncateSync(join(folder.path, name), MAX_INPUT_BYTES + 1);
  const { code, stderr } = await from(join(folder.path, name.split("/")[0]));
  expect([code, stderr]).toEqual([1, expect.stringContaining("is over 100 MB")]);
});

test("saved GitHub records may be larger, as a file or a stream", async () => {
  using folder = project({ "issues.json": '[{"number": 1' });
  const path = join(folder.path, "issues.json");
  truncateSync(path, MAX_INPUT_BYTES + 1);
  const stdin = () => readStream(Bun.file(path).stream(), "stdin");
  for (const name of [path, "-"]) expect((await readPath(name, stdin)).bytes.length).toBe(MAX_INPUT_BYTES + 1);
  truncateSync(path, 1e9 + 1);
  await expect(readPath(path, stdin)).rejects.toThrow("is over 1,000 MB");
});

test("an endless stream is refused", async () => {
  const chunk = new Uint8Array(1e6);
  async function* endless() {
    while (true) yield chunk;
  }
  await expect(readStream(endless(), "stdin")).rejects.toThrow("stdin is over 100 MB");
});

test(
  "the executable reads each format",
  async () => {
    const results = await Promise.all(SAMPLES.map((sample) => run(["--from", join(FIXTURES, sample)])));
    expect(results.map(({ ids }) => ids[0])).toEqual(["shop-a1", "1", "phase-1", "TASK-2", "1", "phase-1", "phase-L9"]);
  },
  TIMEOUT_MS,
);
