// Checks the JSON brief of the install checks' plan. Arguments: its file, and the engine that must have drawn, or `any`.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { PNG } from "pngjs";

const [file, engine] = process.argv.slice(2);
const brief = JSON.parse(readFileSync(file, "utf8"));
if (engine !== "any") assert.equal(brief.engine, engine);
assert.equal(brief.next[0].id, "2");

const { width, height, data } = PNG.sync.read(readFileSync(brief.images[0].path));
const colours = new Set(new Uint32Array(Uint8Array.from(data).buffer));
assert.ok(colours.size > 20, `the picture has only ${colours.size} colours`);
console.log(`${width} × ${height}, by ${brief.engine}`, ...brief.warnings);
