/** Decides which of the issues in a body's plain lists, tables and headings are its children. */

import type { Key } from "../references.ts";
import { clip, MAX_QUOTE } from "../text.ts";
import { CHILDREN, type Outline, type Reading, state } from "./claims.ts";
import type { Context } from "./topics.ts";

/** Notes an entry that no checkbox or label gave a meaning. `namesStage` tells that its own line gives its stage. */
export function noteListed(
  { outline }: Reading,
  keys: Key[],
  quote: string,
  { topic, section }: Context,
  namesStage = false,
): void {
  if (topic.kind === "aside" || topic.kind === "checks" || section?.holds === "else") return;
  // With no heading over it, "Wave 1: #11" may order the issues of some other plan.
  outline.entries.push({
    keys,
    quote,
    under: namesStage && section?.isBare ? "order" : (section?.holds ?? "other"),
    label: section?.label,
  });
}

/** Notes a step that has no issue and no checkbox, and so may be work that the plan does not show. */
export function noteUnlinked({ outline }: Reading, text: string, { section }: Context): void {
  const isTicked = /[✓✔✅☑]|\b(?:done|complete[d]?)\W*$/i.test(text);
  if (section?.holds === "plan" && text && !isTicked && !text.endsWith(":"))
    outline.unlinked.push(clip(text, MAX_QUOTE / 3));
}

/** An issue that does not call itself an umbrella is one if its plan lists this many issues. */
const MIN_PLANNED = 2;

/** How a body calls itself an umbrella. */
const SAYS_UMBRELLA =
  /(?:^|[.\n] ?|\*\*)(?:this (?:epic|umbrella|(?:meta|tracking|parent)[ -]?issue|tracker)\b|this (?:issue |ticket )?(?:is (?:the|an?) (?:\w+ )?(?:epic|umbrella|tracker|(?:meta|tracking|parent)[ -]?issue)|tracks\b)|(?:umbrella|meta|tracking|parent)(?:[ -](?:issue|epic))? (?:for|to track) [^#\n]{12})/i;

/** States the children, once the whole body is read. Returns the steps that stand beside them with no issue. */
export function adoptListed(reading: Reading, body: string): string[] {
  const { origin, outline, claims } = reading;
  // A list with the issue itself in it is the plan of some other. An umbrella may still name itself in a heading.
  const isOwn = ({ keys, label }: Outline["entries"][number]) =>
    keys.includes(origin.key) && (label || !origin.isUmbrella);
  if (origin.isPr || origin.isComment || outline.entries.some(isOwn)) return [];
  const count = (under: string) =>
    new Set(outline.entries.flatMap((entry) => (entry.under === under ? entry.keys : []))).size;
  const saysSo = outline.entries.length > 1 && SAYS_UMBRELLA.test(body.slice(0, 1000));
  const isUmbrella = origin.isUmbrella || origin.hasChildren || saysSo;
  const stated = claims.filter(({ kind, to }) => kind === "part" && to === origin.key).length;
  if (!isUmbrella && count("plan") + stated < MIN_PLANNED) return [];
  // Beside a list of its children, an umbrella's other lists hold other things.
  const takesOthers = !origin.hasChildren && stated + count("plan") === 0 && count("other") > 1;
  const later = new Set(claims.filter(({ from }) => from === origin.key).map(({ to }) => to));
  for (const { keys, quote, under } of outline.entries) {
    const children = keys.filter((key) => !later.has(key));
    if (under !== "other" || takesOthers) state(reading, CHILDREN, [origin.key], children, quote);
  }
  return count("plan") > 0 ? outline.unlinked : [];
}
