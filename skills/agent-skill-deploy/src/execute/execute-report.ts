import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { Edit } from "../bump/write-files.ts";
import type { Outcome } from "../common/cli.ts";
import { type Command, show } from "../common/run.ts";
import { count, indent, paragraphs, section } from "../common/text.ts";
import type { Deployment } from "../publish/github-release.ts";
import { type Published, publishCommands } from "../publish/publish.ts";
import type { Plan } from "./plan.ts";
import type { Request } from "./request.ts";

function describeEdit({ file, before, after }: Edit) {
  const oldName = before === undefined ? "/dev/null" : `a/${file}`;
  const options = { context: 2, headerOptions: FILE_HEADERS_ONLY };
  const diff = createTwoFilesPatch(oldName, `b/${file}`, before ?? "", after, undefined, undefined, options);
  return { file, created: before === undefined, diff };
}

/** The part that every mode shares, so that a real run can be compared with its dry run line by line. */
function describe(request: Request, plan: Plan, commands: Command[], title: string, ending: string): Outcome {
  const { version, tag, step, dryRun } = request;
  const files = plan.edits.map(describeEdit);
  const leftAlone = dryRun || step === "bump-only" ? plan.bump.leftAlone : [];
  return {
    ok: true,
    text: paragraphs(
      title,
      ...files.map(({ diff }) => diff.trimEnd()),
      section("Left alone", leftAlone),
      section("Commands", commands.map(show)),
      section("Warnings", plan.warnings),
      ending,
    ),
    data: { version, tag, step, dryRun, files, leftAlone: plan.bump.leftAlone, commands, warnings: plan.warnings },
  };
}

/** What a dry run prints. */
export function reportDryRun(request: Request, plan: Plan): Outcome {
  const { publication } = plan;
  const commands = [...plan.commit, ...(publication ? publishCommands(publication) : [])];
  const surfaces = publication?.surfaces ?? [];
  const lines = surfaces.map(({ name, detected, detail }) => `${name}: ${detected ? "" : "would fail: "}${detail}`);
  const ending = paragraphs(
    request.skipDeploy ? "" : section("Surfaces", lines),
    publication?.release ? "If the GitHub release exists by then, it is finished instead of created." : "",
    "Nothing was changed.",
  );
  const outcome = describe(request, plan, commands, `Dry run of ${request.tag}`, ending);
  return { ...outcome, data: { ...outcome.data, surfaces } };
}

/** What `--bump-only` prints, after writing. */
export function reportBump(request: Request, plan: Plan): Outcome {
  const { edits, bump } = plan;
  const nothing =
    bump.files.length > 0 ? `Every manifest already has ${request.version}.` : "There is no manifest to bump.";
  const result = edits.length > 0 ? `Wrote ${count(edits.length, "file")} and read each back.` : nothing;
  return describe(request, plan, [], `Bump to ${request.version}`, `${result} Next: --commit.`);
}

/** What `--commit` prints, after committing. */
export function reportCommit(request: Request, plan: Plan): Outcome {
  const undo = `git tag -d ${request.tag}, then git reset --keep HEAD~1`;
  const ending = `Committed and tagged ${request.tag}. Nothing is pushed yet. Next: --push.\nTo undo: ${undo}`;
  return describe(request, plan, plan.commit, `Commit of ${request.tag}`, ending);
}

function formatStatus({ name, status, detail, link }: Deployment & { name: string }): string {
  const [first, ...rest] = [...detail.split("\n"), ...(link ? [link] : [])];
  const line = `${name.padEnd(12)} ${status.padEnd(8)} ${first}`;
  return [line, ...rest.map((text) => indent(text, line.length - (first?.length ?? 0)))].join("\n");
}

/** What `--push` prints: a status for the push and for each surface. */
export function reportPush(request: Request, plan: Plan, { push, surfaces, commands }: Published): Outcome {
  const rows = [{ name: "push", ...push }, ...surfaces];
  const ok = rows.every(({ status }) => status !== "failed");
  const done = request.skipDeploy
    ? `Pushed ${request.tag}. To deploy it, run --push again without --skip-deploy.`
    : `Released ${request.tag}.`;
  const ending = paragraphs(
    section("Status", rows.map(formatStatus)),
    ok
      ? done
      : `${request.tag} is not finished, and nothing was retried. Mend the cause and run the same command again.`,
  );
  const outcome = describe(request, plan, commands, `Push of ${request.tag}`, ending);
  return { ok, text: outcome.text, data: { ...outcome.data, push, surfaces } };
}
