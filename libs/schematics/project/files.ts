import type { Tree } from '@angular-devkit/schematics';
import { posix, sep } from 'node:path';
import ts from 'typescript';
import { lineEndingOf, readText } from '../editing/text';
import { WORKSPACE_FILE } from './application';

/** The folder on disk that the CLI was started in, with forward slashes, as in TypeScript. */
export function startFolder(): string {
  return process.cwd().replaceAll(sep, '/');
}

/** The folder on disk that the tree stands for. The CLI finds it in the same way, and does not tell. */
export function rootFolder(): string {
  const file = ts.findConfigFile(startFolder(), ts.sys.fileExists, 'angular.json');
  return file ? posix.dirname(file) : startFolder();
}

/** Creates or replaces a file, with the line endings of the workspace. */
export function writeCode(tree: Tree, path: string, code: string): void {
  const content = code.replaceAll('\n', lineEndingOf(readText(tree, WORKSPACE_FILE)));
  if (tree.exists(path)) tree.overwrite(path, content);
  else tree.create(path, content);
}
