/** YAML as people leave it, in a tool's settings or at the top of a Markdown file. */

import { parseDocument } from "yaml";
import { isObject } from "../../values.ts";
import { settingsText } from "./disk.ts";
import { type Fields, fieldsOf, listOf } from "./fields.ts";

/** `@name` is not valid YAML, but Backlog.md takes it. */
function withQuotedNames(yaml: string): string {
  return yaml.replace(/^(?:assignee|reporter):.*(?:\n *- .*)*/gim, (field) =>
    field.replace(/([:,[-] *)(@[^\n,\]"']*)(?=[,\]]|$)/gm, '$1"$2"'),
  );
}

/** A title such as `Fix: the parser` is not valid YAML either, and would take the lines after it along. */
const withQuotedTitle = (yaml: string) =>
  yaml.replace(/^title: +([^\s"'>|].*)$(?!\n[ \t])/im, (_, title: string) => `title: ${JSON.stringify(title)}`);

/** The keys whose values a number would spoil: `4.10` is not `4.1`. */
const IDS = /^(?:id|parent|depend|blocked)/i;

/** Bun's parser is many times faster, but it has no way to keep numbers as text, and stops at the first fault. */
function parseQuickly(yaml: string): unknown {
  try {
    const mapping: unknown = Bun.YAML.parse(yaml);
    const isSpoilt = ([key, value]: [string, unknown]) => IDS.test(key) && listOf(value).some(Number.isFinite);
    return isObject(mapping) && !Object.entries(mapping).some(isSpoilt) ? mapping : undefined;
  } catch {
    return undefined;
  }
}

/** The keys of a YAML mapping. `isSound` is false if some of it could not be read. */
export function parseYaml(text: string): { field: Fields; isSound: boolean } {
  const yaml = text.includes("@") ? withQuotedNames(text) : text;
  const mapping = parseQuickly(yaml);
  if (mapping) return { field: fieldsOf(mapping), isSound: true };
  try {
    const document = parseDocument(withQuotedTitle(yaml), {
      schema: "failsafe",
      customTags: ["null"],
      logLevel: "error",
    });
    const value: unknown = document.toJS();
    return { field: fieldsOf(value), isSound: isObject(value) && document.errors.length === 0 };
  } catch {
    return { field: fieldsOf({}), isSound: false };
  }
}

/** The keys of a small YAML file; none if it is absent. */
export const settingsYaml = (path: string | undefined): Fields => parseYaml(settingsText(path) ?? "{}").field;
