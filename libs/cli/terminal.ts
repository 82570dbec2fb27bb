/** What a command knows of the process around it. */
export interface Terminal {
  version: string;
  log(line: string): void;
  error(line: string): void;
  /** Ends `--watch`, which otherwise lasts as long as the process. */
  signal?: AbortSignal;
}

/** An error that the user can mend. Its message is printed without a stack. */
export class Failure extends Error {}

/** Runs `action`, and gives the exit status. A `Failure` is printed; any other error is a bug, and is thrown. */
export function statusOf(terminal: Terminal, action: () => void): number {
  try {
    action();
    return 0;
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    terminal.error(error.message);
    return 1;
  }
}
