import type { Tree } from '@angular-devkit/schematics';
import type { UnitTestTree } from '@angular-devkit/schematics/testing';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { ElementOptions } from '../element/element';
import { CHECKOUT } from './checkout';
import './parse-once';
import { change, changeJson, newApp, runner } from './workspace';

const LIBRARY = {
  ngt3d: [join(CHECKOUT, 'projects/ngt3d/core/public-api.ts')],
  'ngt3d/*': [join(CHECKOUT, 'projects/ngt3d/*/public-api.ts')],
};

/** A new app with these files too, in which `ngt3d` is the library's source and `@/` is the app's folder. */
export async function appWith(files: Record<string, string | Buffer> = {}) {
  const app = await newApp();
  const paths = JSON.stringify({ ...LIBRARY, '@/*': ['./src/app/*'] });
  change(app, '/tsconfig.json', (text) =>
    text.replace('"strict"', `"paths": ${paths}, "lib": ["ES2023", "DOM", "DOM.Iterable"], "strict"`),
  );
  for (const [path, content] of Object.entries(files)) app.create(`/src/app/${path}`, content);
  return app;
}

/** The same app, with ngt3d installed under the name of angular-three. */
export async function aliasedApp(files: Record<string, string> = {}) {
  const app = await appWith(files);
  change(app, '/tsconfig.json', (text) => text.replace(/"ngt3d(?=(\/\*)?":)/g, '"angular-three'));
  changeJson(
    app,
    '/package.json',
    ({ dependencies }) => (dependencies['angular-three'] = 'npm:ngt3d@^0.1.0'),
  );
  return app;
}

/** The workspace after `ng generate ngt3d:element`. */
export function generateElement(
  tree: Tree,
  className: string,
  from: string,
  options: Partial<ElementOptions> = {},
) {
  return runner.runSchematic('element', { className, from, ...options }, tree.branch());
}

/** Runs the file's tests in a folder whose `node_modules` has Angular, three and the files of `packages`. */
export function useInstalledPackages(packages: Record<string, string> = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ngt3d-element-')));
  const write = (path: string, content: string | Buffer) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  };
  beforeAll(() => {
    write('angular.json', '{}');
    for (const [path, content] of Object.entries(packages)) write(`node_modules/${path}`, content);
    mkdirSync(join(folder, 'node_modules'), { recursive: true });
    for (const name of ['@angular', '@types', 'rxjs', 'three', 'tslib']) {
      symlinkSync(join(CHECKOUT, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
    }
  });
  const startIn = (path: string) => jest.spyOn(process, 'cwd').mockReturnValue(join(folder, path));
  beforeEach(() => startIn('.'));
  afterAll(() => rmSync(folder, { recursive: true }));

  /** What Angular's compiler says of the app, as `file:line message`. */
  const compile = (app: UnitTestTree) => {
    for (const path of app.files) write(path, app.read(path)!);
    const ngc = join(CHECKOUT, 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js');
    const { stdout, stderr } = spawnSync(process.execPath, [ngc, '-p', 'tsconfig.app.json', '--noEmit'], {
      cwd: folder,
    });
    rmSync(join(folder, 'src'), { recursive: true });
    const lines = stripVTControlCharacters(`${stdout}${stderr}`).split('\n');
    return lines
      .filter((line) => /^(\S.*)?\b(error|warning|Error)\b/.test(line))
      .map((line) => line.replace(/^src\/app\/(.*?:\d+):\d+ - error \w+:/, '$1'));
  };
  return { folder, startIn, compile };
}
