/** The renderer's part of SKILL.md. */
import { describe, expect, test } from "bun:test";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import YAML from "yaml";
import { browserTest, chromium } from "../browser.ts";
import { ROOT, run } from "../command.ts";
import { scratch } from "./helpers.ts";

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
