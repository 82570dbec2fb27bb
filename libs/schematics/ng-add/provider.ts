import type { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { addImport, importedAs } from '../editing/imports';
import { addToArrayProperty, appendToList } from '../editing/lists';
import { applyEdits, findNodes, parseSource } from '../editing/source';
import type { Application } from '../project/application';
import { findBootstrap } from '../project/bootstrap';
import { resolveValue } from '../project/references';
import { readSources } from '../project/sources';
import { cannotEdit } from '../refusal';

const PROVIDER = 'provideNgtRenderer';
const ENTRY_POINTS = ['ngt3d/renderer', 'ngt3d', 'ngt3d/dom'];

/** Whether the app calls the provider in any of its files, such as that of a lazy route. */
export function providesAnywhere(tree: Tree, app: Application): boolean {
  return readSources(tree, app).some(
    ({ path, text }) => text.includes(PROVIDER) && callsProvider(parseSource(path, text)),
  );
}

/** Adds the provider to the config or module that the app starts with. */
export function provideAtRoot(tree: Tree, app: Application): void {
  const { call, module } = findBootstrap(tree, app.main);
  const config = module ?? (call.arguments[1] && resolveValue(tree, call.arguments[1]));
  if (callsProvider(config ?? call)) return;
  if (config && ts.isObjectLiteralExpression(config)) return addProvider(tree, config);

  const list = config ?? call;
  if (!ts.isCallExpression(list) || (config && list.expression.getText() !== 'mergeApplicationConfig')) {
    throw cannotEdit(
      list,
      "the app's config is not an object literal",
      `Add ${PROVIDER}() to its providers.`,
    );
  }
  const { name, edits } = addImport(list.getSourceFile(), PROVIDER, ENTRY_POINTS[0]);
  applyEdits(tree, list, [...edits, ...appendToList(list, list.arguments, `{ providers: [${name}()] }`)]);
}

/** Adds the provider to the `providers` of an object literal, unless it is there. */
export function addProvider(tree: Tree, owner: ts.ObjectLiteralExpression): void {
  if (callsProvider(owner)) return;
  const { name, edits } = addImport(owner.getSourceFile(), PROVIDER, ENTRY_POINTS[0]);
  applyEdits(tree, owner, [...edits, ...addToArrayProperty(owner, 'providers', `${name}()`)]);
}

function callsProvider(node: ts.Node): boolean {
  const names = ENTRY_POINTS.map((entry) => importedAs(node.getSourceFile(), PROVIDER, entry));
  return findNodes(node, ts.isCallExpression).some((call) => names.includes(call.expression.getText()));
}
