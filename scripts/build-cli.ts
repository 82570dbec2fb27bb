import { existsSync } from 'node:fs';
import { run } from './run';

/** Builds `npx ngt3d` into `dist/cli`. */
export function buildCli(): void {
  if (existsSync('libs/cli')) run('tsc -p libs/cli');
}
