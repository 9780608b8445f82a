/** Decides whether a body is an umbrella's. If so, each entry that stands for an issue makes that issue its child. */

import { CHILDREN, type Listed, type Reading, state } from "./claims.ts";

/** An issue that does not call itself an umbrella is one if its plan lists this many issues. */
const MIN_PLANNED = 2;

/** So is one that is mostly a list of at least this many. */
const MIN_LISTED = 3;

/** How a body calls itself an umbrella. */
const SAYS_UMBRELLA =
  /(?:^|[.\n] ?|\*\*)(?:this (?:epic|umbrella|(?:meta|tracking|parent)[ -]?issue|tracker)\b|this (?:issue |ticket )?(?:is (?:the|an?) (?:\w+ )?(?:epic|umbrella|tracker|(?:meta|tracking|parent)[ -]?issue)|tracks\b|is (?:meant )?to (?:keep )?track\b)|(?:umbrella|meta|tracking|parent)(?:[ -](?:issue|epic))? (?:for|to track) [^#\n]{12})/i;

function listsWork({ origin, listed, lines, claims }: Reading): boolean {
  const count = (evidence: Listed["evidence"]) =>
    new Set(listed.flatMap((entry) => (entry.evidence === evidence ? entry.keys : []))).size;
  const stated = claims.filter(({ kind, to }) => kind === "part" && to === origin.key).length;
  const [boxes, named] = [lines.filter(({ isBox, role }) => isBox && role === "work").length, count("box") + stated];
  // A leaf's steps name an issue now and then.
  const isOfIssues = named * 2 > boxes || (named >= MIN_PLANNED && named * 3 >= boxes) || stated > 0;
  const isList = count("list") >= MIN_LISTED && count("list") * 2 > lines.length;
  return (count("box") > 0 && isOfIssues) || count("plan") + stated >= MIN_PLANNED || isList;
}

/** States the children, once the whole body is read. Tells whether it is an umbrella's. */
export function adoptListed(reading: Reading, body: string): boolean {
  const { origin, listed, claims } = reading;
  const saysSo = !origin.isComment && SAYS_UMBRELLA.test(body.slice(0, 1000).replace(/["“”]/g, ""));
  const isCalled = Boolean(origin.isUmbrella || origin.hasChildren || saysSo);
  if (!isCalled && !listsWork(reading)) return false;
  // A list with the issue itself in it is the plan of some other. An umbrella may still name itself in a heading.
  const isOwn = ({ keys, line }: Listed) => keys.includes(origin.key) && (line.parent || !origin.isUmbrella);
  const onlyBoxes = origin.isPr || origin.isComment || listed.some(isOwn);
  const later = new Set(claims.filter(({ from }) => from === origin.key).map(({ to }) => to));
  for (const { keys, quote, line, worker } of listed) {
    if (onlyBoxes && !line.isBox) continue;
    line.keys = line.keys.concat(keys);
    const before = claims.length;
    const children = keys.filter((key) => !later.has(key));
    state(reading, { ...CHILDREN, worker }, [origin.key], children, quote);
    for (const claim of claims.slice(before)) claim.line = line;
  }
  return true;
}
