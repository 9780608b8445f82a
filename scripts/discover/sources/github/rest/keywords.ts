/** The closing links that GitHub makes of a pull request's description, which REST does not list. */

import { type Key, keyOf, NUMBER, REPO_NAME, type Repo, siteOf } from "../../../references.ts";

/** Nothing is linked in a comment, a fenced block or a code span. */
const UNLINKED = /<!--[\s\S]*?(?:-->|$)|(```|~~~)[\s\S]*?(?:\1|$)|`[^`\n]*`/g;

const CLOSING = new RegExp(
  String.raw`\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):?[ \t]+(?:(${REPO_NAME})?#|GH-|https?://([^/\s]+)/(${REPO_NAME})/issues/)(${NUMBER})\b`,
  "gi",
);

/** GitHub takes any keyword right before a reference, even a hedged or denied one. */
export function closedByKeywords(body: string, repo: Repo): Key[] {
  const keys = [...body.replace(UNLINKED, "\n").matchAll(CLOSING)].flatMap(([, named, host, inUrl, number = ""]) =>
    host && siteOf(host) !== repo.host ? [] : [keyOf(named ?? inUrl ?? repo.name, number)],
  );
  return [...new Set(keys)];
}
