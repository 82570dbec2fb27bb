import { HELP, type Options, parseOptions } from './dial/options';
import type { Terminal } from './terminal';

const USAGE_ERROR = 2;

/** Runs `ngt3d` with these arguments, and gives its exit status. */
export async function runCli(args: readonly string[], terminal: Terminal): Promise<number> {
  const refuse = (message: string): number => {
    terminal.error(`ngt3d: ${message}\nSee \`npx ngt3d dial --help\`.`);
    return USAGE_ERROR;
  };
  const [command] = args;
  if (command && command !== 'dial' && !command.startsWith('-')) {
    return refuse(`There is no command "${command}". The only one is "dial".`);
  }
  let options: Options;
  try {
    options = parseOptions(command === 'dial' ? args.slice(1) : args);
  } catch (error) {
    return refuse((error as Error).message);
  }
  if (options.version || options.help || !command) {
    terminal.log(options.version ? terminal.version : HELP);
    return 0;
  }
  if (command !== 'dial') return refuse('The command comes first: ngt3d dial [options] <files...>');
  if (options.files.length === 0 && !options.remove) return refuse('Name at least one TypeScript file.');

  try {
    await import('typescript');
  } catch {
    terminal.error('ngt3d: dial needs TypeScript. Run `npm install --save-dev typescript`.');
    return 1;
  }
  const { runDial } = await import('./dial/command');
  return runDial(options, terminal);
}
