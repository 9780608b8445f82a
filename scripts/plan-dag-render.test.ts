// @ts-nocheck
// The entry to the renderer's tests. Installing the skill copies this file into a project, where the project's own
// Jest or Vitest finds it and must see one skipped test. So it has no `import` statement, and the operand of its one
// `await` needs its brackets: Jest, which has no top-level await, then parses it as a call that it never reaches.
if (typeof Bun !== "undefined") {
  require("./render-tests/input.ts");
  require("./render-tests/advice.ts");
  require("./render-tests/picks.ts");
  require("./render-tests/brief.ts");
  require("./render-tests/layout.ts");
  require("./render-tests/tidiness.ts");
  require("./render-tests/cards.ts");
  require("./render-tests/truth.ts");
  require("./render-tests/page.ts");
  require("./render-tests/engines.ts");
  require("./render-tests/browsers.ts");
  require("./render-tests/executable.ts");
  require("./render-tests/skill.ts");
} else {
  const runner = globalThis.test ? globalThis : await (process.env.VITEST ? import("vitest") : import("node:test"));
  runner.test.skip("plan-dag's own tests run under Bun", () => {});
}
