import { accessSync, constants, readFileSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { DeployError } from "../common/errors.ts";
import { decodeUtf8, groupBy } from "../common/text.ts";

/** A file for the release. `argument` is what gh is given; `size` is undefined when the file is not there. */
export type Asset = { argument: string; name: string; size: number | undefined };

// To gh, a leading hyphen would begin a flag or mean standard input.
const asArgument = (path: string) => (path.startsWith("-") ? `./${path}` : path);

function sizeOf(path: string): number | undefined {
  try {
    accessSync(path, constants.R_OK);
    const stats = statSync(path);
    return stats.isFile() ? stats.size : undefined;
  } catch {
    return undefined;
  }
}

/** The argument for gh's `--notes-file`. Notes that are missing or unusable are an error, never replaced. */
export function checkNotes(cwd: string, given: string): string {
  const refuse = (fault: string) =>
    new DeployError(
      `--notes-file: "${given}" ${fault}. Correct that, or drop the flag to have GitHub write the notes.`,
    );
  const path = resolve(cwd, given);
  if (sizeOf(path) === undefined) throw refuse("does not exist or is not a readable file");
  const text = decodeUtf8(readFileSync(path));
  if (text === undefined) throw refuse("is not saved as UTF-8");
  if (text.trim() === "") throw refuse("is empty");
  return asArgument(given);
}

function describeAsset(cwd: string, given: string): Asset {
  const [path = given] = given.split("#");
  if (path !== given && sizeOf(resolve(cwd, given)) !== undefined) {
    throw new DeployError(
      `--asset: gh would read the # in "${given}" as the start of a label. Rename or move the file.`,
    );
  }
  return { argument: asArgument(given), name: basename(path), size: sizeOf(resolve(cwd, path)) };
}

/** An asset's name with the punctuation levelled, since GitHub rewrites spaces and special characters. */
export function assetKey(name: string): string {
  const plain = name.normalize("NFD").replace(/\p{M}/gu, "");
  return plain.replace(/[^\w-]+/g, ".").replace(/^\.|\.$/g, "");
}

/** Looks at each `FILE` or `FILE#label`. Two that GitHub would give one name are an error. */
export function describeAssets(cwd: string, given: string[]): Asset[] {
  const assets = given.map((asset) => describeAsset(cwd, asset));
  const clash = [...groupBy(assets, ({ name }) => assetKey(name)).values()].find((same) => same.length > 1);
  if (!clash) return assets;
  const both = clash.map(({ argument }) => `"${argument}"`).join(" and ");
  throw new DeployError(`--asset: ${both} would have the same name in the release. Rename one.`);
}
