/** Notes each line of a body that is work, or that may group work, with the line that it stands under. */

import { titleText } from "../markdown/inline.ts";
import type { Block } from "../markdown/outline.ts";
import { clip, MAX_QUOTE } from "../text.ts";
import { SAYS_HELD, SAYS_STARTED, splitKeyword, stateOfLabel, VOUCHES } from "./boxes.ts";
import { isOrdering, type Reading, WINDOW, type WorkLine } from "./claims.ts";
import type { Context } from "./topics.ts";

/** A block's box, or what stands for one: `TODO` or `DONE` before its words, or a "To do" heading over its list. */
function boxOf({ type, mark, title }: Block, { parent, hasToDo }: Context): { mark?: string; rest: string } {
  if (mark || (type !== "heading" && type !== "item")) return { mark, rest: title };
  const keyword = splitKeyword(title);
  if (keyword.mark && /^(?!(?:list|items|tasks)\W*$).*[\p{L}#]/iu.test(keyword.rest)) return keyword;
  const state = type === "item" && !title.endsWith(":") && parent?.isBox === false ? parent.state : undefined;
  return { mark: state === "open" ? " " : state === "done" && hasToDo ? "x" : undefined, rest: title };
}

function roleOf({ topic, boxes }: Context): WorkLine["role"] {
  const isOfOthers = topic.relation && !topic.relation.inward && isOrdering(topic.relation);
  return boxes ?? (topic.kind === "aside" || isOfOthers ? "aside" : "work");
}

/** Notes a block's line and runs `read` on it. What that states is then known to stand on this line. */
export function onLine<T>(reading: Reading, block: Block, context: Context, read: (line: WorkLine) => T): T {
  const { parent } = context;
  const { mark, rest } = boxOf(block, context);
  const title = titleText(rest).replace(/ ?:$/, "");
  const [label, remark] = [title.slice(0, WINDOW), title.slice(-WINDOW)];
  const isStarted = SAYS_STARTED.test(label) || SAYS_STARTED.test(remark) || parent?.state === "started";
  const line: WorkLine = {
    index: reading.lines.length,
    parent,
    title,
    quote: clip(block.mark ? `- [${block.mark}] ${block.title}` : block.title, MAX_QUOTE),
    keys: [],
    isBox: mark !== undefined,
    mark: block.mark,
    isPlanned: context.section?.holds === "plan",
    state: !mark ? stateOfLabel(label) : mark === "x" ? "done" : isStarted ? "started" : "open",
    hold: SAYS_HELD.exec(remark)?.[1] ?? (parent?.state === "held" ? `listed as ${parent.title}` : undefined),
    role: block.isStruck || parent?.role === "none" ? "none" : roleOf(context),
  };
  reading.lines.push(line);
  const [claims, mentions] = [reading.claims.length, reading.mentions.length];
  const result = read(line);
  for (const claim of reading.claims.slice(claims)) claim.line ??= line;
  if (block.type === "heading" || block.children.length > 0)
    for (const mention of reading.mentions.slice(mentions)) if (mention.quote !== block.text) mention.heading ??= label;
  return result;
}

/**
 * Finds a template's boxes: a list in which most vouch for something, or one that a report came with all ticked. Were
 * that counted, the report would read as finished.
 */
export function dropTemplates({ lines, origin }: Reading): void {
  const boxes = lines.filter(({ isBox, role }) => isBox && role === "work");
  const mayBeReport = !origin.isUmbrella && !origin.hasChildren;
  const isOver = boxes.every(({ state }) => state === "done");
  for (const [parent, siblings] of Map.groupBy(boxes, (line) => line.parent)) {
    const vouching = siblings.filter(({ title }) => VOUCHES.test(title.slice(0, WINDOW)));
    const isTicked = siblings.every(({ mark, keys, isPlanned }) => mark === "x" && !keys[0] && !isPlanned);
    const cameTicked = isTicked && mayBeReport && (isOver || /check|prereq/i.test(parent?.title ?? ""));
    const isForm = parent && !parent.isBox && (cameTicked || vouching.length * 2 > siblings.length);
    for (const line of isForm ? siblings : vouching) line.role = "none";
  }
}
