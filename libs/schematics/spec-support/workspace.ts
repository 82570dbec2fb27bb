import type { Tree } from '@angular-devkit/schematics';
import { SchematicTestRunner, type UnitTestTree } from '@angular-devkit/schematics/testing';
import { join } from 'node:path';
import type { NgAddOptions } from '../ng-add/ng-add';

// The spinner of the install task, which no spec runs, is an ES module that Jest cannot load.
jest.mock('ora', () => ({}));
// Only the build puts the starter and the font beside the schematic.
jest.mock('../ng-add/package-files', () => ({
  ...jest.requireActual('../ng-add/package-files'),
  STARTER_FOLDER: 'apps/gallery/src/examples/starter',
  FONT_FOLDER: `${__dirname}/fonts`,
}));

export const CONFIG = '/src/app/app.config.ts';

/** Runs schematics, and holds the `tasks` of its last run. */
export const runner = new SchematicTestRunner('ngt3d', join(__dirname, '../collection.json'));

/** Runs one of Angular's own schematics. */
export function generate(schematic: string, options: object, tree?: Tree) {
  return runner.runExternalSchematic('@schematics/angular', schematic, options, tree);
}

/** What `ng new demo` makes, given these options of `ng generate application`. */
export async function newApp(options: object = {}) {
  const workspace = await generate('workspace', {
    name: 'demo',
    version: '21.2.0',
    newProjectRoot: 'projects',
  });
  return generate('application', { name: 'demo', projectRoot: '', ...options }, workspace);
}

/** The workspace after `ng add ngt3d`. As in the CLI, the schematic works on a branch of `tree`. */
export function ngAdd(tree: Tree, options: NgAddOptions = {}) {
  return runner.runSchematic('ng-add', options, tree.branch());
}

/** The text of every file by its path, byte-order marks included. */
export function contents(tree: UnitTestTree) {
  return Object.fromEntries(tree.files.map((path) => [path, tree.readContent(path)]));
}

/** The paths of the files that are new or different in `after`. */
export function changedFiles(before: UnitTestTree, after: UnitTestTree) {
  const old = contents(before);
  return after.files.filter((path) => after.readContent(path) !== old[path]).sort();
}

export function change(tree: UnitTestTree, path: string, edit: (text: string) => string) {
  tree.overwrite(path, edit(tree.readContent(path)));
}

export function changeJson(tree: UnitTestTree, path: string, edit: (value: any) => void) {
  const value = tree.readJson(path);
  edit(value);
  tree.overwrite(path, JSON.stringify(value, null, 2));
}
