import { DeployError, didYouMean } from "../common/errors.ts";
import { run } from "../common/run.ts";
import { unique } from "../common/text.ts";
import { ask, fields } from "./git.ts";
import { type Hosted, parseRemoteUrl } from "./hosting.ts";

/** The remote that a release goes to. */
export type Remote = {
  name: string;
  /** Where pushes go. It may hold credentials, so it is never printed as it is. */
  pushUrl: string;
  hosted: Hosted | undefined;
};

/** The branch on a remote that a local branch follows. */
export type Upstream = { remote: string; branch: string };

/** A remote's commits by ref name, or why it could not be asked. */
export type RemoteRefs = { commits: Map<string, string>; failure?: string };

// Long enough for a slow link; short enough that an agent's tool call does not time out first.
const REMOTE_TIMEOUT_MS = 20_000;

const config = (root: string, key: string) => ask(root, "config", "--get", key);

/** What `branch` tracks on a remote, if anything. */
export function findUpstream(root: string, branch: string): Upstream | undefined {
  const remote = config(root, `branch.${branch}.remote`);
  const merge = config(root, `branch.${branch}.merge`);
  return remote && remote !== "." && merge ? { remote, branch: merge.replace(/^refs\/heads\//, "") } : undefined;
}

function describeRemote(root: string, name: string): Remote {
  const pushUrl = ask(root, "remote", "get-url", "--push", "--", name) ?? name;
  // `insteadOf` may expand a shorthand into a GitHub address, or redirect a GitHub address to a mirror.
  const addresses = unique([pushUrl, config(root, `remote.${name}.url`) ?? pushUrl]);
  const hosts = addresses.flatMap((address) => parseRemoteUrl(address) ?? []);
  return { name, pushUrl, hosted: hosts.find(({ host }) => host === "github.com") ?? hosts[0] };
}

/** The remote asked for, else the one that `git push` would use for `branch`, else origin, else the only one. */
export function findRemote(root: string, branch: string | undefined, asked?: string): Remote | undefined {
  const names = fields(ask(root, "remote"), "\n");
  if (asked && !names.includes(asked)) {
    const known = names.join(", ") || "none";
    throw new DeployError(`--remote: there is no remote "${asked}"${didYouMean(asked, names)}. Remotes: ${known}.`);
  }
  const name = [
    asked,
    branch && config(root, `branch.${branch}.pushRemote`),
    config(root, "remote.pushDefault"),
    branch && config(root, `branch.${branch}.remote`),
    "origin",
    names.length === 1 ? names[0] : undefined,
  ].find((candidate) => candidate && names.includes(candidate));
  return name ? describeRemote(root, name) : undefined;
}

/** What to do when `findRemote` finds nothing. */
export const ADD_REMOTE =
  "Add one with `git remote add origin URL`, or choose among several with `git config remote.pushDefault NAME`.";

/** Asks a remote (a name or an address) for its branches and tags. Fetches nothing and asks for no password. */
export function listRemoteRefs(root: string, remote: string): RemoteRefs {
  const result = run(["git", "ls-remote", "--heads", "--tags", "--", remote], root, {
    timeout: REMOTE_TIMEOUT_MS,
    env: { GIT_TERMINAL_PROMPT: "0" },
  });
  const commits = new Map<string, string>();
  // An annotated tag is listed twice; its second line, `name^{}`, has the commit.
  for (const line of fields(result.stdout, "\n")) {
    const [id = "", ref = ""] = line.split("\t");
    commits.set(ref.replace(/\^\{\}$/, ""), id);
  }
  return result.ok ? { commits } : { commits, failure: result.reason.split("\n")[0] };
}

/** The refs at the address that pushes go to, which need not be the one that fetches come from. */
export function listPushRefs(root: string, { name, pushUrl }: Remote): RemoteRefs {
  // By name where possible, so that the remote's own settings, such as a proxy, apply.
  return listRemoteRefs(root, ask(root, "remote", "get-url", "--", name) === pushUrl ? name : pushUrl);
}
