import { execSync } from 'node:child_process';

/** Runs a command and throws if it fails. Its output goes to stderr, since `npm pack --json` owns stdout. */
export function run(command: string, variables: Record<string, string> = {}): void {
  execSync(command, {
    stdio: ['ignore', process.stderr, process.stderr],
    env: { ...process.env, ...variables },
  });
}
