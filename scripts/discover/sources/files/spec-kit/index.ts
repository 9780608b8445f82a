/** spec-kit's features: tasks such as `T014` under phases, in `specs/NAME/tasks.md`. */

import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { listed } from "../../../text.ts";
import { firstFile, settingsJson } from "../disk.ts";
import { fieldsOf, textOf } from "../fields.ts";
import type { Format, PlanFile, Text } from "../format.ts";
import type { Dialect } from "../markdown/dialect.ts";
import { isTaskList, mayBeMarkdown, readMarkdown } from "../markdown/plan.ts";
import { hasTaskList, hasWorkLeft, readProject, readSpecs, specsIn } from "../markdown/project.ts";
import { markStories, rolesOf } from "./phases.ts";

const DIALECT: Dialect = {
  rolesOf,
  refine: markStories,
  order: {
    note: "the order is derived from the phases, the task order and the [P] marks, as spec-kit defines it",
    laneOf: ({ story }) => (story === undefined ? undefined : "stories"),
  },
};

/** A line that opens with a task's id, in a box, in a heading or in bold. */
const taskLine = (digits: string) =>
  new RegExp(
    String.raw`^(?:.{0,40}\[.?\]|#{2,6} (?:Task )?|(?:[-*] )?\*\*)[\s*_~|\x60\\[\]P✅]{0,16}T(?:ASK)?-?${digits}`,
    "imu",
  );

const [ANY_ID, FULL_ID] = [taskLine(String.raw`\d`), taskLine(String.raw`\d{3}`)];

function isSpecKit(input: Text): boolean {
  if (!mayBeMarkdown(input)) return false;
  const isInPlace = !input.isStdin && /[\\/]specs[\\/][^\\/]+[\\/]tasks\.md$/i.test(resolve(input.path));
  const hasItsForm = isTaskList(input) && /^# Tasks: /m.test(input.text) && /^## Phase /m.test(input.text);
  return isInPlace || hasItsForm || (isTaskList(input) ? ANY_ID : FULL_ID).test(input.text);
}

function homesIn(project: string): string[] {
  const homes = ["specs", "docs/specs", ".specify/specs", ...(basename(resolve(project)) === "specs" ? ["."] : [])];
  return homes.map((home) => join(project, home)).filter(hasTaskList);
}

/** The `tasks.md` of the feature that the project is working on. */
function currentIn(project: string): string | undefined {
  const feature = textOf(fieldsOf(settingsJson(join(project, ".specify/feature.json")))("feature_directory"));
  return feature ? firstFile(isAbsolute(feature) ? "/" : project, join(feature, "tasks.md")) : undefined;
}

function find(folder: string): string | undefined {
  const current = currentIn(folder);
  return firstFile(folder, "tasks.md") ?? homesIn(folder)[0] ?? (current && dirname(current));
}

/** The current feature, with the names of the others that have work left; or with no current one, all of them. */
function readFolder(home: string, project: string): PlanFile {
  const specs = homesIn(project).flatMap((each) => specsIn(each));
  const path = currentIn(project);
  const title = basename(resolve(project, basename(resolve(project)) === "specs" ? ".." : "."));
  if (!path) return readProject(specs, home, DIALECT, title);
  const name = basename(dirname(path));
  const file = readProject([{ name, path }], home, DIALECT, title);
  const others = readSpecs(
    specs.filter((spec) => spec.name !== name),
    home,
    DIALECT,
  ).parts.filter(hasWorkLeft);
  if (others.length === 0) return file;
  const names = listed(
    others.map((part) => part.name),
    4,
  );
  const rest = `this is the current feature, ${textOf(name)}; --from ${home} shows what is left in ${names}`;
  return hasWorkLeft(file) ? { ...file, notes: [rest, ...file.notes] } : { ...file, gaps: [rest, ...file.gaps] };
}

export const specKit: Format = {
  name: "spec-kit",
  path: "specs/",
  find,
  read: (input) => (isSpecKit(input) ? readMarkdown(input, DIALECT) : undefined),
  readFolder,
};
