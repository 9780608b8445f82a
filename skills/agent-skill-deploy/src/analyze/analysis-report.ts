import { CUT_NOTICE, type Form, fitOutput, type Outcome, toJson } from "../common/cli.ts";
import { andMore, beyond, clip, count, paragraphs, section } from "../common/text.ts";
import type { Analysis } from "./analysis.ts";

/** How many items of each list a report shows, and how long a line from a commit may be. */
type Limits = { bullets: number; breaking: number; inventory: number; sections: number; changed: number; line: number };

type Report = ReturnType<typeof cut>;

const ALL = Number.POSITIVE_INFINITY;
const UNLIMITED: Limits = { bullets: ALL, breaking: ALL, inventory: ALL, sections: ALL, changed: ALL, line: ALL };
const TIGHTEST: Limits = { bullets: 1, breaking: 3, inventory: 3, sections: 3, changed: 3, line: 80 };

const LOOSEST: Limits = { ...UNLIMITED, bullets: 7, breaking: 20, line: 160 };

/** Ever tighter limits. Changelog bullets go first, since the diff has them; the changed skills go last. */
function* tighterLimits(): Generator<Limits> {
  for (const bullets of [5, 3, 2, 1]) yield { ...LOOSEST, bullets };
  const tight = { ...LOOSEST, bullets: 1, breaking: 10, line: 100 };
  for (const inventory of [100, 50, 20]) yield { ...tight, inventory };
  for (const sections of [40, 20, 10]) yield { ...tight, inventory: 20, sections };
  for (const changed of [100, 80, 60, 40, 20]) yield { ...tight, inventory: 10, sections: 5, changed };
  yield TIGHTEST;
}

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

function cut(analysis: Analysis, limits: Limits, { json }: Form) {
  const { skills, breaking, skillsChanged, pluginsChanged, changelog } = analysis;
  // Where a plugin has to be chosen, that list matters most.
  const plugins = json ? ALL : Math.max(limits.changed, analysis.needsPlugin ? 40 : 0);
  return {
    ...analysis,
    pluginsChanged: pluginsChanged.slice(0, plugins),
    skills: skills.slice(0, limits.inventory),
    breaking: breaking.slice(0, limits.breaking).map((text) => clip(text, limits.line)),
    skillsChanged: skillsChanged.slice(0, limits.changed),
    changelog: formatChangelog(changelog, limits),
    omitted: {
      skills: beyond(skills, limits.inventory),
      breaking: beyond(breaking, limits.breaking),
      skillsChanged: beyond(skillsChanged, limits.changed),
      pluginsChanged: beyond(pluginsChanged, plugins),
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

function formatPlugins({ pluginsChanged, omitted }: Report): string {
  const lines = pluginsChanged.map(
    ({ name, folder, version, since }) =>
      `${name} (${folder}): ${version ?? "no version"}, ${since ? `changed since ${since}` : "never released"}`,
  );
  return formatList("Plugins Changed", lines, omitted.pluginsChanged);
}

function formatBaseline({ lastReleaseTag, baseline }: Report): string[] {
  const tag = `Last release tag: ${lastReleaseTag ?? (baseline ? "none" : "none (first release)")}`;
  return baseline === lastReleaseTag ? [tag] : [tag, `Baseline: ${baseline}, the commit that last changed the version`];
}

function formatText(report: Report): string {
  if (report.needsPlugin) {
    return paragraphs(
      formatPlugins(report),
      section("Warnings", report.warnings),
      report.omitted.pluginsChanged > 0 ? CUT_NOTICE : "",
    );
  }
  const { commits, files, recommendation, candidates, omitted } = report;
  const types = Object.entries(commits.byType).map(([type, total]) => `${type}: ${total}`);
  const inventory = report.skills.map(({ name, folder }) => `${name} (${folder})`);
  return paragraphs(
    report.plugin ? `Plugin: ${report.plugin}` : "",
    formatList("Skills", inventory, omitted.skills),
    [
      ...formatBaseline(report),
      `Current version: ${report.currentVersion}`,
      `Commits since: ${commits.total}${types.length > 0 ? ` (${types.join(", ")})` : ""}`,
      `Files changed: ${files.changed} (${files.added} added, ${files.modified} modified, ${files.deleted} deleted, ` +
        `${files.renamed} renamed), +${files.insertions} -${files.deletions}`,
    ].join("\n"),
    formatList("Breaking changes", report.breaking, omitted.breaking),
    formatList("Skills Changed", report.skillsChanged.map(formatSkillChange), omitted.skillsChanged),
    report.pluginsChanged.length > 0 ? formatPlugins(report) : "",
    `Recommended bump: ${recommendation.bump}, to ${recommendation.version} (${recommendation.reason})\n` +
      `Candidates: major ${candidates.major}, minor ${candidates.minor}, patch ${candidates.patch}`,
    section("Warnings", report.warnings),
    report.changelog && `Draft changelog:\n\n${report.changelog}`,
    Object.values(omitted).some(Boolean) ? CUT_NOTICE : "",
  );
}

/** JSON has every changed plugin, and no other list is cut to make room for them. */
function jsonWithoutPlugins({ ok, data }: Outcome): string {
  return toJson({ ok, data: { ...data, pluginsChanged: [] } });
}

/** The analysis as text and data, with as much of each list as fits in 8 KB of the form that will be printed. */
export function reportAnalysis(analysis: Analysis, form: Form): Outcome {
  const render = (limits: Limits): Outcome => {
    const data = cut(analysis, limits, form);
    return { ok: true, text: formatText(data), data };
  };
  if (form.full) return render(UNLIMITED);
  return fitOutput([LOOSEST, ...tighterLimits()], render, form.json ? jsonWithoutPlugins : undefined);
}
