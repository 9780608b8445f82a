import { type ParseArgsOptionsConfig, parseArgs } from "node:util";
import { BAD_USAGE, DeployError, didYouMean, FAILED, messageOf } from "./errors.ts";
import { shorten } from "./text.ts";

/** What a script found or did, for people (`text`) and for programs (`data`). */
export type Outcome = { ok: boolean; text: string; data: object };

/** One of the three scripts. */
export type Script = { help: string; run(args: string[], cwd: string): Outcome };

const COMMON_OPTIONS = {
  full: { type: "boolean" },
  json: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

/** An error in the command line itself. */
export function usageError(message: string): DeployError {
  return new DeployError(`${message}\nNothing was changed. See --help.`, BAD_USAGE);
}

function refuseBadFlags(args: string[], options: ParseArgsOptionsConfig): void {
  const known = Object.keys(options).map((name) => `--${name}`);
  const seen = new Set<string>();
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option") continue;
    const option = Object.hasOwn(options, token.name) ? options[token.name] : undefined;
    if (!option) {
      const typed = args[token.index]?.split("=")[0] ?? token.rawName;
      throw usageError(`Unknown flag ${typed}${didYouMean(typed, known)}. Allowed: ${known.join(", ")}.`);
    }
    if (option.type === "boolean") continue;
    if (!token.value) throw usageError(`${token.rawName} needs a value.`);
    if (seen.has(token.name) && !option.multiple) throw usageError(`${token.rawName} can be given only once.`);
    seen.add(token.name);
  }
}

/** Parses a command line strictly: an unknown flag, a missing value or a spare argument is an error. */
export function parseCommandLine<const T extends ParseArgsOptionsConfig>(args: string[], own: T, maxPositionals = 0) {
  const options = { ...own, ...COMMON_OPTIONS };
  refuseBadFlags(args, options);
  try {
    const parsed = parseArgs({ args, options, allowPositionals: true });
    const spare = parsed.positionals[maxPositionals];
    if (spare !== undefined) throw new Error(`Unexpected argument "${spare}".`);
    return parsed;
  } catch (error) {
    throw usageError(messageOf(error));
  }
}

/** What `--json` prints for an outcome. */
export function toJson({ ok, data }: Pick<Outcome, "ok" | "data">): string {
  return JSON.stringify({ ok, ...data });
}

/** How the output was asked for. */
export type Form = { json?: boolean; full?: boolean };

// Under 8 KB by either meaning of a kilobyte, last line break included.
const MAX_BYTES = 7_900;
// Room for the beginning and the end of a long list, and for the mend after it.
const MAX_ERROR_BYTES = 3_000;

/** The last line of a report that was cut. */
export const CUT_NOTICE = "Long lists were cut; --full prints them whole.";

/** Whether nothing is to be cut. A program that reads JSON needs every item. */
export function wantsWhole({ json, full }: Form): boolean {
  return Boolean(json || full);
}

/** Renders with the first limits at which `measured`, by default the text, is under 8 KB; else with the last. */
export function fitOutput<T>(
  [first, ...tighter]: readonly [T, ...T[]],
  render: (limits: T) => Outcome,
  measured = ({ text }: Outcome) => text,
): Outcome {
  let outcome = render(first);
  for (const limits of tighter) {
    if (Buffer.byteLength(measured(outcome)) <= MAX_BYTES) break;
    outcome = render(limits);
  }
  // Only single values of absurd length can be left to cut.
  return { ...outcome, text: shorten(outcome.text, MAX_BYTES) };
}

/** Runs a script as this process: reads its arguments, prints the outcome and sets the exit code. */
export function main(script: Script): void {
  const args = process.argv.slice(2);
  const wantsJson = args.includes("--json");
  if (args.includes("--help") || args.includes("-h")) {
    console.log(script.help);
    return;
  }
  try {
    const outcome = script.run(args, process.cwd());
    console.log(wantsJson ? toJson(outcome) : outcome.text);
    process.exitCode = outcome.ok ? 0 : FAILED;
  } catch (error) {
    const message = args.includes("--full") ? messageOf(error) : shorten(messageOf(error), MAX_ERROR_BYTES);
    if (wantsJson) console.log(toJson({ ok: false, data: { error: messageOf(error) } }));
    console.error(`error: ${message}`);
    process.exitCode = error instanceof DeployError ? error.exitCode : FAILED;
  }
}
