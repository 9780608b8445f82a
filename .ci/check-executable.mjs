// Checks that an executable is for a platform, and holds that platform's Skia and no other.
// Arguments: the executable, the platform, and the Skia library as its package has it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { basename, extname } from "node:path";

/** The platform that a program's header names: ELF, Mach-O or PE, and the processor. */
function platformOf(bytes) {
  if (bytes.readUInt32BE(0) === 0x7f454c46) return { 62: "linux-x64", 183: "linux-arm64" }[bytes.readUInt16LE(18)];
  if (bytes.readUInt32LE(0) === 0xfeedfacf) return { 7: "darwin-x64", 12: "darwin-arm64" }[bytes.readUInt16LE(4)];
  if (bytes.toString("latin1", 0, 2) !== "MZ") return undefined;
  return { 34404: "windows-x64" }[bytes.readUInt16LE(bytes.readUInt32LE(60) + 4)];
}

const [path, platform, skiaPath] = process.argv.slice(2);
const [executable, skia] = [readFileSync(path), readFileSync(skiaPath)];
assert.equal(platformOf(executable), platform, "the runtime");
assert.equal(platformOf(skia), platform, "Skia");

const start = executable.indexOf(skia.subarray(0, 4096));
assert.ok(executable.subarray(start, start + skia.length).equals(skia), "Skia is not in the executable");
const embedded = new Set(executable.toString("latin1").match(/(?<=\/root\/)skia\.[\w-]+(?=-\w+\.node)/g));
assert.deepEqual([...embedded], [basename(skiaPath, extname(skiaPath))]);
console.log(`${platform}: its own runtime and Skia, ${Math.round(executable.length / 1e6)} MB`);
