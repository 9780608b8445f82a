/** A body becomes a tree, and each block of the tree becomes lines of visible text. */

import { NUMBER, parseItemUrl, REPO_NAME, repoOf } from "../references.ts";
import { plain } from "../text.ts";
import type { Origin, Reading } from "./claims.ts";

/** A node of the tree that Bun's parser builds. */
export type Markup = string | Element;

export interface Element {
  type: string;
  props: { children?: Markup[]; href?: string; checked?: boolean; language?: string };
}

/** The parser revisits every open container on each blank line. No one nests lists 100 characters deep. */
const ABSURD_NESTING = /^(?:[ \t>]|[*+-](?=[ \t])|\d{1,9}[.)](?=[ \t])){100}.*/gm;

/** The parser pads every row to the header's width. No one plans in a table of more than 24 columns. */
const ABSURD_TABLE = /^[ \t>|]{0,100}(?::?-+:?[ \t]*\|[ \t]*){25}.*/gm;

/** Markdown folds an unindented line into the list item above it, but its writer meant a new statement. */
const LINE_AFTER_ITEM = /^((?:[*+-]|\d{1,9}[.)]) .*\n)(?=[*_]{0,2}[A-Z])/gm;

/** Emphasis nests two or three deep in real text; the bound keeps the stack safe. */
const MAX_INLINE_DEPTH = 16;

/** A written-out `\n` before a blank line, a block or a label: no sentence about code has one outside backticks. */
const ESCAPED_BREAK =
  /\\n(?:\\[rn]|[-*>|] |#{1,6} |#\d|\*\*|\d{1,3}\. |(?:Depends|Block|Part of|Parent|Requires|Closes|Fixes))/;

/** Shell quoting often saves a body with `\n` written out. Code keeps its own. */
export function withLineBreaks(source: string): string {
  const text = source.replace(/\r\n?/g, "\n");
  if (!text.includes("\\n")) return text;
  let isFenced = false;
  const restore = (line: string) => {
    const isEscaped = !isFenced && !/^(?: {4}|\t)/.test(line) && ESCAPED_BREAK.test(line.replace(/`[^`]*`/g, "`"));
    if (isEscaped) return line.replace(/(?:\\r)?\\n/g, "\n");
    if (/^ {0,8}(?:```[^`]*$|~~~)/.test(line)) isFenced = !isFenced;
    return line;
  };
  return text.split("\n").map(restore).join("\n");
}

export function parseMarkdown(source: string): Markup[] {
  const tame = withLineBreaks(source).replace(ABSURD_NESTING, "").replace(ABSURD_TABLE, "");
  return childrenOf(Bun.markdown.react(tame.replace(LINE_AFTER_ITEM, "$1\n")) as unknown as Element);
}

export const childrenOf = (node: Markup | undefined) => (typeof node === "object" && node.props.children) || [];
export const typeOf = (node: Markup | undefined) => (typeof node === "object" ? node.type : "text");
export const rawText = (node: Markup) => childrenOf(node).join("");

const ONLY_REFERENCES = new RegExp(`^(?:(?:${REPO_NAME})?#${NUMBER}(?:,? | ?(?:→|-+>) ?|$)){1,20}$`);

/** Code is an example and stays between backticks, unless it holds nothing but references. */
function codeText(code: string): string {
  return ONLY_REFERENCES.test(code) ? code : `\`${plain(code).replaceAll("`", "'").replaceAll("<", "‹")}\``;
}

const LABEL_REFERENCE = /https?:\/\/\S+|(?:[\w.-]{1,39}\/)?[\w.-]{0,100}#\d+/;

export const COMMENT_URL = /^https?:\S{1,200}#(?:issuecomment|discussion|pullrequestreview|r\d)[\w-]{0,30}$/;

/** A link means its target, whatever number its label shows. */
function linkText(label: string, href: string, origin: Origin): string {
  const target = parseItemUrl(href.startsWith("/") ? `https://${origin.host}${href}` : href);
  if (!target) return LABEL_REFERENCE.test(label) ? `\`${label.replaceAll("`", "'")}\`` : label;
  if (target.repo.host !== origin.host) return href;
  const isLocal = target.repo.name.toLowerCase() === repoOf(origin.key);
  const short = `${isLocal ? "" : target.repo.name}#${target.number}`;
  // A link to a comment stays whole, as it is context where a link to its issue would be a task.
  const reference = COMMENT_URL.test(href) ? href : short;
  return LABEL_REFERENCE.test(label) ? label.replace(LABEL_REFERENCE, reference) : reference;
}

export function inlineText(nodes: Markup[], origin: Origin, depth = 0): string {
  if (depth > MAX_INLINE_DEPTH) return "";
  const textOf = (node: Markup): string => {
    if (typeof node === "string") return node.replaceAll("`", "'");
    if (node.type === "br") return "\n";
    if (node.type === "del") return " ";
    if (node.type === "code") return codeText(rawText(node));
    const inner = inlineText(childrenOf(node), origin, depth + 1);
    return node.type === "a" ? linkText(inner, node.props.href ?? "", origin) : inner;
  };
  return nodes.map(textOf).join("");
}

const HTML_TOKEN = /<!--|-->|<(\/?)([a-z][a-z\d]{0,15})((?:\s[^<>]{0,500})?)\/?>/gi;

/** Elements whose text is withdrawn, quoted or an example. */
const MUTED_TAG = /^(?:del|s|strike|pre|blockquote|script|style)$/;

/** The Markdown that stands in for a tag. A cell ends in a full stop so that it never leads into the next. */
function tagText(name: string, closes: boolean): string {
  if (name === "br") return "\n";
  if (name === "li") return closes ? "" : "\n- ";
  if (name === "td" || name === "th") return closes ? ".\n\n" : "\n\n";
  if (/^h[1-6]$/.test(name) && !closes) return `\n\n${"#".repeat(Number(name[1]))} `;
  return /^(?:h[1-6]|p|div|ul|ol|details|summary)$/.test(name) ? "\n\n" : "";
}

/** Removes HTML. `muted` counts the muted elements that are open, since one can span several blocks. */
export function withoutHtml(html: string, origin: Origin, muted: number): { text: string; muted: number } {
  const parts: string[] = [];
  let span: { start: number; href?: string } | undefined;
  let inComment = false;
  let position = 0;
  for (const { 0: token, 1: slash, 2: tag, 3: attributes = "", index } of html.matchAll(HTML_TOKEN)) {
    const visible = !inComment && muted === 0;
    if (visible) parts.push(html.slice(position, index));
    position = index + token.length;
    const name = tag?.toLowerCase();
    if (!name) {
      if (visible && token === "-->") parts.push(token);
      inComment = token === "<!--";
    } else if (inComment) continue;
    else if (MUTED_TAG.test(name)) muted = Math.max(0, muted + (slash ? -1 : 1));
    else if (name !== "a" && name !== "code") parts.push(tagText(name, Boolean(slash)));
    else if (!slash) span ??= { start: parts.length, href: /href=["']?([^"'\s]+)/.exec(attributes)?.[1] };
    else if (span) {
      const inner = parts.splice(span.start).join("");
      if (visible) parts.push(span.href ? linkText(inner, span.href, origin) : codeText(inner));
      span = undefined;
    }
  }
  if (!inComment && muted === 0) parts.push(html.slice(position));
  return { text: parts.join(""), muted };
}

/** The end of a line that cannot end a statement, so that the next line goes on with it. */
const DANGLING = /(?:,|\b(?:and|or|the|a|an|is|not|longer|be|that|this|which|to|in|until)|n['’]t|→|->)$/;

/** The start of a line that goes on with the one above: a lower-case word that opens no statement of its own. */
const RUN_ON =
  /^(?:→|->|(?!https?:|depends|blocks|blocked|requires|part of|closes|fixes|[\w -]{1,20}:|\S+[#/]\S)[a-z])/;

/** GitHub shows every line break, so a line is a statement unless it was plainly wrapped. */
function unwrapLines(text: string): string[] {
  const lines: string[][] = [];
  let above = "";
  for (const line of text.split("\n").map(plain).filter(Boolean)) {
    const endsInPreposition = /\w \w+ (?:on|by|for|of|after|before)$/.test(above);
    const wrapped = DANGLING.test(above) || endsInPreposition || (RUN_ON.test(line) && /[^.:!?]$/.test(above));
    if (wrapped) lines.at(-1)?.push(line);
    else lines.push([line]);
    above = line.slice(-40);
  }
  return lines.map((parts) => parts.join(" "));
}

export function linesOf(reading: Reading, nodes: Markup[]): string[] {
  return unwrapLines(withoutHtml(inlineText(nodes, reading.origin), reading.origin, reading.muted).text);
}

const BLOCK = /^(?:p|ul|ol|blockquote|pre|table|html|hr|h[1-6])$/;

/** A tight list item holds its text with no paragraph around it. This puts one there. */
export function withParagraphs(nodes: Markup[]): Element[] {
  const blocks: Element[] = [];
  let inline: Markup[] = [];
  for (const node of nodes) {
    if (typeof node !== "string" && BLOCK.test(node.type)) {
      blocks.push(node);
      inline = [];
    } else if (inline.push(node) === 1) blocks.push({ type: "p", props: { children: inline } });
  }
  return blocks;
}
