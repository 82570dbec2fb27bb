import { spawnSync } from 'node:child_process';

/** The commands of a program's usage lines, and the flags that its help names and its parser accepts. */
export function commandLineOf(file: string): string[] {
  // With --help in front, the program does nothing but read its arguments.
  const run = (...args: string[]): { status: number | null; stdout: string; stderr: string } =>
    spawnSync(process.execPath, [file, '--help', ...args], { encoding: 'utf8', timeout: 60_000 });
  const accepts = (flag: string): boolean => run(flag, 'value').status === 0;

  const { status, stdout: help, stderr } = run();
  if (status !== 0) throw new Error(`${file} --help failed:\n${stderr}`);
  if (accepts('--no-such-flag')) throw new Error(`${file} accepts any flag, so none can be found missing.`);
  const [usage] = help.split('\n\n');
  const commands = [...usage.matchAll(/^(?:Usage:)? +\S+ (\w+)/gm)].map(([, name]) => `command ${name}`);
  const flags = [...new Set(help.match(/(?<=\s)--?[a-z][\w-]*/gi))];
  return [...commands, ...flags.filter(accepts).map((flag) => `flag ${flag}`)];
}
