import { cpSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { succeed } from './command';
import { CHECKOUT } from './products';
import type { UserApp } from './user-app';

export const ADD_ON = join(CHECKOUT, 'examples/add-on');

const NG_PACKAGR = join(CHECKOUT, 'node_modules/.bin/ng-packagr');

/** Builds the example add-on against the ngt3d that an app has, and installs its tarball there. Gives the build's output. */
export function installAddOn(app: UserApp) {
  const folder = join(app.folder, 'add-on');
  const filter = (path: string) => !['node_modules', 'dist'].includes(basename(path));
  cpSync(ADD_ON, folder, { recursive: true, filter });
  const output = succeed(folder, `"${NG_PACKAGR}" -p ng-package.json -c tsconfig.json`);
  const [{ filename }] = JSON.parse(succeed(folder, 'npm pack ./dist --json --silent --pack-destination ..'));
  rmSync(folder, { recursive: true });
  app.install(`./${filename}`);
  return output;
}
