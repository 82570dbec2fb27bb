import { chmodSync, writeFileSync } from 'node:fs';
import { run } from './run';

/** Builds `npx ngt3d` into `dist/cli`. It is CommonJS, like the schematics that it shares code with. */
export function buildCli(): void {
  run('tsc -p libs/cli');
  writeFileSync('dist/cli/package.json', '{ "type": "commonjs" }\n');
  chmodSync('dist/cli/main.js', 0o755);
}
