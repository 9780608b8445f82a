/** What a query asks for in case the token may read it, and what to do when it may not. */

import { dig } from "../../../values.ts";
import type { Answer, GraphError } from "../client.ts";
import type { GraphSession } from "./post.ts";
import { FIELDS } from "./query.ts";

const EXTRAS = ["viewer", "openPrs", ...Object.keys(FIELDS).filter((name) => FIELDS[name]?.isExtra)];

/** A missing scope has no path. Its message names the scope, and a field that may lie deep inside an extra. */
function extrasOfScope(message: string): string[] {
  const [wanted = ""] = message.split(/but your token/i);
  if (/\bproject/i.test(wanted)) return ["projectItems"];
  const named = EXTRAS.filter((name) => wanted.includes(`'${name}'`));
  return named.length === 0 && wanted.includes("read:org") ? ["issueFieldValues", "reviewRequests"] : named;
}

/** The extras that an error is about. */
export function extrasOf({ type, path, message }: GraphError): string[] {
  const onPath = EXTRAS.filter((name) => path?.[0] === name || path?.[2] === name);
  return onPath.length === 0 && type === "INSUFFICIENT_SCOPES" ? extrasOfScope(message) : onPath;
}

/**
 * Notes the extras that the token may not read, and stops asking for each whose refusal took an item, or the whole
 * answer, with it. Tells whether the query must be sent again.
 */
export function dropExtras({ lacks, hidden }: GraphSession, { data, errors }: Answer): boolean {
  const known = lacks.size;
  for (const error of errors) {
    const alias = String(error.path?.[0]);
    const isLost = !data || (/^i\d+$/.test(alias) && !dig(data, alias, "item"));
    for (const extra of extrasOf(error)) {
      if (error.type === "FORBIDDEN" || error.type === "INSUFFICIENT_SCOPES") hidden.add(extra);
      if (isLost) lacks.add(extra);
    }
  }
  return lacks.size > known;
}
