// Measures discover on generated plan files of 5,000 tasks, as whole processes.
// Run with: sh scripts/tooling/bun bench/plan-files.ts
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { medianTimes, output } from "./process.ts";

const DISCOVER = join(import.meta.dir, "../scripts/plan-dag-discover");
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 7);
const [SMALL, LARGE] = [1250, 5000];

/** Each umbrella has 24 tasks, and real descriptions run to about a kilobyte. */
const GROUP = 25;
const DESCRIPTION = "Make the thing work as the design says, and cover it with tests. ".repeat(15);

interface Task {
  id: number;
  parent?: number;
  blockers: number[];
  isDone: boolean;
}

/** A task waits on two of its siblings, and an umbrella on an earlier one. The first fifth is done. */
function tasksOf(count: number): Task[] {
  return Array.from({ length: count }, (_, i) => {
    const nth = i % GROUP;
    const steps = nth === 0 ? [4 * GROUP].filter((step) => step <= i) : [2, 5].filter((step) => step < nth);
    const id = i + 1;
    return { id, parent: nth ? id - nth : undefined, blockers: steps.map((step) => id - step), isDone: i < count / 5 };
  });
}

function beads(tasks: Task[]): Record<string, string> {
  const records = tasks.map(({ id, parent, blockers, isDone }) => {
    const link = (to: number, type: string) => ({ issue_id: `bd-${id}`, depends_on_id: `bd-${to}`, type });
    const dependencies = [
      ...blockers.map((to) => link(to, "blocks")),
      ...(parent ? [link(parent, "parent-child")] : []),
    ];
    const status = isDone ? "closed" : "open";
    return { id: `bd-${id}`, title: `Task ${id}`, description: DESCRIPTION, status, priority: id % 5, dependencies };
  });
  return { ".beads/issues.jsonl": records.map((record) => JSON.stringify(record)).join("\n") };
}

function taskMaster(tasks: Task[]): Record<string, string> {
  const children = Map.groupBy(tasks, ({ parent }) => parent);
  const recordOf = ({ id, blockers, isDone }: Task): object => ({
    id,
    title: `Task ${id}`,
    details: DESCRIPTION,
    status: isDone ? "done" : "pending",
    dependencies: blockers,
    subtasks: children.get(id)?.map(recordOf),
  });
  const master = { tasks: children.get(undefined)?.map(recordOf) };
  return { ".taskmaster/tasks/tasks.json": JSON.stringify({ master }, null, 2) };
}

function specKit(tasks: Task[]): Record<string, string> {
  const lines = tasks.map(({ id, parent, blockers, isDone }) => {
    if (!parent) return `## Phase ${id}: ${id % 4 === 1 ? "Groundwork" : `User Story ${id}`}`;
    const stated = id % 7 === 0 && blockers.length > 0 ? ` (depends on T${blockers.join(", T")})` : "";
    return `- [${isDone ? "x" : " "}] T${id} ${id % 4 ? "[P] " : ""}Write the part in src/part${id}.ts${stated}`;
  });
  return { "tasks.md": lines.join("\n") };
}

/** Kiro's and OpenSpec's boxes, which are numbered under their umbrellas. */
function numberedLines(tasks: Task[], umbrellaOf: (number: number) => string): string {
  const lines = tasks.map(({ id, parent, isDone }) => {
    const number = Math.ceil(id / GROUP);
    if (!parent) return umbrellaOf(number);
    return `- [${isDone ? "x" : " "}] ${number}.${id - parent} Write the part\n  - Put it in src/part${id}.ts`;
  });
  return lines.join("\n");
}

const kiro = (tasks: Task[]) => ({ ".kiro/specs/a/tasks.md": numberedLines(tasks, (n) => `- [ ] ${n}. Group`) });

const openSpec = (tasks: Task[]) => ({ "openspec/changes/a/tasks.md": numberedLines(tasks, (n) => `## ${n}. Group`) });

function backlog(tasks: Task[]): Record<string, string> {
  const files = tasks.map(({ id, parent, blockers, isDone }) => {
    const fields = [
      `id: task-${id}\ntitle: Task ${id}\nstatus: ${isDone ? "Done" : "To Do"}\nassignee:\n  - '@ana'`,
      `created_date: '2026-01-02 03:04'\nlabels: []\ndependencies:${blockers.map((to) => `\n  - task-${to}`).join("")}`,
      ...(parent ? [`parent_task_id: task-${parent}`] : []),
    ];
    return [`backlog/tasks/task-${id} - Task.md`, `---\n${fields.join("\n")}\n---\n\n${DESCRIPTION}\n`];
  });
  return Object.fromEntries(files);
}

const FORMATS = {
  beads,
  "Task Master": taskMaster,
  "spec-kit": specKit,
  "Backlog.md": backlog,
  Kiro: kiro,
  OpenSpec: openSpec,
};

console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Bun ${Bun.version}\n`);
console.log(`| Format | ${LARGE} tasks, ms | ÷ ${SMALL} tasks | ÷ --version |\n|---|---|---|---|`);
const scratch = mkdtempSync(join(tmpdir(), "plan-files-"));
try {
  output([DISCOVER, "--version"]);
  for (const [name, write] of Object.entries(FORMATS)) {
    const commands = [SMALL, LARGE].map((count) => {
      const project = join(scratch, `${name}-${count}`);
      for (const [path, text] of Object.entries(write(tasksOf(count)))) {
        mkdirSync(dirname(join(project, path)), { recursive: true });
        writeFileSync(join(project, path), text);
      }
      return [DISCOVER, "--from", project];
    });
    const actions = [[DISCOVER, "--version"], ...commands].map((command) => () => output(command));
    const [floor = 0, small = 0, large = 0] = medianTimes(actions, ROUNDS);
    console.log(`| ${name} | ${large.toFixed(0)} | ${(large / small).toFixed(1)} | ${(large / floor).toFixed(1)} |`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
