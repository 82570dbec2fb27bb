import type { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import { namedImports } from '../editing/imports';
import { readSource } from '../editing/source';

/** The file that a relative import in the file `importer` means. */
export function resolveImport(tree: Tree, importer: string, specifier: string): string | undefined {
  if (!specifier.startsWith('.')) return undefined;
  const base = posix.join(posix.dirname(importer), specifier.replace(/\.[jt]s$/, ''));
  return [`${base}.ts`, `${base}/index.ts`].find((path) => tree.exists(path));
}

/**
 * Follows constants and relative imports from an expression to the class or the expression that it stands
 * for. Where the trail is lost, the result is the last identifier on it.
 */
export function resolveValue(tree: Tree, node: ts.Node): ts.Node {
  const seen = new Set<string>();
  for (;;) {
    if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isSatisfiesExpression(node)) {
      node = node.expression;
      continue;
    }
    const next = ts.isIdentifier(node) && findDeclared(tree, node.getSourceFile(), node.text, seen);
    if (!next) return node;
    node = next;
  }
}

function findDeclared(
  tree: Tree,
  source: ts.SourceFile,
  name: string,
  seen: Set<string>,
): ts.Node | undefined {
  const place = `${source.fileName}#${name}`;
  if (seen.has(place)) return undefined;
  seen.add(place);

  for (const statement of source.statements) {
    if (ts.isClassDeclaration(statement) && statement.name?.text === name) return statement;
    const variables = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [];
    const variable = variables.find((declaration) => declaration.name.getText() === name);
    if (variable) return variable.initializer;
  }
  const imported = namedImports(source).find(({ local }) => local === name);
  const path = imported && resolveImport(tree, source.fileName, imported.from);
  return path ? findDeclared(tree, readSource(tree, path), imported.exported, seen) : undefined;
}
