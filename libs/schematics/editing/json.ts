import type { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { refusal } from '../refusal';
import { appendToList, gapIn } from './lists';
import { keyOf, parseSource, valueOf } from './source';
import { editText, readText } from './text';

/** The keys and indexes that lead to a value. */
export type JsonPath = readonly (string | number)[];

/** The value of a JSON file, which may have comments and trailing commas. */
export function readJson(tree: Tree, path: string): unknown {
  const { config, error } = ts.parseConfigFileTextToJson(path, readText(tree, path));
  if (!error) return config;
  const line = (error.file?.getLineAndCharacterOfPosition(error.start ?? 0).line ?? 0) + 1;
  throw refusal(
    `${path}:${line} is not valid JSON.`,
    ts.flattenDiagnosticMessageText(error.messageText, ' '),
  );
}

/** Changes one value of a JSON file, and no other character. */
export function replaceJsonValue(tree: Tree, path: string, place: JsonPath, value: unknown): void {
  const node = place.reduce(childOf, rootOf(tree, path));
  if (!node) throw refusal(`${path} has no ${place.join('.')}.`, 'Check it for a key that is there twice.');
  editText(tree, path, [{ start: node.getStart(), end: node.end, text: JSON.stringify(value) }]);
}

/** Adds an entry to a top-level section of a JSON file, in alphabetical order and in the file's layout. */
export function addJsonEntry(tree: Tree, path: string, section: string, key: string, value: unknown): void {
  const root = rootOf(tree, path) as ts.ObjectLiteralExpression;
  const entry = `${JSON.stringify(key)}: ${JSON.stringify(value)}`;
  const owner = valueOf(root, section) as ts.ObjectLiteralExpression | undefined;
  if (owner?.properties.length) {
    const previous = owner.properties
      .filter((other) => (keyOf(other) ?? '').localeCompare(key, 'en') < 0)
      .at(-1);
    const next = owner.properties[previous ? owner.properties.indexOf(previous) + 1 : 0];
    if (!next) return editText(tree, path, appendToList(owner, owner.properties, entry));
    return editText(tree, path, [{ start: next.getStart(), text: `${entry},${gapIn(owner.properties)}` }]);
  }
  const outer = root.properties.length > 0 ? gapIn(root.properties) : ' ';
  const inner = outer + outer.slice(1);
  const edits = owner
    ? [{ start: owner.properties.pos, text: inner + entry + outer }]
    : appendToList(root, root.properties, `${JSON.stringify(section)}: {${inner}${entry}${outer}}`);
  editText(tree, path, edits);
}

/** Takes an entry, if it is there, out of a top-level section of a JSON file. */
export function removeJsonEntry(tree: Tree, path: string, section: string, key: string): void {
  const owner = childOf(rootOf(tree, path), section);
  const entries = owner && ts.isObjectLiteralExpression(owner) ? owner.properties : [];
  const index = entries.findIndex((entry) => keyOf(entry) === key);
  if (index < 0) return;
  const [previous, entry, next] = [entries[index - 1], entries[index], entries[index + 1]];
  // The last entry takes the comma before it along, and any other the one after it.
  const range = next
    ? { start: entry.pos, end: next.pos }
    : { start: previous?.end ?? entry.pos, end: entry.end };
  editText(tree, path, [{ ...range, text: '' }]);
}

/** TypeScript parses a `.json` file as one expression, and keeps the place of each part. */
function rootOf(tree: Tree, path: string): ts.Expression | undefined {
  const [statement] = parseSource(path, readText(tree, path)).statements;
  return (statement as ts.ExpressionStatement | undefined)?.expression;
}

function childOf(node: ts.Expression | undefined, step: string | number): ts.Expression | undefined {
  if (node && ts.isArrayLiteralExpression(node)) return node.elements[Number(step)];
  return node && ts.isObjectLiteralExpression(node) ? valueOf(node, String(step)) : undefined;
}
