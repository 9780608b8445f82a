import { expect, test } from "bun:test";
import { join } from "node:path";
import { from, fromFiles, fromText, project } from "../../../testing/plan-files.ts";
import { FORMATS } from "./formats.ts";

function expectRefusal({ code, stderr }, words) {
  expect(code).toBe(1);
  for (const part of [words, "by hand", ...FORMATS.map(({ name }) => name)]) expect(stderr).toContain(part);
}

test.each([
  ["YAML", "stories:\n  login: done\n"],
  ["TOML or INI", '[task]\nname = "Login"\n'],
  ["a table (CSV or TSV)", "id,title\n1,Login\n"],
  ["an export from Jira", "Summary,Issue key\nLogin,AB-1\n"],
  ["an export from Linear", '[{"number": 1, "title": "A", "state": {}, "url": "https://linear.app/a/issue/A-1"}]'],
  ["an export from GitLab", '[{"iid": 1, "title": "A", "state": "opened"}]'],
  ["a plan for plan-dag-render", '{"nodes": [{"id": "a", "label": "A"}], "edges": []}'],
  ["JSON", '{"stories": ["login"]}'],
  ["HTML or XML", "<?xml version='1.0'?><plan/>"],
  ["Markdown with no checkboxes", "# Plan\n\n- Login\n"],
  ["a spreadsheet or an archive", "PK\u0003\u0004"],
  ["plain text", "First the login, and then the rest"],
])("what seems to be %s is refused with the formats that are read", async (kind, text) => {
  const refusal = await fromText(text);
  expectRefusal(refusal, `stdin seems to be ${kind}`);
  expect(refusal.stderr).not.toContain("is not JSON");
});

test("a file's extension tells what it is", async () => {
  using folder = project({ "sprint.yml": "- login" });
  expectRefusal(await from(join(folder.path, "sprint.yml")), "sprint.yml seems to be YAML");
});

test.each([{ "package.json": '{"name": "a"}' }, { "TODO.md": "- [ ] A" }])(
  "a folder of %j is not sent to gh",
  async (files) => {
    const refusal = await fromFiles(files);
    expectRefusal(refusal, "no plan file where a tool keeps one");
    expect(refusal.stderr).not.toContain("gh issue");
  },
);
