/** The YAML at the top of a Markdown file. */

import { type Fields, spellingOf } from "../fields.ts";
import { parseYaml } from "../yaml.ts";

export interface FrontMatter {
  field: Fields;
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
    const at = lines.findIndex((line) => spellingOf(/^\w[\w -]*(?=:)/.exec(line)?.[0] ?? "") === spellingOf(key));
    const own = lines.findIndex((line, i) => i > at && /^\s*-\s+["']?([^\s"']+)/.exec(line)?.[1] === value);
    return Math.max(0, value !== undefined && own >= 0 ? own : at) + 1;
  };
  return { ...parseYaml(text.slice(opening, closing)), body: text.slice(closing), lineOf };
}
