import { CUT_NOTICE, type Form, fitOutput, type Outcome, wantsWhole } from "../common/cli.ts";
import { andMore, count, groupBy, paragraphs, section } from "../common/text.ts";
import type { Skill } from "../skills/skills.ts";
import type { Check } from "./check.ts";
import type { UsableSurface } from "./check-tools.ts";

// How many findings of one kind the text shows.
const LIMITS = [Infinity, 5, 3, 2, 1] as const;

function formatCheck({ check, status, message, mend }: Check): string {
  const label = status === "ok" ? status : status.toUpperCase();
  return `${label.padEnd(8)} ${check}: ${message}${mend ? `\n${" ".repeat(8)} Mend: ${mend}` : ""}`;
}

function formatSurface({ name, detected, available, detail }: UsableSurface): string {
  const absence = detected ? "ruled out" : "not detected";
  return `${name.padEnd(12)} ${available ? "available" : absence} (${detail})`;
}

function formatVerdict(checks: Check[]): string {
  const total = (wanted: Check["status"]) => checks.filter(({ status }) => status === wanted).length;
  const warnings = count(total("warning"), "warning");
  if (total("blocker") === 0) return `Preflight passed, with ${warnings}.`;
  return `Preflight failed: ${count(total("blocker"), "blocker")}, ${warnings}.`;
}

/** The findings as text and data. To fit in 8 KB, the text shows the first few of each kind, so that no kind is lost. */
export function reportPreflight(checks: Check[], skills: Skill[], surfaces: UsableSurface[], form: Form): Outcome {
  const kinds = [...groupBy(checks, ({ check, status }) => `${check} ${status}`).values()];
  const render = (limit: number): Outcome => {
    const kept = new Set(kinds.flatMap((alike) => alike.slice(0, limit)));
    const shown = checks.filter((check) => kept.has(check));
    const omitted = { checks: checks.length - shown.length, skills: 0 };
    return {
      ok: checks.every(({ status }) => status !== "blocker"),
      text: paragraphs(
        [...shown.map(formatCheck), ...andMore(omitted.checks)].join("\n"),
        section("Surfaces", surfaces.map(formatSurface)),
        omitted.checks > 0 ? CUT_NOTICE : "",
        formatVerdict(checks),
      ),
      data: { checks: shown, skills, surfaces, omitted },
    };
  };
  return wantsWhole(form) ? render(Infinity) : fitOutput(LIMITS, render);
}
