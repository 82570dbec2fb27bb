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
  const visit = (folder: DirEntry): void => {
    for (const file of folder.subfiles.flatMap((name) => (SCRIPT.test(name) && folder.file(name)) || [])) {
      const text = decode(file.content)?.text;
      if (!/angular-three|ngt3d|__ngt/.test(text ?? file.content.toString('latin1').replaceAll('\0', '')))
        continue;
      if (text === undefined) scripts.unreadable.push(file.path);
      else scripts.parsed.push(parseSource(file.path, text));
    }
    for (const name of folder.subdirs) {
      if (!SKIPPED_FOLDER.test(name) && !(folder.parent === null && OUTPUT_FOLDER.test(name)))
        visit(folder.dir(name));
    }
  };
  visit(tree.root);
  return scripts;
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
