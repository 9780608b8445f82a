/** Finds the task lines of a `tasks.md`, each with the headings over it. */

/** `T014`, and as real files have it: `T014b`, `T-014`, `T014.1`, `TASK-014`. */
export const TASK_ID = String.raw`T(?:ASK)?-?\d{1,5}(?:\.\d{1,3})?(?:[a-z]\d?|-[a-z]\b|[A-Z]\b)?`;

export interface Line {
  number: number;
  text: string;
}

export interface Heading extends Line {
  level: number;
}

export interface TaskLine extends Line {
  /** None for a checkbox that has no id. */
  id?: string;
  /** What its checkbox holds, if it has one. */
  box?: string;
  isStruck: boolean;
  /** Outermost first. */
  headings: Heading[];
  /** The lines that belong to it: those indented under it, or its section if it is a heading. */
  details: Line[];
}

export interface Outline {
  title?: string;
  tasks: TaskLine[];
  /** Checkboxes that have no id, and are under no task. */
  strays: TaskLine[];
  /** All other text. */
  prose: Line[];
}

/** Past this a line is a paragraph of detail, and nothing is looked for in the rest of it. */
const MAX_LINE = 2000;

/** The lines outside fences and HTML comments. One that is never closed hides nothing. */
function visibleLines(markdown: string): Line[] {
  const lines: Line[] = [];
  let open: { closer: RegExp; at: number } | undefined;
  for (const [i, whole] of Bun.stripANSI(markdown).split("\n").entries()) {
    const text = whole
      .slice(0, MAX_LINE)
      .replace(/<!--.*?-->/g, "")
      .replace(/[^\S ]/g, " ");
    const fence = /^ *(`{3,}(?!.*`)|~{3,})/.exec(text)?.[1];
    if (open?.closer.test(whole)) {
      lines.length = open.at;
      open = undefined;
    } else if (!open && fence) open = { closer: new RegExp(`^\\s*${fence}${fence[0]}*\\s*$`), at: lines.length };
    else if (!open && /^ *<!--/.test(text) && !whole.includes("-->")) open = { closer: /-->/, at: lines.length };
    else if (text.trim()) lines.push({ number: i + 1, text });
  }
  return lines;
}

const LEAD = String.raw`^\s*(?:#{1,6} +)?(?:(?:[-*+]|\d{1,3}[.)]) +)?`;
const ID = String.raw`(?<marks>(?:[*_~\x60[✅] ?|\[P\] ?){0,6})(?<id>${TASK_ID})(?![\w]|[-–~]T?-?\d)`;

const BOXED = new RegExp(`${LEAD}(?<struck>~~)?\\[(?<box>[^\\]]{0,2})\\] *${ID}`, "u");

/** Early versions of the format wrote `### T001: Title` and `**T001**: Title`. */
const HEADED = new RegExp(`^(?:#{2,6} +(?:Task )?|(?:[-*] )?(?=\\*\\*))(?:\\[(?<box>[^\\]P])\\] *)?${ID}`, "u");

/** Any outermost checkbox, which may be numbered `1.`, `1.2` or `A.1.2`. */
const PLAIN = /^[-*+] +\[(?<box>[^\]]?)\] +(?<marks>[*~]*)(?:(?<id>[A-Z\d]\d?(?:\.\d{1,3})+|\d{1,3}(?=\. ))\.?(?= ))?/;

/** The form of a file's task lines. Checkboxes win, unless they are a few among many headings. */
function formOf(lines: Line[], isTaskList: boolean): RegExp | undefined {
  const [boxed = 0, headed = 0] = [BOXED, HEADED].map((form) => lines.filter(({ text }) => form.test(text)).length);
  if (boxed + headed > 0) return boxed * 2 >= headed ? BOXED : HEADED;
  return isTaskList ? PLAIN : undefined;
}

const BOX = new RegExp(`${LEAD}\\[(?<box>[ xX]?)\\] `);

const indentOf = (text: string) => text.length - text.trimStart().length;

/** `isTaskList` vouches for a file with no task ids, in which each checkbox is then a task. */
export function outlineOf(markdown: string, isTaskList: boolean): Outline {
  const lines = visibleLines(markdown);
  const form = formOf(lines, isTaskList);
  const outline: Outline = { tasks: [], strays: [], prose: [] };
  let headings: Heading[] = [];
  let owner: { task: TaskLine; level: number; indent: number } | undefined;
  for (const line of form ? lines : []) {
    const { number, text } = line;
    const level = /^#{1,6}(?= )/.exec(text)?.[0].length ?? 0;
    if (level > 0) headings = headings.filter((heading) => heading.level < level);
    const match = form?.exec(text) ?? undefined;
    const stray = BOX.exec(text);
    const taskOf = ({ 0: lead, groups: { id, box, marks = "", struck } = {} }: RegExpExecArray): TaskLine => {
      const isStruck = !!struck || marks.includes("~~");
      return { number, text: `${marks}${text.slice(lead.length)}`, id, box, isStruck, headings, details: [] };
    };
    if (owner && (level > 0 ? !owner.level || level <= owner.level : indentOf(text) <= owner.indent)) owner = undefined;
    if (match) {
      const task = taskOf(match);
      outline.tasks.push(task);
      owner = { task, level, indent: /^\s*(?:[-*+]|\d+[.)]) /.test(text) ? indentOf(text) : -1 };
    } else if (owner) owner.task.details.push(line);
    else if (stray) outline.strays.push(taskOf(stray));
    else if (level === 0) outline.prose.push(line);
    else {
      const heading = { number, level, text: text.slice(level).trim() };
      headings = [...headings, heading];
      if (level === 1) outline.title ??= heading.text;
    }
  }
  return outline;
}
