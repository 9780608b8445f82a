import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { Edit } from "../bump/write-files.ts";

/** A file that a bump changes. `diff` is empty when it was left out for want of room. */
export type FileDiff = { file: string; created: boolean; diff: string };

// Half the output. It is the same for every step, so that a bump shows the very diffs that its dry run did.
const MAX_DIFF_BYTES = 4_000;

function describeEdit({ file, before, after }: Edit, context: number): FileDiff {
  const oldName = before === undefined ? "/dev/null" : `a/${file}`;
  const options = { context, headerOptions: FILE_HEADERS_ONLY };
  const diff = createTwoFilesPatch(oldName, `b/${file}`, before ?? "", after, undefined, undefined, options);
  return { file, created: before === undefined, diff };
}

const sizeOf = (diffs: FileDiff[]) => Buffer.byteLength(JSON.stringify(diffs));

/** Each edit's diff: with context if all fit, else without, else for only as many files as fit. */
export function describeEdits(edits: Edit[], isFull: boolean): FileDiff[] {
  const roomy = edits.map((edit) => describeEdit(edit, 2));
  if (isFull || sizeOf(roomy) <= MAX_DIFF_BYTES) return roomy;
  let room = MAX_DIFF_BYTES - sizeOf(roomy.map((each) => ({ ...each, diff: "" })));
  return edits.map((edit) => {
    const described = describeEdit(edit, 0);
    const size = Buffer.byteLength(JSON.stringify(described.diff));
    if (size > room) return { ...described, diff: "" };
    room -= size;
    return described;
  });
}
