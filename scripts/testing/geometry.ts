/** Checks a picture from its geometry. Each function returns the faults that it finds, in words. */
import type { Box, Browser, Drawing, Line, Rect } from "../plan-dag-render.ts";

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

/** On the page that the browser shows: text outside the shape that Graphviz drew for it, and curves inside a card. */
export function pageFaults(browser: Browser): Promise<string[]> {
  return browser.call(() => {
    const shapes = [...document.querySelectorAll(".node")].map((node) => node.getBoundingClientRect());
    const cards = [...document.querySelectorAll(".card")].map((card) => ({ card, box: card.getBoundingClientRect() }));
    const inside = (x: number, y: number, box: DOMRect): boolean =>
      x > box.left + 1 && x < box.right - 1 && y > box.top + 1 && y < box.bottom - 1;
    const faults: string[] = [];
    for (const { card, box } of cards) {
      const fits = (shape: DOMRect): boolean =>
        (["left", "top", "right", "bottom"] as const).every((side) => Math.abs(shape[side] - box[side]) < 1.5);
      if (!shapes.some(fits)) faults.push(`no shape is drawn round "${card.textContent}"`);
      for (const text of card.querySelectorAll(".tag, .title, .note")) {
        const range = document.createRange();
        range.selectNodeContents(text);
        const { left, top, right, bottom } = range.getBoundingClientRect();
        if (!inside(left, top, box) || !inside(right, bottom, box)) faults.push(`"${text.textContent}" leaves its box`);
      }
    }
    for (const curve of document.querySelectorAll<SVGPathElement>(".edge path")) {
      for (let at = 2, length = curve.getTotalLength(); at < length; at += 8) {
        const { x, y } = curve.getPointAtLength(at);
        const hit = cards.find(({ box }) => inside(x, y, box));
        if (hit) faults.push(`an arrow runs through "${hit.card.textContent}"`);
      }
    }
    const legend = document.querySelector(".legend")?.getBoundingClientRect();
    const picture = document.querySelector("main > svg")?.getBoundingClientRect();
    if (legend && picture && legend.right > picture.right) faults.push("the legend leaves the picture");
    return faults;
  });
}
