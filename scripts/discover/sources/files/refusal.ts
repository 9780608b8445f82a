/** What to say of an input that is in no known format. */

import { formatLines } from "./formats.ts";

/** What a text seems to be. The first that fits wins. */
const SIGNS: [string, RegExp][] = [
  ["empty", /^\s*$/],
  ["a spreadsheet or an archive", /^PK\p{Cc}/u],
  ["a PDF", /^%PDF/],
  ["binary data", /\0/],
  ["a plan for plan-dag-render, which reads it as it is", /^\s*\{(?=.*"nodes"\s*:)(?=.*"label"\s*:)/s],
  ["an export from Linear", /\blinear\.app\//],
  ["an export from Jira", /\.atlassian\.net\/|^[^\n]*\bIssue key\b|"issuetype"\s*:/],
  ["an export from GitLab", /"iid"\s*:/],
  ["JSON", /^\s*(?:\{|\[\s*(?:[{["\d]|\]\s*$))/],
  ["HTML or XML", /^\s*<(?:[a-z?]|!doctype)/i],
  ["TOML or INI", /^(?:\[[\w.[\]-]+\]\n+)?[\w.-]+ = \S/m],
  ["a table (CSV or TSV)", /^[^\n#]*([,;\t])\S[^\n]*\n[^\n]*\1/],
  ["YAML", /^(?:[ \t]*(?:#.*|---)?\n){0,50}(?:- )?[\w.-]+:(?: .*)?\n *(?:- |[\w.-]+:|$)/],
  ["Markdown with no checkboxes", /^(?:#{1,6}|[-*]) \S/m],
];

/** An extension says more than a guess from a few lines. */
const EXTENSIONS: [string, RegExp][] = [
  ["YAML", /\.ya?ml$/i],
  ["a table (CSV or TSV)", /\.[ct]sv$/i],
  ["Markdown with no checkboxes", /\.(?:md|markdown)$/i],
];

/** Enough of a file to tell what it is, and little enough for any pattern. */
const OPENING = 4000;

export function guessKind(path: string, text: string): string {
  const sign = SIGNS.find(([, pattern]) => pattern.test(text.slice(0, OPENING)))?.[0];
  const extension = EXTENSIONS.find(([, pattern]) => pattern.test(path))?.[0];
  return (sign === "empty" || sign?.startsWith("an export") ? sign : (extension ?? sign)) ?? "plain text";
}

/** Follows what is wrong with the formats that are read, and the way for any other. */
export function withFormats(problem: string): string {
  return [
    problem,
    "--from reads saved GitHub issues, and these plans:",
    ...formatLines().map((line) => `  ${line}`),
    "Any other plan can be written by hand, as JSON with nodes and edges: see plan-dag-render --help.",
  ].join("\n");
}
