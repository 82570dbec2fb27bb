import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Failure, statusOf, type Terminal } from '../terminal';
import { Disk } from './disk';
import { generate } from './generate';
import type { Options } from './options';
import { removeFiles, SCHEMA_FILE, staleFiles, writeFiles } from './output';

/** Polling sees the same on every file system, and whichever way an editor saves. */
const WATCH_INTERVAL_MS = 200;

/** Runs `ngt3d dial`, and gives its exit status. */
export async function runDial(options: Options, terminal: Terminal): Promise<number> {
  const say = (line: string): void => void (options.quiet || terminal.log(line));
  if (options.remove) {
    return statusOf(terminal, () => {
      const removed = removeFiles(options.output);
      say(removed.map((path) => `Removed ${path}`).join('\n') || `Nothing generated in ${options.output}.`);
    });
  }

  let disk: Disk;
  const runOnce = (): void => {
    const { files, found, warnings } = generate(options, (disk = new Disk()));
    if (!options.quiet) warnings.forEach((warning) => terminal.error(warning));
    if (options.verbose)
      found.forEach((names, file) => say(`${file}: ${names.join(', ') || 'no tagged type'}`));
    if (options.check) {
      const stale = staleFiles(options.output, files);
      const lines = stale.map(
        (path) => `${path}: error: It is out of date. Run the command without --check.`,
      );
      if (stale.length > 0) throw new Failure(lines.join('\n'));
      say(`${options.output} is up to date.`);
    } else {
      writeFiles(options.output, files);
      const count = [...found.values()].flat().length;
      say(`Wrote ${count} ${count === 1 ? 'entry' : 'entries'} to ${join(options.output, SCHEMA_FILE)}.`);
    }
  };

  const status = statusOf(terminal, runOnce);
  if (!options.watch) return status;
  say('Watching for changes.');
  while (!terminal.signal?.aborted) {
    if (disk!.hasChanged()) statusOf(terminal, runOnce);
    await setTimeout(WATCH_INTERVAL_MS);
  }
  return 0;
}
