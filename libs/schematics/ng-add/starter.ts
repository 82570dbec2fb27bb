import type { Tree } from '@angular-devkit/schematics';
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { lineEndingOf, readText } from '../editing/text';
import type { Application } from '../project/application';
import { readSources } from '../project/sources';
import { refusal } from '../refusal';
import { STARTER_FOLDER } from './package-files';

const SELECTOR = /\bselector\s*:\s*['"`]app-starter['"`]/;
const CANVAS_IMPORT = /\bfrom\s*['"]ngt3d(\/dom)?['"]/;

/** Copies the starter into the app, unless an earlier run did, and gives the path of its component. */
export function generateStarter(tree: Tree, app: Application): string {
  const existing = readSources(tree, app).find(({ text }) => SELECTOR.test(text));
  if (existing && CANVAS_IMPORT.test(existing.text)) return existing.path;
  if (existing) {
    throw refusal(
      `${existing.path} already has the selector app-starter.`,
      'Rename it, or leave out --starter.',
    );
  }

  const folder = posix.join(app.sourceRoot, 'app/starter');
  const lineEnding = lineEndingOf(readText(tree, app.main));
  for (const name of readdirSync(STARTER_FOLDER)) {
    const path = posix.join(folder, name);
    if (tree.exists(path)) {
      throw refusal(`the starter would overwrite ${path}.`, 'Move that file, or leave out --starter.');
    }
    tree.create(path, readFileSync(join(STARTER_FOLDER, name), 'utf8').replace(/\r?\n/g, lineEnding));
  }
  return posix.join(folder, 'starter.ts');
}
