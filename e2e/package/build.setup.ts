// Does what a user does, in one workspace outside the checkout. The specs open the builds that this leaves.
import { expect, test } from '@playwright/test';
import { fingerprint, scratchFolder } from './support/files';
import { pack, TARBALL } from './support/products';
import { UserApp } from './support/user-app';

/** The folders of `overlays/` that are built, each under its own name. */
const OVERLAYS = ['lazy', 'route-provider', 'dom'];

const ADD = `add "${TARBALL}" --starter --skip-confirmation`;
const WARNING = /warning/i;

let scratch: ReturnType<typeof scratchFolder>;
let app: UserApp;

test.describe.configure({ mode: 'serial' });

test.beforeAll(() => {
  scratch = scratchFolder();
});

test.afterAll(() => {
  test.setTimeout(120_000);
  scratch.remove();
});

test('npm pack makes the tarball', () => pack());

test('ng new makes an app', () => {
  app = UserApp.create(scratch.path);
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

test('a second ng add changes nothing', () => {
  const before = fingerprint(app.folder);
  app.ng(ADD);
  expect(fingerprint(app.folder)).toEqual(before);
});

test('the app builds without a warning', () => {
  expect(app.build('starter')).not.toMatch(WARNING);
});

test("the app's own spec still passes", () => {
  expect(app.ng('test demo --no-watch')).toMatch(/Tests\s+2 passed/);
});

for (const name of OVERLAYS) {
  test(`the ${name} app builds without a warning`, () => {
    expect(app.withOverlay(name, () => app.build(name))).not.toMatch(WARNING);
  });
}

test('under the schema, the compiler knows the types of #mesh and $event', () => {
  const { output } = app.withOverlay('mistyped', () => app.attempt('ngc -p tsconfig.app.json --noEmit'));
  const errors = output.match(/TS\d+: .*/g);
  expect(errors).toEqual([
    expect.stringMatching(/Property 'w' does not exist on type 'Vector3'/),
    expect.stringMatching(/Property 'heading' does not exist on type 'Euler'/),
  ]);
});

test('an NgModule app beside the first takes the starter, builds and passes its spec', () => {
  app.ng('generate application modular --defaults --no-standalone --inline-template --skip-package-json');
  app.ng('add ngt3d --project modular --starter');
  expect(app.build('modular', 'modular')).not.toMatch(WARNING);
  expect(app.ng('test modular --no-watch')).toMatch(/Tests\s+2 passed/);
});

test('the CLI reports a wrong --project, and changes nothing', () => {
  const before = fingerprint(app.folder);
  const { succeeded, output } = app.attempt('ng add ngt3d --project shop');
  expect(succeeded).toBe(false);
  expect(output).toContain('no project named "shop"');
  expect(fingerprint(app.folder)).toEqual(before);
});
