/** The YAML at the top of a Markdown file, and of a configuration, as people leave it. */

import { parseDocument } from "yaml";
import { isObject } from "../../../values.ts";
import { listOf } from "../fields.ts";

type Fields = Record<string, unknown>;

/** `@name` is not valid YAML, but Backlog.md takes it. */
function withQuotedNames(yaml: string): string {
  return yaml.replace(/^(?:assignee|reporter):.*(?:\n *- .*)*/gm, (field) =>
    field.replace(/([:,[-] *)(@[^\n,\]"']*)(?=[,\]]|$)/gm, '$1"$2"'),
  );
}

/** A title such as `Fix: the parser` is not valid YAML either, and would take the lines after it along. */
const withQuotedTitle = (yaml: string) =>
  yaml.replace(/^title: +([^\s"'>|].*)$(?!\n[ \t])/m, (_, title: string) => `title: ${JSON.stringify(title)}`);

/** The keys whose values a number would spoil: `4.10` is not `4.1`. */
const IDS = ["id", "parent_task_id", "dependencies"];

/** Bun's parser is many times faster, but it has no way to keep numbers as text, and stops at the first fault. */
function parseQuickly(yaml: string): Fields | undefined {
  try {
    const fields: unknown = Bun.YAML.parse(yaml);
    return isObject(fields) && !IDS.some((key) => listOf(fields[key]).some(Number.isFinite)) ? fields : undefined;
  } catch {
    return undefined;
  }
}

/** The keys of a YAML mapping. `isSound` is false if some of it could not be read. */
export function parseYaml(text: string): { fields: Fields; isSound: boolean } {
  const yaml = text.includes("@") ? withQuotedNames(text) : text;
  const fields = parseQuickly(yaml);
  if (fields) return { fields, isSound: true };
  try {
    const document = parseDocument(withQuotedTitle(yaml), {
      schema: "failsafe",
      customTags: ["null"],
      logLevel: "error",
    });
    const value: unknown = document.toJS();
    return { fields: isObject(value) ? value : {}, isSound: isObject(value) && document.errors.length === 0 };
  } catch {
    return { fields: {}, isSound: false };
  }
}

export interface FrontMatter {
  fields: Fields;
  isSound: boolean;
  body: string;
  /** The line of a key, or of the value under it that is given. */
  lineOf: (key: string, value?: string) => number;
}

export function frontMatterOf(text: string): FrontMatter | undefined {
  const opening = /^\s*---[ \t]*\n/.exec(text)?.[0].length;
  const closing = opening ? text.indexOf("\n---", opening - 1) : -1;
  if (closing < 0) return undefined;
  const lines = text.slice(0, closing).split("\n");
  const lineOf = (key: string, value?: string) => {
    const at = lines.findIndex((line) => line.startsWith(`${key}:`));
    const own = lines.findIndex((line, i) => i > at && /^\s*-\s+["']?([^\s"']+)/.exec(line)?.[1] === value);
    return Math.max(0, value !== undefined && own >= 0 ? own : at) + 1;
  };
  return { ...parseYaml(text.slice(opening, closing)), body: text.slice(closing), lineOf };
}
