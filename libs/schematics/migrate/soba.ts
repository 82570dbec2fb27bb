import type { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { applyEdits, findNodes } from '../editing/source';
import type { Edit } from '../editing/text';
import { describeFindings, type Finding } from './findings';
import { NEW } from './manifest';
import { findFiles, findScripts, isSpecifier, moduleNames, splitModule, usesOf } from './modules';
import { declarationsOf, exportedNames } from './own-exports';

export const SOBA = 'angular-three-soba';

/** Soba had flat inputs, as the extras have, until the last betas of its version 2. */
const FLAT_RELEASE = /^\D*([01]\.|2\.0\.0-)/;
const OPTIONS_BINDING = /<ngts-[\w-]+(?:"[^"]*"|'[^']*'|[^>"'])*?\s(\[options\]|bind-options)\s*=/;
/** No soba that runs on ngt3d has a name like this, so it is always safe to move. */
const OLDER_NAME = /^injectNgts/;
const OLDER_LOADER = /^injectNgts\w+Loader$/;

/** What the extras have under another name, and is used as before. */
const RENAMED = new Map([
  ['injectNgtsProgress', 'injectProgress'],
  ['NgtsHtml', 'NgtsHTML'],
]);

/** What the extras do in another way, so that only a person can move it. */
const REPLACED = new Map([
  ['injectNgtsAnimations', 'injectAnimations(model, { clip })'],
  ['NgtsGizmoHelper', '<ngts-gizmo-viewport> on its own'],
]);

type Specifier = ts.ImportSpecifier | ts.ExportSpecifier;

function importedName({ propertyName, name }: Specifier): string {
  return (propertyName ?? name).text;
}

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
  const moves = (specifier: Specifier): boolean => {
    const older = importedName(specifier);
    const name = RENAMED.get(older) ?? older;
    return provided.has(name) && (flat || OLDER_NAME.test(older)) && !!moved.add(name);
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
function splitDeclaration(module: ts.StringLiteralLike, moves: (specifier: Specifier) => boolean): Edit[] {
  const { parent: declaration } = module;
  if (!ts.isImportDeclaration(declaration) && !ts.isExportDeclaration(declaration)) return [];
  const specifiers = findNodes(declaration, isSpecifier);
  const moving = specifiers.filter(moves);
  if (moving.length === 0) return [];
  const quote = module.getText()[0];
  const extras = `${quote}${NEW}/extras${quote}`;
  if (moving.length === specifiers.length) {
    return [
      ...moving.map((one) => ({ start: one.getStart(), end: one.end, text: asInExtras(one) })),
      { start: module.getStart(), end: module.end, text: extras },
    ];
  }

  const { parent: list } = specifiers[0];
  const { text } = module.getSourceFile();
  const braces = (names: readonly string[]): string => `{ ${names.join(', ')} }`;
  const keyword = text.slice(declaration.getStart(), list.getStart()).trim();
  const added = `${keyword} ${braces(moving.map(asInExtras))} from ${extras}${text.slice(module.end, declaration.end)}\n`;
  return [
    { start: declaration.getStart(), text: added },
    {
      start: list.getStart(),
      end: list.end,
      text: braces(specifiers.filter((one) => !moving.includes(one)).map((one) => one.getText())),
    },
  ];
}

/** A renamed import keeps its local name, so the rest of the file needs no change. */
function asInExtras(specifier: Specifier): string {
  const renamed = RENAMED.get(importedName(specifier));
  if (!renamed) return specifier.getText();
  return `${specifier.isTypeOnly ? 'type ' : ''}${renamed} as ${specifier.name.getText()}`;
}

/** The imports from an older soba that the extras replace in another form, each as `file:line: what`. */
export function replacedNamesIn(sources: readonly ts.SourceFile[], version: string | undefined): string[] {
  if (!FLAT_RELEASE.test(version ?? '')) return [];
  return describeImports(
    sources,
    (name) => REPLACED.has(name) && `for ${name}, the extras have ${REPLACED.get(name)}.`,
  );
}

/** The imports of soba's soft shadows, each as `file:line: what`. Which canvas shows them cannot be read from a script. */
export function softShadowsIn(sources: readonly ts.SourceFile[]): string[] {
  const advice =
    'needs shadows="basic" on its canvas from three 0.182; with a bare shadows, whatever receives shadows is not drawn.';
  return describeImports(sources, (name) => name === 'NgtsSoftShadows' && `${name} ${advice}`);
}

function describeImports(
  sources: readonly ts.SourceFile[],
  problemOf: (name: string) => string | false,
): string[] {
  return sources.flatMap((source) => {
    const found = moduleNames(source)
      .filter((module) => splitModule(module)[0] === SOBA)
      .flatMap(({ parent }) => findNodes(parent, isSpecifier))
      .flatMap((specifier): Finding[] => {
        const problem = problemOf(importedName(specifier));
        return problem ? [[specifier, problem]] : [];
      });
    return describeFindings(source, found);
  });
}

/** The uses of the moved loaders in forms that the extras do not have, each as `file:line: what`. */
export function olderCallsIn(sources: readonly ts.SourceFile[]): string[] {
  return sources.flatMap((source) => {
    const loaders = findNodes(source, ts.isImportSpecifier).filter(
      (specifier) =>
        OLDER_LOADER.test(importedName(specifier)) &&
        /\/extras.$/.test(specifier.parent.parent.parent.moduleSpecifier.getText()),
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
