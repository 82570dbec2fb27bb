import ts from 'typescript';
import type { Definition, SchemaReader } from './schemas';
import { isTypeDeclaration, originalOf, type TypeDeclaration } from './written-types';

/** Raise it only with a fixture of the new format, and a reader in `ngt3d/dial` for every older one. */
const FORMAT_VERSION = 1;

/** An item of `schema.dial`. */
export interface Entry extends Definition {
  formatVersion: number;
  component: string;
  description?: string;
}

/** The entries of one file, and the steps towards them that `--verbose` writes down. */
export interface FileEntries {
  raw: unknown[];
  combined: unknown[];
  schemas: Entry[];
}

export function entriesOf(source: ts.SourceFile, checker: ts.TypeChecker, reader: SchemaReader): FileEntries {
  const result: FileEntries = { raw: [], combined: [], schemas: [] };
  const { comments } = reader;
  for (const declaration of candidates(source, checker)) {
    const component = declaration.name?.text ?? 'default';
    const properties = reader.propertiesOf(declaration);
    const raw = properties.map(({ name, declarations }) => ({
      name,
      tags: declarations.flatMap((node) => comments.tagsOf(node)),
    }));
    if (raw.every(({ tags }) => tags.length === 0)) continue;
    const combined = properties.map(({ name, declarations }) =>
      Object.assign({ name }, ...declarations.map((node) => comments.fieldsOf(node))),
    );
    result.raw.push({ component, tags: comments.tagsOf(declaration), properties: raw });
    result.combined.push({ component, properties: combined });
    result.schemas.push({
      formatVersion: FORMAT_VERSION,
      component,
      description: comments.proseOf(declaration) || undefined,
      ...reader.describe(declaration, component),
    });
  }
  return result;
}

/** The exported types of a file; if it exports nothing, those that none of its other types mentions. */
function candidates(source: ts.SourceFile, checker: ts.TypeChecker): TypeDeclaration[] {
  const all = source.statements.filter(isTypeDeclaration);
  // An interface may be declared in several parts.
  const types = all.filter((node) => all.find(({ name }) => name?.text === node.name?.text) === node);
  const module = checker.getSymbolAtLocation(source);
  const exports = module ? checker.getExportsOfModule(module) : [];
  if (exports.length > 0) {
    const exported = new Set(exports.flatMap((symbol) => originalOf(symbol, checker).declarations ?? []));
    return types.filter((node) => exported.has(node));
  }
  const mentioned = new Set<ts.Node>();
  for (const type of all) {
    const visit = (node: ts.Node): void => {
      if (ts.isIdentifier(node) && node.text !== type.name?.text) {
        checker.getSymbolAtLocation(node)?.declarations?.forEach((declaration) => mentioned.add(declaration));
      }
      node.forEachChild(visit);
    };
    visit(type);
  }
  return types.filter((node) => !mentioned.has(node));
}
