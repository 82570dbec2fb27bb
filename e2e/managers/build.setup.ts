// Makes a new app with each package manager, outside the checkout. The spec opens the builds that this leaves.
import { expect, test } from '@playwright/test';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { succeed } from '../package/support/command';
import { scratchFolder } from '../package/support/files';
import { buildFolder, TARBALL } from '../package/support/products';
import { UserApp } from '../package/support/user-app';
import { type Layout, LAYOUTS } from './layouts';

const RUNNERS = { npm: 'npx --no --', pnpm: 'pnpm exec', yarn: 'yarn run' };

test.describe.configure({ mode: 'parallel', timeout: 1_800_000 });

for (const layout of LAYOUTS) {
  test(`${layout.name}: ng add gives an app that builds without a warning`, () => {
    const scratch = scratchFolder();
    try {
      expect(addAndBuild(scratch.path, layout)).not.toMatch(/\[warning\]/i);
    } finally {
      scratch.remove();
    }
  });
}

function addAndBuild(scratch: string, layout: Layout) {
  const { name, manager, isHoisted, installsFirst, isMigrated } = layout;
  const variables = installTools(join(scratch, 'tools'), layout);
  const root = join(scratch, 'root');
  mkdirSync(root);
  const app = UserApp.scaffold(root, manager, variables);
  const ng = (args: string) => succeed(app.folder, `${RUNNERS[manager]} ng ${args}`, variables);
  if (isHoisted) writeFileSync(join(root, 'package.json'), '{ "private": true, "workspaces": ["demo"] }');
  succeed(isHoisted ? root : app.folder, `${manager} install`, variables);

  // Yarn 1 caches a tarball by its path. In a monorepo, it looks for the file one folder too deep the second time.
  for (const folder of [scratch, root]) cpSync(TARBALL, join(folder, 'ngt3d.tgz'));
  const tarball = join(scratch, 'ngt3d.tgz');
  if (installsFirst) succeed(app.folder, `${manager} add "ngt3d@file:${tarball}"`, variables);
  ng(`add "${installsFirst ? 'ngt3d' : tarball}" --starter --skip-confirmation`);
  for (const [from, to] of [
    ['app/app.ts', 'src/app/app.ts'],
    ['app/square.gltf', 'public/square.gltf'],
    ['../package/overlays/everything/app.ts', 'src/app/everything.ts'],
  ]) {
    cpSync(join(import.meta.dirname, from), join(app.folder, to));
  }
  if (isMigrated) {
    forgetBuildOptions(app);
    app.write('add-on.ts', `import 'angular-three-soba';`);
    ng('generate ngt3d:migrate');
  }
  // Before the model, which would add the decoder if it were missing.
  expect(app.read('angular.json')).toContain('ngt3d/draco');
  ng(`generate ${isMigrated ? 'angular-three' : 'ngt3d'}:gltf public/square.gltf`);
  // With every entry point whole, the app is over any budget, and slow to optimise.
  return ng(`build -c development --source-map false --stats-json --output-path "${buildFolder(name)}"`);
}

/** Gives the variables with which the manager runs. */
function installTools(folder: string, { tools = {}, settings }: Layout) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ dependencies: tools }));
  succeed(folder, 'npm install --ignore-scripts');
  const registry = succeed(folder, 'npm config get registry --silent').trim();
  return {
    ...settings?.(registry),
    PATH: join(folder, 'node_modules/.bin') + delimiter + process.env['PATH'],
  };
}

/** An app on angular-three has none of those that `ng add` wrote. */
function forgetBuildOptions(app: UserApp) {
  const workspace = JSON.parse(app.read('angular.json'));
  const { options } = workspace.projects.demo.architect.build;
  options.assets.length = 1;
  delete options.allowedCommonJsDependencies;
  app.write('angular.json', JSON.stringify(workspace, null, 2));
}
