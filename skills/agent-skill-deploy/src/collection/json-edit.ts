import { type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser/lib/esm/main.js";

/** The keys and indexes that lead to a value. */
export type JsonPath = (string | number)[];

/** A parsed JSON object. */
export type JsonObject = Record<string, unknown>;

// A space in place of the byte-order mark keeps every offset as it is in the file.
const blankBom = (text: string) => text.replace(/^\uFEFF/, " ");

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

function properties(object: Node, key: string): Node[] {
  return object.children?.filter((property) => property.children?.[0]?.value === key) ?? [];
}

function descend(node: Node | undefined, step: string | number): Node | undefined {
  if (typeof step === "number") return node?.children?.[step];
  // Of repeated keys, JSON.parse keeps the last.
  return node && properties(node, step).at(-1)?.children?.[1];
}

function splice(text: string, offset: number, length: number, replacement: string): string {
  return text.slice(0, offset) + replacement + text.slice(offset + length);
}

/** Adds the key after `name`, or after the first property, copying that property's spacing. */
function insertVersion(text: string, object: Node, value: string): string {
  const neighbour = properties(object, "name")[0] ?? object.children?.[0];
  const [key, old] = neighbour?.children ?? [];
  if (!key || !old) return splice(text, object.offset + 1, 0, `"version": ${value}`);
  const lead = text.slice(text.slice(0, key.offset).trimEnd().length, key.offset);
  const colon = text.slice(key.offset + key.length, old.offset);
  return splice(text, old.offset + old.length, 0, `,${lead}"version"${colon}${value}`);
}

/** Sets `version` in the object at `path`, adding the key when it is absent. Every other byte stays as it was. */
export function setVersion(text: string, path: JsonPath, version: string): string {
  const object = path.reduce(descend, parseTree(blankBom(text)));
  if (object?.type !== "object") throw new Error(`there is no object at ${JSON.stringify(path)}`);
  const value = JSON.stringify(version);
  const existing = properties(object, "version").flatMap((property) => property.children?.[1] ?? []);
  if (existing.length === 0) return insertVersion(text, object, value);
  return existing.reduceRight((edited, node) => splice(edited, node.offset, node.length, value), text);
}
