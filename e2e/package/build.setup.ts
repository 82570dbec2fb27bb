// Does what a user does, in one workspace outside the checkout. The specs open the builds that this leaves.
import { expect, test } from '@playwright/test';
import { join } from 'node:path';
import { installAddOn } from './support/add-on';
import { fingerprint, scratchOfFile } from './support/files';
import { CHECKOUT, TARBALL } from './support/products';
import { UserApp } from './support/user-app';

/** The folders of `overlays/` that are built, each under its own name, with their tags. */
const OVERLAYS = { lazy: [], everything: [], 'route-provider': '@matrix', dom: '@matrix', mixed: '@matrix' };

const ADD = `add "${TARBALL}" --starter --skip-confirmation`;
const WARNING = /warning/i;
const BOTH_SPECS_PASS = /Test Files\s+2 passed \(2\)\s+Tests\s+7 passed \(7\)/;

const scratch = scratchOfFile();
let app: UserApp;

test.describe.configure({ mode: 'serial' });

test('ng new makes an app', () => {
  app = UserApp.create(scratch());
});

test('ng add installs ngt3d, three and its types', () => {
  app.ng(ADD);
  const { dependencies, devDependencies } = JSON.parse(app.read('package.json'));
  expect(Object.keys(dependencies)).toEqual(expect.arrayContaining(['ngt3d', 'three']));
  const release = (name: string) =>
    JSON.parse(app.read(`node_modules/${name}/package.json`)).version.split('.')[1];
  expect(devDependencies).toHaveProperty(['@types/three']);
  expect(release('@types/three')).toBe(release('three'));
});

test('a second ng add changes nothing', { tag: '@matrix' }, () => {
  const before = fingerprint(app.folder);
  app.ng(ADD);
  expect(fingerprint(app.folder)).toEqual(before);
});

test('the app builds without a warning', () => {
  expect(app.build('starter')).not.toMatch(WARNING);
});

test("ng test passes the app's own spec and the starter's", () => {
  expect(app.ng('test demo --no-watch')).toMatch(BOTH_SPECS_PASS);
});

test('ng generate ngt3d:element makes one file for a class of three-stdlib', () => {
  app.install('three-stdlib@2');
  const before = fingerprint(app.folder);
  const misspelt = app.attempt('ng g ngt3d:element OrbitControl --from three-stdlib');
  expect(misspelt).toEqual({
    succeeded: false,
    output: expect.stringContaining('Did you mean OrbitControls?'),
  });
  app.ng('g ngt3d:element OrbitControls --from three-stdlib');
  expect(fingerprint(app.folder)).toEqual({
    ...before,
    'src/app/orbit-controls-element.ts': expect.any(String),
  });
});

// The CLI loads them with a `require` of its own, which unlike Jest's cannot follow a cycle of imports.
test('the CLI runs the other schematics', () => {
  const model = join(CHECKOUT, 'e2e/managers/app/square.gltf');
  expect(app.ng(`g ngt3d:gltf "${model}" --dry-run`)).toContain('CREATE src/app/square.ts');
  expect(app.ng('g ngt3d:migrate --dry-run')).toContain('Nothing to be done');
});

test('the example add-on builds with ng-packagr and installs, for the lazy app to show', () => {
  expect(installAddOn(app)).not.toMatch(WARNING);
});

for (const [name, tag] of Object.entries(OVERLAYS)) {
  test(`the ${name} app builds without a warning`, { tag }, () => {
    expect(app.withOverlay(name, () => app.build(name))).not.toMatch(WARNING);
  });
}

test("the benchmark's cubes build without a warning", () => {
  for (const entry of ['bare', 'cube', 'typed-cube']) expect(app.buildBenchPage(entry)).not.toMatch(WARNING);
});

test('the compiler finds the mistakes in templates of both styles, and nothing else', () => {
  const { output } = app.withOverlay('mistyped', () => app.attempt('ngc -p tsconfig.app.json --noEmit'));
  const errors = output.match(/\w+\.ts:\d+:\d+ - error .*/g) ?? [];
  const expected = [
    /^mistyped.ts:8:.*'w' does not exist on type 'Vector3'/,
    /^mistyped.ts:9:.*'heading' does not exist on type 'Euler'/,
    /^typed.ts:11:.*'ngt-mseh' is not a known element/,
    /^typed.ts:12:.*Can't bind to 'positon'/,
    /^typed.ts:13:.*No overload matches/,
    /^typed.ts:14:.*is not assignable to type 'NgtNumberInput'/,
    /^typed.ts:15:.*'distanse' does not exist/,
    /^typed.ts:16:.*'nmae' does not exist/,
    /^typed.ts:17:.*'"near"' is not assignable/,
  ];
  errors.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  expect(errors).toEqual(expected.map((error) => expect.stringMatching(error)));
});

test(
  'an NgModule app beside the first takes the starter, builds and passes its spec',
  { tag: '@matrix' },
  () => {
    app.ng('generate application modular --defaults --no-standalone --inline-template --skip-package-json');
    app.ng('add ngt3d --project modular --starter');
    expect(app.build('modular', 'modular')).not.toMatch(WARNING);
    expect(app.ng('test modular --no-watch')).toMatch(BOTH_SPECS_PASS);
  },
);

test('the CLI reports a wrong --project, and changes nothing', () => {
  const before = fingerprint(app.folder);
  const { succeeded, output } = app.attempt('ng add ngt3d --project shop');
  expect(succeeded).toBe(false);
  expect(output).toContain('no project named "shop"');
  expect(fingerprint(app.folder)).toEqual(before);
});
