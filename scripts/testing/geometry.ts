/** Checks a picture from its geometry. Each function returns the faults that it finds, in words. */
import type { Box, Drawing, Engine, Line, Page, Rect, Task } from "../plan-dag-render.ts";

function overlaps(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

function contains(outer: Rect, inner: Rect): boolean {
  const [right, bottom] = [inner.x + inner.width, inner.y + inner.height];
  return outer.x <= inner.x && outer.y <= inner.y && right <= outer.x + outer.width && bottom <= outer.y + outer.height;
}

function legsOf({ points }: Line): Rect[] {
  return points.slice(1).map((b, index) => {
    const a = points[index] ?? b;
    return { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y), width: Math.abs(a.x - b.x), height: Math.abs(a.y - b.y) };
  });
}

function boxFaults({ boxes, width, height }: Drawing): string[] {
  return boxes.flatMap((box, index) => [
    ...(contains({ x: 0, y: 0, width, height }, box) ? [] : [`${box.task.tag} leaves the picture`]),
    ...boxes
      .slice(0, index)
      .filter((other) => (box.frames.includes(other) ? !contains(other, box) : overlaps(other, box)))
      .map((other) => `${box.task.tag} overlaps ${other.task.tag}`),
  ]);
}

function lineFaults(line: Line, boxes: Box[]): string[] {
  const name = `${line.from.task.tag} → ${line.to.task.tag}`;
  const onBorder = (box: Box, point = { x: -1, y: -1 }): boolean => {
    const dot = { ...point, width: 0, height: 0 };
    return contains(box, dot) && !overlaps(box, dot);
  };
  const joined = onBorder(line.from, line.points[0]) && onBorder(line.to, line.points.at(-1));
  const passable = [...line.from.frames, ...line.to.frames];
  return [
    ...(joined ? [] : [`${name} does not join its boxes`]),
    ...boxes
      .filter((box) => !passable.includes(box) && legsOf(line).some((leg) => overlaps(box, leg)))
      .map((box) => `${name} runs through ${box.task.tag}`),
  ];
}

/** Two arrows with no end in common must not run along each other, or a reader could trace an edge that is not there. */
function ambiguities(lines: Line[]): string[] {
  const along = (a: Rect, b: Rect): boolean =>
    (a.height === 0 && b.height === 0 && a.y === b.y && a.x < b.x + b.width && b.x < a.x + a.width) ||
    (a.width === 0 && b.width === 0 && a.x === b.x && a.y < b.y + b.height && b.y < a.y + a.height);
  const legs = new Map(lines.map((line) => [line, legsOf(line)]));
  return lines.flatMap((line, index) =>
    lines
      .slice(0, index)
      .filter((other) => other.from !== line.from && other.to !== line.to)
      .filter((other) => legs.get(line)?.some((a) => legs.get(other)?.some((b) => along(a, b))))
      .map((other) => `arrows from ${line.from.task.tag} and ${other.from.task.tag} share a line`),
  );
}

/** Overlapping boxes, arrows through boxes, and arrows that cannot be told apart. */
export function drawingFaults(drawing: Drawing): string[] {
  const { boxes, lines } = drawing;
  return [...boxFaults(drawing), ...lines.flatMap((line) => lineFaults(line, boxes)), ...ambiguities(lines)];
}

/** The boxes that are cards of their own or of several tasks, umbrellas' title bars included. */
export function cardsOf({ boxes }: Drawing): Box[] {
  return boxes.filter(({ face }) => face && !face.caption);
}

/** What a reader takes the arrows to say, as pairs of cards: through each junction, and for all inside a plain frame. */
export function statedLinks(drawing: Drawing): [Task, Task][] {
  const cards = cardsOf(drawing);
  const behind = (box: Box): Task[] => {
    if (box.kind === "junction")
      return drawing.lines.filter(({ to }) => to === box).flatMap(({ from }) => behind(from));
    const inside = box.task.tag ? [box] : cards.filter(({ frames }) => frames.includes(box));
    return inside.map(({ task }) => task as Task);
  };
  return drawing.lines
    .filter(({ from, to }) => to.kind !== "junction" && from.task !== to.task)
    .flatMap(({ from, to }) => behind(from).flatMap((tail) => behind(to).map((head): [Task, Task] => [tail, head])));
}

/** How tangled a drawing is, from its arrows' corners alone. Where arrows share a line, a place counts once. */
export function tangleOf({ lines }: Pick<Drawing, "lines">): { crossings: number; bends: number } {
  const legs = lines.flatMap(legsOf);
  const upright = legs.filter(({ width }) => width === 0);
  const crossings = legs
    .filter(({ height }) => height === 0)
    .flatMap((level) => upright.filter((leg) => overlaps(level, leg)).map(({ x }) => `${x},${level.y}`));
  const bends = lines.flatMap(({ points }) => points.slice(1, -1).map(({ x, y }) => `${x},${y}`));
  return { crossings: new Set(crossings).size, bends: new Set(bends).size };
}

/** Text that leaves its card or the picture, or runs into other text, once the engine has measured each whole line. */
export async function textFaults(
  { texts, width, height }: Page,
  { boxes }: Drawing,
  engine: Engine,
): Promise<string[]> {
  const { widths } = await engine.measure(
    texts.map(({ text }) => text.trimEnd()),
    [],
  );
  const cards = boxes.filter(({ face }) => face);
  const spots = texts.map(({ x, y, size, rtl }, index): Rect => {
    const length = ((widths[index] ?? 0) * size) / 14;
    return { x: rtl ? x - length : x, y: y - size, width: length, height: size + 3 };
  });
  return spots.flatMap((spot, index) => {
    const home = cards.find((card) => overlaps(card, spot)) ?? { x: 0, y: 0, width, height };
    const inner = { x: home.x + 2, y: home.y + 1, width: home.width - 4, height: home.height - 2 };
    const hits = spots.slice(0, index).some((other) => overlaps(other, spot));
    return [
      ...(contains(inner, spot) ? [] : [`"${texts[index]?.text}" leaves its box`]),
      ...(hits ? [`"${texts[index]?.text}" runs into other text`] : []),
    ];
  });
}
