/** The inline markup of a block becomes lines of visible text. */

import { type Key, NUMBER, parseItemUrl, REPO_NAME, repoOf } from "../references.ts";
import { plain } from "../text.ts";
import { LINE_TAG } from "./source.ts";

/** The issue that a text belongs to. Links to other issues on its host are read as references. */
export interface Site {
  key: Key;
  host: string;
}

/** A node of the tree that Bun's parser builds. */
export type Markup = string | Element;

export interface Element {
  type: string;
  props: { children?: Markup[]; href?: string; language?: string };
}

/** Emphasis nests two or three deep in real text; the bound keeps the stack safe. */
const MAX_INLINE_DEPTH = 16;

export const childrenOf = (node: Markup | undefined) => (typeof node === "object" && node.props.children) || [];
export const rawText = (node: Markup) => childrenOf(node).join("");

const ONLY_REFERENCES = new RegExp(`^(?:(?:${REPO_NAME})?#${NUMBER}(?:,? | ?(?:→|-+>) ?|$)){1,20}$`);

/** Code is an example and stays between backticks, unless it holds nothing but references. */
function codeText(code: string): string {
  return ONLY_REFERENCES.test(code) ? code : `\`${plain(code).replaceAll("`", "'").replaceAll("<", "‹")}\``;
}

const LABEL_REFERENCE = /https?:\/\/\S+|(?:[\w.-]{1,39}\/)?[\w.-]{0,100}#\d+/;

export const COMMENT_URL = /^https?:\S{1,200}#(?:issuecomment|discussion|pullrequestreview|r\d)[\w-]{0,30}$/;

/** A link means its target, whatever number its label shows. */
function linkText(label: string, href: string, site: Site | undefined): string {
  if (!site) return label;
  const target = parseItemUrl(href.startsWith("/") ? `https://${site.host}${href}` : href);
  if (!target) return LABEL_REFERENCE.test(label) ? `\`${label.replaceAll("`", "'")}\`` : label;
  if (target.repo.host !== site.host) return href;
  const isLocal = target.repo.name.toLowerCase() === repoOf(site.key);
  const short = `${isLocal ? "" : target.repo.name}#${target.number}`;
  // A link to a comment stays whole, as it is context where a link to its issue would be a task.
  const reference = COMMENT_URL.test(href) ? href : short;
  return LABEL_REFERENCE.test(label) ? label.replace(LABEL_REFERENCE, reference) : reference;
}

export function inlineText(nodes: Markup[], site: Site | undefined, depth = 0): string {
  if (depth > MAX_INLINE_DEPTH) return "";
  const textOf = (node: Markup): string => {
    if (typeof node === "string") return node.replaceAll("`", "'");
    if (node.type === "br") return "\n";
    if (node.type === "del") return " ";
    if (node.type === "code") return codeText(rawText(node));
    const inner = inlineText(childrenOf(node), site, depth + 1);
    return node.type === "a" ? linkText(inner, node.props.href ?? "", site) : inner;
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
export function withoutHtml(html: string, site: Site | undefined, muted: number): { text: string; muted: number } {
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
      if (visible) parts.push(span.href ? linkText(inner, span.href, site) : codeText(inner));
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
export function unwrapLines(text: string): { text: string; line?: number }[] {
  const lines: { parts: string[]; line?: number }[] = [];
  let above = "";
  for (const tagged of text.split("\n")) {
    const [tag] = tagged.matchAll(LINE_TAG);
    const shown = plain(tagged.replace(LINE_TAG, ""));
    if (!shown && !(tag && lines.length === 0)) continue;
    const endsInPreposition = /\w \w+ (?:on|by|for|of|after|before)$/.test(above);
    const wrapped = DANGLING.test(above) || endsInPreposition || (RUN_ON.test(shown) && /[^.:!?]$/.test(above));
    if (wrapped) lines.at(-1)?.parts.push(shown);
    else lines.push({ parts: [shown], line: tag && Number(tag[1]) });
    above = shown.slice(-40);
  }
  return lines.map(({ parts, line }) => ({ text: parts.join(" "), line }));
}

/** A block's text as a title: code is no longer set off. */
export const titleText = (text: string) => text.replaceAll("`", "").replaceAll("‹", "<");
