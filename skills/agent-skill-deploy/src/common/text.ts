/** `1 skill`, `2 skills`. */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** The first few items, comma-separated, and how many more there are. */
export function listSome(items: readonly string[], limit = 5): string {
  const rest = items.length - limit;
  return items.slice(0, limit).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}

/** Indents every line. */
export function indent(text: string, width = 2): string {
  return text.replace(/^(?=.)/gm, " ".repeat(width));
}

/** One line of at most `length` characters, free of control characters. */
export function clip(text: string, length: number): string {
  // A character is at most two code units, so nothing past this point can be shown.
  const head = text.slice(0, 2 * length + 1);
  const characters = [...head.replace(/[\s\p{Cc}]+/gu, " ").trim()];
  const isWhole = head === text && characters.length <= length;
  return isWhole ? characters.join("") : `${characters.slice(0, length - 1).join("")}…`;
}

/** At most `bytes` of a text: its beginning and its end, where programs give their reasons. */
export function shorten(text: string, bytes: number): string {
  const whole = Buffer.from(text);
  if (whole.length <= bytes) return text;
  const mark = `\n… ${whole.length} bytes in all …\n`;
  const half = Math.floor((bytes - Buffer.byteLength(mark)) / 2);
  const head = whole
    .subarray(0, half)
    .toString()
    .replace(/\uFFFD+$/, "");
  return (
    head +
    mark +
    whole
      .subarray(-half)
      .toString()
      .replace(/^\uFFFD+/, "")
  );
}

/** The first `limit` lines, and a last one that counts the rest. */
export function firstLines(lines: readonly string[], limit: number): string[] {
  return [...lines.slice(0, limit), ...andMore(lines.length - limit)];
}

/** The line that stands for `rest` items, if there are any. */
export function andMore(rest: number): string[] {
  return rest > 0 ? [`… and ${rest} more`] : [];
}

/** How many items a limit leaves out. */
export function beyond(items: readonly unknown[], limit: number): number {
  return Math.max(0, items.length - limit);
}

/** Text as a pattern that matches only itself. */
export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** A heading with its indented lines, or nothing when there are no lines. */
export function section(heading: string, lines: readonly string[]): string {
  return lines.length === 0 ? "" : `${heading}:\n${indent(lines.join("\n"))}`;
}

/** Joins the blocks that are not empty, with a blank line between them. */
export function paragraphs(...blocks: string[]): string {
  return blocks.filter(Boolean).join("\n\n");
}

/** The text of UTF-8 bytes, with any byte-order mark kept. Undefined for another encoding. */
export function decodeUtf8(bytes: Buffer): string | undefined {
  const text = bytes.toString();
  // UTF-16 without a byte-order mark decodes as UTF-8, but full of NULs.
  return text.includes("\0") || !bytes.equals(Buffer.from(text)) ? undefined : text;
}

/** The items without repeats, in their first order. */
export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

/** Items by key, in their first order. Node 20 has no `Map.groupBy`. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
