/** What an item's title, body and comments say. */

import type { Item } from "../items.ts";
import type { Box, Mention, Origin } from "../prose/claims.ts";
import { readText, readTitle, type Text } from "../prose/document.ts";
import { readHold } from "../prose/holds.ts";
import type { Key } from "../references.ts";
import { boxesOf } from "./boxes.ts";
import { type Link, pairOf } from "./link.ts";
import { originOf, taskIssuesOf, textsOf } from "./origins.ts";

/** What an item's texts say, read in order so that a later denial withdraws an earlier statement. The lines are its body's. */
interface Statements extends Pick<Text, "lines" | "orders" | "isUmbrella"> {
  links: Link[];
  denials: Link[];
  withdrawn: Link[];
  /** Links that hold only if they start at a pull request. */
  bases: Link[];
  mentions: (Mention & { url: string })[];
  duplicateOf?: Key;
  boxes: Box[];
  /** The issues that task keys stood for when it was read. */
  tasks: Origin["tasks"];
}

/** The walk asks again at every level, and each text is parsed once. */
const statementsCache = new WeakMap<Item, Statements>();

export function statementsOf(item: Item): Statements {
  const cached = statementsCache.get(item);
  const tasks = taskIssuesOf(item);
  if (cached && cached.tasks === tasks) return cached;
  const [stated, denied] = [new Map<string, Link>(), new Map<string, Link>()];
  const found: Statements = {
    links: [],
    denials: [],
    withdrawn: [],
    bases: [],
    mentions: [],
    boxes: [],
    lines: [],
    orders: [],
    tasks,
  };
  // A plan file's own tool reads no prose.
  const texts = item.isFromFile || item.kind ? [] : textsOf(item);
  for (const { url, body, place } of texts) {
    const inComment = place === "comment";
    const { claims, mentions, lines, orders, isUmbrella } = (place === "title" ? readTitle : readText)(
      body,
      originOf(item, inComment),
    );
    if (place === "body") Object.assign(found, { lines, orders, isUmbrella });
    found.boxes = found.boxes.concat(boxesOf(lines));
    for (const mention of mentions) found.mentions.push({ ...mention, url });
    for (const { from, to, kind, quote, denied: isDenied, ifPr, worker, line } of claims) {
      // Nothing closes a pull request, and "Done in #1" under a quotation answers that quotation.
      if (
        kind === "closedBy" &&
        to === item.key &&
        (item.isPr || (inComment && /^\s*>/.test(body) && !/^this/i.test(quote)))
      )
        continue;
      if (kind === "duplicate") {
        if (from === item.key) found.duplicateOf = isDenied ? undefined : to;
        continue;
      }
      const link: Link = {
        from,
        to,
        kind,
        url,
        quote,
        author: item.key,
        inComment,
        worker,
        line: place === "body" ? line : undefined,
      };
      const pair = pairOf(link);
      // A reviewer's "this does not fix #1" is an opinion: the description decides what a pull request closes.
      if (isDenied && kind === "closes" && (inComment || stated.has(pair))) continue;
      if (isDenied && stated.delete(pair)) found.withdrawn.push(link);
      if (isDenied) denied.set(pair, link);
      else if (ifPr) found.bases.push(link);
      else {
        denied.delete(pair);
        // Listed children are stated last, but the first line that names an issue gives it its place.
        const isEarlier = (link.line?.index ?? Infinity) < (stated.get(pair)?.line?.index ?? 0);
        if (!stated.has(pair) || (kind === "part" && isEarlier)) stated.set(pair, link);
      }
    }
  }
  Object.assign(found, { links: [...stated.values()], denials: [...denied.values()] });
  statementsCache.set(item, found);
  return found;
}

/** The last word that an item's body and comments have on whether it must wait. */
export function statedHold(item: Item): string | undefined {
  const texts = textsOf(item).filter(({ place }) => place !== "title");
  const said = texts.map(({ body, place }) => readHold(body, originOf(item, place === "comment")));
  return said.findLast((hold) => hold !== undefined) || undefined;
}
