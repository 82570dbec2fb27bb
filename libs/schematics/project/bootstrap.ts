import type { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { importedAs } from '../editing/imports';
import { findNodes, readSource, valueOf } from '../editing/source';
import { cannotEdit, refusal } from '../refusal';
import { resolveValue } from './references';

const BY_HAND = 'Set the app up by hand, as node_modules/ngt3d/docs/install.md describes.';

/** How an application starts. */
export interface Bootstrap {
  /** The call of `bootstrapApplication` or `bootstrapModule`. */
  call: ts.CallExpression;
  /** The argument of the root module's `@NgModule`. A standalone app has none. */
  module?: ts.ObjectLiteralExpression;
}

/** Finds the call that starts the app in its main file. */
export function findBootstrap(tree: Tree, main: string): Bootstrap {
  const source = readSource(tree, main);
  const standalone = importedAs(source, 'bootstrapApplication', '@angular/platform-browser');
  for (const call of findNodes(source, ts.isCallExpression)) {
    const [callee, root] = [call.expression.getText(), call.arguments.at(0)];
    if (root && callee === standalone) return { call };
    if (root && callee.endsWith('.bootstrapModule'))
      return { call, module: metadataOf(tree, root, 'NgModule') };
  }
  throw refusal(`${main} calls neither bootstrapApplication nor bootstrapModule.`, BY_HAND);
}

/** The argument of the root component's `@Component`. */
export function findRootComponent(tree: Tree, { call, module }: Bootstrap): ts.ObjectLiteralExpression {
  if (!module) return metadataOf(tree, call.arguments[0], 'Component');
  const list = valueOf(module, 'bootstrap');
  const first = list && ts.isArrayLiteralExpression(list) ? list.elements.at(0) : undefined;
  if (!first) throw cannotEdit(module, 'the root module lists no component under bootstrap', BY_HAND);
  return metadataOf(tree, first, 'Component');
}

function metadataOf(tree: Tree, reference: ts.Expression, decorator: string): ts.ObjectLiteralExpression {
  const declaration = resolveValue(tree, reference);
  const name = importedAs(declaration.getSourceFile(), decorator, '@angular/core');
  const metadata = ((ts.isClassDeclaration(declaration) && ts.getDecorators(declaration)) || [])
    .map(({ expression }) => expression)
    .filter(ts.isCallExpression)
    .find((call) => call.expression.getText() === name)?.arguments[0];
  if (metadata && ts.isObjectLiteralExpression(metadata)) return metadata;
  throw cannotEdit(
    reference,
    `no relative import leads to the @${decorator} of ${reference.getText()}`,
    BY_HAND,
  );
}
