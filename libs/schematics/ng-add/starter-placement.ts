import type { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { addImport, specifierFor } from '../editing/imports';
import { addToArrayProperty } from '../editing/lists';
import { applyEdits, findNodes, readSource } from '../editing/source';
import { prependToTemplate } from '../editing/template';
import type { Application } from '../project/application';
import { findBootstrap, findRootComponent } from '../project/bootstrap';
import { resolveImport } from '../project/references';
import { readSources } from '../project/sources';
import { addProvider } from './provider';

/** Whether the app imports the starter already, on its page or wherever its user has moved it. */
export function isStarterUsed(tree: Tree, app: Application, starter: string): boolean {
  return readSources(tree, app).some(({ path, text }) =>
    ts
      .preProcessFile(text)
      .importedFiles.some(({ fileName }) => resolveImport(tree, path, fileName) === starter),
  );
}

/** Puts the starter at the top of the root component, where nothing can push it off the first screen. */
export function placeStarter(tree: Tree, app: Application, starter: string): void {
  // Each edit moves the text, so each finds its place afresh.
  const root = (): ts.ObjectLiteralExpression => findRootComponent(tree, findBootstrap(tree, app.main));
  prependToTemplate(tree, root(), 'app-starter');
  const { module } = findBootstrap(tree, app.main);
  addToImports(tree, module ?? root(), starter);

  // The component's spec now makes a canvas too.
  const spec = root().getSourceFile().fileName.replace(/\.ts$/, '.spec.ts');
  for (const index of testingModules(tree, spec).keys()) {
    addProvider(tree, testingModules(tree, spec)[index]);
    if (module) addToImports(tree, testingModules(tree, spec)[index], starter);
  }
}

function addToImports(tree: Tree, owner: ts.ObjectLiteralExpression, starter: string): void {
  const source = owner.getSourceFile();
  const { name, edits } = addImport(source, 'Starter', specifierFor(source.fileName, starter));
  applyEdits(tree, owner, [...edits, ...addToArrayProperty(owner, 'imports', name)]);
}

/** The arguments of `configureTestingModule` in a spec, apart from those that a spread makes uncertain. */
function testingModules(tree: Tree, spec: string): ts.ObjectLiteralExpression[] {
  if (!tree.exists(spec)) return [];
  return findNodes(readSource(tree, spec), ts.isCallExpression)
    .filter((call) => call.expression.getText().endsWith('.configureTestingModule'))
    .flatMap((call) => call.arguments.filter(ts.isObjectLiteralExpression))
    .filter((options) => !options.properties.some(ts.isSpreadAssignment));
}
