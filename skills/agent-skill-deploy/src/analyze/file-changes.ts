import { ask, git, literal } from "../repository/git.ts";

/** One file's difference between two commits. `from` is its old path, when it was renamed. */
export type FileChange = {
  status: "added" | "modified" | "deleted" | "renamed";
  path: string;
  from: string | undefined;
  insertions: number;
  deletions: number;
};

const STATUSES: Record<string, FileChange["status"]> = { A: "added", D: "deleted", R: "renamed" };

/** The files in `paths` (anywhere, without them) that differ between `since` and HEAD. Without `since`, every file is new. */
export function readFileChanges(root: string, since: string | undefined, paths: string[]): FileChange[] {
  const base = since ?? git(root, ["hash-object", "-t", "tree", "--stdin"], { input: "" }).trim();
  const diff = (...options: string[]) => [
    "diff-tree",
    "-r",
    "-z",
    "--raw",
    ...options,
    base,
    "HEAD",
    "--",
    ...paths.map(literal),
  ];
  // Lines cannot be counted in a clone that lacks some file's content, such as a partial one that is offline.
  const tokens = (ask(root, ...diff("-M", "--numstat")) ?? git(root, diff("-M100%"))).split("\0");
  let position = 0;
  const next = () => tokens[position++] ?? "";

  // Git lists the files twice, in the same order: first `:modes ids status`, then the line counts.
  const files = [];
  while (tokens[position]?.startsWith(":")) {
    const status = STATUSES[next().split(" ")[4]?.[0] ?? ""] ?? "modified";
    const from = status === "renamed" ? next() : undefined;
    files.push({ status, from, path: next() });
  }
  return files.map((file) => {
    // A binary file has `-` for both counts.
    const [insertions = 0, deletions = 0] = next()
      .split("\t", 2)
      .map((lines) => Number(lines) || 0);
    if (file.from) position += 2;
    return { ...file, insertions, deletions };
  });
}

/** The totals of some changes. */
export function fileStatistics(changes: FileChange[]) {
  const totals = {
    changed: changes.length,
    added: 0,
    modified: 0,
    deleted: 0,
    renamed: 0,
    insertions: 0,
    deletions: 0,
  };
  for (const { status, insertions, deletions } of changes) {
    totals[status] += 1;
    totals.insertions += insertions;
    totals.deletions += deletions;
  }
  return totals;
}
