import ts from 'typescript';
import { cannotEdit } from '../refusal';
import { valueOf } from './source';
import { type Edit, indentAt } from './text';

/** What goes between two items of a list: a new line and its indent, or a space where all share a line. */
export function gapIn(items: ts.NodeArray<ts.Node>): string {
  const last = items[items.length - 1];
  const { text } = last.getSourceFile();
  return /[\r\n]/.test(text.slice(items.pos, last.getStart())) ? `\n${indentAt(text, last.getStart())}` : ' ';
}

/** Adds `item` to the elements, properties or arguments of `owner`, laid out as the others are. */
export function appendToList(owner: ts.Node, items: ts.NodeArray<ts.Node>, item: string): Edit[] {
  const last = items.at(-1);
  if (!last) return [{ start: items.pos, text: ts.isObjectLiteralExpression(owner) ? ` ${item} ` : item }];
  const gap = gapIn(items);
  // A comment at the end of a line stays with the item that it is about.
  const comments = gap === ' ' ? [] : ts.getTrailingCommentRanges(owner.getSourceFile().text, items.end);
  const start = comments?.at(-1)?.end ?? items.end;
  if (items.hasTrailingComma) return [{ start, text: `${gap}${item},` }];
  return [
    { start: last.end, text: ',' },
    { start, text: gap + item },
  ];
}

/** Adds `item` to the array that an object literal has under `key`, and keeps all that is in it. */
export function addToArrayProperty(owner: ts.ObjectLiteralExpression, key: string, item: string): Edit[] {
  const value = valueOf(owner, key);
  const spread = owner.properties.filter(ts.isSpreadAssignment).at(-1);
  if (spread && !(value && value.pos > spread.pos)) {
    throw cannotEdit(spread, `${spread.getText()} may bring ${key} of its own`, `Add ${item} to those.`);
  }
  if (!value) return appendToList(owner, owner.properties, `${key}: [${item}]`);
  if (ts.isArrayLiteralExpression(value)) return appendToList(value, value.elements, item);
  const label = ts.isShorthandPropertyAssignment(value.parent) ? `${key}: ` : '';
  return [
    { start: value.getStart(), text: `${label}[...` },
    { start: value.end, text: `, ${item}]` },
  ];
}
