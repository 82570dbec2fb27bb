import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

/** Runs a script with the workspace's Node, until it prints the loopback address that it listens on. */
export async function startServer(workspace: string, args: string[]) {
  const ownNode = join(workspace, 'node_modules/.bin/node');
  const child = spawn(existsSync(ownNode) ? ownNode : process.execPath, args, { cwd: workspace });
  const exited = once(child, 'exit');
  let errors = '';
  child.stderr.on('data', (chunk) => (errors += chunk));
  const url = await new Promise<string>((resolve, reject) => {
    let output = '';
    child.stdout.on('data', (chunk) => {
      output += chunk;
      const address = /(http:\/\/127\.0\.0\.1:\d+)\//.exec(stripVTControlCharacters(output));
      if (address) resolve(address[1]);
    });
    exited.then(() => reject(new Error(`The server ended:\n${output}${errors}`)), reject);
  });
  return {
    url,
    /** What it has written to its standard error. */
    errors: () => errors,
    stop: async () => {
      child.kill();
      await exited;
    },
  };
}
