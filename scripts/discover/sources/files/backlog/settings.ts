/** A Backlog.md project's own statuses, priorities, prefix and milestones. */

import { join } from "node:path";
import { sameWords } from "../../../request.ts";
import { firstFile, namesIn, settingsText } from "../disk.ts";
import { spellingOf, textOf, textsOf } from "../fields.ts";
import { type Facts, factsOf, marked, rankOf, unknownStatus } from "../statuses.ts";
import { settingsYaml } from "../yaml.ts";
import { frontMatterOf } from "./front-matter.ts";

const USUAL_STATUSES = ["To Do", "In Progress", "Done"];

export const ROOT_CONFIG = "backlog.config.yml";

export interface Settings {
  name: string;
  prefix: string;
  statusOf: (status: string) => Facts;
  priorityOf: (priority: string) => number | undefined;
  /** The id and the title of a milestone, given either. */
  milestoneOf: (name: string) => string[];
}

/** What each column of the board means: by its words, and else by its place, as the last one is finished. */
function boardOf(statuses: string[]): Facts[] {
  const said = statuses.map(factsOf);
  const firstAt = (state: Facts["state"], otherwise: number) => {
    const at = said.findIndex((facts) => facts?.state === state);
    return at < 0 ? otherwise : at;
  };
  const last = statuses.length - 1;
  const [started, done] = [firstAt("in_progress", Math.max(1, last - 1)), firstAt("done", last)];
  return said.map((facts, at) => facts ?? { state: at >= done ? "done" : at >= started ? "in_progress" : "open" });
}

export function settingsOf(folder: string): Settings {
  const config = settingsYaml(firstFile(folder, `../${ROOT_CONFIG}`, "config.yml", "config.yaml"));
  const own = textsOf(config("statuses"));
  const statuses = own.length > 1 ? own : USUAL_STATUSES;
  const board = boardOf(statuses);
  const priorities = textsOf(config("priorities"));
  const milestones = namesIn(join(folder, "milestones")).map((name) => {
    const field = frontMatterOf(settingsText(join(folder, "milestones", name)) ?? "")?.field;
    return textsOf([field?.("id"), field?.("title")]);
  });
  return {
    name: textOf(config("project_name")),
    prefix: textOf(config("task_prefix")) || "task",
    statusOf: (status) => {
      if (!status) return { state: "open" };
      if (spellingOf(status) === "draft") return marked(status);
      return board[statuses.findIndex((name) => spellingOf(name) === spellingOf(status))] ?? unknownStatus(status);
    },
    priorityOf: (priority) => {
      const at = priorities.findIndex((name) => sameWords(name, priority));
      return at >= 0 && priorities.some((name) => rankOf(name) === undefined) ? at : rankOf(priority);
    },
    milestoneOf: (name) => milestones.find((names) => names.some((own) => sameWords(own, name))) ?? [name],
  };
}
