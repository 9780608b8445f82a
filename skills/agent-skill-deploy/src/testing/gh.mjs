#!/usr/bin/env node
// A stand-in for gh. It records each call in $GH_STAND_IN, keeps releases there, and fails where that file says to.
import { execFileSync } from "node:child_process";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { parseArgs } from "node:util";

const TEXT = { type: "string" };
const SWITCH = { type: "boolean" };
const FLAGS = {
  title: TEXT,
  repo: TEXT,
  json: TEXT,
  hostname: TEXT,
  base: TEXT,
  head: TEXT,
  body: TEXT,
  "body-file": TEXT,
  "notes-file": TEXT,
  "generate-notes": SWITCH,
  "verify-tag": SWITCH,
  prerelease: SWITCH,
  clobber: SWITCH,
  version: SWITCH,
};

const args = process.argv.slice(2);
const state = JSON.parse(readFileSync(process.env.GH_STAND_IN, "utf8"));
state.calls.push(args);
process.on("exit", () => writeFileSync(process.env.GH_STAND_IN, JSON.stringify(state)));

const { values, positionals } = parseArgs({
  args: args.filter((arg) => arg !== "--draft=false"),
  options: FLAGS,
  allowPositionals: true,
});
const [group, action, tag, ...files] = positionals;

function fail(message) {
  console.error(message);
  process.exit(1);
}

const readNotes = () => values["notes-file"] && readFileSync(values["notes-file"], "utf8");

function upload(release) {
  for (const [path] of files.map((file) => file.split("#"))) {
    const name = basename(path).replaceAll(" ", ".");
    if (state.failures[name]) fail(state.failures[name]);
    release.assets = release.assets.filter((asset) => asset.name !== name);
    release.assets.push({ name, size: statSync(path).size, state: "uploaded" });
  }
}

// Like gh, it keeps a release a draft until the assets are up.
function create() {
  if (state.releases[tag]) fail(`a release with the same tag name already exists: ${tag}`);
  execFileSync("git", ["--git-dir", state.remote, "rev-parse", "--verify", `refs/tags/${tag}`]);
  const url = `https://github.com/${values.repo ?? "acme/skills"}/releases/tag/${tag}`;
  const notes = values["generate-notes"] ? "(generated)" : readNotes();
  const release = { url, notes, isDraft: true, isPrerelease: values.prerelease ?? false, assets: [] };
  state.releases[tag] = release;
  upload(release);
  release.isDraft = false;
  console.log(url);
}

function openRequest() {
  const url = "https://github.com/acme/skills/pull/1";
  if (state.request) fail(`a pull request for branch "${values.head}" already exists:\n${url}`);
  execFileSync("git", ["--git-dir", state.remote, "rev-parse", "--verify", `refs/heads/${values.head}`]);
  state.request = values;
  console.log(url);
}

const existing = () => state.releases[tag] ?? fail("release not found");

if (state.failures[action]) fail(state.failures[action]);
if (group === "api") console.log(JSON.stringify({ protected: state.isProtected ?? false }));
if (action === "create") (group === "pr" ? openRequest : create)();
if (action === "view") console.log(JSON.stringify(existing()));
if (action === "upload") upload(existing());
if (action === "edit") Object.assign(existing(), { isDraft: false, notes: readNotes() ?? existing().notes });
