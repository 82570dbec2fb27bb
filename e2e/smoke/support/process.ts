import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Surroundings } from './driver';

/** Starts a program, which is ended with the browser. */
export function start(program: string, args: string[], { env, onEnd }: Pick<Surroundings, 'env' | 'onEnd'>) {
  const child = spawn(program, args, { env, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  let hasEnded = false;
  const ended = once(child, 'exit')
    .catch((error: Error) => (output += error.message))
    .then(() => (hasEnded = true));
  onEnd(async () => {
    child.kill();
    const force = setTimeout(() => child.kill('SIGKILL'), 20_000);
    await ended;
    clearTimeout(force);
  });

  /** Asks until there is an answer, and fails if the program ends first. */
  async function until<T>(ask: (output: string) => T | undefined | Promise<T | undefined>): Promise<T> {
    while (!hasEnded) {
      const answer = await ask(output);
      if (answer !== undefined) return answer;
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
    throw new Error(`${program} ended:\n${output}`);
  }
  return { until };
}
