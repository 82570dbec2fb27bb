import type { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { type Edit, editText, readText } from './text';

/** Parses TypeScript, so that each node knows its parent and its file. */
export function parseSource(path: string, text: string): ts.SourceFile {
  return ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
}

/** Parses a TypeScript file of the workspace. */
export function readSource(tree: Tree, path: string): ts.SourceFile {
  return parseSource(path, readText(tree, path));
}

/** Changes the file that `node` is in. Every node of that file is out of date afterwards. */
export function applyEdits(tree: Tree, node: ts.Node, edits: readonly Edit[]): void {
  editText(tree, node.getSourceFile().fileName, edits);
}

/** The nodes from `root` down that pass `test`, in the order of the text. */
export function findNodes<T extends ts.Node>(root: ts.Node, test: (node: ts.Node) => node is T): T[] {
  const found: T[] = [];
  const visit = (node: ts.Node): void => {
    if (test(node)) found.push(node);
    node.forEachChild(visit);
  };
  visit(root);
  return found;
}

/** The name of a property, without its quotes. */
export function keyOf({ name }: ts.ObjectLiteralElementLike): string | undefined {
  return name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? name.text : undefined;
}

/** What an object literal gives for `key`. For `{ providers }`, that is the identifier. */
export function valueOf(owner: ts.ObjectLiteralExpression, key: string): ts.Expression | undefined {
  const property = owner.properties.filter((candidate) => keyOf(candidate) === key).at(-1);
  if (property && ts.isShorthandPropertyAssignment(property)) return property.name;
  return property && ts.isPropertyAssignment(property) ? property.initializer : undefined;
}
