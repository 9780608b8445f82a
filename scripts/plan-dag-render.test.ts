// @ts-nocheck
// The entry to the renderer's tests. Installing the skill copies this file into a project, where the project's own
// Jest or Vitest finds it and must see one skipped test. So it has no `import` statement, and the operand of its one
// `await` needs its brackets: Jest, which has no top-level await, then parses it as a call that it never reaches.
if (typeof Bun !== "undefined") {
  require("./testing/render/input.ts");
  require("./testing/render/advice.ts");
  require("./testing/render/picks.ts");
  require("./testing/render/brief.ts");
  require("./testing/render/layout.ts");
  require("./testing/render/truth.ts");
  require("./testing/render/page.ts");
  require("./testing/render/engines.ts");
  require("./testing/render/executable.ts");
  require("./testing/render/skill.ts");
} else {
  const runner = globalThis.test ? globalThis : await (process.env.VITEST ? import("vitest") : import("node:test"));
  runner.test.skip("plan-dag's own tests run under Bun", () => {});
}
