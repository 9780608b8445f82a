/** SKILL.md's commands, run as written from a skill whose path has spaces. */
import { expect, setDefaultTimeout, test } from "bun:test";
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import YAML from "yaml";
import { ROOT, run, scratchFolders } from "../testing/command.ts";
import { startGitHub, TOKEN } from "../testing/github-server.ts";

setDefaultTimeout(120_000);
const scratch = scratchFolders();

const text = readFileSync(join(ROOT, "SKILL.md"), "utf8");
const blocks = (language) =>
  [...text.matchAll(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, "gs"))].map(([, block]) => block.trim());
// A line that starts with a space or a closing bracket continues the command above it.
const commands = blocks("sh").flatMap((block) => block.split(/\n(?![\s\]}])/));

const skill = join(scratch(), "my skills");
symlinkSync(ROOT, skill, "junction");
const filledIn = (words) => words.replaceAll(/\$\{CLAUDE_SKILL_DIR\}/g, skill);
const assignment = text.match(/`(CLAUDE_SKILL_DIR=.*?)`/)?.[1];
const HOSTS = {
  "fills in the skill's folder": filledIn,
  "leaves that to the agent": (command) => `${assignment.replace(/<.*>/, skill)} ${command}`,
};

/** A program on Windows cannot open a socket without this. */
const WINDOWS_NEEDS = process.env.SYSTEMROOT ? { SYSTEMROOT: process.env.SYSTEMROOT } : {};

const ISSUES = [
  { number: 300, title: "Chat", body: "- [ ] #304\n- [ ] #305\n- [ ] #306" },
  { number: 304, title: "Chat panel", body: "" },
  { number: 305, title: "History search", body: "Dit wacht op #304." },
  { number: 306, title: "Usage guide", body: "Depends on #304" },
];

/** A project that holds each file that the command names, and a spec-kit plan. */
function projectFor(command) {
  const project = scratch();
  const saved = ISSUES.map((issue) => ({
    ...issue,
    state: "OPEN",
    url: `https://github.com/acme/app/issues/${issue.number}`,
  }));
  for (const [name] of command.matchAll(/(?<= )[\w-]+\.json\b/g)) {
    writeFileSync(join(project, name), JSON.stringify(saved));
  }
  cpSync(join(ROOT, "fixtures/plan-files/spec-kit"), join(project, "specs/001-chat"), { recursive: true });
  return project;
}

test.each(Object.keys(HOSTS))("every command draws a fresh picture in a host that %s", async (host) => {
  using github = startGitHub(ISSUES);
  const temp = scratch();
  const env = {
    ...WINDOWS_NEEDS,
    TMPDIR: temp,
    TMP: temp,
    TEMP: temp,
    GITHUB_GRAPHQL_URL: github.url,
    GH_TOKEN: TOKEN,
    GH_REPO: "acme/app",
  };
  const pictures = new Set();
  for (const command of commands) {
    const result = await run(["sh", "-c", HOSTS[host](command)], projectFor(command), { env });
    expect({ command, ...result }).toMatchObject({ code: 0, stdout: expect.stringContaining("Progress:") });
    const [, picture] = result.stdout.match(/^Image: (.*\.png)/m);
    expect([dirname(picture), existsSync(picture)]).toEqual([temp, true]);
    pictures.add(picture);
  }
  expect(pictures.size).toBe(Math.max(commands.length, 1));
});

test("every use of a script is covered by allowed-tools, with nothing that Claude Code asks about", () => {
  const allowed = YAML.parse(text.split("---\n")[1])["allowed-tools"];
  for (const command of commands) {
    expect(filledIn(command).replaceAll(/'[^']*'/g, "")).not.toMatch(/[$<>`]/);
    for (const [script] of command.matchAll(/\S*scripts\/\S+/g)) expect(allowed).toContain(`Bash(${script} *)`);
  }
});
