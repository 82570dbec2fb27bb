import type { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import { cannotEdit } from '../refusal';
import { applyEdits, valueOf } from './source';
import { editText, readText } from './text';

/** Makes `<tag />` the first element of a component's inline or external template, unless it has one. */
export function prependToTemplate(tree: Tree, component: ts.ObjectLiteralExpression, tag: string): void {
  const [url, inline] = [valueOf(component, 'templateUrl'), valueOf(component, 'template')];
  if (url && ts.isStringLiteralLike(url)) {
    const path = posix.join(posix.dirname(component.getSourceFile().fileName), url.text);
    if (!hasElement(readText(tree, path), tag)) editText(tree, path, [{ start: 0, text: `<${tag} />\n\n` }]);
  } else if (inline && (ts.isStringLiteralLike(inline) || ts.isTemplateExpression(inline))) {
    const body = inline.getText().slice(1);
    const indent = /^[\r\n]+([ \t]*)/.exec(body)?.[1];
    const text = indent === undefined ? `<${tag} />` : `\n${indent}<${tag} />`;
    if (!hasElement(body, tag)) applyEdits(tree, inline, [{ start: inline.getStart() + 1, text }]);
  } else {
    throw cannotEdit(
      url ?? inline ?? component,
      "the root component's template is not a string literal",
      'Write it in place or in a file of its own, or leave out --starter.',
    );
  }
}

function hasElement(template: string, tag: string): boolean {
  return new RegExp(`<${tag}[\\s/>]`).test(template.replace(/<!--.*?-->/gs, ''));
}
