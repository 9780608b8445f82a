import { type Outcome, toJson } from "../common/cli.ts";
import { clip, count, paragraphs, section } from "../common/text.ts";
import type { Analysis } from "./analysis.ts";

/** How many items of each list a report shows, and how long a line from a commit may be. */
type Limits = { bullets: number; breaking: number; inventory: number; sections: number; changed: number; line: number };

type Report = ReturnType<typeof cut>;

// Under 8 KB by either meaning of a kilobyte, last line break included.
const MAX_BYTES = 7_900;

const ALL = Number.POSITIVE_INFINITY;
const UNLIMITED: Limits = { bullets: ALL, breaking: ALL, inventory: ALL, sections: ALL, changed: ALL, line: ALL };
const TIGHTEST: Limits = { bullets: 1, breaking: 3, inventory: 3, sections: 3, changed: 3, line: 80 };

/** Ever tighter limits. Changelog bullets go first, since the diff has them; the changed skills go last. */
function* tighterLimits(): Generator<Limits> {
  const roomy = { ...UNLIMITED, breaking: 20, line: 160 };
  for (const bullets of [7, 5, 3, 2, 1]) yield { ...roomy, bullets };
  const tight = { ...roomy, bullets: 1, breaking: 10, line: 100 };
  for (const inventory of [100, 50, 20]) yield { ...tight, inventory };
  for (const sections of [40, 20, 10]) yield { ...tight, inventory: 20, sections };
  for (const changed of [100, 80, 60, 40, 20]) yield { ...tight, inventory: 10, sections: 5, changed };
}

const beyond = (items: unknown[], limit: number) => Math.max(0, items.length - limit);
const andMore = (rest: number) => (rest > 0 ? [`… and ${rest} more`] : []);

function formatChangelog({ skills, general }: Analysis["changelog"], limits: Limits): string {
  const list = (bullets: string[]) =>
    [
      ...bullets.slice(0, limits.bullets).map((text) => clip(text, limits.line)),
      ...andMore(beyond(bullets, limits.bullets)),
    ]
      .map((text) => `- ${text}`)
      .join("\n");
  if (skills.length <= 1) return list([...(skills[0]?.bullets ?? []), ...general]);
  return paragraphs(
    ...skills.slice(0, limits.sections).map(({ heading, bullets }) => `### ${heading}\n${list(bullets)}`),
    ...andMore(beyond(skills, limits.sections)),
    general.length > 0 ? `### General\n${list(general)}` : "",
  );
}

function cut(analysis: Analysis, limits: Limits) {
  const { skills, breaking, skillsChanged, changelog } = analysis;
  return {
    ...analysis,
    skills: skills.slice(0, limits.inventory),
    breaking: breaking.slice(0, limits.breaking).map((text) => clip(text, limits.line)),
    skillsChanged: skillsChanged.slice(0, limits.changed),
    changelog: formatChangelog(changelog, limits),
    omitted: {
      skills: beyond(skills, limits.inventory),
      breaking: beyond(breaking, limits.breaking),
      skillsChanged: beyond(skillsChanged, limits.changed),
    },
  };
}

function formatList(heading: string, lines: string[], omitted: number): string {
  return section(`${heading} (${lines.length + omitted})`, [...lines, ...andMore(omitted)]) || `${heading}: none`;
}

function formatSkillChange({ name, folder, status, from, files, insertions, deletions }: Report["skillsChanged"][0]) {
  const origin = from ? ` from ${from.name} (${from.folder})` : "";
  return `${name} (${folder}): ${status}${origin}, ${count(files, "file")}, +${insertions} -${deletions}`;
}

function formatText(report: Report): string {
  const { commits, files, recommendation, candidates, omitted } = report;
  const types = Object.entries(commits.byType).map(([type, total]) => `${type}: ${total}`);
  const inventory = report.skills.map(({ name, folder }) => `${name} (${folder})`);
  return paragraphs(
    formatList("Skills", inventory, omitted.skills),
    [
      `Last release tag: ${report.lastReleaseTag ?? "none (first release)"}`,
      `Current version: ${report.currentVersion}`,
      `Commits since: ${commits.total}${types.length > 0 ? ` (${types.join(", ")})` : ""}`,
      `Files changed: ${files.changed} (${files.added} added, ${files.modified} modified, ${files.deleted} deleted, ` +
        `${files.renamed} renamed), +${files.insertions} -${files.deletions}`,
    ].join("\n"),
    formatList("Breaking changes", report.breaking, omitted.breaking),
    formatList("Skills Changed", report.skillsChanged.map(formatSkillChange), omitted.skillsChanged),
    `Recommended bump: ${recommendation.bump}, to ${recommendation.version} (${recommendation.reason})\n` +
      `Candidates: major ${candidates.major}, minor ${candidates.minor}, patch ${candidates.patch}`,
    section("Warnings", report.warnings),
    report.changelog && `Draft changelog:\n\n${report.changelog}`,
    Object.values(omitted).some(Boolean) ? "Long lists were cut; --full prints them whole." : "",
  );
}

/** The analysis as text and data, with as much of each list as fits in 8 KB of the form that will be printed. */
export function reportAnalysis(analysis: Analysis, form: { json?: boolean; full?: boolean }): Outcome {
  const render = (limits: Limits): Outcome => {
    const data = cut(analysis, limits);
    return { ok: true, text: formatText(data), data };
  };
  if (form.full) return render(UNLIMITED);
  for (const limits of tighterLimits()) {
    const outcome = render(limits);
    if (Buffer.byteLength(form.json ? toJson(outcome) : outcome.text) <= MAX_BYTES) return outcome;
  }
  return render(TIGHTEST);
}
