// Serves the gallery beside a sync server, both on loopback, until either ends.
import { spawn } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { run } from './run';

run('npm run --silent build --prefix libs/sync-server');
mkdirSync('tmp', { recursive: true });

const children = [
  ['libs/sync-server/dist/main.js', '--db', 'tmp/studio.sqlite'],
  ['node_modules/@angular/cli/bin/ng.js', 'serve', 'gallery'],
].map((command) => spawn(process.execPath, command, { stdio: ['ignore', 'inherit', 'inherit'] }));

const stop = (): void => children.forEach((child) => child.kill());
process.on('SIGINT', stop).on('SIGTERM', stop);
for (const child of children) {
  child.on('exit', (code) => {
    process.exitCode ??= code ?? 0;
    stop();
  });
}
console.log('Once it is built, open http://127.0.0.1:4200/studio?room=lobby in two windows.');
