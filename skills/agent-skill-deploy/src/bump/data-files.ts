// A version in a data file often says what was measured, and then must not move without the measurement.
import { versionPattern } from "../versions/semver.ts";

const DATA_FORMAT = /\.(json[5cl]?|ndjson|ipynb|[ct]sv|ya?ml|toml|xml|svg|log|out|snap)$/i;
// In such a folder or under such a name, a report in any format is data. A skill or a plugin may be called anything.
const RESULTS = /(?<!(skills|plugins)\/)(?<![^/])(bench(marks?)?|evals?|results?|reports?)(\/|\.(md|txt|html)$)/i;

/** Whether a file holds data, rather than prose or code. */
export function isDataFile(path: string): boolean {
  return DATA_FORMAT.test(path) || RESULTS.test(path);
}

/** Whether going from one text to the other changed the version `from` to `to`, and nothing else. */
export function differsOnlyInVersion(before: string, after: string, from: string, to: string): boolean {
  const level = (text: string) => text.replace(versionPattern(to), from).replaceAll("\r\n", "\n");
  return before !== after && level(before) === level(after);
}
