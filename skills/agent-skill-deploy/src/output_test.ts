// A script's text has to fit in an agent's context. Its JSON is for programs, which need every item.
import { expect, test } from "bun:test";
import { join } from "node:path";
import { CLAUDE, CLAUDE_MARKET, marketplace, plugin, skillFile, useSandboxes } from "./testing/sandbox.ts";

const { repository, released } = useSandboxes();
const NAMES = Array.from({ length: 250 }, (_, index) => `a-rather-long-name-${index}`);

function expectShort(repo, script, ...args) {
  const [text, json] = [[], ["--json"]].map((form) => repo[script](...args, ...form));
  expect(Buffer.byteLength(text.output)).toBeLessThan(8000);
  return { text: text.output, data: JSON.parse(json.stdout) };
}

test("hundreds of skills, findings, version files and leftovers print under 8 KB, and whole with --json or --full", () => {
  const filesAt = (version) => ({
    [CLAUDE]: plugin(version),
    ...Object.fromEntries(
      NAMES.map((name) => [`skills/${name}/SKILL.md`, skillFile("other").replace("\n", `\nversion: ${version}\n`)]),
    ),
    ...Object.fromEntries(NAMES.map((name) => [`docs/${name}.md`, "Needs 1.1.0\n"])),
    "skills/zz/SKILL.md": "No frontmatter",
  });
  const repo = released(filesAt, ["1.0.0", "1.1.0"]);
  const preflight = expectShort(repo, "preflight");
  expect(preflight.text).toMatch(/BLOCKER +skills: skills\/zz.*1 blocker, 252 warnings/s);
  expect([preflight.data.skills.length, preflight.data.omitted]).toEqual([253, { checks: 0, skills: 0 }]);
  expect(preflight.data).toEqual(repo.data("preflight", "--full"));

  const { files, leftovers, commands, omitted } = expectShort(repo, "execute", "1.2.0", "--dry-run").data;
  expect([files.filter(({ diff }) => diff.includes("1.2.0")).length, leftovers.length]).toEqual([252, 250]);
  expect(commands[0]).toEqual(["git", "add", "--force", "--", ...files.map(({ file }) => file).sort()]);
  expect(omitted).toEqual({ files: 0, leftAlone: 0, leftovers: 0 });
  expect(repo.execute("1.2.0", "--dry-run", "--full").stdout.match(/^\+\+\+ /gm)).toHaveLength(252);
  expect(expectShort(repo, "execute", "1.2.0", "--commit").data.error.match(/ has "1.1.0"/g)).toHaveLength(251);
});

test("hundreds of plugins print under 8 KB, and whole with --json", () => {
  const entries = NAMES.map((name) => ({ name, version: "2.0.0", source: `./plugins/${name}` }));
  const repo = repository({ [CLAUDE_MARKET]: marketplace(entries) });
  repo.commit(
    "feat: fill",
    Object.fromEntries(NAMES.map((name) => [`plugins/${name}/${CLAUDE}`, { name, version: "3.0.0" }])),
  );
  repo.commit("fix: all", Object.fromEntries(NAMES.map((name) => [`plugins/${name}/a.md`, "a\n"])));
  expectShort(repo, "preflight");
  const { pluginsChanged, omitted, skills } = expectShort(repo, "analyze").data;
  expect([pluginsChanged.length, omitted.pluginsChanged, skills.length]).toEqual([250, 0, 2]);
  expect(expectShort(repo, "execute", "1.1.0", "--dry-run", "--plugin", ".").data.leftAlone).toHaveLength(250);
  expectShort(repo, "execute", "1.1.0", "--dry-run");
  expectShort(repo, "execute", "1.1.0", "--dry-run", "--plugin", "none");
});

test("a hook's flood keeps its first and last words", () => {
  const repo = repository();
  const flood = 'echo first; i=0; while [ $i -lt 5000 ]; do echo "é $i"; i=$((i+1)); done; echo last; exit 1';
  repo.hook(join(repo.root, ".git"), "pre-commit", flood);
  repo.hook(repo.remote, "pre-receive", flood);
  repo.execute("1.1.0", "--bump-only");
  expect(expectShort(repo, "execute", "1.1.0", "--commit").text).toMatch(/first.*last/s);
  repo.write({ ".git/hooks": null });
  repo.execute("1.1.0", "--commit");
  expect(expectShort(repo, "execute", "1.1.0", "--push").data.push.detail).toMatch(/first.*last/s);
});
