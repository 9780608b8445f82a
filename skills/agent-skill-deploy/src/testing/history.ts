const TYPES = ["feat", "fix", "docs", "chore", "refactor", "test", "perf"];

function inline(text: string): string {
  return `data ${Buffer.byteLength(text)}\n${text}\n`;
}

/** The shape of a made-up history. */
export type History = { commits: number; skills: string[]; body?: (index: number) => string };

/** Input for `git fast-import` that adds commits to main, each editing one skill, with the types in rotation. */
export function historyStream({ commits, skills, body = () => "" }: History): string {
  return Array.from({ length: commits }, (_, index) => {
    const skill = skills[index % skills.length];
    const subject = `${TYPES[index % TYPES.length]}(${skill}): handle case ${index} of the input that users reported`;
    return [
      `commit refs/heads/main\ncommitter Test <test@example.invalid> ${2_000_000_000 + index} +0000\n`,
      inline(`${subject}\n\n${body(index)}`),
      index === 0 ? "from refs/heads/main^0\n" : "",
      `M 644 inline skills/${skill}/notes-${index % 7}.md\n`,
      inline(`Revision ${index}\n`),
    ].join("");
  }).join("");
}
