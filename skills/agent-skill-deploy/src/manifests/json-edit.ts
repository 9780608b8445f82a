import { type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser/lib/esm/main.js";

/** The keys and indexes that lead to a value. */
export type JsonPath = (string | number)[];

/** A parsed JSON object. */
export type JsonObject = Record<string, unknown>;

/** A space in place of the byte-order mark, which keeps every offset as it is in the file. */
export function blankBom(text: string): string {
  return text.replace(/^\uFEFF/, " ");
}

/** A parsed value, if it is a string that says something. */
export function asText(value: unknown): string | undefined {
  return typeof value === "string" && value.trim() ? value.trim() : undefined;
}

/** What lies at `path` in parsed JSON. */
export function valueAt(value: unknown, path: JsonPath): unknown {
  return path.reduce(
    (inner, step) => (typeof inner === "object" && inner ? (inner as JsonObject)[step] : undefined),
    value,
  );
}

/** Whether a parsed value is an object, rather than a list or a scalar. */
export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function describeSyntaxError(text: string): string {
  const errors: ParseError[] = [];
  parseTree(text, errors, { disallowComments: true });
  const [first] = errors;
  if (!first) return "";
  const lines = text.slice(0, first.offset).split("\n");
  const what = printParseErrorCode(first.error).replace(/\B[A-Z]/g, " $&");
  return ` at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1} (${what.toLowerCase()})`;
}

/** Parses a JSON object as strictly as npm and the plugin hosts do. The error gives line and column. */
export function parseObject(text: string): JsonObject {
  let value: unknown;
  try {
    value = JSON.parse(blankBom(text));
  } catch {
    throw new Error(`is not valid JSON${describeSyntaxError(blankBom(text))}`);
  }
  if (!isObject(value)) throw new Error("is not a JSON object");
  return value;
}

// Every entry of a marketplace is read from the same text, one after the other.
let lastParsed: { text: string; data: JsonObject | undefined } = { text: "", data: undefined };

/** Parses a JSON object, or gives undefined. */
export function tryObject(text: string): JsonObject | undefined {
  if (text === lastParsed.text) return lastParsed.data;
  try {
    lastParsed = { text, data: parseObject(text) };
  } catch {
    lastParsed = { text, data: undefined };
  }
  return lastParsed.data;
}

function properties(object: Node, key: string): Node[] {
  return object.children?.filter((property) => property.children?.[0]?.value === key) ?? [];
}

function descend(node: Node | undefined, step: string | number): Node | undefined {
  if (typeof step === "number") return node?.children?.[step];
  // Of repeated keys, JSON.parse keeps the last.
  return node && properties(node, step).at(-1)?.children?.[1];
}

/** Replaces the value at `path`, under every repeat of its key. Every other byte stays as it was. */
export function setString(text: string, path: JsonPath, value: string): string {
  const object = path.slice(0, -1).reduce(descend, parseTree(blankBom(text)));
  const nodes = object ? properties(object, String(path.at(-1))).flatMap(({ children }) => children?.[1] ?? []) : [];
  if (nodes.length === 0) throw new Error(`there is no value at ${path.join(".")}`);
  return nodes.reduceRight(
    (edited, { offset, length }) => edited.slice(0, offset) + JSON.stringify(value) + edited.slice(offset + length),
    text,
  );
}
