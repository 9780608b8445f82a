import { expect, test } from "bun:test";
import { pathsIn } from "./paths.ts";

test.each([
  ["## Files to modify\n- `src/data/search.ts`\n- **lib/a_b.py**", ["src/data/search.ts", "lib/a_b.py"]],
  ["Edit ./src/a.ts:12, then src/a.ts again (and docs/b.md).", ["src/a.ts", "docs/b.md"]],
  ["Bump it in package.json and the Dockerfile.", ["package.json", "Dockerfile"]],
  ["In `app/(shop)/[id].tsx` and .github/workflows/ci.yml", ["app/(shop)/[id].tsx", ".github/workflows/ci.yml"]],
  ["It fails at https://github.com/acme/app/blob/a1b2/src/db.rs#L10", ["src/db.rs"]],
  ["Change [the parser](src/parse.go)", ["src/parse.go"]],
  ["```\nsrc/a.ts\n  at run (src/b.ts:1:2)\n```", ["src/a.ts"]],
  ["## References\n- docs/spec.md\n## Work\n- src/a.ts", ["src/a.ts"]],
])("pathsIn(%j) is %j", (text, paths) => expect(pathsIn(text)).toEqual(paths));

test.each([
  "Use TCP/IP and/or Node.js, e.g. with React.js/Vue.js 1.2/3.4",
  "https://example.com/a/b.html or example.com/c.html",
  "/etc/app/conf.yml, ~/.config/a.toml and node_modules/x/index.js",
  "Call `user.name` or `response.json()` on src/**/*.ts and *.md",
  "See docs/spec.md\nDo not touch src/a.ts\n**Source:** plans/q3.md",
  "<!-- src/a.ts -->",
])("%j names no file to edit", (text) => expect(pathsIn(text)).toEqual([]));

test("a sweep of many files gives its first 30", () => {
  const paths = Array.from({ length: 40 }, (_, i) => `src/m${i}.ts`);
  expect(pathsIn(paths.join("\n"))).toEqual(paths.slice(0, 30));
});
