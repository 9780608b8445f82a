import { expect, test } from "bun:test";
import {
  CLAUDE,
  CLAUDE_MARKET,
  COPILOT,
  marketplace,
  NO_MANIFESTS,
  PACKAGE,
  plugin,
  skillFile,
  useSandboxes,
} from "../testing/sandbox.ts";

const { repository } = useSandboxes();

const GROUPED = { skills: null, "skills/kept/a/SKILL.md": skillFile("a"), "skills/drafts/b/SKILL.md": skillFile("b") };

function bumped(files) {
  const repo = repository({ ...NO_MANIFESTS, ...files });
  repo.must([...repo.script("execute"), "1.1.0", "--bump-only"]);
  return repo;
}

test("a new manifest copies a curated list of skills, and the other components", () => {
  const components = { skills: ["./skills/kept/a"], commands: "./cmd/", hooks: { Stop: [] }, mcpServers: "./mcp.json" };
  const repo = bumped({ ...GROUPED, [CLAUDE]: { ...plugin(), ...components } });
  expect(repo.json(COPILOT)).toEqual({ ...plugin("1.1.0"), ...components });
  expect(repo.data("preflight").skills).toEqual([{ name: "a", folder: "skills/kept/a" }]);
});

test("it adds no skills that its sibling does not ship", () => {
  expect(bumped({ ...GROUPED, "SKILL.md": skillFile("top"), [CLAUDE]: plugin() }).json(COPILOT).skills).toBe("skills/");
});

test("it takes another host's curated list when it is made from package.json", () => {
  const repo = bumped({ ...GROUPED, [PACKAGE]: plugin(), ".acme-plugin/plugin.json": { skills: "./skills/kept/" } });
  expect([repo.json(CLAUDE).skills, repo.json(COPILOT).skills]).toEqual([["./skills/kept/"], "./skills/kept/"]);
});

test("Claude Code's gets paths in the form that it accepts", () => {
  const repo = bumped({
    ...GROUPED,
    "team/x.md": "X",
    [COPILOT]: { ...plugin(), skills: ["skills/kept/a"], agents: "team/" },
  });
  expect(repo.json(CLAUDE)).toMatchObject({ skills: ["./skills/kept/a"], agents: ["./team/x.md"] });
});

test("it keeps the name of its entry, and has no version when that has none", () => {
  const repo = bumped({ [PACKAGE]: plugin(), [CLAUDE_MARKET]: marketplace([{ name: "listed", source: "./" }]) });
  expect(repo.json(CLAUDE)).toEqual({ name: "listed" });
});

const fetched = (pin) => ({
  [CLAUDE_MARKET]: marketplace([
    { name: "all", source: { source: "github", repo: "acme/skills", ...pin }, strict: false },
  ]),
});

test.each([
  ["a strict: false entry that fetches this repository", fetched({})],
  ["a strict: false entry that pins this repository", fetched({ ref: "v0.9.0" })],
  ["a strict: false entry", { [CLAUDE_MARKET]: marketplace([{ name: "kit", source: "./", strict: false }]) }],
  [
    "an entry that lists skills",
    { [CLAUDE_MARKET]: marketplace([{ name: "kit", source: ".", skills: ["./skills/beta"] }]) },
  ],
  [
    "a marketplace that does not offer the root",
    { [CLAUDE_MARKET]: marketplace([{ name: "a", source: "./skills/alpha" }]) },
  ],
])("none is created beside %s", (_, files) => {
  const repo = bumped({ [PACKAGE]: plugin(), ...files });
  expect(repo.git("status", "--porcelain")).toBe(`M ${PACKAGE}`);
  expect(repo.preflight().stdout).not.toContain("is missing");
});

test("none is created that Copilot CLI would never read", () => {
  expect(bumped({ [CLAUDE]: plugin(), "plugin.json": plugin() }).exists(COPILOT)).toBe(false);
});
