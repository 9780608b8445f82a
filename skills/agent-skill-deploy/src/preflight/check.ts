/** One finding of the preflight. Only a blocker stops a release. */
export type Check = { check: string; status: "ok" | "warning" | "blocker"; message: string; mend?: string };

/** A finding that needs nothing. */
export function ok(check: string, message: string): Check {
  return { check, status: "ok", message };
}

/** A finding that the user should know of before releasing. */
export function warning(check: string, message: string, mend: string): Check {
  return { check, status: "warning", message, mend };
}

/** A finding that must be mended first. */
export function blocker(check: string, message: string, mend: string): Check {
  return { check, status: "blocker", message, mend };
}
