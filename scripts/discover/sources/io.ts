/** The process, as far as this program needs it. */

export type Env = Record<string, string | undefined>;

/** The marks that Claude Code's sandbox and Codex's leave. */
export const isSandboxed = (env: Env) =>
  Boolean(env.SANDBOX_RUNTIME || env.CODEX_SANDBOX || env.CODEX_SANDBOX_NETWORK_DISABLED);

/** git and gh answer at once, unless gh is waiting on a locked keyring. */
const HELPER_TIMEOUT_MS = 10_000;

/** Runs a program without a shell. Returns what it printed, or nothing if it is missing or fails. */
export function ask(command: string[], env: Env): string | undefined {
  try {
    const { success, stdout } = Bun.spawnSync(command, {
      env,
      stdin: "ignore",
      stderr: "ignore",
      timeout: HELPER_TIMEOUT_MS,
    });
    return (success && stdout.toString().trim()) || undefined;
  } catch {
    return undefined;
  }
}

export interface Io {
  env: Env;
  stdin: () => Promise<Uint8Array>;
  stdout: (text: string) => Promise<void>;
  stderr: (text: string) => void;
}
