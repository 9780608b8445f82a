/** Other people's text, made safe and short enough to print. */

/** Puts untrusted text on one line, without the characters that steer a terminal or hide words. */
export function plain(text: string): string {
  if (!/[^ -~]| {2}/.test(text)) return text.trim();
  return Bun.stripANSI(text)
    .replace(/[\u200b\u202a-\u202e\u2066-\u2069\ufeff\u{e0000}-\u{e007f}]/gu, "")
    .replace(/[\p{Cc}\s]+/gu, " ")
    .trim();
}

export function clip(text: string, length: number): string {
  return (text.length > length ? `${text.slice(0, length - 1)}…` : text).toWellFormed();
}

/** Compiles alternatives into one case-blind pattern. */
export const anyOf = (...patterns: string[]) => new RegExp(patterns.join("|"), "i");

/** Enough for the statement, and too little to smuggle in a page of instructions. */
export const MAX_QUOTE = 140;

export const cite = ({ quote, url }: { quote: string; url: string }) => `${JSON.stringify(quote)} (${url})`;

/** Twelve names are enough to recognise a group; the plan or GitHub has the rest. */
export function listed(names: string[], shown = 12): string {
  const unique = [...new Set(names)];
  return `${unique.slice(0, shown).join(", ")}${unique.length > shown ? ` and ${unique.length - shown} more` : ""}`;
}

/** An agent reads these lines; past this many, a count serves it better. */
const MAX_LINES = 40;

export function firstLines(lines: string[]): string[] {
  return lines.length > MAX_LINES ? [...lines.slice(0, MAX_LINES), `… and ${lines.length - MAX_LINES} more`] : lines;
}

/** Enough of a server's error, or of a cycle, to recognise it. */
export const MAX_MESSAGE = 160;

/** Orders ids and file names with their numbers by value: 2 before 10. */
export const { compare } = new Intl.Collator("en", { numeric: true });
