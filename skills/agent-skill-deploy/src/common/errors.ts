import { closest, distance } from "fastest-levenshtein";

/** The exit code of a refusal or a failed step. */
export const FAILED = 1;
/** The exit code of a command line that cannot be understood. */
export const BAD_USAGE = 2;

/** A failure that the user can mend: its message names the place, the value and the mend. */
export class DeployError extends Error {
  readonly exitCode: number;

  constructor(message: string, exitCode = FAILED) {
    super(message);
    this.exitCode = exitCode;
  }
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

// Two slips of the finger, plus a missing hyphen.
const MAX_TYPO_DISTANCE = 3;

/** ` (did you mean "x"?)` when `value` is close to one of `allowed`, else nothing. */
export function didYouMean(value: string, allowed: readonly string[]): string {
  if (allowed.length === 0) return "";
  const best = closest(value, allowed);
  return distance(value, best) <= MAX_TYPO_DISTANCE ? ` (did you mean "${best}"?)` : "";
}
