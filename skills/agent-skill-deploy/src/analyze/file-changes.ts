import { git } from "../repository/git.ts";

/** One file's difference between two commits. `from` is its old path, when it was renamed. */
export type FileChange = {
  status: "added" | "modified" | "deleted" | "renamed";
  path: string;
  from: string | undefined;
  insertions: number;
  deletions: number;
};

const STATUSES: Record<string, FileChange["status"]> = { A: "added", D: "deleted", R: "renamed" };

/** The files that differ between `since` and HEAD. Without `since`, every file is new. */
export function readFileChanges(root: string, since: string | undefined): FileChange[] {
  const base = since ?? git(root, ["hash-object", "-t", "tree", "--stdin"], { input: "" }).trim();
  const tokens = git(root, ["diff-tree", "-r", "-z", "-M", "--raw", "--numstat", base, "HEAD", "--"]).split("\0");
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
