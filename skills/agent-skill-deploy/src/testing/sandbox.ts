import { afterAll, setDefaultTimeout } from "bun:test";
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

/** The skill's folder, and the checkout that holds it. */
export const SKILL = resolve(import.meta.dir, "../..");
export const CHECKOUT = resolve(SKILL, "../..");

export const PACKAGE = "package.json";
export const LOCK = "package-lock.json";
export const CLAUDE = ".claude-plugin/plugin.json";
export const CLAUDE_MARKET = ".claude-plugin/marketplace.json";
export const COPILOT = ".github/plugin/plugin.json";
export const COPILOT_MARKET = ".github/plugin/marketplace.json";

/** Files by path: text or bytes as they are, an object as JSON, null to leave the file out or delete it. */
export type Files = Record<string, string | Buffer | object | null>;

export const skillFile = (name: string, body = `How to do ${name}.\n`) =>
  `---\nname: ${name}\ndescription: Does ${name}.\n---\n\n${body}`;

export const plugin = (version = "1.0.0") => ({ name: "kit", version });

export const marketplace = (plugins: object[], metadata: object = { version: "7.0.0" }) => ({
  name: "acme",
  owner: { name: "Acme" },
  metadata,
  plugins,
});

/** Two skills and every kind of manifest, at 1.0.0. */
export const COLLECTION: Files = {
  "skills/alpha/SKILL.md": skillFile("alpha"),
  "skills/beta/SKILL.md": skillFile("beta"),
  [PACKAGE]: plugin(),
  [LOCK]: { ...plugin(), lockfileVersion: 3, packages: { "": plugin(), "node_modules/dep": { version: "1.0.0" } } },
  [CLAUDE]: plugin(),
  [COPILOT]: plugin(),
  [CLAUDE_MARKET]: marketplace([{ ...plugin(), source: "./" }]),
  [COPILOT_MARKET]: marketplace([{ ...plugin(), source: "." }]),
};

/** Changes to COLLECTION that leave only the skills. */
export const NO_MANIFESTS: Files = Object.fromEntries(
  [PACKAGE, LOCK, CLAUDE, COPILOT, CLAUDE_MARKET, COPILOT_MARKET].map((path) => [path, null]),
);

/** Writes, or deletes, files below a folder. */
export function writeFiles(root: string, files: Files): void {
  for (const [file, content] of Object.entries(files)) {
    const path = join(root, file);
    if (content === null) {
      fs.rmSync(path, { recursive: true, force: true });
      continue;
    }
    fs.mkdirSync(dirname(path), { recursive: true });
    const isRaw = typeof content === "string" || Buffer.isBuffer(content);
    fs.writeFileSync(path, isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
  }
}

/** A scratch HOME, and a PATH with only node, git and the stand-in gh. Git can reach only local folders. */
function isolate(base: string) {
  const bin = join(base, "bin");
  writeFiles(base, {
    "home/.gitconfig": `[user]\nname = Test\nemail = test@example.invalid\n[init]\ndefaultBranch = main\n`,
    "gh.json": { remote: join(base, "remote.git"), calls: [], releases: {}, failures: {} },
  });
  fs.mkdirSync(bin);
  for (const tool of ["node", "git"]) fs.symlinkSync(Bun.which(tool), join(bin, tool));
  fs.symlinkSync(join(import.meta.dir, "gh.mjs"), join(bin, "gh"));
  return {
    PATH: bin,
    HOME: join(base, "home"),
    GH_STAND_IN: join(base, "gh.json"),
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_ALLOW_PROTOCOL: "file",
    GIT_CEILING_DIRECTORIES: base,
  };
}

function sandbox(base: string) {
  const env = isolate(base);
  const root = join(base, "my skills");
  const remote = join(base, "remote.git");
  fs.mkdirSync(root);

  const spawn = (command: string[], options = {}) => {
    const { status, stdout, stderr } = spawnSync(command[0], command.slice(1), { cwd: root, env, ...options });
    return { status, stdout: String(stdout), stderr: String(stderr), output: `${stdout}${stderr}` };
  };
  const must = (command: string[], options = {}) => {
    const { status, stdout, output } = spawn(command, options);
    if (status !== 0) throw new Error(`${command.join(" ")} failed:\n${output}`);
    return stdout.trim();
  };
  const git = (...args: string[]) => must(["git", ...args]);
  const script = (name: string) => ["node", join(SKILL, "scripts", `deploy-${name}.mjs`)];
  const read = (file: string) => fs.readFileSync(resolve(root, file), "utf8");
  const gh = () => JSON.parse(read(env.GH_STAND_IN));
  const commit = (message: string, files: Files = {}) => {
    writeFiles(root, files);
    git("add", "-A");
    must(["git", "commit", "--allow-empty", "-F", "-"], { input: message });
  };

  return {
    ...{ base, root, remote, env, spawn, must, git, script, read, gh, commit },
    write: (files: Files) => writeFiles(root, files),
    json: (file: string) => JSON.parse(read(file).replace(/^\uFEFF/, "")),
    exists: (file: string) => fs.existsSync(resolve(root, file)),
    preflight: (...args: string[]) => spawn([...script("preflight"), ...args]),
    analyze: (...args: string[]) => spawn([...script("analyze"), ...args]),
    execute: (...args: string[]) => spawn([...script("execute"), ...args]),
    /** What a script prints with --json. */
    data: (name: string, ...args: string[]) => JSON.parse(spawn([...script(name), ...args, "--json"]).stdout),
    /** Bumps, commits and tags. */
    prepare(version: string, ...args: string[]) {
      for (const step of ["--bump-only", "--commit"]) must([...script("execute"), version, step, ...args]);
    },
    /** The files that the last commit changed. */
    committed: () => git("show", "--name-only", "--format=").split("\n"),
    remoteGit: (...args: string[]) => git("--git-dir", remote, ...args),
    /** The `gh release ACTION` calls so far. */
    ghCalls: (action: string) => gh().calls.filter((args) => args[1] === action),
    /** Makes gh fail at these actions or asset names, with these messages. */
    failGh: (failures: Record<string, string>) => writeFiles(base, { "gh.json": { ...gh(), failures } }),
    setGh: (state: object) => writeFiles(base, { "gh.json": { ...gh(), ...state } }),
    removeGh: () => fs.rmSync(join(env.PATH, "gh")),
    hook(gitDir: string, name: string, body: string) {
      fs.mkdirSync(join(gitDir, "hooks"), { recursive: true });
      fs.writeFileSync(join(gitDir, "hooks", name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
    },
    /** Someone else pushes a commit to main. */
    advanceRemote() {
      const id = git("--git-dir", remote, "commit-tree", "-p", "main", "-m", "fix: theirs", "main^{tree}");
      git("--git-dir", remote, "update-ref", "refs/heads/main", id);
    },
    /** Every folder and file of the repository and its remote, .git included, with a hash of its bytes. */
    snapshot: () =>
      [root, remote].flatMap((top) =>
        fs
          .readdirSync(top, { recursive: true, withFileTypes: true })
          .map((entry) => ({ entry, path: join(entry.parentPath, entry.name) }))
          .map(({ entry, path }) => `${path} ${entry.isFile() ? Bun.hash(fs.readFileSync(path)) : ""}`)
          .sort(),
      ),
  };
}

/** Call once in a test file. Gives makers of scratch folders and repositories, and removes them afterwards. */
export function useSandboxes() {
  // Each test starts a few dozen processes, on a machine that may be busy.
  setDefaultTimeout(60_000);
  const top = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "skill-deploy-")));
  afterAll(() => fs.rmSync(top, { recursive: true, force: true }), 60_000);

  const folder = () => sandbox(fs.mkdtempSync(join(top, "case-")));

  /** Commits what the sandbox holds, and pushes it to a bare origin that poses as github.com/acme/skills. */
  function publish(box: ReturnType<typeof sandbox>, tag: string | null) {
    const url = "https://github.com/acme/skills.git";
    box.git("init", "--template=");
    box.git("init", "--template=", "--bare", box.remote);
    box.git("config", `url.${box.remote}.insteadOf`, url);
    box.git("remote", "add", "origin", url);
    box.commit("chore: begin");
    if (tag) box.git("tag", tag);
    box.git("push", "--tags", "-u", "origin", "main");
    return box;
  }

  /** COLLECTION with some changes, released as `tag`. */
  function repository(changes: Files = {}, tag: string | null = "v1.0.0") {
    const box = folder();
    box.write({ ...COLLECTION, ...changes });
    return publish(box, tag);
  }

  /** A repository whose maintainers have released each of `versions`, tagged with `prefix` unless that is null. */
  function released(filesAt: (version: string) => Files, versions: string[], prefix: string | null = "v") {
    const [first, ...rest] = versions;
    const box = repository({ ...NO_MANIFESTS, ...filesAt(first) }, prefix === null ? null : prefix + first);
    for (const version of rest) {
      box.commit(`chore: release ${version}`, filesAt(version));
      if (prefix !== null) box.git("tag", prefix + version);
    }
    box.git("push", "--tags", "origin", "main");
    return box;
  }

  return { folder, publish, repository, released };
}
