/** Bytes become text, and text becomes JSON documents, however they were saved. */

import { type ParseError, parse as parseJsonc, printParseErrorCode } from "jsonc-parser";
import { badInput, messageOf } from "../errors.ts";

/** JSON and Markdown open with ASCII, so a zero byte there gives UTF-16 away even without a mark. */
function encodingOf([first, second]: Uint8Array): "utf-16le" | "utf-16be" | "utf-8" {
  return first === 0xff || second === 0 ? "utf-16le" : first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
}

/** Decodes UTF-8 or UTF-16. */
export function decode(bytes: Uint8Array, source: string): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw badInput(`${source} is not valid ${encoding.toUpperCase()}; save it as UTF-8`);
  }
}

/** Decodes a plan file, with every line ending as a line feed. A bad byte costs its character, and is a gap. */
export function decodeLoosely(bytes: Uint8Array, source: string): { text: string; gaps: string[] } {
  const unix = (text: string) => text.replace(/\r\r?\n|\r/g, "\n");
  try {
    return { text: unix(decode(bytes, source)), gaps: [] };
  } catch (error) {
    const text = unix(new TextDecoder(encodingOf(bytes)).decode(bytes));
    return { text, gaps: [`some characters were lost: ${messageOf(error)}`] };
  }
}

function parseLeniently(json: string, errors: ParseError[], source: string): unknown[] {
  try {
    return parseJsonc(json, errors, { allowTrailingComma: true });
  } catch {
    throw badInput(`${source} is nested too deeply to be a list of issues`);
  }
}

/** Parses any number of JSON documents in a row, with comments, trailing commas and Markdown fences allowed. */
export function parseDocuments(text: string, source: string): unknown[] {
  try {
    return [JSON.parse(text)];
  } catch {
    return parseUntidy(text, source);
  }
}

function parseUntidy(text: string, source: string): unknown[] {
  const parts = text.split(/^[ \t]*```.*$/m);
  // Words around a fence are blanked, not cut, so that line numbers stay true.
  const json = parts.map((part, i) => (parts.length > 1 && i % 2 === 0 ? part.replace(/[^\n]/g, "") : part)).join("");
  const errors: ParseError[] = [];
  const documents = parseLeniently(`[${json}\n]`, errors, source);
  const error = errors.find(({ error: code }) => printParseErrorCode(code) !== "CommaExpected");
  if (!error) return documents;
  const lines = json.slice(0, Math.max(0, error.offset - 1)).split("\n");
  const problem =
    error.offset > json.length
      ? "it ends too soon"
      : printParseErrorCode(error.error)
          .replace(/\B[A-Z]/g, " $&")
          .toLowerCase();
  throw badInput(
    `${source} is not JSON at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}: ${problem}`,
  );
}
