/** Plans that other tools keep in files, as a source of items. */

import { badInput, badUsage } from "../../errors.ts";
import { listed } from "../../text.ts";
import { present } from "../../values.ts";
import { readBothSides } from "./conflicts.ts";
import { statOf } from "./disk.ts";
import type { Context, Format, PlanFile, Text } from "./format.ts";
import { FORMATS } from "./formats.ts";

function checked(file: PlanFile, format: Format, path: string): PlanFile {
  if (file.tasks.length > 0) return file;
  throw badInput(
    [
      `${path} is ${/^[aeiou]/i.test(format.name) ? "an" : "a"} ${format.name} plan with no tasks`,
      ...file.gaps,
      ...(file.tag ? file.notes : []),
    ].join("\n  "),
  );
}

/** Reads a text in whichever format it is, or gives nothing if it is in none. */
export function readPlanText(input: Text, context: Context): PlanFile | undefined {
  for (const format of FORMATS) {
    const file = readBothSides(input, (side) => format.read(side, context));
    if (file) return checked(file, format, input.path);
  }
  return undefined;
}

/** The plan in a folder: read, if the format keeps it in many files, and else the path of its one file. */
export function findPlan(folder: string): PlanFile | string | undefined {
  const all = FORMATS.flatMap((format) => present([format.find?.(folder)]).map((path) => ({ format, path })));
  const found = all.filter(({ path }, at) => all.findIndex((other) => other.path === path) === at);
  if (found.length > 1) {
    throw badUsage(`${folder} holds several plans; pass one to --from: ${listed(found.map(({ path }) => path))}`);
  }
  const [advice] = found.length > 0 ? [] : FORMATS.flatMap((format) => format.adviseOn?.(folder) ?? []);
  if (advice) throw badInput(advice);
  const [{ format, path } = {}] = found;
  const isFolder = path && statOf(path)?.isDirectory();
  return format?.readFolder && isFolder ? checked(format.readFolder(path, folder), format, path) : path;
}
