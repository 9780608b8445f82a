import { isScalar, parseDocument } from "yaml";
import { clip, escapePattern } from "../common/text.ts";
import { versionPattern } from "../versions/semver.ts";
import { blankBom, type JsonPath, setString, tryObject, valueAt } from "./json-edit.ts";
import { type Listing, parseListings } from "./marketplace.ts";

/** Where in a file's text a version is. Writing changes no other byte. */
export type Field = {
  /** Tells the fields of one file apart. It is empty for a file's plain `version`. */
  key: string;
  read(text: string): unknown;
  write(text: string, version: string): string;
};

type Span = [start: number, end: number];

const keyOf = (path: JsonPath) => (path.join(".") === "version" ? "" : path.join("."));

/** The string at `path` in JSON. With a `prefix` it is a tag, which ends in the version. */
export function jsonField(path: JsonPath, prefix = ""): Field {
  return {
    key: keyOf(path),
    read(text) {
      const value = valueAt(tryObject(text), path);
      return typeof value === "string" && value.startsWith(prefix) ? value.slice(prefix.length) : value;
    },
    write: (text, version) => setString(text, path, prefix + version),
  };
}

/** The version of a marketplace entry. It is read by name, since entries change places between commits. */
export function entryField({ name, index }: Listing): Field {
  return {
    ...jsonField(["plugins", index, "version"]),
    read(text) {
      const named = parseListings(tryObject(text) ?? {}).filter((listing) => listing.name === name);
      return (named.find((listing) => listing.index === index) ?? named[0])?.data.version;
    },
  };
}

function spanField(key: string, find: (text: string) => Span | undefined): Field {
  return {
    key,
    read(text) {
      const span = find(text);
      return span && text.slice(...span);
    },
    write(text, version) {
      const span = find(text);
      return span ? text.slice(0, span[0]) + version + text.slice(span[1]) : text;
    },
  };
}

/** The scalar at `path` in YAML, or in the frontmatter of Markdown. */
export function yamlField(path: JsonPath): Field {
  return spanField(keyOf(path), (text) => {
    const [firstDocument = ""] = blankBom(text)
      .replace(/^ ?---/, (mark) => " ".repeat(mark.length))
      .split(/\n---/, 1);
    const node = parseDocument(firstDocument, { logLevel: "silent" }).getIn(path, true);
    if (!isScalar(node) || !node.range) return undefined;
    const quote = node.type?.startsWith("QUOTE") ? 1 : 0;
    return [node.range[0] + quote, node.range[1] - quote];
  });
}

/** The first group of a pattern that has the `d` flag. */
export function patternField(pattern: RegExp, key = ""): Field {
  return spanField(key, (text) => pattern.exec(text)?.indices?.[1]);
}

/** A string in TOML, in the first of the tables that `tables`, a pattern, names. */
export function tomlField(tables: string, key = "version"): Field {
  return patternField(
    new RegExp(String.raw`^\[(?:${tables})\].*\r?\n(?:(?!\[).*\r?\n)*?${key} *= *["']([^"'\n]*)`, "dm"),
  );
}

/** A longer line is minified output, which its build has to renew. */
export const MAX_LINE = 2_000;

/** Finds the lines that are `line` with any version in place of `version`. The first group is that version. */
export function linePattern(line: string, version: string): RegExp {
  const [first = "", ...rest] = line.split(versionPattern(version)).map(escapePattern);
  return new RegExp(String.raw`^${first}(\d+\.\d+\.\d+(?:[-+][\w.+-]+?)??)${rest.join("\\1")}$`, "gm");
}

/** The version `old` in one line of a `committed` text, wherever that line stands. */
export function lineField(line: string, old: string, committed: string): Field {
  const parts = line.split(versionPattern(old));
  const pattern = linePattern(line, old);
  const versionsIn = (text: string) => [...text.matchAll(pattern)].map(([, version]) => version);
  // Lines that differ from this one only in their version are about something else.
  const unrelated = versionsIn(committed).filter((version) => version !== old);
  const read = (text: string) => versionsIn(text).find((version) => !unrelated.includes(version));
  return {
    key: clip(line, 60),
    read,
    write(text, version) {
      const current = read(text);
      return text.replace(pattern, (whole, found) => (found === current ? parts.join(version) : whole));
    },
  };
}
