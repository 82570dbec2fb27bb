import ts from 'typescript';
import { findNodes } from '../editing/source';
import { describeFindings, type Finding } from './findings';
import { isSpecifier, moduleNames, splitModule, usesOf } from './modules';
import { declarationsOf, exportedNames } from './own-exports';

/** Names that were classes in some release of angular-three, and are lists of directives here. */
const LISTS: Record<string, string | undefined> = {
  NgtCanvas: 'NgtCanvasImpl',
  NgtPortal: 'NgtPortalImpl',
  NgtSelection: 'NgtSelectionApi',
};

/** What a script uses of angular-three that ngt3d does not have, each as `file:line: what`. */
export function leftoversIn(sources: readonly ts.SourceFile[]): string[] {
  const known = new Map<string, Set<string> | undefined>();
  const namesIn = (subpath: string): Set<string> | undefined => {
    const file = known.has(subpath) ? undefined : declarationsOf(subpath);
    if (file) known.set(subpath, exportedNames(file));
    return known.get(subpath);
  };
  return sources.flatMap((source) => {
    const modules = moduleNames(source).filter((module) => splitModule(module)[0] === 'angular-three');
    const found = [
      ...modules.flatMap((module) => checkModule(module, namesIn(splitModule(module)[1]))),
      ...privateState(source),
    ];
    return describeFindings(source, found);
  });
}

function checkModule(module: ts.StringLiteralLike, exported: Set<string> | undefined): Finding[] {
  if (!exported) return [[module, `ngt3d has no entry point like "${module.text}".`]];
  const { parent } = module;
  const specifiers =
    ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent) ? findNodes(parent, isSpecifier) : [];
  const used = [
    ...specifiers.map(({ propertyName, name }) => propertyName ?? name),
    ...namespaceMembers(parent),
  ];
  const missing = used
    .filter(({ text }) => !exported.has(text))
    .map((name): Finding => [name, `ngt3d has no ${name.text}.`]);
  return [...missing, ...specifiers.filter(ts.isImportSpecifier).flatMap(listUsedAsClass)];
}

/** The `b` of each `a.b`, after `import * as a`. */
function namespaceMembers(declaration: ts.Node): ts.MemberName[] {
  const [namespace] = findNodes(declaration, ts.isNamespaceImport);
  return usesOf(namespace?.name).flatMap(({ parent }) => {
    if (ts.isQualifiedName(parent)) return parent.right;
    return ts.isPropertyAccessExpression(parent) ? parent.name : [];
  });
}

function listUsedAsClass({ propertyName, name }: ts.ImportSpecifier): Finding[] {
  const { text } = propertyName ?? name;
  if (!Object.hasOwn(LISTS, text)) return [];
  return usesOf(name)
    .filter(({ parent }) => !ts.isArrayLiteralExpression(parent) && !ts.isSpreadElement(parent))
    .map((use) => [use, `${text} is a list of directives; its class is ${LISTS[text]}.`]);
}

function privateState(source: ts.SourceFile): Finding[] {
  const isName = (node: ts.Node): node is ts.Identifier | ts.StringLiteral =>
    ts.isIdentifier(node) || ts.isStringLiteral(node);
  return findNodes(source, isName)
    .filter(({ text }) => /^__ngt\w*__$/.test(text))
    .map((name) => [name, `objects have no ${name.text}; use getInstanceState(object).`]);
}
