import { cpSync, existsSync, mkdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { TARBALL } from '../../package/support/products';
import { UserApp } from '../../package/support/user-app';

/** The add-ons, and what they import. */
const PACKAGES = {
  'angular-three': '4.2.2',
  'angular-three-soba': '4.2.2',
  'angular-three-postprocessing': '4.0.9',
  'angular-three-cannon': '4.0.0-next.7',
  'angular-three-rapier': '4.0.0-next.7',
  three: '~0.182.0',
  '@types/three': '~0.182.0',
  ngxtension: '>=3.0.0',
  '@dimforge/rapier3d-compat': '~0.14.0',
  '@monogrid/gainmap-js': '^3.0.0',
  '@pmndrs/cannon-worker-api': '^2.0.0',
  '@pmndrs/vanilla': '^1.24.0',
  'camera-controls': '^2.8.0',
  'cannon-es': '~0.20.0',
  'cannon-es-debugger': '^1.0.0',
  maath: '~0.10.0',
  n8ao: '^1.9.4',
  postprocessing: '^6.0.0',
  'stats-gl': '>=2.0.0',
  'three-custom-shader-material': '>=5.5.0 <6.5.0',
  'three-mesh-bvh': '~0.9.0',
  'three-stdlib': '^2.0.0',
  'troika-three-text': '~0.52.0',
};

/** The physics add-ons ask for Angular 19 and an older three. */
const OWN_PEERS = {
  '@angular/common': '$@angular/common',
  '@angular/core': '$@angular/core',
  three: '$three',
};
const OVERRIDES = { 'angular-three-cannon': OWN_PEERS, 'angular-three-rapier': OWN_PEERS };

/** The app on angular-three itself. One that `parent` holds already is used again. */
export function installOriginal(parent: string) {
  const home = join(parent, 'angular-three');
  mkdirSync(home, { recursive: true });
  const app = existsSync(join(home, 'demo')) ? new UserApp(join(home, 'demo')) : UserApp.create(home);
  const manifest = JSON.parse(app.read('package.json'));
  Object.assign(manifest.dependencies, PACKAGES);
  app.write('package.json', JSON.stringify({ ...manifest, overrides: OVERRIDES }));
  app.install('');
  return app;
}

/** Its twin, with ngt3d under that name. The lock file keeps every other package at the same release. */
export function installTwin(parent: string, original: UserApp) {
  const app = new UserApp(join(parent, 'ngt3d/demo'));
  const filter = (path: string) => !['node_modules', '.angular'].includes(basename(path));
  cpSync(original.folder, app.folder, { recursive: true, filter });
  rmSync(join(app.folder, 'node_modules/angular-three'), { recursive: true, force: true });
  app.install(`"angular-three@file:${TARBALL}"`);
  return app;
}
