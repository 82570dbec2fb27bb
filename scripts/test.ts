// Runs every check, whatever fails on the way, and ends with one line of totals.
import { check, type Command, runJest, runPlaywright, script, sideBySide } from './checks/commands';
import { conclude } from './checks/tally';

// The steps after the build use what it left in dist/, and do not build again.
process.env['NGT3D_BUILT'] = 'true';

const build = check(script('build'));
const soon = (command: Command) => () => check(command);
const afterBuild = (command: Command) => () => build.then(() => check(command));

const checks = await sideBySide([
  () => build,
  soon(script('typecheck')),
  soon(script('lint')),
  soon(script('format:check')),
  afterBuild(script('docs')),
  afterBuild(script('released')),
  afterBuild(script('api', '--check')),
  soon(script('generate', '--check')),
  soon(script('generate:dial', '--check')),
]);
conclude([checks, await runJest('--maxWorkers', '100%'), await runPlaywright()]);
