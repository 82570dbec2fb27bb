import type { DirEntry, Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { decode } from '../editing/encoding';
import { findNodes, parseSource } from '../editing/source';

const SCRIPT = /\.[cm]?[jt]s$/;
const SKIPPED_FOLDER = /^(\..*|node_modules)$/;
const OUTPUT_FOLDER = /^(coverage|dist|out-tsc|tmp)$/;
const TAKES_A_MODULE = /^(import|require|(jest|vi)\.\w*(mock|Mock|Actual))$/;

/** The scripts of a workspace that mention angular-three or ngt3d. */
export interface Scripts {
  parsed: ts.SourceFile[];
  /** The paths of those in an encoding that cannot be written back. */
  unreadable: string[];
}

export function findScripts(tree: Tree): Scripts {
  const scripts: Scripts = { parsed: [], unreadable: [] };
  for (const { path, text, readable } of findFiles(tree.root, SCRIPT)) {
    if (!/angular-three|ngt3d|__ngt/.test(text)) continue;
    if (readable) scripts.parsed.push(parseSource(path, text));
    else scripts.unreadable.push(path);
  }
  return scripts;
}

/** The workspace's own files whose names match. The text of one that is not `readable` is only for searching. */
export function* findFiles(
  folder: DirEntry,
  names: RegExp,
): Generator<{ path: string; text: string; readable: boolean }> {
  for (const file of folder.subfiles.flatMap((name) => (names.test(name) && folder.file(name)) || [])) {
    const text = decode(file.content)?.text;
    const readable = text !== undefined;
    yield { path: file.path, text: text ?? file.content.toString('latin1').replaceAll('\0', ''), readable };
  }
  for (const name of folder.subdirs) {
    if (!SKIPPED_FOLDER.test(name) && !(folder.parent === null && OUTPUT_FOLDER.test(name)))
      yield* findFiles(folder.dir(name), names);
  }
}

/** The strings in a file that name a module, and no other string. */
export function moduleNames(source: ts.SourceFile): ts.StringLiteralLike[] {
  return findNodes(source, ts.isStringLiteralLike).filter((literal) => {
    const { parent } = literal;
    if (ts.isCallExpression(parent))
      return parent.arguments[0] === literal && TAKES_A_MODULE.test(parent.expression.getText());
    if (ts.isLiteralTypeNode(parent)) return ts.isImportTypeNode(parent.parent);
    return [
      ts.isImportDeclaration,
      ts.isExportDeclaration,
      ts.isModuleDeclaration,
      ts.isExternalModuleReference,
    ].some((is) => is(parent));
  });
}

/** `angular-three/dom` gives `['angular-three', '/dom']`. */
export function splitModule({ text }: ts.StringLiteralLike): [name: string, subpath: string] {
  const [name] = text.split('/');
  return [name, text.slice(name.length)];
}

export function isSpecifier(node: ts.Node): node is ts.ImportSpecifier | ts.ExportSpecifier {
  return ts.isImportSpecifier(node) || ts.isExportSpecifier(node);
}

/** Where a file uses an imported name. */
export function usesOf(name: ts.Identifier | undefined): ts.Identifier[] {
  if (!name) return [];
  const isUse = (other: ts.Identifier): boolean =>
    other.text === name.text &&
    !isSpecifier(other.parent) &&
    (other.parent as { name?: ts.Node }).name !== other;
  return findNodes(name.getSourceFile(), ts.isIdentifier).filter(isUse);
}
