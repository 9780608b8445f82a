/** Failures that the user can mend, each with its exit code. */

export const EXIT = { input: 1, usage: 2, environment: 3 } as const;

/** A failure that the user can mend: `main` prints the message and exits with the code. */
export class DiscoverError extends Error {
  constructor(
    readonly exitCode: (typeof EXIT)[keyof typeof EXIT],
    message: string,
  ) {
    super(message);
  }
}

export const badInput = (message: string) => new DiscoverError(EXIT.input, message);
export const badUsage = (message: string) => new DiscoverError(EXIT.usage, `${message}\nSee plan-dag-discover --help.`);
export const unavailable = (message: string) => new DiscoverError(EXIT.environment, message);
export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));
