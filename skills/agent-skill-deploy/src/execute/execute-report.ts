import { CUT_NOTICE, fitOutput, type Outcome, wantsWhole } from "../common/cli.ts";
import { type Command, show } from "../common/run.ts";
import { andMore, beyond, count, firstLines, indent, paragraphs, section } from "../common/text.ts";
import type { Deployment } from "../publish/github-release.ts";
import { type Published, publishCommands } from "../publish/publish.ts";
import { type Proposal, proposalCommands } from "../publish/pull-request.ts";
import { describeEdits } from "./diffs.ts";
import type { Plan } from "./plan.ts";
import type { Request } from "./request.ts";

/** What a step adds to the part that all steps share. */
type Step = { title: string; commands: Command[]; ending: string; ok?: boolean; data?: object };

/** How many plugins left alone, leftovers, words of a command, and files a report shows. */
type Limits = { leftAlone: number; leftovers: number; words: number; files: number };

const UNLIMITED: Limits = { leftAlone: Infinity, leftovers: Infinity, words: Infinity, files: Infinity };

const LIMITS: [Limits, ...Limits[]] = [
  { ...UNLIMITED, leftAlone: 10, leftovers: 30 },
  { ...UNLIMITED, leftAlone: 5, leftovers: 12 },
  { ...UNLIMITED, leftAlone: 5, leftovers: 12, words: 16 },
  { leftAlone: 3, leftovers: 8, words: 16, files: 40 },
  { leftAlone: 2, leftovers: 4, words: 16, files: 15 },
  { leftAlone: 1, leftovers: 2, words: 12, files: 3 },
];

const nameOf = ({ tags }: Plan) => tags.join(", ");
const nextStep = (step: string, { pluginFlags }: Plan) => [...pluginFlags, step].join(" ");

/** A long command is a list of files, which the report has already. */
function cutCommand([program, ...args]: Command, words: number): Command {
  return [program, ...(args.includes("--") ? firstLines(args, words) : args)];
}

/** The part that every step shares, so that a real run can be compared with its dry run line by line. */
function describe(request: Request, plan: Plan, { title, commands, ending, ok = true, data }: Step): Outcome {
  const { version, step, dryRun } = request;
  const { tags, warnings } = plan;
  const { leftAlone, leftovers } = plan.bump;
  const diffs = describeEdits(plan.edits, wantsWhole(request));
  const isBump = dryRun || step === "bump-only";
  const render = (limits: Limits): Outcome => {
    const files = diffs.slice(0, limits.files);
    const shown = commands.map((command) => cutCommand(command, limits.words));
    const omitted = {
      files: beyond(diffs, limits.files),
      leftAlone: beyond(leftAlone, limits.leftAlone),
      leftovers: beyond(leftovers, limits.leftovers),
    };
    const undiffed = files.filter(({ diff }) => !diff).map(({ file, created }) => (created ? `${file} (new)` : file));
    const isCut = undiffed.length > 0 || omitted.files + omitted.leftovers + (isBump ? omitted.leftAlone : 0) > 0;
    const text = paragraphs(
      title,
      ...files.map(({ diff }) => diff.trimEnd()),
      section("Also changed", [...undiffed, ...andMore(omitted.files)]),
      section("Left alone", isBump ? firstLines(leftAlone, limits.leftAlone) : []),
      section(
        `The old version is still in${isBump ? " these, unless --bump-in FILE names them" : ""}`,
        firstLines(leftovers, limits.leftovers),
      ),
      section("Commands", shown.map(show)),
      section("Warnings", warnings),
      isCut ? CUT_NOTICE : "",
      ending,
    );
    return {
      ok,
      text,
      data: {
        version,
        tag: tags[0],
        tags,
        step,
        dryRun,
        files,
        leftAlone,
        leftovers,
        commands,
        warnings,
        omitted,
        ...data,
      },
    };
  };
  return wantsWhole(request) ? render(UNLIMITED) : fitOutput(LIMITS, render);
}

/** What a dry run prints. */
export function reportDryRun(request: Request, plan: Plan): Outcome {
  const { publication, proposal } = plan;
  const commands = [
    ...plan.local,
    ...(publication ? publishCommands(publication) : []),
    ...(proposal ? proposalCommands(proposal) : []),
  ];
  const surfaces = publication?.surfaces ?? [];
  const lines = surfaces.map(({ name, detected, detail }) => `${name}: ${detected ? "" : "would fail: "}${detail}`);
  const ending = paragraphs(
    request.skipDeploy ? "" : section("Surfaces", lines),
    publication?.releases.length ? "If the GitHub release exists by then, it is finished instead of created." : "",
    "Nothing was changed.",
  );
  return describe(request, plan, { title: `Dry run of ${nameOf(plan)}`, commands, ending, data: { surfaces } });
}

/** What `--bump-only` prints, after writing. */
export function reportBump(request: Request, plan: Plan): Outcome {
  const { edits, bump } = plan;
  const which =
    bump.leftAlone.length + bump.leftovers.length > 0 ? "Every file that this release bumps" : "Every manifest";
  const nothing =
    bump.slots.length > 0 ? `${which} already has ${request.version}.` : "No file keeps a version to bump.";
  const result = edits.length > 0 ? `Wrote ${count(edits.length, "file")} and read each back.` : nothing;
  return describe(request, plan, {
    title: `Bump to ${request.version}`,
    commands: [],
    ending: `${result} Next: ${nextStep("--commit", plan)}.`,
  });
}

/** What `--commit` and `--tag` print, after tagging. */
export function reportCommit(request: Request, plan: Plan): Outcome {
  const committed = plan.local.some((command) => command[1] === "commit");
  const undo = `git tag -d ${plan.tags.join(" ")}${committed ? ", then git reset --keep HEAD~1" : ""}`;
  const done = committed
    ? `Committed and tagged ${nameOf(plan)}.`
    : `Tagged ${nameOf(plan)}; there was nothing to commit.`;
  const ending = `${done} Nothing is pushed yet. Next: ${nextStep("--push", plan)}.\nTo undo: ${undo}`;
  return describe(request, plan, {
    title: `${committed ? "Commit" : "Tag"} of ${nameOf(plan)}`,
    commands: plan.local,
    ending,
    data: { committed },
  });
}

function formatStatus({ name, status, detail, link }: Deployment & { name: string }): string {
  const [first, ...rest] = [...detail.split("\n"), ...(link ? [link] : [])];
  return [`${name.padEnd(12)} ${status.padEnd(8)} ${first}`, ...rest.map((text) => indent(text, 4))].join("\n");
}

function conclude(rows: (Deployment & { name: string })[], done: string, unfinished: string) {
  const ok = rows.every(({ status }) => status !== "failed");
  return { ok, ending: paragraphs(section("Status", rows.map(formatStatus)), ok ? done : unfinished) };
}

const RUN_AGAIN = "nothing was retried. Mend the cause and run the same command again.";

// What GitHub, GitLab and common hooks say when a branch takes no direct push.
const PROTECTED = /protected|GH006|GH013|pull request|merge request|rule violation/i;

/** What `--push` prints: a status for the push and for each surface. */
export function reportPush(request: Request, plan: Plan, { push, surfaces, commands }: Published): Outcome {
  const name = nameOf(plan);
  const done = request.skipDeploy
    ? `Pushed ${name}. To deploy it, run --push again without --skip-deploy.`
    : `Released ${name}.`;
  const isProtected = push.status === "failed" && plan.publication?.push.movesBranch && PROTECTED.test(push.detail);
  const mend = isProtected
    ? `The branch seems to be protected. To release through a pull request, run \`git tag -d ${plan.tags.join(" ")}\`, then ${request.version} --pull-request.`
    : undefined;
  const { ok, ending } = conclude(
    [{ name: "push", ...push }, ...surfaces],
    done,
    paragraphs(`${name} is not finished, and ${RUN_AGAIN}`, mend ?? ""),
  );
  return describe(request, plan, { title: `Push of ${name}`, commands, ending, ok, data: { push, surfaces, mend } });
}

/** What `--pull-request` prints. */
export function reportProposal(
  request: Request,
  plan: Plan,
  proposal: Proposal,
  result: { push: Deployment; pullRequest: Deployment },
): Outcome {
  const flags = [request.version, ...plan.pluginFlags].join(" ");
  const next = `Nothing is tagged or released yet. After the merge, switch to ${proposal.base} and \`git pull --rebase\`. Then run ${flags} --tag, and ${flags} --push.`;
  const rows = [
    { name: "push", ...result.push },
    { name: "pull request", ...result.pullRequest },
  ];
  const { ok, ending } = conclude(rows, next, `The pull request is not open, and ${RUN_AGAIN}`);
  const commands = [
    ...plan.local,
    ...proposalCommands(proposal).slice(0, result.push.status === "done" ? undefined : 1),
  ];
  return describe(request, plan, {
    title: `Pull request for ${nameOf(plan)}`,
    commands,
    ending,
    ok,
    data: { branch: proposal.branch, ...result },
  });
}
