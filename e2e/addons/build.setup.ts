// Installs ngt3d as `angular-three` beside the published add-ons, outside the checkout, and builds `app/`.
import { cpSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { succeed } from '../package/support/command';
import { scratchOfFile } from '../package/support/files';
import { TARBALL } from '../package/support/products';
import { UserApp } from '../package/support/user-app';
import { writeAssets } from './support/assets';
import { BUILD, PRODUCTS, RENDERER } from './support/products';

/** The add-ons, and what they import. */
const PACKAGES = {
  'angular-three-soba': '4.2.2',
  'angular-three-postprocessing': '4.0.9',
  three: '~0.182.0',
  '@types/three': '~0.182.0',
  ngxtension: '>=3.0.0',
  '@monogrid/gainmap-js': '^3.0.0',
  '@pmndrs/vanilla': '^1.24.0',
  'camera-controls': '^2.8.0',
  maath: '~0.10.0',
  n8ao: '^1.9.4',
  postprocessing: '^6.0.0',
  'stats-gl': '>=2.0.0',
  'three-custom-shader-material': '>=5.5.0 <6.5.0',
  'three-mesh-bvh': '~0.9.0',
  'three-stdlib': '^2.0.0',
  'troika-three-text': '~0.52.0',
};

/** Soba's declarations import these by a path that no package has. */
const SOBA_OWN_ERROR = /Cannot find module 'node_modules\/three-stdlib\//;

const scratch = scratchOfFile();
let app: UserApp;

test.describe.configure({ mode: 'serial' });

test('the add-ons install beside the renderer, which has the name angular-three', () => {
  rmSync(PRODUCTS, { recursive: true, force: true });
  mkdirSync(PRODUCTS, { recursive: true });
  app = UserApp.create(scratch());
  const manifest = JSON.parse(app.read('package.json'));
  Object.assign(manifest.dependencies, PACKAGES, {
    'angular-three': RENDERER === 'ngt3d' ? `file:${TARBALL}` : '4.2.2',
  });
  app.write('package.json', JSON.stringify(manifest));
  succeed(app.folder, 'npm install');
  expect(JSON.parse(app.read('node_modules/angular-three/package.json')).name).toBe(RENDERER);
});

test('the scenes build under strict templates, without a warning', () => {
  rmSync(join(app.folder, 'src/app'), { recursive: true });
  cpSync(join(import.meta.dirname, 'app'), join(app.folder, 'src'), { recursive: true });
  writeAssets(join(app.folder, 'public'));
  expect(app.read('tsconfig.json')).toContain('"strictTemplates": true');
  const output = app.ng(`build --configuration development --source-map=false --output-path "${BUILD}"`);
  expect(output).not.toMatch(/warning/i);
});

test("the add-ons' declarations resolve, so that their options are checked", () => {
  cpSync(join(import.meta.dirname, 'mistyped.ts'), join(app.folder, 'src/mistyped.ts'));
  const { output } = app.attempt('tsc -p tsconfig.app.json --noEmit --skipLibCheck false --pretty false');
  const errors = output
    .split('\n')
    .filter((line) => /^(src|node_modules\/angular-three).* error TS/.test(line));
  // These also show that the compiler did read the declarations.
  expect(errors.filter((line) => SOBA_OWN_ERROR.test(line))).toHaveLength(2);
  expect(errors.filter((line) => !SOBA_OWN_ERROR.test(line))).toEqual([]);
});
