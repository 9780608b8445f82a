import {
  accessSync,
  chmodSync,
  constants,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { DeployError, messageOf } from "../common/errors.ts";

/** A file's text before and after. `before` is undefined for a new file. */
export type Edit = { file: string; before: string | undefined; after: string };

type Undo = () => void;

const stagingPath = (path: string) => `${path}.${process.pid}.tmp`;

/** Writes the new text beside its file. Whatever is going to fail, such as a full disk, should fail here. */
function stage(path: string, { before, after }: Edit, undo: Undo[]): void {
  if (before !== undefined) accessSync(path, constants.W_OK);
  const newFolder = mkdirSync(dirname(path), { recursive: true });
  if (newFolder) undo.push(() => rmSync(newFolder, { recursive: true }));
  undo.push(() => rmSync(stagingPath(path), { force: true }));
  writeFileSync(stagingPath(path), after);
  if (before !== undefined) chmodSync(stagingPath(path), statSync(path).mode);
}

function replace(path: string, { before }: Edit, undo: Undo[]): void {
  renameSync(stagingPath(path), path);
  undo.push(() => (before === undefined ? rmSync(path) : writeFileSync(path, before)));
}

function readBack(path: string, { after }: Edit): void {
  if (readFileSync(path, "utf8") !== after) throw new Error("it reads back differently");
}

/** Undoes everything that it can, and says how that went. */
function rollBack(undo: Undo[]): string {
  const failures = undo.toReversed().flatMap((step) => {
    try {
      step();
      return [];
    } catch (error) {
      return messageOf(error);
    }
  });
  if (failures.length === 0) return "No file was changed.";
  return `Undoing failed too (${failures.join("; ")}); \`git status\` shows what is left.`;
}

/** Writes every edit or none, then reads each file back. */
export function writeAll(root: string, edits: Edit[]): void {
  const undo: Undo[] = [];
  for (const phase of [stage, replace, readBack]) {
    for (const edit of edits) {
      try {
        phase(join(root, edit.file), edit, undo);
      } catch (error) {
        throw new DeployError(`${edit.file} could not be written: ${messageOf(error)}\n${rollBack(undo)}`);
      }
    }
  }
}
