// The skill as it is shipped: its bundles, its manifests, its installation, and this repository's own release.
import { describe, expect, test } from "bun:test";
import { readFileSync, statSync } from "node:fs";
import { basename, delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { copyCheckout, linkPackages } from "./testing/checkout.ts";
import {
  CHECKOUT,
  CLAUDE,
  CLAUDE_MARKET,
  COPILOT,
  COPILOT_MARKET,
  LOCK,
  NO_MANIFESTS,
  PACKAGE,
  SKILL,
  skillFile,
  useSandboxes,
} from "./testing/sandbox.ts";

const { folder, publish, repository } = useSandboxes();
const HERE = "skills/agent-skill-deploy";
const PACKAGES = join(CHECKOUT, "node_modules");

describe("the bundles", () => {
  test("are fresh when built in another folder, and --check fails once the source changes", () => {
    const box = folder();
    copyCheckout(box.root);
    linkPackages(box.root);
    const check = () => box.spawn([process.execPath, join(box.root, HERE, "build.ts"), "--check"], { cwd: box.base });
    expect(check()).toMatchObject({ status: 0, stdout: "The bundles are fresh.\n" });
    box.write({
      [`${HERE}/src/analyze/analyze.ts`]: box.read(`${HERE}/src/analyze/analyze.ts`).replace("Usage", "Use"),
    });
    expect(check()).toMatchObject({ status: 1, stderr: expect.stringContaining("Stale bundles: shared.mjs.") });
    expect(box.read(`${HERE}/scripts/shared.mjs`)).toContain("Usage: node deploy-analyze");
  });

  test("are one generated file, with its libraries' licences and no path of this machine, behind small entries", () => {
    for (const name of ["preflight", "analyze", "execute"]) {
      expect(statSync(join(SKILL, `scripts/deploy-${name}.mjs`)).size).toBeLessThan(300);
    }
    const text = readFileSync(join(SKILL, "scripts/shared.mjs"), "utf8");
    expect(text).toStartWith("// @generated");
    expect(text).not.toContain(`${CHECKOUT}/`);
    const notices = [...text.matchAll(/^\/\/ (\S+) [\d.]+ \([\w-]+\)\n\/\/\n(?:\/\/.*\n)*?.*Copyright/gm)];
    expect(notices.map(([, library]) => library)).toEqual([
      "diff",
      "fastest-levenshtein",
      "jsonc-parser",
      "semver",
      "valibot",
      "yaml",
    ]);
  });
});

describe("claude plugin validate accepts", () => {
  function validate(box, manifest) {
    // The wrapper finds the native binary whether or not the package's install script ran.
    const claude = join(PACKAGES, "@anthropic-ai/claude-code/cli-wrapper.cjs");
    const env = { ...box.env, CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: "1", DISABLE_AUTOUPDATER: "1" };
    return box.spawn(["node", claude, "plugin", "validate", "--strict", manifest], { env });
  }
  const PASSED = { status: 0, output: expect.stringContaining("Validation passed") };

  test("this repository's manifests", () => {
    const box = folder();
    copyCheckout(box.root);
    for (const manifest of [CLAUDE, CLAUDE_MARKET]) expect(validate(box, manifest)).toMatchObject(PASSED);
    expect([box.json(CLAUDE).skills, box.json(COPILOT).skills]).toEqual([["./"], ["./", "skills/"]]);
  });

  test.each([
    [
      "a skills folder",
      {},
      {
        author: "Acme <team@example.com> (https://example.com)",
        repository: "github:acme/skills",
        license: "MIT",
        keywords: ["a", "b"],
      },
    ],
    [
      "a root skill too",
      { "SKILL.md": skillFile("top") },
      {
        author: { name: "Acme", email: "team@example.com", url: "https://example.com", twitter: "a" },
        repository: { type: "git", url: "https://github.com/acme/skills" },
        license: { type: "MIT" },
        keywords: "a, b",
      },
    ],
  ])("a manifest generated from package.json, for %s", (_, files, fields) => {
    const packageJson = {
      name: "@acme/My_Skills.js",
      description: "Skills",
      version: "1.0.0",
      main: "a.js",
      ...fields,
    };
    const repo = repository({ ...NO_MANIFESTS, ...files, [PACKAGE]: packageJson });
    repo.execute("1.1.0", "--bump-only");
    const { skills: _paths, ...generated } = repo.json(CLAUDE);
    expect(generated).toEqual({
      name: "my-skills-js",
      description: "Skills",
      version: "1.1.0",
      author: { name: "Acme", email: "team@example.com", url: "https://example.com" },
      repository: "https://github.com/acme/skills",
      license: "MIT",
      keywords: ["a", "b"],
    });
    expect(validate(repo, CLAUDE)).toMatchObject(PASSED);

    repo.write({ [CLAUDE]: null });
    repo.execute("1.1.0", "--bump-only");
    expect(validate(repo, CLAUDE)).toMatchObject(PASSED);
    // The validator does refuse something: Copilot CLI's form of the skills path.
    repo.write({ [CLAUDE]: repo.read(COPILOT) });
    expect(validate(repo, CLAUDE).status).toBe(1);
  });
});

function copyOfThisRepository() {
  const box = folder();
  copyCheckout(box.root);
  return publish(box, null);
}

test("the skill installs alone with skills add --full-depth, and makes a release", () => {
  const source = copyOfThisRepository();
  const repo = repository();
  const add = [
    "add",
    pathToFileURL(source.remote).href,
    "--full-depth",
    "--skill",
    "agent-skill-deploy",
    "-a",
    "claude-code",
    "-g",
    "-y",
  ];
  repo.must(["node", join(PACKAGES, ".bin/skills"), ...add], {
    env: { ...repo.env, DISABLE_TELEMETRY: "1", DO_NOT_TRACK: "1" },
  });

  const installed = join(repo.env.HOME, ".claude/skills");
  expect(repo.exists(join(installed, "plan-dag"))).toBe(false);
  const run = (name, ...args) =>
    repo.must(["node", join(installed, `agent-skill-deploy/scripts/deploy-${name}.mjs`), ...args]);
  expect(run("preflight")).toContain("Preflight passed");
  expect(run("analyze")).toContain("Last release tag: v1.0.0");
  for (const step of ["--dry-run", "--bump-only", "--commit", "--push"]) run("execute", "1.0.1", step);
  expect(Object.keys(repo.gh().releases)).toEqual(["v1.0.1"]);
});

test("a copy of this repository releases itself, with the skill archive as an asset", () => {
  const repo = copyOfThisRepository();
  linkPackages(repo.root);
  repo.write({ ".git/info/exclude": "/node_modules\n" });
  const run = (name, ...args) =>
    JSON.parse(repo.must(["node", `${HERE}/scripts/deploy-${name}.mjs`, ...args, "--json"]));

  const { checks, skills } = run("preflight");
  expect(checks.filter(({ status }) => status !== "ok")).toEqual([]);
  expect(skills.map(({ name }) => name)).toEqual(["plan-dag", "agent-skill-deploy"]);
  const { version } = run("analyze").recommendation;
  for (const step of ["--dry-run", "--bump-only", "--commit"]) run("execute", version, step);

  const env = { ...repo.env, PATH: [join(PACKAGES, ".bin"), process.env.PATH].join(delimiter) };
  const archive = repo.must([process.execPath, "run", "package"], { env }).split("\n").at(-1);
  expect(basename(archive)).toStartWith(`plan-dag-${version}-`);
  const { surfaces } = run("execute", version, "--push", "--asset", archive);

  expect(surfaces.map(({ status }) => status)).toEqual(["done", "done", "done", "done"]);
  expect(repo.gh().releases[`v${version}`]).toMatchObject({
    isDraft: false,
    assets: [{ name: basename(archive), size: statSync(resolve(repo.root, archive)).size }],
  });
  const released = (path) => JSON.parse(repo.remoteGit("show", `v${version}:${path}`));
  for (const path of [PACKAGE, LOCK, CLAUDE, COPILOT]) expect(released(path).version).toBe(version);
  for (const path of [CLAUDE_MARKET, COPILOT_MARKET]) expect(released(path).plugins[0].version).toBe(version);
}, 300_000);
