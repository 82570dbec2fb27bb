import { spawnSync } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';

/** A git hook sets variables that would turn git on the checkout's own repository. */
const INHERITED = Object.entries(process.env).filter(
  ([name]) => !/^GIT_(DIR|INDEX_FILE|WORK_TREE)$/.test(name),
);

const ENVIRONMENT = {
  ...Object.fromEntries(INHERITED),
  // In CI the Angular CLI keeps no cache, and so would link every library again for each build.
  CI: '',
  NG_CLI_ANALYTICS: 'false',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
};

/** Playwright cannot time out a test while a command blocks it. */
const GIVE_UP_MS = 600_000;

/** Runs a command line in `folder`, and gives all that it printed. */
export function attempt(folder: string, command: string, variables: NodeJS.ProcessEnv = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, {
    cwd: folder,
    env: { ...ENVIRONMENT, ...variables },
    shell: true,
    encoding: 'utf8',
    timeout: GIVE_UP_MS,
  });
  const output = stripVTControlCharacters(`${stdout}${stderr}${error?.message ?? ''}`);
  return { succeeded: status === 0, output };
}

/** The same, and throws if the command fails. */
export function succeed(folder: string, command: string, variables?: NodeJS.ProcessEnv) {
  const { succeeded, output } = attempt(folder, command, variables);
  if (!succeeded) throw new Error(`${command} failed:\n${output}`);
  return output;
}
