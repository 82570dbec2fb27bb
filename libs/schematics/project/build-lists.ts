import type { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { appendToList } from '../editing/lists';
import { readSource, valueOf } from '../editing/source';
import { editText } from '../editing/text';
import { type Application, type BuildOptions, WORKSPACE_FILE } from './application';

/** The default options, and each configuration whose own list replaces the default one. */
export function buildsWith(app: Application, option: string): BuildOptions[] {
  const [defaults, ...configurations] = app.buildOptions;
  return [defaults, ...configurations.filter(({ options }) => option in options)];
}

/** Adds an item to a list in a build's options, and makes the list if there is none. */
export function addToOption(
  tree: Tree,
  { path }: BuildOptions,
  option: string,
  print: (siblings?: ts.NodeArray<ts.Node>) => string,
): void {
  const [statement] = readSource(tree, WORKSPACE_FILE).statements;
  let owner = (statement as ts.ExpressionStatement).expression as ts.ObjectLiteralExpression;
  const missing = [...path.map(String), option];
  for (let next; (next = valueOf(owner, missing[0])); missing.shift()) {
    if (ts.isArrayLiteralExpression(next)) {
      return editText(tree, WORKSPACE_FILE, appendToList(next, next.elements, print(next.elements)));
    }
    owner = next as ts.ObjectLiteralExpression;
  }
  const [key, ...inner] = missing;
  const value = inner.reduceRight((text, name) => `{ "${name}": ${text} }`, `[${print()}]`);
  editText(tree, WORKSPACE_FILE, appendToList(owner, owner.properties, `"${key}": ${value}`));
}
