import { expect, test } from "bun:test";
import * as fs from "node:fs";
import { join } from "node:path";
import { ROOT, run, scratchFolders } from "../../testing/command.ts";
import { unpackedCopy, unpackInto } from "./addon.ts";

const scratch = scratchFolders();
const posixTest = test.skipIf(process.platform === "win32");

posixTest("an unpacked addon is used only if it is whole, ours, no link, and closed to others' writing", () => {
  const folder = scratch();
  const path = join(folder, `.bun-${process.geteuid()}-abc.node`);
  const found = (size = 4) => unpackedCopy(folder, "abc", size);
  expect(found()).toBeUndefined();
  fs.writeFileSync(path, "code", { mode: 0o600 });
  expect([found(), found(5)]).toEqual([path, undefined]);
  for (const mode of [0o620, 0o602]) {
    fs.chmodSync(path, mode);
    expect(found()).toBeUndefined();
  }
  fs.chmodSync(path, 0o600);
  if (process.geteuid() === 0) {
    fs.chownSync(path, 1, 1);
    expect(found()).toBeUndefined();
    fs.chownSync(path, 0, 0);
  }
  fs.renameSync(path, join(folder, "real"));
  fs.symlinkSync("real", path);
  expect(found()).toBeUndefined();
});

posixTest(
  "Bun unpacks Skia under the name that the build expects, and a run that reuses it or finds it cut draws the same",
  async () => {
    const temp = scratch();
    const draw = async () => {
      const command = [join(ROOT, "scripts/plan-dag-render"), join(ROOT, "fixtures/example.json"), "--engine=builtin"];
      expect((await run([...command, "--out", "a.png"], temp, { env: { TMPDIR: temp } })).code).toBe(0);
      return Bun.hash(fs.readFileSync(join(temp, "a.png")));
    };
    const first = await draw();
    const path = join(
      temp,
      fs.readdirSync(temp).find((name) => name.endsWith(".node")),
    );
    const addon = fs.readFileSync(path);
    expect(unpackedCopy(temp, Bun.hash(addon).toString(16), addon.length)).toBe(path);
    expect(await draw()).toBe(first);
    fs.truncateSync(path, 1000);
    expect(await draw()).toBe(first);
  },
  120_000,
);

test("files that belong together are unpacked side by side, once, and again when one is cut", () => {
  const [sources, folder] = [scratch(), join(scratch(), "new")];
  const files = { "a.node": join(sources, "1"), "b.dat": join(sources, "2") };
  for (const [name, source] of Object.entries(files)) fs.writeFileSync(source, `all of ${name}`);
  unpackInto(folder, files);
  const { ino } = fs.statSync(join(folder, "a.node"));
  fs.truncateSync(join(folder, "b.dat"), 3);
  unpackInto(folder, files);
  expect(fs.readdirSync(folder).sort()).toEqual(["a.node", "b.dat"]);
  expect(fs.readFileSync(join(folder, "b.dat"), "utf8")).toBe("all of b.dat");
  expect(fs.statSync(join(folder, "a.node")).ino).toBe(ino);
});
