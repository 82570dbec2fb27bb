// Installs the published add-ons twice outside the checkout, beside angular-three and beside ngt3d, and builds `app/` in both.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { scratchOfFile } from '../package/support/files';
import type { UserApp } from '../package/support/user-app';
import { installOriginal, installTwin } from './support/apps';
import { writeAssets } from './support/assets';
import { exportsOf, markedLines, typeErrors } from './support/declarations';
import { buildOn, type Renderer, RENDERERS } from './support/products';

/** Soba's declarations import these by a path that no package has. */
const SOBA_OWN_ERROR = /Cannot find module 'node_modules\/three-stdlib\//;

/** The names that the manual lists as not exported. */
const INTERNALS =
  /^(NgtRenderer2|NgtRendererFactory2|NGT_(\w+_FLAG|APPLY_PROPS|CATALOGUE|LOOP|RENDERER_OPTIONS)|THREE_NATIVE_EVENTS)$/;

const scratch = scratchOfFile();
let apps: Record<Renderer, UserApp>;

test.describe.configure({ mode: 'serial' });

test('the add-ons install beside angular-three, and beside ngt3d under that name', () => {
  // A folder that is named here keeps the apps for the next run.
  const parent = process.env['ADDONS_APPS'] ?? scratch();
  const original = installOriginal(parent);
  apps = { 'angular-three': original, ngt3d: installTwin(parent, original) };
  const names = RENDERERS.map(
    (renderer) => JSON.parse(apps[renderer].read('node_modules/angular-three/package.json')).name,
  );
  expect(names).toEqual(RENDERERS);
});

for (const renderer of RENDERERS) {
  test(`the scenes build on ${renderer} under strict templates, without a warning`, () => {
    const app = apps[renderer];
    for (const folder of ['app', 'scenes', 'types'])
      rmSync(join(app.folder, 'src', folder), { recursive: true, force: true });
    cpSync(join(import.meta.dirname, 'app'), join(app.folder, 'src'), { recursive: true });
    writeAssets(join(app.folder, 'public'), join(app.folder, 'node_modules/three'));
    expect(app.read('tsconfig.json')).toContain('"strictTemplates": true');
    const output = app.ng(
      `build --configuration development --source-map=false --output-path "${buildOn(renderer)}"`,
    );
    expect(output).not.toMatch(/warning/i);
  });
}

test("a program for angular-three's types compiles, but for the listed differences, and the add-ons' options are checked", () => {
  const errors = typeErrors(apps.ngt3d, ['program.ts', 'released.ts', 'mistyped.ts'], '--skipLibCheck false');
  // These also show that the compiler did read the declarations.
  expect(errors.filter((line) => SOBA_OWN_ERROR.test(line))).toHaveLength(2);
  const places = errors
    .filter((line) => !SOBA_OWN_ERROR.test(line))
    .map((line) => /^src\/types\/program\.ts\((\d+)/.exec(line)?.[1] ?? line);
  expect(places).toEqual(markedLines('program.ts', '// differs'));
  expect(typeErrors(apps['angular-three'], ['program.ts'])).toEqual([]);
});

test('ngt3d exports every name of angular-three, but for its internals', () => {
  for (const entry of ['', '-dom', '-testing']) {
    const [theirs, ours] = RENDERERS.map((renderer) =>
      exportsOf(
        apps[renderer].read(
          `node_modules/angular-three/${renderer === 'ngt3d' ? 'dist/' : ''}types/${renderer}${entry}.d.ts`,
        ),
      ),
    );
    expect(theirs).not.toEqual([]);
    expect(theirs.filter((name) => !ours.includes(name) && !INTERNALS.test(name))).toEqual([]);
  }
});
