/** A beads project's own statuses, and the name of its export. */

import { firstFile } from "../disk.ts";
import { fieldsOf, spellingOf, textOf, textsOf } from "../fields.ts";
import { type Facts, factsOf, marked, unknownStatus } from "../statuses.ts";
import { settingsYaml } from "../yaml.ts";

const STATUSES = new Map<string, Facts>([
  ["open", { state: "open" }],
  ["inprogress", { state: "in_progress" }],
  ["hooked", { state: "in_progress" }],
  ["blocked", marked("blocked")],
  ["deferred", marked("deferred")],
  ["pinned", { state: "open" }],
  ["closed", { state: "done" }],
  ["tombstone", { state: "dropped" }],
]);

/** With no category a status is neither ready nor finished to beads, whatever its words mean. */
const uncategorised = (status: string): Facts =>
  factsOf(status)?.state === "in_progress" ? { state: "in_progress" } : marked(status);

function customStatus(status: string, category: string): Facts {
  const said = factsOf(status);
  if (category === "active") return { state: "open" };
  if (category === "wip") return said?.hold ? said : { state: "in_progress", note: said?.note };
  if (category === "done") return { state: said?.state === "dropped" ? "dropped" : "done" };
  return category === "frozen" ? marked(status) : uncategorised(status);
}

export interface Settings {
  /** Relative to the `.beads` folder. */
  exportPath: string;
  statusOf: (status: string) => Facts;
}

/** The settings in a `.beads` folder. */
export function settingsOf(folder: string): Settings {
  const config = settingsYaml(firstFile(folder, "config.yaml", "config.yml"));
  const setting = (group: string, key: string) => config(`${group}.${key}`) ?? fieldsOf(config(group))(key);
  const entries = textsOf(setting("status", "custom")).flatMap((list) => list.split(","));
  const custom = new Map(
    entries.map((entry) => {
      const [name = "", category = ""] = entry.split(":");
      return [spellingOf(name), customStatus(name.trim(), spellingOf(category))];
    }),
  );
  return {
    exportPath: textOf(setting("export", "path")),
    statusOf: (status) =>
      STATUSES.get(spellingOf(status)) ??
      custom.get(spellingOf(status)) ??
      unknownStatus(status, uncategorised(status)),
  };
}
