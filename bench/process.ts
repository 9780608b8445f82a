/** Measures whole processes. */
import { readdirSync, readFileSync } from "node:fs";

/** Runs a command to its end and returns its output. A failure, or two minutes without an end, stops the benchmark. */
export function output(command: string[]): string {
  const result = Bun.spawnSync(command, { timeout: 120_000 });
  if (!result.success) throw new Error(`${command.join(" ")} failed: ${result.stderr}`);
  return result.stdout.toString();
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? Number.NaN) + (sorted[sorted.length >> 1] ?? Number.NaN)) / 2;
}

/**
 * Each action's median wall time in ms. They take turns, so that a slow spell hits them alike. The one at `slowest`
 * sits out every second round.
 */
export function medianTimes(actions: (() => unknown)[], rounds: number, pauseMs = 0, slowest?: number): number[] {
  const samples = actions.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, action] of actions.entries()) {
      if (index === slowest && round % 2 === 1) continue;
      Bun.sleepSync(pauseMs);
      const start = performance.now();
      action();
      samples[index]?.push(performance.now() - start);
    }
  }
  return samples.map(median);
}

function readProc(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, "utf8");
  } catch {
    return "";
  }
}

function family(pid: string): string[] {
  try {
    const children = readdirSync(`/proc/${pid}/task`).map((task) => readProc(`${pid}/task/${task}/children`));
    return [pid, ...children.join(" ").split(" ").filter(Boolean).flatMap(family)];
  } catch {
    return [];
  }
}

/** The peak resident size in MB of the largest process that a command starts. It is 0 where there is no /proc. */
export async function peakMegabytes(command: string[]): Promise<number> {
  const child = Bun.spawn(command, { stdout: "ignore" });
  let kilobytes = 0;
  while (child.exitCode === null && child.signalCode === null) {
    for (const pid of family(String(child.pid))) {
      kilobytes = Math.max(kilobytes, Number(readProc(`${pid}/status`).match(/VmHWM:\s*(\d+)/)?.[1] ?? 0));
    }
    await Bun.sleep(5);
  }
  return (kilobytes * 1024) / 1e6;
}
