/** The renderer's part of SKILL.md. */
import { describe, expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import YAML from "yaml";
import { ROOT, run } from "../testing/command.ts";
import { scratch } from "../testing/render.ts";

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

  test("allows each MCP tool under the GitHub plugin's name too, and stays under 10 KB", () => {
    const tools = (prefix) => [...skill.matchAll(new RegExp(`mcp__${prefix}__(\\w+)`, "g"))].map(([, tool]) => tool);
    expect(tools("plugin_github_github")).toEqual(tools("github"));
    expect(tools("github")).toContain("issue_read");
    expect(Buffer.byteLength(skill)).toBeLessThan(10_000);
  });

  test("shows the brief that its plan really gives", async () => {
    const command = [join(ROOT, "scripts/plan-dag-render"), "-", "--check"];
    const { stdout } = await run(command, scratch(), { input: /echo '(.*?)' \|/s.exec(skill)[1] });
    expect(stdout).toBe(blocks("text")[0].replace(/^Image.*\n/m, ""));
  });

  test("asks for one picture that fits, under a fresh name, in every command", () => {
    expect(blocks("sh").filter((command) => !command.includes("--fit --temp"))).toEqual([]);
  });
});
