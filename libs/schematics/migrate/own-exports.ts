import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { findNodes, parseSource } from '../editing/source';
import { MANIFEST } from '../ng-add/package-files';

interface Manifest {
  exports: Record<string, { types?: string } | undefined>;
}

/** The file that lists what an entry point of ngt3d exports, such as `/dom`; undefined if there is none. */
export function declarationsOf(subpath: string): string | undefined {
  const { exports } = JSON.parse(readFileSync(MANIFEST, 'utf8')) as Manifest;
  const types = exports[`.${subpath}`]?.types;
  return types && join(dirname(MANIFEST), types);
}

export function exportedNames(file: string): Set<string> {
  const specifiers = findNodes(parseSource(file, readFileSync(file, 'utf8')), ts.isExportSpecifier);
  return new Set(specifiers.map(({ name }) => name.text));
}
