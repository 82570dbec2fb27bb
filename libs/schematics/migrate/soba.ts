import type { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { applyEdits, findNodes } from '../editing/source';
import type { Edit } from '../editing/text';
import { describeFindings, type Finding, isSpecifier, usesOf } from './leftovers';
import { NEW } from './manifest';
import { findFiles, findScripts, moduleNames, splitModule } from './modules';
import { declarationsOf, exportedNames } from './own-exports';

export const SOBA = 'angular-three-soba';

/** Soba had flat inputs, as the extras have, until the last betas of its version 2. */
const FLAT_RELEASE = /^\D*([01]\.|2\.0\.0-)/;
const OPTIONS_BINDING = /<ngts-[\w-]+(?:"[^"]*"|'[^']*'|[^>"'])*?\s(\[options\]|bind-options)\s*=/;
/** No soba that runs on ngt3d has a name like this, so it is always safe to move. */
const OLDER_NAME = /^injectNgts/;

/**
 * Takes from `ngt3d/extras` the names of an older soba that it has, and lists them. An app in the `[options]`
 * style keeps its soba: there the same names have other inputs.
 */
export function moveOlderSoba(tree: Tree, version: string | undefined): string[] {
  const modules = findScripts(tree).parsed.map((source) =>
    moduleNames(source).filter((module) => splitModule(module)[0] === SOBA),
  );
  const declarations = declarationsOf('/extras');
  if (modules.flat().length === 0 || !declarations) return [];
  const provided = exportedNames(declarations);
  const flat = FLAT_RELEASE.test(version ?? '') && !bindsOptions(tree);
  const moved = new Set<string>();
  const moves = ({ propertyName, name }: ts.ImportSpecifier | ts.ExportSpecifier): boolean => {
    const { text } = propertyName ?? name;
    return provided.has(text) && (flat || OLDER_NAME.test(text)) && !!moved.add(text);
  };
  for (const inFile of modules) {
    const edits = inFile.flatMap((module) => splitDeclaration(module, moves));
    if (edits.length > 0) applyEdits(tree, inFile[0], edits);
  }
  return [...moved].sort();
}

function bindsOptions(tree: Tree): boolean {
  return [...findFiles(tree.root, /\.(html|ts)$/)].some(({ text }) => OPTIONS_BINDING.test(text));
}

/** Points an import or export at the extras, or splits it if some of its names stay. */
function splitDeclaration(
  module: ts.StringLiteralLike,
  moves: (specifier: ts.ImportSpecifier | ts.ExportSpecifier) => boolean,
): Edit[] {
  const { parent: declaration } = module;
  if (!ts.isImportDeclaration(declaration) && !ts.isExportDeclaration(declaration)) return [];
  const specifiers = findNodes(declaration, isSpecifier);
  const moving = specifiers.filter(moves);
  if (moving.length === 0) return [];
  const quote = module.getText()[0];
  const extras = `${quote}${NEW}/extras${quote}`;
  if (moving.length === specifiers.length)
    return [{ start: module.getStart(), end: module.end, text: extras }];

  const { parent: list } = specifiers[0];
  const { text } = module.getSourceFile();
  const braces = (names: readonly ts.Node[]): string =>
    `{ ${names.map((name) => name.getText()).join(', ')} }`;
  const keyword = text.slice(declaration.getStart(), list.getStart()).trim();
  const added = `${keyword} ${braces(moving)} from ${extras}${text.slice(module.end, declaration.end)}\n`;
  return [
    { start: declaration.getStart(), text: added },
    {
      start: list.getStart(),
      end: list.end,
      text: braces(specifiers.filter((one) => !moving.includes(one))),
    },
  ];
}

/** The uses of the moved loaders in forms that the extras do not have, each as `file:line: what`. */
export function olderCallsIn(sources: readonly ts.SourceFile[]): string[] {
  return sources.flatMap((source) => {
    const loaders = findNodes(source, ts.isImportSpecifier).filter(
      ({ propertyName, name, parent }) =>
        OLDER_NAME.test((propertyName ?? name).text) &&
        /\/extras.$/.test(parent.parent.parent.moduleSpecifier.getText()),
    );
    return describeFindings(source, loaders.flatMap(({ name }) => usesOf(name)).flatMap(olderCall));
  });
}

function olderCall(use: ts.Identifier): Finding[] {
  const { parent, text } = use;
  if (ts.isPropertyAccessExpression(parent)) {
    return [[use, `${text} has no ${parent.name.text}; to keep a file loaded, call it in a service.`]];
  }
  const input = ts.isCallExpression(parent) && parent.expression === use ? parent.arguments[0] : undefined;
  const kinds = [
    ts.isStringLiteralLike,
    ts.isTemplateExpression,
    ts.isArrayLiteralExpression,
    ts.isObjectLiteralExpression,
  ];
  return input && kinds.some((is) => is(input))
    ? [[use, `${text} takes a function, as in () => url, and gives a signal.`]]
    : [];
}
