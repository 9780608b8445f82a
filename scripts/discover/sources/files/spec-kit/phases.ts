/** Groups a file's tasks into its phases. */

import type { Heading, TaskLine } from "./outline.ts";

export interface Phase {
  id: string;
  heading: Heading;
  lines: TaskLine[];
  /** The number of the user story that it delivers, or `""` for a story with none. */
  story?: string;
}

const NUMBERED = /^[^\p{L}\d]*(?:phase|fase|фаза|этап|阶段|フェーズ) ?(\d+(?:\.\d+)?[A-Z]?|[A-Z])(?![\p{L}\d])/iu;
const STORY = /\b(?:US ?-?|(?:User )?Story )(\d+)|\bUser Story\b/i;

/** The level of the phases where they are not called that: the outermost that divides the tasks. */
function dividingLevel(lines: TaskLine[]): number {
  const headings = [...new Set(lines.flatMap((line) => line.headings))];
  const levels = [...Map.groupBy(headings, ({ level }) => level)].filter(([, all]) => all.length > 1);
  return Math.min(...levels.map(([level]) => level));
}

/** A story names itself in its heading. In other languages, all of its tasks have its tag. */
function storyOf({ text }: Heading, lines: TaskLine[]): string | undefined {
  const named = STORY.exec(text);
  const tags = new Set(lines.map((line) => /\[US(\d+)\]/.exec(line.text)?.[1]));
  const tagged = tags.size === 1 ? [...tags][0] : undefined;
  if (/\b(?:setup|foundation|polish)/i.test(text.slice(0, named?.index))) return undefined;
  return named ? (named[1] ?? tagged ?? "") : /\bP\d\b/.test(text) ? tagged : undefined;
}

/** The phases in order. A task under none is in no phase. */
export function phasesOf(lines: TaskLine[]): Phase[] {
  const level = dividingLevel(lines);
  const byHeading = Map.groupBy(
    lines,
    ({ headings }) =>
      headings.find((heading) => heading.level > 1 && NUMBERED.test(heading.text)) ??
      headings.find((heading) => heading.level === level),
  );
  const groups = [...byHeading].flatMap(([heading, its]) =>
    heading ? [{ heading, lines: its, name: NUMBERED.exec(heading.text)?.[1] }] : [],
  );
  const taken = new Set<string>();
  const names = new Set(groups.map(({ name }) => name));
  return groups.map(({ heading, lines, name }, i) => {
    const own = name ?? (names.has(String(i + 1)) ? undefined : String(i + 1));
    const id = own && !taken.has(own) ? own : `L${heading.number}`;
    taken.add(id);
    return { id: `phase-${id}`, heading, lines, story: storyOf(heading, lines) };
  });
}

/** A heading without the number that its id already shows, or the emoji that mean a state in the picture. */
export function phaseTitle({ text }: Heading): string {
  return text.replace(NUMBERED, "").replace(/^[\s:：.*—–-]+|[🎯✅]/gu, "") || text;
}
