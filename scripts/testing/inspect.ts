/** Runs the renderer's stages in this process, to look at what lies between them. */
import * as renderer from "../plan-dag-render.ts";
import { drawingFaults, textFaults } from "./geometry.ts";

export interface Inspection {
  graph: renderer.Graph;
  drawings: renderer.Drawing[];
  pages: renderer.Page[];
  faults: string[];
}

let builtin: Promise<renderer.Engine> | undefined;

/** Lays a plan out and checks its geometry. With an engine, it also checks the text as that engine would draw it. */
export async function inspect(
  plan: unknown,
  flags: Partial<renderer.Look> = {},
  engine?: renderer.Engine,
): Promise<Inspection> {
  const look: renderer.Look = { emoji: true, done: "auto", split: false, ...flags };
  const graph = renderer.analyse(renderer.parsePlan(JSON.stringify(plan)).plan);
  const titles = renderer.titlesOf(graph, look.emoji);
  builtin ??= renderer.openBuiltin();
  const { widths } = await renderer.measure(engine ?? (await builtin), titles);
  const graphviz = await renderer.loadGraphviz();
  const drawings = renderer.layOut(graph, look, titles, widths, graphviz);
  const pages = renderer.pagesOf(graph, drawings, look.emoji, graphviz);
  const faults = drawings.flatMap(drawingFaults);
  for (const [index, drawing] of drawings.entries()) {
    const page = pages[index];
    if (engine && page) faults.push(...(await textFaults(page, drawing, engine)));
  }
  return { graph, drawings, pages, faults };
}

/** Opens a browser for the length of `work`. */
export async function withBrowser<T>(executable: string, work: (browser: renderer.Browser) => Promise<T>): Promise<T> {
  const cleanUps: (() => void)[] = [];
  try {
    return await work(renderer.openBrowser(executable, 60, (cleanUp) => cleanUps.push(cleanUp)));
  } finally {
    for (const cleanUp of cleanUps) cleanUp();
  }
}
