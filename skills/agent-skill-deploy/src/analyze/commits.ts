import { git, literal, PLAIN_LOG } from "../repository/git.ts";

/** What a commit message says. `breaking` is the description of a breaking change, when it declares one. */
export type Message = { type: string; scope: string | undefined; summary: string; breaking: string | undefined };

/** A commit, with the files that it changed. A merge has none of its own. */
export type Commit = Message & { id: string; files: string[] };

// The types of the Angular convention, which Conventional Commits recommends.
const TYPES = new Set(["feat", "fix", "perf", "refactor", "docs", "style", "test", "build", "ci", "chore", "revert"]);

const HEADER = /^(?<type>[a-z][\w-]*)(?:\((?<scope>[^()]*)\))?(?<bang>!)?:\s*(?<summary>\S.*)/i;
// The description runs to the next blank line or the next footer.
const BREAKING_FOOTER = /^BREAKING[ -]CHANGES?:\s*(.*(?:\r?\n(?![\w-]+: |BREAKING )\S.*){0,9})/m;

function plainType(subject: string, isMerge: boolean): string {
  if (isMerge) return "merge";
  return subject.startsWith('Revert "') ? "revert" : "other";
}

/** Reads a message by the rules of Conventional Commits. One that follows none has the type `other`. */
export function parseMessage(message: string, isMerge = false): Message {
  const subject = /^.*/.exec(message.trimStart())?.[0].trim() ?? "";
  const header = HEADER.exec(subject)?.groups;
  const type = header?.type?.toLowerCase() ?? "";
  const isKnown = TYPES.has(type);
  const summary = (isKnown && header?.summary) || subject;
  const footer = BREAKING_FOOTER.exec(message);
  return {
    type: isKnown ? type : plainType(subject, isMerge),
    scope: isKnown ? header?.scope : undefined,
    summary,
    breaking: footer || header?.bang ? footer?.[1]?.trim() || summary : undefined,
  };
}

// Into a pipe, git otherwise writes once a commit, which makes a long log about a quarter slower.
const UNFLUSHED = { env: { GIT_FLUSH: "0" } };

/** The commits after `since` (all, without it) that touch `paths` (any, without them), newest first, read with one process. */
export function readCommits(root: string, since: string | undefined, paths: string[]): Commit[] {
  const range = since ? `${since}..HEAD` : "HEAD";
  const log = git(
    root,
    [
      "log",
      ...PLAIN_LOG,
      "--no-follow",
      "--name-only",
      "-z",
      "--format=%x00%H %P%n%B",
      range,
      "--",
      ...paths.map(literal),
    ],
    UNFLUSHED,
  );
  // No message or path holds a NUL: one ends each field, and a second begins each commit.
  return log
    .split("\0\0")
    .filter(Boolean)
    .map((record) => {
      const [head = "", ...names] = record.split("\0").filter(Boolean);
      const lineEnd = head.indexOf("\n");
      const [id = "", , secondParent] = head.slice(0, lineEnd).split(" ");
      const files = names.map((path) => path.replace(/^\n/, ""));
      return { id: id.slice(0, 8), files, ...parseMessage(head.slice(lineEnd + 1), Boolean(secondParent)) };
    });
}
