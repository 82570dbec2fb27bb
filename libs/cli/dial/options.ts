import { parseArgs } from 'node:util';

export const HELP = `Usage: ngt3d dial [options] <files...>

Turns TypeScript types and their @dial comments into schemas for <dial-panel>.

  -o, --output <dir>     where to write schema.dial (default: ./metadata)
  -i, --ignore <names>   properties to leave out: a comma list, repeatable, * for any text
  -p, --project <file>   the tsconfig to use (default: the nearest to each file)
      --ts               also write schema.ts, a typed module that an app can import
      --watch            write again whenever a source changes
      --check            write nothing, and fail if the output is stale
      --remove           delete the generated files, and nothing else
      --verbose          say more, and write each step into <dir>/debug
      --quiet            print errors only
  -h, --help
  -v, --version`;

/** The command line of `ngt3d dial`. */
export interface Options extends Partial<Record<Flag, boolean>> {
  files: string[];
  output: string;
  ignore: string[];
  project?: string;
}

type Flag = 'ts' | 'watch' | 'check' | 'remove' | 'verbose' | 'quiet' | 'help' | 'version';

/** Reads the arguments after `dial`, and throws if they make no sense. */
export function parseOptions(args: readonly string[]): Options {
  const flag = { type: 'boolean' } as const;
  const { values, positionals } = parseArgs({
    args: [...args],
    allowPositionals: true,
    options: {
      output: { type: 'string', short: 'o', default: 'metadata' },
      ignore: { type: 'string', short: 'i', multiple: true, default: [] },
      project: { type: 'string', short: 'p' },
      ts: flag,
      watch: flag,
      check: flag,
      remove: flag,
      verbose: flag,
      quiet: flag,
      help: { ...flag, short: 'h' },
      version: { ...flag, short: 'v' },
    },
  });
  const modes = (['watch', 'check', 'remove'] as const).filter((mode) => values[mode]);
  if (modes.length > 1) throw new Error(`--${modes[0]} and --${modes[1]} cannot be used together.`);
  const ignore = values.ignore.flatMap((list) => list.split(',').map((name) => name.trim()));
  return { ...values, ignore, files: positionals };
}
